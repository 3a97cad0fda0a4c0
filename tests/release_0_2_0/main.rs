//! What version 0.2.0 added to the promises of 0.1.0, whose helpers, inputs and shapes these tests
//! use. Every later version passes them unchanged, so a failure is mended in the product.
//!
//! Nothing here depends on what docs/library.md says may change, or on which doubts the scanner has.

#[macro_use]
#[path = "../release_0_1_0/macros.rs"]
mod macros;

#[cfg(feature = "cli")]
#[path = "../release_0_1_0/calls.rs"]
mod calls;
#[cfg(feature = "web")]
#[path = "../release_0_1_0/client.rs"]
mod client;
#[cfg(feature = "cli")]
#[path = "../release_0_1_0/runner.rs"]
mod runner;
#[path = "../release_0_1_0/shape.rs"]
mod shape;

#[cfg(feature = "cli")]
mod commands;
mod items;
mod program;

use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

/// The path of a file in this folder or, failing that, in the folder of 0.1.0.
fn path(name: &str) -> PathBuf {
    let tests = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests");
    let own = tests.join("release_0_2_0").join(name);
    if own.exists() { own } else { tests.join("release_0_1_0").join(name) }
}

fn text(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

fn shapes() -> Value {
    let read = |name| serde_json::from_str::<Map<_, _>>(&text(name)).unwrap();
    ["calls/shapes.json", "calls/added-shapes.json"].into_iter().flat_map(read).collect()
}
