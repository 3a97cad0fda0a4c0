from collections.abc import Callable, Iterable, Sequence
from typing import Any, Final, TypeAlias, TypeVar, final

from ._errors import Error, ReadError
from ._steps import Step

__all__ = [
    "VERSION",
    "Core",
    "Grids",
    "Solutions",
    "call",
    "call_all",
    "draw",
    "draw_step",
    "is_picture",
    "read",
    "run_command_line",
    "separator",
    "solve",
    "solve_all",
]

_T = TypeVar("_T")
# The second argument is a `Grids`, which `Outcome` takes in place of a list.
_Make: TypeAlias = Callable[[str, Any, int, float, str | None], _T]

VERSION: Final[str]

@final
class Core:
    def __new__(
        cls,
        size: int,
        cages: Sequence[tuple[str, int, Sequence[tuple[int, ...]]]],
        digits: Iterable[int] | None,
    ) -> Core: ...
    def json(self) -> str: ...
    def size(self) -> int: ...
    def digits(self) -> list[int]: ...
    def id(self) -> str | None: ...
    def with_id(self, id: str | None) -> Core: ...
    def text_drawing(self) -> str: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __hash__(self) -> int: ...

@final
class Grids:
    def lists(self) -> list[list[list[int]]]: ...

@final
class Solutions:
    def __new__(cls, puzzle: Core, timeout: float | None) -> Solutions: ...
    def take(self) -> list[list[int]] | None: ...

def call(name: str, fields: str, threads: int | None) -> bytes: ...
def call_all(
    name: str, calls: Sequence[str], threads: int | None
) -> list[bytes | Error]: ...
def solve(
    make: _Make[_T],
    puzzle: Core,
    timeout: float | None,
) -> _T: ...
def solve_all(
    make: _Make[_T],
    puzzles: Sequence[Core],
    timeout: float | None,
    threads: int | None,
) -> list[_T]: ...
def read(
    file: bytes,
    format: str | None,
    cell_letter: str | None,
    hidden_any_size: bool,
    hidden_as: str | None,
) -> tuple[list[Core], list[ReadError], list[tuple[int | None, str]]]: ...
def is_picture(file: bytes) -> bool: ...
def separator(format: str) -> str: ...
def draw(puzzle: Core, grid: Sequence[Sequence[int | None]] | None) -> str: ...
def draw_step(
    puzzle: Core,
    grid: Sequence[Sequence[int | None]] | None,
    marks: Sequence[Sequence[Sequence[int]]] | None,
    earlier: Sequence[Step],
    step: Step,
) -> str: ...
def run_command_line(arguments: Sequence[str]) -> int: ...
