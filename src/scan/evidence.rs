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
    /// How far across the cell the clue reaches, from 0 to 1.
    pub(super) clue_end: f32,
    /// Whether the cell seems to have pencil marks.
    pub(super) is_marked: bool,
    /// The likeliest large digit at a glance, with its cost.
    pub(super) entry: Option<(i64, f32)>,
}

impl Writing {
    /// The likeliest reading, unless that is no clue.
    pub(super) fn likeliest(&self) -> Option<ClueText> {
        self.clues.first().filter(|(_, cost)| *cost < self.no_clue_cost).map(|(text, _)| *text)
    }

    /// Whether what looks like a clue may well be pencil marks, which have no operator.
    pub(super) fn may_be_marks(&self) -> bool {
        self.is_marked && self.likeliest().is_some_and(|text| text.op.is_none())
    }
}

/// Whether few of the clues in `cells` show an operator.
pub(super) fn hides_operators(cells: &[Writing]) -> bool {
    let texts = || cells.iter().filter_map(Writing::likeliest);
    4 * texts().filter(|text| text.op.is_some()).count() < texts().count()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct ClueText {
    pub(super) target: i64,
    pub(super) op: Option<Op>,
}

/// What a player may have written in a cell.
#[derive(Clone, Debug)]
pub(super) enum Jotting {
    Nothing,
    Entry(Entry),
    /// For each digit from 0 to 9, the probability that it is among the pencil marks.
    Marks([f32; 10]),
}

/// The probability that a cell's large digit is each of the [`Entry::NUMBERS`], and then that it
/// has none.
#[derive(Clone, Copy, Debug)]
pub(super) struct Entry(pub(super) [f32; 21]);

impl Entry {
    pub(super) const NUMBERS: std::ops::Range<i64> = 0..20;

    pub(super) fn new(chances: &[f32]) -> Self {
        Self(std::array::from_fn(|class| chances[class]))
    }

    pub(super) fn chance(&self, number: i64) -> f32 {
        if Self::NUMBERS.contains(&number) { self.0[number as usize] } else { 0.0 }
    }

    pub(super) fn chance_of_none(&self) -> f32 {
        self.0[Self::NUMBERS.end as usize]
    }

    /// With its cost, unless the cell is likelier to be empty.
    pub(super) fn likeliest(&self) -> Option<(i64, f32)> {
        let number = Self::NUMBERS.max_by(|&a, &b| self.chance(a).total_cmp(&self.chance(b)))?;
        (self.chance(number) > self.chance_of_none()).then(|| (number, -self.chance(number).ln()))
    }
}

/// Every pair of neighbouring cells, in reading order.
pub(super) fn sides(size: usize) -> Vec<[Cell; 2]> {
    let after = |cell: Cell| {
        [(0, 1), (1, 0)]
            .map(|(down, right)| [cell, Cell::new(cell.row() + down, cell.column() + right)])
    };
    Cell::all(size).flat_map(after).filter(|[_, next]| next.is_within(size)).collect()
}
