"""What a cell holds, and how its clue is printed."""

from dataclasses import dataclass, field

import numpy as np
from canvas import Canvas
from chance import Chance
from lettering import TALL, Face, Fonts
from walls import Cages

# As in src/scan/read/clue_text.rs. `m` is the word "mod".
ALPHABET = "0123456789+-*/?^|m"
NO_ENTRY = 20


@dataclass
class Written:
    """What one cell truly holds."""

    clue: str = ""
    middle: float = 0
    height: float = 0
    clue_end: float = 0
    # An operator that did not fit on the clue's line, and the middle of its own.
    wrapped: tuple[str, float] | None = None
    entry: int = NO_ENTRY
    # The entry's middle and height.
    entry_box: tuple[float, float, float] | None = None
    # The middle of each pencil mark.
    marks: dict[int, tuple[float, float]] = field(default_factory=dict)


def random_clue(signs: str, chance: Chance) -> tuple[str, str]:
    sign = chance.choice(signs)
    most = {
        "+": [1, 1, 2, 2, 2],
        "*": [1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6],
        "^": [1, 2, 3, 4],
    }
    length = chance.choice(most.get(sign, [1] * 9 + [2]))
    first = chance.choice("123456789" if length == 1 else "11112223456789")
    if length == 1 and chance.odds(0.03):
        first = "0"
    return first + "".join(chance.choices("00123456789", k=length - 1)), sign


def write_clues(
    canvas: Canvas,
    cages: Cages,
    reach: float,
    paper: float,
    fonts: Fonts,
    chance: Chance,
) -> list[list[Written]]:
    face = Face.pick(fonts, chance)
    height = chance.triangular(0.085, 0.34, 0.16)
    left, top = (reach + chance.triangular(-0.01, 0.13, 0.04) for _ in range(2))
    # A clue may sit on its cage's outline, in a gap that is left for it.
    breaks_outline = reach > 0.04 and chance.odds(0.12)
    if breaks_outline:
        left, top = (chance.uniform(0.015, reach) for _ in range(2))
    ink = (
        chance.uniform(0, 0.2)
        if chance.odds(0.75)
        else chance.triangular(0.2, paper - 0.25, 0.2)
    )
    spelling = {
        "*": chance.choice("××××××xxxX**"),
        "/": chance.choice("÷÷÷÷÷//:"),
        "-": chance.choice("---−−−––—"),
        "m": "mod",
    }
    signs = chance.choices(["+++---***///  ", " ", "??? ", "+-*/^|m "], [88, 7, 2, 3])[
        0
    ]
    is_first, has_negatives = chance.odds(0.1), chance.odds(0.02)
    alone, align = (
        chance.choices(["", "="], [97, 3])[0],
        chance.choices([0, 0.5, 1], [96, 2, 2])[0],
    )
    if wraps := height > 0.2 and not is_first and chance.odds(0.2):
        top += chance.uniform(0, 0.08)
    cells = [[Written() for _ in row] for row in cages]
    seen = set()
    for row, column in np.ndindex(len(cages), len(cages)):
        if cages[row][column] in seen:
            continue
        seen.add(cages[row][column])
        target, sign = random_clue(signs, chance)
        if signs == " ":
            target, _ = random_clue("+-*", chance)
        if has_negatives and not is_first and chance.odds(0.4):
            target = "-" + target
        clue = (sign + target if is_first else target + sign).strip()
        wrapped = None
        if wraps and sign != " " and len(target) * height > 0.6:
            clue, wrapped = target, (sign, top + height * chance.uniform(1.8, 2.4))
            line = face.line(spelling.get(sign, sign))
            width = line.shape[1] / TALL * height * face.stretch
            canvas.write(line, column + left, row + wrapped[1], height, width, ink)
        line = face.line(
            "".join(spelling.get(c, c) for c in clue) + (alone * (sign == " "))
        )
        width = line.shape[1] / TALL * height * face.stretch
        room = 1 - left - (reach if len(cages) % 2 else 0.01)
        fit = min(room / width, 1)
        tall = height * fit ** chance.choice([0.5, 1])
        x, middle = left + align * max(room - left - width, 0), top + tall / 2
        if breaks_outline:
            right, bottom = column + x + width * fit, row + top + tall
            canvas.box(
                column + x - 0.01, row + top - 0.01, right + 0.02, bottom + 0.02, paper
            )
        canvas.write(line, column + x, row + middle, tall, width * fit, ink)
        cells[row][column] = Written(clue, middle, tall, x + width * fit, wrapped)
    return cells
