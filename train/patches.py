"""What the networks see of a straightened grid. src/scan/read/patches.rs does the same."""

import cv2
import numpy as np
from canvas import CELL, pixel
from chance import Bytes, Shades

PATCH = 40
STRIP = 24
DIGIT = 15
STRIP_START = -0.04
STRIP_SPAN = 1.08
ENTRY = 32
ENTRY_DIGIT = 21
SLACK = 4


def shrunk(pixels: Bytes, factor: int) -> Shades:
    side = len(pixels) // factor
    small = cv2.resize(pixels, (side, side), interpolation=cv2.INTER_AREA)
    return np.asarray(small, np.float32)


def cell_patches(pixels: Bytes, size: int) -> tuple[Shades, float]:
    """Each cell with a little of its neighbours, as ink on 0, and the grid's usual contrast."""
    small = shrunk(pixels, 3)
    starts = [4 + 32 * index for index in range(size)]
    patches = np.stack(
        [small[y : y + PATCH, x : x + PATCH] for y in starts for x in starts]
    )
    ink = np.median(patches, axis=(1, 2), keepdims=True) - patches
    contrasts = abs(ink).max(axis=(1, 2), keepdims=True)
    usual = max(float(np.median(contrasts)), 4)
    return ink / np.maximum(contrasts, 0.5 * usual), usual


def window(
    pixels: Bytes, left: float, top: float, step: float, width: int, height: int
) -> Shades:
    """A part of the picture as ink on 0, with `step` pixels to each of its own."""
    half = step / 2
    place = np.array(
        [[half, 0, left + half / 2 - 0.5], [0, half, top + half / 2 - 0.5]]
    )
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    fine = cv2.warpAffine(
        pixels, place, (2 * width, 2 * height), None, flags, cv2.BORDER_REPLICATE
    )
    small = cv2.resize(fine, (width, height), interpolation=cv2.INTER_AREA)
    return as_ink(small)


def as_ink(pixels: Bytes) -> Shades:
    paper = np.partition(pixels, pixels.size // 2, None)[pixels.size // 2]
    return np.float32(paper) - pixels.astype(np.float32)


def rooted(ink: Shades, least: float) -> Shades:
    """The root keeps faint pencil from vanishing beside print."""
    ink = ink / np.float32(max(abs(ink).max(), least))
    return np.asarray(ink / np.sqrt(0.9 * abs(ink) + 0.1), np.float32)


def clue_strip(
    pixels: Bytes, row: int, column: int, middle: float, height: float, contrast: float
) -> Shades:
    """The band of a cell that holds its clue, scaled so that its digits are `DIGIT` tall."""
    step = height * CELL / DIGIT
    left, top = pixel(column + STRIP_START), pixel(row + middle) - step * STRIP / 2
    ink = window(pixels, left, top, step, round(STRIP_SPAN * CELL / step), STRIP)
    return ink / np.float32(max(abs(ink).max(), 0.4 * contrast))


def entry_patch(
    pixels: Bytes, x: float, y: float, height: float, contrast: float
) -> Shades:
    """The square around a player's digit, scaled so that the digit is `ENTRY_DIGIT` tall."""
    step = height * CELL / ENTRY_DIGIT
    left, top = (pixel(middle) - step * ENTRY / 2 for middle in (x, y))
    return rooted(window(pixels, left, top, step, ENTRY, ENTRY), 0.3 * contrast)


def marks_patch(pixels: Bytes, row: int, column: int, contrast: float) -> Shades:
    """A whole cell, sharply, with `SLACK` pixels around it for shifting it in training."""
    left, top = (round(pixel(at)) - SLACK for at in (column, row))
    side = CELL + 2 * SLACK
    return rooted(as_ink(pixels[top : top + side, left : left + side]), 0.5 * contrast)


def side_profiles(pixels: Bytes, size: int) -> Shades:
    """For the left and then the top of every inner cell, how the ink lies across that side.

    At each of 24 distances from the side, it has the little, middling and much ink found along it.
    """
    small = shrunk(pixels, 2)
    bands = np.stack(
        [
            turned[18 + 48 * along : 54 + 48 * along, 48 * line : 48 * line + 24]
            for turned in (small, small.T)
            for along in range(size)
            for line in range(1, size)
        ]
    )
    shades = np.sort(bands, axis=1)[:, [30, 18, 5]]
    paper = np.sort(shades[:, 1], axis=1)[:, 14, None, None]
    ink = (paper - shades) / (paper + 16)
    peaks = np.sort(abs(ink[:, 1]).max(axis=1))
    ink /= max(peaks[len(peaks) * 4 // 5], 0.02)
    profiles = ink / np.sqrt(abs(ink) + 0.05)
    return np.asarray(profiles, np.float32).reshape(len(bands), -1)
