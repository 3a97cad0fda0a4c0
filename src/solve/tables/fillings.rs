//! A cage's fillings as bit masks.
//!
//! A mask has a lane for each row and then each column of the cage's bounding box. A lane has a
//! bit for each digit, set if the filling puts that digit in that line. Lanes are packed into
//! 64-bit words and never straddle two.
//!
//! ```text
//!   cage     filling     row 0  row 1  col 0  col 1      (4×4: digits 1 2 3 4)
//!   ■ ■       1 3        1010   0001   1001   0010
//!   ■         4
//! ```
//!
//! A mask does not depend on where the cage stands, so one table serves every cage with the same
//! shape and clue. Two fillings can share a mask; `completions` tells them apart.

use super::multisets::{MAX_LISTED_CELLS, Multiset};
use crate::Cell;
use crate::bits::ones;

/// The most words in a mask.
pub(crate) const MAX_WORDS: usize = 4;

/// The longest side of a bounding box.
const SIDE: usize = 8;

/// Where a cage's bounding box stands, and which of its cells the cage holds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub(crate) top: usize,
    pub(crate) left: usize,
    pub(crate) height: usize,
    pub(crate) width: usize,
    /// A byte a row.
    pub(crate) cells: u64,
}

impl Shape {
    /// The shape of `cells`, which are in reading order, unless it is too big to list.
    #[inline(always)]
    pub(crate) fn of(cells: &[Cell]) -> Option<Self> {
        let (top, bottom) = (cells[0].row(), cells[cells.len() - 1].row());
        let anchor = cells[0].column();
        // Cells are placed relative to the first, with room on its left, to need only one pass.
        let (mut columns, mut placed) = (0u32, 0u64);
        for cell in cells {
            columns |= 1 << cell.column();
            let offset = ((cell.row() - top) * SIDE + cell.column()).wrapping_sub(anchor);
            placed |= 1u64.wrapping_shl(offset as u32);
        }
        let left = columns.trailing_zeros() as usize;
        let (height, width) = (bottom - top + 1, columns.ilog2() as usize - left + 1);
        let fits = cells.len() <= MAX_LISTED_CELLS && height <= SIDE && width <= SIDE;
        fits.then(|| Self { top, left, height, width, cells: placed << (anchor - left) })
    }

    #[inline(always)]
    pub(crate) fn lanes(self) -> usize {
        self.height + self.width
    }

    pub(crate) fn words(self, size: usize) -> usize {
        self.lanes().div_ceil(64 / size)
    }
}

/// The word that holds a lane, and the lane's lowest bit in it.
pub(crate) fn lane_place(lane: usize, size: usize) -> (usize, usize) {
    let lanes_per_word = 64 / size;
    (lane / lanes_per_word, lane % lanes_per_word * size)
}

/// Writes the mask of each way to arrange `digits` in `shape`, word `w` of each in the plane that
/// starts at `out[w * stride]`. Returns how many there are.
pub(super) fn arrange<const WORDS: usize>(
    shape: Shape,
    size: usize,
    digits: &[u8],
    out: &mut [u64],
    stride: usize,
) -> usize {
    let mut first_digit_at = [[0; WORDS]; MAX_LISTED_CELLS];
    for (mask, place) in first_digit_at.iter_mut().zip(ones(shape.cells)) {
        for lane in [place / SIDE, shape.height + place % SIDE] {
            let (word, shift) = lane_place(lane, size);
            mask[word] |= 1 << shift;
        }
    }
    let every_cell = (1 << digits.len()) - 1;
    let mut arranger = Arranger { first_digit_at, out, stride, len: 0 };
    arranger.place(digits, every_cell, every_cell, [0; WORDS]);
    arranger.len
}

/// A multiset as its pattern of repeats, and the digits that fill it in: 2 2 5 7 is the pattern
/// 0 0 1 2 with the digits 2, 5 and 7. All multisets with one pattern are arranged in the same ways.
#[derive(Clone, Copy)]
pub(super) struct Patterned {
    pub(super) pattern: Multiset,
    /// How far each of the pattern's digits moves up.
    rises: Multiset,
    kinds: u8,
}

impl Patterned {
    pub(super) fn of(multiset: &[u8]) -> Self {
        let mut this = Self { pattern: [0; _], rises: [0; _], kinds: 0 };
        let mut kind = 0;
        for (index, &digit) in multiset.iter().enumerate() {
            kind += u8::from(digit != multiset[index.saturating_sub(1)]);
            (this.pattern[index], this.rises[usize::from(kind)]) = (kind, digit - kind);
        }
        Self { kinds: kind + 1, ..this }
    }

    /// Turns masks of the pattern into masks of the multiset. `lane_starts` has each lane's lowest bit.
    #[inline(always)]
    pub(super) fn fill_in(&self, masks: &[u64], lane_starts: u64, out: &mut [u64]) {
        let bits: [u64; MAX_LISTED_CELLS] =
            std::array::from_fn(
                |kind| if kind < self.kinds.into() { lane_starts << kind } else { 0 },
            );
        let moved = |kinds: usize, mask: u64| {
            (0..kinds).fold(0, |moved, kind| moved | (mask & bits[kind]) << self.rises[kind])
        };
        // With a fixed count, the usual cages need no inner loop.
        let pairs = out.iter_mut().zip(masks);
        match self.kinds {
            ..=4 => pairs.for_each(|(out, &mask)| *out = moved(4, mask)),
            _ => pairs.for_each(|(out, &mask)| *out = moved(MAX_LISTED_CELLS, mask)),
        }
    }
}

struct Arranger<'a, const WORDS: usize> {
    /// Each cell's mask when it holds the lowest digit. Shifting gives the other digits.
    first_digit_at: [[u64; WORDS]; MAX_LISTED_CELLS],
    out: &'a mut [u64],
    stride: usize,
    len: usize,
}

impl<const WORDS: usize> Arranger<'_, WORDS> {
    /// Puts `digits` in the `free` cells, the first of them in one of `choices`.
    fn place(&mut self, digits: &[u8], free: u32, choices: u32, mask: [u64; WORDS]) {
        for cell in ones(choices) {
            let added = self.first_digit_at[cell].map(|word| word << digits[0]);
            if (0..WORDS).any(|word| mask[word] & added[word] != 0) {
                continue;
            }
            let mask: [u64; WORDS] = std::array::from_fn(|word| mask[word] | added[word]);
            let free = free ^ (1 << cell);
            match digits[1..] {
                [] => {
                    for (plane, word) in mask.into_iter().enumerate() {
                        self.out[plane * self.stride + self.len] = word;
                    }
                    self.len += 1;
                }
                // Equal digits go in ascending cells, or each filling would be listed twice.
                [next, ..] if next == digits[0] => {
                    self.place(&digits[1..], free, free >> cell << cell, mask);
                }
                _ => self.place(&digits[1..], free, free, mask),
            }
        }
    }
}
