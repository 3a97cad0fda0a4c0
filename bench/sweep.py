"""Looks for kinds of puzzle on which the engine is behind CP-SAT.

It plants puzzles over sizes, cage sizes, operators and digit sets, and mistyped ones too.
"""

import argparse
import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from harness.measure import Plan, Result, disagreements, measure
from harness.planting import Kind, plant
from harness.programs import peer_python, release_binary
from harness.script import conclude, own_solvers
from harness.sets import load_set
from harness.table import duration, figure, hardware, table

SHAPES = [
    (6, (2, 4)),
    (6, (5, 9)),
    (9, (2, 4)),
    (9, (5, 9)),
    (12, (2, 4)),
    (12, (4, 6)),
]
KINDS = [
    *(Kind(*shape, ops) for shape in SHAPES for ops in ("+-*/", "+", "*", "?")),
    *(Kind(*shape, "+-*/", first) for shape in SHAPES[2:5] for first in (0, -4)),
    *(Kind(*shape, "+-*/", is_mistyped=True) for shape in SHAPES),
    *(Kind(size, (2, 2), "-") for size in (9, 12)),
    Kind(9, (12, 20), "+"),
    Kind(9, (12, 20), "*"),
    Kind(15, (2, 4), "+-*/"),
]
HEADINGS = ["Kind", "Decided", "by CP-SAT", "Time", "CP-SAT", "Ratio", "Behind on"]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--binary", type=Path, metavar="FILE", help="time this build of cagework")
    add("--count", type=int, default=5, metavar="N", help="puzzles of each kind")
    add("--limit", type=float, default=1, metavar="SECONDS", help="for one puzzle")
    add("--seed", type=int, default=0, metavar="N", help="the first puzzle's number")
    add("--only", default="", metavar="TEXT", help="the kinds with this in their names")
    return parser.parse_args()


def row(kind: Kind, results: list[Result], count: int, limit: float) -> list[str]:
    """An undecided puzzle counts as the limit."""
    ours, theirs = (
        [result.micros().get(index, limit * 1e6) for index in range(count)]
        for result in results
    )
    behind = sum(own > other for own, other in zip(ours, theirs, strict=True))
    decided = [str(len(result.answers)) for result in results]
    if results[1].declined:
        return [str(kind), decided[0], "declined", duration(sum(ours)), "", "", ""]
    times = [duration(sum(ours)), duration(sum(theirs))]
    ratio = f"{figure(sum(theirs) / sum(ours))}×"
    return [str(kind), *decided, *times, ratio, str(behind or "")]


def run(args: argparse.Namespace) -> list[str]:
    binary = args.binary.resolve() if args.binary else release_binary()
    solvers = own_solvers(binary, peer_python(), 1, args.limit)
    plan = Plan(args.limit, budget=10 + 3 * args.count * args.limit)
    rows, faults = [HEADINGS], []
    with TemporaryDirectory() as folder:
        for kind in (kind for kind in KINDS if args.only in str(kind)):
            path = Path(folder, "kind.jsonl")
            seeds = range(args.seed, args.seed + args.count)
            path.write_text("".join(json.dumps(plant(kind, n)) + "\n" for n in seeds))
            results = measure(solvers, load_set(path), plan)
            rows.append(row(kind, results, args.count, args.limit))
            found = [fault for result in results for fault in result.faults]
            faults += [f"{kind}, {fault}" for fault in found + disagreements(results)]
    print(hardware(), table(rows), sep="\n")
    return faults


if __name__ == "__main__":
    sys.exit(conclude(lambda: run(arguments())))
