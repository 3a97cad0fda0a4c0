"""What a player adds to a grid: digits, pencil marks and second thoughts, by hand or typed."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from canvas import Canvas, pixel
from chance import Chance
from hands import Hand, Hands, Strokes, centred
from lettering import TALL, Face, Fonts
from pen import Pen, struck_out
from writing import Written

# A cell's row and column, and what it holds.
Place = tuple[int, int, Written]


@dataclass
class Figure:
    """A number that is ready to be put down, given its middle."""

    width: float
    put: Callable[[float, float], None]


class Player:
    """Where one person, or one program, puts digits and marks. Lengths are in cells."""

    height: float
    mark: float
    unsteadiness = 0.0

    def __init__(self, canvas: Canvas, chance: Chance) -> None:
        self.canvas, self.chance = canvas, chance
        self.digits = range(20) if chance.odds(0.1) else range(1, 10)
        self.middle = chance.uniform(0.48, min(0.68, 0.92 - self.height / 2))
        self.layout = chance.choices(["lines", "keypad", "corners"], [15, 4, 1])[0]
        self.gap, self.leading = chance.uniform(0.04, 0.5), chance.uniform(1.1, 1.5)
        self.across = chance.choice([0, 0.5, 1, None, None])
        self.down = chance.choice([0, 0, 0, 0.5, 1, None])
        self.most_in_line = chance.choice([2, 3, 3, 4, 5, 6, 9])

    def figure(self, number: int, height: float, is_mark: bool) -> Figure:
        raise NotImplementedError

    def wobble(self, by: float) -> float:
        return self.chance.gauss(0, by * self.unsteadiness)

    def enter(self, place: Place, digit: int | None = None) -> None:
        row, column, cell = place
        cell.entry = digit or self.chance.choice(self.digits)
        height = min(self.height * np.exp(self.wobble(0.1)), 0.85)
        figure = self.figure(cell.entry, height, False)
        x, y = 0.5 + self.wobble(0.07), self.middle + self.wobble(0.05)
        figure.put(column + x, row + y)
        cell.entry_box = (x, y, height)

    def any_marks(self) -> list[int]:
        count = self.chance.choice([1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 7, 9])
        choice = range(0 if self.chance.odds(0.15) else 1, 10)
        digits = self.chance.sample(choice, count)
        return digits if self.chance.odds(0.2) else sorted(digits)

    def pencil(self, place: Place, digits: list[int] | None = None) -> None:
        row, column, cell = place
        arrange = {"lines": self.in_lines, "keypad": self.as_keypad}.get(
            self.layout, self.in_corners
        )
        for digit, figure, x, y in arrange(digits or self.any_marks(), cell):
            x, y = x + self.wobble(0.004), y + self.wobble(0.012)
            figure.put(column + x, row + y)
            if not self.takes_back(column + x, row + y):
                cell.marks[digit] = (x, y)

    def takes_back(self, x: float, y: float) -> bool:
        """Whether the mark that was just made there is struck out again."""
        return False

    def marks(self, digits: list[int], height: float) -> list[Figure]:
        return [
            self.figure(d, height * np.exp(self.wobble(0.09)), True) for d in digits
        ]

    def in_lines(
        self, digits: list[int], cell: Written
    ) -> list[tuple[int, Figure, float, float]]:
        height, top = self.mark, free_top(cell)
        while True:
            figures, gap = self.marks(digits, height), self.gap * height
            widest = max(figure.width for figure in figures) + gap
            in_line = max(min(self.most_in_line, int((0.92 + gap) / widest)), 1)
            starts = range(0, len(digits), in_line)
            spare = 0.97 - top - height * (1 + (len(starts) - 1) * self.leading)
            if spare > 0 or height < 0.09:
                break
            height *= 0.85
        across, down = (
            self.chance.random() if share is None else share
            for share in (self.across, self.down)
        )
        y, placed = top + max(spare - 0.03, 0) * down + height / 2, []
        for start in starts:
            line = figures[start : start + in_line]
            width = sum(figure.width + gap for figure in line) - gap
            x = 0.07 + (0.86 - width) * across
            is_beside_clue = 0.94 - width > cell.clue_end + 0.08 and cell.clue != ""
            if is_beside_clue and len(starts) == 1 and down == 0 and across > 0.6:
                x, y = 0.94 - width, 0.07 + height / 2
            for digit, figure in zip(digits[start:], line, strict=False):
                placed.append((digit, figure, x + figure.width / 2, y))
                x += figure.width + gap + self.wobble(0.008)
            y += height * self.leading
        return placed if y - height * self.leading < 0.95 else []

    def as_keypad(
        self, digits: list[int], cell: Written
    ) -> list[tuple[int, Figure, float, float]]:
        top = free_top(cell) if self.down == 0 else max(free_top(cell), 0.27)
        pitch, step = (0.95 - top) / 3, 0.18 + self.gap / 4
        digits = [digit for digit in digits if digit]
        figures = self.marks(digits, min(self.mark, pitch * 0.85))
        return [
            (d, it, 0.5 + ((d - 1) % 3 - 1) * step, top + ((d - 1) // 3 + 0.5) * pitch)
            for d, it in zip(digits, figures, strict=True)
        ]

    def in_corners(
        self, digits: list[int], cell: Written
    ) -> list[tuple[int, Figure, float, float]]:
        near = 0.08 + self.mark / 2
        corners = [(near, 1 - near), (1 - near, 1 - near)]
        corners += [(1 - near, near)] * (cell.clue_end < 0.88 - self.mark)
        corners += [(near, near)] * (not cell.clue)
        self.chance.shuffle(corners)
        figures = self.marks(digits, self.mark)
        return [
            (digit, figure, x, y)
            for digit, figure, (x, y) in zip(digits, figures, corners, strict=False)
        ]

    def play(self, places: list[Place]) -> None:
        entered = self.chance.choice([0.2, 0.4, 0.4, 0.6, 1])
        marked = self.chance.choice([0, 0.6, 0.9, 0.9])
        for place in places:
            if self.chance.odds(entered):
                self.enter(place)
            elif self.chance.odds(marked):
                self.pencil(place)


def free_top(cell: Written) -> float:
    return cell.middle + cell.height / 2 + 0.03 if cell.clue else 0.07


class Typist(Player):
    def __init__(
        self, canvas: Canvas, paper: float, fonts: Fonts, chance: Chance
    ) -> None:
        self.height = chance.triangular(0.17, 0.68, 0.42)
        self.mark = chance.uniform(0.09, min(0.27, max(self.height * 0.7, 0.1)))
        super().__init__(canvas, chance)
        self.face = Face.pick(fonts, chance)
        self.across, self.down = self.across or 0.0, self.down or 0.0
        self.inks = [
            chance.uniform(0, 0.2 if chance.odds(0.5) else paper - 0.2)
            for _ in range(2)
        ]

    def figure(self, number: int, height: float, is_mark: bool) -> Figure:
        line = self.face.line(str(number))
        width = min(line.shape[1] / TALL * height * self.face.stretch, 0.84)
        ink = self.inks[is_mark]
        return Figure(
            width,
            lambda x, y: self.canvas.write(line, x - width / 2, y, height, width, ink),
        )

    def pencil(self, place: Place, digits: list[int] | None = None) -> None:
        """Some programs let the last line of marks run under the cell's edge."""
        if not self.chance.odds(0.06):
            super().pencil(place, digits)
            return
        row, column, cell = place
        edge = round(pixel(row + 0.98))
        below, drop = self.canvas.shades[edge:].copy(), self.chance.uniform(0.03, 0.1)
        for digit, figure, x, y in self.in_lines(list(range(1, 10)), cell):
            figure.put(column + x, row + y + drop)
            cell.marks[digit] = (x, min(y + drop, 0.95))
        self.canvas.shades[edge:] = below

    def play(self, places: list[Place]) -> None:
        super().play(places)
        for row, column, cell in places:
            if not cell.marks and self.chance.odds(0.04):
                # A text cursor, alone or after the digit.
                x = column + 0.5 + (self.height * 0.45 if cell.entry_box else 0)
                y, reach = row + self.middle, self.height * self.chance.uniform(0.6, 1)
                right = x + self.chance.uniform(0.008, 0.028)
                self.canvas.box(
                    x, y - reach * 0.8, right, y + reach * 0.8, self.inks[0]
                )


