"""Puzzles from screenshots, photos and PDFs."""

import base64
import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from . import _native
from ._errors import ReadError, ReadWarning, RequestError, placed
from ._puzzle import Puzzle, core_of, from_data
from ._service import call
from ._types import Cell, File, Json, Result, from_reply, tuples


@dataclass(repr=False)
class Doubt(Result):
    """A clue or a wall that may have been misread."""

    cell: Cell
    message: str
    neighbour: Cell | None = None
    """The cell on the other side, if it is about a wall."""
    alternatives: tuple[str, ...] = ()
    """What else the clue may be, likeliest first."""


@dataclass(repr=False)
class Reading(Result):
    """One grid of a picture. Look at its doubts before you rely on it."""

    puzzle: Puzzle
    status: str
    """As `solve` gives it."""
    doubts: list[Doubt]
    entries: list[list[int | None]]
    """The player's digits."""
    page: int
    corners: list[tuple[float, float]]
    """Each is x and y, clockwise from the top left."""

    def _repr_svg_(self) -> str:
        return _native.draw(core_of(self.puzzle), self.entries)


def scan(
    picture: File | bytes,
    *,
    page: int | None = None,
    corners: Sequence[Sequence[float]] | None = None,
    timeout: float | None = None,
) -> list[Reading]:
    """Every grid in a picture or a PDF, in reading order.

    Args:
        picture: A file's name, or its bytes.
        page: Read only this page, counted from 1.
        corners: The x and y of a grid's four corners, if it is not found unaided.
        timeout: Seconds for the whole file.

    Raises:
        ReadError: If the file is not a sound picture, or shows no puzzle.
    """
    if isinstance(picture, bytes):
        name, file = None, picture
    else:
        name, file = os.fspath(picture), Path(picture).read_bytes()
    return readings_in(file, name, page=page, corners=corners, timeout=timeout)


def readings_in(file: bytes, name: str | None, **options: object) -> list[Reading]:
    try:
        reply = call("scan", base64=base64.b64encode(file).decode(), **options)
    except RequestError as error:
        if error.field == "base64":
            raise ReadError(str(error), error.kind, file=name) from None
        raise
    if not reply["puzzles"]:
        raise ReadError(reply["message"], reply["kind"], file=name)
    for fault in reply.get("unread", []):
        warnings.warn(placed(fault["message"], name), ReadWarning, stacklevel=3)
    return [_reading(found) for found in reply["puzzles"]]


def _reading(found: Json) -> Reading:
    doubts = [
        Doubt(
            tuple(doubt["cell"]),
            doubt["message"],
            tuple(doubt["neighbour"]) if "neighbour" in doubt else None,
            tuple(doubt.get("alternatives", ())),
        )
        for doubt in found["doubts"]
    ]
    puzzle, corners = from_data(found), tuples(found["corners"])
    return from_reply(Reading, found, puzzle=puzzle, doubts=doubts, corners=corners)
