"""Makes puzzles of a given kind around a random solution."""

import math
import random
from dataclasses import dataclass
from typing import Any

Json = dict[str, Any]
Cell = tuple[int, int]


@dataclass(frozen=True)
class Kind:
    size: int
    cages: tuple[int, int]
    """The fewest and the most cells that a cage is grown to. A cage that is shut in has fewer."""
    operators: str
    """`?` hides each operator."""
    first_digit: int = 1
    is_mistyped: bool = False
    """One target is raised by 1, which nearly always leaves no solution."""

    def __str__(self) -> str:
        words = [
            f"{self.size}×{self.size}",
            "{}–{} cells".format(*self.cages),
            self.operators,
        ]
        words += [f"from {self.first_digit}"] * (self.first_digit != 1)
        return " ".join(words + ["mistyped"] * self.is_mistyped)


def latin_square(size: int, dice: random.Random) -> list[list[int]]:
    """Each row is a random matching of the columns with the digits that they still lack."""
    lacking = [list(range(size)) for _ in range(size)]

    def place(column: int, columns: dict[int, int], tried: set[int]) -> bool:
        for digit in dice.sample(lacking[column], len(lacking[column])):
            if digit not in tried:
                tried.add(digit)
                if digit not in columns or place(columns[digit], columns, tried):
                    columns[digit] = column
                    return True
        return False

    rows = []
    for _ in range(size):
        columns: dict[int, int] = {}
        for column in dice.sample(range(size), size):
            place(column, columns, set())
        rows.append(sorted(columns, key=columns.__getitem__))
        for digit, column in columns.items():
            lacking[column].remove(digit)
    return rows


def grow_cages(kind: Kind, dice: random.Random) -> list[list[Cell]]:
    free = {(row, column) for row in range(kind.size) for column in range(kind.size)}
    cages = []
    while free:
        cage: list[Cell] = []
        reach = {min(free)}
        for _ in range(dice.randint(*kind.cages)):
            if reach:
                cage.append(dice.choice(sorted(reach)))
                free.remove(cage[-1])
                row, column = cage[-1]
                beside = {
                    (row + 1, column),
                    (row - 1, column),
                    (row, column + 1),
                    (row, column - 1),
                }
                reach = (reach | beside) & free
        cages.append(sorted(cage))
    return cages


def true_clue(digits: list[int], operators: str, dice: random.Random) -> Json:
    if len(digits) == 1:
        return {"op": "=", "target": digits[0]}
    targets = {"+": sum(digits), "*": math.prod(digits)}
    if len(digits) == 2:
        low, high = sorted(digits)
        targets["-"] = high - low
        if low > 0 and high % low == 0:
            targets["/"] = high // low
    op = dice.choice(
        [op for op in targets if op in operators or operators == "?"] or ["+"]
    )
    return {"op": "?" if operators == "?" else op, "target": targets[op]}


def plant(kind: Kind, seed: int) -> Json:
    dice = random.Random(f"{kind} {seed}")
    rows = latin_square(kind.size, dice)
    cages: list[Json] = [
        true_clue(
            [rows[r][c] + kind.first_digit for r, c in cells], kind.operators, dice
        )
        | {"cells": cells}
        for cells in grow_cages(kind, dice)
    ]
    if kind.is_mistyped:
        dice.choice([cage for cage in cages if cage["op"] != "="])["target"] += 1
    digits = list(range(kind.first_digit, kind.first_digit + kind.size))
    return {"size": kind.size, "digits": digits, "cages": cages}
