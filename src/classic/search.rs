//! The one backtracking search: depth first, through a tree of part-filled grids.
//!
//! ```text
//! expand():
//!     if the grid is full: succeed
//!     cells, ways = choose()
//!     for each way:
//!         assign it to the cells
//!         if infer(cells) and expand() succeed: succeed
//!         undo the assignment and all that was inferred from it
//!     fail
//! ```

use super::Event;
use super::csp::{Csp, Flow, Halt};
use super::domain::{Value, digits};
use crate::Cell;

/// Fills the grid, or fails with a dead end if that cannot be done.
///
/// `choose` picks some empty cells (one, a cage or a row) and lists the ways to fill them, in the
/// order to try. `infer` is told which cells were just filled. It must fail if a full grid breaks
/// a rule, and the sooner it fails or the more it prunes, the smaller the tree.
pub(super) fn search<Ways: IntoIterator<Item: AsRef<[Value]>>>(
    csp: &mut Csp,
    choose: impl Fn(&Csp) -> (Vec<Cell>, Ways),
    infer: impl Fn(&mut Csp, &[Cell]) -> Flow,
) -> Flow {
    expand(csp, &choose, &infer, 1)
}

/// Tries each child of the newest state. The children are at `depth`.
fn expand<Ways: IntoIterator<Item: AsRef<[Value]>>>(
    csp: &mut Csp,
    choose: &impl Fn(&Csp) -> (Vec<Cell>, Ways),
    infer: &impl Fn(&mut Csp, &[Cell]) -> Flow,
    depth: usize,
) -> Flow {
    if csp.is_complete() {
        csp.log.record_solution(csp.grid());
        return Ok(());
    }
    let (parent, mark) = (csp.log.node(), csp.mark());
    let (cells, ways) = choose(csp);
    for values in ways {
        make_child(csp, parent, depth, &cells, values.as_ref())?;
        match infer(csp, &cells).and_then(|()| expand(csp, choose, infer, depth + 1)) {
            Err(Halt::DeadEnd) => {
                csp.undo_to(mark);
                csp.log.backtracks += 1;
                csp.log.record(|| Event::Backtrack { to: parent });
            }
            solved_or_stopped => return solved_or_stopped,
        }
    }
    Err(Halt::DeadEnd)
}

fn make_child(csp: &mut Csp, parent: u64, depth: usize, cells: &[Cell], values: &[Value]) -> Flow {
    let (puzzle, state) = (csp.puzzle, csp.log.spend_node()?);
    for (&cell, &value) in cells.iter().zip(values) {
        csp.assign(cell, value);
    }
    csp.log.record(|| {
        let digits = digits(puzzle, values.iter().copied());
        Event::Assign { state, parent, depth, cells: cells.to_vec(), digits }
    });
    Ok(())
}
