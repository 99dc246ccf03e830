"""A pytest plugin that selects and orders tests for Assay and reports each as it ends."""

import os

from assay_events import emit, reorder, request


def pytest_configure(config):
    # Under pytest-xdist the main process hears of every test.
    if not hasattr(config, "workerinput"):
        config.pluginmanager.register(Reporter(str(config.rootdir)))
    coverage = config.pluginmanager.get_plugin("_cov")
    if coverage and ("files" in request or "names" in request):
        coverage.options.cov_fail_under = 0


def pytest_collection_modifyitems(items):
    if "names" in request:
        wanted = set(request["names"])
        items[:] = [item for item in items if item.nodeid in wanted]
    reorder(items)


def error_line(report):
    crash = getattr(report.longrepr, "reprcrash", None)
    if crash:
        return crash.message
    lines = report.longreprtext.strip().splitlines() or [""]
    return ([line[1:].strip() for line in lines if line.startswith("E ")] or lines)[-1]


class Reporter:
    def __init__(self, root):
        self.root = root
        self.phases = {}
        self.retries = {}

    def identify(self, nodeid):
        path, _, rest = nodeid.partition("::")
        name, bracket, parameters = rest.partition("[")
        titles = name.split("::")
        titles[-1] += bracket + parameters
        return {"id": nodeid, "titles": titles if rest else [path], "file": os.path.join(self.root, path)}

    def pytest_sessionstart(self):
        emit("ready")

    def pytest_collectreport(self, report):
        if report.failed:
            emit("error", message=error_line(report), details=report.longreprtext, **self.identify(report.nodeid))
        elif report.skipped:
            emit("skipped", **self.identify(report.nodeid))

    def pytest_runtest_logstart(self, nodeid):
        emit("start", **self.identify(nodeid))

    def pytest_runtest_logreport(self, report):
        if report.outcome == "rerun":
            self.retries[report.nodeid] = self.retries.get(report.nodeid, 0) + 1
            self.phases.pop(report.nodeid, None)
            return
        self.phases.setdefault(report.nodeid, []).append(report)
        if report.when not in ("setup", "call"):
            self.finish(self.phases.pop(report.nodeid))

    def finish(self, phases):
        first = phases[0]
        failed = next((phase for phase in phases if phase.failed), None)
        line = first.location[1]
        emit(
            "failed" if failed else "skipped" if any(phase.skipped for phase in phases) else "passed",
            line=None if line is None else line + 1,
            durationMs=sum(phase.duration for phase in phases) * 1000,
            retries=self.retries.pop(first.nodeid, 0),
            message=failed and error_line(failed),
            details=failed and failed.longreprtext,
            **self.identify(first.nodeid),
        )
