//! Solving, checking and explaining one puzzle.

use std::time::{Duration, Instant};

use cagework::explain::{self, Error, WalkThrough};
use cagework::solve::{self, Solver};
use cagework::{Cell, Status};

use super::{Answer, Call, Refusal, Reply};
use crate::answer::{Shortfall, fields};

const MOST_COMBINATIONS: usize = 500;

pub fn solve(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let mut solver = Solver::new();
    let outcome = solver.solve(&puzzle, &solve::Options::new().limits(call.limits()).threads(1));
    let diagnosis = matches!(outcome.status(), Status::NoSolution | Status::Multiple)
        .then(|| solver.diagnose(&puzzle, &call.limits()));
    Ok(Reply::about(&puzzle, |line| fields::solve(line, &outcome, false, diagnosis.as_ref())))
}

pub fn check(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let grid = call.grid(&puzzle)?;
    Ok(Reply::about(&puzzle, |line| fields::check(line, &grid, &puzzle.check(&grid))))
}

pub fn combinations(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let (row, column): (usize, usize) = call.required("cell")?;
    if row.max(column) >= puzzle.size() {
        return Err(Refusal::bad("`cell` is outside the grid"));
    }
    let found = solve::combinations(puzzle.cage_at(Cell::new(row, column)), puzzle.digits());
    let truncated = found.as_ref().is_none_or(|all| all.len() > MOST_COMBINATIONS);
    let shown: Vec<_> = found.into_iter().flatten().take(MOST_COMBINATIONS).collect();
    Ok(Reply::about(&puzzle, |line| {
        line.field("combinations", &shown).field("truncated", &truncated);
    }))
}

pub fn hint(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let grid = call.grid(&puzzle)?;
    let (result, time) = attempt(call, |options| explain::hint(&puzzle, &grid, options));
    let result = result.map_err(|error| Shortfall::new(&puzzle, error, &call.limits()));
    Ok(Reply::about(&puzzle, |line| fields::hint(line, &grid, &result, time)))
}

pub fn explain(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let (result, time) = attempt(call, |options| explain::explain(&puzzle, options));
    let steps = result.as_ref().map_or(&[][..], WalkThrough::steps);
    let error = result.as_ref().map_or_else(|&error| Some(error), WalkThrough::cut_short_by);
    let shortfall = error.map(|error| Shortfall::new(&puzzle, error, &call.limits()));
    Ok(Reply::about(&puzzle, |line| fields::explain(line, steps, shortfall.as_ref(), time)))
}

pub fn grade(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let (result, time) = attempt(call, |options| explain::grade(&puzzle, options));
    let result = result.map_err(|error| Shortfall::new(&puzzle, error, &call.limits()));
    Ok(Reply::about(&puzzle, |line| fields::grade(line, &result, time)))
}

fn attempt<T>(
    call: &Call,
    work: impl FnOnce(&explain::Options) -> Result<T, Error>,
) -> (Result<T, Error>, Duration) {
    let start = Instant::now();
    (work(&explain::Options::new().limits(call.limits())), start.elapsed())
}
