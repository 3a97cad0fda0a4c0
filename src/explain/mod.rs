//! Solving as a person would: walk-throughs, hints and grades.
//!
//! One ladder of [`Technique`]s serves all three. A grade always takes the easiest step on offer.
//! Hints and walk-throughs search in that order too, and tell only the steps that a digit needs.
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

// From the bottom layer up: state, wording, recall, reasoning, techniques, tutor.
mod reasoning;
mod recall;
mod state;
mod techniques;
#[cfg(test)]
mod tests;
mod tutor;
mod wording;

pub use techniques::ladder::{Level, Technique};
pub(crate) use tutor::attempt::{Attempt, attempt};
pub use tutor::candidates::Candidates;
pub use tutor::grade::{Grade, grade};
pub use tutor::hint::{Hint, hint, hint_from_marks};
pub use tutor::options::{Error, Options};
pub use tutor::step::Step;
pub use tutor::walk_through::{WalkThrough, explain};
