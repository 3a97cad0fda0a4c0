//! The fields of each command's JSON object.

use std::time::Duration;

use cagework::explain::{Grade, Hint, Step};
use cagework::solve::{Diagnosis, Fix, Mend, Move, Outcome};
use cagework::{Cell, Clue, Grid, Line, Status, Violation};
use serde::Serialize;

use super::Shortfall;
use super::json::Object;

pub fn solve(line: &mut Object, outcome: &Outcome, has_count: bool, found: Option<&Diagnosis>) {
    line.word("status", outcome.status().name()).grids("solutions", outcome.solutions());
    if has_count {
        line.field("count", &outcome.count());
    }
    line.field("nodes", &outcome.nodes()).time(outcome.elapsed());
    if let Some(found) = found {
        diagnosis(line, outcome.status(), found);
    }
}

pub fn check(line: &mut Object, grid: &Grid, violations: &[Violation]) {
    let violations: Vec<_> = violations.iter().map(JsonViolation::new).collect();
    line.field("correct", &violations.is_empty())
        .field("complete", &grid.is_full())
        .field("violations", &violations);
}

pub fn explain(line: &mut Object, steps: &[Step], shortfall: Option<&Shortfall>, time: Duration) {
    status(line, shortfall);
    line.field("solved", &shortfall.is_none()).field("steps", &steps).time(time);
}

pub fn hint(line: &mut Object, grid: &Grid, result: &Result<Hint, Shortfall>, time: Duration) {
    let hint = result.as_ref().ok();
    let mistakes = hint.map_or(&[][..], Hint::mistakes);
    status(line, result.as_ref().err());
    line.field("solved", &(hint.is_some() && mistakes.is_empty() && grid.is_full()))
        .field("mistakes", &mistakes)
        .field("where", &hint.and_then(Hint::where_to_look))
        .field("technique", &hint.and_then(Hint::technique))
        .field("steps", &hint.map_or(&[][..], Hint::steps))
        .time(time);
}

pub fn grade(line: &mut Object, result: &Result<Grade, Shortfall>, time: Duration) {
    let grade = result.as_ref().ok();
    status(line, result.as_ref().err());
    line.field("level", &grade.map(Grade::level))
        .field("score", &grade.map(Grade::score))
        .field("hardest", &grade.map(Grade::hardest))
        .time(time);
}

/// `status` and `stuck`, and any diagnosis.
fn status(line: &mut Object, shortfall: Option<&Shortfall>) {
    let status = shortfall.map(|shortfall| shortfall.status);
    line.word("status", status.unwrap_or(Status::Unique).name());
    line.field("stuck", &(status == Some(Status::Unique)));
    if let Some(Shortfall { status, diagnosis: Some(found) }) = shortfall {
        diagnosis(line, *status, found);
    }
}

fn diagnosis(line: &mut Object, status: Status, diagnosis: &Diagnosis) {
    if status == Status::NoSolution {
        let fixes: Vec<_> = diagnosis.fixes().iter().map(JsonFix::new).collect();
        line.field("conflict", &diagnosis.conflict()).field("fixes", &fixes);
        let mends: Vec<_> = diagnosis.mends().iter().filter_map(JsonMend::new).collect();
        line.field("moves", &diagnosis.moves()).field("mends", &mends);
    } else {
        line.field("ambiguous", &diagnosis.ambiguous());
    }
    line.field("diagnosis_complete", &diagnosis.is_complete());
}

#[derive(Serialize)]
struct JsonFix {
    cell: Cell,
    #[serde(flatten)]
    clue: Clue,
}

impl JsonFix {
    fn new(fix: &Fix) -> Self {
        Self { cell: fix.cell(), clue: fix.clue() }
    }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum JsonMend<'a> {
    Digits { digits: &'a [i64], line: String },
    Clue(JsonFix),
    Move(Move),
}

impl<'a> JsonMend<'a> {
    fn new(mend: &'a Mend) -> Option<Self> {
        match mend {
            Mend::Digits(digits) => {
                Some(Self::Digits { digits: digits.values(), line: format!("digits: {digits}") })
            }
            Mend::Clue(fix) => Some(Self::Clue(JsonFix::new(fix))),
            Mend::Move(wall) => Some(Self::Move(*wall)),
            _ => None,
        }
    }
}

#[derive(Serialize)]
struct JsonViolation<'a> {
    kind: &'static str,
    cells: &'a [Cell],
    message: String,
}

impl<'a> JsonViolation<'a> {
    fn new(violation: &'a Violation) -> Self {
        let kind = match violation {
            Violation::Repeat { line: Line::Row(_), .. } => "row",
            Violation::Repeat { line: Line::Column(_), .. } => "column",
            Violation::Cage { .. } => "cage",
            Violation::ForeignDigit { .. } => "digit",
            _ => "grid",
        };
        Self { kind, cells: violation.cells(), message: violation.to_string() }
    }
}
