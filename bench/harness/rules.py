"""The rules of the puzzle, written apart from the engine so that they can check it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import permutations
from math import prod
from operator import or_
from typing import Any

Cell = tuple[int, int]
Grid = tuple[int, ...]
"""A grid's digits in reading order."""

TOO_LARGE = 2**64
"""Stands for any power beyond the largest target."""


@dataclass(frozen=True)
class Cage:
    op: str
    target: int
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Puzzle:
    digits: tuple[int, ...]
    cages: tuple[Cage, ...]

    @property
    def size(self) -> int:
        return len(self.digits)

    @staticmethod
    def from_json(record: dict[str, Any]) -> "Puzzle":
        cages = (
            Cage(cage["op"], cage["target"], tuple((r, c) for r, c in cage["cells"]))
            for cage in record["cages"]
        )
        digits = record.get("digits", range(1, record["size"] + 1))
        return Puzzle(tuple(digits), tuple(cages))

    def is_solved_by(self, grid: Grid) -> bool:
        n = self.size
        rows = [grid[r * n : (r + 1) * n] for r in range(n)]
        columns = [grid[c::n] for c in range(n)]
        return all(
            sorted(line) == sorted(self.digits) for line in rows + columns
        ) and all(
            holds(cage.op, cage.target, [grid[r * n + c] for r, c in cage.cells])
            for cage in self.cages
        )


def flatten(rows: Sequence[Sequence[int]]) -> Grid:
    return tuple(digit for row in rows for digit in row)


def holds(op: str, target: int, digits: Sequence[int]) -> bool:
    """Whether a cage with these digits meets its clue."""
    if len(digits) == 1:
        return digits[0] == target
    match op:
        case "+":
            return sum(digits) == target
        case "*":
            return prod(digits) == target
        case "-":
            return any(2 * digit - sum(digits) == target for digit in digits)
        case "/":
            rests = (prod([*digits[:i], *digits[i + 1 :]]) for i in range(len(digits)))
            return any(
                rest != 0 and digit == target * rest
                for digit, rest in zip(digits, rests, strict=True)
            )
        case "mod":
            return any(b > 0 and a % b == target for a, b in permutations(digits))
        case "^":
            return any(_tower(order) == target for order in permutations(digits))
        case "|":
            return reduce(or_, digits) == target
        case "?":
            ops = "+*-/" if len(digits) == 2 else "+*"
            return any(holds(shown, target, digits) for shown in ops)
    raise ValueError(f"unknown operator {op!r}")


def _tower(order: Sequence[int]) -> int | None:
    """The power tower from the right, or None if an exponent is negative."""
    value = order[-1]
    for base in reversed(order[:-1]):
        if value < 0:
            return None
        # Only the sign and parity of a value past every target can still matter.
        value = base ** min(value, 64 + value % 2)
        if abs(value) > TOO_LARGE:
            value = (TOO_LARGE + value % 2) * (1 if value > 0 else -1)
    return value
