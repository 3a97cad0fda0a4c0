//! A puzzle drawn with box characters, for a terminal.

mod edges;
mod slots;
#[cfg(test)]
mod tests;

use std::fmt::{self, Write};

use crate::{Cell, Grid, Puzzle};
use edges::{Edge, junction};
use slots::Slots;

/// A cell is at least this wide when there is room, which makes it look about square.
const ROOMY_CELL: usize = 5;
/// Clues are wrapped to fit, but not into pieces shorter than this.
const NARROWEST_CLUE: usize = 3;

const FAINT: &str = "\x1b[2m";
const CLUE: &str = "\x1b[36m";
const DIGIT: &str = "\x1b[1m";
const MARKED: &str = "\x1b[1;33m";
const PLAIN: &str = "\x1b[0m";

/// A puzzle as lines of text, with heavy cage walls and each clue in its cage's first cell.
/// It displays with no final line break.
///
/// ```
/// use cagework::render::TextDrawing;
/// use cagework::{Grid, Op, Puzzle};
///
/// let puzzle = Puzzle::builder(2)
///     .cage(Op::Given, 1, [(0, 0)])
///     .cage(Op::Add, 5, [(0, 1), (1, 0), (1, 1)])
///     .build()?;
/// let grid = Grid::from_rows([[1, 2], [2, 1]])?;
/// assert_eq!(
///     TextDrawing::new(&puzzle).grid(&grid).to_string(),
///     "┏━━━━━┳━━━━━┓\n\
///      ┃1    ┃5+   ┃\n\
///      ┃  1  ┃  2  ┃\n\
///      ┣━━━━━╃┄┄┄┄┄┨\n\
///      ┃     ┊     ┃\n\
///      ┃  2  ┊  1  ┃\n\
///      ┗━━━━━┷━━━━━┛"
/// );
/// # Ok::<(), cagework::PuzzleError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct TextDrawing<'a> {
    puzzle: &'a Puzzle,
    digits: Option<&'a Grid>,
    /// For each cell, in reading order.
    candidates: Option<Vec<Vec<i64>>>,
    marked: &'a [Cell],
    numbered: bool,
    colour: bool,
    max_width: usize,
    is_compact: bool,
}

impl<'a> TextDrawing<'a> {
    /// The puzzle with no digits, no marks and no colour.
    pub fn new(puzzle: &'a Puzzle) -> Self {
        Self {
            puzzle,
            digits: None,
            candidates: None,
            marked: &[],
            numbered: false,
            colour: false,
            max_width: usize::MAX,
            is_compact: false,
        }
    }

    /// Writes in the digits of a full or part-filled grid.
    pub fn grid(mut self, grid: &'a Grid) -> Self {
        self.digits = Some(grid);
        self
    }

    /// Pencils in the candidates of each empty cell. A digit has the same place in every cell, with
    /// a dot there if it is not a candidate.
    pub fn candidates<D: AsRef<[i64]>>(mut self, at: impl Fn(Cell) -> D) -> Self {
        self.candidates = Some(self.puzzle.cells().map(|cell| at(cell).as_ref().into()).collect());
        self
    }

    /// Whether to number the rows and columns even if no cell is marked.
    pub fn numbered(mut self, numbered: bool) -> Self {
        self.numbered = numbered;
        self
    }

    /// Puts these cells in brackets, and numbers the rows and columns so that text can name them.
    pub fn marked(mut self, cells: &'a [Cell]) -> Self {
        self.marked = cells;
        self
    }

    /// Whether to use ANSI colours. They only repeat what the characters show.
    pub fn colour(mut self, colour: bool) -> Self {
        self.colour = colour;
        self
    }

    /// Narrows the cells and wraps long clues to fit in so many columns, as far as that is possible.
    pub fn max_width(mut self, columns: usize) -> Self {
        self.max_width = columns;
        self
    }

    /// Saves a line in every row by setting each clue into the wall above its cell, and makes the
    /// cells no wider than they must be. Clues are then never wrapped.
    #[cfg(feature = "cli")]
    pub(crate) fn compact(mut self) -> Self {
        self.is_compact = true;
        self
    }

