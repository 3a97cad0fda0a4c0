//! Several algorithms on the same puzzles.

use std::collections::BTreeMap;
use std::num::NonZero;

use crate::service::parts::algorithm::{Choice, Cost, Settings, Timing};
use crate::service::parts::medians::{Measure, Medians};
use crate::service::{Call, Error, Object, Reply};
use crate::solve::Solver;
use crate::{Puzzle, classic};

pub const DEFAULT_COST: Measure = Measure::Time;

pub struct Request {
    /// Each algorithm as it was named, and with the settings applied.
    pub entrants: Vec<(String, Choice)>,
}

/// One algorithm's run on one puzzle, or its refusal.
pub struct Row {
    pub algorithm: String,
    pub options: Vec<(&'static str, String)>,
    pub cost: Result<Cost, classic::Error>,
}

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let puzzles = match call.has("puzzle") {
        true => vec![call.puzzle()?],
        false => call.puzzles(call.policy.most_puzzles_compared)?,
    };
    let key = call.either("methods", "algorithms");
    let names: Vec<String> =
        if call.has(key) { call.list(key, call.policy.most_algorithms)? } else { Vec::new() };
    let named: Result<_, _> = names.iter().map(|name| name.parse()).collect();
    let request = Request::new(named.map_err(|why| Error::bad(key, why))?, &Settings::read(call)?)?;
    let measure = call.get::<Option<_>>("cost")?.unwrap_or(DEFAULT_COST);
    let repeats = call.get::<Option<_>>("repeats")?.unwrap_or(NonZero::<usize>::MIN);
    let timing = Timing::shared(&call.allowance, puzzles.len() * request.entrants.len(), repeats);

    let (mut medians, mut rows) = (request.medians(), Vec::new());
    for puzzle in &puzzles {
        call.go_on()?;
        let found = request.answer(puzzle, &timing);
        medians.add(puzzle.size(), found.iter().map(|row| row.cost.as_ref().ok()));
        rows.extend(found.into_iter().map(|row| (puzzle, row)));
    }
    Ok(Reply::object(|reply| {
        reply.objects("rows", &rows, |(puzzle, row), item| row.write_json(item.id(puzzle), puzzle));
        reply.field("chart", &medians.chart(measure));
    }))
}

impl Request {
    /// With none `named`, it runs every algorithm.
    pub fn new(named: Vec<Choice>, settings: &Settings) -> Result<Self, Error> {
        let mut choices = if named.is_empty() { Choice::all() } else { named };
        let names: Vec<_> = choices.iter().map(Choice::to_string).collect();
        settings.apply(&mut choices)?;
        Ok(Self { entrants: names.into_iter().zip(choices).collect() })
    }

    pub fn medians(&self) -> Medians {
        Medians::new(self.entrants.iter().map(|(name, _)| name.clone()).collect())
    }

    pub fn answer(&self, puzzle: &Puzzle, timing: &Timing) -> Vec<Row> {
        let row = |(name, choice): &(String, Choice)| Row {
            algorithm: name.clone(),
            options: choice.options(),
            cost: timing.measure(choice, puzzle),
        };
        self.entrants.iter().map(row).collect()
    }
}

impl Row {
    pub fn status(&self) -> &'static str {
        self.cost.as_ref().map_or("error", |cost| cost.status.name())
    }

    pub fn write_json(&self, line: &mut Object, puzzle: &Puzzle) {
        line.field("size", &puzzle.size());
        line.field("algorithm", &self.algorithm).word("status", self.status());
        line.field("options", &BTreeMap::from_iter(self.options.iter().cloned()));
        match &self.cost {
            Ok(cost) => cost.write_json(line),
            Err(refusal) => _ = line.field("message", &refusal.to_string()),
        }
    }
}
