"""Why a puzzle has no solution, or several."""

from dataclasses import dataclass

from ._puzzle import Puzzle, core_of
from ._service import call
from ._types import Cell, Json, Result, from_reply, tuples


@dataclass(repr=False)
class Mend(Result):
    """One change that leaves exactly one solution. Its `kind` says which fields are set.

    - `clue`: the cage whose first cell is `cell` takes `op` and `target`.
    - `move`: `cell` moves to the cage whose first cell is `to`.
    - `digits`: the puzzle uses these `digits`.
    """

    kind: str
    cell: Cell | None = None
    op: str | None = None
    target: int | None = None
    to: Cell | None = None
    digits: tuple[int, ...] | None = None


@dataclass(repr=False)
class Diagnosis(Result):
    """What is wrong with a puzzle. The lists are empty if nothing is."""

    status: str
    """`unique`, `none`, `multiple` or `unknown`."""
    conflict: list[Cell]
    """Cages that cannot all be filled together, each named by its first cell."""
    mends: list[Mend]
    """Likeliest first."""
    ambiguous: list[Cell]
    """The cells that differ between solutions."""
    complete: bool
    """False if time ran out, so the lists may be missing something."""
    readings: tuple[str, ...] = ()
    """Other meanings of the clues that leave exactly one solution.

    `read` and `parse` give `sums` with `hidden_as="sum"`, `products` with
    `hidden_as="product"` and `hidden-any-size` with `hidden_any_size=True`.
    Nothing gives `killer-sudoku`, since there is no rule for its boxes.
    """


def diagnose(puzzle: Puzzle, *, timeout: float | None = None) -> Diagnosis:
    """Finds why a puzzle has no solution, or the cells in which its solutions differ."""
    reply = call("solve", puzzle=core_of(puzzle), diagnose=True, timeout=timeout)
    status = reply["status"]
    return diagnosis_in(reply) or Diagnosis(status, [], [], [], status != "unknown")


def diagnosis_in(reply: Json) -> Diagnosis | None:
    if "diagnosis_complete" not in reply:
        return None
    return Diagnosis(
        reply["status"],
        tuples(reply.get("conflict", [])),
        [_mend(mend) for mend in reply.get("mends", [])],
        tuples(reply.get("ambiguous", [])),
        reply["diagnosis_complete"],
        tuple(reply.get("readings", ())),
    )


def _mend(mend: Json) -> Mend:
    lists = {key: tuple(it) for key, it in mend.items() if isinstance(it, list)}
    return from_reply(Mend, mend, **lists)
