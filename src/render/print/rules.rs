//! The rules in words, for just the digits and operators that some puzzles use.

use std::collections::BTreeSet;

use crate::{Digits, Op, Puzzle};

const MOST_DIGITS_NAMED: usize = 9;

/// A number with a true minus sign.
pub(super) fn signed(number: impl ToString) -> String {
    number.to_string().replace('-', "−")
}

/// `1 to 6`, or `1, 2, 3, 5, 8`
pub(super) fn digit_list(digits: &Digits) -> String {
    match digits.values() {
        [first, _, _, .., last] if last.abs_diff(*first) == digits.values().len() as u64 - 1 => {
            format!("{} to {}", signed(first), signed(last))
        }
        values => values.iter().map(signed).collect::<Vec<_>>().join(", "),
    }
}

/// `1, 2, 3 and 4`. A child reads each digit more easily than a range, so only a long run is one.
fn each_digit(digits: &Digits) -> String {
    match digits.values() {
        [others @ .., last] if (1..MOST_DIGITS_NAMED).contains(&others.len()) => {
            let others: Vec<_> = others.iter().map(signed).collect();
            format!("{} and {}", others.join(", "), signed(last))
        }
        _ => digit_list(digits),
    }
}

fn what_to_write(puzzles: &[&Puzzle]) -> String {
    const ONCE: &str = "once each in every row and every column";
    let mut sets: Vec<&Digits> = puzzles.iter().map(|puzzle| puzzle.digits()).collect();
    sets.sort_by_key(|digits| (digits.values().len(), digits.values()));
    sets.dedup();
    let standard = sets.iter().filter(|digits| digits.is_standard());
    let by_size: Vec<String> = standard
        .map(|digits| format!("{} in a {1}×{1} grid", each_digit(digits), digits.values().len()))
        .collect();
    let listed = "the digits listed under the grid";
    match (&sets[..], by_size.join("; ")) {
        ([only], _) => format!("Write the digits {}, {ONCE}.", each_digit(only)),
        _ if by_size.is_empty() => format!("Write {listed}, {ONCE}."),
        (_, named) if by_size.len() == sets.len() => {
            format!("Write these digits, {ONCE}: {named}.")
        }
        (_, named) => format!("Write {listed}, {ONCE}. If none are listed, write {named}."),
    }
}

/// The rules, as lines to be wrapped.
pub(super) fn rules(puzzles: &[&Puzzle]) -> String {
    if puzzles.is_empty() {
        return String::new();
    }
    let mut lines = vec![
        what_to_write(puzzles),
        "Each shape with a bold outline is a cage. Its digits must make the number in its corner. \
         A digit may repeat in a cage, but not in a row or column."
            .to_owned(),
    ];
    let cages = puzzles.iter().flat_map(|puzzle| puzzle.cages());
    let used: BTreeSet<Op> = cages.clone().map(|cage| cage.clue().op()).collect();
    let are_positive = puzzles.iter().all(|puzzle| puzzle.digits().values()[0] > 0);
    for &op in used.iter().filter(|&&op| op != Op::Given).chain(used.get(&Op::Given)) {
        let is_long = cages.clone().any(|cage| cage.clue().op() == op && cage.cells().len() > 2);
        lines.push(meaning(op, !is_long && are_positive).to_owned());
    }
    if !cages.into_iter().all(|cage| cage.is_connected()) {
        lines.push("Pieces with the same letter are one cage.".to_owned());
    }
    lines.join("\n")
}

/// `is_plain` says that the operator is only ever on two positive digits.
fn meaning(op: Op, is_plain: bool) -> &'static str {
    match op {
        Op::Given => "A cage of one cell tells you its digit.",
        Op::Add => "+ means add the digits.",
        Op::Subtract if is_plain => "− means take the smaller digit from the larger.",
        Op::Subtract => "− means start with one of the digits and take away the rest.",
        Op::Multiply => "× means multiply the digits.",
        Op::Divide if is_plain => "÷ means divide the larger digit by the smaller.",
        Op::Divide => "÷ means start with one of the digits and divide by the rest.",
        Op::Modulo => "mod means the remainder when one digit is divided by the other.",
        Op::Power if is_plain => "^ means raise one digit to the power of the other.",
        Op::Power => "^ means a tower of powers, in any order, worked out from the top down.",
        Op::Or => "| means combine the digits by binary OR.",
        Op::Hidden => "? means the sign is hidden. It is + or ×, or on two cells it may be − or ÷.",
        Op::HiddenAnySize => "?? means the sign is hidden. It is +, −, × or ÷, on any cage.",
    }
}
