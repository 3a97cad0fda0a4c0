"""The benchmark must catch wrong answers, outlive stuck peers and compare like with like."""

import sys
import unittest

from harness.measure import Plan, Result, Solver, disagreements, measure
from harness.protocol import Answer
from harness.report import results_table
from harness.rules import Puzzle, holds
from harness.sets import Entry

PUZZLE = Puzzle.from_json(
    {
        "size": 2,
        "cages": [
            {"op": "=", "target": 1, "cells": [[0, 0]]},
            {"op": "+", "target": 5, "cells": [[0, 1], [1, 0], [1, 1]]},
        ],
    }
)

# A peer whose "puzzles" are the lines that it should answer with.
ECHO = """
import sys, time
for line in sys.stdin:
    if line == "hang\\n": time.sleep(600)
    if line == "crash\\n": sys.exit(9)
    print(line, end="", flush=True)
"""


def echo(*lines: str, count: int | None = 1) -> Result:
    entries = [Entry(line, PUZZLE, count, None) for line in lines]
    peer = Solver("echo", [sys.executable, "-c", ECHO])
    return measure([peer], entries, Plan(limit=0.5, budget=60))[0]


class HarnessTest(unittest.TestCase):
    def test_wrong_answers_are_faults_and_are_not_timed(self) -> None:
        result = echo("unique 5 1 2 2 1", "unique 5 2 1 1 2", "none 5", "unique 5 1 2")
        self.assertEqual(result.micros(), {0: 5})
        self.assertEqual(len(result.faults), 3)

    def test_a_stuck_peer_loses_only_that_puzzle(self) -> None:
        result = echo("unique 5", "hang", "declined", "unique 7", "unique 9000000")
        self.assertEqual(result.micros(), {0: 5, 3: 7})
        self.assertEqual((result.declined, result.faults), (1, []))

    def test_a_crash_is_a_fault(self) -> None:
        self.assertEqual(echo("crash").faults, ["puzzle 1: exit 9 with no answer"])

    def test_solvers_must_agree_where_the_set_has_no_answer(self) -> None:
        results = [echo("unique 5", count=None), echo("none 5", count=None)]
        self.assertEqual(len(disagreements(results)), 1)

    def test_the_ratio_covers_only_puzzles_that_both_decided(self) -> None:
        ours = {0: [Answer("unique", 2)], 1: [Answer("unique", 1000)]}
        theirs = {0: [Answer("unique", micros) for micros in (20, 900, 19)]}
        results = [Result(Solver("a", []), ours), Result(Solver("b", []), theirs)]
        self.assertIn("10× on 1", results_table(results, 2))

    def test_operators(self) -> None:
        for op, target, digits, expected in [
            ("-", 3, [1, 2, 6], True),
            ("-", -8, [-4, 4], True),
            ("/", 2, [1, 2, 4], True),
            ("/", 0, [0, 1], True),
            ("/", 2, [2, 5], False),
            ("mod", 2, [5, 7], True),
            ("^", 15625, [5, 6, 1], True),
            ("^", 3, [1, 3, 7], True),
            ("^", 15625, [5, 2, 3], False),
            ("^", 1, [9, 9, 9, 9, 1], True),
            ("|", 3, [1, 2], True),
            ("?", 3, [2, 6], True),
            ("?", 3, [1, 2, 6], False),
        ]:
            self.assertEqual(holds(op, target, digits), expected, (op, target, digits))
