//! Changes to one clue that give an unsolvable puzzle exactly one solution.

use std::collections::{BTreeMap, BTreeSet};

use super::slips;
use crate::limits::{Budget, Stopped};
use crate::solve::options::Goal;
use crate::solve::search::changes::Changes;
use crate::solve::solver::Solver;
use crate::{Cage, Cell, Clue, Op, Puzzle, Status};

/// With a cage's clue ignored, up to this many solutions are listed to see which clues would fit.
const SOLUTIONS_TO_LIST: usize = 500;

/// A change to one clue that leaves the puzzle with exactly one solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Fix {
    cell: Cell,
    #[serde(skip)]
    old_clue: Clue,
    #[serde(flatten)]
    clue: Clue,
}

impl Fix {
    /// The first cell of the cage to change.
    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// The clue that the cage has now.
    pub fn old_clue(&self) -> Clue {
        self.old_clue
    }

    /// The clue that mends the puzzle.
    pub fn clue(&self) -> Clue {
        self.clue
    }
}

/// Adds the fixes to the clue of `cage`.
pub(super) fn find(
    solver: &mut Solver,
    puzzle: &Puzzle,
    cage: Cage,
    fixes: &mut Vec<Fix>,
    budget: &mut Budget,
) -> Result<(), Stopped> {
    let ignored: Vec<bool> = puzzle.cages().map(|other| other == cage).collect();
    let goal = Goal::List(SOLUTIONS_TO_LIST);
    let without_clue = solver.solve_within(puzzle, Changes::ignoring(&ignored), goal, budget);
    if without_clue.status() == Status::Unknown {
        return Err(budget.stopped());
    }
    let (old_clue, ops) = (cage.clue(), plausible_ops(puzzle, cage));
    let mut solutions_meeting = BTreeMap::<Clue, usize>::new();
    for grid in without_clue.solutions() {
        budget.check()?;
        let digits: Vec<i64> = cage.cells().iter().filter_map(|&cell| grid.get(cell)).collect();
        let mut targets = Clue::targets_to_try(&digits);
        targets.push(old_clue.target());
        let clues =
            ops.iter().flat_map(|&op| targets.iter().map(move |&target| Clue::new(op, target)));
        for clue in clues.collect::<BTreeSet<_>>().into_iter().filter(|clue| clue.holds(&digits)) {
            *solutions_meeting.entry(clue).or_default() += 1;
        }
    }
    let all_listed = without_clue.count().is_some();
    if !all_listed {
        for clue in likely_slips(old_clue, &ops) {
            solutions_meeting.entry(clue).or_default();
        }
    }
    // Nobody prints `-2−` where `2−` says the same.
    let is_natural =
        |clue: Clue| clue.target() >= 0 || old_clue.target() < 0 || puzzle.digits().values()[0] < 0;
    solutions_meeting.retain(|&clue, &mut seen| seen <= 1 && is_natural(clue));
    for clue in solutions_meeting.into_keys() {
        let Ok(mended) = puzzle.with_clue(cage.index(), clue) else { continue };
        if all_listed || solver.is_unique(&mended, budget)? {
            fixes.push(Fix { cell: cage.first_cell(), old_clue, clue });
        }
    }
    Ok(())
}

/// The usual operators for a cage of this size, and any other that the puzzle uses on such cages.
fn plausible_ops(puzzle: &Puzzle, cage: Cage) -> BTreeSet<Op> {
    let cells = cage.cells().len();
    if cells == 1 {
        return [Op::Given].into();
    }
    let alike = puzzle.cages().filter(|other| other.cells().len() >= cells.min(3));
    let shown = alike.map(|other| other.clue().op()).filter(|op| op.meanings(cells).len() == 1);
    shown.chain(Op::Hidden.meanings(cells).iter().copied()).chain([cage.clue().op()]).collect()
}

/// The clues one slip away: another operator, or a target with one figure wrong, extra or missing.
fn likely_slips(clue: Clue, ops: &BTreeSet<Op>) -> Vec<Clue> {
    let other_ops = ops.iter().map(|&op| Clue::new(op, clue.target()));
    let targets = slips::targets_meant(clue.target()).into_iter();
    other_ops.chain(targets.map(|(target, _)| Clue::new(clue.op(), target))).collect()
}
