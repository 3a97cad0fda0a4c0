//! Advanced backtracking (COMP 560): pre-check each cage's domains, place the givens first, and
//! look ahead for a cell that an assignment leaves with no candidate.

use super::backtrack::check_bounds;
use super::csp::{Csp, Flow};
use super::forward_check::prune_peers;
use super::gac::revise_cage;
use super::ordering::CellOrder;
use super::search::search;
use crate::Cell;

pub(super) fn solve(csp: &mut Csp, order: CellOrder) -> Flow {
    let puzzle = csp.puzzle;
    // The report's `preCheck`, `findSingle` and `cellReduction`, in turn.
    puzzle.cages().try_for_each(|cage| revise_cage(csp, cage))?;
    let givens = puzzle.cells().filter(|&cell| puzzle.cage_at(cell).cells().len() == 1);
    let givens: Vec<Cell> = givens.collect();
    let givens_first = |csp: &Csp| {
        order.choose_among(csp, givens.iter().copied()).unwrap_or_else(|| order.choose(csp))
    };
    search(csp, givens_first, look_ahead)
}

fn look_ahead(csp: &mut Csp, cells: &[Cell]) -> Flow {
    check_bounds(csp, cells)?;
    for &cell in cells {
        prune_peers(csp, cell)?;
        revise_cage(csp, csp.puzzle.cage_at(cell))?;
    }
    Ok(())
}
