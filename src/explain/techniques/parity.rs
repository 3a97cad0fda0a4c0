//! Every other cage in a band is known to give an odd or an even sum, which settles the last.

use crate::explain::reasoning::band::Band;
use crate::explain::reasoning::band_rule::{Bands, Rule};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::Board;
use crate::explain::state::share::{Measure, Share};
use crate::explain::wording::all_of;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    Bands { measure: Measure::Sum, widths: 1..=3, undecided: 1..=1 }.find::<Parity>(board, offers);
}

fn is_odd(value: i128) -> bool {
    value % 2 != 0
}

/// Whether the limited share is odd.
#[derive(Clone, Copy)]
struct Parity(bool);

impl Rule for Parity {
    fn apply(band: &Band, shares: &[&Share], mut limit: impl FnMut(usize, Self)) {
        if let Some(index) = shares.iter().position(|share| Self::is_undecided(share)) {
            let others =
                shares.iter().map(|share| share.least()).sum::<i128>() - shares[index].least();
            limit(index, Self(is_odd(band.total - others)));
        }
    }

    fn is_undecided(share: &Share) -> bool {
        share.values.iter().any(|&it| is_odd(it - share.least()))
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