    /// How many columns the drawing takes.
    pub fn width(&self) -> usize {
        self.margin() + self.puzzle.size() * (self.cell_width() + 1) + 1
    }

    fn is_numbered(&self) -> bool {
        self.numbered || !self.marked.is_empty()
    }

    /// The room for `r1 ` on the left.
    fn margin(&self) -> usize {
        if self.is_numbered() { format!("r{} ", self.puzzle.size()).len() } else { 0 }
    }

    fn cell_width(&self) -> usize {
        let width = |text: String| text.chars().count();
        let clues = self.puzzle.cages().map(|cage| width(cage.clue().to_string()));
        let digits = self.puzzle.cells().map(|cell| width(self.digit_text(cell)));
        let slots = self.candidates.as_ref().map(|_| Slots::new(self.puzzle.digits()));
        let needed = digits.chain(slots.map(Slots::narrowest)).fold(NARROWEST_CLUE, usize::max);
        if self.is_compact {
            return clues.fold(needed, usize::max);
        }
        let wanted = clues.chain(slots.map(Slots::roomy)).fold(ROOMY_CELL, usize::max);
        let room = self.max_width.saturating_sub(self.margin() + 1) / self.puzzle.size();
        wanted.min(room.saturating_sub(1)).max(needed)
    }

    /// A cell's digit, padded so that the units line up down a column.
    fn digit_text(&self, cell: Cell) -> String {
        let width = Slots::new(self.puzzle.digits()).digit_width();
        let digit = self.digits.and_then(|grid| grid.get(cell));
        let digit = digit.map_or_else(String::new, |digit| digit.to_string());
        if self.marked.contains(&cell) {
            format!("[{digit:>width$}]")
        } else {
            format!("{digit:>width$}")
        }
    }

    /// What a cell shows under its clue, and in which colour.
    fn body(&self, cell: Cell, width: usize) -> (&'static str, Vec<String>) {
        let is_marked = self.marked.contains(&cell);
        let is_empty = self.digits.and_then(|grid| grid.get(cell)).is_none();
        let (colour, lines) = match &self.candidates {
            Some(all) if is_empty => {
                let own = all.get(cell.index(self.puzzle.size())).map_or(&[][..], Vec::as_slice);
                (PLAIN, Slots::new(self.puzzle.digits()).lines(own, width, is_marked))
            }
            _ => (DIGIT, vec![self.digit_text(cell)]),
        };
        (if is_marked { MARKED } else { colour }, lines)
    }

    /// The clue that a cell shows, if any, cut into lines.
    fn clue_lines(&self, cell: Cell, width: usize) -> Vec<String> {
        let cage = self.puzzle.cage_at(cell);
        if cage.first_cell() != cell {
            return Vec::new();
        }
        let characters: Vec<char> = cage.clue().to_string().chars().collect();
        characters.chunks(width).map(String::from_iter).collect()
    }

    /// The cage at a place, or `None` off the grid.
    fn cage(&self, row: usize, column: usize) -> Option<usize> {
        let cell = Cell::new(row, column);
        cell.is_within(self.puzzle.size()).then(|| self.puzzle.cage_at(cell).index())
    }

    fn edge_above(&self, row: usize, column: usize) -> Edge {
        Edge::between(self.cage(row.wrapping_sub(1), column), self.cage(row, column))
    }

    fn edge_left(&self, row: usize, column: usize) -> Edge {
        Edge::between(self.cage(row, column.wrapping_sub(1)), self.cage(row, column))
    }

    fn paint(&self, f: &mut fmt::Formatter, colour: &str, text: &str) -> fmt::Result {
        if self.colour && !text.trim().is_empty() {
            write!(f, "{colour}{text}{PLAIN}")
        } else {
            f.write_str(text)
        }
    }

