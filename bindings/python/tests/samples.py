"""Puzzles and paths that the tests share."""

import os
import random
import subprocess
import sys
from pathlib import Path

import cagework

ROOT = Path(__file__).parents[3]
PUZZLES = ROOT / "puzzles"
COMMAND = (
    [os.environ["CAGEWORK"]]
    if "CAGEWORK" in os.environ
    else [sys.executable, "-m", "cagework"]
)
"""The install check names the wheel's own script."""

THREE_TEXT = "AAB\nCDB\nCEE\nA:3+ B:3/ C:1- D:3 E:2x"
THREE = cagework.parse(THREE_TEXT)
THREE_SOLVED = [[1, 2, 3], [2, 3, 1], [3, 1, 2]]
[FOUR] = cagework.read(PUZZLES / "four.txt")
[SIX] = cagework.read(PUZZLES / "six.txt")
[TYPO] = cagework.read(PUZZLES / "typo.txt")


def latin_squares(size: int) -> cagework.Puzzle:
    """Each row is a cage, so every Latin square is a solution."""
    total = size * (size + 1) // 2
    rows = ([(row, column) for column in range(size)] for row in range(size))
    return cagework.Puzzle(size, (("+", total, cells) for cells in rows))


def hopeless() -> cagework.Puzzle:
    """A 32×32 of sums over scattered cells, which no search will finish."""
    dice, size = random.Random(1), 32
    rows, columns, digits = (dice.sample(range(size), size) for _ in range(3))
    cells = dice.sample([(r, c) for r in range(size) for c in range(size)], size**2)
    cages = [cells[at : at + 2] for at in range(0, len(cells), 2)]
    sums = (
        sum(digits[(rows[r] + columns[c]) % size] + 1 for r, c in cage)
        for cage in cages
    )
    return cagework.Puzzle(size, zip(["+"] * len(cages), sums, cages, strict=True))


def run(*arguments: str | Path, stdin: str = "") -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        [*COMMAND, *arguments], input=stdin, capture_output=True, encoding="utf-8"
    )
