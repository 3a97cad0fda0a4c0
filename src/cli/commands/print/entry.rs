//! What is found out about one puzzle, and its pictures.

use std::time::Duration;

use cagework::explain::{self, Candidates, Level, Step};
use cagework::render::Picture;
use cagework::solve::{Options, Solver};
use cagework::{Grid, Limits, Puzzle, Status};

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

pub struct Entry {
    puzzle: Puzzle,
    status: Status,
    solution: Option<Grid>,
    level: Option<Level>,
    steps: Vec<Step>,
}

impl Entry {
    /// Solves, grades and explains the puzzle as far as is wanted, and warns of what is amiss.
    pub fn new(task: &Task, wanted: &Wanted, solver: &mut Solver, out: &mut Output) -> Self {
        let puzzle = task.puzzle;
        let (long, short) = (wanted.timeout, wanted.timeout.min(SHORT_WAIT));
        let needs_answer = wanted.answer || wanted.steps;
        let limits = Limits::new().time(if needs_answer { long } else { short });
        let outcome = solver.solve(puzzle, &Options::new().limits(limits));
        let mut entry = Self {
            puzzle: puzzle.clone(),
            status: outcome.status(),
            solution: outcome.solutions().first().cloned(),
            level: None,
            steps: Vec::new(),
        };
        if entry.status != Status::Unique {
            let message = match entry.status {
                Status::NoSolution => "it has no solution; `cagework solve` says why",
                Status::Multiple => "it has more than one solution; `cagework solve` says where",
                _ if needs_answer => {
                    "time ran out before it was solved and checked; raise --timeout"
                }
                _ => "it is too slow to check for exactly one solution, and has no level",
            };
            out.warning(task.name(), message);
            if needs_answer || entry.status == Status::NoSolution {
                out.raise(entry.status.into());
            }
            return entry;
        }

        let within = |time| explain::Options::new().limits(Limits::new().time(time));
        if wanted.level {
            match explain::grade(puzzle, &within(short)) {
                Ok(grade) => entry.level = Some(grade.level()),
                Err(error) => out.warning(task.name(), &format!("it has no level: {error}")),
            }
        }
        if wanted.steps {
            let fault = explain::explain(puzzle, &within(long)).map_or_else(Some, |walk_through| {
                entry.steps = walk_through.steps().to_vec();
                walk_through.cut_short_by()
            });
            if let Some(error) = fault {
                out.warning(task.name(), &format!("its walk-through ends early: {error}"));
                out.raise(Exit::Limit);
            }
        }
        entry
    }

    /// The puzzle, under its `name` and level if it has a name.
    pub fn picture(&self, name: Option<&str>, is_solved: bool) -> Picture<'_> {
        let picture = if is_solved { self.solved() } else { Picture::new(&self.puzzle) };
        let Some(name) = name else { return picture };
        let level = self.level.map(|level| capitalised(level.name()));
        picture.heading(name).note(level.unwrap_or_default())
    }

    pub fn answer(&self, name: &str) -> Picture<'_> {
        self.solved().heading(name)
    }

    fn solved(&self) -> Picture<'_> {
        let caveat = match (self.status, &self.solution) {
            (Status::Unique, _) => "",
            (Status::NoSolution, _) => "This puzzle has no solution.",
            (Status::Multiple, _) => "One of several solutions.",
            (_, Some(_)) => "There may be other solutions.",
            (_, None) => "No solution was found in time.",
        };
        self.solution.iter().fold(Picture::new(&self.puzzle), Picture::digits).caption(caveat)
    }

    /// For each step, the marks before it and what it changes.
    pub fn steps(&self) -> impl Iterator<Item = Picture<'_>> {
        let mut marks = Candidates::new(&self.puzzle, &self.puzzle.empty_grid());
        self.steps.iter().zip(1..).map(move |(step, number)| {
            let picture = Picture::new(&self.puzzle)
                .digits(marks.grid())
                .candidates(|cell| marks.at(cell))
                .cells(step.cells())
                .lines(step.lines())
                .crossed_out(step.removed())
                .placed(step.placed())
                .heading(format!("Step {number}"))
                .note(capitalised(step.technique().name()))
                .caption(step.text());
            marks.apply(step);
            picture
        })
    }
}

/// `name` is one of the program's own, in ASCII.
fn capitalised(name: &str) -> String {
    name[..1].to_uppercase() + &name[1..]
}
