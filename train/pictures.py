"""A synthetic picture of a grid, as it would be after straightening, with its true contents."""

from dataclasses import dataclass

import cv2
import numpy as np
from canvas import CELL, MARGIN, Canvas, smooth_noise
from chance import Bytes, Chance, Shades
from hands import Hands
from lettering import Face, Fonts
from player import Typist, Writer
from walls import Cages, draw_walls, random_cages
from writing import Written, write_clues


@dataclass
class Picture:
    pixels: Bytes
    cages: Cages
    cells: list[list[Written]]
    is_typed: bool


def random_picture(fonts: Fonts, hands: Hands, chance: Chance) -> Picture:
    size = chance.choice([3, 4, 4, 4, 5])
    cages = random_cages(size, chance)
    paper = 1 if chance.odds(0.5) else chance.uniform(0.6, 1)
    canvas = Canvas(size, chance.random() ** 2 if chance.odds(0.3) else paper)
    canvas.box(0, 0, size, size, paper)
    decorate(canvas, cages, paper, fonts, chance)
    reach = draw_walls(canvas, cages, paper, chance)
    cells = write_clues(canvas, cages, reach, paper, fonts, chance)
    places = [(r, c, cells[r][c]) for r, c in np.ndindex(size, size)]
    player = chance.choices([Writer, Typist, None], [58, 27, 15])[0]
    smallest = cells[0][0].height
    if player is Typist:
        Typist(canvas, paper, fonts, chance).play(places)
    elif player is Writer:
        if chance.odds(0.3):
            # Print on cheap paper is softer than a pen's line.
            softness = cells[0][0].height * CELL * chance.uniform(0.03, 0.1)
            canvas.shades = cv2.GaussianBlur(canvas.shades, (0, 0), softness)
        writer = Writer(canvas, hands, chance)
        writer.play(places)
        smallest = min(smallest, writer.mark * 0.8)
    is_photo = chance.odds(0.8 if player is Writer else 0.25)
    if is_photo and chance.odds(0.25):
        newsprint(canvas, fonts, chance)
    if chance.odds(0.1):
        scribble(canvas, chance)
    if player is not Writer and chance.odds(0.1):
        # A selected cell with its colours reversed.
        row, column = (chance.randrange(size) * CELL + 27 for _ in range(2))
        selected = canvas.shades[row : row + CELL - 6, column : column + CELL - 6]
        selected[:] = 1 - selected * chance.uniform(0.5, 0.9)
    if chance.odds(0.12):
        crop(canvas, chance)
    pixels = captured(canvas.shades, smallest, is_photo, chance)
    return Picture(misaligned(pixels, size, chance), cages, cells, player is Typist)


def decorate(
    canvas: Canvas, cages: Cages, paper: float, fonts: Fonts, chance: Chance
) -> None:
    """Tints, highlights, boxes to write in, and watermarks."""
    size = len(cages)
    tinted = chance.choices([0, 0.15, 1], [70, 20, 10])[0]
    tints = [
        paper * chance.uniform(0.7, 1.1) if chance.odds(tinted) else 0
        for _ in range(size**2)
    ]
    highlighted, has_boxes = chance.choice([0, 0, 0.1, 0.2]), chance.odds(0.06)
    box, box_shade = chance.uniform(0.4, 0.55), paper * chance.uniform(0.4, 0.9)
    for row, column in np.ndindex(size, size):
        tint = tints[cages[row][column]]
        if chance.odds(highlighted):
            tint = paper * chance.uniform(0.6, 1.2)
        if tint:
            canvas.box(column, row, column + 1, row + 1, min(tint, 1))
        if has_boxes:
            canvas.frame(
                column + 0.5 - box / 2, row + 0.88 - box, box, 0.012, box_shade
            )
    if chance.odds(0.04):
        row, column, gap = (
            chance.randrange(size),
            chance.randrange(size),
            chance.uniform(0.02, 0.08),
        )
        shade = paper * chance.uniform(0.3, 0.85)
        canvas.frame(
            column + gap, row + gap, 1 - 2 * gap, chance.uniform(0.015, 0.05), shade
        )
    if chance.odds(0.1):
        line = Face.pick(fonts, chance).line(
            "".join(chance.choices("abcdeKNoru.2468", k=8))
        )
        mark = Canvas(size, 0)
        mark.write(line, 0, chance.uniform(0, size), chance.uniform(0.4, 1.5), size, 1)
        canvas.paint(
            np.rot90(mark.shades, chance.randrange(4)) * chance.uniform(0.04, 0.2), 0
        )


