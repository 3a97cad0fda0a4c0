"""Strokes as ink: ballpoint, felt tip or pencil."""

from dataclasses import dataclass

import cv2
import numpy as np
from canvas import CELL, MARGIN, Canvas, smooth_noise
from chance import Chance
from hands import Strokes, joined

# Points are placed to a sixteenth of a pixel.
FRACTION_BITS = 4


@dataclass
class Pen:
    # In cells.
    width: float
    # The share of the paper's light that it takes away.
    strength: float
    # How much it skips on the grain of the paper.
    grain: float

    @classmethod
    def pick(cls, widest: float, pencil_odds: float, chance: Chance) -> "Pen":
        width = chance.scale(0.011, max(widest, 0.012))
        if chance.odds(pencil_odds):
            return cls(width, chance.uniform(0.2, 0.65), chance.uniform(0.03, 0.35))
        return cls(width, chance.uniform(0.5, 1), chance.uniform(0, 0.2))

    def rubbed_out(self, chance: Chance) -> "Pen":
        strength = self.strength * chance.uniform(0.08, 0.27)
        return Pen(self.width * chance.uniform(1.2, 2.2), strength, 0.4)

    def draw(self, canvas: Canvas, strokes: list[Strokes], chance: Chance) -> None:
        if not strokes:
            return
        side, spread = canvas.side, self.width * CELL / 2.355
        lines = np.zeros((side, side), np.uint8)
        points = (np.concatenate(strokes) * CELL + MARGIN - 0.5) * 2**FRACTION_BITS
        pieces = points.astype(np.int32)
        cv2.polylines(lines, pieces, False, 255, 1, cv2.LINE_AA, FRACTION_BITS)
        ink = cv2.GaussianBlur(lines.astype(np.float32), (0, 0), spread)
        pressure = 1 + smooth_noise(side // 20, side, chance) * chance.uniform(0, 0.2)
        # The middle of a straight stroke comes to about 1.
        ink *= pressure * (np.hypot(spread, 0.5) / 135)
        cover = np.clip((ink - 0.2) * 1.7, 0, 1) * pressure
        cover *= 1 + smooth_noise(side // 2, side, chance) * self.grain
        canvas.shades *= 1 - np.clip(cover * self.strength, 0, 0.97)


def struck_out(x: float, y: float, height: float, chance: Chance) -> Strokes:
    """A slash, a cross or a scribble over a digit."""
    lines = chance.choice(
        [
            [[(-0.5, 0.6), (0.5, -0.6)]],
            [[(-0.5, -0.6), (0.5, 0.6)]],
            [[(-0.45, 0.55), (0.45, -0.55)], [(-0.45, -0.55), (0.45, 0.55)]],
            [[(0.4 * (-1) ** turn, turn / 7 - 0.5) for turn in range(8)]],
        ]
    )
    shaky = [
        np.array(line, np.float32) + chance.noise(len(line), 2) * 0.07 for line in lines
    ]
    return np.asarray(joined(shaky) * height + (x, y), np.float32)
