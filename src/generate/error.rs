//! Why a request cannot be met.

use crate::{PuzzleError, Stopped};

/// Why no puzzle was made. Each message says what to change.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The size or the digits make no grid.
    #[error(transparent)]
    Grid(#[from] PuzzleError),
    /// The options contradict each other.
    #[error("{message}")]
    #[non_exhaustive]
    Contradictory {
        /// What to change.
        message: String,
    },
    /// A long search found no such puzzle, and there may be none.
    #[error("{message}")]
    #[non_exhaustive]
    NotFound {
        /// What to change.
        message: String,
    },
    /// Time ran out, or the work was cancelled.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}
