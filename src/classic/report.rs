//! What a search found, and what that cost.

use std::time::Duration;

use super::Event;
use crate::{Grid, Status};

/// What a search found, and what that cost.
#[derive(Clone, Debug)]
pub struct Report {
    pub(super) status: Status,
    pub(super) solution: Option<Grid>,
    pub(super) best_attempt: Option<(Grid, usize)>,
    pub(super) nodes: u64,
    pub(super) backtracks: u64,
    pub(super) checks: u64,
    pub(super) prunings: u64,
    pub(super) elapsed: Duration,
}

impl Report {
    /// [`Status::Solved`], [`Status::NoSolution`] or, if a limit was reached or a local search
    /// gave up, [`Status::Unknown`].
    pub fn status(&self) -> Status {
        self.status
    }

    /// The solution, if one was found.
    pub fn solution(&self) -> Option<&Grid> {
        self.solution.as_ref()
    }

    /// A failed local search's best grid, and its violations: one for each cage that misses its
    /// clue, and one for each copy of a digit in a line after the first.
    pub fn best_attempt(&self) -> Option<(&Grid, usize)> {
        self.best_attempt.as_ref().map(|(grid, violations)| (grid, *violations))
    }

    /// The states of the search tree, with the empty root and dead nodes. For a local search, the
    /// moves tried.
    pub fn nodes(&self) -> u64 {
        self.nodes
    }

    /// The assignments taken back. For a local search, the moves taken back.
    pub fn backtracks(&self) -> u64 {
        self.backtracks
    }

    /// The times that a constraint was tested, on a full or part-filled set of cells.
    pub fn checks(&self) -> u64 {
        self.checks
    }

    /// The candidates removed from cells by inference.
    pub fn prunings(&self) -> u64 {
        self.prunings
    }

    /// The time taken by set-up and search.
    pub fn elapsed(&self) -> Duration {
        self.elapsed
    }
}

/// A search, step by step.
#[derive(Clone, Debug)]
pub struct Trace {
    pub(super) events: Vec<Event>,
    pub(super) truncated: bool,
    pub(super) report: Report,
}

impl Trace {
    /// The events, in order.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// Whether events were left off the end or, in a local search, merged.
    pub fn is_truncated(&self) -> bool {
        self.truncated
    }

    /// The outcome of the whole search, however few events were kept.
    pub fn report(&self) -> &Report {
        &self.report
    }
}
