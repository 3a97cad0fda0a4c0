//! What `hint`, `explain` and `grade` share: their options, and what can stand in their way.

use std::time::Duration;

use web_time::Instant;

use crate::explain::{self, Options, Technique};
use crate::service::{Allowance, Call, Error, Object, SHORT_TIME};
use crate::solve::{Diagnosis, Solver};
use crate::{Puzzle, Status};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(20);

pub struct Request {
    pub without: Vec<Technique>,
    pub allowance: Allowance,
}

/// What the techniques `found`, and what kept them from finding more.
pub struct Attempt<T> {
    pub found: Option<T>,
    pub obstacle: Option<Obstacle>,
    pub time: Duration,
}

/// Why there is no whole walk-through, no hint or no grade.
pub struct Obstacle {
    /// `Unique` means that the techniques in use lead no further.
    pub status: Status,
    pub diagnosis: Option<Diagnosis>,
}

/// Whether a puzzle with this status has a diagnosis.
pub fn is_faulty(status: Status) -> bool {
    matches!(status, Status::NoSolution | Status::Multiple)
}

impl Request {
    pub fn read(call: &Call) -> Result<Self, Error> {
        Ok(Self { without: call.get("without")?, allowance: call.allowance.clone() })
    }

    /// Times `work`, and diagnoses the puzzle if that is to blame for a failure.
    pub fn attempt<T>(
        &self,
        puzzle: &Puzzle,
        solver: &mut Solver,
        work: impl FnOnce(&mut Solver, &Options) -> Result<T, explain::Error>,
        cut_short_by: impl FnOnce(&T) -> Option<explain::Error>,
    ) -> Attempt<T> {
        let limits = self.allowance.within(self.allowance.timeout.or(Some(DEFAULT_TIMEOUT)));
        let options =
            self.without.iter().copied().fold(Options::new().limits(limits), Options::without);
        let start = Instant::now();
        let (result, time) = (work(solver, &options), start.elapsed());
        let obstacle =
            result.as_ref().map_or_else(|&error| Some(error), cut_short_by).map(|error| {
                let status = match error {
                    explain::Error::NoSolution => Status::NoSolution,
                    explain::Error::MultipleSolutions => Status::Multiple,
                    explain::Error::Stuck => Status::Unique,
                    _ => Status::Unknown,
                };
                let limits = self.allowance.within(self.allowance.after(time).or(Some(SHORT_TIME)));
                Obstacle {
                    status,
                    diagnosis: is_faulty(status).then(|| solver.diagnose(puzzle, &limits)),
                }
            });
        Attempt { found: result.ok(), obstacle, time }
    }
}

impl<T> Attempt<T> {
    pub fn status(&self) -> Status {
        self.obstacle.as_ref().map_or(Status::Unique, |obstacle| obstacle.status)
    }

    /// `status` and `stuck`, and any diagnosis.
    pub fn write_status(&self, line: &mut Object) {
        line.word("status", self.status().name());
        line.field("stuck", &(self.obstacle.is_some() && self.status() == Status::Unique));
        if let Some(Obstacle { diagnosis: Some(found), .. }) = &self.obstacle {
            line.fields_of(found);
        }
    }
}
