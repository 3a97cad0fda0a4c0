//! The phrases that steps are made of.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::state::board::{Board, Time};
use crate::bits::ones;
use crate::{Cage, Clue, Op};

/// A longer list of combinations is not worth reading.
const MOST_COMBINATIONS: usize = 8;
/// More cells of one line than this are just "the others".
pub(crate) const MOST_NAMED_CELLS: usize = 3;

fn join(items: impl IntoIterator<Item = impl Display>, last_word: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    // Items that are lists themselves need a stronger stop.
    let nested = items.iter().any(|item| item.contains(", ") || item.contains(" and "));
    match items.split_last() {
        None => String::new(),
        Some((only, [])) => only.clone(),
        Some((last, [first])) if nested => format!("{first}, {last_word} {last}"),
        Some((last, rest)) if nested => format!("{}; {last_word} {last}", rest.join("; ")),
        Some((last, rest)) => format!("{} {last_word} {last}", rest.join(", ")),
    }
}

pub(crate) fn all_of(items: impl IntoIterator<Item = impl Display>) -> String {
    join(items, "and")
}

pub(crate) fn one_of(items: impl IntoIterator<Item = impl Display>) -> String {
    join(items, "or")
}

pub(crate) fn capital(text: impl Display) -> String {
    let mut text = text.to_string();
    text.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
    text
}

pub(crate) fn cage_name(cage: Cage) -> String {
    match cage.cells() {
        [only] => format!("the given at {only}"),
        _ => format!("the {} cage at {}", cage.clue(), cage.first_cell()),
    }
}

/// Numbers with a sign between them, and negative ones in brackets.
pub(crate) fn expression(terms: impl IntoIterator<Item = impl Into<i128>>, sign: &str) -> String {
    let term = |value: i128| if value < 0 { format!("({value})") } else { value.to_string() };
    terms.into_iter().map(|value| term(value.into())).collect::<Vec<_>>().join(sign)
}

/// Ascending `digits` as the sum or product that meets `clue`: `1+2+5`, `6÷2`.
pub(crate) fn combination(clue: Clue, digits: &[i64]) -> String {
    let fits = |op: &&Op| Clue::new(**op, clue.target()).holds(digits);
    let positive = digits[0] > 0 && clue.target() >= 0;
    let from_largest = |sign| expression(digits.iter().rev().copied(), sign);
    match clue.op().meanings(digits.len()).iter().find(fits) {
        Some(Op::Add) => expression(digits.iter().copied(), "+"),
        Some(Op::Multiply) => expression(digits.iter().copied(), "×"),
        Some(Op::Subtract) if positive => from_largest("−"),
        Some(Op::Divide) if positive => from_largest("÷"),
        _ => format!("{{{}}}", digits.iter().map(i64::to_string).collect::<Vec<_>>().join(",")),
    }
}

/// Whether to say which digits a cell `has`, and not which it `lacks`.
fn is_shorter_to_affirm(has: u32, lacks: u32) -> bool {
    has != u32::MAX && has.count_ones() <= lacks.count_ones().max(2)
}

