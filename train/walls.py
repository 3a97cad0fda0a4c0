"""Random cages, and the many ways that their walls are drawn."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
from canvas import CELL, Canvas
from chance import Chance

Cages = list[list[int]]


@dataclass
class Side:
    """The top of a cell or, if it is upright, its left."""

    row: int
    column: int
    is_upright: bool
    cages: tuple[int, int]

    @property
    def is_wall(self) -> bool:
        return self.cages[0] != self.cages[1]

    @property
    def is_border(self) -> bool:
        return -1 in self.cages

    def draw(
        self,
        canvas: Canvas,
        width: float,
        shade: float,
        shift: float = 0,
        dashes: int = 0,
        trim: float = 0,
    ) -> None:
        spans = [(trim - width / 2, 1 - trim + width / 2)]
        if dashes:
            spans = [
                ((dash + 0.22) / dashes, (dash + 0.78) / dashes)
                for dash in range(dashes)
            ]
        near, far, x, y = shift - width / 2, shift + width / 2, self.column, self.row
        for start, end in spans:
            if self.is_upright:
                canvas.box(x + near, y + start, x + far, y + end, shade)
            else:
                canvas.box(x + start, y + near, x + end, y + far, shade)


def random_cages(size: int, chance: Chance) -> Cages:
    """Each cell's cage, numbered in reading order."""
    cages = [[-1] * size for _ in range(size)]
    sizes = chance.choice(
        [[1, 2, 2, 2, 3], [1, 2, 2, 3, 3, 4], [2, 2, 3, 4, 5], [1, 1, 2, 2, 3]]
    )
    count = 0
    for first in np.ndindex(size, size):
        if cages[first[0]][first[1]] >= 0:
            continue
        reach = [(first[0], first[1])]
        for _ in range(chance.choice(sizes)):
            reach = [(r, c) for r, c in reach if min(r, c) >= 0 and max(r, c) < size]
            if not (reach := [(r, c) for r, c in reach if cages[r][c] < 0]):
                break
            row, column = chance.choice(reach)
            cages[row][column] = count
            reach += [
                (row + 1, column),
                (row, column + 1),
                (row, column - 1),
                (row - 1, column),
            ]
        count += 1
    return cages


def sides(cages: Cages) -> Iterator[Side]:
    size = len(cages)

    def cage(row: int, column: int) -> int:
        return (
            cages[row][column]
            if min(row, column) >= 0 and max(row, column) < size
            else -1
        )

    for row, column in np.ndindex(size + 1, size + 1):
        if column < size:
            yield Side(row, column, False, (cage(row - 1, column), cage(row, column)))
        if row < size:
            yield Side(row, column, True, (cage(row, column - 1), cage(row, column)))


def draw_walls(canvas: Canvas, cages: Cages, paper: float, chance: Chance) -> float:
    """Draws the lines in one look, and gives how far they reach into a cell."""
    ink = (
        chance.uniform(0, 0.2) if chance.odds(0.7) else chance.uniform(0.2, paper - 0.2)
    )
    if paper < 0.85 and chance.odds(0.15):
        ink = 1
    look = chance.choices([plain, doubled, inset], [71, 9, 20])[0]
    reach = look(canvas, cages, paper, ink, chance)
    if chance.odds(0.2):
        select_cell(canvas, len(cages), reach, chance)
    if chance.odds(0.15):
        chosen, width = chance.choice(chance.choice(cages)), chance.uniform(0.02, 0.06)
        shade = chance.uniform(0, 0.5)
        for side in sides(cages):
            if side.is_wall and chosen in side.cages:
                inward = 1 if side.cages[1] == chosen else -1
                side.draw(canvas, width, shade, inward * reach / 2)
    return reach


def select_cell(canvas: Canvas, size: int, reach: float, chance: Chance) -> None:
    """A frame or a glow around one cell, which may hide its walls or look like them."""
    row, column = chance.randrange(size), chance.randrange(size)
    gap = (
        reach * chance.uniform(-1, 1)
        if chance.odds(0.6)
        else chance.uniform(0.02, 0.08)
    )
    frame = Canvas(size, 0)
    frame.frame(column + gap, row + gap, 1 - 2 * gap, chance.uniform(0.015, 0.06), 1)
    if chance.odds(0.25):
        frame.shades = cv2.GaussianBlur(frame.shades, (0, 0), chance.uniform(1, 3))
    canvas.paint(frame.shades, chance.choice([0, chance.random(), chance.random()]))


