"""Checks a cagework binary's walk-throughs and grades against published puzzles.

It imports the benchmarks' harness, so run it with bench/ on PYTHONPATH.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from harness.script import conclude
from harness.sets import load_set
from harness.teaching import agreement, coverage

LEAST_WITHOUT_TRIAL = {"published-7": 0.95, "janko": 0.95}
LEAST_HELD_OUT_SPEARMAN = 0.80


def all_faults(binary: Path, shared: Path) -> Iterator[str]:
    sets = {n: load_set(shared / "sets" / f"{n}.jsonl") for n in LEAST_WITHOUT_TRIAL}
    for name, least in LEAST_WITHOUT_TRIAL.items():
        found = coverage(binary, sets[name])
        explained = f"{found.finished} of {found.puzzles} explained"
        print(f"{name}: {explained}, {found.without_trial} with no trial", flush=True)
        yield from (f"{name}, {fault}" for fault in found.faults)
        if found.finished < max(found.puzzles, 1):
            yield f"{name}: only {explained}"
        if found.without_trial < least * found.puzzles:
            yield f"{name}: under {least:.0%} explained with no trial"
    _, held_out = agreement(binary, sets["published-7"])
    print(f"published-7: held-out Spearman correlation {held_out:.3f}")
    if held_out < LEAST_HELD_OUT_SPEARMAN:
        yield f"published-7: the correlation is under {LEAST_HELD_OUT_SPEARMAN:.2f}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("shared", type=Path, help="the folder with sets/")
    args = parser.parse_args()
    return conclude(lambda: list(all_faults(args.binary.resolve(), args.shared)))


if __name__ == "__main__":
    sys.exit(main())
