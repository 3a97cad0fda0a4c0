//! A grid of labels with a list of clues: the `letters` and `numbers` formats.

use std::rc::Rc;

use crate::format::decode::line::TextLine;
use crate::format::decode::spelling::{self, is_number};
use crate::format::entry::ReadResult;
use crate::format::error::{ReadError, quote};
use crate::format::text::clue_list::{self, ClueList};
use crate::format::text::fit::Fit;
use crate::format::text::header::Header;
use crate::format::text::label_grid::{self, LabelGrid};
use crate::format::text::landmarks;
use crate::format::text::lines::Lines;
use crate::format::text::syntax::settings::SizeLine;
use crate::format::text::syntax::{cage_line, clues, prose, row};
use crate::format::warning::{Warning, WarningKind};
use crate::words::count;

pub(super) fn read(lines: &mut Lines, header: &Header) -> Fit {
    let leading = take_leading_clues(lines, header);
    if leading.iter().any(is_cage_line) {
        return Fit::Unlike;
    }
    let size = label_grid::size(*lines, header, row::width);
    let is_row = |line: &TextLine| {
        let is_clue =
            || clues::labelled(line).is_ok() || line.text().len() < 3 && is_number(line.text());
        row::is_row(line) && (row::width(line) == size || !is_clue())
    };
    let rows = label_grid::take_rows(lines, size, is_row);
    let fitting = rows.iter().filter(|row| row::width(row) == size).count();
    let has_leading = !leading.is_empty();
    let has_clues = has_leading || lines.peek().is_some_and(|line| is_clue_line(&line));
    let has_clear_start = header.size.is_some() || fitting > 1 || has_clues && size == 1;
    if rows.is_empty() || !has_clear_start {
        return Fit::Unlike;
    }
    let below = *lines;
    // Lines of another format show operators too. Most do not read as clues, or they go on below
    // what was taken for rows.
    let is_unreadable =
        |line: &&Rc<TextLine>| clues::labelled(line).is_err() && clues::unlabelled(line).is_err();
    let is_foreign = || {
        2 * leading.iter().filter(is_unreadable).count() > leading.len().max(2)
            || below.peek_adjacent().is_some_and(|line| clues::shows_operator(&line))
    };
    if has_leading && fitting < size && is_foreign() {
        return Fit::Unlike;
    }
    let result = read_grid(lines, header, (&rows, size), leading);
    if result.is_ok() {
        return result.into();
    }
    if !has_leading {
        skip_clues(lines, size);
    }
    let shows_clues = has_leading || lines.since(below).iter().any(|it| clues::shows_operator(it));
    let is_grid = match shows_clues {
        true => 2 * fitting >= rows.len() || rows.windows(2).any(have_one_width),
        false => fitting == rows.len() && (header.size.is_some() || has_cages(&rows, size)),
    };
    Fit::faulty_if(is_grid && rows.iter().any(|row| is_all_labels(row)), result)
}

/// A grid that a spreadsheet saved with its row numbers. Those could be labels, so this is believed
/// only if it gives a whole puzzle.
pub(super) fn read_with_row_numbers(lines: &mut Lines, header: &Header) -> Fit {
    let first = lines.peek().and_then(|line| Some((row::number(&line)?, line.words().count() - 1)));
    let Some((first @ 0..=1, size @ 3..)) = first else { return Fit::Unlike };
    let rows = label_grid::take_rows(lines, size, row::is_row);
    let is_numbered = rows.iter().map(|row| row::number(row)).eq((first..first + size).map(Some));
    if !is_numbered || header.size().is_some_and(|stated| stated != size) {
        return Fit::Unlike;
    }
    let rows: Vec<_> = rows.iter().map(|row| Rc::new(row::without_number(row))).collect();
    let Ok(mut entry) = read_grid(lines, header, (&rows, size), Vec::new()) else {
        return Fit::Unlike;
    };
    let message = "the first column is read as row numbers, and not as part of the grid";
    entry.warnings.push(Warning::new(WarningKind::Headings, message));
    Fit::Whole(entry)
}

fn have_one_width(rows: &[Rc<TextLine>]) -> bool {
    row::width(&rows[0]) == row::width(&rows[1])
}

/// Whether labels run on from cell to cell, as they do not in prose or in a solved grid.
fn has_cages(rows: &[Rc<TextLine>], size: usize) -> bool {
    size == 1 || rows.windows(2).any(|two| row::has_runs(&two[0], &two[1]))
}

fn is_all_labels(line: &TextLine) -> bool {
    line.words().flat_map(str::chars).all(|c| c.is_alphanumeric() || c == '_' || !c.is_ascii())
}

fn is_cage_line(line: &Rc<TextLine>) -> bool {
    cage_line::parse(line).is_ok()
        && clues::labelled(line).is_err()
        && (line.text().contains(',') || clues::unlabelled(line).is_err())
}

fn is_clue_line(line: &TextLine) -> bool {
    clues::shows_operator(line) || clues::labelled(line).is_ok() || clues::unlabelled(line).is_ok()
}

