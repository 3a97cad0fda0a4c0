"""Checks that each awkward picture gives exactly its puzzle, and the player's digits.

Usage: PYTHONPATH=bench python3 .ci/check_pictures.py BINARY FOLDER
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from harness.readings import Json, cages

from scan import labels, scan


def faults(label: Json, found: list[Json]) -> Iterator[str]:
    if [*map(cages, found)] != [*map(cages, label["puzzles"])]:
        yield "the puzzle is not right"
    elif found[0]["entries"] != label.get("entries", found[0]["entries"]):
        yield "the digits are not right"
    for reading in found:
        if reading["status"] == "unique":
            yield from (doubt["message"] for doubt in reading["doubts"])


def main() -> int:
    binary, folder = map(Path, sys.argv[1:])
    passed = failed = 0
    for label in labels(folder):
        if found := list(faults(label, scan(binary, folder / label["file"]))):
            print(f"{label['file']}: {'; '.join(found)}")
        passed, failed = passed + (not found), failed + bool(found)
    print(f"{passed} passed, {failed} failed")
    return bool(failed or not passed)


if __name__ == "__main__":
    sys.exit(main())
