//! Every other cage in a band is known to give an odd or an even sum, which settles the last.

use super::*;
use crate::explain::band::{self, Band, Measure, Rule, Share};

pub(in crate::explain) fn find(board: &Board, offers: &mut Offers) {
    band::find::<Parity>(board, Measure::Sum, 1..4, |_| true, offers);
}

#[derive(Clone, Copy)]
struct Parity(i128);

impl Rule for Parity {
    fn apply(band: &Band, shares: &[&Share], mut limit: impl FnMut(usize, Self)) {
        let mut mixed = (0..shares.len()).filter(|&index| {
            shares[index].values.iter().any(|value| (value ^ shares[index].least()) & 1 == 1)
        });
        if let (Some(index), None) = (mixed.next(), mixed.next()) {
            let others =
                shares.iter().map(|share| share.least()).sum::<i128>() - shares[index].least();
            limit(index, Self((band.total - others) & 1));
        }
    }

    fn allows(&self, value: i128) -> bool {
        value & 1 == self.0
    }

    fn tolerates(&self, other: &Share, value: i128) -> bool {
        (value ^ other.least()) & 1 == 0
    }

    fn tell(&self, band: &Band, others: &[Share], limited: &Share, board: &Board) -> String {
        let name = |value: i128| if value & 1 == 1 { "odd" } else { "even" };
        let (settled, open): (Vec<&Share>, Vec<&Share>) =
            others.iter().partition(|other| other.is_settled());
        let mut parts: Vec<String> = open
            .iter()
            .map(|other| format!("an {} sum from {}", name(other.least()), other.say(board)))
            .collect();
        if !settled.is_empty() {
            parts.push(band.say_terms(&settled, Share::least, board));
        }
        let (subject, parity) = (limited.say(board), name(self.0));
        let verb = if limited.is_one_cell() {
            format!("be {parity}")
        } else {
            format!("have an {parity} sum")
        };
        format!("The other cages there give {}. So {subject} must {verb}", words::all_of(parts))
    }
}
