"""Calls to the service, which has every default and check. None leaves a field out."""

import json
from collections.abc import Iterable, Iterator, Mapping

from . import _native
from ._errors import Error, bad
from ._types import Json


def call(name: str, threads: int | None = 1, /, **fields: object) -> Json:
    reply: Json = json.loads(_native.call(name, encode(fields), threads))
    return reply


def call_all(
    name: str, calls: Iterable[Mapping[str, object]], threads: int | None
) -> Iterator[Json]:
    """The replies in order, as far as the first error."""
    for reply in _native.call_all(name, [encode(it) for it in calls], threads):
        if isinstance(reply, Error):
            raise reply
        yield json.loads(reply)


def encode(fields: Mapping[str, object]) -> str:
    items = []
    for key, value in fields.items():
        try:
            if value is not None:
                items.append(f'"{key}":{_encode_value(value)}')
        except (TypeError, ValueError, RecursionError) as error:
            raise bad(key, error) from None
    return "{" + ",".join(items) + "}"


def _encode_value(value: object) -> str:
    if isinstance(value, _native.Core):
        return value.json()
    return json.dumps(value, default=_plain, allow_nan=False)


def _plain(value: object) -> object:
    if isinstance(value, _native.Core):
        return json.loads(value.json())
    if hasattr(value, "tolist"):  # NumPy's arrays and numbers
        return value.tolist()
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return list(value)
    raise TypeError(f"it cannot be of type {type(value).__name__}")


def names(given: str | Iterable[str] | None) -> Iterable[str] | None:
    """A list of names, which may be given as for the command: `"one,two"`."""
    if isinstance(given, str):
        return [name.strip() for name in given.split(",")]
    return given


def about() -> Json:
    """The levels, techniques, formats and algorithms, each with a name and a summary.

    The keys are `version`, `max_size`, `levels`, `techniques`, `formats`, `algorithms`
    and `options`.
    """
    return call("about")
