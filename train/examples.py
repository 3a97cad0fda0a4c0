"""Labelled examples for each network, cut from synthetic pictures."""

import math
from dataclasses import dataclass, field

import numpy as np
from chance import Chance, Shades
from hands import Hands
from lettering import Fonts
from numpy.typing import NDArray
from patches import (
    STRIP_SPAN,
    STRIP_START,
    cell_patches,
    clue_strip,
    entry_patch,
    marks_patch,
    side_profiles,
)
from pictures import Picture, random_picture
from writing import Written

# Ink is stored in a byte, to fit millions of examples in memory.
Packed = NDArray[np.int8]
FULL_INK = 127


@dataclass
class Examples:
    cells: list[Packed] = field(default_factory=list)
    # Whether there is a clue, its middle and the logarithm of its height; the entry, its middle
    # and the logarithm of its height; and whether there are marks.
    cell_labels: list[tuple[float, ...]] = field(default_factory=list)
    entries: list[tuple[Packed, int]] = field(default_factory=list)
    marks: list[tuple[Packed, Written]] = field(default_factory=list)
    strips: list[tuple[Packed, str]] = field(default_factory=list)
    # For each size, a grid's profiles, which sides are by a clue, and which are walls.
    sides: dict[int, list[tuple[Shades, list[bool], list[bool]]]] = field(
        default_factory=dict
    )

    def add(self, picture: Picture, chance: Chance) -> None:
        size = len(picture.cages)
        patches, contrast = cell_patches(picture.pixels, size)
        first = picture.cells[0][0]
        for patch, (row, column) in zip(patches, np.ndindex(size, size), strict=True):
            cell = picture.cells[row][column]
            self.cells.append(packed(patch))
            place = cell if cell.clue else first
            x, y, tall = cell.entry_box or (0.5, 0.55, chance.uniform(0.3, 0.6))
            clue = (bool(cell.clue), place.middle, math.log(place.height))
            entry = (cell.entry, x, y, math.log(tall))
            self.cell_labels.append((*clue, *entry, bool(cell.marks)))
            for _ in range(2 if cell.entry_box else chance.odds(0.25)):
                dx, dy, size_error = (chance.gauss(0, 0.06) for _ in range(3))
                middle = (column + x + dx * tall, row + y + dy * tall)
                height = tall * math.exp(1.6 * size_error)
                around = entry_patch(picture.pixels, *middle, height, contrast)
                self.entries.append((packed(around), cell.entry))
            if cell.marks or (not cell.entry_box and chance.odds(0.12)):
                whole = marks_patch(picture.pixels, row, column, contrast)
                self.marks.append((packed(whole), cell))
            if cell.wrapped:
                sign, below = cell.wrapped
                below += cell.height * chance.gauss(0, 0.15)
                strip = clue_strip(
                    picture.pixels, row, column, below, cell.height, contrast
                )
                self.strips.append((packed(strip), sign))
            has_high_marks = any(y < 0.35 for _, y in cell.marks.values())
            if has_high_marks and picture.is_typed and not cell.clue:
                # These look just like a clue's figures, which the network would learn to doubt.
                continue
            for _ in range(bool(cell.clue) or has_high_marks or chance.odds(0.15)):
                height = place.height * math.exp(chance.gauss(0, 0.1))
                level = place.middle + place.height * chance.gauss(0, 0.1)
                strip = clue_strip(picture.pixels, row, column, level, height, contrast)
                if cell.clue and not has_high_marks and chance.odds(0.4):
                    # What follows the clue is mostly blank, and only costs time.
                    share = (cell.clue_end + 1.3 * height - STRIP_START) / STRIP_SPAN
                    strip = strip[:, : round(strip.shape[1] * share)]
                self.strips.append((packed(strip), cell.clue))
        lefts = [((a, b - 1), (a, b)) for a in range(size) for b in range(1, size)]
        pairs = lefts + [(before[::-1], after[::-1]) for before, after in lefts]
        cages = np.array(picture.cages)
        # The cell network is sometimes wrong about a clue.
        by_clue = [
            bool(picture.cells[r][c].clue) != chance.odds(0.03) for _, (r, c) in pairs
        ]
        walls = [bool(cages[before] != cages[after]) for before, after in pairs]
        self.sides.setdefault(size, []).append(
            (side_profiles(picture.pixels, size), by_clue, walls)
        )


def packed(ink: Shades) -> Packed:
    return np.asarray(np.rint(ink * FULL_INK), np.int8)


def make_examples(fonts: Fonts, hands: Hands, pictures: int, seed: int) -> Examples:
    examples, chance = Examples(), Chance(seed)
    for _ in range(pictures):
        examples.add(random_picture(fonts, hands, chance), chance)
    return examples
