"""A straightened grid to draw on. Places and lengths are in cells, from the grid's corner."""

import math

import cv2
import numpy as np
from chance import Chance, Shades
from lettering import BASELINE, LINE, TALL

# As in src/scan/read/patches.rs.
CELL = 96
MARGIN = 24


def pixel(place: float) -> float:
    return MARGIN + place * CELL


class Canvas:
    def __init__(self, size: int, shade: float) -> None:
        self.side = size * CELL + 2 * MARGIN
        self.shades = np.full((self.side, self.side), shade, np.float32)

    def paint(self, cover: Shades, shade: float, left: int = 0, top: int = 0) -> None:
        """Mixes in `shade` as far as `cover` says, from the pixel at `left` and `top`."""
        cover = cover[max(-top, 0) :, max(-left, 0) :]
        top, left = max(top, 0), max(left, 0)
        under = self.shades[top : top + cover.shape[0], left : left + cover.shape[1]]
        under += (shade - under) * cover[: under.shape[0], : under.shape[1]]

    def box(
        self, left: float, top: float, right: float, bottom: float, shade: float
    ) -> None:
        def covered(start: float, end: float) -> tuple[int, Shades]:
            first = math.floor(start)
            cover = np.ones(max(math.ceil(end) - first, 1), np.float32)
            cover[0] -= start - first
            cover[-1] -= first + len(cover) - end
            return first, cover

        x, across = covered(pixel(left), pixel(right))
        y, down = covered(pixel(top), pixel(bottom))
        self.paint(down[:, None] * across, shade, x, y)

    def frame(
        self, left: float, top: float, side: float, width: float, shade: float
    ) -> None:
        for at in (0, side - width):
            self.box(left + at, top, left + at + width, top + side, shade)
            self.box(left, top + at, left + side, top + at + width, shade)

    def write(
        self,
        line: Shades,
        left: float,
        middle: float,
        height: float,
        width: float,
        shade: float,
    ) -> None:
        """Writes a line of text whose digits are `height` tall, and centred on `middle`."""
        scale = height * CELL / TALL
        size = (max(round(width * CELL), 1), max(round(LINE * scale), 1))
        cover = cv2.resize(line, size, interpolation=cv2.INTER_AREA)
        top = pixel(middle) - (BASELINE - TALL / 2) * scale
        self.paint(cover, shade, round(pixel(left)), round(top))


def smooth_noise(points: int, side: int, chance: Chance) -> Shades:
    field: Shades = cv2.resize(
        chance.noise(points, points), (side, side), interpolation=2
    )
    return field
