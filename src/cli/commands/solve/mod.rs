//! `cagework solve`

mod classic;
mod words;

use std::num::NonZero;

use crate::cli::args::algorithm;
use crate::cli::args::flags::{self, SearchLimits, Threads};
use crate::cli::io::{Batch, Console, Exit, Inputs, Problem, json, text};
use crate::cli::present::diagnosis::verdict;
use crate::service::calls::solve::{Answer, DEFAULT_LIMIT, Diagnose, Request};
use crate::service::parts::algorithm::{Choice, FAST, Settings};
use crate::solve::Solver;

const EXAMPLES: &str = "\
Examples:
  cagework solve puzzle.txt
  cagework solve 3:f_6,a6a6a6 --count
  cagework solve puzzle.txt --algorithm gac --variables mrv
  cagework solve --json --timeout 10 puzzles.jsonl > answers.jsonl";

/// Solve puzzles, and prove that each has exactly one solution
#[derive(clap::Args)]
#[command(after_help = algorithm::help(EXAMPLES))]
#[command(mut_args = flags::timeout_help("Give up on a puzzle after this long, such as 10 or 0.5".into()))]
pub struct Args {
    /// Stop at the first solution, without looking for a second
    #[arg(long)]
    first: bool,

    /// Count the solutions exactly
    #[arg(long)]
    count: bool,

    #[arg(help = format!("Show up to this many solutions [default: {DEFAULT_LIMIT}]"))]
    #[arg(long, value_name = "N", value_parser = flags::positive::<NonZero<usize>>)]
    limit: Option<NonZero<usize>>,

    /// Say why a puzzle has no solution or several, however long that takes
    #[arg(long)]
    diagnose: bool,

    /// Skip the search for the cause, which otherwise gets up to 2 seconds a puzzle
    #[arg(long, conflicts_with = "diagnose")]
    no_diagnose: bool,

    #[command(flatten)]
    limits: SearchLimits,

    /// Search with this algorithm, from the list below
    #[arg(long, value_name = "NAME", default_value = FAST)]
    #[arg(value_parser = algorithm::parser(), hide_possible_values = true)]
    algorithm: Choice,

    #[command(flatten)]
    threads: Threads,

    /// Print a line of JSON for each puzzle
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    options: Settings,

    #[command(flatten)]
    inputs: Inputs,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let &Self { first, count, limit, json, .. } = self;
        let only_counts = count && limit.is_none();
        let diagnose = match self.diagnose {
            true => Diagnose::Fully,
            false if json || self.no_diagnose || only_counts => Diagnose::Never,
            false => Diagnose::Briefly,
        };
        let method = self.options.method(self.algorithm.clone())?;
        let allowance = self.limits.allowance();
        let request = Request { first, count, limit, diagnose, method, allowance };
        request.check()?;

        let batch = Batch { inputs: &self.inputs, threads: self.threads.get(), json };
        batch.run(console, Solver::new, |solver, task, out| {
            let answer = request.answer(task.puzzle, solver, task.threads)?;
            match &answer {
                _ if json => {
                    json::puzzle_line(out, task.puzzle, |line| request.write_json(line, &answer))
                }
                Answer::Engine(found) => words::write(&request, only_counts, task, found, out),
                Answer::Classic(report) => classic::write(task, report, out),
            }
            let status = match &answer {
                Answer::Engine(found) => found.outcome.status(),
                Answer::Classic(report) => report.status(),
            };
            if let Answer::Engine(found) = &answer
                && found.is_truncated
            {
                let listed = text::grouped(found.outcome.solutions().len() as u64);
                let message =
                    format!("for a grid of this size, the list is limited to {listed} solutions");
                out.warning(task.name(), &message);
                out.raise(Exit::Limit);
            }
            out.raise(status.into());
            Ok(verdict(status))
        })?;
        if !json {
            words::finish(console);
        }
        Ok(())
    }
}
