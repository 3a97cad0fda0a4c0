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

use super::branching::Blame;
use crate::MAX_SIZE;
use crate::bits::{low_bits, ones};
use crate::solve::kernel::List;
use crate::solve::tables::fillings::{Shape, lane_place};

/// Lanes are added up this many bits at a time.
const PIECE: usize = 11;

/// For each piece of a lane, what its digits add up to.
static PIECE_SUMS: [[u16; 1 << PIECE]; MAX_SIZE.div_ceil(PIECE)] = {
    let mut sums = [[0; _]; _];
    let mut at = 0;
    while at < MAX_SIZE.div_ceil(PIECE) << PIECE {
        let (piece, digits) = (at >> PIECE, at % (1 << PIECE));
        if digits > 0 {
            let lowest = piece * PIECE + digits.trailing_zeros() as usize;
            sums[piece][digits] = sums[piece][digits & (digits - 1)] + lowest as u16;
        }
        at += 1;
    }
    sums
};

/// Where one part's amount is in its second word.
#[derive(Clone, Copy)]
struct Field {
    part: u16,
    shift: u8,
    bits: u64,
}

impl Field {
    /// The least and the most of the live amounts, as places in the field.
    #[inline(always)]
    fn bounds(self, amounts: &[u64]) -> (i32, i32) {
        let live = amounts[usize::from(self.part)] >> self.shift & self.bits;
        (live.trailing_zeros() as i32, 63 - live.leading_zeros() as i32)
    }
}

/// The places of the bits that its fields take must add up to `least..=most`. Those differ only if
/// some part had no room for a field.
struct Cut {
    fields: Range<usize>,
    least: i32,
    most: i32,
}

#[derive(Default)]
pub(super) struct Sums {
    cuts: Vec<Cut>,
    fields: Vec<Field>,
    /// For each part, a bit for each cut that it has a field in.
    pub(super) cuts_of: Vec<u64>,
}

/// A part whose second words are being written: a cage, or a cell of a cage that is not listed.
pub(super) struct Summand {
    shape: Shape,
    list: List,
    pub(super) words: Vec<u64>,
    bits_left: u32,
}

/// Some parts that are known to add up to a total.
pub(super) type Group = (Range<usize>, i32);

/// What some lanes of a part add up to.
#[derive(Clone, Copy)]
struct Contribution {
    least: i32,
    spread: i32,
    /// None if the amount cannot vary, or the word has no room.
    field: Option<Field>,
}

impl Summand {
    pub(super) fn new(shape: Shape, list: List, has_room: bool) -> Self {
        let bits_left = if has_room { u64::BITS } else { 0 };
        Self { shape, list, words: vec![0; list.len as usize], bits_left }
    }

    fn contribution(
        &mut self,
        part: usize,
        lanes: Range<usize>,
        size: usize,
        arena: &[u64],
    ) -> Contribution {
        let mut amounts = vec![0u16; self.words.len()];
        for (word, shift) in lanes.map(|lane| lane_place(lane, size)) {
            for (first, sums) in (0..size).step_by(PIECE).zip(&PIECE_SUMS) {
                let digits = low_bits(PIECE.min(size - first)) % (1 << PIECE);
                for (amount, mask) in amounts.iter_mut().zip(&arena[self.list.plane(word)..]) {
                    *amount += sums[(mask >> (shift + first) & digits) as usize];
                }
            }
        }
        let least = amounts.iter().copied().min().unwrap_or(0);
        let width = u32::from(amounts.iter().copied().max().unwrap_or(0) - least) + 1;
        let field = (width > 1 && width <= self.bits_left).then(|| {
            self.bits_left -= width;
            for (word, amount) in self.words.iter_mut().zip(amounts) {
                *word |= 1 << (self.bits_left + u32::from(amount - least));
            }
            Field { part: part as u16, shift: self.bits_left as u8, bits: low_bits(width as usize) }
        });
        Contribution { least: least.into(), spread: width as i32 - 1, field }
    }

    /// The part's lanes before the cut and after it.
    fn sides(&self, across_rows: bool, cut: usize) -> [Range<usize>; 2] {
        let Shape { top, left, height, width, .. } = self.shape;
        let (first_line, lanes) =
            if across_rows { (top, 0..height) } else { (left, height..height + width) };
        let middle = lanes.end.min(lanes.start + cut.saturating_sub(first_line));
        [lanes.start..middle, middle..lanes.end]
    }
}

