//! The set of digits that every line holds.

use std::borrow::Cow;
use std::fmt;

use super::cell::MAX_SIZE;
use super::error::PuzzleError;
use crate::words::joined;

static COUNTING_NUMBERS: [i64; MAX_SIZE] = {
    let mut numbers = [0; MAX_SIZE];
    let mut index = 0;
    while index < MAX_SIZE {
        numbers[index] = index as i64 + 1;
        index += 1;
    }
    numbers
};

/// From 1 to 32 distinct integers, in ascending order. A run displays as `0..7`, both ends
/// included, and any other set as `1 2 3 5 8`. With serde it is a list.
#[derive(Clone, Debug, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(transparent)]
pub struct Digits(Cow<'static, [i64]>);

impl Digits {
    /// The digits `values`, in any order.
    ///
    /// # Errors
    /// If a digit repeats, or there are none or more than [`MAX_SIZE`].
    pub fn new(values: impl IntoIterator<Item = i64>) -> Result<Self, PuzzleError> {
        let mut values: Vec<i64> = values.into_iter().take(MAX_SIZE + 1).collect();
        if values.is_empty() || values.len() > MAX_SIZE {
            return Err(PuzzleError::DigitSetSize);
        }
        values.sort_unstable();
        match values.windows(2).find(|pair| pair[0] == pair[1]) {
            Some(pair) => Err(PuzzleError::RepeatedDigit { digit: pair[0] }),
            None => Ok(Self(values.into())),
        }
    }

    /// The digits 1 to `size`, which is at most [`MAX_SIZE`].
    pub(crate) fn standard(size: usize) -> Self {
        Self(Cow::Borrowed(&COUNTING_NUMBERS[..size]))
    }

    /// The `chosen` digits or else the standard ones, if they make a grid of this size.
    #[inline]
    pub(crate) fn for_size(size: usize, chosen: Option<Self>) -> Result<Self, PuzzleError> {
        match chosen {
            _ if !(1..=MAX_SIZE).contains(&size) => Err(PuzzleError::Size { size }),
            None => Ok(Self::standard(size)),
            Some(digits) if digits.0.len() == size => Ok(digits),
            Some(digits) => Err(PuzzleError::DigitCount { size, digits: digits.0.len() }),
        }
    }

    /// The digits, ascending.
    #[inline]
    pub fn values(&self) -> &[i64] {
        &self.0
    }

    /// Whether these are the usual digits, 1 to the size of the grid.
    #[inline]
    pub fn is_standard(&self) -> bool {
        self.0[0] == 1 && self.is_run()
    }

    /// The place of `digit` in [`values`](Self::values).
    #[inline]
    pub fn position(&self, digit: i64) -> Option<usize> {
        self.0.binary_search(&digit).ok()
    }

    #[inline]
    fn is_run(&self) -> bool {
        let last = self.0.len() - 1;
        self.0[last].abs_diff(self.0[0]) == last as u64
    }
}

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.values() {
            [first, .., last] if self.is_run() => write!(f, "{first}..{last}"),
            values => f.write_str(&joined(values, " ")),
        }
    }
}
