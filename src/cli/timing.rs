//! Timed runs for the commands that compare searches.

use std::time::Duration;

use cagework::classic::{Error, Report};
use cagework::solve::{Goal, Options, Solver};
use cagework::{Limits, Puzzle, Status};

use super::algorithm::Choice;
use super::flags::{self, MaxNodes};
use super::json::Object;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);

/// How long and how often each search runs.
#[derive(clap::Args)]
pub struct Timing {
    /// Give up on a run after this long [default: 2, or no limit with --max-nodes]
    #[arg(long, value_name = "SECONDS", value_parser = flags::seconds)]
    #[arg(allow_negative_numbers = true)]
    timeout: Option<Duration>,

    #[command(flatten)]
    max_nodes: MaxNodes,

    /// Show the median time of this many runs
    #[arg(long, value_name = "N", default_value = "3", value_parser = flags::positive)]
    #[arg(allow_negative_numbers = true)]
    repeats: usize,
}

/// What a search cost. The engine counts only its nodes.
pub struct Cost {
    pub status: Status,
    pub nodes: u64,
    pub backtracks: Option<u64>,
    pub checks: Option<u64>,
    pub prunings: Option<u64>,
    pub time: Duration,
}

impl Cost {
    /// Adds the counts and the time to a line of JSON.
    pub fn write_json(&self, line: &mut Object) {
        line.field("nodes", &self.nodes).field("backtracks", &self.backtracks);
        line.field("checks", &self.checks).field("prunings", &self.prunings).time(self.time);
    }
}

impl From<&Report> for Cost {
    fn from(report: &Report) -> Self {
        Self {
            status: report.status(),
            nodes: report.nodes(),
            backtracks: Some(report.backtracks()),
            checks: Some(report.checks()),
            prunings: Some(report.prunings()),
            time: report.elapsed(),
        }
    }
}

impl Timing {
    pub fn limits(&self) -> Limits {
        // A node limit repeats exactly, which a clock beside it would spoil.
        let default = self.max_nodes.get().is_none().then_some(DEFAULT_TIMEOUT);
        self.max_nodes.add_to(flags::time_limit(self.timeout.or(default)))
    }

    /// The first run's counts with the median time. A run that does not finish is the last.
    pub fn measure(&self, choice: &Choice, puzzle: &Puzzle) -> Result<Cost, Error> {
        let first = self.run(choice, puzzle)?;
        let (mut times, mut status) = (vec![first.time], first.status);
        while times.len() < self.repeats && status != Status::Unknown {
            let again = self.run(choice, puzzle)?;
            times.push(again.time);
            status = again.status;
        }
        times.sort();
        Ok(Cost { time: (times[(times.len() - 1) / 2] + times[times.len() / 2]) / 2, ..first })
    }

    fn run(&self, choice: &Choice, puzzle: &Puzzle) -> Result<Cost, Error> {
        if let Choice::Classic(method) = choice {
            return method.run(puzzle, &self.limits()).map(|report| Cost::from(&report));
        }
        // Like the others, the engine starts from nothing and stops at its first solution.
        let options = Options::new().goal(Goal::First).limits(self.limits()).threads(1);
        let outcome = Solver::new().solve(puzzle, &options);
        Ok(Cost {
            status: outcome.status(),
            nodes: outcome.nodes(),
            backtracks: None,
            checks: None,
            prunings: None,
            time: outcome.elapsed(),
        })
    }
}
