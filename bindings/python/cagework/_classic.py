"""The textbook algorithms: comparisons, traces and Breider's experiments."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, TypedDict

from ._puzzle import Puzzle, core_of, cores_of
from ._service import call, names
from ._types import Cell, Json, Result, Solution, Svg, from_reply, tuples

if TYPE_CHECKING:
    from typing_extensions import Unpack


class AlgorithmOptions(TypedDict, total=False):
    """Keyword arguments for the classic algorithms. `about` lists their values."""

    variables: str | None
    values: str | None
    model: str | None
    patterns: str | Iterable[str] | None
    cages: str | None
    seed: int | None
    iterations: int | None


def checked(options: Mapping[str, object], kind: type) -> Json:
    """Refuses a misspelt keyword, which the service would ignore."""
    if unknown := options.keys() - kind.__annotations__.keys():
        known = ", ".join(kind.__annotations__)
        raise TypeError(f"unexpected keyword {min(unknown)!r}; the options are {known}")
    return dict(options)


@dataclass(repr=False)
class Run(Result):
    """One algorithm's search for one puzzle's first solution."""

    algorithm: str
    size: int
    status: str
    """`solved`, `none`, `unknown`, or `error` if the algorithm refuses the puzzle."""
    id: str | None = None
    """The puzzle's."""
    nodes: int | None = None
    backtracks: int | None = None
    checks: int | None = None
    prunings: int | None = None
    seconds: float | None = None
    options: dict[str, str] = field(default_factory=dict, repr=False)
    """Those in force, whether set or by default."""
    message: str | None = None
    """Why it refused."""


class Comparison(list[Run]):
    """A list with a `Run` for each puzzle and algorithm."""

    chart: Svg | None = None
    """The median cost against the grid's size."""


def compare(
    puzzles: Puzzle | Iterable[Puzzle],
    algorithms: str | Iterable[str] | None = None,
    *,
    max_nodes: int | None = None,
    repeats: int | None = None,
    cost: str | None = None,
    timeout: float | None = None,
    **options: "Unpack[AlgorithmOptions]",
) -> Comparison:
    """Runs several algorithms on the same puzzles, one at a time.

    Args:
        algorithms: Names such as `gac` or `gac:values=lcv`. The default is all.
        max_nodes: For each run.
        repeats: A time is the median of so many runs.
        cost: What the chart shows: `time`, `nodes`, `backtracks`, `checks` or `prunings`.
        timeout: Seconds in all, of which each run has an equal share. With no limit
            given, each has a short time.
        options: For every algorithm that takes them.
    """
    reply = call(
        "compare",
        puzzles=cores_of(puzzles),
        algorithms=names(algorithms),
        max_nodes=max_nodes,
        repeats=repeats,
        cost=cost,
        timeout=timeout,
        **checked(options, AlgorithmOptions),
    )
    runs = Comparison(from_reply(Run, row) for row in reply["rows"])
    runs.chart = reply["chart"] and Svg(reply["chart"])
    return runs


@dataclass(repr=False)
class Event(Result):
    """One event of a search. Its kind, in `event`, says which other fields are set.

    - `start`: `domains`, by row and then column.
    - `assign`: `state`, `parent`, `depth`, `cells`, `digits`.
    - `reject`: `state`, and the `reason` that it is dead.
    - `prune`: `cell`, `removed`, the `domain` left, `reason`.
    - `wipe-out`: `state`, and the `cell` with no candidate left.
    - `backtrack`: `to`, a state.
    - `move`: a local search's `iteration`, `cells`, `digits` and `violations`.
    - `solution`: `state`, `grid`.
    """

    event: str
    state: int | None = None
    parent: int | None = None
    depth: int | None = None
    to: int | None = None
    iteration: int | None = None
    cell: Cell | None = None
    cells: list[Cell] | None = None
    digits: list[int] | None = None
    removed: list[int] | None = None
    domain: list[int] | None = None
    reason: str | None = None
    violations: int | None = None
    domains: list[list[list[int]]] | None = None
    grid: Solution | None = None


@dataclass(repr=False)
class Trace(Result):
    """A search, event by event. The counts are those of the whole search."""

    status: str
    nodes: int
    backtracks: int
    checks: int
    prunings: int
    seconds: float
    events: list[Event]
    truncated: bool
    """Whether some events were left out or merged."""
    id: str | None = None
    dot: str | None = field(default=None, repr=False)
    """The state-space tree for Graphviz, if it was asked for."""
    chart: Svg | None = None
    """A local search's violations over time, if it was asked for."""


def trace(
    puzzle: Puzzle,
    algorithm: str | None = None,
    *,
    max_events: int | None = None,
    max_nodes: int | None = None,
    dot: bool = False,
    chart: bool = False,
    timeout: float | None = None,
    **options: "Unpack[AlgorithmOptions]",
) -> Trace:
    """Records the search of a classic algorithm, which is `backtrack` by default."""
    reply = call(
        "trace",
        puzzle=core_of(puzzle),
        algorithm=algorithm,
        max_events=max_events,
        max_nodes=max_nodes,
        dot=dot,
        chart=chart,
        timeout=timeout,
        **checked(options, AlgorithmOptions),
    )
    events = [_event(event) for event in reply["events"]]
    drawn = Svg(reply["chart"]) if "chart" in reply else None
    return from_reply(Trace, reply, events=events, chart=drawn)


def _event(event: Json) -> Event:
    cell = tuple(event["cell"]) if "cell" in event else None
    cells = tuples(event["cells"]) if "cells" in event else None
    return from_reply(Event, event, cell=cell, cells=cells)


@dataclass(repr=False)
class Experiment(Result):
    """The cage fillings that some patterns prune, and the search that follows."""

    patterns: list[str]
    before: int | None
    """The fillings at the start. This and `pruned` are None if a limit came first."""
    pruned: int | None
    status: str
    nodes: int
    backtracks: int
    checks: int
    prunings: int
    seconds: float
    id: str | None = None


def prune(
    puzzle: Puzzle,
    patterns: str | Iterable[str] | None = None,
    *,
    rank: bool = False,
    max_nodes: int | None = None,
    repeats: int | None = None,
    timeout: float | None = None,
) -> list[Experiment]:
    """Breider's experiments: by default each pattern alone, and then all five.

    Args:
        patterns: Make one experiment, with these in this order.
        rank: Try every order of the patterns, and put those that prune most first.
        max_nodes, repeats, timeout: As for `compare`.
    """
    reply = call(
        "prune",
        puzzle=core_of(puzzle),
        patterns=names(patterns),
        rank=rank,
        max_nodes=max_nodes,
        repeats=repeats,
        timeout=timeout,
    )
    return [from_reply(Experiment, row) for row in reply["rows"]]
