"""Names for plain data, and what every result has in common."""

import dataclasses
import os
import reprlib
from collections.abc import Sequence
from typing import Any, ClassVar, TypeVar

Cell = tuple[int, int]
"""A row and a column, counted from 0."""
Solution = list[list[int]]
"""Rows of digits."""
Grid = Sequence[Sequence[int | None]]
"""Rows of digits, with None for an empty cell."""
Marks = Sequence[Sequence[Sequence[int]]]
"""Rows of pencil marks, with an empty list for an unmarked cell."""
File = str | os.PathLike[str]
Json = dict[str, Any]

R = TypeVar("R", bound="Result")

_brief = reprlib.Repr()
_brief.maxlist = _brief.maxtuple = 9
_brief.maxstring = _brief.maxother = 200


class Result:
    """A dataclass whose repr leaves out unset fields, and cuts long ones short."""

    __slots__ = ()
    __dataclass_fields__: ClassVar[dict[str, Any]]

    def __repr__(self) -> str:
        shown = (
            f"{field.name}={_shown(value)}"
            for field in dataclasses.fields(self)
            if field.repr and (value := getattr(self, field.name)) != field.default
        )
        return f"{type(self).__name__}({', '.join(shown)})"


def _shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:.4g}"
    if isinstance(value, list) and len(value) > 3 and isinstance(value[0], Result):
        return f"[{value[0]!r}, ...{len(value) - 1} more]"
    return _brief.repr(value)


def from_reply(kind: type[R], reply: Json, **converted: object) -> R:
    """A result with those of a reply's fields that it has, and `converted` over them."""
    fields = {**reply, **converted}
    if "nanos" in reply:
        fields["seconds"] = reply["nanos"] / 1e9
    return kind(
        **{key: fields[key] for key in kind.__dataclass_fields__ & fields.keys()}
    )


def cell_name(cell: Cell) -> str:
    """As sentences name it, counted from 1."""
    return f"r{cell[0] + 1}c{cell[1] + 1}"


def tuples(lists: Sequence[Sequence[int]]) -> list[Any]:
    """Cells and the like, which JSON has as lists."""
    return [tuple(item) for item in lists]


class Svg(str):
    """The text of an SVG file, which a notebook draws."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"<Svg of {len(self)} characters>"

    def _repr_svg_(self) -> str:
        return str(self)
