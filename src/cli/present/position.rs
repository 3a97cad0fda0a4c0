//! What was read of a player's digits and pencil marks, and what was not.

use crate::Cell;
use crate::cli::io::{Output, style, text};
use crate::scan::{Position, Unclear};

/// Spelt as in a grid file, so that a misreading can be mended there and given to `--grid`.
pub fn write_rows(position: &Position, out: &mut Output) {
    let Position { entries, marks, unclear, .. } = position;
    let cells = || Cell::all(entries.size());
    if unclear.is_empty() && marks.is_empty() && cells().all(|cell| entries.get(cell).is_none()) {
        return;
    }
    let shown = |cell| match (entries.get(cell), marks.get(cell)) {
        (Some(digit), _) => digit.to_string(),
        (None, []) => ".".to_owned(),
        (None, digits) => as_marks(digits),
    };
    out.remark("Read from the picture:");
    for row in Vec::from_iter(cells().map(shown)).chunks(entries.size()) {
        out.remark(format_args!("  {}", row.join(" ")));
    }
}

pub fn as_marks(digits: &[i64]) -> String {
    format!("({})", Vec::from_iter(digits.iter().map(i64::to_string)).join(","))
}

/// A question for each unclear digit.
pub fn questions(position: &Position) -> impl Iterator<Item = String> {
    position.unclear.iter().map(|Unclear { cell, digits }| match &digits[..] {
        [first, others @ ..] if !others.is_empty() => {
            let others = text::either(others.iter().map(i64::to_string));
            format!("{cell} looks like {first}, or is it {others}?")
        }
        _ => format!("{cell} is hard to read. Is it {}?", text::listed(digits)),
    })
}

/// Asks about the unclear digits, which count as empty.
pub fn write_questions(position: &Position, out: &mut Output) {
    let (questions, them) = match Vec::from_iter(questions(position)) {
        none if none.is_empty() => return,
        one if one.len() == 1 => (one, "That cell counts"),
        several => (several, "Those cells count"),
    };
    out.paragraph(style::DOUBTFUL, format_args!("{} {them} as empty.", questions.join(" ")));
}

pub fn write_unused_marks(position: &Position, out: &mut Output) {
    if !position.unclear_marks.is_empty() {
        let cells = text::listed(position.unclear_marks.iter().map(Unclear::cell));
        out.remark(format_args!(
            "The pencil marks in {cells} may be misread, so they were not used."
        ));
    }
}
