"""The options of the textbook algorithms."""

from collections.abc import Iterable, Mapping
from typing import TypedDict

from ._types import Json


class AlgorithmOptions(TypedDict, total=False):
    """Keyword arguments for the classic algorithms. `about` lists their values."""

    variables: str | None
    values: str | None
    model: str | None
    patterns: str | Iterable[str] | None
    cages: str | None
    seed: int | None
    iterations: int | None


def checked(options: Mapping[str, object], kind: type) -> Json:
    """Refuses a misspelt keyword, which the service would ignore."""
    if unknown := options.keys() - kind.__annotations__.keys():
        known = ", ".join(kind.__annotations__)
        raise TypeError(f"unexpected keyword {min(unknown)!r}; the options are {known}")
    return dict(options)
