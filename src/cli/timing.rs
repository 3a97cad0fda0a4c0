//! Timed runs for the commands that compare searches.

use std::time::Duration;

use cagework::classic::Error;
use cagework::{Limits, Puzzle, Status};

use super::flags::{self, MaxNodes};
use crate::answer::comparison::{Choice, Cost};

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

impl Timing {
    pub fn limits(&self) -> Limits {
        // A node limit repeats exactly, which a clock beside it would spoil.
        let default = self.max_nodes.get().is_none().then_some(DEFAULT_TIMEOUT);
        self.max_nodes.add_to(flags::time_limit(self.timeout.or(default)))
    }

    /// The first run's counts with the median time. A run that does not finish is the last.
    pub fn measure(&self, choice: &Choice, puzzle: &Puzzle) -> Result<Cost, Error> {
        let first = choice.run(puzzle, &self.limits())?;
        let (mut times, mut status) = (vec![first.time], first.status);
        while times.len() < self.repeats && status != Status::Unknown {
            let again = choice.run(puzzle, &self.limits())?;
            times.push(again.time);
            status = again.status;
        }
        times.sort();
        Ok(Cost { time: (times[(times.len() - 1) / 2] + times[times.len() / 2]) / 2, ..first })
    }
}
