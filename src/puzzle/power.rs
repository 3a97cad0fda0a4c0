//! Whether some order of digits makes a tower of powers with a given value.
//!
//! Towers overflow at once and orders are too many to try, so the search works from the base up.
//! It asks only what each exponent must be like: 1 to any power is 1, however huge the power.

use smallvec::SmallVec;

/// What a tower must come to. All but an exact value are also not negative.
#[derive(Clone, Copy, PartialEq)]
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
            (Self::Exactly(1), _) => Some(Self::Exactly(0)),
            (Self::Exactly(_), -1..=1) => None,
            (Self::Exactly(value), _) => {
                let exponent = value.unsigned_abs().checked_ilog(base.unsigned_abs())?;
                (base.checked_pow(exponent) == Some(value))
                    .then_some(Self::Exactly(exponent.into()))
            }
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
    can_build(Want::Exactly(target), &mut SmallVec::<[i64; 8]>::from_slice(digits))
}

/// It leaves `digits` in the order that it found them.
fn can_build(want: Want, digits: &mut [i64]) -> bool {
    match (want, &*digits) {
        (_, &[top]) => return want.accepts(top),
        (Want::Anything | Want::Positive, _) => return can_build_freely(want, digits),
        _ => {}
    }
    let mut tried = SmallVec::<[i64; 8]>::new();
    (0..digits.len()).any(|base| {
        let like = want.stand_in(digits[base]);
        let exponent = if tried.contains(&like) { None } else { want.of_exponent(like) };
        exponent.is_some_and(|exponent| {
            tried.push(like);
            digits.swap(0, base);
            let built = can_build(exponent, &mut digits[1..]);
            digits.swap(0, base);
            built
        })
    })
}

/// Whether the digits make any tower that is not negative, or any that is positive. Counting
/// settles that, where a search would take exponential time.
///
/// Each negative base needs an even exponent of its own: one that starts with 0 or an even positive
/// digit. Even negative digits can share one, in a run, if it starts with an even positive digit.
fn can_build_freely(want: Want, digits: &[i64]) -> bool {
    let count = |test: fn(i64) -> bool| digits.iter().filter(|&&digit| test(digit)).count();
    let (zeros, evens) = (count(|digit| digit == 0), count(|digit| digit > 0 && digit % 2 == 0));
    let in_need = if evens > 0 { count(|digit| digit % 2 < 0) } else { count(|digit| digit < 0) };
    let Some(spare) = (zeros + evens).checked_sub(in_need) else { return false };
    // With no positive digit to stand on, the spare zeros must cancel in pairs, as 0^0.
    want == Want::Anything || count(|digit| digit > 0) > 0 || spare.is_multiple_of(2)
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// A value too big to hold is replaced by a big one with its sign and parity.
    fn raise(base: i64, exponent: i64) -> Option<i64> {
        let exponent = u32::try_from(exponent.min(100 + exponent % 2)).ok()?;
        let sign = if base < 0 && exponent % 2 == 1 { -1 } else { 1 };
        let exact = base.checked_pow(exponent);
        Some(exact.unwrap_or(sign * ((1 << 62) + (base & 1))))
    }

    type Values = BTreeMap<Vec<i64>, BTreeSet<i64>>;

    /// Each multiset of one more digit from -4 to 4, with the values of its towers in every order.
    fn taller(towers: &Values) -> Values {
        let mut taller = Values::new();
        for ((digits, exponents), base) in
            towers.iter().flat_map(|it| (-4..=4).map(move |b| (it, b)))
        {
            let mut digits = [&digits[..], &[base]].concat();
            digits.sort_unstable();
            let values = exponents.iter().filter_map(|&exponent| raise(base, exponent));
            taller.entry(digits).or_default().extend(values);
        }
        taller
    }

    #[test]
    fn agrees_with_trying_every_order() {
        let mut towers: Values = (-4..=4).map(|top| (vec![top], [top].into())).collect();
        for _ in 2..=8 {
            towers = taller(&towers);
            for (digits, values) in &towers {
                for target in (-9..=9).chain([-64, -27, 16, 64, 81, 256, 512, 6561, 65536]) {
                    let expected = values.contains(&target);
                    assert_eq!(some_tower_equals(digits, target), expected, "{target} {digits:?}");
                }
            }
        }
    }

    #[test]
    fn a_tower_of_a_whole_grid_needs_no_search() {
        let grid = |lowest: i64| (lowest..lowest + 32).collect::<Vec<_>>().repeat(32);
        assert!(some_tower_equals(&grid(-13), 4));
        // Nine odd negative digits a row each need an even exponent, and only seven can start one.
        assert!(!some_tower_equals(&grid(-18), 4));
    }

    #[test]
    fn a_tall_tower_is_cut_short_by_a_one() {
        let digits: Vec<i64> = (1..=30).collect();
        assert!(some_tower_equals(&digits, 1024));
        assert!(!some_tower_equals(&digits, 31));
    }
}
