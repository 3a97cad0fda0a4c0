"""How good cagework's walk-throughs and grades are, on sets with known answers."""

import json
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import inf
from pathlib import Path
from statistics import StatisticsError, correlation
from typing import Any

from .errors import BenchError
from .process import run_lines
from .sets import Entry

Record = dict[str, Any]

PUBLISHED_LEVELS = ("easiest", "easy", "medium", "hard")
SILENCE_SECONDS = 60


@dataclass(frozen=True)
class Coverage:
    puzzles: int
    finished: int
    """How many were explained to the end."""
    without_trial: int
    faults: list[str]


def ask(binary: Path, arguments: Sequence[str], entries: list[Entry]) -> list[Record]:
    """A command's line of JSON for each puzzle."""
    output = run_lines(
        [str(binary), *arguments, "--json"],
        [entry.question for entry in entries],
        silence=SILENCE_SECONDS,
        total=inf,
    )
    if len(output.lines) != len(entries):
        answered = f"{len(output.lines)} of {len(entries)} puzzles"
        raise BenchError(f"{arguments[0]} answered {answered}")
    return [json.loads(line) for line in output.lines]


def step_faults(steps: list[Record], entry: Entry) -> Iterator[str]:
    """Wrong digits placed, and true digits removed."""
    if entry.solution is None:
        raise BenchError("steps can only be checked on a set that has its solutions")
    for number, step in enumerate(steps, start=1):
        for change, should_be_true in (("placed", True), ("removed", False)):
            for row, column, digit in step[change]:
                is_true = entry.solution[row * entry.puzzle.size + column] == digit
                if is_true != should_be_true:
                    cell = f"r{row + 1}c{column + 1}"
                    yield f"step {number} wrongly {change} {digit} at {cell}"


def walk_through_faults(answer: Record, entry: Entry) -> Iterator[str]:
    steps = answer.get("steps", [])
    yield from step_faults(steps, entry)
    placed = Counter((r, c) for step in steps for r, c, _ in step["placed"])
    if any(times > 1 for times in placed.values()):
        yield "a cell is placed twice"
    if answer.get("solved") and len(placed) != entry.puzzle.size**2:
        yield "it is called solved, but a cell is never placed"


def coverage(binary: Path, entries: list[Entry]) -> Coverage:
    answers = ask(binary, ["explain"], entries)
    finished = [answer["steps"] for answer in answers if answer.get("solved")]
    faults = [
        f"puzzle {index + 1}: {fault}"
        for index, entry in enumerate(entries)
        for fault in walk_through_faults(answers[index], entry)
    ]
    without_trial = sum(not any(s["trial"] for s in steps) for steps in finished)
    return Coverage(len(entries), len(finished), without_trial, faults)


def agreement(binary: Path, entries: list[Entry]) -> tuple[float, float]:
    """Spearman's correlation of `score` with the publisher's level.

    The first is over the even lines, counted from 0, on which the score was fitted.
    The second is over the odd lines, which were held out.
    """
    if any(entry.level not in PUBLISHED_LEVELS for entry in entries):
        raise BenchError(f"each puzzle needs a level: {', '.join(PUBLISHED_LEVELS)}")
    levels = [PUBLISHED_LEVELS.index(entry.level) for entry in entries]
    scores: list[Any] = [a.get("score") for a in ask(binary, ["grade"], entries)]
    if None in scores:
        raise BenchError(f"puzzle {scores.index(None) + 1} got no grade")
    return spearman(scores[::2], levels[::2]), spearman(scores[1::2], levels[1::2])


def spearman(these: Sequence[float], those: Sequence[float]) -> float:
    try:
        return correlation(_ranks(these), _ranks(those))
    except StatisticsError as error:
        raise BenchError(f"no correlation: {error}") from error


def _ranks(values: Sequence[float]) -> list[float]:
    """Equal values share the mean of their ranks."""
    ranks, below = {}, 0
    for value, count in sorted(Counter(values).items()):
        ranks[value] = below + (count + 1) / 2
        below += count
    return [ranks[value] for value in values]
