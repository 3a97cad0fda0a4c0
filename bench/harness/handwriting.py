"""Scores what a scan read of a player's digits and pencil marks against a picture's label."""

from collections import Counter
from dataclasses import dataclass, field

from .readings import Json, cages

Cell = tuple[int, int]

# Each measure, what it is a share of, and the least and the most that the share should be.
MEASURES = [
    ("Puzzle right", "pictures", 0.97, 1),
    ("Puzzle right, with a doubt", "pictures", 0, 0.2),
    ("Puzzle wrong, with no doubt", "pictures", 0, 0),
    ("A right digit, or none, is called a mistake", "pictures", 0, 1 / 80),
    ("Digits right", "digits", 0.97, 1),
    ("Digits asked about", "digits", 0, 0.03),
    ("Digits left out with no word", "digits", 0, 0.005),
    ("Wrong digits named or asked about", "wrong digits", 1, 1),
    ("Asked about, with no digit", "other cells", 0, 0.02),
    ("Marks read exactly", "marked cells", 0.7, 1),
    ("Marks misread", "marked cells", 0, 0.03),
    ("Marks made up", "other cells", 0, 0.005),
]


def filled(rows: list[list[int | None]]) -> dict[Cell, int]:
    return {
        (row, column): digit
        for row, digits in enumerate(rows)
        for column, digit in enumerate(digits)
        if digit is not None
    }


@dataclass
class HandTally:
    counts: Counter[str] = field(default_factory=Counter)
    faults: list[str] = field(default_factory=list)

    def add(self, label: Json, found: list[Json], mistakes: list[Cell]) -> None:
        """`mistakes` are the cells that a hint for the picture calls wrong."""
        puzzle, count = label["puzzles"][0], self.counts
        size, true = puzzle["size"], filled(label["entries"])
        true_marks = {tuple(it["cell"]): it["digits"] for it in label["marks"]}
        wrong = {tuple(cell) for cell in label.get("wrong", [])}
        reading = found[0] if found and found[0]["size"] == size else {}
        is_right = bool(reading) and cages(reading) == cages(puzzle)
        is_doubted = not found or bool(found[0]["doubts"])
        read = filled(reading.get("entries", []))
        asked = {tuple(it["cell"]) for it in reading.get("unclear", [])}
        marks = {
            (row, column): digits
            for row, cells in enumerate(reading.get("marks", []))
            for column, digits in enumerate(cells)
            if digits
        }
        misread = [c for c in true_marks if marks.get(c) not in (None, true_marks[c])]
        count.update(
            {
                "pictures": 1,
                "digits": len(true),
                "wrong digits": len(wrong),
                "marked cells": len(true_marks),
                "other cells": size**2 - len(true),
                "Puzzle right": is_right,
                "Puzzle right, with a doubt": is_right and is_doubted,
                "Digits right": len(true.items() & read.items()),
                "Digits asked about": len(asked & true.keys()),
                "Wrong digits named or asked about": len(wrong & {*mistakes, *asked}),
                "Asked about, with no digit": len(asked - true.keys()),
                "Marks read exactly": len(marks.keys() & true_marks) - len(misread),
                "Marks misread": len(misread),
                "Marks made up": len(marks.keys() - true_marks),
            }
        )
        faults = {
            "Puzzle wrong, with no doubt": not is_right and not is_doubted,
            "A right digit, or none, is called a mistake": bool({*mistakes} - wrong),
            "Digits left out with no word": len(true.keys() - read.keys() - asked),
        }
        count.update(faults)
        self.faults += [f"{label['file']}: {name}" for name in faults if faults[name]]
        if not is_right:
            self.faults.append(f"{label['file']}: Puzzle not right")

    def rows(self) -> list[list[str]]:
        return [
            [
                name,
                f"{self.counts[name]} of {self.counts[whole]} {whole}",
                f"{self.counts[name] / max(self.counts[whole], 1):.1%}",
            ]
            for name, whole, _, _ in MEASURES
        ]

    def missed(self) -> list[str]:
        count = self.counts
        return [
            name
            for name, whole, least, most in MEASURES
            if not least * count[whole] <= count[name] <= most * count[whole]
        ]
