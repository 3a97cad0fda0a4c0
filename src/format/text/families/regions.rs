//! Rows such as `r1.9+,r2.3-,r2`, with each clue on a cell of its cage.

use crate::format::decode::line::TextLine;
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::label_grid::{self, LabelGrid};
use crate::format::text::lines::Lines;
use crate::format::text::syntax::clues;

/// The label, and the clue if the cell has one.
fn split_cell(word: &str) -> (&str, Option<&str>) {
    word.split_once('.').map_or((word, None), |(label, clue)| (label, Some(clue)))
}

fn starts_with_label(line: &TextLine) -> bool {
    let (label, _) = split_cell(line.words().next().unwrap_or_default());
    label.starts_with(char::is_alphabetic) && label.chars().all(char::is_alphanumeric)
}

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let has_clue =
        |line: &TextLine| line.words().any(|it| split_cell(it).1.is_some_and(clues::is_clue));
    let Some(first) = lines.peek().filter(|line| starts_with_label(line) && has_clue(line)) else {
        return Fit::Unlike;
    };
    let size = header.size().unwrap_or(first.words().count());
    let rows = label_grid::take_rows(lines, size, starts_with_label);
    if rows.is_empty() {
        return Fit::Unlike;
    }
    let mut read = || {
        let cells = label_grid::table(&rows, (size, size), |row| row.words().collect())?;
        let labels: Vec<Vec<&str>> =
            cells.iter().map(|row| row.iter().map(|word| split_cell(word).0).collect()).collect();
        let mut grid = LabelGrid::new(&rows, &labels);
        for (line, words) in rows.iter().zip(&cells) {
            for (label, clue) in words.iter().map(|word| split_cell(word)) {
                if let (Some(index), Some(clue)) = (grid.find(label), clue) {
                    grid.set_clue(index, clues::clue(line, clue)?)?;
                }
            }
        }
        grid.finish(lines, header, |_| "add it to the first cell, as in `r1.12+`".into())
    };
    read().into()
}
