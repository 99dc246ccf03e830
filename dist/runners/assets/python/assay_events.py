"""The channel to Assay: what it asks for, and the events that answer it."""

import atexit
import json
import os
import random

with open(os.environ["ASSAY_REQUEST"], encoding="utf-8") as file:
    request = json.load(file)

# Bound now, since a test may replace `open` or `json.dumps`.
_events = open(request["events"], "a", encoding="utf-8")
_dumps = json.dumps
atexit.register(_events.close)


def reorder(tests):
    """Seed 1 is the reverse order, which swaps every pair of tests."""
    if request.get("seed") == 1:
        tests.reverse()
    elif "seed" in request:
        random.Random(request["seed"]).shuffle(tests)


def emit(event, **facts):
    _events.write(_dumps(dict(facts, event=event)) + "\n")
    _events.flush()