    /// The line of edges above `row`.
    fn write_rule(&self, f: &mut fmt::Formatter, row: usize, width: usize) -> fmt::Result {
        write!(f, "{:1$}", "", self.margin())?;
        for column in 0..=self.puzzle.size() {
            let right = self.edge_above(row, column);
            let left = self.edge_above(row, column.wrapping_sub(1));
            let up = self.edge_left(row.wrapping_sub(1), column);
            match junction([up, self.edge_left(row, column), left, right]) {
                '┼' => self.paint(f, FAINT, "┼")?,
                walled => f.write_char(walled)?,
            }
            match right {
                Edge::Absent => {}
                Edge::Inside => self.paint(f, FAINT, &"┄".repeat(width))?,
                Edge::Wall => self.write_wall(f, Cell::new(row, column), width)?,
            }
        }
        Ok(())
    }

    /// The wall above `cell`, which may be just off the grid. A cage's first cell always has one.
    fn write_wall(&self, f: &mut fmt::Formatter, cell: Cell, width: usize) -> fmt::Result {
        let holds_clue = self.is_compact && cell.is_within(self.puzzle.size());
        let clue = if holds_clue { self.clue_lines(cell, width).concat() } else { String::new() };
        self.paint(f, CLUE, &clue)?;
        // With no gap, a minus sign would look like a part of the wall.
        let first = if clue.is_empty() { '━' } else { ' ' };
        let wall = std::iter::once(first).chain(std::iter::repeat('━'));
        f.write_str(&wall.take(width - clue.chars().count()).collect::<String>())
    }

    /// One line through the cells of `row`. `content` gives each cell's colour and padded text.
    fn write_cells(
        &self,
        f: &mut fmt::Formatter,
        row: usize,
        label: &str,
        content: impl Fn(Cell) -> (&'static str, String),
    ) -> fmt::Result {
        self.paint(f, FAINT, &format!("{label:0$.0$}", self.margin()))?;
        for column in 0..self.puzzle.size() {
            match self.edge_left(row, column) {
                Edge::Inside => self.paint(f, FAINT, "┊")?,
                _ => f.write_char('┃')?,
            }
            let (colour, text) = content(Cell::new(row, column));
            self.paint(f, colour, &text)?;
        }
        f.write_str("┃\n")
    }

    fn write_clues(&self, f: &mut fmt::Formatter, row: usize, width: usize) -> fmt::Result {
        let clues: Vec<Vec<String>> = (0..self.puzzle.size())
            .map(|column| self.clue_lines(Cell::new(row, column), width))
            .collect();
        for line in 0..clues.iter().map(Vec::len).fold(1, usize::max) {
            self.write_cells(f, row, "", |cell| {
                let piece = clues[cell.column()].get(line).map_or("", String::as_str);
                (CLUE, format!("{piece:width$}"))
            })?;
        }
        Ok(())
    }

    fn write_bodies(&self, f: &mut fmt::Formatter, row: usize, width: usize) -> fmt::Result {
        let bodies: Vec<_> = (0..self.puzzle.size())
            .map(|column| self.body(Cell::new(row, column), width))
            .collect();
        for line in 0..bodies.iter().map(|(_, lines)| lines.len()).fold(1, usize::max) {
            let label = if line == 0 { format!("r{}", row + 1) } else { String::new() };
            self.write_cells(f, row, &label, |cell| {
                let (colour, lines) = &bodies[cell.column()];
                (colour, format!("{:^width$}", lines.get(line).map_or("", String::as_str)))
            })?;
        }
        Ok(())
    }
}

impl fmt::Display for TextDrawing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, width) = (self.puzzle.size(), self.cell_width());
        if self.is_numbered() {
            let labels = (1..=size).map(|column| format!(" {:^width$}", format!("c{column}")));
            let labels = " ".repeat(self.margin()) + &labels.collect::<String>();
            self.paint(f, FAINT, labels.trim_end())?;
            f.write_char('\n')?;
        }
        for row in 0..size {
            self.write_rule(f, row, width)?;
            f.write_char('\n')?;
            if !self.is_compact {
                self.write_clues(f, row, width)?;
            }
            self.write_bodies(f, row, width)?;
        }
        self.write_rule(f, size, width)
    }
}
