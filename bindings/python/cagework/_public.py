"""Every name that the package offers."""

from . import _native
from ._checking import Check, Combinations, Violation, candidates, check, combinations
from ._comparing import Comparison, Experiment, Run, compare, prune
from ._diagnosis import Diagnosis, Mend, diagnose
from ._errors import (
    Error,
    InternalError,
    LimitError,
    PuzzleError,
    ReadError,
    ReadWarning,
    RequestError,
)
from ._explaining import Explanation, Grade, Hint, explain, grade, hint
from ._files import parse, parse_all, read, to_text, write
from ._generating import NewPuzzle, generate
from ._pickling import _restore as _restore
from ._pickling import by_public_name
from ._printing import draw, render
from ._puzzle import Cage, Puzzle
from ._scanning import Doubt, Reading, Unclear, scan
from ._service import about
from ._solving import Outcome, count, solutions, solve, solve_all
from ._steps import Step
from ._tracing import Event, Trace, trace
from ._types import Svg

__all__ = [
    "Cage",
    "Check",
    "Combinations",
    "Comparison",
    "Diagnosis",
    "Doubt",
    "Error",
    "Event",
    "Experiment",
    "Explanation",
    "Grade",
    "Hint",
    "InternalError",
    "LimitError",
    "Mend",
    "NewPuzzle",
    "Outcome",
    "Puzzle",
    "PuzzleError",
    "ReadError",
    "ReadWarning",
    "Reading",
    "RequestError",
    "Run",
    "Step",
    "Svg",
    "Trace",
    "Unclear",
    "Violation",
    "about",
    "candidates",
    "check",
    "combinations",
    "compare",
    "count",
    "diagnose",
    "draw",
    "explain",
    "generate",
    "grade",
    "hint",
    "parse",
    "parse_all",
    "prune",
    "read",
    "render",
    "scan",
    "solutions",
    "solve",
    "solve_all",
    "to_text",
    "trace",
    "write",
]
__version__: str = _native.VERSION

# A class keeps its own module, which is where `inspect` looks for its source.
for _name in __all__:
    if isinstance(_item := globals()[_name], type):
        by_public_name(_item)
    else:
        _item.__module__ = "cagework"
del _name, _item
