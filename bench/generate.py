"""Times `cagework generate` on one thread, beside Keen's generator, and checks the puzzles.

Example: python3 bench/generate.py --count 50
"""

import argparse
import json
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from harness.keen import keen_binary, output_of
from harness.programs import release_binary
from harness.rules import Puzzle, flatten
from harness.script import conclude
from harness.table import duration, figure, hardware, table

LEVELS = ("beginner", "easy", "medium", "hard", "expert", "extreme")
LARGE_SIZES = (12, 17)
LARGE_SHARE = 10
"""Large grids get one puzzle for each ten of the others."""


@dataclass
class Job:
    size: int
    level: str
    count: int
    """Puzzles in each round."""
    seconds: float = 0.0
    lines: list[str] = field(default_factory=list)

    def run(self, command: list[str]) -> None:
        started = time.perf_counter()
        self.lines += output_of(command).splitlines()
        self.seconds += time.perf_counter() - started

    def mean(self) -> float:
        return self.seconds / max(len(self.lines), 1)


def faults_in(job: Job, binary: Path, rounds: int) -> Iterator[str]:
    name = f"{job.size}×{job.size} {job.level}"
    if len(job.lines) != job.count * rounds:
        yield f"{name}: {len(job.lines)} puzzles, not {job.count * rounds}"
    grades = output_of([str(binary), "grade", "--json"], "\n".join(job.lines))
    for line, graded in zip(job.lines, grades.splitlines(), strict=True):
        made, grade = json.loads(line), json.loads(graded)
        if not Puzzle.from_json(made).is_solved_by(flatten(made["solution"])):
            yield f"{name}, {made['id']}: its solution breaks a rule"
        if (grade["status"], grade["level"]) != ("unique", job.level):
            yield f"{name}, {made['id']}: graded {grade['status']}, {grade['level']}"


def row(name: str, job: Job, keen: Job) -> list[str]:
    is_compared = job is not keen and job.size == keen.size
    return [
        f"{name} {job.size}×{job.size} {job.level}",
        str(len(job.lines)),
        duration(job.mean() * 1e6),
        f"{figure(keen.mean() / job.mean())}×" if is_compared else "-",
    ]


def run(args: argparse.Namespace) -> list[str]:
    """Prints the table, and returns the faults found."""
    peer = keen_binary()
    binary = args.binary.resolve() if args.binary else release_binary()
    print(hardware(), flush=True)
    keen = Job(9, "9dx", args.count)
    jobs = [Job(9, level, args.count) for level in LEVELS]
    jobs += [Job(n, "medium", max(args.count // LARGE_SHARE, 1)) for n in LARGE_SIZES]
    # The generators take turns, so that a slow spell of the machine falls on all of them.
    for seed in range(args.rounds):
        keen.run([str(peer), "--generate", str(keen.count), keen.level])
        generate = [str(binary), "generate", "--threads=1", "--json", f"--seed={seed}"]
        for job in jobs:
            wanted = [f"--size={job.size}", f"--level={job.level}"]
            job.run([*generate, *wanted, f"--count={job.count}"])
    header = ["generator", "puzzles", "mean", "Keen's time over ours"]
    ours = [row("cagework", job, keen) for job in jobs]
    print(table([header, row("Keen", keen, keen), *ours]))
    return [fault for job in jobs for fault in faults_in(job, binary, args.rounds)]


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("expected a whole number, 1 or more")
    return int(text)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("--count", type=positive, default=30, help="9×9 puzzles a round (default: 30)")
    add("--rounds", type=positive, default=3, help="each has a new seed (default: 3)")
    add("--binary", type=Path, metavar="FILE", help="time this build of cagework")
    return conclude(lambda: run(parser.parse_args()))


if __name__ == "__main__":
    sys.exit(main())
