//! Whether some order of digits makes a tower of powers with a given value.
//!
//! Towers overflow at once and orders are too many to try, so the search works from the base up.
//! It asks only what each exponent must be like: 1 to any power is 1, however huge the power.

use std::collections::HashSet;

/// What a tower must come to. All but an exact value are also not negative.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Want {
    Exactly(i64),
    Anything,
    Positive,
    Even,
    PositiveEven,
    Odd,
}

impl Want {
    fn accepts(self, value: i64) -> bool {
        match self {
            Self::Exactly(wanted) => value == wanted,
            Self::Anything => value >= 0,
            Self::Positive => value > 0,
            Self::Even => value >= 0 && value % 2 == 0,
            Self::PositiveEven => value > 0 && value % 2 == 0,
            Self::Odd => value > 0 && value % 2 == 1,
        }
    }

    /// What the exponent must be for a power of `base` to be accepted.
    fn of_exponent(self, base: i64) -> Option<Self> {
        let keeps_sign = |if_negative, otherwise| if base < 0 { if_negative } else { otherwise };
        let odd_base = base % 2 != 0;
        match (self, base) {
            (Self::Exactly(0), 0) | (Self::Even, 0) => Some(Self::Positive),
            (Self::Exactly(1), 1) => Some(Self::Anything),
            (Self::Exactly(1), -1) => Some(Self::Even),
            (Self::Exactly(-1), -1) => Some(Self::Odd),
            (Self::Exactly(value), _) => (0..64)
                .map_while(|exponent| base.checked_pow(exponent))
                .position(|power| power == value)
                .map(|exponent| Self::Exactly(exponent as i64)),
            (Self::Positive, 0) => Some(Self::Exactly(0)),
            (Self::Odd, _) if !odd_base => Some(Self::Exactly(0)),
            (Self::Anything | Self::Positive | Self::Odd, _) => {
                Some(keeps_sign(Self::Even, Self::Anything))
            }
            (Self::Even | Self::PositiveEven, _) if odd_base || base == 0 => None,
            (Self::Even | Self::PositiveEven, _) => {
                Some(keeps_sign(Self::PositiveEven, Self::Positive))
            }
        }
    }

    /// The simplest digit that acts as `digit` does here and in every exponent above.
    /// Merging digits that act alike keeps the search small on a big cage.
    fn stand_in(self, digit: i64) -> i64 {
        match self {
            Self::Exactly(value) if !(0..=1).contains(&value) => digit,
            _ if digit.unsigned_abs() <= 1 => digit,
            _ => digit.signum() * (2 + (digit & 1)),
        }
    }
}

pub(super) fn some_tower_equals(digits: &[i64], target: i64) -> bool {
    can_build(Want::Exactly(target), digits.to_vec(), &mut HashSet::new())
}

fn can_build(want: Want, mut digits: Vec<i64>, failed: &mut HashSet<(Want, Vec<i64>)>) -> bool {
    if let [top] = digits[..] {
        return want.accepts(top);
    }
    for digit in &mut digits {
        *digit = want.stand_in(*digit);
    }
    digits.sort_unstable();
    let state = (want, digits);
    if failed.contains(&state) {
        return false;
    }
    let digits = &state.1;
    let built = (0..digits.len())
        .filter(|&base| base == 0 || digits[base] != digits[base - 1])
        .any(|base| {
            want.of_exponent(digits[base]).is_some_and(|exponent| {
                let rest = [&digits[..base], &digits[base + 1..]].concat();
                can_build(exponent, rest, failed)
            })
        });
    if !built && digits.len() > 3 {
        failed.insert(state);
    }
    built
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A value too big to hold is replaced by a big one with its sign and parity.
    fn raise(base: i64, exponent: i64) -> Option<i64> {
        let exponent = u32::try_from(exponent.min(100 + exponent % 2)).ok()?;
        let sign = if base < 0 && exponent % 2 == 1 { -1 } else { 1 };
        let exact = base.checked_pow(exponent);
        Some(exact.unwrap_or(sign * ((1 << 62) + (base & 1))))
    }

    fn values_of_every_order(digits: &[i64]) -> Vec<i64> {
        if digits.len() == 1 {
            return digits.to_vec();
        }
        let mut values = Vec::new();
        for base in 0..digits.len() {
            let rest = [&digits[..base], &digits[base + 1..]].concat();
            let exponents = values_of_every_order(&rest).into_iter();
            values.extend(exponents.filter_map(|exponent| raise(digits[base], exponent)));
        }
        values
    }

    #[test]
    fn agrees_with_trying_every_order() {
        for cells in 2..=4 {
            for code in 0..9i64.pow(cells) {
                let digits: Vec<i64> = (0..cells).map(|at| code / 9i64.pow(at) % 9 - 4).collect();
                if !digits.is_sorted() {
                    continue;
                }
                let values = values_of_every_order(&digits);
                for target in (-9..=9).chain([-64, -27, 16, 64, 81, 256, 512, 6561, 65536]) {
                    let expected = values.contains(&target);
                    assert_eq!(some_tower_equals(&digits, target), expected, "{digits:?}");
                }
            }
        }
    }

    #[test]
    fn a_tall_tower_is_cut_short_by_a_one() {
        let digits: Vec<i64> = (1..=30).collect();
        assert!(some_tower_equals(&digits, 1024));
        assert!(!some_tower_equals(&digits, 31));
    }
}
