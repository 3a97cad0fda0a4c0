//! Whether a puzzle with no solution, or several, was made for other rules than it was read with.

use super::killer;
use crate::limits::{Budget, Stopped};
use crate::names::spelt;
use crate::solve::solver::Solver;
use crate::{Op, Puzzle, Status};

spelt! {
    /// Another meaning for the same clues, under which a puzzle has exactly one solution.
    Reading, "reading",
    /// The name that it displays as and is parsed from.
    fn name {
        /// Every hidden operator is `+`.
        Sums "sums",
        /// Every hidden operator is `×`.
        Products "products",
        /// A hidden operator may be `−` or `÷` on a cage of any size, as in TomTom.
        HiddenAnySize "hidden-any-size",
        /// Every clue is a sum, and no digit repeats in a cage or a box. A [`Puzzle`] cannot hold
        /// those rules.
        KillerSudoku "killer-sudoku",
    }
}

/// The readings that give exactly one solution to a puzzle with this `status`.
pub(super) fn find(
    solver: &mut Solver,
    puzzle: &Puzzle,
    status: Status,
    budget: &mut Budget,
) -> Result<Vec<Reading>, Stopped> {
    // A stricter reading can only take solutions away, and a looser one can only add some.
    let candidates: &[_] = match status {
        Status::Multiple => &[(Reading::Sums, Op::Add), (Reading::Products, Op::Multiply)],
        _ => &[(Reading::HiddenAnySize, Op::HiddenAnySize)],
    };
    let mut found = Vec::new();
    for &(reading, op) in candidates {
        let other = puzzle.with_hidden_as(op);
        if other != *puzzle && solver.is_unique(&other, budget)? {
            found.push(reading);
        }
    }
    if status == Status::Multiple && found.is_empty() && killer::is_unique(puzzle, budget)? {
        found.push(Reading::KillerSudoku);
    }
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FOUR_OPS, all_solutions, planted, rng};
    use crate::{Cell, Digits, Grid, Limits};

    fn with_op(puzzle: &Puzzle, op: Op) -> Puzzle {
        let cages = puzzle.cages().fold(Puzzle::builder(puzzle.size()), |builder, cage| {
            builder.cage(op, cage.clue().target(), cage.cells().iter().copied())
        });
        cages.build().unwrap()
    }

    fn is_killer(puzzle: &Puzzle, grid: &Grid) -> bool {
        let are_apart = |one: Cell, other: Cell| {
            (one.row() / 2, one.column() / 2) != (other.row() / 2, other.column() / 2)
                && puzzle.cage_at(one) != puzzle.cage_at(other)
        };
        let mut pairs = puzzle.cells().flat_map(|one| puzzle.cells().map(move |it| (one, it)));
        pairs.all(|(a, b)| a == b || grid.get(a) != grid.get(b) || are_apart(a, b))
    }

    #[test]
    fn a_reading_is_offered_exactly_when_it_leaves_one_solution() {
        let (mut solver, mut offered) = (Solver::new(), Vec::new());
        for seed in 0..900 {
            let ops = [&[Op::Add], &[Op::Multiply], FOUR_OPS][seed as usize % 3];
            let (meant, _) = planted(&mut rng(seed), &Digits::standard(4), ops, 3);
            let (hidden, sums) = (with_op(&meant, Op::Hidden), with_op(&meant, Op::Add));
            let readings = [
                (Reading::Sums, Op::Add),
                (Reading::Products, Op::Multiply),
                (Reading::HiddenAnySize, Op::HiddenAnySize),
            ];
            let is_due = |it: &(Reading, Op)| all_solutions(&with_op(&meant, it.1)).len() == 1;
            let mut due: Vec<_> = readings.into_iter().filter(is_due).map(|it| it.0).collect();
            let killers = all_solutions(&sums).into_iter().filter(|it| is_killer(&sums, it));
            if due.is_empty() && killers.count() == 1 {
                due.push(Reading::KillerSudoku);
            }
            if all_solutions(&hidden).len() != 1 {
                assert_eq!(solver.diagnose(&hidden, &Limits::new()).readings(), due, "seed {seed}");
                offered.extend(due);
            }
        }
        for reading in Reading::ALL {
            assert!(offered.iter().filter(|&it| it == reading).count() > 1, "{offered:?}");
        }
    }
}
