//! Whether a part-filled cage can still reach its target. This only spares the listing of fillings
//! some work, so it may say yes wrongly, but never no.

use super::domain::{Domain, digit};
use crate::{Clue, Op, Puzzle};

/// What the empty cells of a cage can contribute.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    least_sum: i128,
    most_sum: i128,
    /// Ignoring its sign.
    most_product: i128,
}

impl Reach {
    /// The reach of `domains[place..]` for each place, and last that of no cells.
    pub(super) fn of_each_tail(puzzle: &Puzzle, domains: &[Domain]) -> Vec<Self> {
        let mut tails =
            vec![Self { least_sum: 0, most_sum: 0, most_product: 1 }; domains.len() + 1];
        for (place, domain) in domains.iter().enumerate().rev() {
            let [least, most] = [domain.smallest(), domain.largest()]
                .map(|value| value.map_or(0, |value| i128::from(digit(puzzle, value))));
            let rest = tails[place + 1];
            tails[place] = Self {
                least_sum: rest.least_sum + least,
                most_sum: rest.most_sum + most,
                most_product: rest.most_product.saturating_mul(least.abs().max(most.abs())),
            };
        }
        tails
    }

    /// Whether a cage of so many `cells`, which holds `digits` so far, may yet meet its clue.
    pub(super) fn may_meet(
        self,
        puzzle: &Puzzle,
        clue: Clue,
        cells: usize,
        digits: &[i64],
    ) -> bool {
        let all = puzzle.digits().values();
        let (smallest, largest) = (i128::from(all[0]), i128::from(all[all.len() - 1]));
        let target = i128::from(clue.target());
        let wide = || digits.iter().map(|&digit| i128::from(digit));
        let product = || wide().fold(1, |product, digit| digit.abs().saturating_mul(product));
        let may_total = |least: i128, most: i128| {
            let sum: i128 = wide().sum();
            sum + self.least_sum <= most && least <= sum + self.most_sum
        };
        clue.op().meanings(cells).iter().any(|op| match op {
            Op::Add => may_total(target, target),
            // One digit less the others is twice that digit less the total.
            Op::Subtract => may_total(2 * smallest - target, 2 * largest - target),
            Op::Multiply if target != 0 => {
                let product = product();
                target.checked_rem(product) == Some(0)
                    && product.saturating_mul(self.most_product) >= target.abs()
            }
            // The divisors multiply to at most the dividend, so the whole product is at most its
            // square.
            Op::Divide if target != 0 => product() <= smallest.pow(2).max(largest.pow(2)),
            Op::Or => wide().all(|digit| digit & !target == 0),
            _ => true,
        })
    }
}
