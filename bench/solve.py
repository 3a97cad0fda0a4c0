"""Times `cagework solve` beside its peers and checks every answer.

Example: python3 bench/solve.py --only keen-9 --peer mine=./my-solver --chart times.svg
"""

import argparse
import sys
from math import inf
from pathlib import Path

from harness.chart import Bar, svg_chart, text_chart
from harness.measure import Plan, disagreements, measure
from harness.programs import peer_python, release_binary
from harness.report import mean_bars, results_table
from harness.script import add_peer_option, add_set_options, conclude, own_solvers
from harness.sets import find_sets, load_set
from harness.table import hardware

FRONTIER = "frontier"
FRONTIER_PLAN = Plan(limit=6, budget=inf, process_per_puzzle=True)
FRONTIER_THREADS = 2
CHART_TITLE = "Mean time to solve a puzzle and prove it unique"


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add_set_options(parser)
    add_peer_option(parser)
    add = parser.add_argument
    add("--only", type=lambda s: s.split(","), metavar="A,B", help="the sets to run")
    add("--no-cpsat", action="store_true", help="leave out OR-Tools CP-SAT")
    add(
        "--budget",
        type=float,
        default=60,
        metavar="SECONDS",
        help="for one solver's pass over one set (default: %(default)s)",
    )
    add(
        "--limit",
        type=float,
        default=10,
        metavar="SECONDS",
        help="for one puzzle (default: %(default)s)",
    )
    add(
        "--repeats",
        type=int,
        default=3,
        metavar="N",
        help="passes over each set (default: %(default)s)",
    )
    add("--chart", type=Path, metavar="FILE.svg", help="also save the chart")
    args = parser.parse_args()
    if not all(0 < value < inf for value in (args.budget, args.limit, args.repeats)):
        parser.error("--budget, --limit and --repeats must be above zero")
    if args.chart and not args.chart.parent.is_dir():
        parser.error(f"--chart: no folder {args.chart.parent}")
    return args


def run(args: argparse.Namespace) -> list[str]:
    """Prints the tables and the chart, and returns the faults found."""
    sets = {path.stem: load_set(path) for path in find_sets(args.sets, args.only)}
    binary = args.binary.resolve() if args.binary else release_binary()
    python = None if args.no_cpsat else peer_python()
    print(hardware())
    bars: list[Bar] = []
    faults: list[str] = []
    for name, entries in sets.items():
        plan, threads = Plan(args.limit, args.budget, args.repeats), 1
        if name == FRONTIER:
            plan, threads = FRONTIER_PLAN, FRONTIER_THREADS
        terms = f"threads {threads}, {plan.limit:g} s a puzzle, repeats {plan.repeats}"
        print(f"\n{name} ({terms})", flush=True)
        solvers = own_solvers(binary, python, threads, plan.limit) + args.peer
        results = measure(solvers, entries, plan)
        print(results_table(results, len(entries)), flush=True)
        bars += mean_bars(name, results, len(entries))
        faults += [f"{name}, {r.solver.name}, {f}" for r in results for f in r.faults]
        faults += [f"{name}, {fault}" for fault in disagreements(results)]
    if bars:
        print(f"\n{text_chart(CHART_TITLE, bars)}")
        if args.chart:
            args.chart.write_text(svg_chart(CHART_TITLE, bars), encoding="utf-8")
    return faults


def main() -> int:
    return conclude(lambda: run(arguments()))


if __name__ == "__main__":
    sys.exit(main())
