//! Exit statuses.

use crate::Status;

/// How a run ended. The highest that applies wins, so they combine with `max`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    #[default]
    Done = 0,
    /// A puzzle has no solution, or a checked grid is wrong.
    Wrong = 1,
    /// Bad input or usage.
    BadInput = 2,
    /// A limit ended the work before an answer.
    Limit = 3,
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Unique | Status::Solved | Status::Multiple => Self::Done,
            Status::NoSolution => Self::Wrong,
            _ => Self::Limit,
        }
    }
}