def plain(
    canvas: Canvas, cages: Cages, paper: float, ink: float, chance: Chance
) -> float:
    """Walls are thicker, or darker, or solid where the other lines are dashed."""
    wall = chance.scale(0.02, 0.12)
    thin, strength, dashes = wall * chance.uniform(0.1, 0.62), 1.0, 0
    match chance.choices(["thicker", "both", "darker", "solid"], [35, 30, 22, 13])[0]:
        case "both":
            strength = chance.uniform(0.1, 0.9)
        case "darker":
            wall = thin = chance.scale(0.005, 0.04)
            strength = max(chance.uniform(-0.1, 0.55), 0)
        case "solid":
            wall = chance.scale(0.006, 0.06)
            thin, dashes = wall * chance.uniform(0.4, 1), round(chance.scale(3, 24))
            strength = min(chance.uniform(0.15, 1.6), 1)
    border = wall if chance.odds(0.55) else chance.scale(0.01, 0.13)
    # A heavy border may grow outwards alone.
    outward = max(border - wall, 0) / 2 * chance.odds(0.5)
    # Lines that snap to a screen's pixels differ in width, and may lie to one side.
    uneven, shift = (
        chance.choice([0, 0, 0.06, 0.14]),
        chance.choice([0, 0, 0, 0.3, -0.3]),
    )
    for side in sorted(sides(cages), key=lambda side: side.is_wall):
        vary = chance.scale(1 - uneven, 1 + uneven)
        if side.is_wall:
            width = border if side.is_border else wall * vary
            away = outward * ((side.cages[1] == -1) - (side.cages[0] == -1))
            side.draw(canvas, width, ink, shift * wall + away)
        else:
            side.draw(
                canvas, thin * vary, paper + (ink - paper) * strength, dashes=dashes
            )
    if chance.odds(0.06):
        rough = (
            cv2.resize(chance.noise(60, 60), (canvas.side, canvas.side))
            * wall
            * CELL
            / 4
        )
        xs, ys = np.meshgrid(*[np.arange(canvas.side, dtype=np.float32)] * 2)
        canvas.shades = cv2.remap(canvas.shades, xs + rough, ys + rough.T, 1, None, 1)
    return max(wall / 2, border / 2 - outward) + wall * abs(shift)


def doubled(
    canvas: Canvas, cages: Cages, paper: float, ink: float, chance: Chance
) -> float:
    width = chance.scale(0.006, 0.025)
    apart = width / 2 + chance.uniform(0.005, 0.035)
    for side in sides(cages):
        for shift in (-apart, apart) if side.is_wall else (0,):
            side.draw(canvas, width, ink, shift)
    return apart + width / 2


def inset(
    canvas: Canvas, cages: Cages, paper: float, ink: float, chance: Chance
) -> float:
    """Each cage is an outline inside its cells, or a tile with a gap around it."""
    gap, width = chance.uniform(0.015, 0.085), chance.scale(0.008, 0.035)
    is_tile, is_ruled = chance.odds(0.25), chance.odds(0.4)
    faint = paper + (ink - paper) * chance.uniform(
        0, 1 if is_ruled and not is_tile else 0.55
    )
    thin, trim = (
        width * chance.uniform(0.4, 1),
        0 if is_ruled else chance.uniform(0, 0.2),
    )
    inside = Canvas(len(cages), 0)
    inside.box(0, 0, len(cages), len(cages), 1)
    for side in sides(cages):
        if side.is_wall:
            side.draw(inside, 2 * gap, 0)
        if is_ruled or not side.is_wall:
            side.draw(canvas, thin, faint, trim=trim)
    radius = chance.uniform(1, 11)
    depth = cv2.distanceTransform(
        (inside.shades > 0.5).astype(np.uint8), cv2.DIST_L2, 3
    )
    outside = (
        cv2.distanceTransform((depth <= radius).astype(np.uint8), cv2.DIST_L2, 3)
        - radius
    )
    cover = np.clip(outside if is_tile else width * CELL / 2 + 0.5 - abs(outside), 0, 1)
    if not is_tile and chance.odds(0.3):
        steps = np.arange(canvas.side)
        cover = cover * ((steps[:, None] + steps) // chance.randint(3, 7) % 2)
    canvas.paint(cover.astype(np.float32), ink)
    return gap + width / 2
