"""Text as ink, typeset in many fonts."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from chance import Chance, Shades
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont

# Glyphs are drawn once, with digits this tall, and shrunk for each use.
TALL = 40
BASELINE = 56
LINE = 76
NOT_TEXT = (
    "symbol",
    "d050000l",
    "ding",
    "marlett",
    "math",
    "initial",
    "_k",
    "_i.",
    "keyboard",
)
COMMON = (
    "liberation",
    "dejavu",
    "roboto",
    "urw",
    "open-sans",
    "texgyre",
    "inter",
    "crosextra",
)


@cache
def characters(path: Path) -> frozenset[str]:
    return frozenset(map(chr, TTFont(path, lazy=True).getBestCmap() or ()))


@cache
def sized(path: Path) -> ImageFont.FreeTypeFont:
    top = ImageFont.truetype(path, 100).getbbox("8", anchor="ls")[1]
    return ImageFont.truetype(path, round(100 * TALL / max(-top, 40)))


@cache
def glyph(path: Path, character: str) -> Shades:
    """One character with no space at its sides, on a line of the usual height."""
    picture = Image.new("L", (140, LINE))
    ImageDraw.Draw(picture).text((20, BASELINE), character, 255, sized(path), "ls")
    left, _, right, _ = picture.getbbox() or (0, 0, 8, 0)
    return np.asarray(picture, np.float32)[:, left:right] / np.float32(255)


class Fonts:
    """The fonts under a folder that has one subfolder a package."""

    def __init__(self, folder: Path) -> None:
        self.families: list[list[Path]] = []
        self.weights: list[int] = []
        for package in sorted(folder.iterdir()):
            files = sorted(package.rglob("*.[ot]tf"))
            if usable := [path for path in files if self.is_text(path)]:
                self.families.append(usable)
                self.weights.append(
                    5 if any(name in package.name for name in COMMON) else 1
                )
        self.fallback = next(folder.rglob("DejaVuSans.ttf"))

    @staticmethod
    def is_text(path: Path) -> bool:
        if path.is_symlink() or any(word in path.name.lower() for word in NOT_TEXT):
            return False
        return set("0123456789+-x/") <= characters(path) and glyph(path, "8").sum() > 90

    def pick(self, chance: Chance) -> Path:
        family = chance.choices(self.families, self.weights)[0]
        path = chance.choice(family)
        is_slanted = any(word in path.name.lower() for word in ("ital", "obli"))
        return chance.choice(family) if is_slanted else path


@dataclass
class Face:
    """A font, and how one publisher sets it."""

    digits: Path
    signs: Path
    fallback: Path
    tracking: int
    stretch: float
    sign_scale: float
    sign_gap: int
    sign_drop: int
    is_tabular: bool

    @classmethod
    def pick(cls, fonts: Fonts, chance: Chance) -> "Face":
        digits = fonts.pick(chance)
        return cls(
            digits,
            fonts.pick(chance) if chance.odds(0.3) else digits,
            fonts.fallback,
            tracking=chance.choice([1, 2, 3, 4, 4, 5, 6, 8, 11]),
            stretch=chance.scale(0.8, 1.2),
            sign_scale=chance.uniform(0.75, 1.4) if chance.odds(0.5) else 1,
            sign_gap=chance.choice([0, 0, 0, 1, 2, 4, 8, 16, 22]),
            sign_drop=chance.randint(-5, 4),
            is_tabular=chance.odds(0.6),
        )

    def piece(self, character: str) -> Shades:
        if character == " ":
            return np.zeros((LINE, 14), np.float32)
        if character.isdigit():
            ink = glyph(self.digits, character)
            spare = (
                glyph(self.digits, "0").shape[1] - ink.shape[1]
                if self.is_tabular
                else 0
            )
            return padded(ink, (max(spare, 0) + self.tracking + 1) // 2)
        font = self.signs if character in characters(self.signs) else self.fallback
        ink, scale = glyph(font, character), self.sign_scale
        shift = (BASELINE - TALL / 2) * (1 - scale) + self.sign_drop
        size = (max(round(ink.shape[1] * scale), 1), LINE)
        ink = cv2.warpAffine(
            ink, np.array([[scale, 0, 0], [0, scale, shift]], float), size
        )
        return padded(
            ink, self.tracking // 2 + (0 if character in "mod" else self.sign_gap)
        )

    def line(self, text: str) -> Shades:
        """The text on a line of `LINE` pixels, with no space at its ends."""
        ink = np.hstack([self.piece(character) for character in text])
        inked = np.flatnonzero(ink.max(axis=0) > 0.05)
        return ink[:, inked[0] : inked[-1] + 1] if len(inked) else ink


def padded(ink: Shades, side: int) -> Shades:
    wider = np.zeros((ink.shape[0], ink.shape[1] + 2 * side), np.float32)
    wider[:, side : side + ink.shape[1]] = ink
    return wider
