//! A bit for each (row, digit) and (column, digit) of a small grid, and how a cage's mask lies on it.

use std::ops::{BitAnd, BitOr, Not};

use crate::bits::low_bits;
use crate::solve::tables::fillings::Shape;

/// The rows' lanes in the first half of the words, and the columns' in the second.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Bitboard<const WORDS: usize>(pub(super) [u64; WORDS]);

impl<const WORDS: usize> Bitboard<WORDS> {
    pub(super) const EMPTY: Self = Self([0; WORDS]);

    #[inline(always)]
    pub(super) fn from_halves(rows: u128, columns: u128) -> Self {
        let half = WORDS / 2;
        Self(std::array::from_fn(|word| {
            ([rows, columns][word / half] >> (word % half * 64)) as u64
        }))
    }

    /// The 64 bits of a half that start at `shift`.
    #[inline(always)]
    fn window(self, half: usize, shift: u8) -> u64 {
        match self.0[..] {
            [_, _] => self.0[half] >> (shift & 63),
            _ => {
                ((u128::from(self.0[2 * half + 1]) << 64 | u128::from(self.0[2 * half]))
                    >> (shift & 127)) as u64
            }
        }
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }
}

impl<const WORDS: usize> Default for Bitboard<WORDS> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<const WORDS: usize> BitAnd for Bitboard<WORDS> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & other.0[word]))
    }
}

impl<const WORDS: usize> BitOr for Bitboard<WORDS> {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl<const WORDS: usize> Not for Bitboard<WORDS> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

/// How a cage's mask lies on the board.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    /// The mask's bits that belong to rows.
    row_lanes: u64,
    first_row_bit: u8,
    first_column_bit: u8,
    row_lanes_width: u8,
}

impl Placement {
    #[inline(always)]
    pub(super) fn new(shape: Shape, size: usize) -> Self {
        Self {
            row_lanes: low_bits(shape.height * size),
            first_row_bit: (shape.top * size) as u8,
            first_column_bit: (shape.left * size) as u8,
            row_lanes_width: (shape.height * size) as u8,
        }
    }

    /// The digits that `mask` has in both a row and a column of the grid.
    #[inline(always)]
    pub(super) fn digits_at(&self, mask: u64, row: usize, column: usize, size: usize) -> u32 {
        let in_row = mask >> (row * size - usize::from(self.first_row_bit));
        let in_column =
            mask >> self.row_lanes_width >> (column * size - usize::from(self.first_column_bit));
        (in_row & in_column & low_bits(size)) as u32
    }

    /// The part of the board under the cage, as a mask. Bits past its last lane mean nothing.
    #[inline(always)]
    pub(super) fn read<const WORDS: usize>(&self, board: Bitboard<WORDS>) -> u64 {
        board.window(0, self.first_row_bit) & self.row_lanes
            | board.window(1, self.first_column_bit) << self.row_lanes_width
    }

    #[inline(always)]
    pub(super) fn board_bit<const WORDS: usize>(&self, bit: usize) -> usize {
        match bit.checked_sub(self.row_lanes_width.into()) {
            None => usize::from(self.first_row_bit) + bit,
            Some(in_columns) => 32 * WORDS + usize::from(self.first_column_bit) + in_columns,
        }
    }

    #[inline(always)]
    pub(super) fn lay<const WORDS: usize>(&self, mask: u64) -> Bitboard<WORDS> {
        let shifted = |lanes: u64, shift: u8| match WORDS {
            2 => u128::from(lanes << (shift & 63)),
            _ => u128::from(lanes) << (shift & 127),
        };
        Bitboard::from_halves(
            shifted(mask & self.row_lanes, self.first_row_bit),
            shifted(mask >> self.row_lanes_width, self.first_column_bit),
        )
    }
}
