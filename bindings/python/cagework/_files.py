"""Puzzles from text and files, and back."""

import json
import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Literal

from . import _native
from ._errors import ReadError, ReadWarning, bad, placed
from ._puzzle import Puzzle, cores_of, wrap
from ._scanning import readings_in
from ._service import call_all
from ._types import File


def parse(
    text: str | bytes | Mapping[str, object],
    *,
    format: str | None = None,
    cell_letter: Literal["row", "column"] | None = None,
    hidden_any_size: bool = False,
) -> Puzzle:
    """The one puzzle in some text of any format, or in a dict of the `json` format.

    >>> parse("3:a_3aa_a_,a3d3s1a3m2")
    <Puzzle 3×3, 5 cages>

    Args:
        format: Read only this format. By default it is detected.
        cell_letter: What the letter means in a cell's name such as `B3`.
        hidden_any_size: A hidden operator may be − or ÷ on more than two cells.

    Raises:
        ReadError: If the text is faulty, or holds no puzzle or several.
    """
    puzzles = _from_text(_bytes_of(text), None, format, cell_letter, hidden_any_size)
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
) -> list[Puzzle]:
    """Every puzzle in some text. The options are those of `parse`."""
    return _from_text(_bytes_of(text), None, format, cell_letter, hidden_any_size)


def read(
    path: File,
    *,
    format: str | None = None,
    cell_letter: Literal["row", "column"] | None = None,
    hidden_any_size: bool = False,
    errors: Literal["raise", "warn"] = "raise",
    timeout: float | None = None,
) -> list[Puzzle]:
    """Every puzzle in a text file, a picture or a PDF.

    A doubt about a picture is a `ReadWarning`; `scan` gives the doubts as data.

    Args:
        format, cell_letter, hidden_any_size: As for `parse`. Pictures ignore them.
        errors: With `warn`, a faulty puzzle in a text file is left out with a warning.
        timeout: Seconds for scanning a picture.

    Raises:
        ReadError: If the file is faulty, or holds no puzzle.
        OSError: If it cannot be read.
    """
    if errors not in ("raise", "warn"):
        raise bad("errors", "expected raise or warn")
    name, file = os.fspath(path), Path(path).read_bytes()
    if not _native.is_picture(file):
        skips = errors == "warn"
        return _from_text(file, name, format, cell_letter, hidden_any_size, skips)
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
    puzzles: Puzzle | Iterable[Puzzle], path: File, format: str | None = None
) -> None:
    """Saves `to_text` in a file. A name that ends in `.json` or `.jsonl` implies `json`."""
    if format is None and Path(path).suffix.lower() in (".json", ".jsonl"):
        format = "json"
    Path(path).write_bytes(to_text(puzzles, format).encode())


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
    skips_faults: bool = False,
) -> list[Puzzle]:
    cores, faults, notes = _native.read(file, format, cell_letter, hidden_any_size)
    for fault in faults:
        fault.file = name
        if not skips_faults:
            raise fault
        warnings.warn(str(fault), ReadWarning, stacklevel=3)
    for line, note in notes:
        warnings.warn(placed(note, name, line), ReadWarning, stacklevel=3)
    return [wrap(core) for core in cores]
