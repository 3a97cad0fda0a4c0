"""Puzzles from text and files, and back."""

import json
import os
import re
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal

from . import _native
from ._errors import ReadError, ReadWarning, bad, placed
from ._puzzle import Puzzle, cores_of, wrap
from ._scanning import picture_in, readings_in
from ._service import call_all
from ._types import File

SIGNATURE_BYTES = 1 << 16
"""More than enough of a file's start to tell a picture from text."""
TEXT_ENDINGS = ("", ".txt", ".text", ".letters", ".ken", ".kenken", ".puzzle", ".dat")
"""The endings of names that lead no one to expect another format than `letters`."""
FILE_NAME = re.compile(rb".{1,999}\.(txt|jsonl?|png|jpe?g|webp|pdf)", re.IGNORECASE)


def parse(
    text: str | bytes | Mapping[str, object],
    *,
    format: str | None = None,
    cell_letter: Literal["row", "column"] | None = None,
    hidden_any_size: bool = False,
    hidden_as: Literal["sum", "product"] | None = None,
) -> Puzzle:
    """The one puzzle in some text of any format, or in a dict of the `json` format.

    >>> parse("3:a_3aa_a_,a3d3s1a3m2")
    <Puzzle 3×3, 5 cages>

    Args:
        format: Such as `letters`, `keen` or `json`. By default it is detected.
        cell_letter: Whether the B in a cell's name such as `B3` is a row or a column.
        hidden_any_size: A hidden operator may be − or ÷ on more than two cells.
        hidden_as: Read every clue that has no sign as a sum, or as a product.

    Raises:
        ReadError: If the text is faulty, or holds no puzzle or several.
    """
    puzzles = _from_text(
        _bytes_of(text), None, format, cell_letter, hidden_any_size, hidden_as
    )
    if len(puzzles) > 1:
        message = f"one puzzle was expected, but there are {len(puzzles)}"
        raise ReadError(message, help="parse_all gives them all")
    return puzzles[0]


def parse_all(
    text: str | bytes,
    *,
    format: str | None = None,
    cell_letter: Literal["row", "column"] | None = None,
    hidden_any_size: bool = False,
    hidden_as: Literal["sum", "product"] | None = None,
    errors: Literal["raise", "warn"] = "raise",
) -> list[Puzzle]:
    """Every puzzle in some text. The options are those of `read`."""
    file, skips = _bytes_of(text), _skips_faults(errors)
    return _from_text(
        file, None, format, cell_letter, hidden_any_size, hidden_as, skips
    )


def read(
    path: File,
    *,
    format: str | None = None,
    cell_letter: Literal["row", "column"] | None = None,
    hidden_any_size: bool = False,
    hidden_as: Literal["sum", "product"] | None = None,
    errors: Literal["raise", "warn"] = "raise",
    timeout: float | None = None,
) -> list[Puzzle]:
    """Every puzzle in a text file, a picture or a PDF.

    A clue or wall that may be misread gives a `ReadWarning`. For those doubts as data,
    and for the player's digits, use `scan`.

    Args:
        format, cell_letter, hidden_any_size, hidden_as: As for `parse`. Pictures
            ignore them.
        errors: With `warn`, a faulty puzzle in a text file is left out with a warning.
        timeout: Seconds for scanning a picture.

    Raises:
        ReadError: If the file is faulty, or holds no puzzle.
        OSError: If it cannot be read.
    """
    skips = _skips_faults(errors)
    name = os.fspath(path)
    with Path(name).open("rb") as stream:
        start = stream.read(SIGNATURE_BYTES)
        is_picture = _native.is_picture(start)
        file = picture_in(stream, start) if is_picture else start + stream.read()
    if not is_picture:
        return _from_text(
            file, name, format, cell_letter, hidden_any_size, hidden_as, skips
        )
    readings = readings_in(file, name, timeout=timeout)
    for number, reading in enumerate(readings, start=1):
        for doubt in reading.doubts:
            message = placed(doubt.message, f"{name}, puzzle {number}")
            warnings.warn(message, ReadWarning, stacklevel=2)
    return [reading.puzzle for reading in readings]


def to_text(puzzles: Puzzle | Iterable[Puzzle], format: str | None = None) -> str:
    """One or more puzzles in a format, which is `letters` by default.

    >>> to_text(parse("AAB\\nCDB\\nCDD\\nA:3+ B:3/ C:1- D:6x"), "keen")
    '3:a_3aab_,a3d3s1m6\\n'

    Raises:
        RequestError: If the format cannot hold a puzzle.
    """
    calls = ({"puzzle": core, "format": format} for core in cores_of(puzzles))
    texts = [reply["text"] for reply in call_all("convert", calls, threads=1)]
    return ("\n" if format is None else _native.separator(format)).join(texts)


def write(
    puzzles: Puzzle | Iterable[Puzzle], path: File, *, format: str | None = None
) -> None:
    """Saves puzzles as text, in UTF-8. For a PDF or a picture, use `render`.

    Args:
        format: The default is `json` if the name ends in `.json` or `.jsonl`, and
            otherwise `letters`, with a warning if the name suggests something else,
            as `.csv` or `.parquet` does.
    """
    ending = Path(path).suffix.lower()
    if ending in (".pdf", ".png", ".svg"):
        raise bad(
            "path", f"write saves text, so use cagework.render for a {ending} file"
        )
    if format is None and ending in (".json", ".jsonl"):
        format = "json"
    if format is None and ending not in TEXT_ENDINGS:
        message = (
            f"{os.fspath(path)} gets text in the letters format, and is not a {ending} "
            'file; end its name in .txt or .json, or pass format="letters"'
        )
        warnings.warn(message, stacklevel=2)
    Path(path).write_bytes(to_text(puzzles, format).encode())


def _skips_faults(errors: str) -> bool:
    if errors not in ("raise", "warn"):
        raise bad("errors", "expected raise or warn")
    return errors == "warn"


def _bytes_of(text: str | bytes | Mapping[str, object]) -> bytes:
    if isinstance(text, Mapping):
        text = json.dumps(dict(text))
    if isinstance(text, str):
        return text.encode(errors="replace")
    if isinstance(text, bytes):
        return text
    advice = "; cagework.read takes a file" if isinstance(text, os.PathLike) else ""
    raise TypeError(f"expected text, not {type(text).__name__}{advice}")


def _from_text(
    file: bytes,
    name: str | None,
    format: str | None,
    cell_letter: str | None,
    hidden_any_size: bool,
    hidden_as: str | None,
    skips_faults: bool = False,
) -> list[Puzzle]:
    cores, faults, notes = _native.read(
        file, format, cell_letter, hidden_any_size, hidden_as
    )
    for fault in faults:
        fault.file = name
        if name is None and FILE_NAME.fullmatch(file):
            fault.help = "this looks like a file's name, so use cagework.read"
        if not skips_faults:
            raise fault
        warnings.warn(str(fault), ReadWarning, stacklevel=3)
    for line, note in notes:
        warnings.warn(placed(note, name, line), ReadWarning, stacklevel=3)
    return [wrap(core) for core in cores]
