"""Puzzles from screenshots, photos and PDFs."""

import base64
import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from . import _native
from ._errors import ReadError, ReadWarning, RequestError, placed
from ._puzzle import Puzzle, core_of, from_data
from ._service import call
from ._types import Cell, File, Json, Result, from_reply, tuples

MOST_PICTURE_MIB = 256
"""The engine's limit. It is checked here too, before a file is loaded and copied."""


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
class Unclear(Result):
    """A cell whose writing was not read surely."""

    cell: Cell
    digits: tuple[int, ...]
    """What its digit may be, likeliest first, or the marks that seem to be there."""


@dataclass(repr=False)
class Reading(Result):
    """One grid of a picture. Look at its doubts before you rely on it."""

    puzzle: Puzzle
    status: str
    """As `solve` gives it."""
    doubts: list[Doubt]
    entries: list[list[int | None]]
    """The player's digits, as a grid for `hint` or `check`."""
    page: int
    corners: list[tuple[float, float]]
    """The grid's corners in the picture as `(x, y)`, clockwise from its top left."""
    marks: list[list[list[int]]] | None = None
    """The player's pencil marks, for `hint`. None in a reading that 0.2.0 pickled."""
    unclear: Sequence[Unclear] = ()
    """Cells left empty in `entries`, whose digit is hard to read or may be misread."""
    unclear_marks: Sequence[Unclear] = ()
    """Cells left unmarked, whose marks are hard to read or seem to lack their digit."""

    def _repr_svg_(self) -> str:
        return _native.draw(core_of(self.puzzle), self.entries)


def scan(
    picture: File | bytes | bytearray | memoryview,
    *,
    page: int | None = None,
    corners: Sequence[Sequence[float]] | None = None,
    timeout: float | None = None,
) -> list[Reading]:
    """Every grid in a picture or a PDF, in reading order.

    Args:
        picture: A file's name, or its bytes.
        page: Read only this page, counted from 1.
        corners: The x and y of a grid's four corners, if it is not found without them.
        timeout: Seconds for the whole file.

    Raises:
        ReadError: If the file is damaged, is not a picture, or shows no puzzle.
    """
    if isinstance(picture, bytes | bytearray | memoryview):
        name, file = None, bytes(picture)
    else:
        name = os.fspath(picture)
        with Path(name).open("rb") as stream:
            file = picture_in(stream)
    return readings_in(file, name, page=page, corners=corners, timeout=timeout)


def picture_in(stream: BinaryIO, start: bytes = b"") -> bytes:
    """A file whose `start` is already read, or enough of it to be refused as too large."""
    parts, length = [start], len(start)
    while length <= MOST_PICTURE_MIB << 20 and (part := stream.read(1 << 20)):
        parts.append(part)
        length += len(part)
    return b"".join(parts)


def readings_in(file: bytes, name: str | None, **options: object) -> list[Reading]:
    if len(file) > MOST_PICTURE_MIB << 20:
        message = f"the file is larger than the limit of {MOST_PICTURE_MIB} MiB"
        raise ReadError(message, "over_cap", help="save a smaller copy", file=name)
    try:
        reply = call("scan", base64=base64.b64encode(file).decode(), **options)
    except RequestError as error:
        if error.field == "base64":
            raise ReadError(str(error), error.kind, file=name) from None
        raise
    if not reply["puzzles"]:
        raise ReadError(reply["message"], reply["kind"], file=name)
    notes = [fault["message"] for fault in reply.get("unread", [])]
    if reply.get("truncated"):
        notes.append("time ran out, so some puzzles may be missing")
    for note in notes:
        warnings.warn(placed(note, name), ReadWarning, stacklevel=3)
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
    unclear = {
        name: [Unclear(tuple(it["cell"]), tuple(it["digits"])) for it in found[name]]
        for name in ("unclear", "unclear_marks")
    }
    return from_reply(
        Reading, found, puzzle=puzzle, doubts=doubts, corners=corners, **unclear
    )
