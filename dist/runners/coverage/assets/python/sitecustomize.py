"""Starts coverage.py in every Python process of a test run, with the settings that COVERAGE_PROCESS_START names."""

try:
    import coverage
except ImportError:  # The tests may start another interpreter.
    pass
else:
    coverage.process_startup()
