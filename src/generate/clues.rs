//! Choosing a cage's clue.

use super::dice::Dice;
use super::recipe::Recipe;
use crate::explain::Level;
use crate::{Clue, Op};

/// Five figures and an operator fit a printed cell.
const LARGEST_TARGET: u64 = 99_999;
/// Larger targets are a chore to factor, so easier levels use them less.
const COMFORTABLE_TARGET: u64 = 999;

impl Recipe {
    /// Every allowed clue that `digits` meet, one for each operator.
    pub(super) fn clues_for(&self, digits: &[i64]) -> Vec<Clue> {
        let max_target = self.max_target.unwrap_or(u64::MAX);
        if let &[only] = digits {
            let given = (only.unsigned_abs() <= max_target).then(|| Clue::new(Op::Given, only));
            return given.into_iter().collect();
        }
        if self.no_repeats && (1..digits.len()).any(|at| digits[..at].contains(&digits[at])) {
            return Vec::new();
        }
        let largest_digit = digits.iter().map(|digit| digit.unsigned_abs()).max().unwrap_or(0);
        let largest =
            LARGEST_TARGET.max(largest_digit.saturating_mul(digits.len() as u64)).min(max_target);
        let targets = Clue::targets_to_try(digits);
        let suits = |op: &&Op| match op {
            Op::Subtract | Op::Divide => digits.len() == 2 || self.long_differences,
            _ => true,
        };
        // The largest target is the natural one: 5 − 2, not 2 − 5.
        let clue = |&op: &Op| {
            let fitting = targets.iter().rev().filter(|target| target.unsigned_abs() <= largest);
            let mut holding =
                fitting.map(|&target| Clue::new(op, target)).filter(|clue| clue.holds(digits));
            let clue = if op == Op::Modulo { holding.next_back() } else { holding.next() };
            clue.filter(|clue| clue.target() >= 0 || self.digits.values()[0] < 0)
        };
        self.ops.iter().filter(suits).filter_map(clue).collect()
    }

    /// Picks one of `choices`, favouring operators that the other cages use least.
    ///
    /// Every operator that fits keeps a fair chance. A rule such as "divide whenever possible" would
    /// tell the player that `7−` is never 8 − 1.
    pub(super) fn pick_clue(
        &self,
        choices: &[Clue],
        others: impl Iterator<Item = Clue>,
        dice: &mut Dice,
    ) -> Option<Clue> {
        let mut uses = [0; Op::ALL.len()];
        others.for_each(|clue| uses[clue.op() as usize] += 1);
        let total: u32 = uses.iter().sum();
        let weight = |clue: &Clue| {
            let base = match clue.op() {
                // The puzzle cannot do without it.
                op if self.every_op && uses[op as usize] == 0 => 100,
                Op::Multiply
                    if clue.target().unsigned_abs() > COMFORTABLE_TARGET
                        && self.level() < Level::Hard =>
                {
                    1
                }
                // Only some cages can have these, so they need a larger share of those.
                Op::Subtract | Op::Divide | Op::Modulo | Op::Power => 12,
                _ => 6,
            };
            base * 8 * (total + 4) / (total + 4 + 4 * uses[clue.op() as usize])
        };
        dice.weighted(&choices.iter().map(weight).collect::<Vec<_>>()).map(|index| choices[index])
    }
}
