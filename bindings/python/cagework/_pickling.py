"""Pickles that name a class as the package offers it, since its own module may move."""

import copyreg
import importlib
from typing import Any


def by_public_name(kind: type) -> None:
    """Makes the pickles of a public class's instances go through `_restore`."""

    def reduce(instance: object) -> tuple[Any, ...]:
        # The first is the class, or `copyreg.__newobj__` with the class as an argument.
        usual: Any = instance.__reduce_ex__(2)
        make, arguments, *state = usual
        calls_class = make is kind
        arguments = arguments if calls_class else arguments[1:]
        return _restore, (kind.__name__, calls_class, *arguments), *state

    copyreg.pickle(kind, reduce)


def _restore(name: str, calls_class: bool, *arguments: object) -> object:
    """Stored pickles call this as `cagework._restore`, so it must stay as it is."""
    kind = getattr(importlib.import_module("cagework"), name)
    return kind(*arguments) if calls_class else kind.__new__(kind, *arguments)


_restore.__module__ = "cagework"
