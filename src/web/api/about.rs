//! The names that the other endpoints take and give.

use cagework::classic::{Algorithm, CageOrder, GridModel, Pattern, ValueOrder, VariableOrder};
use cagework::explain::{Level, Technique};
use cagework::format::Format;
use serde_json::{Value, json};

use super::Reply;

/// The name and summary of each of a type's choices, and any more fields.
macro_rules! choices {
    ($type:ty $(, $key:literal: $value:expr)*) => {
        Value::from_iter(<$type>::ALL.iter().map(|&choice| {
            json!({"name": choice.name(), "summary": choice.summary() $(, $key: $value(choice))*})
        }))
    };
}

pub fn about() -> Reply {
    let level = |technique: Technique| technique.level().name();
    Reply::json(&json!({
        "version": env!("CARGO_PKG_VERSION"),
        "max_size": cagework::MAX_SIZE,
        "levels": choices!(Level),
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
    }))
}
