//! The pencil marks between steps, for showing a walk-through.

use super::step::Step;
use crate::{Cell, Grid, Marks, Puzzle};

/// The digits placed so far, and each cell's candidates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Candidates {
    grid: Grid,
    candidates: Vec<Vec<i64>>,
}

impl Candidates {
    /// The marks before the first step: a cell may hold any digit that `grid` does not have in its
    /// row or column. For a walk-through, pass the puzzle's empty grid.
    pub fn new(puzzle: &Puzzle, grid: &Grid) -> Self {
        let mut marks = Self { grid: puzzle.empty_grid(), candidates: Vec::new() };
        for cell in puzzle.cells() {
            let in_line = |digit: &i64| {
                let has = |row, column| grid.get(Cell::new(row, column)) == Some(*digit);
                (0..puzzle.size()).any(|other| has(cell.row(), other) || has(other, cell.column()))
            };
            let free = puzzle.digits().values().iter().copied().filter(|digit| !in_line(digit));
            marks
                .candidates
                .push(grid.get(cell).map_or_else(|| free.collect(), |digit| vec![digit]));
            marks.grid.set(cell, grid.get(cell));
        }
        marks
    }

    /// Keeps only the player's marks in each empty cell that has any. Before a hint's steps, clear
    /// its [`bad_marks`](crate::explain::Hint::bad_marks) from `marks`.
    #[must_use]
    pub fn within(mut self, marks: &Marks) -> Self {
        for (cell, candidates) in Cell::all(self.grid.size()).zip(&mut self.candidates) {
            if self.grid.get(cell).is_none() && !marks.get(cell).is_empty() {
                candidates.retain(|digit| marks.get(cell).contains(digit));
            }
        }
        self
    }

    /// Moves on past `step`.
    ///
    /// # Panics
    /// If the step is for a larger puzzle.
    pub fn apply(&mut self, step: &Step) {
        for &(cell, digit) in step.removed() {
            self.candidates[cell.index(self.grid.size())].retain(|&other| other != digit);
        }
        step.placed().iter().for_each(|&(cell, digit)| self.grid.set(cell, Some(digit)));
    }

    /// The digits placed so far.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// A cell's candidates, ascending. A cell outside the grid has none.
    pub fn at(&self, cell: Cell) -> &[i64] {
        let size = self.grid.size();
        if cell.is_within(size) { &self.candidates[cell.index(size)] } else { &[] }
    }
}