impl Sums {
    /// Finds the cuts, and writes the parts' second words.
    pub(super) fn new(size: usize, parts: &mut [Summand], groups: &[Group], arena: &[u64]) -> Self {
        let mut sums = Self { cuts_of: vec![0; parts.len()], ..Self::default() };
        let wholes: Vec<Contribution> = (parts.iter_mut().enumerate())
            .map(|(index, part)| part.contribution(index, 0..part.shape.height, size, arena))
            .collect();
        let line_sum = (size * (size - 1) / 2) as i32;
        let between_lines = (1..size).flat_map(|cut| [(true, cut), (false, cut)]);
        for (across_rows, cut) in between_lines.chain([(true, size)]) {
            let is_within =
                |part: &Summand, side: usize| part.sides(across_rows, cut)[1 - side].is_empty();
            let mut wholes = wholes.clone();
            for (group, total) in groups {
                if (0..2).any(|side| parts[group.clone()].iter().all(|part| is_within(part, side)))
                {
                    wholes[group.clone()].fill(Contribution { least: 0, spread: 0, field: None });
                    wholes[group.start].least = *total;
                }
            }
            // Either side says the same, so take the one whose whole parts vary less.
            let looseness = |side: usize| -> i32 {
                parts
                    .iter()
                    .zip(&wholes)
                    .filter(|it| is_within(it.0, side))
                    .map(|it| it.1.spread)
                    .sum()
            };
            let side = usize::from(cut < size && looseness(1) < looseness(0));
            let terms = parts.iter_mut().enumerate().filter_map(|(index, part)| {
                let sides = part.sides(across_rows, cut);
                (!sides[side].is_empty()).then(|| match sides[1 - side].is_empty() {
                    true => wholes[index],
                    false => part.contribution(index, sides[side].clone(), size, arena),
                })
            });
            sums.add_cut(&terms.collect::<Vec<_>>(), line_sum * [cut, size - cut][side] as i32);
        }
        sums
    }

    fn add_cut(&mut self, terms: &[Contribution], total: i32) {
        let start = self.fields.len();
        for field in terms.iter().filter_map(|term| term.field) {
            self.cuts_of[usize::from(field.part)] |= 1 << self.cuts.len();
            self.fields.push(field);
        }
        let most = total - terms.iter().map(|term| term.least).sum::<i32>();
        let unseen: i32 =
            terms.iter().filter(|term| term.field.is_none()).map(|term| term.spread).sum();
        self.cuts.push(Cut { fields: start..self.fields.len(), least: most - unseen, most });
    }

    pub(super) fn all_cuts(&self) -> u64 {
        (1 << self.cuts.len()) - 1
    }

    /// Takes from `amounts` those that are too large or too small for these `cuts`, and tells
    /// `note` whether a part lost some. Returns false on a contradiction.
    #[inline(always)]
    pub(super) fn review(
        &self,
        cuts: u64,
        amounts: &mut [u64],
        blame: &mut Blame,
        mut note: impl FnMut(usize, bool),
    ) -> bool {
        for cut in ones(cuts) {
            let Cut { fields, least, most } = &self.cuts[cut];
            let fields = &self.fields[fields.clone()];
            let (mut may_rise, mut may_fall, mut widest) = (*most, -least, 0);
            for (low, high) in fields.iter().map(|field| field.bounds(amounts)) {
                (may_rise, may_fall) = (may_rise - low, may_fall + high);
                widest = widest.max(high - low);
            }
            if may_rise < 0 || may_fall < 0 {
                let each = Blame::FAILED_CUT / fields.len() as f32;
                fields.iter().for_each(|field| blame.add(field.part.into(), each));
                return false;
            }
            if widest <= may_rise.min(may_fall) {
                continue;
            }
            for field in fields {
                let (low, high) = field.bounds(amounts);
                let allowed = u64::MAX >> (63 - (low + may_rise).min(63))
                    & u64::MAX << (high - may_fall).max(0);
                let word = &mut amounts[usize::from(field.part)];
                let live = *word >> field.shift & field.bits;
                if live & allowed == 0 {
                    return false;
                }
                *word ^= (live & !allowed) << field.shift;
                note(field.part.into(), live & !allowed != 0);
            }
        }
        true
    }
}
