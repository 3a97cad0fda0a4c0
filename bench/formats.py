"""Times the whole of `cagework solve --json` on a file in each format, beside another build.

Example: python3 bench/formats.py ../shared/sets/published-7.jsonl --against OLD-BUILD
"""

import argparse
import resource
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from harness.keen import output_of
from harness.programs import release_binary
from harness.script import conclude
from harness.table import duration, figure, hardware, table

FORMATS = ("json", "letters", "keen")
COPIES = 10
"""Of the set in each file, so that starting the process counts for little."""


def micros_a_puzzle(binary: Path, file: Path, faults: list[str]) -> float:
    """The process's CPU time, over the puzzles that it answered."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    answers = output_of([str(binary), "solve", "--json", "--threads=1", str(file)])
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    count = answers.count("\n")
    if answers.count('"status":"unique"') != count:
        faults.append(f"{binary} did not prove every puzzle unique in {file.name}")
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds * 1e6 / count


def run(args: argparse.Namespace) -> list[str]:
    binaries = [(args.binary or release_binary()).resolve(), args.against.resolve()]
    rows = [["format", "a puzzle", "other build", "its time over ours"]]
    faults: list[str] = []
    with TemporaryDirectory() as folder:
        for name in FORMATS:
            file = Path(folder, name)
            convert = [str(binaries[0]), "convert", f"--to={name}"]
            file.write_text(output_of(convert + [str(args.puzzles)] * COPIES), "utf-8")
            rounds = [
                [micros_a_puzzle(binary, file, faults) for binary in binaries]
                for _ in range(args.rounds)
            ]
            ours, other = (median(times) for times in zip(*rounds, strict=True))
            ratio = f"{figure(other / ours)}×"
            rows.append([name, duration(ours), duration(other), ratio])
    print(hardware(), table(rows), sep="\n")
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("puzzles", type=Path, help="puzzles that each have one solution")
    add("--against", type=Path, required=True, metavar="FILE", help="the other build")
    add("--binary", type=Path, metavar="FILE", help="time this build of cagework")
    add("--rounds", type=int, default=21, metavar="N", help="the median counts")
    return conclude(lambda: run(parser.parse_args()))


if __name__ == "__main__":
    sys.exit(main())
