//! A player's wrong digits, or the way to the next one.

use serde_json::json;

use crate::explain::{Hint, Options};
use crate::service::parts::reasoning::{Attempt, Request};
use crate::service::{Call, Error, Object, Reply};
use crate::solve::Solver;
use crate::{Grid, Marks, Puzzle};

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let grid = if call.has("grid") { call.grid(&puzzle)? } else { puzzle.empty_grid() };
    let marks = call.marks(&puzzle)?;
    let attempt = answer(&Request::read(call)?, &puzzle, &grid, marks.as_ref(), solver);
    Ok(Reply::about(&puzzle, |line| write_json(line, &attempt)))
}

pub fn answer(
    request: &Request,
    puzzle: &Puzzle,
    grid: &Grid,
    marks: Option<&Marks>,
    solver: &mut Solver,
) -> Attempt<Hint> {
    let work = |solver: &mut Solver, options: &Options| match marks {
        Some(marks) => solver.hint_from_marks(puzzle, grid, marks, options),
        None => solver.hint(puzzle, grid, options),
    };
    request.attempt(puzzle, solver, work, |_| None)
}

pub fn write_json(line: &mut Object, attempt: &Attempt<Hint>) {
    attempt.write_status(line);
    match &attempt.found {
        Some(hint) => line.fields_of(hint),
        None => line.fields_of(&json!({
            "solved": false,
            "mistakes": [],
            "bad_marks": [],
            "where": null,
            "technique": null,
            "steps": [],
        })),
    };
    line.time(attempt.time);
}
