//! A solver's pencil marks. They are all that a technique knows, so each step can be checked from
//! the candidates alone.
//!
//! Cells are indices in reading order. Lines are numbered rows first, then columns. A digit is its
//! position in the digit set, and a set of digits is a bit mask.

use super::fillings::Fillings;
use crate::bits::{low_bits, ones};
use crate::{Cell, Grid, Line, Puzzle};

/// When something happened: the number of the step, from 1. A player's own digits and marks come at 0.
pub(crate) type Time = u32;
const NEVER: Time = Time::MAX;

/// The bit mask of these digits, or of these places.
#[inline]
pub(crate) fn mask(members: impl Iterator<Item = usize>) -> u32 {
    members.fold(0, |mask, member| mask | 1 << member)
}

/// What a deduction does to the board.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Effect {
    /// A cell and its digit.
    Place(usize, usize),
    /// Cells, each with the candidates it loses.
    Remove(Vec<(usize, u32)>),
}

impl Effect {
    pub(crate) fn removals(&self) -> &[(usize, u32)] {
        match self {
            Self::Place(..) => &[],
            Self::Remove(removals) => removals,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Board<'a> {
    pub(crate) puzzle: &'a Puzzle,
    pub(crate) size: usize,
    pub(crate) candidates: Vec<u32>,
    pub(crate) placed: Vec<bool>,
    /// The player's own marks. An unmarked cell has every digit.
    pub(crate) marks: Vec<u32>,
    /// For each line, the digits placed in it.
    pub(crate) placed_in: Vec<u32>,
    /// For each cage, how many of its cells are empty.
    pub(crate) empty_in: Vec<usize>,
    /// Call [`refresh`](Self::refresh) before reading these.
    pub(crate) cages: Vec<Fillings>,
    stale: Vec<bool>,
    /// A bit for each line with a cage that was refreshed or given a digit. Its reader clears it.
    pub(crate) changed_lines: u64,
    removed_at: Vec<Time>,
    /// For each cell, the last time that it lost candidates other than to a placed digit.
    pub(crate) pencilled_at: Vec<Time>,
    /// The digit of each cell, when the puzzle is known to have one solution. Only trials look.
    pub(crate) solution: Option<Vec<usize>>,
}

impl<'a> Board<'a> {
    pub(crate) fn new(puzzle: &'a Puzzle, solution: Option<&Grid>) -> Self {
        let (size, digits) = (puzzle.size(), puzzle.digits());
        let positions =
            |grid: &Grid| puzzle.cells().map(|cell| digits.position(grid.get(cell)?)).collect();
        Self {
            puzzle,
            size,
            candidates: vec![low_bits(size) as u32; size * size],
            marks: vec![low_bits(size) as u32; size * size],
            placed: vec![false; size * size],
            placed_in: vec![0; 2 * size],
            empty_in: puzzle.cages().map(|cage| cage.cells().len()).collect(),
            cages: puzzle.cages().map(|cage| Fillings::new(cage, digits.values())).collect(),
            stale: vec![true; puzzle.cages().len()],
            changed_lines: 0,
            removed_at: vec![NEVER; size * size * size],
            pencilled_at: vec![0; size * size],
            solution: solution.and_then(positions),
        }
    }

    pub(crate) fn is_solved(&self) -> bool {
        self.empty_in.iter().all(|&empty| empty == 0)
    }

    pub(crate) fn apply(&mut self, effect: &Effect, time: Time) {
        match *effect {
            Effect::Place(cell, digit) => self.place(cell, digit, time),
            Effect::Remove(ref removals) => {
                for &(cell, digits) in removals {
                    self.remove(cell, digits, time);
                    self.pencilled_at[cell] = time;
                }
            }
        }
    }

    pub(crate) fn place(&mut self, cell: usize, digit: usize, time: Time) {
        self.remove(cell, !(1 << digit), time);
        self.placed[cell] = true;
        let cage = self.cage_of(cell);
        self.empty_in[cage] -= 1;
        self.changed_lines |= self.cages[cage].line_mask;
        for line in self.lines_of(cell) {
            self.placed_in[line] |= 1 << digit;
            for other in self.cells_in(line).filter(|&other| other != cell) {
                self.remove(other, 1 << digit, time);
            }
        }
    }

    /// Takes the player's word that `cell` holds one of `digits`.
    pub(crate) fn mark(&mut self, cell: usize, digits: u32) {
        self.marks[cell] = digits;
        self.remove(cell, !digits, 0);
    }

    /// Forgets the cage's live fillings that are `ruled_out`, though their candidates may stay.
    pub(crate) fn rule_out(&mut self, cage: usize, ruled_out: &[bool], time: Time) {
        if ruled_out.contains(&true) {
            self.cages[cage].forget(ruled_out);
            self.cages[cage].narrowed_in.push(time);
            self.stale[cage] = true;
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

    pub(crate) fn refresh(&mut self) {
        let values = self.puzzle.digits().values();
        for (index, (fillings, stale)) in self.cages.iter_mut().zip(&mut self.stale).enumerate() {
            if std::mem::take(stale) {
                fillings.refresh(self.puzzle.cage(index), &self.candidates, values);
                self.changed_lines |= fillings.line_mask;
            }
        }
    }

    /// Later than any step if the candidate is still there.
    #[inline]
    pub(crate) fn removed_at(&self, cell: usize, digit: usize) -> Time {
        self.removed_at[cell * self.size + digit]
    }

    /// The listed cages that have an empty cell.
    pub(crate) fn open_cages(&self) -> impl Iterator<Item = (usize, &Fillings)> + Clone {
        let cages = self.cages.iter().enumerate();
        cages.filter(|&(cage, fillings)| self.empty_in[cage] > 0 && fillings.is_listed())
    }

    pub(crate) fn empty_cells(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.placed.len()).filter(|&cell| !self.placed[cell])
    }

    #[inline]
    pub(crate) fn cage_of(&self, cell: usize) -> usize {
        self.puzzle.cage_indices()[cell].into()
    }

    #[inline]
    pub(crate) fn lines_of(&self, cell: usize) -> [usize; 2] {
        let (cell, size) = (cell as u16, self.size as u16);
        [cell / size, size + cell % size].map(usize::from)
    }

    /// The cell at `place` along `line`.
    #[inline]
    pub(crate) fn cell_at(&self, line: usize, place: usize) -> usize {
        let size = self.size;
        if line < size { line * size + place } else { place * size + line - size }
    }

    #[inline]
    pub(crate) fn cells_in(&self, line: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        let (first, step) = (self.cell_at(line, 0), if line < self.size { 1 } else { self.size });
        (0..self.size).map(move |place| first + place * step)
    }

    /// The cells of `line` that are not in `cage`.
    #[inline]
    pub(crate) fn outside(&self, cage: usize, line: usize) -> impl Iterator<Item = usize> {
        self.cells_in(line).filter(move |&cell| self.cage_of(cell) != cage)
    }

    /// The cells of `line` that may hold `digit`.
    #[inline]
    pub(crate) fn holders(&self, line: usize, digit: usize) -> impl Iterator<Item = usize> + Clone {
        self.cells_in(line).filter(move |&cell| self.candidates[cell] >> digit & 1 == 1)
    }

    /// The same, as a set of places along the line.
    #[inline]
    pub(crate) fn places(&self, line: usize, digit: usize) -> u32 {
        let holds = self.cells_in(line).map(|cell| self.candidates[cell] >> digit & 1);
        holds.enumerate().fold(0, |places, (place, holds)| places | holds << place)
    }

    /// The digits not yet placed in `line`.
    #[inline]
    pub(crate) fn missing_from(&self, line: usize) -> u32 {
        self.every_digit() & !self.placed_in[line]
    }

    #[inline]
    pub(crate) fn every_digit(&self) -> u32 {
        low_bits(self.size) as u32
    }

    /// Those of `digits` that each of `cells` still has.
    pub(crate) fn present(
        &self,
        cells: impl Iterator<Item = usize>,
        digits: u32,
    ) -> Vec<(usize, u32)> {
        let found = cells.map(|cell| (cell, self.candidates[cell] & digits));
        found.filter(|found| found.1 != 0).collect()
    }

    #[inline]
    pub(crate) fn value(&self, digit: usize) -> i64 {
        self.puzzle.digits().values()[digit]
    }

    /// The value of a cell's first candidate, which for a placed cell is its digit.
    pub(crate) fn value_at(&self, cell: usize) -> i64 {
        self.value(self.candidates[cell].trailing_zeros() as usize)
    }

    pub(crate) fn cell(&self, index: usize) -> Cell {
        Cell::from_index(index, self.size)
    }

    pub(crate) fn line(&self, index: usize) -> Line {
        if index < self.size { Line::Row(index) } else { Line::Column(index - self.size) }
    }
}
