//! The plain checker: which rules a full or part-filled grid breaks. It shares nothing with any
//! solver, so it can judge them all.

use std::fmt;

use super::cell::{Cell, Line};
use super::clue::{Clue, Op};
use super::grid::Grid;
use super::model::{Cage, Puzzle};
use crate::words::joined;

/// A rule that a grid breaks. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the fields are named for what they hold")]
pub enum Violation {
    /// The grid is not the puzzle's size.
    #[non_exhaustive]
    WrongSize { grid: usize, puzzle: usize },
    /// A cell holds a number that is not one of the puzzle's digits.
    #[non_exhaustive]
    ForeignDigit { cell: Cell, digit: i64 },
    /// A line holds a digit more than once.
    #[non_exhaustive]
    Repeat { line: Line, digit: i64, cells: Vec<Cell> },
    /// A cage's digits miss its clue, or will however its empty cells are filled.
    #[non_exhaustive]
    Cage { clue: Clue, cells: Vec<Cell>, digits: Vec<i64> },
}

impl Violation {
    /// The cells involved.
    pub fn cells(&self) -> &[Cell] {
        match self {
            Self::WrongSize { .. } => &[],
            Self::ForeignDigit { cell, .. } => std::slice::from_ref(cell),
            Self::Repeat { cells, .. } | Self::Cage { cells, .. } => cells,
        }
    }
}

impl Puzzle {
    /// Every rule that `grid` breaks. Empty cells break none, unless a cage has no way left to
    /// meet its clue.
    pub fn check(&self, grid: &Grid) -> Vec<Violation> {
        if grid.size() != self.size() {
            return vec![Violation::WrongSize { grid: grid.size(), puzzle: self.size() }];
        }
        let foreign = self.cells().filter_map(|cell| {
            let digit = grid.get(cell)?;
            let known = self.digits.position(digit).is_some();
            (!known).then_some(Violation::ForeignDigit { cell, digit })
        });
        let repeats = Line::all(self.size()).flat_map(|line| repeats(line, grid));
        let cages = self.cages().filter_map(|cage| self.broken_cage(cage, grid));
        foreign.chain(repeats).chain(cages).collect()
    }

    /// Whether `grid` is full and breaks no rule.
    pub fn is_solution(&self, grid: &Grid) -> bool {
        grid.is_full() && self.check(grid).is_empty()
    }

    fn broken_cage(&self, cage: Cage, grid: &Grid) -> Option<Violation> {
        let (mut filled, mut empty) = (Vec::new(), Vec::new());
        for &cell in cage.cells() {
            match grid.get(cell) {
                Some(digit) => filled.push((cell, digit)),
                None => empty.push(cell),
            }
        }
        let digits: Vec<i64> = filled.iter().map(|&(_, digit)| digit).collect();
        let mut tries = TRIES_FOR_A_CAGE.min(TRIES_FOR_A_GRID / self.cages.len());
        let clue = cage.clue();
        let sound = digits.is_empty()
            || self.is_within_reach(clue, &digits, empty.len())
                && self.may_complete(clue, &mut filled, &empty, &mut tries);
        (!sound).then(|| Violation::Cage { clue, cells: cage.cells().to_vec(), digits })
    }

    /// Quick tests for the cages that have too many completions to try.
    fn is_within_reach(&self, clue: Clue, digits: &[i64], empty: usize) -> bool {
        let target = i128::from(clue.target());
        let wide = digits.iter().map(|&digit| i128::from(digit));
        let extreme = |index: usize| i128::from(self.digits.values()[index]) * empty as i128;
        let reaches = |op: &Op| match op {
            Op::Add => (extreme(0)..=extreme(self.size() - 1))
                .contains(&(target - wide.clone().sum::<i128>())),
            Op::Multiply => {
                let product = wide.clone().fold(1, i128::saturating_mul);
                target == 0 || target.checked_rem(product) == Some(0)
            }
            Op::Or => wide.clone().all(|digit| digit & !target == 0),
            _ => true,
        };
        clue.op().meanings(digits.len() + empty).iter().any(reaches)
    }

