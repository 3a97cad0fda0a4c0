//! An algorithm to run, and what its search cost.

use std::fmt::{self, Display};
use std::num::NonZero;
use std::str::FromStr;
use std::time::Duration;

use crate::classic::{self, Algorithm, Method, Report};
use crate::service::{Allowance, Call, Error, Object};
use crate::solve::{Goal, Options, Solver};
use crate::words::joined;
use crate::{Limits, Puzzle, Status};

/// The engine's name among the algorithms.
pub const FAST: &str = "fast";
pub const DEFAULT_REPEATS: NonZero<usize> = NonZero::new(3).unwrap();
pub const DEFAULT_TIME_FOR_A_RUN: Duration = Duration::from_secs(2);

/// The engine, or a classic algorithm with its options.
#[derive(Clone)]
pub enum Choice {
    Fast,
    Classic(Method),
}

impl Choice {
    /// Every algorithm, with its default options.
    pub fn all() -> Vec<Self> {
        let classic = Algorithm::ALL.iter().map(|&algorithm| Self::Classic(Method::new(algorithm)));
        classic.chain([Self::Fast]).collect()
    }

    /// Each option's value, whether set or by default.
    pub fn options(&self) -> Vec<(&'static str, String)> {
        match self {
            Self::Fast => Vec::new(),
            Self::Classic(method) => method.options_in_force(),
        }
    }

    /// Searches for one solution.
    fn run(&self, puzzle: &Puzzle, limits: &Limits) -> Result<Cost, classic::Error> {
        if let Self::Classic(method) = self {
            return method.run(puzzle, limits).map(|report| Cost::from(&report));
        }
        // Like the others, the engine starts from nothing and stops at its first solution.
        let options = Options::new().goal(Goal::First).limits(limits.clone()).threads(1);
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

impl FromStr for Choice {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let text = text.trim().to_ascii_lowercase();
        match text.split(':').next().unwrap_or_default() {
            FAST if text == FAST => Ok(Self::Fast),
            FAST => Err(format!("{FAST} takes no options")),
            name if name.contains('=') => {
                Err("put : before each option, as in gac:values=lcv".into())
            }
            name if name.parse::<Algorithm>().is_err() => {
                let choices = joined(Self::all(), ", ");
                Err(format!("there is no algorithm called {name:?}; choose from {choices}"))
            }
            _ => text.parse::<Method>().map(Self::Classic).map_err(|error| error.to_string()),
        }
    }
}

impl Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fast => f.write_str(FAST),
            Self::Classic(method) => method.fmt(f),
        }
    }
}

/// Options of the classic algorithms that are given apart from their names, by key.
pub struct Settings(pub Vec<(&'static str, String)>);

impl Settings {
    pub fn read(call: &Call) -> Result<Self, Error> {
        let mut settings = Vec::new();
        for &key in Algorithm::ALL.iter().flat_map(|algorithm| algorithm.option_keys()) {
            settings.extend(call.typed(key, String::from_str)?.map(|value| (key, value)));
        }
        Ok(Self(settings))
    }

    /// Gives each option to every one of `choices` that takes it, which at least one must.
    pub fn apply(&self, choices: &mut [Choice]) -> Result<(), Error> {
        for (key, value) in &self.0 {
            let takes_it = |algorithm: &Algorithm| algorithm.option_keys().contains(key);
            let mut is_taken = false;
            for choice in &mut *choices {
                if let Choice::Classic(method) = choice
                    && takes_it(&method.algorithm())
                {
                    let changed = method.clone().with_option(key, &value.to_ascii_lowercase());
                    *method = changed.map_err(|why| Error::bad(key, why))?;
                    is_taken = true;
                }
            }
            if !is_taken {
                let takers = joined(Algorithm::ALL.iter().copied().filter(takes_it), " or ");
                let chosen = joined(&*choices, " or ");
                let fault = format!("is not an option of {chosen}; it goes with {takers}");
                return Err(Error::conflict(key, fault));
            }
        }
        Ok(())
    }

    /// The chosen method with these options, or `None` for the engine.
    pub fn method(&self, mut choice: Choice) -> Result<Option<Method>, Error> {
        self.apply(std::slice::from_mut(&mut choice))?;
        Ok(if let Choice::Classic(method) = choice { Some(method) } else { None })
    }
}

/// How long and how often each search of a comparison runs.
pub struct Timing {
    pub allowance: Allowance,
    pub repeats: NonZero<usize>,
}

impl Timing {
    /// Every run of so many `searches` has the same time, so that unfinished ones compare fairly.
    pub fn shared(allowance: &Allowance, searches: usize, repeats: NonZero<usize>) -> Self {
        Self { allowance: allowance.shared_by(searches.saturating_mul(repeats.get())), repeats }
    }

    pub fn limits(&self) -> Limits {
        // A node limit gives the same counts on every run, and a time limit would spoil that.
        let default = self.allowance.max_nodes.is_none().then_some(DEFAULT_TIME_FOR_A_RUN);
        self.allowance.for_search(default)
    }

    /// The first run's counts with the median time. A run that does not finish is the last.
    pub fn measure(&self, choice: &Choice, puzzle: &Puzzle) -> Result<Cost, classic::Error> {
        let first = choice.run(puzzle, &self.limits())?;
        let (mut times, mut status) = (vec![first.time], first.status);
        while times.len() < self.repeats.get() && status != Status::Unknown {
            let again = choice.run(puzzle, &self.limits())?;
            times.push(again.time);
            status = again.status;
        }
        times.sort();
        Ok(Cost { time: (times[(times.len() - 1) / 2] + times[times.len() / 2]) / 2, ..first })
    }
}

/// What a search cost. The engine counts only its nodes.
#[derive(Clone, Copy)]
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
