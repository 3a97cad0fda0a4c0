"""One step of a person's reasoning, and its picture."""

from dataclasses import dataclass
from typing import NamedTuple

from . import _native
from ._puzzle import Puzzle, core_of
from ._types import Cell, Grid, Json, Marks, Result, Svg, from_reply, tuples


class Start(NamedTuple):
    """Where a run of steps starts."""

    puzzle: Puzzle
    grid: Grid | None = None
    marks: Marks | None = None


@dataclass(repr=False)
class Step(Result):
    """A deduction and its evidence. `print` gives its text, and a notebook draws it."""

    technique: str
    text: str
    trial: bool
    """Whether it tries a digit to see what follows."""
    placed: list[tuple[int, int, int]]
    """Each is a row, a column and a digit."""
    removed: list[tuple[int, int, int]]
    """The candidates that it rules out, in the same form."""
    cells: list[Cell]
    """This and the fields below are what the reasoning is about."""
    cages: list[Cell]
    """Each cage's first cell."""
    rows: list[int]
    columns: list[int]
    digits: list[int]

    def __post_init__(self) -> None:
        # Not a field, so that it stays out of tables and comparisons.
        self._place: tuple[Start, list[Step], int] | None = None

    def draw(self) -> Svg:
        """The grid and candidates before this step, with what it changes."""
        if self._place is None:
            raise ValueError("only a step from `hint` or `explain` knows its puzzle")
        (puzzle, grid, marks), run, index = self._place
        return Svg(_native.draw_step(core_of(puzzle), grid, marks, run[:index], self))

    def __repr__(self) -> str:
        return f"<Step {self.technique}: {self.text}>"

    def __str__(self) -> str:
        return self.text

    def _repr_svg_(self) -> str | None:
        return self._place and str(self.draw())


def steps_in(reply: Json, start: Start) -> list[Step]:
    run: list[Step] = []
    for index, fields in enumerate(reply["steps"]):
        lists = ("placed", "removed", "cells", "cages")
        step = from_reply(Step, fields, **{key: tuples(fields[key]) for key in lists})
        step._place = (start, run, index)
        run.append(step)
    # The caller may change its list.
    return list(run)
