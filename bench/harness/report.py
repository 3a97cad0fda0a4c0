"""Turns measurements into a table and bars. The first result is the one compared."""

from statistics import fmean, median

from .chart import Bar
from .measure import Result
from .table import duration, figure, table

HEADER = ("solver", "decided", "median", "mean", "worst", "nodes", "ratio of means")


def results_table(results: list[Result], puzzles: int) -> str:
    rows = [
        [
            result.solver.name,
            _decided(result, puzzles),
            *_times(result),
            _nodes(result),
            _ratio(result, results[0]),
        ]
        for result in results
    ]
    return table([HEADER, *rows])


def mean_bars(name: str, results: list[Result], puzzles: int) -> list[Bar]:
    bars = []
    for result in results:
        if times := result.micros().values():
            note = f"({len(times)} of {puzzles})" if len(times) < puzzles else ""
            bars.append(Bar(name, result.solver.name, fmean(times), note))
    return bars


def _decided(result: Result, puzzles: int) -> str:
    declined = f" ({result.declined} declined)" if result.declined else ""
    return f"{len(result.answers)}/{puzzles}{declined}"


def _times(result: Result) -> list[str]:
    if not (times := list(result.micros().values())):
        return ["-"] * 3
    return [duration(median(times)), duration(fmean(times)), duration(max(times))]


def _nodes(result: Result) -> str:
    firsts = (runs[0] for runs in result.answers.values())
    nodes = [answer.nodes for answer in firsts if answer.nodes is not None]
    return figure(fmean(nodes)) if nodes else "-"


def _ratio(peer: Result, baseline: Result) -> str:
    theirs, ours = peer.micros(), baseline.micros()
    both = theirs.keys() & ours.keys()
    if peer is baseline or not both:
        return "-"
    ratio = sum(theirs[i] for i in both) / sum(ours[i] for i in both)
    return f"{figure(ratio)}× on {len(both)}"
