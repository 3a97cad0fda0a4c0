import unittest

from harness.handwriting import HandTally

PUZZLE = {"size": 2, "cages": []}
LABEL = {
    "file": "a.jpg",
    "puzzles": [PUZZLE],
    "entries": [[1, 2], [2, None]],
    "marks": [{"cell": [1, 1], "digits": [1, 2]}],
    "wrong": [[0, 1]],
}


class HandwritingTest(unittest.TestCase):
    def test_each_slip_is_counted_under_its_own_name(self) -> None:
        reading = {
            **PUZZLE,
            "doubts": [],
            "entries": [[2, None], [None, None]],
            "unclear": [{"cell": [0, 1], "digits": [2, 1]}],
            "marks": [[[], []], [[], [1]]],
        }
        tally = HandTally()
        tally.add(LABEL, [reading], [(0, 0)])
        expected = {
            "Puzzle right": 1,
            "A right digit, or none, is called a mistake": 1,
            "Digits right": 0,
            "Digits asked about": 1,
            "Digits left out with no word": 1,
            "Wrong digits named or asked about": 1,
            "Marks read exactly": 0,
            "Marks misread": 1,
        }
        self.assertEqual({name: tally.counts[name] for name in expected}, expected)
        self.assertIn("Marks misread", tally.missed())
        self.assertNotIn("Puzzle right", tally.missed())
