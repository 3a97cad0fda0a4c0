//! Every other cage in a band is known to give an odd or an even sum, which settles the last.

use crate::explain::reasoning::band::Band;
use crate::explain::reasoning::band_rule::{Rule, find_in_bands};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::Board;
use crate::explain::state::share::{Measure, Share};
use crate::explain::wording::all_of;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    find_in_bands::<Parity>(board, Measure::Sum, 1..4, |_| true, offers);
}

fn is_odd(value: i128) -> bool {
    value % 2 != 0
}

/// Whether the limited share is odd.
#[derive(Clone, Copy)]
struct Parity(bool);

impl Rule for Parity {
    fn apply(band: &Band, shares: &[&Share], mut limit: impl FnMut(usize, Self)) {
        let is_mixed = |share: &Share| share.values.iter().any(|&it| is_odd(it - share.least()));
        let mut mixed = (0..shares.len()).filter(|&index| is_mixed(shares[index]));
        if let (Some(index), None) = (mixed.next(), mixed.next()) {
            let others =
                shares.iter().map(|share| share.least()).sum::<i128>() - shares[index].least();
            limit(index, Self(is_odd(band.total - others)));
        }
    }

    fn allows(&self, value: i128) -> bool {
        is_odd(value) == self.0
    }

    fn tolerates(&self, other: &Share, value: i128) -> bool {
        is_odd(value) == is_odd(other.least())
    }

    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String {
        let name = |odd: bool| if odd { "odd" } else { "even" };
        let (settled, open): (Vec<&Share>, Vec<&Share>) =
            others.iter().partition(|other| other.is_settled());
        let say =
            |it: &Share| format!("an {} sum from {}", name(is_odd(it.least())), it.say(board));
        let mut parts: Vec<String> = open.into_iter().map(say).collect();
        if !settled.is_empty() {
            parts.push(band.say_terms(&settled, Share::least, board));
        }
        let (subject, parity) = (limited.say(board), name(self.0));
        let verb = if limited.is_one_cell() {
            format!("be {parity}")
        } else {
            format!("have an {parity} sum")
        };
        format!("The other cages there give {}. So {subject} must {verb}", all_of(parts))
    }
}
