//! Sums over bands, for puzzles on which the masks alone need a long search.
//!
//! The rows on one side of a cut across the grid add up to a known total, and so do the columns.
//! Most cages lie wholly on one side with a known sum, so a cut ties together only a few: those that
//! it crosses, and those whose sum can vary. A line's sum ties twice as many, and prunes far less.
//!
//! Each filling gets a second word, with a field for each cut that its cage takes part in. One bit
//! of a field is set, for the amount that the filling gives. The kernel's OR of these words is then
//! every amount that the cage can still give, and its test drops the fillings that give another.
//!
//! ```text
//!        ┏━━━┯━━━┓       filling     gives above the cut     field, for 3 4 5 6 7
//!        ┃   ┊   ┃       1 3 / 4              4                         0 1 0 0 0
//!   cut ─╂───╆━━━┛─      1 4 / 3              5                         0 0 1 0 0
//!        ┗━━━┛ 8+        4 3 / 1              7                         0 0 0 0 1
//! ```
//!
//! A digit counts as its position in the digit set, which is sound for any set.

use std::ops::Range;

use crate::bits::{low_bits, ones};
use crate::solve::search::branching::Blame;
use crate::solve::tables::fillings::Shape;

/// The largest grid that is dense.
const LARGEST_SIZE: usize = 11;

/// What the digits of a lane add up to.
static LANE_SUMS: [u8; 1 << LARGEST_SIZE] = {
    let mut sums = [0; 1 << LARGEST_SIZE];
    let mut lane = 1;
    while lane < sums.len() {
        sums[lane] = sums[lane & (lane - 1)] + lane.trailing_zeros() as u8;
        lane += 1;
    }
    sums
};

/// Where one cage's amount is in its second word.
#[derive(Clone, Copy)]
struct Field {
    cage: u8,
    shift: u8,
    bits: u64,
}

impl Field {
    /// The least and the most of the live amounts, as places in the field.
    #[inline(always)]
    fn bounds(self, amounts: &[u64]) -> (i32, i32) {
        let live = amounts[usize::from(self.cage)] >> self.shift & self.bits;
        (live.trailing_zeros() as i32, 63 - live.leading_zeros() as i32)
    }
}

/// The places of the bits that its fields take must add up to `total`.
struct Cut {
    fields: Range<usize>,
    total: i32,
}

#[derive(Default)]
pub(super) struct Sums {
    cuts: Vec<Cut>,
    fields: Vec<Field>,
    /// For each cage, a bit for each cut that it has a field in.
    pub(super) cuts_of: Vec<u32>,
}

/// A cage whose second words are being written.
pub(super) struct Summand<'a> {
    shape: Shape,
    masks: &'a [u64],
    pub(super) words: Vec<u64>,
    bits_used: u32,
}

/// What some lanes of a cage add up to.
#[derive(Clone, Copy)]
struct Contribution {
    least: i32,
    spread: i32,
    /// None if the amount cannot vary, or the word has no room.
    field: Option<Field>,
}

impl<'a> Summand<'a> {
    pub(super) fn new(shape: Shape, masks: &'a [u64]) -> Self {
        Self { shape, masks, words: vec![0; masks.len()], bits_used: 0 }
    }

    #[cfg_attr(small_build, optimize(speed))]
    fn contribution(&mut self, cage: usize, lanes: Range<usize>, size: usize) -> Contribution {
        let mut amounts = vec![0u16; self.masks.len()];
        for lane in lanes {
            for (amount, mask) in amounts.iter_mut().zip(self.masks) {
                *amount += u16::from(LANE_SUMS[(mask >> (lane * size) & low_bits(size)) as usize]);
            }
        }
        let least = amounts.iter().copied().min().unwrap_or(0);
        let width = u32::from(amounts.iter().copied().max().unwrap_or(0) - least) + 1;
        let field = (width > 1 && self.bits_used + width <= u64::BITS).then(|| {
            let shift = self.bits_used;
            self.bits_used += width;
            for (word, amount) in self.words.iter_mut().zip(amounts) {
                *word |= 1 << (shift + u32::from(amount - least));
            }
            Field { cage: cage as u8, shift: shift as u8, bits: low_bits(width as usize) }
        });
        Contribution { least: least.into(), spread: width as i32 - 1, field }
    }

