"""The one error that a benchmark reports without a traceback."""


class BenchError(Exception):
    """The benchmark cannot go on; the message says why."""