/// Clues above the grid. Some line of them must show an operator, or it could be a row.
fn take_leading_clues(lines: &mut Lines, header: &Header) -> Vec<Rc<TextLine>> {
    let is_bare_clue = |line: &TextLine| match line.words().collect::<Vec<_>>()[..] {
        [target] => {
            is_number(target) && header.size().map_or(target.len() < 3, |n| n != target.len())
        }
        [label, target] => header.size() != Some(2) && !is_number(label) && is_number(target),
        [_, "x" | "X", target] => header.size() != Some(3) && is_number(target),
        _ => false,
    };
    let start = *lines;
    let is_clue = |line: &TextLine| clues::shows_operator(line) || is_bare_clue(line);
    // `a 4 c` could also be a row, so one or two are givens only above a clue or a wider row.
    let has_letter = |line: &TextLine| match line.words().collect::<Vec<_>>()[..] {
        [_, one, other] => is_number(one) != is_number(other) && !is_clue(line),
        _ => false,
    };
    let is_given = |mut lines: Lines| {
        let has_any = lines.take_if(has_letter).is_some();
        has_any && {
            lines.take_if(has_letter);
            lines.peek().is_some_and(|next| is_clue(&next) || row::width(&next) > 3)
        }
    };
    let mut leading = Vec::new();
    while leading.len() < clue_list::MAX_LINES
        && (leading.is_empty() || !landmarks::starts_puzzle(*lines))
    {
        let here = *lines;
        let Some(line) = lines.take_if(|line| is_clue(line) || is_given(here)) else { break };
        leading.push(line);
    }
    if leading.len() < 3 && !leading.iter().any(|line| clues::shows_operator(line)) {
        *lines = start;
        leading.clear();
    }
    leading
}

/// Passes the rest of a faulty puzzle, so that its clues are not taken for the next one's.
fn skip_clues(lines: &mut Lines, size: usize) {
    let is_extra_row = |line: &Rc<TextLine>| row::is_row(line) && row::width(line) == size;
    let mut has_clues = lines.last_taken().is_some_and(|line| clues::shows_operator(&line));
    while let Some(line) = if has_clues { lines.peek_adjacent() } else { lines.peek() } {
        let is_clue = is_clue_line(&line);
        let belongs = is_clue || !has_clues && !lines.follows_gap() && is_extra_row(&line);
        if !belongs || lines.position() > clue_list::MAX_LINES || landmarks::starts_puzzle(*lines) {
            break;
        }
        has_clues |= is_clue;
        lines.take();
    }
}

fn read_grid(
    lines: &mut Lines,
    header: &Header,
    (rows, size): (&[Rc<TextLine>], usize),
    leading: Vec<Rc<TextLine>>,
) -> ReadResult {
    let split = |line| if size == 1 { TextLine::words(line).collect() } else { row::labels(line) };
    let labels = label_grid::table(rows, (size, size), split)?;
    let mut grid = LabelGrid::new(rows, &labels);
    let is_digit = |label: &str| spelling::integer(label).is_some();
    if !grid.regions.iter().all(|region| is_digit(region.label)) {
        grid.regions.iter_mut().for_each(|region| region.is_givens = is_digit(region.label));
    }
    if let Some(extra) = lines.peek_adjacent()
        && size > 1
        && row::width(&extra) == size
        && !is_clue_line(&extra)
        && (labels[size - 1].iter().any(|label| row::labels(&extra).contains(label))
            || leading.is_empty() && is_row_above_clues(&extra, *lines, &grid))
        && !prose::has_title_word(&extra)
    {
        let message = format!(
            "the grid has more than {size} rows, but its rows have {size} cells and it must be square"
        );
        return Err(extra.start().error(message));
    }

    let clues = match leading.is_empty() {
        true => ClueList::take_below(lines, &grid),
        false => ClueList::above(leading, &grid),
    };
    check_cage_count(header, &grid)?;
    clues.assign(&mut grid)?;
    grid.finish(lines, header, |label| {
        format!("add a clue such as {}", quote(&format!("{label}:12+")))
    })
}

/// Whether the next line has clues below it, and is not one such as `Ax12` itself.
fn is_row_above_clues(line: &TextLine, lines: Lines, grid: &LabelGrid) -> bool {
    clues::labelled_from(line, |label| grid.cells_of(label)).is_err()
        && lines.after_next().peek().is_some_and(|next| is_clue_line(&next))
}

fn check_cage_count(header: &Header, grid: &LabelGrid) -> Result<(), ReadError> {
    let givens = grid.regions.iter().filter(|it| it.is_givens).map(|it| it.cells.len());
    let cages = grid.clues_needed();
    match header.size {
        Some(SizeLine { ref line, size, second: Some(stated) })
            if ![size, cages, cages + givens.sum::<usize>()].contains(&stated) =>
        {
            let message = format!("this says {}, but the grid has {cages}", count(stated, "cage"));
            Err(line.place(line.words().last().unwrap_or_default()).error(message))
        }
        _ => Ok(()),
    }
}