    /// The cage's lanes before the cut and after it.
    fn sides(&self, across_rows: bool, cut: usize) -> [Range<usize>; 2] {
        let Shape { top, left, height, width, .. } = self.shape;
        let (first_line, lanes) =
            if across_rows { (top, 0..height) } else { (left, height..height + width) };
        let middle = lanes.end.min(lanes.start + cut.saturating_sub(first_line));
        [lanes.start..middle, middle..lanes.end]
    }
}

impl Sums {
    /// Finds the cuts, and writes the cages' second words.
    pub(super) fn new(size: usize, cages: &mut [Summand]) -> Self {
        let mut sums = Self { cuts_of: vec![0; cages.len()], ..Self::default() };
        let wholes: Vec<Contribution> = (cages.iter_mut().enumerate())
            .map(|(index, cage)| cage.contribution(index, 0..cage.shape.height, size))
            .collect();
        let line_sum = (size * (size - 1) / 2) as i32;
        let between_lines = (1..size).flat_map(|cut| [(true, cut), (false, cut)]);
        for (across_rows, cut) in between_lines.chain([(true, size)]) {
            // Either side says the same, so take the one whose whole cages vary less.
            let looseness = |side: usize| -> i32 {
                let is_within = |cage: &Summand| cage.sides(across_rows, cut)[1 - side].is_empty();
                cages.iter().zip(&wholes).filter(|it| is_within(it.0)).map(|it| it.1.spread).sum()
            };
            let side = usize::from(cut < size && looseness(1) < looseness(0));
            let parts = cages.iter_mut().enumerate().filter_map(|(index, cage)| {
                let sides = cage.sides(across_rows, cut);
                (!sides[side].is_empty()).then(|| match sides[1 - side].is_empty() {
                    true => wholes[index],
                    false => cage.contribution(index, sides[side].clone(), size),
                })
            });
            sums.add_cut(&parts.collect::<Vec<_>>(), line_sum * [cut, size - cut][side] as i32);
        }
        sums
    }

    fn add_cut(&mut self, parts: &[Contribution], total: i32) {
        if parts.iter().any(|part| part.spread > 0 && part.field.is_none()) {
            return;
        }
        let start = self.fields.len();
        for field in parts.iter().filter_map(|part| part.field) {
            self.cuts_of[usize::from(field.cage)] |= 1 << self.cuts.len();
            self.fields.push(field);
        }
        let total = total - parts.iter().map(|part| part.least).sum::<i32>();
        self.cuts.push(Cut { fields: start..self.fields.len(), total });
    }

    /// Takes from `amounts` those that are too large or too small for these `cuts`. Returns a bit for
    /// each cage that lost some, or `None` on a contradiction.
    #[inline(always)]
    pub(super) fn review(&self, cuts: u32, amounts: &mut [u64], blame: &mut Blame) -> Option<u64> {
        let mut narrowed = 0;
        for cut in ones(cuts) {
            let Cut { fields, total } = &self.cuts[cut];
            let fields = &self.fields[fields.clone()];
            let (mut may_rise, mut may_fall, mut widest) = (*total, -total, 0);
            for (low, high) in fields.iter().map(|field| field.bounds(amounts)) {
                (may_rise, may_fall) = (may_rise - low, may_fall + high);
                widest = widest.max(high - low);
            }
            if may_rise < 0 || may_fall < 0 {
                let each = Blame::FAILED_CUT / fields.len() as f32;
                fields.iter().for_each(|field| blame.add(field.cage.into(), each));
                return None;
            }
            if widest <= may_rise.min(may_fall) {
                continue;
            }
            for field in fields {
                let (low, high) = field.bounds(amounts);
                let allowed = u64::MAX >> (63 - (low + may_rise).min(63))
                    & u64::MAX << (high - may_fall).max(0);
                let word = &mut amounts[usize::from(field.cage)];
                let live = *word >> field.shift & field.bits;
                if live & allowed == 0 {
                    return None;
                }
                *word ^= (live & !allowed) << field.shift;
                narrowed |= u64::from(live & !allowed != 0) << field.cage;
            }
        }
        Some(narrowed)
    }
}
