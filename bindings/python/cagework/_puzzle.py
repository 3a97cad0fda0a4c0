"""A puzzle and its cages."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from . import _native
from ._errors import PuzzleError, ReadError
from ._types import Cell, Json

PICKLE_VERSION = 1


class Cage(NamedTuple):
    """An operator, its target, and cells as `(row, column)` from 0.

    The operators are `+ - * / mod ^ |`, `=` for a given digit, and `?` for a hidden
    operator. `??` is a hidden one that may be − or ÷ on more than two cells.
    """

    op: str
    target: int
    cells: tuple[Cell, ...]


class Puzzle:
    """A square grid, its digits, and the cages that cover it. It is immutable.

    Two puzzles are equal if their digits, cages and ids are.

    >>> Puzzle(2, [("=", 1, [(0, 0)]), ("+", 5, [(0, 1), (1, 0), (1, 1)])])
    <Puzzle 2×2, 2 cages>

    Raises:
        PuzzleError: If a cell is in no cage or in two, or a clue or the digits are bad.
    """

    __slots__ = ("_core",)
    _core: _native.Core

    def __init__(
        self,
        size: int,
        cages: Iterable[tuple[str, int, Iterable[Iterable[int]]]],
        *,
        digits: Iterable[int] | None = None,
        id: str | None = None,
    ) -> None:
        try:
            listed = [(op, to, [tuple(it) for it in cells]) for op, to, cells in cages]
            self._core = _native.Core(size, listed, digits).with_id(id)
        except PuzzleError:
            raise
        except OverflowError as error:
            rule = "the size and cells count from 0, and numbers fit 64 signed bits"
            raise PuzzleError(f"a number is out of range: {rule}") from error
        except ValueError as error:
            shape = "a cage is (op, target, cells), and a cell is (row, column)"
            raise PuzzleError(f"{shape}: {error}") from error

    @property
    def size(self) -> int:
        """The number of rows, of columns and of digits."""
        return self._core.size()

    @property
    def digits(self) -> tuple[int, ...]:
        """The digits that each row and column holds, ascending."""
        return tuple(self._core.digits())

    @property
    def id(self) -> str | None:
        """Its name, if it has one."""
        return self._core.id()

    @property
    def cages(self) -> tuple[Cage, ...]:
        """The cages, in the reading order of their first cells."""
        return tuple(
            Cage(cage["op"], cage["target"], tuple(map(tuple, cage["cells"])))
            for cage in self.to_dict()["cages"]
        )

    def with_id(self, id: str | None) -> "Puzzle":
        """The same puzzle under another name, or none."""
        return wrap(self._core.with_id(id))

    def empty_grid(self) -> list[list[int | None]]:
        """Rows of None, to fill in and give to `hint` or `check`."""
        return [[None] * self.size for _ in range(self.size)]

    def to_dict(self) -> Json:
        """The object of the `json` format, which `parse` reads."""
        data: Json = json.loads(self._core.json())
        return data

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Puzzle):
            return NotImplemented
        return self._core == other._core

    def __hash__(self) -> int:
        return hash(self._core)

    def __getstate__(self) -> str:
        return json.dumps({"version": PICKLE_VERSION, "data": self.to_dict()})

    def __setstate__(self, state: str) -> None:
        stored = json.loads(state)
        if stored["version"] != PICKLE_VERSION:
            raise ReadError("this puzzle was pickled by a later version of cagework")
        self._load(stored["data"])

    def _load(self, data: Json) -> None:
        cages = ((cage["op"], cage["target"], cage["cells"]) for cage in data["cages"])
        digits, id = data.get("digits"), data.get("id")
        Puzzle.__init__(self, data["size"], cages, digits=digits, id=id)

    def __repr__(self) -> str:
        name = "" if self.id is None else f" {self.id!r}"
        size, cages = self.size, len(self.cages)
        count = f"{cages} cage{'s' * (cages != 1)}"
        return f"<{type(self).__name__}{name} {size}×{size}, {count}>"

    def __str__(self) -> str:
        return self._core.text_drawing().rstrip("\n")

    def _repr_svg_(self) -> str:
        return _native.draw(self._core, None)


def wrap(core: _native.Core) -> Puzzle:
    puzzle = Puzzle.__new__(Puzzle)
    puzzle._core = core
    return puzzle


def from_data(data: Json) -> Puzzle:
    """The puzzle in one of the service's replies."""
    puzzle = Puzzle.__new__(Puzzle)
    puzzle._load(data)
    return puzzle


def core_of(puzzle: object) -> _native.Core:
    if not isinstance(puzzle, Puzzle):
        kind = type(puzzle).__name__
        raise TypeError(f"expected a Puzzle, not {kind}{_advice_for(puzzle)}")
    return puzzle._core


def _advice_for(given: object) -> str:
    if isinstance(given, str | bytes | Mapping | os.PathLike):
        return "; use cagework.parse for text or a dict, and cagework.read for a file"
    if isinstance(given, Iterator):
        return "; take one puzzle from it with next()"
    if isinstance(given, Sequence):
        return "; take one puzzle from it, as with [0]"
    if isinstance(getattr(given, "puzzle", None), Puzzle):
        return "; pass its .puzzle"
    return ""


def cores_of(puzzles: Puzzle | Iterable[Puzzle]) -> list[_native.Core]:
    if not isinstance(puzzles, Iterable) or isinstance(puzzles, str | bytes | Mapping):
        return [core_of(puzzles)]
    return [core_of(puzzle) for puzzle in puzzles]
