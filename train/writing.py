"""What is written in the cells: clues, a player's digits and pencil marks."""

from dataclasses import dataclass

import numpy as np
from canvas import Canvas
from chance import Chance, Shades
from lettering import TALL, Face, Fonts, handwritten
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
    entry: int = NO_ENTRY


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
        cells[row][column] = Written(clue, middle, tall, x + width * fit)
    return cells


class Player:
    """Someone's digits and marks, all in one hand or one font."""

    def __init__(
        self, first: Written, paper: float, fonts: Fonts, chance: Chance
    ) -> None:
        self.chance = chance
        self.is_by_hand = chance.odds(0.4)
        self.face = Face.pick(fonts, chance)
        self.uses_mnist = self.is_by_hand and chance.odds(0.8)
        self.ink = (
            chance.uniform(0, 0.2)
            if chance.odds(0.5)
            else chance.uniform(0.1, paper - 0.2)
        )
        self.height = chance.uniform(0.27, 0.66)
        self.middle = chance.uniform(0.48, min(0.68, 0.92 - self.height / 2))
        self.mark = chance.uniform(0.08, min(0.21, self.height * 0.55))
        self.layout = chance.choices(["keypad", "lines", "top"], [4, 5, 2])[0]
        self.below_clue = first.middle + first.height / 2 + chance.uniform(0.02, 0.1)
        gaps = ["", " ", " "] if self.uses_mnist else ["", "", " ", " ", " ", ",", "|"]
        self.mark_place, self.mark_gap = chance.random(), chance.choice(gaps)
        self.mark_align = chance.choice([0, 0.5, 0.5, 1])
        self.digits = range(20) if chance.odds(0.12) else range(1, 10)

    def lettered(self, text: str, height: float) -> tuple[Shades, float]:
        line = (
            handwritten(text, self.chance) if self.uses_mnist else self.face.line(text)
        )
        return line, min(line.shape[1] / TALL * height * self.face.stretch, 0.84)

    def wobble(self, by: float) -> float:
        return self.chance.gauss(0, by) if self.is_by_hand else 0

    def enter(self, canvas: Canvas, row: int, column: int, cell: Written) -> None:
        cell.entry = self.chance.choice(self.digits)
        height = max(self.height + self.wobble(0.04), 0.27)
        line, width = self.lettered(str(cell.entry), height)
        left, middle = (
            0.5 - width / 2 + self.wobble(0.06),
            self.middle + self.wobble(0.04),
        )
        canvas.write(line, column + left, row + middle, height, width, self.ink)

    def pencil(self, canvas: Canvas, row: int, column: int, cell: Written) -> None:
        digits = sorted(
            self.chance.sample("123456789", self.chance.choice([1, 2, 2, 3, 4, 6, 9]))
        )
        height = self.mark
        if self.layout == "keypad":
            top = self.below_clue if cell.clue or self.mark_place < 0.8 else 0.08
            pitch = (0.94 - top) / 3
            for digit in digits:
                down, across = divmod(int(digit) - 1, 3)
                tall = min(height, pitch * 0.85)
                line, width = self.lettered(digit, tall)
                x = 0.5 + (across - 1) * (0.2 + self.mark_align / 10) - width / 2
                canvas.write(
                    line,
                    column + x,
                    row + top + (down + 0.5) * pitch,
                    tall,
                    width,
                    self.ink,
                )
            return
        texts = [
            self.mark_gap.join(digits[at : at + 4]) for at in range(0, len(digits), 4)
        ][:2]
        spare = 0.92 - self.below_clue - len(texts) * height * 1.25
        top = self.below_clue + max(spare, 0) * self.mark_place
        for index, text in enumerate(texts):
            line, width = self.lettered(text, height)
            x, y = (
                0.08 + (0.84 - width) * self.mark_align,
                top + (index * 1.25 + 0.5) * height,
            )
            if (
                self.layout == "top"
                and index == 0
                and 0.92 - width > max(cell.clue_end + 0.16, 0.3)
            ):
                x, y = 0.92 - width, 0.08 + height / 2
            canvas.write(
                line, column + x, row + y + self.wobble(0.015), height, width, self.ink
            )


def play(
    canvas: Canvas,
    cells: list[list[Written]],
    paper: float,
    fonts: Fonts,
    chance: Chance,
) -> None:
    player = Player(cells[0][0], paper, fonts, chance)
    entered, marked = chance.choice([0.3, 0.6, 1]), chance.choice([0, 0.5, 0.9])
    for row, column in np.ndindex(len(cells), len(cells)):
        if chance.odds(entered):
            player.enter(canvas, row, column, cells[row][column])
            if not (player.is_by_hand and chance.odds(marked / 4)):
                continue
        if chance.odds(marked):
            player.pencil(canvas, row, column, cells[row][column])
