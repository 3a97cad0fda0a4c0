//! What each operator means. This is the one definition: faster versions are tested against it.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::power;
use crate::names::spelt;

spelt! {
    /// How a cage's digits make its target. It displays as its [symbol](Self::symbol), and is parsed
    /// from that.
    Op, "operator",
    /// The ASCII form that files and JSON use: `= + - * / mod ^ | ? ??`.
    fn symbol {
        /// The cage's one cell is the target.
        Given "=",
        /// The sum is the target.
        Add "+",
        /// One digit minus all the others is the target.
        Subtract "-",
        /// The product is the target.
        Multiply "*",
        /// One digit divided by all the others is exactly the target.
        Divide "/",
        /// On two cells, the remainder of one by the other, which is positive, is the target.
        Modulo "mod",
        /// The digits in some order, as a tower of powers evaluated from the right, are the target.
        Power "^",
        /// The bitwise OR is the target.
        Or "|",
        /// Addition or multiplication fits or, on two cells, subtraction or division.
        Hidden "?",
        /// Any of the four fits, on any number of cells.
        HiddenAnySize "??",
    }
}

impl Op {
    /// The operator with this [`symbol`](Self::symbol).
    pub(crate) fn from_symbol(symbol: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|op| op.symbol() == symbol)
    }

    /// The operators that this one may stand for on so many cells: itself, unless it is hidden.
    pub(crate) fn meanings(self, cells: usize) -> &'static [Self] {
        match self {
            Self::Hidden if cells != 2 => &[Self::Add, Self::Multiply],
            Self::Hidden | Self::HiddenAnySize => {
                &[Self::Add, Self::Multiply, Self::Subtract, Self::Divide]
            }
            shown => std::slice::from_ref(&Self::ALL[shown as usize]),
        }
    }
}

/// A target and an operator. It displays as people print it: `12×`, `2÷`, `7?`, or `4` for a given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Clue {
    op: Op,
    target: i64,
}

impl Clue {
    /// The clue that `op` makes `target`.
    #[inline]
    pub fn new(op: Op, target: i64) -> Self {
        Self { op, target }
    }

    /// The operator.
    #[inline]
    pub fn op(self) -> Op {
        self.op
    }

    /// The number to make.
    #[inline]
    pub fn target(self) -> i64 {
        self.target
    }

    /// Whether a cage filled with `digits`, in any order, meets the clue. The arithmetic is exact.
    pub fn holds(self, digits: &[i64]) -> bool {
        let target = self.target;
        if let [only] = digits {
            return *only == target;
        }
        match self.op {
            Op::Given => false,
            Op::Add => sum(digits) == target.into(),
            Op::Subtract => {
                let total = sum(digits);
                let minus_others = |digit: i128| digit - (total - digit);
                (digits.iter()).any(|&digit| minus_others(digit.into()) == target.into())
            }
            Op::Multiply => product(digits.iter().copied()) == target.into(),
            Op::Divide => dividend(digits, target).is_some_and(|first| {
                let others = digits[..first].iter().chain(&digits[first + 1..]);
                let divisor = product(others.copied());
                divisor != 0 && divisor.saturating_mul(target.into()) == digits[first].into()
            }),
            Op::Modulo => match *digits {
                [a, b] => [(a, b), (b, a)]
                    .iter()
                    .any(|&(dividend, by)| by > 0 && dividend.rem_euclid(by) == target),
                _ => false,
            },
            Op::Power => power::some_tower_equals(digits, target),
            Op::Or => digits.iter().fold(0, |bits, digit| bits | digit) == target,
            Op::Hidden | Op::HiddenAnySize => (self.op.meanings(digits.len()).iter())
                .any(|&op| Self::new(op, target).holds(digits)),
        }
    }

    /// Numbers that some operator may make of `digits`, for [`holds`](Self::holds) to confirm.
    /// None is missing, but for towers of three or more powers.
    pub(crate) fn targets_to_try(digits: &[i64]) -> Vec<i64> {
        let total = sum(digits);
        let bits = digits.iter().fold(0, |bits, digit| bits | digit);
        let mut targets = vec![total, product(digits.iter().copied()), bits.into()];
        let mut distinct = digits.to_vec();
        distinct.sort_unstable();
        distinct.dedup();
        for &first in &distinct {
            targets.push(2 * i128::from(first) - total);
            for &other in &distinct {
                let power = u32::try_from(other).ok().and_then(|other| first.checked_pow(other));
                let remainder = first.checked_rem_euclid(other);
                targets.extend(power.into_iter().chain(remainder).map(i128::from));
            }
        }
        if let Some(first) = dividend(digits, 1) {
            let others = digits[..first].iter().chain(&digits[first + 1..]).copied();
            targets.push(i128::from(digits[first]).checked_div(product(others)).unwrap_or(0));
        }
        targets.sort_unstable();
        targets.dedup();
        targets.into_iter().filter_map(|target| target.try_into().ok()).collect()
    }
}

