"""Puzzles as PDF, SVG or PNG."""

import base64
import os
from collections.abc import Iterable
from pathlib import Path

from . import _native
from ._checking import check
from ._puzzle import Puzzle, core_of, cores_of
from ._service import encode
from ._types import File, Grid, Svg


def draw(puzzle: Puzzle, grid: Grid | None = None) -> Svg:
    """A puzzle with a solution or a player's digits in it, for a notebook to show."""
    if grid is not None:
        check(puzzle, grid)  # It refuses a grid of the wrong shape.
    return Svg(_native.draw(core_of(puzzle), grid))


def render(
    puzzles: Puzzle | Iterable[Puzzle],
    path: File | None = None,
    *,
    format: str | None = None,
    title: str | None = None,
    per_page: int | None = None,
    paper: str | None = None,
    solutions: bool = False,
    answers: bool = False,
    solved: bool = False,
    steps: bool = False,
    sort: bool = False,
    rules: bool = False,
    name_line: bool = False,
    no_levels: bool = False,
    font: File | Iterable[File] = (),
    timeout: float | None = None,
) -> bytes:
    """Draws one grid, a worksheet or a book, as the command `cagework print` does.

    It gives the file's bytes, and also saves them if there is a `path`. It warns of what
    the file lacks, such as a puzzle's solution or a character that no font has.

    Args:
        format: `pdf`, `svg` or `png`; the default is the ending of `path`. Only a PDF
            holds more than one page.
        per_page: 1, 2, 4 or 6.
        paper: `a4`, `letter`, `6x9` or `cropped`.
        solutions: Add the answers at the back.
        answers: Draw the answers alone.
        solved: Draw each puzzle filled in.
        steps: Add a walk-through with pictures.
        sort: Put the easiest first.
        rules: Add how to play.
        name_line: Add a line for a pupil's name.
        no_levels: Leave out the levels.
        font: Font files for characters that the built-in ones lack.
        timeout: Seconds in all, for solving and grading.
    """
    if format is None and path is not None:
        format = Path(path).suffix[1:].lower() or None
    fonts = [font] if isinstance(font, str | os.PathLike) else font
    fields = {
        "puzzles": cores_of(puzzles),
        "format": format,
        "title": title,
        "per_page": per_page,
        "paper": paper,
        "solutions": solutions,
        "answers": answers,
        "solved": solved,
        "steps": steps,
        "sort": sort,
        "rules": rules,
        "name_line": name_line,
        "no_levels": no_levels,
        "font": [base64.b64encode(Path(it).read_bytes()).decode() for it in fonts],
        "timeout": timeout,
    }
    file = _native.call("print", encode(fields), 1)
    if path is not None:
        Path(path).write_bytes(file)
    return file
