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

mod big_cage;
mod branching;
mod changes;
mod combinations;
mod completions;
mod dense;
mod diagnose;
mod engine;
mod fillings;
mod fixes;
mod kernel;
mod linear;
mod mends;
mod moves;
pub(crate) mod multisets;
mod options;
mod other_digits;
mod search;
mod slips;
mod solver;
mod sparse;
mod stalled;
mod tables;
#[cfg(test)]
mod tests;

pub(crate) use changes::Changes;
pub use combinations::combinations;
pub use diagnose::Diagnosis;
pub use fixes::Fix;
pub use mends::Mend;
pub use moves::Move;
pub use options::{Goal, Options, Outcome};
pub use solver::{Solutions, Solver};
