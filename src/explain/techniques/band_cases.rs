//! The rule of 21 and the rule of 720: take what the other cages give from a band's sum or product.

use crate::explain::reasoning::band::Band;
use crate::explain::reasoning::band_rule::{Bands, Rule};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::Board;
use crate::explain::state::share::{Measure, Share};
use crate::explain::wording::one_of;

/// With another cage undecided, this many cases can still be worked through on paper.
const MOST_CASES: usize = 4;

pub(crate) fn find_line_sum(board: &Board, offers: &mut Offers) {
    Bands { measure: Measure::Sum, widths: 1..=1, undecided: 1..=1 }.find::<Cases>(board, offers);
}

pub(crate) fn find_band_sum(board: &Board, offers: &mut Offers) {
    let widths = 2..=board.size;
    Bands { measure: Measure::Sum, widths, undecided: 1..=1 }.find::<Cases>(board, offers);
}

pub(crate) fn find_sum_cases(board: &Board, offers: &mut Offers) {
    Bands { measure: Measure::Sum, widths: 1..=2, undecided: 2..=2 }.find::<Cases>(board, offers);
}

pub(crate) fn find_product(board: &Board, offers: &mut Offers) {
    Bands { measure: Measure::Product, widths: 1..=2, undecided: 1..=2 }
        .find::<Cases>(board, offers);
}

/// The values that complete the total, for some choice of the other shares.
#[derive(Clone)]
struct Cases(Vec<i128>);

impl Rule for Cases {
    fn apply(band: &Band, shares: &[&Share], mut limit: impl FnMut(usize, Self)) {
        for index in (0..shares.len()).filter(|&index| !shares[index].is_settled()) {
            let others = shares[..index].iter().chain(&shares[index + 1..]);
            if others.clone().map(|other| other.values.len()).product::<usize>() > MOST_CASES {
                continue;
            }
            let (settled, open): (Vec<&Share>, Vec<&Share>) =
                others.partition(|other| other.is_settled());
            let mut totals = vec![band.measure.total(settled.iter().map(|other| other.least()))];
            for other in open {
                let with = |total| other.values.iter().map(move |&it| band.measure.join(total, it));
                totals = totals.into_iter().flat_map(with).collect();
            }
            let rest = |total: i128| match band.measure {
                Measure::Product => (band.total % total == 0).then(|| band.total / total),
                _ => Some(band.total - total),
            };
            let mut needed: Vec<i128> = totals.into_iter().filter_map(rest).collect();
            needed.sort_unstable();
            needed.dedup();
            limit(index, Self(needed));
        }
    }

    fn allows(&self, value: i128) -> bool {
        self.0.contains(&value)
    }

    fn tolerates(&self, other: &Share, value: i128) -> bool {
        other.values.contains(&value)
    }

    fn trimmed(&self, possible: impl Fn(i128) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|&value| possible(value)).collect())
    }

    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String {
        let verb = match band.measure {
            _ if limited.is_one_cell() => "be",
            Measure::Product => "multiply to",
            _ => "add up to",
        };
        let limit = format!("So {} must {verb} {}", limited.say(board), one_of(&self.0));
        let (settled, open): (Vec<&Share>, Vec<&Share>) =
            others.iter().partition(|other| other.is_settled());
        let mut text = String::new();
        if !settled.is_empty() {
            text = format!("Of that, we know {}. ", band.say_terms(&settled, Share::least, board));
        }
        for other in open {
            text += &format!("There is {} from {}. ", one_of(&other.values), other.say(board));
        }
        text + &limit
    }
}
