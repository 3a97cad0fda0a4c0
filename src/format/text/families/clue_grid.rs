//! A grid of clues, with `.` or `-` for none, and then a grid of labels.

use crate::format::decode::line::TextLine;
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::label_grid::{self, LabelGrid};
use crate::format::text::lines::Lines;
use crate::format::text::syntax::{clues, row};

fn is_none(word: &str) -> bool {
    matches!(word, "" | "." | "-" | "_")
}

/// A row's cells. A spreadsheet leaves those with no clue blank.
fn cells(line: &TextLine, size: usize) -> Vec<&str> {
    let (words, mut fields): (Vec<_>, Vec<_>) = (line.words().collect(), line.fields().collect());
    while fields.len() > size && fields.last() == Some(&"") {
        fields.pop();
    }
    if words.len() < size && fields.len() == size { fields } else { words }
}

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let Some(first) = lines.peek() else { return Fit::Unlike };
    let size = header.size().unwrap_or(first.words().count().max(first.fields().count()));
    let is_clue_row = |line: &TextLine| {
        let is_clue = |word: &&str| is_none(word) || clues::is_clue(word);
        let cells = cells(line, size);
        2 * cells.iter().copied().filter(is_clue).count() > cells.len()
    };
    let clue_rows = label_grid::take_rows(lines, size, is_clue_row);
    let has_gaps = |row: &TextLine| {
        let cells = cells(row, size);
        cells.len() == size && cells.into_iter().any(is_none)
    };
    let is_clear = clue_rows.iter().filter(|row| has_gaps(row)).count() > size.min(4) / 2;
    if clue_rows.is_empty() {
        return Fit::Unlike;
    }
    let rows = label_grid::take_rows(lines, size, row::is_row);
    let mut read = || {
        let clues = label_grid::table(&clue_rows, (size, size), |row| cells(row, size))?;
        if rows.is_empty() {
            let end = clue_rows[size - 1].end();
            return Err(end.error("the grid of labels is missing after the clues"));
        }
        let labels = label_grid::table(&rows, (size, size), row::labels)?;
        let mut grid = LabelGrid::new(&rows, &labels);
        for (row, line) in clue_rows.iter().enumerate() {
            for (word, label) in clues[row].iter().zip(&labels[row]) {
                if let Some(index) = grid.find(label).filter(|_| !is_none(word)) {
                    grid.set_clue(index, clues::clue(line, word)?)?;
                }
            }
        }
        grid.finish(lines, header, |_| "put its clue in that cell of the grid of clues".into())
    };
    let is_chosen = header.options.format.is_some();
    let has_marks = clue_rows.iter().any(|row| has_gaps(row) || clues::shows_operator(row));
    match is_chosen || is_clear || has_marks {
        true => Fit::faulty_if(is_chosen || is_clear, read()),
        false => Fit::Unlike,
    }
}
