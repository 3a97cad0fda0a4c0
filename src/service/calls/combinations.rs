//! The lists of digits that fit a cage.

use crate::Cell;
use crate::service::{Call, Error, Reply};
use crate::solve::{self, Solver};

const MOST_COMBINATIONS: usize = 500;

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let (row, column): (usize, usize) = call.required("cell")?;
    if row.max(column) >= puzzle.size() {
        return Err(Error::bad("cell", "it is outside the grid"));
    }
    let found = solve::combinations(puzzle.cage_at(Cell::new(row, column)), puzzle.digits());
    let truncated = found.as_ref().is_none_or(|all| all.len() > MOST_COMBINATIONS);
    let shown: Vec<_> = found.into_iter().flatten().take(MOST_COMBINATIONS).collect();
    Ok(Reply::about(&puzzle, |line| {
        line.field("combinations", &shown).field("truncated", &truncated);
    }))
}
