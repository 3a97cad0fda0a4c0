//! How hard a puzzle is for a person.

use crate::Puzzle;
use crate::explain::Grade;
use crate::service::parts::reasoning::{Attempt, Request};
use crate::service::{Call, Error, Object, Reply};
use crate::solve::Solver;

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let attempt = answer(&Request::read(call)?, &puzzle, solver);
    Ok(Reply::about(&puzzle, |line| write_json(line, &attempt)))
}

pub fn answer(request: &Request, puzzle: &Puzzle, solver: &mut Solver) -> Attempt<Grade> {
    request.attempt(puzzle, solver, |solver, options| solver.grade(puzzle, options), |_| None)
}

pub fn write_json(line: &mut Object, attempt: &Attempt<Grade>) {
    let grade = attempt.found.as_ref();
    attempt.write_status(line);
    line.field("level", &grade.map(Grade::level))
        .field("score", &grade.map(Grade::score))
        .field("hardest", &grade.map(Grade::hardest))
        .time(attempt.time);
}
