"""Times `cagework grade` and `hint`, and measures how good walk-throughs and grades are.

Example: python3 bench/grade.py --peer mine=./my-solver
"""

import argparse
import sys
from pathlib import Path
from statistics import fmean

from harness.errors import BenchError
from harness.guessing import report_guessing
from harness.hints import time_hints
from harness.levels import report_levels, report_mapping
from harness.measure import Plan, Solver, measure
from harness.programs import release_binary
from harness.report import results_table
from harness.script import add_peer_option, add_set_options, conclude
from harness.sets import Entry, find_sets, load_set
from harness.table import duration, hardware, table
from harness.teaching import agreement, coverage
from harness.tutoring import report_tutoring

TIMED, LEVELLED, HARDEST = "keen-9", "published-7", "hard-9"
EXPLAINED = (LEVELLED, "janko")
PLAN = Plan(limit=10, budget=60, repeats=3)


def report_grading(
    binary: Path, peers: list[Solver], entries: list[Entry]
) -> list[str]:
    print(f"\nGrading {TIMED} (one thread, repeats {PLAN.repeats})", flush=True)
    grader = Solver("cagework grade", [str(binary), "grade", "--json", "--threads=1"])
    results = measure([grader, *peers], entries, PLAN)
    print(results_table(results, len(entries)))
    return [f"{TIMED}, {r.solver.name}, {f}" for r in results for f in r.faults]


def report_hints(binary: Path, entries: list[Entry]) -> list[str]:
    print(f"\nHints on {TIMED}", flush=True)
    times = time_hints(binary, entries)
    rows = [
        (kind, str(len(micros)), duration(fmean(micros)), duration(max(micros)))
        for kind, micros in times.micros.items()
    ]
    print(table([("grid", "hints", "mean", "worst"), *rows]))
    return [f"{TIMED}, {fault}" for fault in times.faults]


def report_coverage(binary: Path, sets: dict[str, list[Entry]]) -> list[str]:
    print("\nWalk-throughs", flush=True)
    rows, faults = [["set", "puzzles", "to the end", "with no trial"]], []
    for name in EXPLAINED:
        found = coverage(binary, sets[name])
        counts = (found.finished, found.without_trial)
        shares = [f"{count} ({count / found.puzzles:.1%})" for count in counts]
        rows.append([name, str(found.puzzles), *shares])
        faults += [f"{name}, {fault}" for fault in found.faults]
    print(table(rows))
    return faults


def report_agreement(binary: Path, entries: list[Entry]) -> None:
    fitted, held_out = agreement(binary, entries)
    print(f"\nSpearman correlation of score with the level in {LEVELLED}")
    print(f"even lines (fitted)   {fitted:.3f}\nodd lines (held out)  {held_out:.3f}")


def run(args: argparse.Namespace) -> list[str]:
    """Prints the tables, and returns the faults found."""
    paths = find_sets(args.sets, [TIMED, HARDEST, *EXPLAINED])
    sets = {path.stem: load_set(path) for path in paths}
    if empty := [name for name, entries in sets.items() if not entries]:
        raise BenchError(f"the set {empty[0]} has no puzzles")
    binary = args.binary.resolve() if args.binary else release_binary()
    print(hardware())
    faults = report_grading(binary, args.peer, sets[TIMED])
    faults += report_hints(binary, sets[TIMED])
    faults += report_tutoring(binary, TIMED, sets[TIMED])
    faults += report_guessing(binary, HARDEST, sets[HARDEST])
    faults += report_coverage(binary, sets)
    report_agreement(binary, sets[LEVELLED])
    report_mapping(binary, sets[LEVELLED])
    report_levels(binary)
    return faults


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add_set_options(parser)
    add_peer_option(parser)
    return conclude(lambda: run(parser.parse_args()))


if __name__ == "__main__":
    sys.exit(main())
