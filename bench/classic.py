"""Holds the classic algorithms to their time targets, and checks every answer.

Example: python3 bench/classic.py --only anneal
"""

import argparse
import json
import sys
from dataclasses import dataclass
from math import inf
from pathlib import Path
from statistics import median

from harness.errors import BenchError
from harness.process import run_lines
from harness.programs import release_binary
from harness.rules import flatten
from harness.script import add_set_options
from harness.sets import Entry, find_sets, load_set
from harness.table import duration, hardware, table


@dataclass(frozen=True)
class Target:
    algorithm: str
    set_name: str
    seconds: float
    """For one puzzle."""
    percent: int
    """Of the set, which must be solved in time."""


TARGETS = (
    Target("gac", "keen-9", seconds=2, percent=100),
    Target("adaptive", "keen-9", seconds=2, percent=100),
    Target("anneal", "keen-6", seconds=1, percent=95),
)
HEADINGS = ["algorithm", "set", "limit", "solved", "median", "slowest", "target"]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add_set_options(parser)
    parser.add_argument(
        "--only", choices=[t.algorithm for t in TARGETS], help="run one algorithm"
    )
    return parser.parse_args()


def solved_micros(binary: Path, target: Target, entries: list[Entry]) -> list[float]:
    """The time of each puzzle solved within the limit. A wrong answer is an error."""
    command = [str(binary), "solve", "--json", "--threads", "1"]
    command += ["--algorithm", target.algorithm, "--timeout", str(target.seconds)]
    questions = [entry.question for entry in entries]
    allowed = 2 * target.seconds * len(entries)
    lines = run_lines(command, questions, silence=inf, total=allowed).lines
    if len(lines) != len(entries):
        raise BenchError(f"{target.algorithm} answered {len(lines)} of {len(entries)}")
    times = []
    for number, (entry, line) in enumerate(zip(entries, lines, strict=True), start=1):
        answer = json.loads(line)
        if answer["status"] == "unknown":
            continue
        grids = [flatten(rows) for rows in answer.get("solutions", [])]
        if not grids or not all(map(entry.puzzle.is_solved_by, grids)):
            raise BenchError(f"{target.algorithm} is wrong on puzzle {number}: {line}")
        if (micros := answer["nanos"] / 1000) <= target.seconds * 1e6:
            times.append(micros)
    return times


def run(args: argparse.Namespace) -> bool:
    """Prints the table, and returns whether every target was met."""
    targets = [target for target in TARGETS if args.only in (None, target.algorithm)]
    paths = find_sets(args.sets, [target.set_name for target in targets])
    binary = args.binary.resolve() if args.binary else release_binary()
    print(hardware(), flush=True)
    rows, all_met = [HEADINGS], True
    for target, path in zip(targets, paths, strict=True):
        entries = load_set(path)
        times = solved_micros(binary, target, entries)
        is_met = bool(times) and 100 * len(times) >= target.percent * len(entries)
        all_met &= is_met
        rows.append(
            [
                target.algorithm,
                target.set_name,
                f"{target.seconds:g} s",
                f"{len(times)}/{len(entries)}",
                duration(median(times)) if times else "-",
                duration(max(times)) if times else "-",
                f"{target.percent}%: {'met' if is_met else 'MISSED'}",
            ]
        )
    print(table(rows))
    return all_met


def main() -> int:
    try:
        return 0 if run(arguments()) else 1
    except (BenchError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
