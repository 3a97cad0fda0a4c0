//! The grid itself. Clues keep to a strip along the top of a cell, and digits to the rest.

use super::Picture;
use super::page::{Anchor, Area, BLACK, Colour, DARK_GREY, Page, Pen};
use super::rules::signed;
use super::typesetter::{DIGIT_HEIGHT, Style, Typesetter};
use crate::{Cage, Cell, Line};

pub(super) const CELL_LINE: Colour = [140; 3];
const LINE_SHADE: Colour = [230, 238, 247];
/// Darker than a line's shade in grey too.
const CELL_SHADE: Colour = [250, 216, 130];
const PLACED: Colour = [0, 60, 150];
const CROSSED_OUT: Colour = [180, 0, 0];
/// A clue that would be smaller than this runs on into the next cells of its cage.
const SMALL_CLUE: f32 = 5.0;
/// An answer with narrower cells shows only its walls and digits.
const SMALLEST_ANSWER_WITH_CLUES: f32 = 19.0;

pub(super) struct GridDrawing<'a> {
    picture: &'a Picture<'a>,
    area: Area,
    size: usize,
    /// The side of a cell.
    cell: f32,
    wall: f32,
    /// From a cell's edge to its contents.
    inset: f32,
    /// 0 if the clues are left out.
    clue_size: f32,
}

impl<'a> GridDrawing<'a> {
    pub(super) fn new(picture: &'a Picture<'a>, area: Area) -> Self {
        let size = picture.puzzle.size();
        let cell = area.width / size as f32;
        let wall = (cell * 0.075).min(1.5 + cell * 0.026);
        let is_bare = picture.is_answer && cell < SMALLEST_ANSWER_WITH_CLUES;
        let clue_size = if is_bare { 0.0 } else { (cell * 0.3).min(5.0 + cell * 0.15) };
        Self { picture, area, size, cell, wall, inset: wall / 2.0 + cell * 0.04, clue_size }
    }

    pub(super) fn paint(&self, page: &mut Page, set: &mut Typesetter) {
        self.shade(page);
        self.rule(page);
        if self.picture.has_numbers() {
            self.number_lines(page, set);
        }
        if self.clue_size > 0.0 {
            self.write_clues(page, set);
        }
        self.write_digits(page, set);
        if !(self.picture.candidates.is_empty() && self.picture.crossed_out.is_empty()) {
            self.write_candidates(page, set);
        }
    }

    fn square(&self, cell: Cell) -> Area {
        Area {
            x: self.area.x + self.cell * cell.column() as f32,
            y: self.area.y + self.cell * cell.row() as f32,
            width: self.cell,
            height: self.cell,
        }
    }

    /// The part of a cell that is clear of its walls and its clue.
    fn writing_space(&self, cell: Cell) -> Area {
        let Area { x, y, .. } = self.square(cell);
        let side = self.cell - 2.0 * self.inset;
        let mut space = Area { x: x + self.inset, y: y + self.inset, width: side, height: side };
        space.descend(self.clue_size * 0.9);
        space
    }

    fn shade(&self, page: &mut Page) {
        for line in Line::all(self.size).filter(|line| self.picture.lines.contains(line)) {
            let strip = match line {
                Line::Row(row) => Area { width: self.area.width, ..self.square((row, 0).into()) },
                Line::Column(column) => {
                    Area { height: self.area.height, ..self.square((0, column).into()) }
                }
            };
            page.shades.push((strip, LINE_SHADE));
        }
        let cells = self.picture.cells.iter().filter(|cell| cell.is_within(self.size));
        page.shades.extend(cells.map(|&cell| (self.square(cell), CELL_SHADE)));
    }

    fn rule(&self, page: &mut Page) {
        let owner = |cell: Cell| self.picture.puzzle.cage_at(cell).index();
        let (mut thin, mut walls) = (Vec::new(), Vec::new());
        for is_level in [true, false] {
            let cell = |edge, along| if is_level { (edge, along) } else { (along, edge) }.into();
            for edge in 0..=self.size {
                let segment = |from, to| {
                    let (from, to) = (self.square(cell(edge, from)), self.square(cell(edge, to)));
                    [from.x, from.y, to.x, to.y]
                };
                let is_border = edge == 0 || edge == self.size;
                let is_wall =
                    |along| is_border || owner(cell(edge - 1, along)) != owner(cell(edge, along));
                let places: Vec<usize> = (0..self.size).collect();
                for run in places.chunk_by(|&a, &b| is_wall(a) == is_wall(b)) {
                    let kind = if is_wall(run[0]) { &mut walls } else { &mut thin };
                    kind.push(segment(run[0], run[0] + run.len()));
                }
            }
        }
        page.stroke(thin, self.wall / 5.5, CELL_LINE);
        page.stroke(walls, self.wall, BLACK);
    }

    fn number_lines(&self, page: &mut Page, set: &mut Typesetter) {
        let side = (self.cell * 0.9).min(13.0);
        let (size, away) = (side * 0.65, side / 2.0 + self.wall / 2.0 + 2.0);
        for line in Line::all(self.size) {
            let along = |index: usize| (index as f32 + 0.5) * self.cell;
            let (index, x, y) = match line {
                Line::Row(row) => (row, self.area.x - away, self.area.y + along(row)),
                Line::Column(column) => (column, self.area.x + along(column), self.area.y - away),
            };
            let (style, colour) = if self.picture.lines.contains(&line) {
                let tab = Area { x: x - side / 2.0, y: y - side / 2.0, width: side, height: side };
                page.shades.push((tab, BLACK));
                (Style::BoldDigit, [255; 3])
            } else {
                (Style::Digit, DARK_GREY)
            };
            let number = set.line(&(index + 1).to_string(), style);
            let pen = Pen { size, colour, anchor: Anchor::Centre };
            page.write(number, x, y + size * DIGIT_HEIGHT / 2.0, pen);
        }
    }

