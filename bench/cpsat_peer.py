"""OR-Tools CP-SAT as a peer: JSON puzzles in, a verdict and microseconds out."""

import argparse
import json
import sys
import time
from math import inf
from statistics import median

from cpsat_model import UnsupportedError, build_model
from harness.rules import Grid, Puzzle
from ortools.sat.python import cp_model


class TwoSolutions(cp_model.CpSolverSolutionCallback):
    """Collects different grids, and stops the search at the second."""

    def __init__(self, cells: list[cp_model.IntVar]) -> None:
        super().__init__()
        self.cells = cells
        self.grids: set[Grid] = set()

    def on_solution_callback(self) -> None:
        self.grids.add(tuple(self.value(cell) for cell in self.cells))
        if len(self.grids) > 1:
            self.stop_search()


def search_dominates(puzzle: Puzzle) -> bool:
    """Whether this is a kind of puzzle on which presolve costs more than it saves."""
    sizes = [len(cage.cells) for cage in puzzle.cages]
    if puzzle.size < 9 or max(sizes) >= 10:
        return False
    hidden = any(cage.op == "?" for cage in puzzle.cages)
    return puzzle.size > 9 or hidden or median(sizes) >= 3


def decide(puzzle: Puzzle, threads: int, timeout: float) -> tuple[str, set[Grid]]:
    deadline = time.perf_counter() + timeout
    model, cells = build_model(puzzle)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = threads
    solver.parameters.enumerate_all_solutions = True
    if search_dominates(puzzle):
        solver.parameters.cp_model_presolve = False
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.symmetry_level = 0
        solver.parameters.linearization_level = 0
    solver.parameters.max_time_in_seconds = max(0, deadline - time.perf_counter())
    found = TwoSolutions(cells)
    status = solver.solve(model, found)
    if len(found.grids) > 1:
        return "multiple", found.grids
    if status in (cp_model.OPTIMAL, cp_model.INFEASIBLE):
        return "unique" if found.grids else "none", found.grids
    return "unknown", set()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--threads", type=int, default=1, help="CP-SAT's workers")
    parser.add_argument("--timeout", type=float, default=inf, help="seconds a puzzle")
    args = parser.parse_args()
    for line in sys.stdin:
        puzzle = Puzzle.from_json(json.loads(line))
        started = time.perf_counter()
        try:
            verdict, grids = decide(puzzle, args.threads, args.timeout)
        except UnsupportedError:
            verdict, grids = "declined", set()
        micros = (time.perf_counter() - started) * 1e6
        digits = (digit for grid in grids for digit in grid)
        print(verdict, f"{micros:.1f}", *digits, flush=True)


if __name__ == "__main__":
    main()
