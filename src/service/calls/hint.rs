//! A player's wrong digits, or the way to the next one.

use serde_json::json;

use crate::explain::Hint;
use crate::service::parts::reasoning::{Attempt, Request};
use crate::service::{Call, Error, Object, Reply};
use crate::solve::Solver;
use crate::{Grid, Puzzle};

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let grid = if call.has("grid") { call.grid(&puzzle)? } else { puzzle.empty_grid() };
    let attempt = answer(&Request::read(call)?, &puzzle, &grid, solver);
    Ok(Reply::about(&puzzle, |line| write_json(line, &attempt)))
}

pub fn answer(
    request: &Request,
    puzzle: &Puzzle,
    grid: &Grid,
    solver: &mut Solver,
) -> Attempt<Hint> {
    request.attempt(puzzle, solver, |solver, options| solver.hint(puzzle, grid, options), |_| None)
}

pub fn write_json(line: &mut Object, attempt: &Attempt<Hint>) {
    attempt.write_status(line);
    match &attempt.found {
Some(hint) => line.fields_of(hint),
None => line.fields_of(&json!({"solved": false, "mistakes": [], "where": null, "technique": null, "steps": []})),
}.time(attempt.time);
}
