"""The rules applied to a player's grid, with no solving."""

from dataclasses import dataclass

from ._puzzle import Puzzle, core_of
from ._service import call
from ._types import Cell, Grid, Result, from_reply, tuples


@dataclass(repr=False)
class Violation(Result):
    """A broken rule."""

    kind: str
    """`row`, `column`, `cage`, or `digit` for a number that is not the puzzle's."""
    cells: list[Cell]
    message: str


@dataclass(repr=False)
class Check(Result):
    """The rules that a grid breaks. In an `if`, it is true when there are none."""

    correct: bool
    complete: bool
    """Every cell has a digit. The grid is a solution if it is also `correct`."""
    violations: list[Violation]
    id: str | None = None

    def __bool__(self) -> bool:
        return self.correct


def check(puzzle: Puzzle, grid: Grid) -> Check:
    """Names each rule that a full or part-filled grid breaks."""
    reply = call("check", puzzle=core_of(puzzle), grid=grid)
    violations = [
        from_reply(Violation, violation, cells=tuples(violation["cells"]))
        for violation in reply["violations"]
    ]
    return from_reply(Check, reply, violations=violations)


@dataclass(repr=False)
class Combinations(Result):
    """The lists of digits that fit a cage."""

    combinations: list[list[int]]
    truncated: bool
    """There are more, or the cage is too big to list."""


def combinations(puzzle: Puzzle, cell: Cell, grid: Grid | None = None) -> Combinations:
    """The sets of digits that could fill the cage that `cell` is in.

    With `grid`, only those that agree with the digits already placed.
    """
    reply = call("combinations", puzzle=core_of(puzzle), cell=cell, grid=grid)
    return from_reply(Combinations, reply)


def candidates(puzzle: Puzzle, grid: Grid | None = None) -> dict[Cell, list[int]]:
    """For each empty cell, the digits that its cage, row and column still allow."""
    core = core_of(puzzle)
    grid = puzzle.empty_grid() if grid is None else grid
    found = call("combinations", puzzle=core, grid=grid)["candidates"]
    return {tuple(item["cell"]): item["digits"] for item in found}
