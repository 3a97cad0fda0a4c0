//! Plain backtracking (Fahda 2015, Koda 2024, COMP 560): try each digit in each cell, and kill the
//! node if the bounding function fails. Nothing is pruned ahead.

use super::csp::{Csp, Flow, lines_through};
use super::ordering::CellOrder;
use super::search::search;
use super::{GridModel, Reason};
use crate::{Cage, Cell, Op};

pub(super) fn solve(csp: &mut Csp, order: CellOrder) -> Flow {
    search(csp, |csp| order.choose(csp), check_bounds)
}

/// The bounding function: the row, column and cage checks of the cells just filled.
pub(super) fn check_bounds(csp: &mut Csp, cells: &[Cell]) -> Flow {
    check_lines(csp, cells)?;
    cells.iter().try_for_each(|&cell| check_cage(csp, csp.puzzle.cage_at(cell)))
}

/// Both grid models catch the same repeats here. They differ in how many checks that takes.
pub(super) fn check_lines(csp: &mut Csp, cells: &[Cell]) -> Flow {
    for &cell in cells {
        let differs = |csp: &Csp, other| csp.value(other) != csp.value(cell);
        for line in lines_through(cell) {
            let mut others = line.cells(csp.size()).filter(|&other| other != cell);
            if csp.model == GridModel::AllDifferent {
                csp.require(others.all(|other| differs(csp, other)), Reason::Line(line))?;
                continue;
            }
            for other in others {
                if !csp.is_empty(other) {
                    csp.require(differs(csp, other), Reason::Line(line))?;
                }
            }
        }
    }
    Ok(())
}

/// A part-filled cage must not be over its target. A full one must meet it, which Fahda omits.
fn check_cage(csp: &mut Csp, cage: Cage) -> Flow {
    let digits: Vec<i64> = cage.cells().iter().filter_map(|&cell| csp.digit(cell)).collect();
    let (clue, empty) = (cage.clue(), cage.cells().len() - digits.len());
    let (target, smallest) = (i128::from(clue.target()), csp.puzzle.digits().values()[0]);
    let wide = || digits.iter().map(|&digit| i128::from(digit));
    // A negative digit can bring a sum back down, and so can a zero a product.
    let is_not_over = |op: &Op| match op {
        Op::Add => wide().sum::<i128>() + i128::from(smallest.min(0)) * empty as i128 <= target,
        Op::Multiply if smallest > 0 => wide().fold(1, i128::saturating_mul) <= target,
        _ => true,
    };
    let holds = match empty {
        0 => clue.holds(&digits),
        _ => clue.op().meanings(cage.cells().len()).iter().any(is_not_over),
    };
    csp.require(holds, Reason::cage(cage))
}