def newsprint(canvas: Canvas, fonts: Fonts, chance: Chance) -> None:
    """Blotchy paper, and the lines of text on its other side."""
    size, face = (canvas.side - 2 * MARGIN) // CELL, Face.pick(fonts, chance)
    back, height = Canvas(size, 0), chance.scale(0.12, 0.4)
    line = face.line(
        "".join(chance.choices("aeinorsthdlg  2570", k=round(size / height)))
    )
    for y in np.arange(0, size, height * 1.7):
        back.write(np.roll(line, chance.randrange(999), 1), 0, y, height, size, 1)
    text = cv2.GaussianBlur(back.shades[:, ::-1], (0, 0), chance.uniform(0.8, 2))
    fibres = smooth_noise(canvas.side // chance.randint(3, 9), canvas.side, chance)
    canvas.shades *= 1 - text * chance.uniform(0.02, 0.16)
    canvas.shades *= 1 + fibres * chance.uniform(0.005, 0.03)


def crop(canvas: Canvas, chance: Chance) -> None:
    """The picture ends at the border, so straightening repeats its last pixels."""
    cuts = [chance.choice([0, MARGIN + chance.randint(-4, 2)]) for _ in range(4)]
    top, bottom, left, right = cuts
    kept = canvas.shades[top : canvas.side - bottom, left : canvas.side - right]
    canvas.shades = np.pad(kept, ((top, bottom), (left, right)), "edge")


def scribble(canvas: Canvas, chance: Chance) -> None:
    strokes = np.zeros(canvas.shades.shape, np.uint8)
    for _ in range(chance.randint(1, 5)):
        start = chance.arrays.uniform(0, canvas.side, 2)
        steps = (
            chance.arrays.normal(0, 2, (chance.randint(2, 10), 2)).cumsum(0).cumsum(0)
        )
        points = (start + steps).astype(np.int32)
        cv2.polylines(strokes, [points], False, 255, chance.randint(1, 2), cv2.LINE_AA)
    canvas.paint(
        np.asarray(strokes / np.float32(255), np.float32), chance.uniform(0, 0.6)
    )


def captured(
    shades: Shades, text_height: float, is_photo: bool, chance: Chance
) -> Bytes:
    """The picture as a screen or a camera gives it, at its own resolution."""
    text_pixels = chance.scale(8, 36) if is_photo else chance.scale(6, 40)
    scale = min(text_pixels / (text_height * CELL), 1)
    text_pixels, side = scale * text_height * CELL, round(len(shades) * scale)
    if chance.odds(0.3):
        # Ink spreads, or prints thin.
        shades = cv2.GaussianBlur(shades, (0, 0), chance.uniform(0.4, 1))
        shades = np.clip(shades, 0.001, 1) ** chance.scale(0.6, 2.2)
    shades = cv2.resize(shades, (side, side), interpolation=cv2.INTER_AREA)
    if is_photo:
        shades = photographed(shades, text_pixels, chance)
    elif chance.odds(0.25):
        shades = cv2.GaussianBlur(
            shades, (0, 0), text_pixels * chance.uniform(0.03, 0.09)
        )
    pixels: Bytes = np.clip(shades * 255 + 0.5, 0, 255).astype(np.uint8)
    if is_photo or chance.odds(0.4):
        quality = [cv2.IMWRITE_JPEG_QUALITY, chance.randint(30, 95)]
        pixels = cv2.imdecode(
            cv2.imencode(".jpg", pixels, quality)[1], cv2.IMREAD_GRAYSCALE
        )
    return pixels


def photographed(shades: Shades, text_pixels: float, chance: Chance) -> Shades:
    side = len(shades)
    if chance.odds(0.35):
        # The other side of the page shows through.
        behind = np.roll(
            shades[:, ::-1], (chance.randrange(side), chance.randrange(side)), (0, 1)
        )
        behind = cv2.GaussianBlur(behind, (0, 0), text_pixels * 0.08)
        shades = shades * (1 - (1 - behind) * chance.uniform(0.03, 0.16))
    veil = chance.uniform(0, 0.45)
    light = np.exp(smooth_noise(3, side, chance) * chance.uniform(0, 0.2))
    if chance.odds(0.3):
        shadow = np.clip(smooth_noise(3, side, chance) * chance.scale(3, 60), 0, 1)
        light *= 1 - shadow * chance.uniform(0.2, 0.6)
    shades = (veil + shades * (1 - veil)) * light * chance.uniform(0.3, 0.95)
    shades = cv2.GaussianBlur(
        shades, (0, 0), text_pixels * chance.triangular(0.015, 0.14, 0.04)
    )
    if chance.odds(0.25):
        shake = np.zeros((15, 15), np.float32)
        x, y = (
            round(np.clip(chance.gauss(0, text_pixels * 0.08), -7, 7)) for _ in range(2)
        )
        cv2.line(shake, (7 - x, 7 - y), (7 + x, 7 + y), 1)
        shades = cv2.filter2D(shades, -1, shake / shake.sum())
    grain = cv2.GaussianBlur(chance.noise(side, side), (0, 0), chance.uniform(0.3, 1.3))
    shades = shades + grain * (
        shades.mean() * (1 - veil) * chance.scale(0.004, 0.045) / grain.std()
    )
    if chance.odds(0.3):
        shades = shades + (
            shades - cv2.GaussianBlur(shades, (0, 0), 2)
        ) * chance.uniform(0.3, 1.2)
    return shades


def misaligned(pixels: Bytes, size: int, chance: Chance) -> Bytes:
    """Back at full size, with the small errors that straightening leaves."""
    side = Canvas(size, 0).side
    error, scale = chance.uniform(0, 0.02) * CELL, len(pixels) / side
    steps = np.arange(side, dtype=np.float32) + 0.5
    right, down = (chance.gauss(0, 0.012) * CELL for _ in range(2))
    xs = (steps + right + smooth_noise(size + 1, side, chance) * error) * scale - 0.5
    ys = (
        steps[:, None] + down + smooth_noise(size + 1, side, chance) * error
    ) * scale - 0.5
    flat: Bytes = cv2.remap(
        pixels, xs, ys, cv2.INTER_LINEAR, None, cv2.BORDER_REPLICATE
    )
    return flat
