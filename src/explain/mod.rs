//! Solving as a person would: walk-throughs, hints and grades.
//!
//! One ladder of [`Technique`]s serves all three. The easiest step on offer is always taken, and
//! the climb starts again from the bottom after each.
//!
//! ```
//! use cagework::explain::{self, Level, Options};
//!
//! let puzzle = cagework::format::parse("ABB\nACD\nEED\nA:3+ B:2- C:3 D:2/ E:1-")?;
//! let hint = explain::hint(&puzzle, &puzzle.empty_grid(), &Options::new())?;
//! assert_eq!(hint.steps()[0].text(), "r2c2 is given as 3.");
//! assert_eq!(explain::grade(&puzzle, &Options::new())?.level(), Level::Beginner);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attempt;
mod band;
mod board;
mod candidates;
mod deduction;
mod facts;
mod fillings;
mod grade;
mod hint;
mod ladder;
mod options;
mod orientation;
mod probe;
mod proof;
mod step;
mod story;
mod technique;
mod techniques;
#[cfg(test)]
mod tests;
mod walk_through;
mod words;

pub(crate) use attempt::{Attempt, attempt};
pub use candidates::Candidates;
pub use grade::{Grade, grade};
pub use hint::{Hint, hint};
pub use options::{Error, Options};
pub use step::Step;
pub use technique::{Level, Technique};
pub use walk_through::{WalkThrough, explain};
