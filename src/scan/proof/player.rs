//! Which of the player's digits and pencil marks to trust, and which to ask about.
//!
//! The solution decides only how sure a reading must be. It never puts in or changes a digit, since
//! a wrong one may be the mistake that the player is looking for.

use crate::scan::evidence::{Entry, Jotting};
use crate::scan::position::{Position, Unclear};
use crate::{Cell, Digits, Grid, Marks};

/// How likely a digit must be: if it is the solution's, and otherwise.
const SURE_IF_RIGHT: f32 = 0.5;
const SURE: f32 = 0.98;
/// A wrong digit is asked about unless it is this many times likelier than the right one.
const ODDS_TO_ACCUSE: f32 = 10_000.0;
/// A digit that is less likely than this is not offered.
const WORTH_OFFERING: f32 = 0.05;
/// A digit that the puzzle does not use is this many times rarer than it looks.
const FOREIGN: f32 = 30.0;
/// A cell's marks are used only if no digit's probability lies between these.
const UNSURE_MARK: std::ops::Range<f32> = 0.08..0.8;

/// What to make of one cell.
#[derive(Debug, PartialEq)]
enum Judged<T> {
    Sure(T),
    Unsure(Vec<i64>),
}

pub(in crate::scan) fn position(
    jottings: &[Jotting],
    digits: &Digits,
    solution: Option<&Grid>,
) -> Position {
    let size = digits.values().len();
    let (mut entries, mut marks) = (vec![None; size * size], Marks::none(size));
    let (mut unclear, mut unclear_marks) = (Vec::new(), Vec::new());
    for (cell, jotting) in Cell::all(size).zip(jottings) {
        let right = solution.and_then(|solution| solution.get(cell));
        match jotting {
            Jotting::Nothing => {}
            Jotting::Entry(entry) => match judge_entry(entry, digits, right) {
                Judged::Sure(digit) => entries[cell.index(size)] = Some(digit),
                Judged::Unsure(digits) => unclear.push(Unclear { cell, digits }),
            },
            Jotting::Marks(chances) => match judge_marks(chances, digits, right) {
                Judged::Sure(digits) => marks.set(cell, digits),
                Judged::Unsure(digits) => unclear_marks.push(Unclear { cell, digits }),
            },
        }
    }
    Position { entries: Grid::from_digits(size, entries), marks, unclear, unclear_marks }
}

fn judge_entry(entry: &Entry, digits: &Digits, right: Option<i64>) -> Judged<i64> {
    let is_own = |digit| digits.position(digit).is_some();
    let weight = |digit| entry.chance(digit) / if is_own(digit) { 1.0 } else { FOREIGN };
    let total = Entry::NUMBERS.map(weight).sum::<f32>() + entry.chance_of_none();
    let chance = |digit| weight(digit) / total;
    let mut likely = digits.values().to_vec();
    likely.sort_by(|&a, &b| chance(b).total_cmp(&chance(a)));
    let first = likely[0];
    let rival =
        right.filter(|&right| right != first && chance(right) * ODDS_TO_ACCUSE > chance(first));
    if rival.is_none() && chance(first) > if right == Some(first) { SURE_IF_RIGHT } else { SURE } {
        return Judged::Sure(first);
    }
    let others = likely[1..].iter().filter(|&&it| Some(it) != rival && chance(it) > WORTH_OFFERING);
    let others: Vec<i64> = others.take(2 - usize::from(rival.is_some())).copied().collect();
    likely.retain(|&digit| digit == first || Some(digit) == rival || others.contains(&digit));
    Judged::Unsure(likely)
}

/// Marks that leave out the solution's digit are never sure: a hint would call them a mistake.
fn judge_marks(chances: &[f32; 10], digits: &Digits, right: Option<i64>) -> Judged<Vec<i64>> {
    let seen = (0..).zip(chances).filter(|(_, chance)| **chance > 0.5).map(|(digit, _)| digit);
    let (own, foreign): (Vec<i64>, Vec<i64>) = seen.partition(|&it| digits.position(it).is_some());
    let is_unsure = |&digit: &i64| {
        // Marks of two figures, or with a sign, cannot be read.
        let chance = usize::try_from(digit).ok().and_then(|digit| chances.get(digit));
        chance.is_none_or(|chance| UNSURE_MARK.contains(chance))
    };
    let is_sure = foreign.is_empty()
        && !digits.values().iter().any(is_unsure)
        && right.map_or(!own.is_empty(), |right| own.contains(&right));
    if is_sure { Judged::Sure(own) } else { Judged::Unsure(own) }
}

#[cfg(test)]
mod tests {
    use super::Judged::{Sure, Unsure};
    use super::*;

    fn entry(seen: &[(usize, f32)], right: Option<i64>) -> Judged<i64> {
        let mut chances = [1e-9; 21];
        seen.iter().for_each(|&(digit, chance)| chances[digit] = chance);
        judge_entry(&Entry(chances), &Digits::standard(8), right)
    }

    fn marks(seen: &[(usize, f32)], size: usize, right: i64) -> Judged<Vec<i64>> {
        let mut chances = [0.0; 10];
        seen.iter().for_each(|&(digit, chance)| chances[digit] = chance);
        judge_marks(&chances, &Digits::standard(size), Some(right))
    }

    #[test]
    fn a_wrong_digit_that_could_be_the_right_one_is_asked_about_and_never_corrected() {
        let four = [(4, 0.999), (7, 0.001)];
        assert_eq!(entry(&four, Some(7)), Unsure(vec![4, 7]));
        assert_eq!(entry(&four, Some(4)), Sure(4));
        assert_eq!(entry(&four, Some(2)), Sure(4));
        assert_eq!(entry(&four, None), Sure(4));
        assert_eq!(entry(&[(1, 0.45), (7, 0.55)], Some(1)), Unsure(vec![7, 1]));
    }

    #[test]
    fn a_smudge_or_a_digit_that_the_puzzle_lacks_is_no_mistake() {
        assert_eq!(entry(&[(3, 0.7), (20, 0.3)], Some(2)), Unsure(vec![3]));
        assert_eq!(entry(&[(9, 0.9999), (4, 0.0001)], Some(2)), Unsure(vec![4]));
    }

    #[test]
    fn marks_are_used_only_if_all_are_clear_and_they_accuse_nobody() {
        let clear = [(1, 0.99), (3, 0.95)];
        assert_eq!(marks(&clear, 6, 3), Sure(vec![1, 3]));
        assert_eq!(marks(&clear, 6, 2), Unsure(vec![1, 3]));
        assert_eq!(marks(&clear, 12, 3), Unsure(vec![1, 3]));
        assert_eq!(marks(&[(1, 0.99), (3, 0.3)], 6, 1), Unsure(vec![1]));
        assert_eq!(marks(&[(2, 0.99), (7, 0.99)], 6, 2), Unsure(vec![2]));
    }
}
