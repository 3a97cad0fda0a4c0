//! Candidates inside a cell. Each digit has its own slot, so the eye can follow it along a line.

use crate::Digits;

/// A column on each side, for a mark's brackets.
const SIDES: usize = 2;
/// With room to spare, a line holds up to this many slots.
const ROOMY_SLOTS: usize = 7;

#[derive(Clone, Copy)]
pub(super) struct Slots<'a> {
    digits: &'a [i64],
    digit_width: usize,
}

impl<'a> Slots<'a> {
    pub(super) fn new(digits: &'a Digits) -> Self {
        let digits = digits.values();
        let ends = digits.first().into_iter().chain(digits.last());
        Self { digits, digit_width: ends.map(|end| end.to_string().len()).fold(1, usize::max) }
    }

    /// The columns that the longest digit takes.
    pub(super) fn digit_width(self) -> usize {
        self.digit_width
    }

    /// The width of a cell whose slots make about a square.
    pub(super) fn narrowest(self) -> usize {
        self.cell_width(self.digits.len().isqrt())
    }

    /// The width of a cell whose slots take few lines.
    pub(super) fn roomy(self) -> usize {
        // An odd width has a middle for the digit.
        self.cell_width(self.evenly(ROOMY_SLOTS)) | 1
    }

    /// Lines of equal length, for a cell that is at least [`Self::narrowest`] wide.
    pub(super) fn lines(self, candidates: &[i64], width: usize, is_marked: bool) -> Vec<String> {
        let gap = self.gap().len();
        let across = self.evenly((width - SIDES + gap) / (self.digit_width + gap));
        let inner = self.cell_width(across) - SIDES;
        let (open, close) = if is_marked { ('[', ']') } else { (' ', ' ') };
        let slot = |digit: &i64| {
            let text = if candidates.contains(digit) { digit.to_string() } else { "·".to_owned() };
            format!("{text:>0$}", self.digit_width)
        };
        let line = |digits: &[i64]| {
            let slots: Vec<String> = digits.iter().map(slot).collect();
            format!("{open}{:inner$}{close}", slots.join(self.gap()))
        };
        self.digits.chunks(across).map(line).collect()
    }

    /// Digits of one character need nothing between them.
    fn gap(self) -> &'static str {
        if self.digit_width == 1 { "" } else { " " }
    }

    fn cell_width(self, across: usize) -> usize {
        across * self.digit_width + (across - 1) * self.gap().len() + SIDES
    }

    /// The slots in a line, when lines of at most `most` are made as equal as they can be.
    fn evenly(self, most: usize) -> usize {
        self.digits.len().div_ceil(self.digits.len().div_ceil(most))
    }
}
