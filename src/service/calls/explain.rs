//! A whole solution, step by step.

use crate::Puzzle;
use crate::explain::WalkThrough;
use crate::service::parts::reasoning::{Attempt, Request};
use crate::service::{Call, Error, Object, Reply};
use crate::solve::Solver;

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let attempt = answer(&Request::read(call)?, &puzzle, solver);
    Ok(Reply::about(&puzzle, |line| write_json(line, &attempt)))
}

pub fn answer(request: &Request, puzzle: &Puzzle, solver: &mut Solver) -> Attempt<WalkThrough> {
    request.attempt(
        puzzle,
        solver,
        |solver, options| solver.explain(puzzle, options),
        WalkThrough::cut_short_by,
    )
}

pub fn write_json(line: &mut Object, attempt: &Attempt<WalkThrough>) {
    let steps = attempt.found.as_ref().map_or(&[][..], WalkThrough::steps);
    attempt.write_status(line);
    line.field("solved", &attempt.obstacle.is_none()).field("steps", &steps).time(attempt.time);
}
