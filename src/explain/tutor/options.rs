//! What explaining, hinting and grading all take, and why they can fail.

use crate::explain::techniques::ladder::Technique;
use crate::limits::Budget;
use crate::solve::{Changes, Goal, Solver};
use crate::{Grid, Limits, Puzzle, Status, Stopped};

/// Settings for [`explain`](crate::explain::explain), [`hint`](crate::explain::hint) and [`grade`](crate::explain::grade).
/// The default uses every technique, with no limits.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    switched_off: Vec<Technique>,
    pub(crate) limits: Limits,
}

impl Options {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Switches a technique off, to see what it is worth. [`Technique::Trial`] stands for every kind
    /// of trial, so that no blunter one takes its place.
    pub fn without(mut self, technique: Technique) -> Self {
        let goes_too = |other: &&Technique| technique == Technique::Trial && other.is_trial();
        self.switched_off.extend(Technique::ALL.iter().filter(goes_too).chain([&technique]));
        self
    }

    /// Sets when to give up.
    pub fn limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// The techniques in use, easiest first.
    pub(crate) fn rungs(&self) -> Vec<Technique> {
        Technique::ALL.iter().copied().filter(|rung| !self.switched_off.contains(rung)).collect()
    }
}

/// Why a puzzle cannot be explained, hinted at or graded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// [`Solver::diagnose`] says why.
    #[error("the puzzle has no solution")]
    NoSolution,
    /// [`Solver::diagnose`] says where.
    #[error("the puzzle has more than one solution")]
    MultipleSolutions,
    /// The player's grid or marks do not fit the puzzle.
    #[error("the grid is not the size of the puzzle")]
    #[non_exhaustive]
    WrongGridSize,
    /// Too many techniques are switched off.
    #[error("the techniques in use lead no further")]
    Stuck,
    /// Time or nodes ran out, or the work was cancelled.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

pub(crate) fn only_solution(
    solver: &mut Solver,
    puzzle: &Puzzle,
    budget: &mut Budget,
) -> Result<Grid, Error> {
    let outcome = solver.solve_within(puzzle, Changes::NONE, Goal::Unique, budget);
    match outcome.status() {
        Status::Unique => Ok(outcome.solutions()[0].clone()),
        Status::NoSolution => Err(Error::NoSolution),
        Status::Multiple => Err(Error::MultipleSolutions),
        Status::Solved | Status::Unknown => Err(budget.stopped().into()),
    }
}