/// The place of the only digit worth dividing by the others: a zero for the target 0, and otherwise
/// the one farthest from zero.
fn dividend(digits: &[i64], target: i64) -> Option<usize> {
    match target {
        0 => digits.iter().position(|&digit| digit == 0),
        _ => (0..digits.len()).max_by_key(|&place| digits[place].unsigned_abs()),
    }
}

fn sum(digits: &[i64]) -> i128 {
    digits.iter().map(|&digit| i128::from(digit)).sum()
}

/// Saturates far beyond any target, and a later zero still gives zero.
fn product(digits: impl Iterator<Item = i64>) -> i128 {
    digits.fold(1, |product, digit| product.saturating_mul(digit.into()))
}

impl fmt::Display for Clue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = match self.op {
            Op::Given => "",
            Op::Subtract => "−",
            Op::Multiply => "×",
            Op::Divide => "÷",
            other => other.symbol(),
        };
        write!(f, "{}{sign}", self.target)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holds(target: i64, symbol: &str, digits: &[i64]) -> bool {
        Clue::new(Op::from_symbol(symbol).unwrap(), target).holds(digits)
    }

    #[test]
    fn subtraction_and_division_start_from_any_one_digit() {
        assert!(holds(3, "-", &[1, 2, 6]));
        assert!(holds(8, "-", &[-4, 4]) && holds(-8, "-", &[-4, 4]));
        assert!(holds(2, "/", &[1, 2, 4]) && holds(0, "/", &[0, 1]));
        assert!(!holds(2, "/", &[2, 5]) && !holds(0, "/", &[0, 0, 1]));
    }

    #[test]
    fn division_agrees_with_starting_from_each_digit() {
        for code in 0..13 * 13 * 13 {
            let [a, b, c] = [code % 13, code / 13 % 13, code / 169].map(|digit| digit - 6);
            for target in -6..=6 {
                let gives = |first, divisor| divisor != 0 && first == divisor * target;
                let expected = gives(a, b * c) || gives(b, a * c) || gives(c, a * b);
                assert_eq!(holds(target, "/", &[a, b, c]), expected);
                assert!(!expected || Clue::targets_to_try(&[a, b, c]).contains(&target));
            }
        }
    }

    #[test]
    fn remainders_are_never_negative_and_divisors_are_positive() {
        assert!(holds(5, "mod", &[5, 7]) && holds(2, "mod", &[5, 7]));
        assert!(holds(2, "mod", &[-1, 3]) && !holds(0, "mod", &[-1, 3]));
    }

    #[test]
    fn powers_and_bits() {
        assert!(holds(15625, "^", &[5, 6, 1]) && holds(3, "^", &[1, 3, 7]));
        assert!(!holds(15625, "^", &[5, 2, 3]));
        assert!(holds(3, "|", &[1, 2]) && !holds(3, "|", &[1, 4]));
    }

    #[test]
    fn a_hidden_operator_subtracts_on_two_cells_unless_any_size_is_allowed() {
        assert!(holds(3, "?", &[2, 6]) && holds(4, "?", &[2, 6]));
        assert!(!holds(3, "?", &[1, 2, 6]) && holds(3, "??", &[1, 2, 6]));
    }

    #[test]
    fn huge_digits_do_not_wrap() {
        assert!(!holds(0, "*", &[1 << 62, 1 << 62, 1 << 62]));
        assert!(holds(0, "*", &[i64::MAX, i64::MAX, i64::MAX, 0]));
        assert!(!holds(-2, "+", &[i64::MAX, i64::MAX]));
        assert!(holds(0, "/", &[0, i64::MIN, i64::MIN, i64::MIN]));
    }

    #[test]
    fn a_shown_operator_means_itself() {
        for &op in &Op::ALL[..8] {
            assert_eq!(op.meanings(2), [op]);
        }
    }
}
