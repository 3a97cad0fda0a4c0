//! All that the pixels say about one grid, with how sure they are.
//!
//! A cost is minus the natural logarithm of a probability, so costs add: 0 is certain, 0.7 is even
//! odds, and 4.6 is one chance in a hundred.

use crate::{Cell, Op};

/// The cost of something that was not seen at all.
pub(super) const UNSEEN: f32 = 16.0;

pub(super) struct Evidence {
    pub(super) size: usize,
    /// For each of the [`sides`], the logarithm of the odds that it is a wall.
    pub(super) walls: Vec<f32>,
    /// In reading order.
    pub(super) cells: Vec<Writing>,
}

/// What may be written in a cell.
#[derive(Clone, Debug, Default)]
pub(super) struct Writing {
    /// With their costs, likeliest first.
    pub(super) clues: Vec<(ClueText, f32)>,
    pub(super) no_clue_cost: f32,
    /// The likeliest large digit, with its cost.
    pub(super) entry: Option<(i64, f32)>,
}

impl Writing {
    /// The likeliest reading, unless that is no clue.
    pub(super) fn likeliest(&self) -> Option<ClueText> {
        self.clues.first().filter(|(_, cost)| *cost < self.no_clue_cost).map(|(text, _)| *text)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ClueText {
    pub(super) target: i64,
    pub(super) op: Option<Op>,
}

/// Every pair of neighbouring cells, in reading order.
pub(super) fn sides(size: usize) -> Vec<[Cell; 2]> {
    let after = |cell: Cell| {
        [(0, 1), (1, 0)]
            .map(|(down, right)| [cell, Cell::new(cell.row() + down, cell.column() + right)])
    };
    Cell::all(size).flat_map(after).filter(|[_, next]| next.is_within(size)).collect()
}
