//! Why there is no whole walk-through, no hint or no grade.

use cagework::explain::Error;
use cagework::solve::{Diagnosis, Solver};
use cagework::{Limits, Puzzle, Status};

pub struct Shortfall {
    /// `Unique` means that the techniques in use lead no further.
    pub status: Status,
    pub diagnosis: Option<Diagnosis>,
}

impl Shortfall {
    /// Diagnoses the puzzle within `limits`, if it is to blame for `error`.
    pub fn new(puzzle: &Puzzle, error: Error, limits: &Limits) -> Self {
        let status = match error {
            Error::NoSolution => Status::NoSolution,
            Error::MultipleSolutions => Status::Multiple,
            Error::Stuck => Status::Unique,
            _ => Status::Unknown,
        };
        let diagnosis = matches!(status, Status::NoSolution | Status::Multiple)
            .then(|| Solver::new().diagnose(puzzle, limits));
        Self { status, diagnosis }
    }
}
