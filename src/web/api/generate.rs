//! A new puzzle.

use std::hash::{BuildHasher, RandomState};

use axum::http::StatusCode;
use cagework::generate::{Error, Generator, Options};
use cagework::{Digits, Grid, Op, Puzzle};
use serde::Serialize;

use super::{Answer, Call, Refusal, Reply};

#[derive(Serialize)]
struct NewPuzzle<'a> {
    #[serde(flatten)]
    puzzle: &'a Puzzle,
    solution: &'a Grid,
    level: &'static str,
    score: f64,
    seed: u64,
}

pub fn generate(call: &Call) -> Answer {
    // 32 bits, which JavaScript's numbers hold exactly.
    let seed = call.optional("seed")?.unwrap_or_else(|| RandomState::new().hash_one(()) >> 32);
    let mut options = Options::new(call.required("size")?)
        .seed(seed)
        .hidden(call.optional("hidden")?.unwrap_or(false))
        .limits(call.limits());
    if let Some(level) = call.optional::<String>("level")? {
        options = options.level(level.parse().map_err(Refusal::bad)?);
    }
    if let Some(symbols) = call.optional::<String>("ops")? {
        options = options.ops(ops(&symbols)?);
    }
    if let Some(digits) = call.optional::<Vec<i64>>("digits")? {
        options = options.digits(Digits::new(digits).map_err(Refusal::bad)?);
    }
    let made = Generator::new(&options).and_then(|mut generator| generator.generate(0));
    let made = made.map_err(|error| match error {
        Error::Stopped(_) => Refusal::new(
            StatusCode::SERVICE_UNAVAILABLE,
            "no such puzzle was found in time; try again, or choose a smaller size or another level",
        ),
        _ => Refusal::bad(error),
    })?;
    Ok(Reply::json(&NewPuzzle {
        puzzle: made.puzzle(),
        solution: made.solution(),
        level: made.grade().level().name(),
        score: made.grade().score(),
        seed,
    }))
}

fn ops(mut symbols: &str) -> Result<Vec<Op>, Refusal> {
    let mut ops = Vec::new();
    while !symbols.is_empty() {
        let op = Op::ALL.iter().find(|op| symbols.starts_with(op.symbol()));
        let op = op.ok_or_else(|| Refusal::bad("`ops` is made of + - * / mod ^ and |"))?;
        symbols = &symbols[op.symbol().len()..];
        ops.push(*op);
    }
    Ok(ops)
}
