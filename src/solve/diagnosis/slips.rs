//! How unlikely each slip in copying a puzzle is. This one scale ranks every kind of mend.
//!
//! A cost is that of one particular slip, so a kind that can happen in many ways, such as an extra
//! figure, costs more than one that can happen in few. Two slips cost their sum.

use crate::{Cage, Clue, Op, Puzzle};

/// Each 2 more stands for about half the chance.
pub(super) type Cost = u32;

/// Digits from 0 that fit every clue are hardly ever a coincidence.
pub(super) const WRONG_DIGITS: Cost = 0;
/// `1+` for `11+`. Eyes, fingers and text recognition all merge the pair.
const LOST_DOUBLE: Cost = 5;
/// `11+` for `1+`.
const DOUBLED_FIGURE: Cost = 6;
/// `2÷` for `2−`.
const LOOK_ALIKE_OPERATOR: Cost = 6;
/// `21×` for `12×`.
const SWAPPED_FIGURES: Cost = 7;
/// A cell in the cage next to its own.
const WRONG_WALL: Cost = 8;
/// `2×` for `2−`.
const OTHER_OPERATOR: Cost = 9;
/// `12×` for `120×`.
const DROPPED_FIGURE: Cost = 9;
/// `13+` for `18+`.
const LOOK_ALIKE_FIGURE: Cost = 9;
/// `9+` for `10+`: a miscount, or the next key.
const OFF_BY_ONE: Cost = 10;
/// `3+` for `-3+`.
const WRONG_SIGN: Cost = 10;
/// `12+` for `17+`, where the figures are not alike.
const OTHER_FIGURE: Cost = 13;
/// `80+` for `8+`.
const EXTRA_FIGURE: Cost = 14;
/// A target that no one slip explains.
const OTHER_TARGET: Cost = 18;
/// Added if the mend brings in a kind of clue that the puzzle has nowhere else.
const UNUSUAL_CLUE: Cost = 3;

const LOOK_ALIKE_OPERATORS: [[Op; 2]; 3] =
    [[Op::Add, Op::Multiply], [Op::Add, Op::Divide], [Op::Subtract, Op::Divide]];
const LOOK_ALIKE_FIGURES: [&str; 9] = ["06", "08", "09", "17", "38", "49", "56", "68", "89"];

/// The cost of having typed the clue of `cage` where `meant` was printed.
pub(super) fn of_clue(puzzle: &Puzzle, cage: Cage, meant: Clue) -> Cost {
    let typed = cage.clue();
    let is_unusual = typed.op() != meant.op() && is_unusual(puzzle, meant.op(), cage.cells().len());
    of_operator(typed.op(), meant.op())
        + of_target(typed.target(), meant.target())
        + if is_unusual { UNUSUAL_CLUE } else { 0 }
}

/// The cost of having drawn a cell in the cage `from` where it belongs to the cage `to`.
pub(super) fn of_wall(puzzle: &Puzzle, from: Cage, to: Cage) -> Cost {
    // If what stays behind is a given, its operator was made up as well.
    let made_up_operator = from.cells().len() == 2 && from.clue().op() != Op::Hidden;
    let is_unusual = is_unusual(puzzle, to.clue().op(), to.cells().len() + 1);
    WRONG_WALL
        + if made_up_operator { OTHER_OPERATOR } else { 0 }
        + if is_unusual { UNUSUAL_CLUE } else { 0 }
}

/// Whether no cage has `op`. For − and ÷ on over two cells, only other such cages count.
fn is_unusual(puzzle: &Puzzle, op: Op, cells: usize) -> bool {
    let fewest = if matches!(op, Op::Subtract | Op::Divide) { cells.min(3) } else { 1 };
    !puzzle.cages().any(|cage| cage.clue().op() == op && cage.cells().len() >= fewest)
}

fn of_operator(typed: Op, meant: Op) -> Cost {
    if typed == meant {
        0
    } else if LOOK_ALIKE_OPERATORS.iter().any(|pair| pair.contains(&typed) && pair.contains(&meant))
    {
        LOOK_ALIKE_OPERATOR
    } else {
        OTHER_OPERATOR
    }
}

fn of_target(typed: i64, meant: i64) -> Cost {
    if typed == meant {
        return 0;
    }
    let slips = targets_meant(typed).into_iter().filter(|&(target, _)| target == meant);
    slips.map(|(_, cost)| cost).min().unwrap_or(OTHER_TARGET)
}

/// The targets that one slip would turn into `typed`, each with the cost of that slip.
pub(super) fn targets_meant(typed: i64) -> Vec<(i64, Cost)> {
    let mut slips = vec![
        (typed.saturating_sub(1), OFF_BY_ONE),
        (typed.saturating_add(1), OFF_BY_ONE),
        (typed.saturating_neg(), WRONG_SIGN),
    ];
    let (sign, figures) = (if typed < 0 { "-" } else { "" }, typed.unsigned_abs().to_string());
    let mut add = |cost, meant: String| {
        // Nobody prints `07`.
        if meant == "0" || !meant.starts_with('0') {
            slips.extend(format!("{sign}{meant}").parse().map(|target| (target, cost)));
        }
    };
    for at in 0..=figures.len() {
        let (before, rest) = figures.split_at(at);
        for lost in '0'..='9' {
            let cost = if rest.starts_with(lost) { LOST_DOUBLE } else { DROPPED_FIGURE };
            add(cost, format!("{before}{lost}{rest}"));
        }
        let Some((figure, after)) = rest.split_at_checked(1) else { break };
        let cost = if after.starts_with(figure) { DOUBLED_FIGURE } else { EXTRA_FIGURE };
        add(cost, format!("{before}{after}"));
        for other in '0'..='9' {
            let is_alike =
                LOOK_ALIKE_FIGURES.iter().any(|pair| pair.contains(figure) && pair.contains(other));
            let cost = if is_alike { LOOK_ALIKE_FIGURE } else { OTHER_FIGURE };
            add(cost, format!("{before}{other}{after}"));
        }
        if let Some((next, tail)) = after.split_at_checked(1) {
            add(SWAPPED_FIGURES, format!("{before}{next}{figure}{tail}"));
        }
    }
    slips
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_slip_in_a_target_has_its_cost() {
        for (typed, meant, cost) in [
            (1, 11, LOST_DOUBLE),
            (-14, -144, LOST_DOUBLE),
            (122, 12, DOUBLED_FIGURE),
            (21, 12, SWAPPED_FIGURES),
            (12, 120, DROPPED_FIGURE),
            (13, 18, LOOK_ALIKE_FIGURE),
            (9, 10, OFF_BY_ONE),
            (3, -3, WRONG_SIGN),
            (12, 17, OTHER_FIGURE),
            (80, 8, EXTRA_FIGURE),
            (12, 35, OTHER_TARGET),
            (i64::MIN, i64::MAX / 2, OTHER_TARGET),
        ] {
            assert_eq!(of_target(typed, meant), cost, "{typed} for {meant}");
        }
    }
}
