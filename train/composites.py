"""Makes pictures of half-finished puzzles for `bench/scan.py --handwriting`.

The digits are those of the writers who are kept out of training. They are laid into cagework's own
printed puzzles, with the pens and the camera that training uses.
"""

import argparse
import json
import subprocess
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from canvas import CELL, MARGIN, Canvas
from chance import Bytes, Chance
from hands import WRITERS_ASIDE, Hands, recorded
from pen import Pen
from pictures import photographed
from player import Writer
from writing import Written

Json = dict[str, Any]
# Where `cagework print` puts a clue, and how wide its characters are, in cells.
CLUE_MIDDLE, CLUE_HEIGHT, CLUE_PITCH = 0.16, 0.17, 0.16


def printed(binary: Path, size: int, seed: int, path: Path) -> tuple[Json, Canvas]:
    order = f"generate --size {size} --seed {seed} --json".split()
    line = subprocess.check_output([binary, *order])
    subprocess.run([binary, "print", "-o", path], input=line, check=True)
    canvas, inset = Canvas(size, 1), MARGIN - CELL // 8
    side, page = canvas.side - 2 * inset, cv2.imread(str(path), cv2.IMREAD_GRAYSCALE)
    path.unlink()
    small = cv2.resize(page, (side, side), interpolation=cv2.INTER_AREA)
    canvas.shades[inset:-inset, inset:-inset] = small / 255
    return json.loads(line), canvas


def play(puzzle: Json, canvas: Canvas, hands: Hands, chance: Chance) -> Json:
    """Half of the cells get a digit, and most others get marks. One picture in four has a slip."""
    size, writer = puzzle["size"], Writer(canvas, hands, chance)
    clues = {tuple(min(cage["cells"])): cage["target"] for cage in puzzle["cages"]}
    entries = [[None] * size for _ in range(size)]
    label: Json = {"entries": entries, "marks": [], "wrong": []}
    slip, writer.second_thoughts = chance.randrange(2 * size**2), 0
    for row, column in np.ndindex(size, size):
        right = puzzle["solution"][row][column]
        others = [digit for digit in range(1, size + 1) if digit != right]
        clue = f"{clues[row, column]}+" if (row, column) in clues else ""
        cell = Written(clue, CLUE_MIDDLE, CLUE_HEIGHT, 0.07 + CLUE_PITCH * len(clue))
        if chance.odds(0.5):
            if is_wrong := row * size + column == slip:
                label["wrong"].append([row, column])
            digit = chance.choice(others) if is_wrong else right
            writer.enter((row, column, cell), digit)
            label["entries"][row][column] = digit
        elif chance.odds(0.75):
            digits = sorted([right, *chance.sample(others, chance.randint(1, 3))])
            writer.pencil((row, column, cell), digits)
            # Some layouts have no room for them all.
            if digits := sorted(cell.marks):
                label["marks"].append({"cell": [row, column], "digits": digits})
    Pen.pick(writer.height * 0.1, 0.45, chance).draw(canvas, writer.entered, chance)
    Pen.pick(writer.mark * 0.12, 0.75, chance).draw(canvas, writer.marked, chance)
    return label


def photo(canvas: Canvas, chance: Chance) -> Bytes:
    side = canvas.side
    square = np.array([[0, 0], [side, 0], [side, side], [0, side]], np.float32)
    seen = square + side * (0.15 + chance.noise(4, 2) * 0.025)
    slant, whole = cv2.getPerspectiveTransform(square, seen), round(side * 1.3)
    page = cv2.warpPerspective(canvas.shades, slant, (whole, whole), borderValue=1)
    shades = photographed(page, 0.7 * CLUE_HEIGHT * CELL, chance)
    return np.clip(shades * 255, 0, 255).astype(np.uint8)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=Path, help="a build of cagework")
    parser.add_argument("pen_digits", type=Path, help="pen strokes, as gzipped UNIPEN")
    parser.add_argument("out", type=Path, help="a folder for the pictures")
    parser.add_argument("--count", type=int, default=240)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    chance, labels = Chance(options.seed), []
    hands = [Hands([(recorded(options.pen_digits, [it]), 1)]) for it in WRITERS_ASIDE]
    options.out.mkdir(parents=True, exist_ok=True)
    for number in range(options.count):
        path, size = options.out / f"{number:03}.jpg", chance.randint(4, 9)
        seed = chance.randrange(10**9)
        puzzle, canvas = printed(options.binary, size, seed, path.with_suffix(".png"))
        label = play(puzzle, canvas, chance.choice(hands), chance)
        cv2.imwrite(str(path), photo(canvas, chance), [cv2.IMWRITE_JPEG_QUALITY, 80])
        labels.append(json.dumps({"file": path.name, "puzzles": [puzzle], **label}))
    (options.out / "index.jsonl").write_text("\n".join(labels) + "\n")


if __name__ == "__main__":
    main()