impl Board<'_> {
    pub(crate) fn say_cage(&self, index: usize) -> String {
        cage_name(self.puzzle.cage(index))
    }

    pub(crate) fn say_cells(&self, cells: impl IntoIterator<Item = usize>) -> String {
        all_of(cells.into_iter().map(|cell| self.cell(cell)))
    }

    /// Lines of one kind: `row 2`, or `columns 1, 3 and 4`.
    pub(crate) fn say_lines(&self, lines: impl IntoIterator<Item = usize>) -> String {
        let lines: Vec<usize> = lines.into_iter().collect();
        let numbers = lines.iter().map(|line| line % self.size + 1);
        match lines[..] {
            [only] => self.line(only).to_string(),
            _ if lines.iter().all(|&line| line < self.size) => format!("rows {}", all_of(numbers)),
            _ => format!("columns {}", all_of(numbers)),
        }
    }

    /// `2, 3 and 5`
    pub(crate) fn say_all(&self, digits: u32) -> String {
        all_of(ones(digits).map(|digit| self.value(digit)))
    }

    /// `2, 3 or 5`
    pub(crate) fn say_any(&self, digits: u32) -> String {
        one_of(ones(digits).map(|digit| self.value(digit)))
    }

    /// What cells are or are not, whichever is shorter. Each comes with the digits it has and lacks.
    pub(crate) fn say_limits(&self, cells: impl IntoIterator<Item = (usize, u32, u32)>) -> String {
        all_of(self.limits(cells))
    }

    /// The same, as separate clauses.
    pub(crate) fn limits(&self, cells: impl IntoIterator<Item = (usize, u32, u32)>) -> Vec<String> {
        let mut groups: Vec<((bool, u32), Vec<usize>)> = Vec::new();
        for (cell, has, lacks) in cells {
            let claim = if is_shorter_to_affirm(has, lacks) { (true, has) } else { (false, lacks) };
            match groups.iter_mut().find(|group| group.0 == claim) {
                Some(group) => group.1.push(cell),
                None => groups.push((claim, vec![cell])),
            }
        }
        // A digit that is settled is the news, so it comes last.
        groups.sort_by_key(|&((affirms, digits), _)| affirms && digits.is_power_of_two());
        let clauses = groups.into_iter().map(|((affirms, digits), cells)| {
            let verb = match (affirms, cells.len()) {
                (true, 1) => "is",
                (true, _) if digits.is_power_of_two() => "are",
                (true, _) => "are each",
                (false, _) => "cannot be",
            };
            format!("{} {verb} {}", self.say_cells(cells), self.say_any(digits))
        });
        clauses.collect()
    }

    /// What making these removals shows: `r1c1 is 5 and r1c2 cannot be 3`.
    pub(crate) fn say_outcome(&self, removals: &[(usize, u32)]) -> String {
        let limit = |&(cell, lost): &(usize, u32)| (cell, self.candidates[cell] & !lost, lost);
        self.say_limits(removals.iter().map(limit))
    }

    /// The digits that [`say_outcome`](Self::say_outcome) rules out of each cell. `r1c1 is 5` rules
    /// out every other digit, including those that went before these removals.
    pub(crate) fn denied_by_outcome(&self, removals: &[(usize, u32)]) -> Vec<(usize, u32)> {
        let denied = |&(cell, lost): &(usize, u32)| {
            let has = self.candidates[cell] & !lost;
            (cell, if is_shorter_to_affirm(has, lost) { !has } else { lost })
        };
        removals.iter().map(denied).collect()
    }

    /// The outcome of a technique that clears digits from cells, where what goes is the point.
    pub(crate) fn say_cleared(&self, removals: &[(usize, u32)]) -> String {
        let digits = removals.iter().fold(0, |digits, lost| digits | lost.1);
        let gone = self.say_limits(removals.iter().map(|&(cell, _)| (cell, u32::MAX, digits)));
        gone + &self.say_settled(removals)
    }

    /// `. That leaves 5 for r1c1`, or nothing if the removals leave no cell one candidate.
    pub(crate) fn say_settled(&self, removals: &[(usize, u32)]) -> String {
        let left = removals.iter().map(|&(cell, lost)| (cell, self.candidates[cell] & !lost));
        let settled = left.filter(|left| left.1.is_power_of_two());
        let say = |(cell, digit)| format!("{} for {}", self.say_any(digit), self.cell(cell));
        match all_of(settled.map(say)) {
            none if none.is_empty() => none,
            settled => format!(". That leaves {settled}"),
        }
    }

    /// The combinations of the cage's live fillings that pass `keep`, or their number if they are many.
    pub(crate) fn say_combinations(
        &self,
        cage: usize,
        keep: &dyn Fn(&[u8]) -> bool,
    ) -> Result<String, usize> {
        let fillings = &self.cages[cage];
        let mut sets: Vec<Vec<u8>> =
            fillings.live().filter(|filling| keep(filling)).map(<[u8]>::to_vec).collect();
        sets.iter_mut().for_each(|set| set.sort_unstable());
        sets.sort_unstable();
        sets.dedup();
        if sets.len() > MOST_COMBINATIONS {
            return Err(sets.len());
        }
        let values =
            |set: &Vec<u8>| set.iter().map(|&digit| self.value(digit.into())).collect::<Vec<_>>();
        Ok(one_of(sets.iter().map(|set| combination(fillings.clue, &values(set)))))
    }

    /// `the 6× cage at r1c1 (1×6 or 2×3)`
    pub(crate) fn say_cage_with_combinations(&self, cage: usize) -> String {
        self.say_cage_with(cage, self.say_combinations(cage, &|_| true).ok())
    }

    /// `the 6× cage at r1c1 (see step 4)`, if a step ruled out fillings that its candidates allow.
    pub(crate) fn say_narrowed_cage(&self, cage: usize) -> String {
        self.say_cage_with(cage, None)
    }

    fn say_cage_with(&self, cage: usize, remark: Option<String>) -> String {
        let steps = self.cages[cage].narrowed_in.iter().copied();
        let see = (steps.len() > 0).then(|| format!("see {}", steps_at(steps)));
        match remark.into_iter().chain(see).collect::<Vec<_>>().join("; ") {
            none if none.is_empty() => self.say_cage(cage),
            remarks => format!("{} ({remarks})", self.say_cage(cage)),
        }
    }

    /// The combinations that pass `keep`, if they are few and some others do not.
    pub(crate) fn say_fewer_combinations(
        &self,
        cage: usize,
        keep: &dyn Fn(&[u8]) -> bool,
    ) -> Option<String> {
        let before = self.say_combinations(cage, &|_| true).ok();
        self.say_combinations(cage, keep).ok().filter(|left| before.as_ref() != Some(left))
    }
}

/// `step 3`, `steps 3 and 7` or, with time 0, `your marks and step 3`.
pub(crate) fn steps_at(times: impl IntoIterator<Item = Time>) -> String {
    let times: BTreeSet<Time> = times.into_iter().collect();
    let steps: Vec<_> = times.range(1..).collect();
    let word = if steps.len() == 1 { "step" } else { "steps" };
    match (times.contains(&0), all_of(steps)) {
        (true, none) if none.is_empty() => "your marks".to_owned(),
        (true, steps) => format!("your marks and {word} {steps}"),
        (false, steps) => format!("{word} {steps}"),
    }
}
