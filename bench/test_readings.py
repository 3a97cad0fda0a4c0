import unittest

from harness.readings import Json, Tally


def puzzle(target: int, doubts: int = 0) -> Json:
    cage = {"op": "+", "target": target, "cells": [[0, 0], [0, 1]]}
    return {"cages": [cage], "doubts": [{}] * doubts, "entries": [[1, None], [2, 2]]}


class TallyTest(unittest.TestCase):
    def tally(self, *found: Json) -> Tally:
        label = {"file": "page.png", "puzzles": [puzzle(3), puzzle(4)]}
        tally = Tally()
        tally.add(label | {"entries": [[1, 2], [2, 1]]}, list(found))
        return tally

    def test_counts_doubts_and_digits(self) -> None:
        tally = self.tally(puzzle(3), puzzle(4, doubts=2))
        self.assertEqual((tally.right, tally.doubted, tally.faults), (2, 1, []))
        self.assertEqual((tally.digits_read, tally.digits_misread), (2, 1))

    def test_a_wrong_extra_or_misplaced_reading_is_silent_without_a_doubt(self) -> None:
        for targets, right in (((3, 5), 1), ((3, 4, 4), 2), ((4, 3), 1)):
            tally = self.tally(*map(puzzle, targets))
            self.assertEqual((tally.right, tally.silent), (right, 1))
        self.assertEqual(self.tally(puzzle(5, doubts=1)).silent, 0)
