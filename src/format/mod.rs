//! Bytes to puzzles and back.
//!
//! A [`Reader`] streams puzzles of any [`Format`] from a file, [`parse`] reads one from a string,
//! and [`write()`] writes one.
//!
//! ```
//! use cagework::format::{self, Format};
//!
//! let puzzle = format::parse("AAB\nCDB\nCDD\nA:3+ B:3/ C:1- D:6x")?;
//! assert_eq!(format::write(&puzzle, Format::Keen)?, "3:a_3aab_,a3d3s1m6\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod block;
mod brackets;
mod collection;
mod draft;
mod encoding;
mod entry;
mod error;
mod json;
mod keen;
mod kind;
mod link;
mod lists;
mod options;
mod player_grid;
mod reader;
mod serialize;
mod source;
mod spelling;
#[cfg(test)]
mod tests;
mod text;
mod write;

pub use block::Block;
pub use entry::Entry;
pub use error::{ReadError, Warning};
pub use keen::is_keen_id;
pub use kind::Format;
pub use link::is_link;
pub use options::{CellLetter, ReadOptions};
pub use player_grid::parse_grid;
pub use reader::{Reader, parse};
pub use write::{WriteError, write};

/// The most bytes of text that one puzzle or one grid may take.
pub const MAX_TEXT: usize = 1 << 20;
