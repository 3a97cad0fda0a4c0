//! New puzzles, each with one solution and exactly the level asked for.
//!
//! ```
//! use cagework::explain::Level;
//! use cagework::generate::{Generator, Options};
//!
//! let mut generator = Generator::new(&Options::new(6).level(Level::Easy).seed(1))?;
//! let first = generator.generate(0)?;
//! assert_eq!(first.grade().level(), Level::Easy);
//! assert!(first.puzzle().is_solution(first.solution()));
//! # Ok::<(), cagework::generate::Error>(())
//! ```

mod children;
mod clues;
mod dice;
mod error;
mod generated;
mod generator;
mod latin;
mod mend;
mod options;
mod recipe;
mod refusals;
mod sketch;
#[cfg(test)]
mod tests;
mod tiling;

pub use error::Error;
pub use generated::Generated;
pub use generator::Generator;
pub use options::{Options, Preset, Symmetry};