class Writer(Player):
    unsteadiness = 1.0

    def __init__(self, canvas: Canvas, hands: Hands, chance: Chance) -> None:
        self.height = chance.triangular(0.3, 0.75, 0.52)
        self.mark = chance.triangular(0.11, min(0.32, self.height * 0.62), 0.18)
        super().__init__(canvas, chance)
        self.hand = Hand.pick(hands, chance)
        self.second_thoughts = chance.choice([0, 0, 0.1, 0.25])
        self.entered: list[Strokes] = []
        self.marked: list[Strokes] = []

    def figure(self, number: int, height: float, is_mark: bool) -> Figure:
        digits = [self.hand.digit(int(it), self.chance) for it in str(number)]
        if len(digits) == 2:
            shift = digits[0][..., 0].max() - digits[1][..., 0].min() + 0.15
            digits = [centred(np.concatenate([digits[0], digits[1] + (shift, 0)]))]
        strokes = digits[0] * height
        strokes[..., 0] *= min(0.42 / max(strokes[..., 0].max(), 0.01), 1)
        layer = self.marked if is_mark else self.entered
        width = 2 * float(strokes[..., 0].max()) + 0.02
        return Figure(width, lambda x, y: layer.append(strokes + (x, y)))

    def takes_back(self, x: float, y: float) -> bool:
        if is_struck := self.chance.odds(self.second_thoughts / 2):
            self.marked.append(struck_out(x, y, self.mark, self.chance))
        return is_struck

    def scratch(self, places: list[Place], write: Callable[[Place], None]) -> None:
        """Writes what is no longer meant, so the cells' true contents stay as they are."""
        for row, column, cell in places:
            write((row, column, replace(cell, marks={})))

    def lift(self) -> list[Strokes]:
        strokes, self.entered, self.marked = self.entered + self.marked, [], []
        return strokes

    def play(self, places: list[Place]) -> None:
        chance, canvas = self.chance, self.canvas
        pen = Pen.pick(self.height * 0.12, 0.45, chance)
        fine = Pen.pick(self.mark * 0.13, 0.75, chance)
        if chance.odds(0.4):
            fine = replace(pen, width=min(pen.width, self.mark * 0.13))

        def some(odds: float, among: list[Place]) -> list[Place]:
            return [place for place in among if chance.odds(odds)]

        self.scratch(some(self.second_thoughts, places), self.enter)
        self.scratch(some(self.second_thoughts, places), self.pencil)
        min(pen, fine, key=lambda it: it.strength).rubbed_out(chance).draw(
            canvas, self.lift(), chance
        )
        super().play(places)
        filled = [place for place in places if place[2].entry_box]
        # Marks are often left under the digit that settled them.
        self.scratch(some(chance.choice([0, 0, 0.2, 0.5]), filled), self.pencil)
        pen.draw(canvas, self.entered, chance)
        fine.draw(canvas, self.marked, chance)
        self.lift()
        # A wrong digit, under the heavier one that was written over it.
        self.scratch(some(self.second_thoughts / 2, filled), self.enter)
        lighter = replace(pen, width=pen.width * 0.7, strength=pen.strength * 0.45)
        lighter.draw(canvas, self.lift(), chance)
