//! The fast engine: solve, count, list and diagnose.
//!
//! ```
//! use cagework::solve::{Options, Solver};
//! use cagework::{Op, Puzzle, Status};
//!
//! let puzzle = Puzzle::builder(2)
//!     .cage(Op::Given, 1, [(0, 0)])
//!     .cage(Op::Add, 5, [(0, 1), (1, 0), (1, 1)])
//!     .build()?;
//! let outcome = Solver::new().solve(&puzzle, &Options::new());
//! assert_eq!(outcome.status(), Status::Unique);
//! assert_eq!(outcome.solutions()[0].to_string(), "1 2\n2 1");
//! # Ok::<(), cagework::PuzzleError>(())
//! ```

// The layers, lowest first. Each uses only those before it.
mod kernel;

mod tables;

mod search;

mod stalled;

mod options;
mod solver;

mod diagnosis;

#[cfg(test)]
mod tests;

pub use diagnosis::{Diagnosis, fixes::Fix, mends::Mend, moves::Move, readings::Reading};
pub use options::{Goal, Options, Outcome};
pub(crate) use search::changes::Changes;
pub use solver::{Solutions, Solver};
pub use tables::combinations::combinations;
pub(crate) use tables::multisets;
pub(crate) use tables::remaining::remaining;
