//! Lines that show where a puzzle must have ended: the start of another, or a grid of answers.

use std::collections::BTreeSet;
use std::rc::Rc;

use super::lines::Lines;
use super::syntax::settings::{self, SizeLine};
use super::syntax::{cage_line, clues, row};
use crate::MAX_SIZE;
use crate::format::decode::line::TextLine;
use crate::format::decode::spelling;

/// Whether the next line is a size, with the start of a puzzle after it.
pub(super) fn starts_puzzle(lines: Lines) -> bool {
    let Some(SizeLine { size, second, .. }) = lines.peek().and_then(SizeLine::parse) else {
        return false;
    };
    let follows_gap = lines.follows_gap();
    let Some(next) = lines.after_next().peek() else { return false };
    if follows_gap && second.is_none() && settings::cage_count(&next).is_some() {
        let cage = lines.after_next().after_next().peek_adjacent();
        if cage.is_some_and(|line| is_surely_cage(&line)) {
            return true;
        }
    }
    let fits = row::is_row(&next) && row::width(&next) == size;
    let is_cage = cage_line::parse(&next).is_ok_and(|cage| {
        second.is_none() || cage.is_distinctive() && clues::labelled(&next).is_err()
    });
    if clues::unlabelled(&next).is_ok() {
        fits && (follows_gap || second.is_some() && size > 2) || follows_gap && is_cage
    } else {
        fits || is_cage || next.words().count() == size && (follows_gap || second == Some(size))
    }
}

fn is_surely_cage(line: &Rc<TextLine>) -> bool {
    let may_be_clues = || clues::labelled(line).is_ok() || clues::unlabelled(line).is_ok();
    cage_line::parse(line)
        .is_ok_and(|it| it.is_distinctive() && (it.has_pairs() || !may_be_clues()))
}

/// If a solved or part-filled grid comes next, the lines after it.
pub(super) fn answer_grid<'p, 's>(mut lines: Lines<'p, 's>) -> Option<Lines<'p, 's>> {
    let mut rows: Vec<Vec<Option<i64>>> = Vec::new();
    while rows.len() < rows.first().map_or(1, Vec::len) {
        lines.take_if(is_border);
        let line = lines.take()?;
        // A program may print all the rows on one line, each in its brackets.
        let texts = line.text().split(']').filter(|text| !cells(text).is_empty());
        let count = rows.len();
        for text in texts.take(MAX_SIZE + 1) {
            let row =
                digits(text).filter(|row| rows.first().is_none_or(|it| it.len() == row.len()))?;
            rows.push(row);
        }
        if rows.len() == count {
            return None;
        }
    }
    if lines.peek_adjacent().is_some_and(|line| is_border(&line)) {
        lines.take();
    }
    // Numbered labels look the same, but there are more of them than the grid has digits.
    let mut digits: Vec<i64> = rows.concat().into_iter().flatten().filter(|&it| it != 0).collect();
    digits.sort_unstable();
    digits.dedup();
    (rows.len() == rows[0].len() && digits.len() <= rows.len()).then_some(lines)
}

/// If a grid of placeholders comes next, such as `A B C`, `D E F`, `G H I`, the lines after it.
pub(super) fn sample_grid<'p, 's>(mut lines: Lines<'p, 's>) -> Option<Lines<'p, 's>> {
    let size = Some(lines.peek()?.words().count()).filter(|it| (2..=MAX_SIZE).contains(it))?;
    let is_row = |line: &TextLine| row::is_row(line) && line.words().count() == size;
    let rows: Vec<_> = (0..size).map(|_| lines.take_if(is_row)).collect::<Option<_>>()?;
    let labels: BTreeSet<&str> = rows.iter().flat_map(|row| row.words()).collect();
    let has_clues = || {
        lines
            .peek()
            .is_some_and(|it| clues::labelled(&it).is_ok() || clues::unlabelled(&it).is_ok())
    };
    let are_short = labels.iter().all(|label| label.len() <= 4);
    (are_short && [1, size * size].contains(&labels.len()) && !has_clues()).then_some(lines)
}

fn is_bar(character: char) -> bool {
    matches!(character, '|' | '─'..='╿')
}

fn is_border(line: &TextLine) -> bool {
    let text = line.text();
    text.contains(|c| c == '+' || is_bar(c) && c != '|' || c == '=') | text.contains("--")
        && text.chars().all(|c| is_bar(c) || "+-= ".contains(c))
}

fn cells(text: &str) -> Vec<&str> {
    text.split(|c| is_bar(c) || " \t,;[".contains(c)).filter(|word| !word.is_empty()).collect()
}

/// The digits of a row, with `None` for an empty cell.
fn digits(text: &str) -> Option<Vec<Option<i64>>> {
    let cells = match cells(text)[..] {
        [packed] => packed.split_inclusive(|_| true).collect(),
        ref words => words.to_vec(),
    };
    let digit = |cell: &&str| match *cell {
        "." | "_" | "-" | "?" => Some(None),
        _ => spelling::integer(cell)?.ok().map(Some),
    };
    (2..=MAX_SIZE).contains(&cells.len()).then(|| cells.iter().map(digit).collect())?
}
