"""Times solvers on a set: fresh processes, limits, repeats and a check of each answer."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import inf
from statistics import median

from .errors import BenchError
from .process import START_UP_SECONDS, run_lines
from .protocol import Answer, parse_answer
from .sets import Entry
from .verify import fault_in


@dataclass(frozen=True)
class Solver:
    name: str
    command: Sequence[str]
    keeps_limit: bool = False
    """It gives up on a puzzle by itself, so silence is no reason to kill it."""


@dataclass(frozen=True)
class Plan:
    limit: float
    """Seconds for one puzzle."""
    budget: float
    """Seconds for one solver's pass over the set."""
    repeats: int = 1
    process_per_puzzle: bool = False


@dataclass
class Result:
    """One solver's work on one set. Puzzles are known by their index in the set."""

    solver: Solver
    answers: dict[int, list[Answer]] = field(default_factory=dict)
    """The right answers within the limit, one a repeat."""
    declined: int = 0
    faults: list[str] = field(default_factory=list)

    def micros(self) -> dict[int, float]:
        """Each decided puzzle's time: the median of its repeats."""
        return {i: median(a.micros for a in runs) for i, runs in self.answers.items()}


def measure(solvers: list[Solver], entries: list[Entry], plan: Plan) -> list[Result]:
    """Solvers take turns, so that a slow spell of the machine falls on all of them."""
    results = [Result(solver) for solver in solvers]
    for repeat in range(plan.repeats):
        for result in results:
            chosen = list(result.answers if repeat else range(len(entries)))
            _one_pass(result, entries, chosen, plan)
    return results


def _one_pass(
    result: Result, entries: list[Entry], waiting: list[int], plan: Plan
) -> None:
    solver = result.solver
    deadline = time.monotonic() + plan.budget
    while waiting and (remaining := deadline - time.monotonic()) > 0:
        batch = waiting[:1] if plan.process_per_puzzle else waiting
        output = run_lines(
            solver.command,
            [entries[index].question for index in batch],
            silence=inf if solver.keeps_limit else plan.limit,
            total=min(remaining, plan.limit * len(batch) + START_UP_SECONDS),
        )
        if len(output.lines) > len(batch):
            raise BenchError(f"{solver.name} printed more than one line a puzzle")
        for index, line in zip(batch, output.lines, strict=False):
            _record(result, index, entries[index], line, plan.limit)
        done = len(output.lines)
        if done < len(batch):
            if output.exit_code is not None:
                result.faults.append(
                    f"puzzle {batch[done] + 1}: exit {output.exit_code} with no answer"
                )
                return
            # The puzzle that it was killed on stays undecided.
            done += 1
        waiting = waiting[done:]


def _record(result: Result, index: int, entry: Entry, line: str, limit: float) -> None:
    try:
        answer = parse_answer(line, entry.puzzle.size)
    except ValueError as error:
        raise BenchError(
            f"{result.solver.name} printed {line[:200]!r}: {error}"
        ) from error
    if answer.verdict == "declined":
        result.declined += 1
    elif answer.decided:
        if fault := fault_in(answer, entry):
            result.faults.append(f"puzzle {index + 1}: {fault}")
        elif answer.micros <= limit * 1e6:
            result.answers.setdefault(index, []).append(answer)


def disagreements(results: list[Result]) -> list[str]:
    """Puzzles given different verdicts: the only test of a proof with no known answer."""
    verdicts: dict[int, set[tuple[str, str]]] = {}
    for result in results:
        for index, runs in result.answers.items():
            said = {(result.solver.name, answer.verdict) for answer in runs}
            verdicts.setdefault(index, set()).update(said)
    return [
        f"puzzle {index + 1}: " + ", ".join(f"{n} says {v}" for n, v in sorted(said))
        for index, said in sorted(verdicts.items())
        if len({verdict for _, verdict in said}) > 1
    ]
