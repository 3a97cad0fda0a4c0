"""Hints, walk-throughs and grades."""

import base64
import html
import json
from collections.abc import Iterable
from dataclasses import dataclass

from ._diagnosis import Diagnosis, diagnosis_in
from ._puzzle import Puzzle, core_of
from ._service import call, encode, names
from ._steps import Start, Step, steps_in
from ._types import Cell, Grid, Marks, Result, cell_name, from_reply, tuples


@dataclass(repr=False)
class Hint(Result):
    """A player's wrong digits, or else the steps to one more digit. `print` words it."""

    status: str
    """As `solve` gives it. There are steps only if it is `unique`."""
    mistakes: list[Cell]
    """The cells whose digits are wrong. If there are any, there are no steps."""
    bad_marks: list[Cell]
    """The cells whose pencil marks leave out the right digit."""
    where: str | None
    """A sentence on where to look, which gives no digit away."""
    technique: str | None
    """The hardest technique that the steps use."""
    steps: list[Step]
    seconds: float
    solved: bool = False
    """The grid is already the solution."""
    stuck: bool = False
    """The techniques in use lead no further."""
    diagnosis: Diagnosis | None = None
    id: str | None = None

    def __str__(self) -> str:
        if self.mistakes:
            return f"Wrong digits: {', '.join(map(cell_name, self.mistakes))}."
        return "\n".join(map(str, self.steps)) or repr(self)

    def _repr_html_(self) -> str | None:
        # As images, so that no picture's embedded fonts replace another's.
        images = (
            f'<img alt="{html.escape(step.text)}" style="vertical-align:top" src="'
            f'data:image/svg+xml;base64,{base64.b64encode(step.draw().encode()).decode()}">'
            for step in self.steps
        )
        return "".join(images) or None


def hint(
    puzzle: Puzzle,
    grid: Grid | None = None,
    *,
    marks: Marks | None = None,
    without: str | Iterable[str] | None = None,
    timeout: float | None = None,
) -> Hint:
    """Finds the wrong digits in `grid`, or else a short run of easy steps to one more.

    Args:
        grid: The player's rows, with None for an empty cell.
        marks: Rows of lists of pencil marks. The hint starts from them, and may rule
            out candidates instead of placing a digit.
        without: Techniques not to use. `about` lists them.
        timeout: Seconds, after which the status is `unknown`.
    """
    core = core_of(puzzle)
    # A plain copy, since the steps are drawn later and the player's grid will change.
    own = json.loads(encode({"grid": grid, "marks": marks}))
    reply = call("hint", puzzle=core, without=names(without), timeout=timeout, **own)
    bad_marks = tuples(reply["bad_marks"])
    sound_marks = [
        [[] if (r, c) in bad_marks else digits or [] for c, digits in enumerate(row)]
        for r, row in enumerate(own.get("marks", []))
    ]
    return from_reply(
        Hint,
        reply,
        mistakes=tuples(reply["mistakes"]),
        bad_marks=bad_marks,
        steps=steps_in(reply, Start(puzzle, own.get("grid"), sound_marks or None)),
        diagnosis=diagnosis_in(reply),
    )


@dataclass(repr=False)
class Explanation(Result):
    """A whole solution, step by step. `print` lists the steps."""

    status: str
    solved: bool
    """The steps fill the grid."""
    steps: list[Step]
    seconds: float
    stuck: bool = False
    """The techniques in use lead no further."""
    diagnosis: Diagnosis | None = None
    id: str | None = None

    def __str__(self) -> str:
        lines = (f"{number}. {step}" for number, step in enumerate(self.steps, start=1))
        return "\n".join(lines) or repr(self)


def explain(
    puzzle: Puzzle,
    *,
    without: str | Iterable[str] | None = None,
    timeout: float | None = None,
) -> Explanation:
    """Solves a puzzle as a person would. The options are those of `hint`."""
    core = core_of(puzzle)
    reply = call("explain", puzzle=core, without=names(without), timeout=timeout)
    steps = steps_in(reply, Start(puzzle))
    return from_reply(Explanation, reply, steps=steps, diagnosis=diagnosis_in(reply))


@dataclass(repr=False)
class Grade(Result):
    """How hard a puzzle is for a person."""

    status: str
    level: str | None
    """From `beginner` to `extreme`. None unless the techniques solve the puzzle."""
    score: float | None
    """The effort of all the steps. Higher is harder."""
    hardest: str | None
    """The hardest technique used."""
    seconds: float
    stuck: bool = False
    """The techniques in use lead no further."""
    diagnosis: Diagnosis | None = None
    id: str | None = None


def grade(
    puzzle: Puzzle,
    *,
    without: str | Iterable[str] | None = None,
    timeout: float | None = None,
) -> Grade:
    """Grades a puzzle by the techniques that it needs. The options are those of `hint`."""
    core = core_of(puzzle)
    reply = call("grade", puzzle=core, without=names(without), timeout=timeout)
    return from_reply(Grade, reply, diagnosis=diagnosis_in(reply))
