//! The textbook algorithms, with their statistics and traces. They are written to be read and
//! compared: [`solve`](crate::solve) is the fast way to an answer.
//!
//! ```
//! use cagework::classic::Method;
//! use cagework::{Limits, Status, format};
//!
//! let puzzle = format::parse("AAB\nCDB\nCDD\nA:3+ B:3/ C:1- D:6x")?;
//! let method: Method = "forward-check:variables=mrv".parse()?;
//! let report = method.run(&puzzle, &Limits::new())?;
//! assert_eq!(report.status(), Status::Solved);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! To read the source, start with `search.rs`, the one backtracking search. Each algorithm has a
//! file of its own, which tells that search what to try next and what to infer from it.

// The algorithms.
mod adaptive;
mod advanced_backtrack;
mod anneal;
mod backtrack;
mod brute_force;
mod forward_check;
mod gac;
mod hill_climb;
mod patterns;

// What they are built from.
mod all_different;
mod attempt;
mod csp;
mod domain;
mod fillings;
mod human_patterns;
mod log;
mod ordering;
mod reach;
mod search;

// How they are chosen, and what they report.
mod error;
mod event;
mod method;
mod names;
mod replay;
mod report;

#[cfg(test)]
mod tests;

pub use error::Error;
pub use event::{Event, Reason};
pub use method::Method;
pub use names::{Algorithm, CageOrder, GridModel, Pattern, ValueOrder, VariableOrder};
pub use patterns::{Pruning, prune};
pub use replay::Replay;
pub use report::{Report, Trace};