    fn write_clues(&self, page: &mut Page, set: &mut Typesetter) {
        let mut split_cages = 0;
        for cage in self.picture.puzzle.cages() {
            let clue = signed(cage.clue());
            if cage.is_connected() {
                self.write_clue(&clue, cage, cage.first_cell(), page, set);
                continue;
            }
            // Walls cannot show which pieces belong together, so each cell carries a letter.
            let letter = letters(split_cages);
            split_cages += 1;
            self.write_clue(&format!("{clue} {letter}"), cage, cage.first_cell(), page, set);
            for &cell in &cage.cells()[1..] {
                self.write_clue(&letter, cage, cell, page, set);
            }
        }
    }

    fn write_clue(&self, clue: &str, cage: Cage, at: Cell, page: &mut Page, set: &mut Typesetter) {
        let shaped = set.line(clue, Style::BoldDigit);
        let fitting = |cells: usize| (self.cell * cells as f32 - 2.0 * self.inset) / shaped.width;
        let mut size = fitting(1);
        if size < SMALL_CLUE && cage.is_connected() {
            let is_own = |column: &usize| cage.cells().contains(&Cell::new(at.row(), *column));
            size = fitting((at.column()..).take_while(is_own).count());
        }
        let size = size.min(self.clue_size);
        page.smallest_clue = Some(page.smallest_clue.map_or(size, |other| other.min(size)));
        let Area { x, y, .. } = self.square(at);
        let baseline = y + self.inset + size * DIGIT_HEIGHT;
        page.write(shaped, x + self.inset, baseline, Pen::black(size, Anchor::Left));
    }

    /// A cell's digit, and whether it is new.
    fn digit(&self, cell: Cell) -> Option<(i64, bool)> {
        let placed = self.picture.placed.iter().find(|placed| placed.0 == cell);
        let old = || Some((self.picture.digits.as_ref()?.get(cell)?, false));
        placed.map(|placed| (placed.1, true)).or_else(old)
    }

    fn write_digits(&self, page: &mut Page, set: &mut Typesetter) {
        let mut underlines = Vec::new();
        // As shares of the cell and of the writing space.
        let (height, middle) = if self.clue_size > 0.0 { (0.5, 0.4) } else { (0.68, 0.5) };
        for cell in self.picture.puzzle.cells() {
            let Some((digit, is_new)) = self.digit(cell) else { continue };
            let (style, colour) =
                if is_new { (Style::BoldDigit, PLACED) } else { (Style::Digit, BLACK) };
            let (shaped, space) = (set.line(&signed(digit), style), self.writing_space(cell));
            let size = (self.cell * height).min(space.width / shaped.width);
            let (x, baseline) = (space.centre(), space.y + space.height * middle + size * 0.365);
            if is_new {
                let (half, y) = (shaped.width * size * 0.45, baseline + self.cell * 0.06);
                underlines.push([x - half, y, x + half, y]);
            }
            page.write(shaped, x, baseline, Pen { size, colour, anchor: Anchor::Centre });
        }
        page.stroke(underlines, self.cell * 0.03, PLACED);
    }

    fn write_candidates(&self, page: &mut Page, set: &mut Typesetter) {
        let digits = self.picture.puzzle.digits().values();
        let shaped: Vec<_> =
            digits.iter().map(|digit| set.line(&signed(digit), Style::Digit)).collect();
        let widest = shaped.iter().map(|digit| digit.width).fold(0.0, f32::max) + 0.3;
        let Area { width, height, .. } = self.writing_space(Cell::new(0, 0));
        let place =
            |columns: usize| (width / columns as f32, height / self.size.div_ceil(columns) as f32);
        let size_with = |columns| {
            let (across, down) = place(columns);
            (across / widest).min(down).min(self.clue_size * 0.95)
        };
        // The fewest columns that give the largest digits.
        let most = (1..=self.size).rev().max_by(|&a, &b| size_with(a).total_cmp(&size_with(b)));
        let columns = most.unwrap_or(1);
        let ((across, down), size) = (place(columns), size_with(columns));

        let mut strikes = Vec::new();
        for cell in self.picture.puzzle.cells().filter(|&cell| self.digit(cell).is_none()) {
            let space = self.writing_space(cell);
            let bits = self.picture.candidates.get(cell.index(self.size)).unwrap_or(&0);
            for (index, &digit) in digits.iter().enumerate() {
                let x = space.x + across * ((index % columns) as f32 + 0.5);
                let y = space.y + down * ((index / columns) as f32 + 0.5);
                let colour = if self.picture.crossed_out.contains(&(cell, digit)) {
                    let (right, up) = (size * (shaped[index].width / 2.0 + 0.1), size * 0.36);
                    strikes.push([x - right, y + up, x + right, y - up]);
                    CROSSED_OUT
                } else if bits >> index & 1 == 1 {
                    DARK_GREY
                } else {
                    continue;
                };
                let pen = Pen { size, colour, anchor: Anchor::Centre };
                page.write(shaped[index].clone(), x, y + size * DIGIT_HEIGHT / 2.0, pen);
            }
        }
        page.stroke(strikes, size * 0.1, CROSSED_OUT);
    }
}

/// `A` to `Z`, then `AA`, and so on.
fn letters(index: usize) -> String {
    let earlier = (index / 26).checked_sub(1).map(letters).unwrap_or_default();
    format!("{earlier}{}", char::from(b'A' + (index % 26) as u8))
}
