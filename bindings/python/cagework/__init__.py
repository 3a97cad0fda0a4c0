"""Solve, explain, grade, generate, scan and print KenKen-style puzzles.

>>> import cagework
>>> puzzle = cagework.parse("AAB\\nCDB\\nCEE\\nA:3+ B:3/ C:1- D:3 E:2x")
>>> cagework.solve(puzzle).solution
[[1, 2, 3], [2, 3, 1], [3, 1, 2]]

    Get puzzles:       parse, parse_all, read, scan, generate, Puzzle
    Solve them:        solve, solve_all, count, solutions, diagnose
    Help a player:     hint, explain, grade, check, candidates, combinations
    Study searches:    compare, trace, prune
    Save or show them: to_text, write, render, draw
    List the names of levels, techniques, formats and algorithms: about

A grid is a list of rows, and a cell is `(row, column)`, counted from 0. Sentences count
from 1, so `r1c2` in a hint is the cell `(0, 1)`. An option that is None has the same
default as the command's flag of that name. Long work releases the GIL, takes a `timeout`
in seconds, and stops on Ctrl-C.
"""

# The names load on first use, so that the command can take over Ctrl-C before any slow
# import. `typing` is one of those.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._public import *  # noqa: F403
    from ._public import __all__ as __all__
    from ._public import __version__ as __version__
else:
    _SPECIAL = ("__all__", "__version__", "_restore")

    def _load() -> dict[str, object]:
        import importlib

        public = importlib.import_module("._public", __name__)
        for name in (*public.__all__, *_SPECIAL):
            globals()[name] = getattr(public, name)
        # Python looks names up faster in a module that has no such hook.
        globals().pop("__getattr__", None)
        return globals()

    def __getattr__(name: str) -> object:
        # `from . import _native` asks here before it imports that module.
        is_private = name.startswith("_") and name not in _SPECIAL
        if is_private or name not in _load():
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals()[name]

    def __dir__() -> list[str]:
        return [name for name in _load() if name != "TYPE_CHECKING"]
