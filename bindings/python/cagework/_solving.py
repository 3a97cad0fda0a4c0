"""Solving, counting and listing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from . import _native
from ._algorithms import AlgorithmOptions, Unpack, checked
from ._errors import LimitError
from ._puzzle import Puzzle, core_of, cores_of
from ._service import call, call_all
from ._types import Json, Result, Solution, from_reply


class SolveOptions(AlgorithmOptions, total=False):
    """The keyword arguments of `solve` and `solve_all`."""

    first: bool
    count: bool
    limit: int | None
    max_nodes: int | None
    algorithm: str | None


@dataclass(repr=False, slots=True)
class Outcome(Result):
    """What a search found, and what it cost."""

    status: str
    """`unique`, `multiple` or `none`. It is `solved` if the search stopped at the first
    solution, and `unknown` if it reached a limit."""
    solutions: list[Solution]
    nodes: int
    seconds: float
    """The search's own time."""
    id: str | None = None
    """The puzzle's id."""
    count: int | None = None
    """The number of solutions, if it was asked for and no limit came first."""
    truncated: bool = False
    """Whether `limit` asked for more solutions than can be held."""
    backtracks: int | None = None
    """This and the next two are counted only by the classic algorithms."""
    checks: int | None = None
    prunings: int | None = None
    best: Solution | None = None
    """The best grid of a local search that gave up."""
    violations: int | None = None
    """How many rules `best` breaks."""

    @property
    def solution(self) -> Solution | None:
        """The first solution, if any was found."""
        return self.solutions[0] if self.solutions else None


def _lists_on_demand(slot: Any) -> property:  # noqa: ANN401 - a slot's descriptor
    """Wraps a slot, so that the engine's grids become lists when they are first read."""

    def get(outcome: Outcome) -> object:
        if isinstance(held := slot.__get__(outcome), _native.Grids):
            slot.__set__(outcome, held := held.lists())
        return held

    return property(get, slot.__set__, doc="The grids found, each a list of rows.")


Outcome.solutions = _lists_on_demand(vars(Outcome)["solutions"])  # type: ignore[assignment, misc]


def solve(
    puzzle: Puzzle,
    *,
    timeout: float | None = None,
    threads: int | None = 1,
    **options: Unpack[SolveOptions],
) -> Outcome:
    """Solves a puzzle, and proves the solution unique or finds a second.

    >>> outcome = solve(parse("3:a_3aa_a_,a3d3s1a3m2"))
    >>> outcome.status, outcome.solutions
    ('unique', [[[1, 2, 3], [2, 3, 1], [3, 1, 2]]])

    Args:
        timeout: Seconds, after which the status is `unknown`.
        threads: How many a very hard puzzle may use. None is one for each core.
        first: Stop at the first solution.
        count: Count the solutions exactly.
        limit: Keep up to this many solutions.
        max_nodes: Give up after so many nodes. On one thread, that is the same point
            in every run.
        algorithm: A classic algorithm in place of the engine, such as `gac`.
        variables, values, model, patterns, cages, seed, iterations: Its options.
    """
    if not options and threads == 1:
        return _native.solve(Outcome, core_of(puzzle), timeout)
    fields = _fields(options, timeout)
    return from_reply(Outcome, call("solve", threads, puzzle=core_of(puzzle), **fields))


def solve_all(
    puzzles: Iterable[Puzzle],
    *,
    timeout: float | None = None,
    threads: int | None = None,
    **options: Unpack[SolveOptions],
) -> list[Outcome]:
    """The outcome of `solve` for each puzzle, in order.

    Args:
        timeout: Seconds for each puzzle.
        threads: How many puzzles to work on at once. The default is one for each core.
    """
    if not options:
        return _native.solve_all(Outcome, cores_of(puzzles), timeout, threads)
    fields = _fields(options, timeout)
    calls = ({"puzzle": core, **fields} for core in cores_of(puzzles))
    return [from_reply(Outcome, reply) for reply in call_all("solve", calls, threads)]


def count(
    puzzle: Puzzle, *, timeout: float | None = None, max_nodes: int | None = None
) -> int:
    """The number of solutions.

    Raises:
        LimitError: If a limit comes first.
    """
    total = solve(puzzle, count=True, timeout=timeout, max_nodes=max_nodes).count
    if total is None:
        raise LimitError("a limit was reached before every solution was counted")
    return total


def solutions(puzzle: Puzzle, *, timeout: float | None = None) -> Iterator[Solution]:
    """An iterator over every solution. The search stops when the iterator is dropped.

    Raises:
        LimitError: While iterating, once `timeout` seconds have passed since this call.
    """
    return _taken(_native.Solutions(core_of(puzzle), timeout))


def _taken(search: _native.Solutions) -> Iterator[Solution]:
    try:
        while (solution := search.take()) is not None:
            yield solution
    finally:
        # A traceback would keep this frame, and so the search, alive.
        del search


def _fields(options: SolveOptions, timeout: float | None) -> Json:
    return {**checked(options, SolveOptions), "timeout": timeout, "diagnose": False}
