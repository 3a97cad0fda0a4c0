//! Forward checking (CSC384): after an assignment, each of its constraints that has one empty cell
//! left prunes that cell.
//!
//! As in the CSC384 walk-through, nothing is pruned before the first assignment, so a given counts
//! only once the search reaches it.

use super::backtrack::check_bounds;
use super::csp::{Csp, Flow, lines_through};
use super::domain::{Domain, digit};
use super::ordering::CellOrder;
use super::search::search;
use super::{GridModel, Reason};
use crate::{Cage, Cell, Line};

pub(super) fn solve(csp: &mut Csp, order: CellOrder) -> Flow {
    search(csp, |csp| order.choose(csp), forward_check)
}

fn forward_check(csp: &mut Csp, cells: &[Cell]) -> Flow {
    // As in plain backtracking, a part-filled cage that is already over its target is a dead end.
    check_bounds(csp, cells)?;
    for &cell in cells {
        match csp.model {
            GridModel::Binary => prune_peers(csp, cell)?,
            // One constraint spans the line, so it prunes only when one cell is left. This model
            // suits GAC better.
            GridModel::AllDifferent => {
                lines_through(cell).into_iter().try_for_each(|line| prune_line(csp, line))?;
            }
        }
        prune_cage(csp, csp.puzzle.cage_at(cell))?;
    }
    Ok(())
}

/// Takes a filled cell's digit from the empty cells of its row and column.
pub(super) fn prune_peers(csp: &mut Csp, cell: Cell) -> Flow {
    for line in lines_through(cell) {
        for other in line.cells(csp.size()) {
            if csp.is_empty(other) {
                csp.log.count_check()?;
                // A filled cell's domain is just its value.
                csp.remove(other, csp.domain(cell), Reason::Line(line))?;
            }
        }
    }
    Ok(())
}

fn prune_line(csp: &mut Csp, line: Line) -> Flow {
    let Some(last) = only_empty_cell(csp, line.cells(csp.size())) else { return Ok(()) };
    csp.log.count_check()?;
    let taken = line.cells(csp.size()).filter_map(|cell| csp.value(cell)).collect();
    csp.remove(last, taken, Reason::Line(line))
}

fn prune_cage(csp: &mut Csp, cage: Cage) -> Flow {
    let Some(last) = only_empty_cell(csp, cage.cells().iter().copied()) else { return Ok(()) };
    let mut digits: Vec<i64> = cage.cells().iter().filter_map(|&cell| csp.digit(cell)).collect();
    let mut fitting = Domain::EMPTY;
    for value in csp.domain(last).values() {
        csp.log.count_check()?;
        digits.push(digit(csp.puzzle, value));
        if cage.clue().holds(&digits) {
            fitting.insert(value);
        }
        digits.pop();
    }
    csp.keep(last, fitting, Reason::cage(cage))
}

fn only_empty_cell(csp: &Csp, cells: impl Iterator<Item = Cell>) -> Option<Cell> {
    let mut empty = cells.filter(|&cell| csp.is_empty(cell));
    empty.next().filter(|_| empty.next().is_none())
}
