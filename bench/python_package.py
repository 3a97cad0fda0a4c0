"""Times the installed Python package beside the engine's own clock, and CP-SAT.

Example: pip install . -r bench/requirements.txt
         python3 bench/python_package.py ../shared/sets/published-7.jsonl
"""

import argparse
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from math import inf
from pathlib import Path

from cpsat_peer import decide
from harness.protocol import Answer
from harness.rules import flatten
from harness.script import conclude
from harness.sets import Entry, load_set
from harness.table import duration, figure, hardware, table
from harness.verify import fault_in

import cagework

Way = Callable[[list[cagework.Puzzle]], list[cagework.Outcome]]


def solve_and_read(puzzles: list[cagework.Puzzle]) -> list[cagework.Outcome]:
    """An outcome's grids become Python's lists only when they are read."""
    outcomes = cagework.solve_all(puzzles, threads=1)
    for outcome in outcomes:
        _ = outcome.solutions
    return outcomes


ENGINE = "The engine's own clock"
WAYS: dict[str, Way] = {
    "solve_all, one thread": partial(cagework.solve_all, threads=1),
    "A loop over solve": lambda puzzles: [cagework.solve(it) for it in puzzles],
    "solve_all, then reading every grid": solve_and_read,
}


def faults_in(name: str, answers: list[Answer], entries: list[Entry]) -> Iterator[str]:
    for number, (answer, entry) in enumerate(zip(answers, entries, strict=True), 1):
        if fault := fault_in(answer, entry) if answer.decided else "no verdict":
            yield f"{name}, puzzle {number}: {fault}"


def time_round(way: Way, puzzles: list[cagework.Puzzle]) -> tuple[float, float]:
    """The CPU seconds of all threads, and the seconds that the engine reports."""
    started = time.process_time()
    outcomes = way(puzzles)
    return time.process_time() - started, sum(it.seconds for it in outcomes)


def measure(path: Path, rounds: int) -> list[str]:
    entries = load_set(path)
    puzzles = [cagework.parse(entry.question) for entry in entries]
    faults: list[str] = []
    for name, way in WAYS.items():
        answers = [
            Answer(it.status, grids=tuple(map(flatten, it.solutions)))
            for it in way(puzzles)
        ]
        faults += faults_in(name, answers, entries)

    seconds = dict.fromkeys([ENGINE, *WAYS], inf)
    for name, way in list(WAYS.items()) * rounds:
        used, own = time_round(way, puzzles)
        seconds[name] = min(seconds[name], used)
        seconds[ENGINE] = min(seconds[ENGINE], own)

    started = time.process_time()
    verdicts = [decide(entry.puzzle, threads=1, timeout=inf) for entry in entries]
    seconds["CP-SAT, a loop"] = time.process_time() - started
    answers = [Answer(verdict, grids=tuple(grids)) for verdict, grids in verdicts]
    faults += faults_in("CP-SAT", answers, entries)

    engine = seconds[ENGINE]
    rows = [
        [name, duration(1e6 * total / len(entries)), f"{figure(total / engine)}×"]
        for name, total in seconds.items()
    ]
    print(f"{path.stem}: {len(entries):,} puzzles, best of {rounds}. {hardware()}")
    print(table([["", "a puzzle", "ratio"], *rows]))
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("set", type=Path, help="a .jsonl set")
    parser.add_argument("--rounds", type=int, default=100, help="the fastest counts")
    args = parser.parse_args()
    return conclude(lambda: measure(args.set, max(1, args.rounds)))


if __name__ == "__main__":
    sys.exit(main())
