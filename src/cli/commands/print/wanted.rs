//! Finds out what is to be printed about one puzzle.

use std::time::Duration;

use cagework::explain;
use cagework::solve::{Options, Solver};
use cagework::{Limits, Status};

use crate::answer::Printable;
use crate::cli::batch::Task;
use crate::cli::exit::Exit;
use crate::cli::output::Output;

/// The time for work that the pages can do without: a level, or a check with no answer printed.
const SHORT_WAIT: Duration = Duration::from_secs(2);

pub struct Wanted {
    pub level: bool,
    pub answer: bool,
    pub steps: bool,
    pub timeout: Duration,
}

impl Wanted {
    /// Solves, grades and explains the puzzle as far as is wanted, and warns of what is amiss.
    pub fn printable(&self, task: &Task, solver: &mut Solver, out: &mut Output) -> Printable {
        let puzzle = task.puzzle;
        let (long, short) = (self.timeout, self.timeout.min(SHORT_WAIT));
        let needs_answer = self.answer || self.steps;
        let limits = Limits::new().time(if needs_answer { long } else { short });
        let outcome = solver.solve(puzzle, &Options::new().limits(limits));
        let mut printable = Printable::new(puzzle, &outcome);
        if printable.status != Status::Unique {
            let message = match printable.status {
                Status::NoSolution => "it has no solution; `cagework solve` says why",
                Status::Multiple => "it has more than one solution; `cagework solve` says where",
                _ if needs_answer => {
                    "time ran out before it was solved and checked; raise --timeout"
                }
                _ => "it is too slow to check for exactly one solution, and has no level",
            };
            out.warning(task.name(), message);
            if needs_answer || printable.status == Status::NoSolution {
                out.raise(printable.status.into());
            }
            return printable;
        }

        let within = |time| explain::Options::new().limits(Limits::new().time(time));
        if self.level {
            match explain::grade(puzzle, &within(short)) {
                Ok(grade) => printable.level = Some(grade.level()),
                Err(error) => out.warning(task.name(), &format!("it has no level: {error}")),
            }
        }
        if self.steps {
            let fault = explain::explain(puzzle, &within(long)).map_or_else(Some, |walk_through| {
                printable.steps = walk_through.steps().to_vec();
                walk_through.cut_short_by()
            });
            if let Some(error) = fault {
                out.warning(task.name(), &format!("its walk-through ends early: {error}"));
                out.raise(Exit::Limit);
            }
        }
        printable
    }
}
