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

// Each layer uses only those above it:
//
// | Layer | Modules |
// |---|---|
// | Vocabulary | `kind`, `error`, `options`, `warning`, `entry`, `draft` |
// | Decoding and lines | `decode` |
// | What only some apps and people write | `import` |
// | One reader a family | `keen`, `lists`, `link`, `json`; `brackets`, which finds their ends; `text` |
// | Cutting a stream into puzzles | `block`, `collection`, `reader` |
// | What builds on reading | `player_grid`, `serialize`, `write` |

mod block;
mod brackets;
mod collection;
mod decode;
mod draft;
mod entry;
mod error;
mod import;
mod json;
mod keen;
mod kind;
mod link;
mod lists;
mod options;
mod player_grid;
mod reader;
mod serialize;
#[cfg(test)]
mod tests;
mod text;
mod warning;
mod write;

pub use block::Block;
pub(crate) use decode::spelling::parse_op;
pub use entry::Entry;
pub use error::{MAX_TEXT, ReadError, ReadErrorKind};
pub use keen::is_keen_id;
pub use kind::Format;
pub use options::{CellLetter, ReadOptions};
pub use player_grid::{parse_grid, parse_marks};
pub(crate) use reader::parse_entry;
pub use reader::{Reader, parse};
pub use warning::{Warning, WarningKind};
pub use write::{WriteError, WriteErrorKind, write};

/// Whether `line` is a link that holds a puzzle. It may be damaged.
#[cfg(feature = "cli")]
pub(crate) fn is_link(line: &str) -> bool {
    link::is_link(line) || import::mathdoku::find(line).is_some()
}
