//! The names that the other calls take and give.

use serde_json::{Value, json};

use crate::classic::{Algorithm, CageOrder, GridModel, Pattern, ValueOrder, VariableOrder};
use crate::explain::{Level, Technique};
use crate::format::Format;
use crate::service::{Call, Error, Reply};
use crate::solve::Solver;

/// The name and summary of each of a type's choices, and any more fields.
macro_rules! choices {
    ($type:ty $(, $key:literal: $value:expr)*) => {
        Value::from_iter(<$type>::ALL.iter().map(|&choice| {
            json!({"name": choice.name(), "summary": choice.summary() $(, $key: $value(choice))*})
        }))
    };
}

/// The smallest grid at which `generate` readily finds the level, with the usual digits.
fn smallest_size(level: Level) -> usize {
    match level {
        Level::Beginner => 1,
        Level::Easy => 3,
        Level::Medium | Level::Hard | Level::Expert => 4,
        Level::Extreme => 5,
    }
}

pub fn call(_: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let level = |technique: Technique| technique.level().name();
    let about = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "max_size": crate::MAX_SIZE,
        "levels": choices!(Level, "smallest_size": smallest_size),
        "techniques": choices!(Technique, "level": level, "trial": Technique::is_trial),
        "formats": choices!(Format, "writable": Format::is_writable),
        "algorithms": choices!(Algorithm, "options": Algorithm::option_keys, "complete": Algorithm::is_complete),
        "options": {
            "variables": choices!(VariableOrder),
            "values": choices!(ValueOrder),
            "model": choices!(GridModel),
            "patterns": choices!(Pattern),
            "cages": choices!(CageOrder),
        },
    });
    Ok(Reply::Json(about.to_string()))
}
