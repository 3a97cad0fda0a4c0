//! Arithmetic over a band of lines. Each line holds each digit once, so the band's total is known,
//! and what the other cages give limits what one can give.

mod argument;
mod share;

use std::ops::Range;

use argument::BandArgument;
use share::Shares;
pub(super) use share::{KnownShares, Share, undecided};

use super::board::Board;
use super::deduction::Offers;

/// What is totalled.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Measure {
    Sum,
    Product,
    /// How often this digit comes.
    Count(usize),
    /// How often this prime divides the digits.
    Factor(i64),
}

impl Measure {
    pub(super) fn join(self, a: i128, b: i128) -> i128 {
        if self == Self::Product { a.saturating_mul(b) } else { a + b }
    }

    pub(super) fn nothing(self) -> i128 {
        (self == Self::Product).into()
    }

    fn weights(self, board: &Board) -> Vec<i128> {
        let weight = |digit: usize| match (self, board.value(digit)) {
            (Self::Sum | Self::Product, value) => value.into(),
            (Self::Count(counted), _) => (digit == counted).into(),
            (Self::Factor(prime), value) => (1..)
                .map_while(|power| prime.checked_pow(power))
                .take_while(|power| value % power == 0)
                .count() as i128,
        };
        (0..board.size).map(weight).collect()
    }
}

#[derive(Clone)]
pub(super) struct Band {
    pub(super) measure: Measure,
    pub(super) lines: Range<usize>,
    pub(super) total: i128,
    weights: Vec<i128>,
}

/// One way of arguing from the other shares to what one share can give.
pub(super) trait Rule: Sized + Clone + 'static {
    /// Looks at a band's `shares`, and calls `limit` for each that it can say something about.
    fn apply(band: &Band, shares: &[&Share], limit: impl FnMut(usize, Self));
    /// Whether the limited share may give `value`.
    fn allows(&self, value: i128) -> bool;
    /// Whether the argument still stands if `other` could give `value`.
    fn tolerates(&self, other: &Share, value: i128) -> bool;
    /// The same rule, without mention of values that are not `possible`.
    fn trimmed(&self, _possible: impl Fn(i128) -> bool) -> Self {
        self.clone()
    }
    /// From the other shares to the limit, such as "Its other cages give 7 + 9, so r3c6 must give 5".
    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String;
}

/// Offers what `R` finds in every band of the given widths that `wanted` accepts.
pub(super) fn find<R: Rule>(
    board: &Board,
    measure: Measure,
    widths: Range<usize>,
    wanted: impl Fn(&[&Share]) -> bool,
    offers: &mut Offers,
) {
    let weights = measure.weights(board);
    let per_line =
        weights.iter().fold(measure.nothing(), |total, &weight| measure.join(total, weight));
    let mut band = Band { measure, lines: 0..0, total: 0, weights };
    for first in [0, board.size] {
        let tables: Vec<_> = board
            .cages
            .iter()
            .map(|cage| Shares::of(cage, measure, first..first + board.size))
            .collect();
        let mut shares = Vec::new();
        for width in widths.start..widths.end.min(board.size + 1) {
            band.total =
                (0..width).fold(measure.nothing(), |total, _| measure.join(total, per_line));
            if measure == Measure::Product && !(1..1 << 50).contains(&band.total.unsigned_abs()) {
                break;
            }
            for start in first..=first + board.size - width {
                band.lines = start..start + width;
                if board.missing_from(start) == 0 || board.missing_from(start + width - 1) == 0 {
                    continue;
                }
                shares.clear();
                for (cage, table) in tables.iter().enumerate() {
                    shares.extend(table.within(&band, cage, board));
                }
                if wanted(&shares) {
                    R::apply(&band, &shares, |index, rule| {
                        band.offer(&shares, index, rule, board, offers)
                    });
                }
            }
        }
    }
}

impl Band {
    fn value(&self, filling: &[u8], places: &[usize]) -> i128 {
        let weights = places.iter().map(|&place| self.weights[usize::from(filling[place])]);
        weights.fold(self.measure.nothing(), |total, weight| self.measure.join(total, weight))
    }

    fn offer<R: Rule>(
        &self,
        shares: &[&Share],
        index: usize,
        rule: R,
        board: &Board,
        offers: &mut Offers,
    ) {
        let (share, fillings) = (shares[index], &board.cages[shares[index].cage]);
        if share.values.iter().all(|&value| rule.allows(value)) {
            return;
        }
        let removals = if fillings.is_listed() {
            fillings.losses(|filling| rule.allows(self.value(filling, &share.places)))
        } else {
            let barred = (0..board.size).filter(|&digit| !rule.allows(self.weights[digit]));
            board.present(share.cells(board), barred.fold(0, |set, digit| set | 1 << digit))
        };
        let effort = self.lines.len()
            + shares.iter().map(|share| share.values.len().min(3) - 1).sum::<usize>();
        offers.removal(effort, removals, || {
            let mut others: Vec<Share> = shares.iter().map(|&share| share.clone()).collect();
            BandArgument {
                band: self.clone(),
                limited: others.remove(index),
                others,
                rule,
                by_fillings: fillings.is_listed(),
            }
        });
    }
}
