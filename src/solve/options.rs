//! What to ask of the engine, and what it answers.

use std::time::Duration;

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::{Grid, Limits, Status};

/// How far to search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Goal {
    /// Find one solution, and look for no second.
    First,
    /// Prove that there is exactly one solution, or find two.
    #[default]
    Unique,
    /// List up to this many solutions. A second is looked for even if only one is wanted.
    List(usize),
    /// Count every solution.
    Count {
        /// How many of the solutions to return.
        keep: usize,
    },
}

impl Goal {
    /// How many solutions to look for, and how many of those to keep.
    pub(super) fn quota(self) -> (u64, usize) {
        match self {
            Self::First => (1, 1),
            Self::Unique => (2, 2),
            Self::List(limit) => (limit.max(2) as u64, limit),
            Self::Count { keep } => (u64::MAX, keep),
        }
    }
}

/// Settings for [`Solver::solve`](super::solver::Solver::solve). The default proves uniqueness on one
/// thread, with no limits.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(super) goal: Goal,
    pub(super) limits: Limits,
    pub(super) threads: usize,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets how far to search.
    pub fn goal(mut self, goal: Goal) -> Self {
        self.goal = goal;
        self
    }

    /// Sets when to give up.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Lets a hard puzzle use up to this many threads.
    pub fn threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }
}

/// The engine's answer for one puzzle.
///
/// It serialises as `status`, `solutions`, `count` (for [`Goal::Count`] only), `nodes`, and the time
/// in both `micros` and `nanos`.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub(super) goal: Goal,
    pub(super) status: Status,
    pub(super) solutions: Vec<Grid>,
    pub(super) count: Option<u64>,
    pub(super) nodes: u64,
    pub(super) elapsed: Duration,
}

impl Outcome {
    /// The verdict. It is [`Status::Unknown`] whenever a limit came before the goal.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The first of the [`solutions`](Self::solutions). The status says whether it is the only one.
    pub fn solution(&self) -> Option<&Grid> {
        self.solutions.first()
    }

    /// The solutions found and kept. Each is a true solution, even if a limit was then reached.
    pub fn solutions(&self) -> &[Grid] {
        &self.solutions
    }

    /// The exact number of solutions, if the search ran to its end.
    pub fn count(&self) -> Option<u64> {
        self.count
    }

    /// The nodes searched. The root is one, so a puzzle solved with no guess takes one.
    pub fn nodes(&self) -> u64 {
        self.nodes
    }

    /// The time spent on set-up and search.
    pub fn elapsed(&self) -> Duration {
        self.elapsed
    }
}

impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let nanos = u64::try_from(self.elapsed.as_nanos()).unwrap_or(u64::MAX);
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("status", self.status.name())?;
        map.serialize_entry("solutions", &self.solutions)?;
        if matches!(self.goal, Goal::Count { .. }) {
            map.serialize_entry("count", &self.count)?;
        }
        map.serialize_entry("nodes", &self.nodes)?;
        map.serialize_entry("micros", &(nanos.saturating_add(500) / 1_000))?;
        map.serialize_entry("nanos", &nanos)?;
        map.end()
    }
}
