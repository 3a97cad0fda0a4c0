//! The rules that a grid breaks.

use crate::service::{Call, Error, Object, Reply};
use crate::solve::Solver;
use crate::{Grid, Line, Violation};

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let puzzle = call.puzzle()?;
    let grid = call.grid(&puzzle)?;
    Ok(Reply::about(&puzzle, |line| write_json(line, &grid, &puzzle.check(&grid))))
}

pub fn write_json(line: &mut Object, grid: &Grid, violations: &[Violation]) {
    line.field("correct", &violations.is_empty()).field("complete", &grid.is_full());
    line.objects("violations", violations, |violation, item| {
        let kind = match violation {
            Violation::Repeat { line: Line::Row(_), .. } => "row",
            Violation::Repeat { line: Line::Column(_), .. } => "column",
            Violation::Cage { .. } => "cage",
            Violation::ForeignDigit { .. } => "digit",
            _ => "grid",
        };
        item.word("kind", kind).field("cells", &violation.cells());
        item.field("message", &violation.to_string());
    });
}
