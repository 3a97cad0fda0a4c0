//! The other cages in a band give at least so much, or at most so much: of its sum, of one digit,
//! or of one prime factor.

use crate::explain::reasoning::band::Band;
use crate::explain::reasoning::band_rule::{Rule, find_in_bands};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::Board;
use crate::explain::state::share::{Measure, Share, undecided};

/// A person would not spot a bound that takes more undecided cages than this.
fn is_manageable(shares: &[&Share]) -> bool {
    undecided(shares) <= 3
}

pub(crate) fn find_sum(board: &Board, offers: &mut Offers) {
    find_in_bands::<Bound>(board, Measure::Sum, 1..3, is_manageable, offers);
}

pub(crate) fn find_digit_count(board: &Board, offers: &mut Offers) {
    let lines_lacking = |&digit: &usize| {
        (0..board.size).filter(|&row| board.missing_from(row) >> digit & 1 == 1).count() > 1
    };
    for digit in (0..board.size).filter(lines_lacking) {
        find_in_bands::<Bound>(board, Measure::Count(digit), 2..3, |_| true, offers);
    }
}

pub(crate) fn find_factor_count(board: &Board, offers: &mut Offers) {
    let values = board.puzzle.digits().values();
    // A prime in one digit alone counts that digit, and a zero has no factors to count.
    let is_shared = |prime: &i64| {
        !values.contains(&0) && values.iter().filter(|&value| value % prime == 0).count() > 1
    };
    for prime in [2, 3, 5, 7, 11, 13].into_iter().filter(is_shared) {
        find_in_bands::<Bound>(board, Measure::Factor(prime), 1..3, is_manageable, offers);
    }
}

#[derive(Clone, Copy)]
enum Bound {
    AtMost(i128),
    AtLeast(i128),
}

impl Rule for Bound {
    fn apply(band: &Band, shares: &[&Share], mut limit: impl FnMut(usize, Self)) {
        let spare = band.total - shares.iter().map(|share| share.least()).sum::<i128>();
        let excess = shares.iter().map(|share| share.most()).sum::<i128>() - band.total;
        for (index, share) in shares.iter().enumerate() {
            let range = share.most() - share.least();
            if range > spare {
                limit(index, Self::AtMost(share.least() + spare));
            }
            if range > excess {
                limit(index, Self::AtLeast(share.most() - excess));
            }
        }
    }

    fn allows(&self, value: i128) -> bool {
        match *self {
            Self::AtMost(most) => value <= most,
            Self::AtLeast(least) => value >= least,
        }
    }

    fn tolerates(&self, other: &Share, value: i128) -> bool {
        match self {
            Self::AtMost(_) => value >= other.least(),
            Self::AtLeast(_) => value <= other.most(),
        }
    }

    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String {
        let (theirs, bound, extreme): (_, _, fn(&Share) -> i128) = match *self {
            Self::AtMost(most) => ("at least", most, Share::least),
            Self::AtLeast(least) => ("at most", least, Share::most),
        };
        let ours = match *self {
            Self::AtMost(0) if band.measure != Measure::Sum => "can have none".to_owned(),
            Self::AtMost(_) => format!("can give at most {bound}"),
            Self::AtLeast(_) => format!("must give at least {bound}"),
        };
        let giving: Vec<&Share> = others.iter().filter(|other| extreme(other) != 0).collect();
        let terms = if giving.is_empty() {
            "none".to_owned()
        } else {
            format!("{theirs} {}", band.say_terms(&giving, extreme, board))
        };
        format!("The other cages there give {terms}. So {} {ours}", limited.say(board))
    }
}
