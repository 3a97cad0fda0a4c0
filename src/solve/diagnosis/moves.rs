//! Moves of one cell to the next cage that give an unsolvable puzzle exactly one solution.

use crate::limits::{Budget, Stopped};
use crate::solve::solver::Solver;
use crate::{Cage, Cell, Op, Puzzle};

/// A miscopied wall: with one cell in a neighbouring cage, the puzzle has exactly one solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Move {
    cell: Cell,
    to: Cell,
}

impl Move {
    /// The cell to move.
    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// The first cell of the cage to move it to. A given has no operator, so it gets a hidden one.
    pub fn to(&self) -> Cell {
        self.to
    }
}

/// Adds the moves into or out of the `suspects`, which hold a conflict.
pub(super) fn find(
    solver: &mut Solver,
    puzzle: &Puzzle,
    suspects: &[usize],
    moves: &mut Vec<Move>,
    budget: &mut Budget,
) -> Result<(), Stopped> {
    for cell in puzzle.cells() {
        let from = puzzle.cage_at(cell);
        let mut others: Vec<Cage> =
            cell.neighbours(puzzle.size()).map(|next| puzzle.cage_at(next)).collect();
        others.sort_by_key(|cage| cage.index());
        others.dedup();
        for to in others {
            let is_suspect = suspects.contains(&from.index()) || suspects.contains(&to.index());
            if to == from || !is_suspect {
                continue;
            }
            let Some(mended) = moved(puzzle, cell, to) else { continue };
            if solver.is_unique(&mended, budget)? {
                moves.push(Move { cell, to: to.first_cell() });
            }
        }
    }
    Ok(())
}

/// Nothing if the move would empty a cage or split it, or an operator would not suit its new size.
fn moved(puzzle: &Puzzle, cell: Cell, to: Cage) -> Option<Puzzle> {
    let mut builder = Puzzle::builder(puzzle.size()).digits(puzzle.digits().clone());
    for cage in puzzle.cages() {
        let (clue, gained) = (cage.clue(), (cage == to).then_some(cell));
        let op = if clue.op() == Op::Given { Op::Hidden } else { clue.op() };
        let kept = cage.cells().iter().copied().filter(|&other| other != cell);
        builder = builder.cage(op, clue.target(), kept.chain(gained));
    }
    let mended = builder.build().ok()?;
    let left_behind = puzzle.cage_at(cell).cells().iter().find(|&&other| other != cell)?;
    mended.cage_at(*left_behind).is_connected().then_some(mended)
}
