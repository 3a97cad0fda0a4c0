"""Scores what a scan read against a picture's label."""

from dataclasses import dataclass, field
from typing import Any, ClassVar

Json = dict[str, Any]
Cage = tuple[frozenset[tuple[int, ...]], str, int]
MOST_DOUBTED = 0.2


def cages(puzzle: Json) -> set[Cage]:
    """A cage of one cell has no operator, whatever its file calls it."""
    return {
        (
            frozenset(map(tuple, cage["cells"])),
            cage["op"] if len(cage["cells"]) > 1 else "",
            cage["target"],
        )
        for cage in puzzle["cages"]
    }


def share(part: int, whole: int) -> str:
    return f"{part} ({part / whole:.0%})" if whole else ""


@dataclass
class Tally:
    HEADINGS: ClassVar = [
        "Puzzles",
        "Right",
        "Right, with a doubt",
        "Wrong, no doubt",
        "Digits",
        "Read",
        "Misread",
    ]

    puzzles: int = 0
    right: int = 0
    doubted: int = 0
    silent: int = 0
    digits: int = 0
    digits_read: int = 0
    digits_misread: int = 0
    faults: list[str] = field(default_factory=list)

    def add(self, label: Json, found: list[Json]) -> None:
        """Readings must come in the label's order. Any other reading is a wrong one."""
        waiting = [cages(puzzle) for puzzle in label["puzzles"]]
        self.puzzles += len(waiting)
        right = 0
        for reading in found:
            if cages(reading) in waiting:
                del waiting[: waiting.index(cages(reading)) + 1]
                right += 1
                self.doubted += bool(reading["doubts"])
            elif not reading["doubts"]:
                self.silent += 1
                self.faults.append(f"{label['file']}: wrong, with no doubt")
        self.right += right
        if right != len(label["puzzles"]) or right != len(found):
            counts = f"{right} of {len(label['puzzles'])} right, {len(found)} found"
            self.faults.append(f"{label['file']}: {counts}")
        if "entries" in label:
            self._add_digits(label["entries"], found[0]["entries"] if found else [])

    def _add_digits(self, true: list[list[int]], read: list[list[int]]) -> None:
        def placed(rows: list[list[int]]) -> set[tuple[int, int, int]]:
            return {
                (row, column, digit)
                for row, digits in enumerate(rows)
                for column, digit in enumerate(digits)
                if digit
            }

        self.digits += len(placed(true))
        self.digits_read += len(placed(true) & placed(read))
        self.digits_misread += len(placed(read) - placed(true))

    def meets(self, least_right: float) -> bool:
        return (
            self.right >= least_right * self.puzzles
            and self.doubted <= MOST_DOUBTED * self.right
            and not self.silent
        )

    def row(self) -> list[str]:
        digits = [
            self.digits,
            share(self.digits_read, self.digits),
            self.digits_misread,
        ]
        return [
            str(self.puzzles),
            share(self.right, self.puzzles),
            share(self.doubted, self.right),
            str(self.silent),
            *(str(count) if self.digits else "" for count in digits),
        ]
