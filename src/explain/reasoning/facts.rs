//! What a step is about and what it relies on, so that steps nothing relies on can be dropped.

use crate::bits::ones;
use crate::explain::state::board::{Board, Effect, Time};
use crate::explain::state::fillings::Listed;

/// What to show with a step, each in the order first cited.
#[derive(Clone, Default)]
pub(crate) struct Evidence {
    pub(crate) cells: Vec<usize>,
    pub(crate) cages: Vec<usize>,
    pub(crate) lines: Vec<usize>,
    pub(crate) digits: u32,
    /// Cages, each with whether the step rules out each of its live fillings.
    pub(crate) ruled_out: Vec<(usize, Vec<bool>)>,
}

/// Gathered from the last step back to the first.
pub(crate) struct Facts<'a> {
    /// The board after the last step, which knows when each candidate went.
    pub(crate) board: &'a Board<'a>,
    /// The time of the step being cited.
    pub(crate) now: Time,
    /// By time, whether the step is kept.
    pub(crate) kept: Vec<bool>,
    /// By cell, the removals that some kept step relies on.
    pub(crate) needed: Vec<u32>,
    pub(crate) evidence: Evidence,
    /// By time, whether the step is kept and all of its removals are sure to be made.
    pub(crate) certain: Vec<bool>,
}

fn note(list: &mut Vec<usize>, item: usize) {
    if !list.contains(&item) {
        list.push(item);
    }
}

impl Facts<'_> {
    pub(crate) fn show_cell(&mut self, cell: usize) {
        note(&mut self.evidence.cells, cell);
    }

    pub(crate) fn show_line(&mut self, line: usize) {
        note(&mut self.evidence.lines, line);
    }

    pub(crate) fn show_digits(&mut self, digits: u32) {
        self.evidence.digits |= digits;
    }

    pub(crate) fn show_cage(&mut self, cage: usize) {
        note(&mut self.evidence.cages, cage);
        self.board.cages[cage].cells.iter().for_each(|&cell| self.show_cell(cell));
    }

    /// Relies on `cell` lacking those of `digits` that it lacked at the time.
    pub(crate) fn lacks(&mut self, cell: usize, digits: u32) {
        for digit in ones(digits & self.board.every_digit()) {
            let time = self.board.removed_at(cell, digit);
            if time < self.now {
                self.kept[time as usize] = true;
                self.needed[cell] |= 1 << digit;
            }
        }
    }

    /// Relies on the cell's candidates being just what they were, and shows it.
    pub(crate) fn candidates_of(&mut self, cell: usize) {
        self.show_cell(cell);
        self.lacks(cell, u32::MAX);
    }

    /// Relies on `digits` having no more places in `line` than they had, and shows it.
    pub(crate) fn places_of(&mut self, digits: u32, line: usize) {
        self.show_line(line);
        self.show_digits(digits);
        self.board.cells_in(line).for_each(|cell| self.lacks(cell, digits));
    }

    /// Relies on the cage having no live filling that is `awkward`.
    pub(crate) fn no_filling(&mut self, cage: usize, awkward: impl Fn(&[u8]) -> bool) {
        let (board, fillings) = (self.board, &self.board.cages[cage]);
        if fillings.listed != Listed::AtStart {
            return fillings.cells.iter().for_each(|&cell| self.lacks(cell, u32::MAX));
        }
        for filling in fillings.live_or_dead().filter(|filling| awkward(filling)) {
            let held = fillings.cells.iter().copied().zip(filling.iter().map(|&it| it as usize));
            // Any lost candidate of the filling kills it. One that is relied on already costs nothing.
            let killer = held
                .filter(|&(cell, digit)| board.removed_at(cell, digit) < self.now)
                .min_by_key(|&(cell, digit)| {
                    let time = board.removed_at(cell, digit);
                    (!self.certain[time as usize] && self.needed[cell] >> digit & 1 == 0, time)
                });
            if let Some((cell, digit)) = killer {
                self.lacks(cell, 1 << digit);
            }
        }
    }

    /// Relies on every live filling that uses a removed candidate failing `test`. Shows the cage.
    /// The step must prove that the cage's true filling passes: those that fail stay ruled out.
    pub(crate) fn losses(&mut self, cage: usize, effect: &Effect, test: impl Fn(&[u8]) -> bool) {
        let (fillings, removals) = (&self.board.cages[cage], effect.removals());
        self.show_cage(cage);
        self.evidence.ruled_out.push((cage, fillings.live().map(|it| !test(it)).collect()));
        self.no_filling(cage, |filling| fillings.uses_any(filling, removals) && test(filling));
    }
}
