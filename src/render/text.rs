//! A puzzle drawn with box characters, for a terminal.

use std::fmt::{self, Write};

use crate::{Cell, Grid, Puzzle};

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
///     TextDrawing::new(&puzzle).digits(&grid).to_string(),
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
    marked: &'a [Cell],
    colour: bool,
    max_width: usize,
}

impl<'a> TextDrawing<'a> {
    /// The puzzle with no digits, no marks and no colour.
    pub fn new(puzzle: &'a Puzzle) -> Self {
        Self { puzzle, digits: None, marked: &[], colour: false, max_width: usize::MAX }
    }

    /// Writes in the digits of a full or part-filled grid.
    pub fn digits(mut self, grid: &'a Grid) -> Self {
        self.digits = Some(grid);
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

    /// How many columns the drawing takes.
    pub fn width(&self) -> usize {
        self.margin() + self.puzzle.size() * (self.cell_width() + 1) + 1
    }

    /// The room for `r1 ` on the left.
    fn margin(&self) -> usize {
        if self.marked.is_empty() { 0 } else { format!("r{} ", self.puzzle.size()).len() }
    }

    fn cell_width(&self) -> usize {
        let width = |text: String| text.chars().count();
        let clues = self.puzzle.cages().map(|cage| width(cage.clue().to_string()));
        let digits = self.puzzle.cells().map(|cell| width(self.digit_text(cell)));
        let needed = digits.fold(NARROWEST_CLUE, usize::max);
        let wanted = clues.fold(ROOMY_CELL, usize::max);
        let room = self.max_width.saturating_sub(self.margin() + 1) / self.puzzle.size();
        wanted.min(room.saturating_sub(1)).max(needed)
    }

    /// A cell's digit, padded so that the units line up down a column.
    fn digit_text(&self, cell: Cell) -> String {
        let values = self.puzzle.digits().values();
        let ends = [values[0], values[values.len() - 1]];
        let width = ends.iter().map(|digit| digit.to_string().len()).fold(0, usize::max);
        let digit = self.digits.and_then(|grid| grid.get(cell));
        let digit = digit.map_or_else(String::new, |digit| digit.to_string());
        if self.marked.contains(&cell) {
            format!("[{digit:>width$}]")
        } else {
            format!("{digit:>width$}")
        }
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
                Edge::Wall => f.write_str(&"━".repeat(width))?,
            }
        }
        Ok(())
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

    fn write_row(&self, f: &mut fmt::Formatter, row: usize, width: usize) -> fmt::Result {
        let clues: Vec<Vec<String>> = (0..self.puzzle.size())
            .map(|column| self.clue_lines(Cell::new(row, column), width))
            .collect();
        for line in 0..clues.iter().map(Vec::len).fold(1, usize::max) {
            self.write_cells(f, row, "", |cell| {
                let piece = clues[cell.column()].get(line).map_or("", String::as_str);
                (CLUE, format!("{piece:width$}"))
            })?;
        }
        self.write_cells(f, row, &format!("r{}", row + 1), |cell| {
            let colour = if self.marked.contains(&cell) { MARKED } else { DIGIT };
            (colour, format!("{:^width$}", self.digit_text(cell)))
        })
    }
}

impl fmt::Display for TextDrawing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, width) = (self.puzzle.size(), self.cell_width());
        if !self.marked.is_empty() {
            let labels = (1..=size).map(|column| format!(" {:^width$}", format!("c{column}")));
            let labels = " ".repeat(self.margin()) + &labels.collect::<String>();
            self.paint(f, FAINT, labels.trim_end())?;
            f.write_char('\n')?;
        }
        for row in 0..size {
            self.write_rule(f, row, width)?;
            f.write_char('\n')?;
            self.write_row(f, row, width)?;
        }
        self.write_rule(f, size, width)
    }
}

/// What lies between two neighbouring places.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Edge {
    /// Both are off the grid.
    Absent,
    Inside,
    Wall,
}

impl Edge {
    fn between(one: Option<usize>, other: Option<usize>) -> Self {
        match (one, other) {
            (None, None) => Self::Absent,
            _ if one == other => Self::Inside,
            _ => Self::Wall,
        }
    }
}

/// The character where the edges up, down, left and right meet.
fn junction(edges: [Edge; 4]) -> char {
    use Edge::{Absent, Inside};
    /// Indexed by which edges are walls, with up as the highest bit.
    const CROSSINGS: [char; 16] =
        ['┼', '┾', '┽', '┿', '╁', '╆', '╅', '╈', '╀', '╄', '╃', '╇', '╂', '╊', '╉', '╋'];
    match edges {
        [Absent, _, Absent, _] => '┏',
        [Absent, _, _, Absent] => '┓',
        [_, Absent, Absent, _] => '┗',
        [_, Absent, _, Absent] => '┛',
        [Absent, Inside, _, _] => '┯',
        [Absent, _, _, _] => '┳',
        [Inside, Absent, _, _] => '┷',
        [_, Absent, _, _] => '┻',
        [_, _, Absent, Inside] => '┠',
        [_, _, Absent, _] => '┣',
        [_, _, Inside, Absent] => '┨',
        [_, _, _, Absent] => '┫',
        _ => CROSSINGS[edges.iter().fold(0, |bits, &edge| bits * 2 + usize::from(edge != Inside))],
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Digits, Op};

    fn wide_puzzle() -> Puzzle {
        Puzzle::builder(2)
            .digits(Digits::new([-10, 7]).unwrap())
            .cage(Op::Multiply, 1_234_567, [(0, 0), (0, 1)])
            .cage(Op::Subtract, -17, [(1, 0), (1, 1)])
            .build()
            .unwrap()
    }

    #[test]
    fn marks_show_without_colour_and_long_clues_wrap() {
        let (puzzle, marked) = (wide_puzzle(), [Cell::new(0, 0), Cell::new(1, 1)]);
        let grid = Grid::from_rows([[Some(-10), Some(7)], [Some(7), None]]).unwrap();
        let drawing = TextDrawing::new(&puzzle).digits(&grid).marked(&marked).max_width(16);
        let expected = [
            "     c1    c2",
            "   ┏━━━━━┯━━━━━┓",
            "   ┃12345┊     ┃",
            "   ┃67×  ┊     ┃",
            "r1 ┃[-10]┊   7 ┃",
            "   ┣━━━━━┿━━━━━┫",
            "   ┃-17− ┊     ┃",
            "r2 ┃   7 ┊[   ]┃",
            "   ┗━━━━━┷━━━━━┛",
        ];
        assert_eq!(drawing.to_string(), expected.join("\n"));
    }

    #[test]
    fn every_line_is_as_wide_as_promised() {
        let puzzle = wide_puzzle();
        for (room, width) in [(0, 9), (12, 11), (usize::MAX, 19)] {
            let drawing = TextDrawing::new(&puzzle).max_width(room);
            assert_eq!(drawing.width(), width);
            assert!(drawing.to_string().lines().all(|line| line.chars().count() == width));
        }
    }

    #[test]
    fn colour_changes_no_character() {
        let puzzle = wide_puzzle();
        let coloured = TextDrawing::new(&puzzle).colour(true).to_string();
        let stripped = [FAINT, CLUE, PLAIN].iter().fold(coloured.clone(), |t, c| t.replace(c, ""));
        assert_ne!(coloured, stripped);
        assert_eq!(stripped, TextDrawing::new(&puzzle).to_string());
    }
}
