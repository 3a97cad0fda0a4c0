"""The options of the textbook algorithms."""

import sys
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypedDict

from ._types import Json

if TYPE_CHECKING:
    from typing_extensions import Unpack as Unpack
elif sys.version_info >= (3, 11):
    from typing import Unpack as Unpack
else:

    class Unpack:
        """Python 3.10 has no type for such keywords, so at run time they may be anything."""

        def __class_getitem__(cls, _options: type) -> object:
            return Any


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
