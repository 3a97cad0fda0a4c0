"""The textbook algorithms side by side, and Breider's experiments."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ._algorithms import AlgorithmOptions, Unpack, checked
from ._puzzle import Puzzle, core_of, cores_of
from ._service import call, names
from ._types import Result, Svg, from_reply


@dataclass(repr=False)
class Run(Result):
    """One algorithm's search for one puzzle's first solution."""

    puzzle: int
    """The puzzle's index among those that were compared."""
    algorithm: str
    size: int
    status: str
    """`solved`, `none`, `unknown`, or `error` if the algorithm refuses the puzzle."""
    id: str | None = None
    """The puzzle's id."""
    nodes: int | None = None
    """States of the search tree, or the moves that a local search tried."""
    backtracks: int | None = None
    """Assignments or moves that were taken back."""
    checks: int | None = None
    """Tests of a constraint."""
    prunings: int | None = None
    """Candidates that were removed by inference."""
    seconds: float | None = None
    options: dict[str, str] = field(default_factory=dict, repr=False)
    """The algorithm's options in this run, defaults included."""
    message: str | None = None
    """Why it refused."""


class Comparison(list[Run]):
    """A list with a `Run` for each puzzle and algorithm. `pandas.DataFrame` takes it."""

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
    **options: Unpack[AlgorithmOptions],
) -> Comparison:
    """Runs several algorithms on the same puzzles, one at a time.

    >>> runs = compare(generate(4, count=3), ["backtrack", "gac"])
    >>> len(runs), runs[-1].puzzle, runs[-1].algorithm, runs[-1].status
    (6, 2, 'gac', 'solved')

    In a notebook, `runs.chart` shows the median cost against the grid's size.

    Args:
        algorithms: Names such as `gac` or `gac:values=lcv`. The default is all of
            them, which `about()["algorithms"]` lists.
        max_nodes: Give up a run after this many nodes. Its status is then `unknown`.
        repeats: Time each run this many times, and give the median.
        cost: What the chart shows: `time`, `nodes`, `backtracks`, `checks` or `prunings`.
        timeout: Seconds in all, shared equally between the runs. With neither this
            nor `max_nodes`, each run has a short time limit of its own.
        options: `variables`, `values`, `model`, `patterns`, `cages`, `seed` and
            `iterations`, for every algorithm that has them. `about()["options"]`
            lists their values.
    """
    cores = cores_of(puzzles)
    reply = call(
        "compare",
        puzzles=cores,
        algorithms=names(algorithms),
        max_nodes=max_nodes,
        repeats=repeats,
        cost=cost,
        timeout=timeout,
        **checked(options, AlgorithmOptions),
    )
    rows = reply["rows"]
    # Each puzzle has the same number of rows, and they come together.
    runs = Comparison(
        from_reply(Run, row, puzzle=index * len(cores) // len(rows))
        for index, row in enumerate(rows)
    )
    runs.chart = reply["chart"] and Svg(reply["chart"])
    return runs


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
    """Measures how many cage fillings the human patterns of Breider's paper rule out.

    By default it tries each of the five patterns alone, and then all together.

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
