"""Streams many Keen IDs through `cagework solve --json`, and times the whole process.

Example: python3 bench/stream.py ../shared/sets/published-7.jsonl
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path

from harness.errors import BenchError
from harness.programs import release_binary
from harness.table import hardware


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mib: float


def run(binary: Path, ids: Path, threads: int, output: Path) -> Run:
    command = [str(binary), "solve", "--json", "--threads", str(threads), str(ids)]
    # GNU time reports the child's own peak; a child forked from Python would inherit Python's.
    with tempfile.NamedTemporaryFile("r") as report, output.open("wb") as out:
        timed = ["time", "--format=%M", f"--output={report.name}", *command]
        start = time.perf_counter()
        subprocess.run(timed, stdout=out, stderr=subprocess.DEVNULL, check=True)
        return Run(time.perf_counter() - start, int(report.read()) / 1024)


def two_processes(binary: Path, half: Path) -> float:
    """The time with nothing shared, which shows what the machine allows two threads."""
    with ThreadPoolExecutor(2) as pool:
        runs = pool.map(lambda _: run(binary, half, 1, Path(os.devnull)), range(2))
        return max(each.seconds for each in runs)


def engine_seconds(answers: Path, count: int) -> float:
    nanos = unique = 0
    with answers.open() as lines:
        for answer in map(json.loads, lines):
            nanos += answer["nanos"]
            unique += answer["status"] == "unique"
    if unique != count:
        raise BenchError(f"only {unique:,} of {count:,} puzzles were proved unique")
    return nanos / 1e9


def measure(
    binary: Path, puzzles: Path, count: int, repeats: int, folder: Path
) -> None:
    convert = [str(binary), "convert", "--to", "keen", str(puzzles)]
    ids = subprocess.run(convert, capture_output=True, check=True).stdout.splitlines(
        keepends=True
    )
    whole, tenth, answers = folder / "whole", folder / "tenth", folder / "answers"
    half = folder / "half"
    for path, lines in [(whole, count), (half, count // 2), (tenth, count // 10)]:
        with path.open("wb") as file:
            file.writelines(islice(cycle(ids), lines))

    to_file = run(binary, whole, 1, answers)
    overhead = to_file.seconds / engine_seconds(answers, count)
    cases = [(tenth, 1), (whole, 1), (whole, 2)]
    rounds, apart = [], []
    for _ in range(repeats):
        rounds.append([run(binary, *case, Path(os.devnull)) for case in cases])
        apart.append(two_processes(binary, half))
    short, one, two = (
        min(runs, key=lambda r: r.seconds) for runs in zip(*rounds, strict=True)
    )

    print(hardware())
    for puzzle_count, threads, best in [
        (count // 10, 1, short),
        (count, 1, one),
        (count, 2, two),
    ]:
        case = f"{puzzle_count:>10,} puzzles, --threads {threads}"
        print(f"{case}: {best.seconds:6.2f} s, {best.peak_mib:5.1f} MiB")
    print(f"Whole process, writing to a file: {overhead:.2f}× the engine's own time")
    print(f"Two threads: {one.seconds / two.seconds:.2f}× as fast as one")
    print(f"Two processes: {one.seconds / min(apart):.2f}× as fast as one")
    print(f"Ten times the input: {one.seconds / short.seconds:.1f}× as long")


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "puzzles", type=Path, help="unique puzzles, repeated to make the stream"
    )
    parser.add_argument("--count", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=3, help="the fastest counts")
    parser.add_argument("--binary", type=Path, help="time this build of cagework")
    args = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory() as folder:
            binary = args.binary or release_binary()
            measure(binary, args.puzzles, args.count, args.repeats, Path(folder))
    except (BenchError, OSError, subprocess.CalledProcessError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
