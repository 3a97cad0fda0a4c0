//! Puzzles from screenshots, photos and PDFs.
//!
//! [`scan`] finds every grid in a file. Look at each [`Reading`]'s doubts before you rely on it.
//!
//! ```no_run
//! use cagework::scan::{self, Options};
//!
//! for reading in scan::scan(&std::fs::read("photo.jpg")?, &Options::new())? {
//!     println!("{0}×{0}, {1}", reading.puzzle().size(), reading.status());
//!     for doubt in reading.doubts() {
//!         println!("{}", doubt.message());
//!     }
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod attempts;
mod decode;
mod error;
mod evidence;
mod fills;
mod find;
mod gaps;
mod gray;
mod options;
mod page;
mod position;
mod proof;
mod quantile;
mod read;
mod reading;
mod ruling;
mod sighting;
mod survey;
mod thumbnail;

#[cfg(feature = "cli")]
pub(crate) use decode::bounds::{MOST_BYTES, check_length};
pub use error::{Error, ErrorKind};
pub use options::Options;
#[cfg(feature = "cli")]
pub(crate) use position::Position;
pub use position::Unclear;
pub use reading::Reading;
pub use sighting::Doubt;
pub use survey::scan;
pub(crate) use survey::{Pages, Survey, Wanted};
pub(crate) use thumbnail::Preview;
