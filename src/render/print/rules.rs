//! The rules in words, for just the digits and operators that some puzzles use.

use std::collections::BTreeSet;

use crate::{Digits, Op, Puzzle};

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

/// The rules, as lines to be wrapped.
pub(super) fn rules(puzzles: &[&Puzzle]) -> String {
    let Some(first) = puzzles.first() else { return String::new() };
    let digits = if puzzles.iter().all(|puzzle| puzzle.digits() == first.digits()) {
        format!("the digits {}", digit_list(first.digits()))
    } else if puzzles.iter().all(|puzzle| !puzzle.digits().is_standard()) {
        "the digits listed under the grid".to_owned()
    } else if puzzles.iter().all(|puzzle| puzzle.digits().is_standard()) {
        let size = first.size();
        format!(
            "the digits from 1 up to the number of rows ({} for {size} rows)",
            digit_list(first.digits())
        )
    } else {
        "the digits listed under the grid, or else those from 1 up to the number of rows".to_owned()
    };
    let mut lines = vec![
        format!("Write {digits}, once each in every row and every column."),
        "Bold walls mark the cages. The digits in a cage must make the number in its corner. \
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