    /// Whether the `empty` cells can meet the clue, with no repeat in a line inside the cage.
    /// When `tries` run out, the cage gets the benefit of the doubt.
    fn may_complete(
        &self,
        clue: Clue,
        filled: &mut Vec<(Cell, i64)>,
        empty: &[Cell],
        tries: &mut usize,
    ) -> bool {
        let Some((&cell, rest)) = empty.split_first() else {
            return clue.holds(&filled.iter().map(|&(_, digit)| digit).collect::<Vec<_>>());
        };
        self.digits.values().iter().any(|&digit| {
            *tries = tries.saturating_sub(filled.len());
            if *tries == 0 {
                return true;
            }
            if filled.iter().any(|&(other, its)| its == digit && cell.shares_line(other)) {
                return false;
            }
            filled.push((cell, digit));
            let completes = self.may_complete(clue, filled, rest, tries);
            filled.pop();
            completes
        })
    }
}

/// Counted in cells looked at, so that a big cage costs no more than a small one.
const TRIES_FOR_A_CAGE: usize = 500_000;
const TRIES_FOR_A_GRID: usize = 10_000_000;

fn repeats(line: Line, grid: &Grid) -> Vec<Violation> {
    let mut entries: Vec<(i64, Cell)> =
        (line.cells(grid.size())).filter_map(|cell| Some((grid.get(cell)?, cell))).collect();
    entries.sort_unstable();
    (entries.chunk_by(|a, b| a.0 == b.0))
        .filter(|same| same.len() > 1)
        .map(|same| Violation::Repeat {
            line,
            digit: same[0].0,
            cells: same.iter().map(|&(_, cell)| cell).collect(),
        })
        .collect()
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongSize { grid, puzzle } => {
                write!(f, "the grid is {grid}×{grid}, but the puzzle is {puzzle}×{puzzle}")
            }
            Self::ForeignDigit { cell, digit } => {
                write!(f, "{cell} holds {digit}, which is not one of the puzzle's digits")
            }
            Self::Repeat { line, digit, cells } => {
                write!(f, "{line} repeats {digit}, at {}", joined(cells, ", "))
            }
            Self::Cage { clue, cells, digits } => {
                let (first, held) = (cells[0], joined(digits, ", "));
                if cells.len() == 1 {
                    write!(f, "{first} is given as {clue}, but holds {held}")
                } else if digits.len() == cells.len() {
                    write!(f, "the {clue} cage at {first} holds {held}, which do not make {clue}")
                } else {
                    write!(f, "the {clue} cage at {first} cannot be completed from {held}")
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn violations(rows: [[i64; 3]; 3]) -> Vec<String> {
        let puzzle = Puzzle::builder(3)
            .cage(Op::Add, 3, [(0, 0), (1, 0)])
            .cage(Op::Given, 1, [(0, 1)])
            .cage(Op::Add, 8, [(0, 2), (1, 1), (1, 2)])
            .cage(Op::Multiply, 6, [(2, 0), (2, 1), (2, 2)])
            .build()
            .unwrap();
        let rows = rows.map(|row| row.map(|digit| (digit != 0).then_some(digit)));
        let found = puzzle.check(&Grid::from_rows(rows).unwrap());
        found.iter().map(Violation::to_string).collect()
    }

    #[test]
    fn a_solution_and_a_sound_start_break_nothing() {
        assert_eq!(violations([[2, 1, 3], [1, 3, 2], [3, 2, 1]]), [""; 0]);
        assert_eq!(violations([[2, 0, 0], [0, 3, 0], [0, 0, 0]]), [""; 0]);
    }

    #[test]
    fn each_broken_rule_is_named() {
        assert_eq!(
            violations([[2, 2, 0], [3, 0, 3], [0, 0, 7]]),
            [
                "r3c3 holds 7, which is not one of the puzzle's digits",
                "row 1 repeats 2, at r1c1, r1c2",
                "row 2 repeats 3, at r2c1, r2c3",
                "the 3+ cage at r1c1 holds 2, 3, which do not make 3+",
                "r1c2 is given as 1, but holds 2",
                "the 8+ cage at r1c3 cannot be completed from 3",
                "the 6× cage at r3c1 cannot be completed from 7",
            ]
        );
    }
}
