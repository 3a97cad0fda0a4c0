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
mod completions;
mod dense;
mod diagnose;
mod engine;
mod fillings;
mod fixes;
mod kernel;
mod linear;
mod multisets;
mod options;
mod search;
mod solver;
mod sparse;
mod stalled;
mod tables;
#[cfg(test)]
mod tests;

pub use diagnose::Diagnosis;
pub use fixes::Fix;
pub use options::{Goal, Options, Outcome};
pub use solver::{Solutions, Solver};

/// The places of the set bits, lowest first.
#[inline(always)]
fn ones(bits: impl Into<u64>) -> impl Iterator<Item = usize> + Clone {
    let mut bits: u64 = bits.into();
    std::iter::from_fn(move || {
        let place = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        place
    })
}

/// A word whose lowest `count` bits are set, for a count from 1 to 64.
#[inline(always)]
fn low_bits(count: usize) -> u64 {
    u64::MAX >> (64 - count)
}
