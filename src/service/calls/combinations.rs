//! The lists of digits that fit a cage, and the candidates that they leave its cells.

use serde_json::{Value, json};

use crate::Cell;
use crate::service::{Call, Error, Reply};
use crate::solve::{self, Solver};

const MOST_COMBINATIONS: usize = 500;

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let grid = if call.has("grid") { call.grid(&puzzle)? } else { puzzle.empty_grid() };
    let of_cell = |(cell, digits): (&Cell, &Vec<i64>)| json!({"cell": cell, "digits": digits});
    if call.has("grid") && !call.has("cell") {
        let mut candidates: Vec<Value> = Vec::new();
        for cage in puzzle.cages() {
            call.go_on()?;
            let left = solve::remaining(&puzzle, cage, &grid).candidates;
            let empty = cage.cells().iter().zip(&left).filter(|it| grid.get(*it.0).is_none());
            candidates.extend(empty.map(of_cell));
        }
        return Ok(Reply::about(&puzzle, |line| {
            line.field("candidates", &candidates);
        }));
    }
    let (row, column): (usize, usize) = call.required("cell")?;
    if row.max(column) >= puzzle.size() {
        return Err(Error::bad("cell", "it is outside the grid"));
    }
    let cage = puzzle.cage_at(Cell::new(row, column));
    let left = solve::remaining(&puzzle, cage, &grid);
    let candidates: Vec<Value> = cage.cells().iter().zip(&left.candidates).map(of_cell).collect();
    let truncated = left.combinations.as_ref().is_none_or(|all| all.len() > MOST_COMBINATIONS);
    let shown: Vec<_> = left.combinations.into_iter().flatten().take(MOST_COMBINATIONS).collect();
    Ok(Reply::about(&puzzle, |line| {
        line.field("combinations", &shown).field("truncated", &truncated);
        if call.has("grid") {
            line.field("candidates", &candidates);
        }
    }))
}
