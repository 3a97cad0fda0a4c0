//! Changes to one clue that give an unsolvable puzzle exactly one solution, ranked as typos.

use std::collections::{BTreeMap, BTreeSet};

use super::changes::Changes;
use super::{Goal, Solver};
use crate::limits::{Budget, Stopped};
use crate::{Cage, Cell, Clue, Op, Puzzle, Status};

/// With a cage's clue ignored, up to this many solutions are listed to see which clues would fit.
const SOLUTIONS_TO_LIST: usize = 500;

/// A change to one clue that leaves the puzzle with exactly one solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fix {
    cell: Cell,
    old_clue: Clue,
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

/// Adds the fixes among the `suspects`, which hold a conflict: no other cage's clue can mend it.
pub(super) fn find(
    solver: &mut Solver,
    puzzle: &Puzzle,
    suspects: &[usize],
    fixes: &mut Vec<Fix>,
    budget: &mut Budget,
) -> Result<(), Stopped> {
    let result = suspects
        .iter()
        .try_for_each(|&cage| mend(solver, puzzle, puzzle.cage(cage), fixes, budget));
    fixes.sort_by_key(|fix| (unlikeliness(fix.old_clue, fix.clue), fix.cell, fix.clue));
    result
}

fn mend(
    solver: &mut Solver,
    puzzle: &Puzzle,
    cage: Cage,
    fixes: &mut Vec<Fix>,
    budget: &mut Budget,
) -> Result<(), Stopped> {
    let ignored: Vec<bool> = puzzle.cages().map(|other| other == cage).collect();
    let without_clue = solver.solve_within(
        puzzle,
        Changes::ignoring(&ignored),
        Goal::List(SOLUTIONS_TO_LIST),
        budget,
    );
    if without_clue.status() == Status::Unknown {
        return Err(Stopped);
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
    for (clue, _) in
        solutions_meeting.into_iter().filter(|&(clue, seen)| seen <= 1 && is_natural(clue))
    {
        let Ok(mended) = puzzle.with_clue(cage.index(), clue) else { continue };
        let status = if all_listed {
            Status::Unique
        } else {
            solver.solve_within(&mended, Changes::NONE, Goal::Unique, budget).status()
        };
        match status {
            Status::Unique => fixes.push(Fix { cell: cage.first_cell(), old_clue, clue }),
            Status::Unknown => return Err(Stopped),
            _ => {}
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
    let targets =
        slips_of(clue.target()).into_iter().map(|(_, target)| Clue::new(clue.op(), target));
    other_ops.chain(targets).collect()
}

/// The numbers that one slip would turn into `typed`, each with how unlikely that slip is.
fn slips_of(typed: i64) -> Vec<(u8, i64)> {
    let text = typed.to_string();
    let figures = text.as_bytes();
    let mut slips = vec![
        (2, typed.saturating_sub(1)),
        (2, typed.saturating_add(1)),
        (3, typed.saturating_neg()),
    ];
    for at in 0..=text.len() {
        let (before, from) = text.split_at(at);
        let mut add = |cost, meant: String| slips.extend(meant.parse().map(|meant| (cost, meant)));
        for figure in '0'..='9' {
            add(4, format!("{before}{figure}{from}"));
        }
        let Some(after) = from.get(1..) else { break };
        let is_doubled = figures.get(at + 1) == Some(&figures[at]);
        add(if is_doubled { 1 } else { 4 }, format!("{before}{after}"));
        for figure in '0'..='9' {
            add(3, format!("{before}{figure}{after}"));
        }
        if let Some(rest) = from.get(2..) {
            add(2, format!("{before}{}{}{rest}", &from[1..2], &from[..1]));
        }
    }
    slips
}

/// Ranks the mistake of writing `typed` for `meant`: one slip, then one part changed, then both.
fn unlikeliness(typed: Clue, meant: Clue) -> (u8, u64) {
    let op_cost = match (typed.op().min(meant.op()), typed.op().max(meant.op())) {
        (one, other) if one == other => 0,
        // These look alike in print.
        (Op::Add | Op::Subtract, Op::Divide) | (Op::Add, Op::Multiply) => 1,
        _ => 2,
    };
    let slips = slips_of(typed.target()).into_iter().filter(|slip| slip.1 == meant.target());
    let target_cost =
        if typed.target() == meant.target() { 0 } else { slips.min().map_or(5, |slip| slip.0) };
    let both_cost = if op_cost > 0 && target_cost > 0 { 5 } else { 0 };
    (op_cost + target_cost + both_cost, typed.target().abs_diff(meant.target()))
}
