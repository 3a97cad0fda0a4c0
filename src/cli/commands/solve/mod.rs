//! `cagework solve`

mod classic;
mod people;

use cagework::solve::{Diagnosis, Goal, Options, Outcome, Solver};
use cagework::{Limits, Puzzle, Status};

use crate::answer::comparison::Choice;
use crate::answer::fields;
use crate::cli::algorithm::{self, OptionFlags};
use crate::cli::batch::{Batch, Task};
use crate::cli::console::Console;
use crate::cli::diagnosis::{self, verdict};
use crate::cli::exit::Exit;
use crate::cli::flags::{self, MaxNodes, Threads, Timeout};
use crate::cli::input::Inputs;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::{json, text};

/// A puzzle's solutions are held until the last is found, at 16 bytes a cell.
const MOST_CELLS_LISTED: usize = 16_000_000;

const EXAMPLES: &str = "\
Examples:
  cagework solve puzzle.txt
  cagework solve 3:f_6,a6a6a6 --count
  cagework solve puzzle.txt --algorithm gac --variables mrv
  cagework solve --json --timeout 10 puzzles.jsonl > answers.jsonl";

/// Solve puzzles, and prove each solution unique or say why it is not
#[derive(clap::Args)]
#[command(after_help = algorithm::help(EXAMPLES))]
pub struct Args {
    /// Stop at the first solution, without looking for a second
    #[arg(long, conflicts_with_all = ["count", "limit"])]
    first: bool,

    /// Count the solutions exactly
    #[arg(long)]
    count: bool,

    /// Show up to this many solutions [default: 2]
    #[arg(long, value_name = "N", value_parser = flags::positive, allow_negative_numbers = true)]
    limit: Option<usize>,

    /// Say why a puzzle has no solution or several, however long that takes
    #[arg(long)]
    diagnose: bool,

    /// Skip the short diagnosis that output for people has by default
    #[arg(long, conflicts_with = "diagnose")]
    no_diagnose: bool,

    #[command(flatten)]
    timeout: Timeout,

    #[command(flatten)]
    max_nodes: MaxNodes,

    /// Search with this algorithm, from the list below
    #[arg(long, value_name = "NAME", default_value = "fast")]
    #[arg(value_parser = algorithm::parser(), hide_possible_values = true)]
    algorithm: Choice,

    #[command(flatten)]
    threads: Threads,

    /// Print a line of JSON for each puzzle
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    options: OptionFlags,

    #[command(flatten)]
    inputs: Inputs,
}

/// All that is known about one puzzle.
struct Answer {
    outcome: Outcome,
    diagnosis: Option<Diagnosis>,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let batch = Batch { inputs: &self.inputs, threads: self.threads.get(), json: self.json };
        match self.options.apply(&self.algorithm)? {
            Some(method) => classic::run(self, &method, &batch, console)?,
            None => self.run_engine(&batch, console),
        }
        if !self.json {
            people::finish(console);
        }
        Ok(())
    }

    fn run_engine(&self, batch: &Batch, console: &mut Console) {
        batch.run(console, Solver::new, |solver, task, out| {
            let answer = self.answer(solver, task);
            if self.json {
                self.write_json(task.puzzle, &answer, out);
            } else {
                people::write(self, task, &answer, out);
            }
            let listed = answer.outcome.solutions().len();
            let is_whole = answer.outcome.count() == Some(listed as u64);
            if listed == most_solutions(task.puzzle) && self.limit > Some(listed) && !is_whole {
                let listed = text::grouped(listed as u64);
                out.warning(
                    task.name(),
                    &format!("a list at this size is limited to {listed} solutions"),
                );
                out.raise(Exit::Limit);
            }
            out.raise(answer.outcome.status().into());
            Ok(verdict(answer.outcome.status()))
        });
    }

    fn limits(&self) -> Limits {
        self.max_nodes.add_to(self.timeout.limits())
    }

    fn goal(&self, puzzle: &Puzzle) -> Goal {
        match self.limit.map(|limit| limit.min(most_solutions(puzzle))) {
            _ if self.first => Goal::First,
            limit if self.count => Goal::Count { keep: limit.unwrap_or(2) },
            Some(limit) => Goal::List(limit),
            None => Goal::Unique,
        }
    }

    fn answer(&self, solver: &mut Solver, task: &Task) -> Answer {
        let options =
            Options::new().goal(self.goal(task.puzzle)).limits(self.limits()).threads(task.threads);
        let outcome = solver.solve(task.puzzle, &options);
        Answer { diagnosis: self.diagnose(solver, task.puzzle, &outcome), outcome }
    }

    fn diagnose(
        &self,
        solver: &mut Solver,
        puzzle: &Puzzle,
        outcome: &Outcome,
    ) -> Option<Diagnosis> {
        let is_wanted =
            self.diagnose || !(self.json || self.no_diagnose || self.shows_only_count());
        if !is_wanted || !matches!(outcome.status(), Status::NoSolution | Status::Multiple) {
            return None;
        }
        let left = self.timeout.get().map(|timeout| timeout.saturating_sub(outcome.elapsed()));
        let short = (!self.diagnose).then_some(diagnosis::SHORT_TIME);
        Some(solver.diagnose(puzzle, &flags::time_limit(left.into_iter().chain(short).min())))
    }

    /// Whether people get a number and no grids.
    fn shows_only_count(&self) -> bool {
        self.count && self.limit.is_none()
    }

    fn write_json(&self, puzzle: &Puzzle, answer: &Answer, out: &mut Output) {
        let Answer { outcome, diagnosis } = answer;
        json::puzzle_line(out, puzzle, |line| {
            fields::solve(line, outcome, self.count, diagnosis.as_ref());
        });
    }
}

fn most_solutions(puzzle: &Puzzle) -> usize {
    MOST_CELLS_LISTED / puzzle.size().pow(2)
}
