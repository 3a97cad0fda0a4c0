//! The grids that one choice of masks stands for.
//!
//! A mask says which digits a cage puts in each line, which nearly always settles its cells. Where
//! it does not, as in a 2×2 block that holds `1 2 / 2 1` or `2 1 / 1 2`, each way is a solution.

use crate::{Cell, Grid, MAX_SIZE, Puzzle};

/// A cell with more than one candidate.
#[derive(Clone, Copy)]
struct OpenCell {
    cell: Cell,
    candidates: u32,
    untried: u32,
}

#[derive(Default)]
pub(crate) struct Completions {
    /// Each cell's candidates, and after a successful `advance` its digit, as bits.
    digits: Vec<u32>,
    open: Vec<OpenCell>,
    in_row: [u32; MAX_SIZE],
    in_column: [u32; MAX_SIZE],
    state: State,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    Fresh,
    Started,
    #[default]
    Spent,
}

impl Completions {
    pub(crate) fn clear(&mut self) {
        self.state = State::Spent;
    }

    /// Starts again, from the candidates that `write` gives each cell in reading order.
    #[inline(always)]
    pub(crate) fn restart(&mut self, puzzle: &Puzzle, write: impl FnOnce(&mut [u32])) {
        let size = puzzle.size();
        self.digits.resize(size * size, 0);
        write(&mut self.digits);
        self.open.clear();
        self.state = State::Fresh;
        // Each cell has a candidate, so this is zero just if none has two.
        if self.digits.iter().fold(0, |more, digits| more | digits & digits.wrapping_sub(1)) != 0 {
            self.find_open_cells(puzzle);
        }
    }

    fn find_open_cells(&mut self, puzzle: &Puzzle) {
        let size = puzzle.size();
        (self.in_row, self.in_column) = ([0; _], [0; _]);
        for (row, digits) in self.digits.chunks_exact(size).enumerate() {
            for (column, &candidates) in digits.iter().enumerate() {
                if candidates.is_power_of_two() {
                    self.in_row[row] |= candidates;
                    self.in_column[column] |= candidates;
                } else {
                    let cell = Cell::new(row, column);
                    self.open.push(OpenCell { cell, candidates, untried: 0 });
                }
            }
        }
        // Cages do not affect one another now, so taking them in turn avoids needless retries.
        self.open.sort_unstable_by_key(|open| puzzle.cage_indices()[open.cell.index(size)]);
    }

    /// Moves to the next grid. Returns false when there is none.
    pub(crate) fn advance(&mut self, size: usize) -> bool {
        if self.state == State::Spent {
            return false;
        }
        let mut entering = std::mem::replace(&mut self.state, State::Started) == State::Fresh;
        // The open cells before `depth` hold a digit.
        let mut depth = if entering { 0 } else { self.open.len() };
        loop {
            if entering {
                let Some(open) = self.open.get_mut(depth) else { return true };
                let used = self.in_row[open.cell.row()] | self.in_column[open.cell.column()];
                open.untried = open.candidates & !used;
            } else if depth == 0 {
                self.clear();
                return false;
            } else {
                depth -= 1;
                self.toggle(self.open[depth].cell, size);
            }
            let OpenCell { cell, untried, .. } = self.open[depth];
            entering = untried != 0;
            if entering {
                self.digits[cell.index(size)] = 1 << untried.trailing_zeros();
                self.open[depth].untried &= untried - 1;
                self.toggle(cell, size);
                depth += 1;
            }
        }
    }

    fn toggle(&mut self, cell: Cell, size: usize) {
        self.in_row[cell.row()] ^= self.digits[cell.index(size)];
        self.in_column[cell.column()] ^= self.digits[cell.index(size)];
    }

    pub(crate) fn grid(&self, puzzle: &Puzzle) -> Grid {
        let values = puzzle.digits().values();
        let digits = self.digits.iter().map(|bit| Some(values[bit.trailing_zeros() as usize]));
        Grid::from_digits(puzzle.size(), digits.collect())
    }
}
