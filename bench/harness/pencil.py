"""Follows a walk-through with pencil marks of its own, to find steps that are wasted."""

import re
from collections.abc import Iterator
from itertools import product

from .rules import Cage, Puzzle, holds
from .teaching import Record

Candidate = tuple[int, int]
"""A cell's index in reading order, and a digit."""

BY_ONE_CAGE = ("combinations", "many-combinations")
COMBINATION = re.compile(r"\b\d+(?:[+×−÷]\d+)+\b")
LEFT = re.compile(r"That leaves ([^a-z]*(?: or [^a-z]*)?)(?:, so| for the)")


def changes(step: Record, kind: str, size: int) -> set[Candidate]:
    return {(row * size + column, digit) for row, column, digit in step[kind]}


class Pencil:
    """The candidates before each step of one walk-through."""

    def __init__(self, puzzle: Puzzle, steps: list[Record]) -> None:
        self.puzzle, self.steps, self.size = puzzle, steps, puzzle.size
        self.before = [set(product(range(self.size**2), puzzle.digits))]
        for step in steps:
            self.before.append(self.before[-1] - changes(step, "removed", self.size))
        self.cage_at = {
            cell: cage for cage in puzzle.cages for cell in self._cells(cage)
        }

    def _cells(self, cage: Cage) -> list[int]:
        return [row * self.size + column for row, column in cage.cells]

    def unused(self) -> list[int]:
        """The steps that place nothing, and without which all later ones stand."""
        idle = [at for at, step in enumerate(self.steps) if not step["placed"]]
        return [at for at in idle if not self._is_used(at)]

    def _is_used(self, index: int) -> bool:
        extra = changes(self.steps[index], "removed", self.size)
        for at in range(index + 1, len(self.steps)):
            if self._needs_gone(at, extra):
                return True
            for cell, digit in changes(self.steps[at], "placed", self.size):
                extra = {
                    (other, mark)
                    for other, mark in extra
                    if other != cell and not (mark == digit and self._sees(cell, other))
                }
        return False

    def _needs_gone(self, at: int, extra: set[Candidate]) -> bool:
        """Easy steps are made again. Any other needs all that it looks at."""
        step, size = self.steps[at], self.size
        technique, placed = step["technique"], changes(step, "placed", size)
        cells = {row * size + column for row, column in step["cells"]}
        in_lines = {
            (cell, digit)
            for cell, digit in extra
            if cell // size in step["rows"] or cell % size in step["columns"]
        }
        in_cells = any(cell in cells for cell, _ in extra)
        if technique in ("given", "last-cell"):
            return False
        if technique == "hidden-single":
            return any(
                digit == mark and cell != other
                for cell, digit in placed
                for other, mark in in_lines
            )
        if technique == "single-square":
            return in_cells
        if technique in BY_ONE_CAGE:
            return in_cells and self._revives(at, extra)
        if technique == "pointing":
            settles = any(cell == other for cell, _ in placed for other, _ in extra)
            return settles or (in_cells and self._stops_pointing(at, extra))
        crossed = {cell for cell, _ in extra if self._crosses(self.cage_at[cell], step)}
        changed = {cell for cell, _ in placed} & {cell for cell, _ in extra}
        return in_cells or bool(crossed or changed)

    def _crosses(self, cage: Cage, step: Record) -> bool:
        return any(
            row in step["rows"] or column in step["columns"]
            for row, column in cage.cells
        )

    def _revives(self, at: int, extra: set[Candidate]) -> bool:
        step = self.steps[at]
        lost = changes(step, "removed", self.size)
        settled = changes(step, "placed", self.size)
        lost |= {it for it in extra - settled if it[0] in dict(settled)}
        return any(filling & lost for filling in self._new_fillings(at, extra))

    def _stops_pointing(self, at: int, extra: set[Candidate]) -> bool:
        step, size = self.steps[at], self.size
        return any(
            not set(step["digits"])
            <= {
                digit
                for cell, digit in filling
                if cell // size in step["rows"] or cell % size in step["columns"]
            }
            for filling in self._new_fillings(at, extra)
        )

    def _new_fillings(self, at: int, extra: set[Candidate]) -> Iterator[set[Candidate]]:
        """The ways to fill the step's cage that use an extra candidate."""
        row, column = self.steps[at]["cages"][0]
        cage, left = self.cage_at[row * self.size + column], self.before[at] | extra
        choices = [
            [(cell, digit) for digit in self.puzzle.digits if (cell, digit) in left]
            for cell in self._cells(cage)
        ]
        for filling in product(*choices):
            if (
                not extra.isdisjoint(filling)
                and holds(cage.op, cage.target, [digit for _, digit in filling])
                and not any(
                    a < b and x == y and self._sees(a, b)
                    for (a, x), (b, y) in product(filling, repeat=2)
                )
            ):
                yield set(filling)

    def _sees(self, a: int, b: int) -> bool:
        return a // self.size == b // self.size or a % self.size == b % self.size


def lists_a_ruled_out_combination(steps: list[Record]) -> bool:
    """Whether a step lists a combination that an earlier one did not leave for its cage."""
    left: dict[tuple[int, ...], set[str]] = {}
    for step in steps:
        if not step["cages"]:
            continue
        cage, text = tuple(step["cages"][0]), step["text"]
        if step["technique"] in (*BY_ONE_CAGE, "pointing"):
            listed = set(COMBINATION.findall(text))
        else:
            listed = set(COMBINATION.findall("".join(LEFT.findall(text))))
        if not listed <= left.get(cage, listed):
            return True
        if listed:
            left[cage] = listed
    return False


def gives_a_reason_twice(steps: list[Record]) -> bool:
    """Whether two steps open with the same argument about the same cage."""
    reasons = [
        (step["technique"], re.sub(r" \(see [^)]*\)", "", step["text"]).split(". ")[0])
        for step in steps
        if step["technique"] in ("claiming", "blocked-filling")
    ]
    return len(set(reasons)) < len(reasons)
