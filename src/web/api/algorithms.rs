//! The classic algorithms: one search step by step, or several side by side.

use cagework::classic::Method;
use serde::Serialize;
use serde_json::value::RawValue;

use super::{Answer, Call, Refusal, Reply};
use crate::answer::comparison::{Choice, Cost, Row};
use crate::answer::medians::{Measure, Medians};

const DEFAULT_EVENTS: usize = 10_000;
const MOST_EVENTS: usize = 100_000;
/// One merged move of a local search may name every cell, so cells times events is bounded too.
const MOST_CELLS_IN_MOVES: usize = 1_000_000;
const MOST_PUZZLES: usize = 50;
const MOST_METHODS: usize = 12;

pub fn trace(call: &Call) -> Answer {
    let puzzle = call.puzzle()?;
    let method: Method = call.required::<String>("method")?.parse().map_err(Refusal::bad)?;
    let mut events = call.optional("max_events")?.unwrap_or(DEFAULT_EVENTS);
    if !(1..=MOST_EVENTS).contains(&events) {
        return Err(Refusal::bad(format_args!("`max_events` is 1 to {MOST_EVENTS}")));
    }
    if !method.algorithm().is_complete() {
        events = events.min(MOST_CELLS_IN_MOVES / puzzle.size().pow(2));
    }
    let trace = method.trace(&puzzle, &call.limits(), events).map_err(Refusal::bad)?;
    Ok(Reply::about(&puzzle, |line| {
        line.word("status", trace.report().status().name());
        Cost::from(trace.report()).write_json(line);
        line.field("truncated", &trace.is_truncated()).field("events", &trace.events());
    }))
}

#[derive(Serialize)]
struct Comparison<'a> {
    rows: Vec<&'a RawValue>,
    chart: Option<String>,
}

pub fn compare(call: &Call) -> Answer {
    let puzzles = match call.optional::<&RawValue>("puzzle")? {
        Some(_) => vec![call.puzzle()?],
        None => call.puzzles(MOST_PUZZLES)?,
    };
    let methods: Vec<String> = call.list("methods", MOST_METHODS)?;
    let choices: Result<Vec<Choice>, _> = methods.iter().map(|method| method.parse()).collect();
    let choices = choices.map_err(Refusal::bad)?;
    let measure = call.optional("cost")?.unwrap_or(Measure::Time);
    let mut medians = Medians::new(&choices);

    // Every run has the same time, so that unfinished ones compare fairly.
    let limits = call.share(puzzles.len() * choices.len());
    let mut replies = Vec::new();
    for puzzle in &puzzles {
        let mut rows = Vec::new();
        for choice in &choices {
            call.go_on()?;
            rows.push(Row {
                algorithm: choice.to_string(),
                options: choice.options(),
                cost: choice.run(puzzle, &limits),
            });
        }
        medians.add(puzzle.size(), &rows);
        replies.extend(
            rows.iter().map(|row| Reply::about(puzzle, |line| row.write_json(line, puzzle))),
        );
    }
    Ok(Reply::json(&Comparison {
        rows: replies.iter().map(Reply::embedded).collect(),
        chart: medians.chart(measure).map(|chart| chart.to_string()),
    }))
}
