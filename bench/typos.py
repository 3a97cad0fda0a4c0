"""Plants one slip in each of many puzzles, and counts how often the true mend is ranked first."""

import argparse
import json
import random
import subprocess
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from harness.programs import release_binary
from harness.script import add_set_options
from harness.sets import find_sets, load_set
from harness.table import table

Json = dict[str, Any]
Planted = tuple[Json, Json]
"""A mistyped puzzle, and the mend that undoes the slip."""

FIGURES = "0123456789"
# As confused in handwriting and by text recognition. The ranking has a list of its own.
ALIKE_FIGURES = ["06", "08", "17", "27", "35", "38", "49", "56", "68", "89"]
ALIKE_OPERATORS = {"+": "*/", "*": "+", "-": "/", "/": "+-"}
CANDIDATES_PER_CASE = 3
"""Some slips leave a puzzle solvable, so more are planted than are needed."""


def _cuts(text: str) -> list[tuple[str, str, str]]:
    return [(text[:at], figure, text[at + 1 :]) for at, figure in enumerate(text)]


def _alike(one: str, other: str) -> bool:
    return "".join(sorted(one + other)) in ALIKE_FIGURES


TARGET_SLIPS: dict[str, Callable[[str], list[str]]] = {
    "Lost doubled figure": lambda t: [a + z for a, f, z in _cuts(t) if z.startswith(f)],
    "Doubled figure": lambda t: [a + f + f + z for a, f, z in _cuts(t)],
    "Dropped figure": lambda t: [a + z for a, f, z in _cuts(t) if f + f not in t],
    "Swapped figures": lambda t: [a + z[0] + f + z[1:] for a, f, z in _cuts(t) if z],
    "Look-alike figure": lambda t: [
        a + new + z for a, f, z in _cuts(t) for new in FIGURES if _alike(f, new)
    ],
    "Off by one": lambda t: [str(int(t) - 1), str(int(t) + 1)],
    "Any wrong figure": lambda t: [
        a + new + z for a, _, z in _cuts(t) for new in FIGURES
    ],
    "Extra figure": lambda t: [
        a + f + new + z for a, f, z in _cuts(t) for new in FIGURES
    ],
}
OPERATOR_SLIPS: dict[str, Callable[[str], str]] = {
    "Look-alike operator": lambda op: ALIKE_OPERATORS[op],
    "Any wrong operator": lambda op: "+-*/".replace(op, ""),
}
WRONG_WALL = "Wrong wall"


def _with_cages(puzzle: Json, changed: dict[int, Json]) -> Json:
    cages = [
        cage | changed.get(index, {}) for index, cage in enumerate(puzzle["cages"])
    ]
    return puzzle | {"cages": cages}


def clue_slips(puzzle: Json, kind: str) -> Iterator[Planted]:
    for index, cage in enumerate(puzzle["cages"]):
        op, target, cells = cage["op"], cage["target"], cage["cells"]
        mend = {
            "cell": min(cells),
            "op": op if len(cells) > 1 else "=",
            "target": target,
        }
        changes: list[Json] = []
        if kind in TARGET_SLIPS:
            typed = TARGET_SLIPS[kind](str(target))
            changes = [
                {"target": int(t)} for t in typed if t[:1] > "0" and int(t) != target
            ]
        elif len(cells) > 1 and op in ALIKE_OPERATORS:
            changes = [{"op": other} for other in OPERATOR_SLIPS[kind](op)]
        for change in changes:
            yield _with_cages(puzzle, {index: change}), mend


def _touches(cell: list[int], cells: list[list[int]]) -> bool:
    return any(abs(cell[0] - row) + abs(cell[1] - column) == 1 for row, column in cells)


def _is_connected(cells: list[list[int]]) -> bool:
    reached = cells[:1]
    while more := [
        cell for cell in cells if cell not in reached and _touches(cell, reached)
    ]:
        reached += more
    return len(reached) == len(cells)


def wall_slips(puzzle: Json) -> Iterator[Planted]:
    for home, cage in enumerate(puzzle["cages"]):
        for cell in cage["cells"]:
            rest = [other for other in cage["cells"] if other != cell]
            if not rest or not _is_connected(rest):
                continue
            for index, other in enumerate(puzzle["cages"]):
                if index != home and _touches(cell, other["cells"]):
                    op = other["op"] if len(other["cells"]) > 1 else "?"
                    grown = {"op": op, "cells": [*other["cells"], cell]}
                    typed = _with_cages(puzzle, {home: {"cells": rest}, index: grown})
                    yield typed, {"cell": cell, "to": min(rest)}


def plant(puzzles: list[Json], kind: str, count: int) -> list[Planted]:
    dice, planted = random.Random(kind), []
    for puzzle in dice.sample(puzzles, len(puzzles)):
        slips = list(
            wall_slips(puzzle) if kind == WRONG_WALL else clue_slips(puzzle, kind)
        )
        if slips:
            planted.append(dice.choice(slips))
        if len(planted) == count:
            break
    return planted


def solve(binary: Path, planted: list[Planted], *flags: str) -> list[Json]:
    lines = "".join(json.dumps(typed) + "\n" for typed, _ in planted)
    command = [
        str(binary),
        "solve",
        "--json",
        "--threads",
        "1",
        "--timeout",
        "10",
        *flags,
    ]
    done = subprocess.run(
        command, input=lines, capture_output=True, text=True, check=False
    )
    return [json.loads(line) for line in done.stdout.splitlines()]


def count_first(binary: Path, planted: list[Planted]) -> int:
    count = 0
    for (_, mend), answer in zip(
        planted, solve(binary, planted, "--diagnose"), strict=True
    ):
        # Version 0.1.0 has no `mends`, and shows its fixes before its moves.
        ranked = answer.get("mends", answer.get("fixes", []) + answer.get("moves", []))
        count += bool(ranked) and mend.items() <= ranked[0].items()
    return count


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add_set_options(parser)
    add = parser.add_argument
    add(
        "--only",
        default="keen-6,keen-9,published-7,janko",
        metavar="A,B",
        help="the sets to use",
    )
    add("--cases", type=int, default=100, metavar="N", help="for each kind of slip")
    add(
        "--against",
        type=Path,
        metavar="FILE",
        help="another build of cagework to compare",
    )
    options = parser.parse_args()
    binaries = [options.binary or release_binary(), *filter(None, [options.against])]
    sets = map(load_set, find_sets(options.sets, options.only.split(",")))
    puzzles = [
        json.loads(entry.question) for one in sets for entry in one if entry.count == 1
    ]
    rows, totals = [["Slip", "Cases", *(binary.name for binary in binaries)]], []
    for kind in [*TARGET_SLIPS, *OPERATOR_SLIPS, WRONG_WALL]:
        planted = plant(puzzles, kind, options.cases * CANDIDATES_PER_CASE)
        answers = zip(planted, solve(binaries[0], planted), strict=True)
        cases = [one for one, answer in answers if answer["status"] == "none"][
            : options.cases
        ]
        totals.append(
            [len(cases), *(count_first(binary, cases) for binary in binaries)]
        )
        rows.append([kind, *map(str, totals[-1])])
    print(
        table(
            [
                *rows,
                ["All", *(str(sum(column)) for column in zip(*totals, strict=True))],
            ]
        )
    )
    return 0


if __name__ == "__main__":
    sys.exit(main())
