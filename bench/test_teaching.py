"""The checks on walk-throughs must catch false steps, and ranks must allow for ties."""

import unittest

from harness.sets import Entry
from harness.teaching import spearman, walk_through_faults
from test_harness import PUZZLE

ENTRY = Entry("", PUZZLE, 1, (1, 2, 2, 1))
TRUE_DIGITS = [[0, 0, 1], [0, 1, 2], [1, 0, 2], [1, 1, 1]]


def faults(placed: list[list[int]], removed: list[list[int]]) -> list[str]:
    answer = {"solved": True, "steps": [{"placed": placed, "removed": removed}]}
    return list(walk_through_faults(answer, ENTRY))


class Teaching(unittest.TestCase):
    def test_each_kind_of_false_step_is_caught(self) -> None:
        self.assertEqual(faults(TRUE_DIGITS, [[0, 0, 2]]), [])
        for placed, removed, words in (
            (TRUE_DIGITS, [[0, 1, 2]], "wrongly removed 2 at r1c2"),
            ([[0, 0, 2], *TRUE_DIGITS[1:]], [], "wrongly placed 2 at r1c1"),
            (TRUE_DIGITS * 2, [], "twice"),
            (TRUE_DIGITS[1:], [], "never placed"),
        ):
            (fault,) = faults(placed, removed)
            self.assertIn(words, fault)

    def test_tied_values_share_a_rank(self) -> None:
        self.assertAlmostEqual(spearman([1, 10, 1000], [3, 2, 1]), -1)
        self.assertAlmostEqual(spearman([1, 2, 3, 40], [0, 0, 1, 1]), 2 / 5**0.5)
