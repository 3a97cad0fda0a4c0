//! A solver's pencil marks. They are all that a technique knows, so each step can be checked from
//! the candidates alone.
//!
//! Cells are indices in reading order. Lines are numbered rows first, then columns. A digit is its
//! position in the digit set, and a set of digits is a bit mask.

use super::deduction::Effect;
use super::fillings::Fillings;
use crate::bits::{low_bits, ones};
use crate::{Cell, Grid, Line, Puzzle};

/// When something happened: the number of the step, from 1. A player's own digits come at 0.
pub(super) type Time = u32;
const NEVER: Time = Time::MAX;

#[derive(Clone)]
pub(super) struct Board<'a> {
    pub(super) puzzle: &'a Puzzle,
    pub(super) size: usize,
    pub(super) candidates: Vec<u32>,
    pub(super) placed: Vec<bool>,
    /// For each line, the digits placed in it.
    pub(super) placed_in: Vec<u32>,
    /// For each cage, how many of its cells are empty.
    pub(super) empty_in: Vec<usize>,
    /// Call [`refresh`](Self::refresh) before reading these.
    pub(super) cages: Vec<Fillings>,
    stale: Vec<bool>,
    removed_at: Vec<Time>,
    /// The digit of each cell, when the puzzle is known to have one solution. Only trials look.
    pub(super) solution: Option<Vec<usize>>,
}

impl<'a> Board<'a> {
    pub(super) fn new(puzzle: &'a Puzzle, solution: Option<&Grid>) -> Self {
        let (size, digits) = (puzzle.size(), puzzle.digits());
        let positions =
            |grid: &Grid| puzzle.cells().map(|cell| digits.position(grid.get(cell)?)).collect();
        Self {
            puzzle,
            size,
            candidates: vec![low_bits(size) as u32; size * size],
            placed: vec![false; size * size],
            placed_in: vec![0; 2 * size],
            empty_in: puzzle.cages().map(|cage| cage.cells().len()).collect(),
            cages: puzzle.cages().map(|cage| Fillings::new(cage, digits.values())).collect(),
            stale: vec![true; puzzle.cages().len()],
            removed_at: vec![NEVER; size * size * size],
            solution: solution.and_then(positions),
        }
    }

    pub(super) fn is_solved(&self) -> bool {
        self.empty_in.iter().all(|&empty| empty == 0)
    }

    pub(super) fn apply(&mut self, effect: &Effect, time: Time) {
        match *effect {
            Effect::Place(cell, digit) => self.place(cell, digit, time),
            Effect::Remove(ref removals) => {
                removals.iter().for_each(|&(cell, digits)| self.remove(cell, digits, time))
            }
        }
    }

    pub(super) fn place(&mut self, cell: usize, digit: usize, time: Time) {
        self.remove(cell, !(1 << digit), time);
        self.placed[cell] = true;
        let cage = self.cage_of(cell);
        self.empty_in[cage] -= 1;
        for line in self.lines_of(cell) {
            self.placed_in[line] |= 1 << digit;
            for other in self.cells_in(line).filter(|&other| other != cell) {
                self.remove(other, 1 << digit, time);
            }
        }
    }

    #[inline]
    fn remove(&mut self, cell: usize, digits: u32, time: Time) {
        for digit in ones(self.candidates[cell] & digits) {
            self.removed_at[cell * self.size + digit] = time;
            let cage = self.cage_of(cell);
            self.stale[cage] = true;
        }
        self.candidates[cell] &= !digits;
    }

    pub(super) fn refresh(&mut self) {
        let values = self.puzzle.digits().values();
        for (index, (fillings, stale)) in self.cages.iter_mut().zip(&mut self.stale).enumerate() {
            if std::mem::take(stale) {
                fillings.refresh(self.puzzle.cage(index), &self.candidates, values);
            }
        }
    }

    /// Later than any step if the candidate is still there.
    #[inline]
    pub(super) fn removed_at(&self, cell: usize, digit: usize) -> Time {
        self.removed_at[cell * self.size + digit]
    }

    /// The listed cages that have an empty cell.
    pub(super) fn open_cages(&self) -> impl Iterator<Item = (usize, &Fillings)> + Clone {
        self.cages
            .iter()
            .enumerate()
            .filter(|&(cage, fillings)| self.empty_in[cage] > 0 && fillings.is_listed())
    }

    pub(super) fn empty_cells(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.placed.len()).filter(|&cell| !self.placed[cell])
    }

    #[inline]
    pub(super) fn cage_of(&self, cell: usize) -> usize {
        self.puzzle.cage_indices()[cell].into()
    }

    #[inline]
    pub(super) fn lines_of(&self, cell: usize) -> [usize; 2] {
        let (cell, size) = (cell as u16, self.size as u16);
        [cell / size, size + cell % size].map(usize::from)
    }

    /// The cell at `place` along `line`.
    #[inline]
    pub(super) fn cell_at(&self, line: usize, place: usize) -> usize {
        if line < self.size {
            line * self.size + place
        } else {
            place * self.size + line - self.size
        }
    }

    #[inline]
    pub(super) fn cells_in(&self, line: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        let (first, step) = (self.cell_at(line, 0), if line < self.size { 1 } else { self.size });
        (0..self.size).map(move |place| first + place * step)
    }

    /// The cells of `line` that may hold `digit`.
    #[inline]
    pub(super) fn holders(&self, line: usize, digit: usize) -> impl Iterator<Item = usize> + Clone {
        self.cells_in(line).filter(move |&cell| self.candidates[cell] >> digit & 1 == 1)
    }

    /// The same, as a set of places along the line.
    #[inline]
    pub(super) fn places(&self, line: usize, digit: usize) -> u32 {
        let cells = self.cells_in(line).enumerate();
        cells
            .fold(0, |places, (place, cell)| places | (self.candidates[cell] >> digit & 1) << place)
    }

    /// The digits not yet placed in `line`.
    #[inline]
    pub(super) fn missing_from(&self, line: usize) -> u32 {
        self.every_digit() & !self.placed_in[line]
    }

    #[inline]
    pub(super) fn every_digit(&self) -> u32 {
        low_bits(self.size) as u32
    }

    /// Those of `digits` that each of `cells` still has.
    pub(super) fn present(
        &self,
        cells: impl Iterator<Item = usize>,
        digits: u32,
    ) -> Vec<(usize, u32)> {
        cells
            .map(|cell| (cell, self.candidates[cell] & digits))
            .filter(|found| found.1 != 0)
            .collect()
    }

    #[inline]
    pub(super) fn value(&self, digit: usize) -> i64 {
        self.puzzle.digits().values()[digit]
    }

    /// The value of a cell's first candidate, which for a placed cell is its digit.
    pub(super) fn value_at(&self, cell: usize) -> i64 {
        self.value(self.candidates[cell].trailing_zeros() as usize)
    }

    pub(super) fn cell(&self, index: usize) -> Cell {
        Cell::from_index(index, self.size)
    }

    pub(super) fn line(&self, index: usize) -> Line {
        if index < self.size { Line::Row(index) } else { Line::Column(index - self.size) }
    }
}
