"""Times hints from the grids that players bring, and checks each one."""

import random
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from .sets import Entry
from .teaching import Record, ask, step_faults

Placed = list[list[int]]
"""Digits, each as row, column and digit."""


@dataclass
class HintTimes:
    micros: dict[str, list[float]] = field(default_factory=dict)
    """By the kind of grid."""
    faults: list[str] = field(default_factory=list)


def time_hints(binary: Path, entries: list[Entry]) -> HintTimes:
    """Each hint is a fresh process, so none gains from the one before."""
    times = HintTimes()
    walk_throughs = ask(binary, ["explain"], entries)
    with TemporaryDirectory() as folder:
        path = Path(folder, "grid.txt")
        for index, entry in enumerate(entries):
            if not walk_throughs[index].get("solved"):
                times.faults.append(f"puzzle {index + 1}: not explained to the end")
                continue
            for kind, placed in _grids(walk_throughs[index]["steps"], seed=index):
                path.write_text(_grid_text(placed, entry.puzzle.size))
                (hint,) = ask(binary, ["hint", "--grid", str(path)], [entry])
                if faults := list(_faults(hint, placed, entry)):
                    times.faults.append(f"puzzle {index + 1}, {kind}: {faults[0]}")
                else:
                    times.micros.setdefault(kind, []).append(hint["nanos"] / 1000)
    return times


def _grids(steps: list[Record], seed: int) -> Iterator[tuple[str, Placed]]:
    placed: Placed = []
    steps_after: dict[int, int] = {}
    for step in steps:
        steps_after[len(placed)] = steps_after.get(len(placed), 0) + 1
        placed += step["placed"]
    stuck = max(steps_after, key=lambda count: steps_after[count])
    yield "empty", []
    yield "where the next digit takes most steps", placed[:stuck]
    yield "half way through", placed[: len(placed) // 2]
    yield "a random quarter", random.Random(seed).sample(placed, len(placed) // 4)


def _grid_text(placed: Placed, size: int) -> str:
    rows = [["."] * size for _ in range(size)]
    for row, column, digit in placed:
        rows[row][column] = str(digit)
    return "".join(" ".join(row) + "\n" for row in rows)


def _faults(hint: Record, placed: Placed, entry: Entry) -> Iterator[str]:
    steps = hint.get("steps", [])
    yield from step_faults(steps, entry)
    if not any(digit not in placed for step in steps for digit in step["placed"]):
        yield "the hint leads to no new digit"
