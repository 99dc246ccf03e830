"""`python -m unittest`, selecting and ordering tests for Assay and reporting each as it ends."""

import os
import sys
import unittest
from time import perf_counter

from assay_events import emit, reorder, request


def file_of(test):
    path = getattr(sys.modules.get(type(test).__module__), "__file__", None)
    return path and os.path.realpath(path)


def is_load_error(test):
    return type(test).__name__ == "_FailedTest"


def flatten(suite):
    for test in suite:
        yield from flatten(test) if isinstance(test, unittest.TestSuite) else [test]


def is_wanted(test):
    if is_load_error(test):
        suffix = os.sep + test._testMethodName.replace(".", os.sep)
        return any(suffix in path for path in request.get("files", [suffix]))
    return file_of(test) in request.get("files", [file_of(test)]) and test.id() in request.get("names", [test.id()])


def identify(test):
    return {"id": test.id(), "titles": test.id().split(".")[-2:], "file": file_of(test)}


def describe(trace):
    """The exception that ends a traceback, and the traceback."""
    lines = trace.strip().splitlines()
    last_frame = max((index for index, line in enumerate(lines) if line.startswith('  File "')), default=-1)
    message = next((line for line in lines[last_frame + 1 :] if not line.startswith(" ")), lines[-1])
    return {"message": message, "details": trace}


class Result(unittest.TextTestResult):
    def startTest(self, test):
        super().startTest(test)
        self.marks = [len(seen) for seen in self.lists()]
        self.started = perf_counter()
        if not is_load_error(test):
            emit("start", **identify(test))

    def lists(self):
        return [self.failures, self.errors, self.unexpectedSuccesses, self.skipped, self.expectedFailures]

    def stopTest(self, test):
        super().stopTest(test)
        marks = getattr(self, "marks", [0] * 5)
        failures, errors, surprises, skips, expected = (seen[mark:] for seen, mark in zip(self.lists(), marks))
        self.marks = [len(seen) for seen in self.lists()]
        traces = [trace for _, trace in failures + errors] + ["Expected to fail, but passed" for _ in surprises]
        if is_load_error(test):
            return
        emit(
            "failed" if traces else "skipped" if skips or expected else "passed",
            durationMs=(perf_counter() - getattr(self, "started", perf_counter())) * 1000,
            **identify(test),
            **(describe(traces[0]) if traces else {}),
        )

    def addError(self, test, err):
        super().addError(test, err)
        # A module that did not import, or the set-up of a class or module.
        if is_load_error(test) or not isinstance(test, unittest.TestCase):
            emit("error", **describe(self.errors[-1][1]))


class Runner(unittest.TextTestRunner):
    resultclass = Result

    def run(self, test):
        emit("ready")
        tests = [one for one in flatten(test) if is_wanted(one)]
        reorder(tests)
        self.failfast = request.get("bail", False)
        return super().run(unittest.TestSuite(tests))


if __name__ == "__main__":
    unittest.main(module=None, testRunner=Runner)
