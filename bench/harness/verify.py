"""Checks an answer against the rules and against what its set knows."""

from .protocol import Answer
from .sets import Entry


def fault_in(answer: Answer, entry: Entry) -> str | None:
    """What is wrong with a decided answer, if anything."""
    if entry.count is not None:
        expected = {0: "none", 1: "unique"}.get(entry.count, "multiple")
        if answer.verdict != expected:
            return f"{answer.verdict}, but the set says {expected}"
    if not all(entry.puzzle.is_solved_by(grid) for grid in answer.grids):
        return "its grid breaks the rules"
    if len(set(answer.grids)) < len(answer.grids):
        return "the same solution twice"
    known = {*answer.grids, *([entry.solution] if entry.solution else [])}
    if len(known) > {"none": 0, "unique": 1}.get(answer.verdict, len(known)):
        return f"{answer.verdict}, but there is another solution"
    return None
