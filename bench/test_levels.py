"""Scores that are tied or reversed must count against a level."""

import unittest

from harness.levels import wrong_way_round


class Levels(unittest.TestCase):
    def test_every_pair_is_compared_and_a_tie_is_wrong(self) -> None:
        self.assertEqual(wrong_way_round([1, 2], [3, 4]), 0)
        self.assertEqual(wrong_way_round([1, 3], [2, 4]), 0.25)
        self.assertEqual(wrong_way_round([2, 3], [2]), 1)
