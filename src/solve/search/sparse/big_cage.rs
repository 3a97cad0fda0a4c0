//! The arithmetic of a cage with too many fillings to list, applied to its cells' candidates.
//!
//! The clue is turned into cases, of which one must hold, each a few linear conditions. These are
//! only necessary, so once few fillings are left each is put to [`Clue::holds`].

use super::linear::Linear;
use crate::bits::ones;
use crate::{Cage, Cell, Clue, Op};

/// With no more than this many ways to pick candidates, all are tried.
const FEW_PICKS: u64 = 32;
/// Larger prime factors are not looked for, since digits can have 63 bits.
const LARGEST_TRIAL_DIVISOR: u64 = 1000;

type Case = Vec<Linear>;

pub(super) struct BigCage {
    clue: Clue,
    cells: Vec<Cell>,
    digits: Vec<i64>,
    cases: Vec<Case>,
    /// The last candidates that there was nothing to remove from.
    settled: Vec<u32>,
    supported: Vec<u32>,
    trial: Vec<u32>,
    picked: Vec<i64>,
    totals: Vec<u128>,
}

impl BigCage {
    pub(super) fn new(cage: Cage, digits: &[i64]) -> Self {
        let (clue, count) = (cage.clue(), cage.cells().len());
        let meanings = clue.op().meanings(count).iter();
        Self {
            clue,
            cells: cage.cells().to_vec(),
            digits: digits.to_vec(),
            cases: meanings.flat_map(|&op| cases(op, clue.target(), digits)).collect(),
            settled: vec![0; count],
            supported: vec![0; count],
            trial: vec![0; count],
            picked: vec![0; count],
            totals: Vec::with_capacity(count),
        }
    }

    /// What its digits' positions add up to, if the clue says.
    pub(super) fn total(&self) -> Option<i32> {
        let (first, last) = (self.digits[0], self.digits[self.digits.len() - 1]);
        let is_run = last.abs_diff(first) == self.digits.len() as u64 - 1;
        let total = i128::from(self.clue.target()) - i128::from(first) * self.cells.len() as i128;
        i16::try_from(total).ok().filter(|_| is_run && self.clue.op() == Op::Add).map(i32::from)
    }

    /// Removes candidates that cannot meet the clue. Returns false if nothing can.
    pub(super) fn narrow(&mut self, domains: &mut [u32]) -> bool {
        if domains == self.settled {
            return true;
        }
        self.supported.fill(0);
        let counts = domains.iter().map(|domain| u64::from(domain.count_ones()));
        if counts.fold(1, u64::saturating_mul) <= FEW_PICKS {
            self.try_every_pick(domains, 0);
        } else {
            for case in &self.cases {
                self.trial.copy_from_slice(domains);
                let (cells, trial, totals) = (&self.cells, &mut self.trial, &mut self.totals);
                if case.iter().all(|linear| linear.narrow(cells, trial, totals)) {
                    support(&mut self.supported, &self.trial);
                }
            }
        }
        if domains == self.supported {
            self.settled.copy_from_slice(domains);
        }
        domains.copy_from_slice(&self.supported);
        !domains.contains(&0)
    }

    fn try_every_pick(&mut self, domains: &[u32], cell: usize) {
        let Some(&domain) = domains.get(cell) else {
            if self.clue.holds(&self.picked) {
                support(&mut self.supported, &self.trial);
            }
            return;
        };
        for position in ones(domain) {
            (self.trial[cell], self.picked[cell]) = (1 << position, self.digits[position]);
            self.try_every_pick(domains, cell + 1);
        }
    }
}

fn support(supported: &mut [u32], domains: &[u32]) {
    supported.iter_mut().zip(domains).for_each(|(supported, domain)| *supported |= domain);
}

fn cases(op: Op, target: i64, digits: &[i64]) -> Vec<Case> {
    let wide_target = i128::from(target);
    let sum = |total| Linear::exactly(total, digits, i128::from);
    let holds = |wanted| Linear::some(digits, move |digit| digit == wanted);
    match op {
        Op::Multiply if target == 0 => vec![vec![holds(0)]],
        Op::Multiply => product(wide_target, digits).into_iter().collect(),
        // With `first` as the digit that the others are taken from.
        Op::Subtract => (digits.iter())
            .map(|&first| vec![sum(2 * i128::from(first) - wide_target), holds(first)])
            .collect(),
        Op::Divide if target == 0 => {
            vec![vec![Linear::exactly(1, digits, |digit| (digit == 0).into())]]
        }
        Op::Divide => (digits.iter())
            .filter(|&&first| first != 0 && i128::from(first) % wide_target == 0)
            .filter_map(|&first| {
                let mut case = product(i128::from(first).pow(2) / wide_target, digits)?;
                case.push(holds(first));
                Some(case)
            })
            .collect(),
        Op::Or => {
            let no_stray_bit = Linear::exactly(0, digits, |digit| (digit & !target != 0).into());
            let each_bit =
                ones(target as u64).map(|bit| Linear::some(digits, |digit| digit >> bit & 1 == 1));
            vec![std::iter::once(no_stray_bit).chain(each_bit).collect()]
        }
        Op::Power => {
            let is_root = |base: i64| (0..64).any(|power| base.checked_pow(power) == Some(target));
            vec![vec![Linear::some(digits, is_root)]]
        }
        Op::Add | Op::Given => vec![vec![sum(wide_target)]],
        Op::Modulo | Op::Hidden | Op::HiddenAnySize => vec![Vec::new()],
    }
}

/// The conditions for a product that is not zero, or `None` if the digits cannot make it.
fn product(target: i128, digits: &[i64]) -> Option<Case> {
    let divides = |digit: i64| digit != 0 && target % i128::from(digit) == 0;
    let mut case = vec![Linear::exactly(0, digits, |digit| (!divides(digit)).into())];
    let largest_digit = digits.iter().map(|digit| digit.unsigned_abs()).max()?;
    let mut rest = target.unsigned_abs();
    for prime in (2..=largest_digit.min(LARGEST_TRIAL_DIVISOR)).map(u128::from) {
        let exponent = remove_factor(&mut rest, prime);
        if exponent > 0 {
            let weight = |digit: i64| remove_factor(&mut digit.unsigned_abs().into(), prime);
            case.push(Linear::exactly(exponent, digits, weight));
        }
    }
    let sign_is_possible = target > 0 || digits[0] < 0;
    (sign_is_possible && (rest == 1 || largest_digit > LARGEST_TRIAL_DIVISOR)).then_some(case)
}

/// Divides `number` by `prime` as often as it will go, and returns how often that is.
fn remove_factor(number: &mut u128, prime: u128) -> i128 {
    let mut exponent = 0;
    while *number != 0 && number.is_multiple_of(prime) {
        *number /= prime;
        exponent += 1;
    }
    exponent
}
