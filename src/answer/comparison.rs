//! An algorithm to run, and what its search cost.

use std::collections::BTreeMap;
use std::fmt::{self, Display};
use std::str::FromStr;
use std::time::Duration;

use cagework::classic::{Algorithm, Error, Method, Report};
use cagework::solve::{Goal, Options, Solver};
use cagework::{Limits, Puzzle, Status};

use super::json::Object;

/// The engine's name among the algorithms.
pub const FAST: &str = "fast";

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
    pub fn run(&self, puzzle: &Puzzle, limits: &Limits) -> Result<Cost, Error> {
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
                Err(format!("the algorithms are {}", joined(&Self::all(), ", ")))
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

/// `a, b, c` or `a+b+c`
pub fn joined(items: &[impl Display], separator: &str) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(separator)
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

/// One algorithm's run on one puzzle, or its refusal.
pub struct Row {
    pub algorithm: String,
    pub options: Vec<(&'static str, String)>,
    pub cost: Result<Cost, Error>,
}

impl Row {
    pub fn status(&self) -> &'static str {
        self.cost.as_ref().map_or("error", |cost| cost.status.name())
    }

    pub fn write_json(&self, line: &mut Object, puzzle: &Puzzle) {
        line.field("size", &puzzle.size());
        line.field("algorithm", &self.algorithm).word("status", self.status());
        line.field("options", &BTreeMap::from_iter(self.options.iter().cloned()));
        match &self.cost {
            Ok(cost) => cost.write_json(line),
            Err(refusal) => _ = line.field("message", &refusal.to_string()),
        }
    }
}
