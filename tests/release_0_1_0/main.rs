//! What version 0.1.0 promised. Every later version passes these tests unchanged, so a failure is
//! mended in the product. Only the tests of later releases share their helpers.
//!
//! Nothing here depends on what docs/library.md says may change: wording, node counts, the order of
//! solutions, steps, scores, a puzzle's level, or the puzzles that a seed makes.

#[macro_use]
mod macros;

#[cfg(feature = "cli")]
mod calls;
#[cfg(feature = "web")]
mod client;
#[cfg(feature = "cli")]
mod commands;
mod files;
mod names;
mod program;
#[cfg(feature = "cli")]
mod runner;
mod serde_data;
#[cfg(feature = "web")]
mod server;
mod shape;
mod signatures;
mod types;

use std::path::{Path, PathBuf};

use cagework::Puzzle;

/// The path of a file in this folder.
fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/release_0_1_0").join(name)
}

fn text(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

fn shapes() -> serde_json::Value {
    serde_json::from_str(&text("calls/shapes.json")).unwrap()
}

fn puzzle(name: &str) -> Puzzle {
    text(&format!("stored/inputs/{name}")).parse().unwrap()
}
