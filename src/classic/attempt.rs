//! The state of a local search: a full grid, and a running count of the rules that it breaks.

use super::Event;
use super::csp::{Flow, Halt};
use super::domain::{Value, digit, digits};
use super::log::Log;
use crate::{Cell, Grid, Puzzle, Stopped};

pub(super) struct Attempt<'a> {
    puzzle: &'a Puzzle,
    log: &'a mut Log,
    values: Vec<Value>,
    /// How often each row, and then each column, holds each value.
    copies: Vec<u8>,
    /// Copies of a digit in a line after the first.
    repeats: usize,
    is_broken: Vec<bool>,
    broken_cages: usize,
    /// What the move on trial overwrote.
    old_values: Vec<(Cell, Value)>,
    old_verdicts: Vec<(usize, bool)>,
    cage_digits: Vec<i64>,
}

impl<'a> Attempt<'a> {
    /// Starts from `values`, in reading order.
    pub(super) fn new(puzzle: &'a Puzzle, log: &'a mut Log, values: Vec<Value>) -> Self {
        let mut attempt = Self {
            puzzle,
            log,
            values,
            copies: vec![0; 2 * puzzle.size() * puzzle.size()],
            repeats: 0,
            is_broken: vec![false; puzzle.cages().len()],
            broken_cages: 0,
            old_values: Vec::new(),
            old_verdicts: Vec::new(),
            cage_digits: Vec::new(),
        };
        puzzle.cells().for_each(|cell| attempt.count_in(cell));
        (0..puzzle.cages().len()).for_each(|cage| attempt.judge(cage));
        attempt.record(&puzzle.cells().collect::<Vec<_>>());
        attempt
    }

    pub(super) fn value(&self, cell: Cell) -> Value {
        self.values[cell.index(self.puzzle.size())]
    }

    pub(super) fn violations(&self) -> usize {
        self.repeats + self.broken_cages
    }

    /// One iteration: writes `values` in `cells`, and takes them back unless `accept` agrees to
    /// the rise in violations.
    pub(super) fn try_move(
        &mut self,
        cells: &[Cell],
        values: &[Value],
        accept: impl FnOnce(isize) -> bool,
    ) -> Result<(), Stopped> {
        self.log.spend_node()?;
        let before = self.violations();
        self.old_values.clear();
        self.old_verdicts.clear();
        for (&cell, &value) in cells.iter().zip(values) {
            self.old_values.push((cell, self.value(cell)));
            self.write(cell, value);
        }
        for &cell in cells {
            let cage = self.puzzle.cage_at(cell).index();
            if self.old_verdicts.last().is_none_or(|&(judged, _)| judged != cage) {
                self.old_verdicts.push((cage, self.is_broken[cage]));
                self.judge(cage);
            }
        }
        // A row and a column for each cell, and the cages.
        let checks = 2 * cells.len() + self.old_verdicts.len();
        (0..checks).try_for_each(|_| self.log.count_check())?;
        if !accept(self.violations() as isize - before as isize) {
            self.take_back();
        } else if self.old_values.iter().any(|&(cell, old)| old != self.value(cell)) {
            self.record(cells);
        }
        Ok(())
    }

    /// A local search that ends unsolved has proved nothing.
    pub(super) fn finish(self) -> Flow {
        if self.violations() > 0 {
            return Err(Halt::Stopped);
        }
        self.log.record_solution(self.grid());
        Ok(())
    }

    fn take_back(&mut self) {
        self.log.backtracks += 1;
        while let Some((cell, value)) = self.old_values.pop() {
            self.write(cell, value);
        }
        while let Some((cage, broken)) = self.old_verdicts.pop() {
            self.set_broken(cage, broken);
        }
    }

    fn record(&mut self, changed: &[Cell]) {
        let (puzzle, iteration, violations) = (self.puzzle, self.log.node(), self.violations());
        let values = changed.iter().map(|cell| self.values[cell.index(puzzle.size())]);
        self.log.record_move(|| {
            let (cells, digits) = (changed.to_vec(), digits(puzzle, values));
            Event::Move { iteration, cells, digits, violations }
        });
        if self.log.best_attempt.as_ref().is_none_or(|&(_, fewest)| violations < fewest) {
            self.log.best_attempt = Some((self.grid(), violations));
        }
    }

    fn grid(&self) -> Grid {
        let digits = self.values.iter().map(|&value| Some(digit(self.puzzle, value)));
        Grid::from_digits(self.puzzle.size(), digits.collect())
    }

    fn write(&mut self, cell: Cell, value: Value) {
        for tally in self.tallies(cell) {
            self.copies[tally] -= 1;
            self.repeats -= usize::from(self.copies[tally] > 0);
        }
        self.values[cell.index(self.puzzle.size())] = value;
        self.count_in(cell);
    }

    fn count_in(&mut self, cell: Cell) {
        for tally in self.tallies(cell) {
            self.repeats += usize::from(self.copies[tally] > 0);
            self.copies[tally] += 1;
        }
    }

    /// Where `copies` counts the cell's value, for its row and its column.
    fn tallies(&self, cell: Cell) -> [usize; 2] {
        let size = self.puzzle.size();
        [cell.row(), size + cell.column()].map(|line| line * size + usize::from(self.value(cell)))
    }

    fn judge(&mut self, index: usize) {
        let (puzzle, cage) = (self.puzzle, self.puzzle.cage(index));
        let values = cage.cells().iter().map(|cell| self.values[cell.index(puzzle.size())]);
        self.cage_digits.clear();
        self.cage_digits.extend(values.map(|value| digit(puzzle, value)));
        self.set_broken(index, !cage.clue().holds(&self.cage_digits));
    }

    fn set_broken(&mut self, cage: usize, broken: bool) {
        self.broken_cages += usize::from(broken);
        self.broken_cages -= usize::from(std::mem::replace(&mut self.is_broken[cage], broken));
    }
}
