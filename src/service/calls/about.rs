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

pub fn call(_: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let level = |technique: Technique| technique.level().name();
    let about = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "max_size": crate::MAX_SIZE,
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
    });
    Ok(Reply::Json(about.to_string()))
}
