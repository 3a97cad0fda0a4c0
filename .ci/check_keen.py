"""Checks that Keen accepts a cagework binary's game IDs, and finds the same solutions.

Keen has no flag to solve, but it prints solutions as PostScript, and refuses to if there
are several. This imports the benchmarks' harness, so run it with bench/ on PYTHONPATH.
"""

import argparse
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from harness.keen import keen_binary, output_of
from harness.rules import Grid, flatten
from harness.script import conclude

COUNT = 10
LEVELS = ("beginner", "easy", "medium", "hard", "expert", "extreme")
REQUESTS = (
    *(f"--size {size}" for size in range(3, 10)),
    *(f"--size 6 --level {level}" for level in LEVELS),
    "--size 9 --level expert",
    "--size 5 --ops +",
    "--size 6 --ops x",
    "--size 6 --ops -/",
    "--size 6 --givens 30",
    "--size 6 --cage-sizes 4..6",
    "--size 7 --symmetry rotation",
)
DIGIT = re.compile(r"(\d+) exch sub (\d+) exch moveto pop pop\n\((\d)\)")
"""A centred digit, after its y and x. Clues are not centred."""


def keen_solutions(keen: Path, ids: str) -> list[Grid]:
    """Keen prints a page for each puzzle, and then one for each solution."""
    script = output_of([str(keen), "--print", "1x1", "--with-solutions"], ids)
    pages = (DIGIT.findall(page) for page in script.split("%%Page:"))
    placed = (sorted((-int(y), int(x), int(d)) for y, x, d in page) for page in pages)
    return [tuple(digit for _, _, digit in page) for page in placed if page]


def all_faults(binary: Path) -> Iterator[str]:
    keen = keen_binary()
    for request in REQUESTS:
        generate = [str(binary), "generate", "--seed=1", f"--count={COUNT}"]
        lines, ids = (
            output_of([*generate, *request.split(), "--to", to])
            for to in ("json", "keen")
        )
        ours = [flatten(json.loads(line)["solution"]) for line in lines.splitlines()]
        theirs = keen_solutions(keen, ids)
        same = sum(a == b for a, b in zip(ours, theirs, strict=False))
        print(f"{request}: Keen agrees on {same} of {COUNT}", flush=True)
        if same != COUNT:
            yield f"{request}: Keen finds the same solution for only {same} of {COUNT}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    args = parser.parse_args()
    return conclude(lambda: list(all_faults(args.binary.resolve())))


if __name__ == "__main__":
    sys.exit(main())
