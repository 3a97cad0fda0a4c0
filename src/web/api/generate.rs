//! A new puzzle.

use axum::http::StatusCode;
use cagework::generate::{Error, Generator, Options};
use serde::Serialize;

use super::{Answer, Call, Refusal, Reply};
use crate::answer::generated::{NewPuzzle, fresh_seed};
use crate::answer::values;

#[derive(Serialize)]
struct Seeded<'a> {
    #[serde(flatten)]
    puzzle: NewPuzzle<'a>,
    seed: u64,
}

pub fn generate(call: &Call) -> Answer {
    let seed = call.optional("seed")?.unwrap_or_else(fresh_seed);
    let mut options = Options::new(call.required("size")?)
        .seed(seed)
        .hidden(call.optional("hidden")?.unwrap_or(false))
        .limits(call.limits());
    if let Some(level) = call.optional("level")? {
        options = options.level(level);
    }
    if let Some(symbols) = call.optional::<String>("ops")? {
        let ops =
            values::ops(&symbols).map_err(|why| Refusal::bad(format_args!("`ops`: {why}")))?;
        options = options.ops(ops.0);
    }
    if let Some(digits) = call.optional("digits")? {
        options = options.digits(digits);
    }
    let made = Generator::new(&options).and_then(|mut generator| generator.generate(0));
    let made = made.map_err(|error| match error {
        Error::Stopped(_) => Refusal::new(
            StatusCode::SERVICE_UNAVAILABLE,
            "no such puzzle was found in time; try again, or choose a smaller size or another level",
        ),
        _ => Refusal::bad(error),
    })?;
    Ok(Reply::json(&Seeded { puzzle: NewPuzzle::new(made.puzzle(), &made), seed }))
}
