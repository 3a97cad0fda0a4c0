//! A grid of labels with a list of clues: the `letters` and `numbers` formats.

use std::collections::HashSet;
use std::rc::Rc;

use super::clues::{self, Found};
use super::header::{self, Header, SizeLine};
use super::label_grid::{self, LabelGrid};
use super::lines::Lines;
use super::{Line, Outcome, cage_line};
use crate::format::ReadError;
use crate::format::error::{count, quote};
use crate::format::spelling::{self, is_number};

pub(super) fn read(lines: &mut Lines, header: &Header) -> Option<Outcome> {
    let leading = take_leading_clues(lines, header);
    if leading.iter().any(is_cage_line) {
        return None;
    }
    let size = label_grid::size(lines, header, label_grid::width);
    let is_row = |line: &Line| {
        let is_clue =
            || clues::labelled(line).is_ok() || line.text().len() < 3 && is_number(line.text());
        label_grid::is_row(line) && (label_grid::width(line) == size || !is_clue())
    };
    let rows = label_grid::take_rows(lines, size, is_row);
    let fitting = rows.iter().filter(|row| label_grid::width(row) == size).count();
    let has_clues = !leading.is_empty() || lines.peek().is_some_and(|line| is_clue_line(&line));
    let has_clear_start = header.size.is_some() || fitting > 1 || has_clues && size == 1;
    if rows.is_empty() || !has_clear_start {
        return None;
    }
    let outcome = read_grid(lines, header, (&rows, size), &leading);
    if outcome.is_err() && leading.is_empty() {
        skip_clues(lines, size);
    }
    Some(outcome)
}

fn is_cage_line(line: &Rc<Line>) -> bool {
    cage_line::parse(line).is_ok()
        && clues::labelled(line).is_err()
        && (line.text().contains(',') || clues::unlabelled(line).is_err())
}

fn is_clue_line(line: &Line) -> bool {
    clues::shows_operator(line) || clues::labelled(line).is_ok() || clues::unlabelled(line).is_ok()
}

/// Clues above the grid. Some line of them must show an operator, or it could be a row.
fn take_leading_clues(lines: &mut Lines, header: &Header) -> Vec<Rc<Line>> {
    let is_bare_clue = |line: &Line| match line.words().collect::<Vec<_>>()[..] {
        [target] => {
            is_number(target) && header.size().map_or(target.len() < 3, |n| n != target.len())
        }
        [label, target] => header.size() != Some(2) && !is_number(label) && is_number(target),
        [_, "x" | "X", target] => header.size() != Some(3) && is_number(target),
        _ => false,
    };
    let start = lines.position;
    let is_clue = |line: &Line| clues::shows_operator(line) || is_bare_clue(line);
    let mut leading = Vec::new();
    while leading.len() < MAX_CLUE_LINES && (leading.is_empty() || !header::starts_puzzle(lines)) {
        let Some(line) = lines.take_if(is_clue) else { break };
        leading.push(line);
    }
    if leading.len() < 3 && !leading.iter().any(|line| clues::shows_operator(line)) {
        lines.position = start;
        leading.clear();
    }
    leading
}

/// Enough for a clue in every cell of the largest grid, twice.
const MAX_CLUE_LINES: usize = 2 * crate::MAX_SIZE * crate::MAX_SIZE;

/// Passes the rest of a faulty puzzle, so that its clues are not taken for the next one's.
fn skip_clues(lines: &mut Lines, size: usize) {
    let is_extra_row =
        |line: &Rc<Line>| label_grid::is_row(line) && label_grid::width(line) == size;
    let mut has_clues = lines.last_taken().is_some_and(|line| clues::shows_operator(&line));
    while let Some(line) = if has_clues { lines.peek_adjacent() } else { lines.peek() } {
        let is_clue = is_clue_line(&line);
        let belongs = is_clue || !has_clues && !lines.follows_gap() && is_extra_row(&line);
        if !belongs || lines.position > MAX_CLUE_LINES || header::starts_puzzle(lines) {
            break;
        }
        has_clues |= is_clue;
        lines.take();
    }
}

fn read_grid(
    lines: &mut Lines,
    header: &Header,
    (rows, size): (&[Rc<Line>], usize),
    leading: &[Rc<Line>],
) -> Outcome {
    let split =
        |line| if size == 1 { Line::words(line).collect() } else { label_grid::labels(line) };
    let labels = label_grid::table(rows, (size, size), split)?;
    let mut grid = LabelGrid::new(rows, &labels);
    let is_digit = |label: &str| spelling::integer(label).is_some();
    if !grid.regions.iter().all(|region| is_digit(region.label)) {
        grid.regions.iter_mut().for_each(|region| region.is_givens = is_digit(region.label));
    }
    if let Some(extra) = lines.peek_adjacent()
        && size > 1
        && label_grid::width(&extra) == size
        && !is_clue_line(&extra)
        && labels[size - 1].iter().any(|label| label_grid::labels(&extra).contains(label))
        && !header::is_prose(&extra)
    {
        let message = format!("the grid has more than {size} rows, but its rows have {size} cells");
        return Err(extra.start().error(message));
    }

    let first_two = match leading {
        [] => [lines.peek(), lines.ahead(|lines| lines.take().and_then(|_| lines.peek_adjacent()))],
        _ => [0, 1].map(|index| leading.get(index).cloned()),
    };
    let has_labels = has_labels(&grid, first_two);
    let trailing =
        if leading.is_empty() { take_clues(lines, &grid, has_labels) } else { Vec::new() };
    let parse = if has_labels { clues::labelled } else { clues::unlabelled };
    let found = leading.iter().chain(&trailing).map(|line| parse(line));
    let found = found.collect::<Result<Vec<_>, _>>()?.concat();
    check_cage_count(header, &grid)?;
    if has_labels {
        assign_by_label(&mut grid, &found)?;
    } else {
        assign_in_order(&mut grid, &found)?;
    }
    grid.finish(lines, header, |label| {
        format!("add a clue such as {}", quote(&format!("{label}:12+")))
    })
}

fn clues_needed(grid: &LabelGrid) -> usize {
    grid.regions.iter().filter(|region| !region.is_givens).count()
}

/// Whether clues follow labels. With numbers for labels, `1 3+` could be one clue or two.
fn has_labels(grid: &LabelGrid, [first, second]: [Option<Rc<Line>>; 2]) -> bool {
    let Some(first) = first else { return true };
    let Ok(alone) = clues::unlabelled(&first) else {
        let word = first.words().next().unwrap_or_default();
        return clues::labelled(&first).is_ok()
            || !clues::is_clue(word) && word.starts_with(char::is_alphabetic)
            || word.contains(':')
            || first.words().count() > 1 && grid.find(word).is_some();
    };
    let Ok(mut found) = clues::labelled(&first) else { return false };
    let per_line = found.len();
    match second.as_deref().map(clues::labelled) {
        Some(Ok(more)) => found.extend(more),
        Some(Err(_)) if first.words().count() != 3 => return false,
        None if alone.len() == clues_needed(grid) => return false,
        _ => {}
    }
    let labels: Option<Vec<usize>> = found.iter().map(|found| grid.find(found.label)).collect();
    labels.is_some_and(|labels| {
        let rank = |index: usize| rank(grid.regions[index].label);
        let lowest = (0..grid.regions.len()).min_by_key(|&index| rank(index));
        let ascends = labels.is_sorted_by(|&a, &b| rank(a) < rank(b));
        per_line == 1 || ascends && labels.first() == lowest.as_ref()
    })
}

/// The clue lines below the grid. Once no clue is missing, a blank line ends them.
fn take_clues(lines: &mut Lines, grid: &LabelGrid, has_labels: bool) -> Vec<Rc<Line>> {
    let needed = clues_needed(grid);
    let (mut taken, mut labels, mut seen) = (Vec::new(), HashSet::new(), 0);
    let mut is_double_spaced = false;
    while let Some(line) =
        if seen < needed || is_double_spaced { lines.peek() } else { lines.peek_adjacent() }
    {
        let found = if has_labels { clues::labelled(&line) } else { clues::unlabelled(&line) };
        let is_known = |found: &Found| find_label(grid, found.label).is_some();
        let follows_gap = lines.follows_gap();
        let starts_again = |found: &[Found]| match has_labels {
            true => {
                labels.contains(&0) && found.iter().any(|it| find_label(grid, it.label) == Some(0))
            }
            false => seen + found.len() > needed,
        };
        let belongs = match &found {
            Ok(found) if has_labels && follows_gap && seen >= needed => {
                matches!(&found[..], [only] if is_known(only))
            }
            // With a clue missing here, the next puzzle may start with its own.
            Ok(found) if follows_gap && seen > 0 && starts_again(found) => false,
            Ok(found) if has_labels => found.iter().any(is_known) || !header::is_prose(&line),
            Ok(_) => seen < needed || SizeLine::parse(line.clone()).is_none(),
            Err(_) if header::is_prose(&line) || follows_gap && seen > 0 && !is_double_spaced => {
                false
            }
            Err(_) => seen < needed && (clues::shows_operator(&line) || !follows_gap),
        };
        if !belongs || (follows_gap || !taken.is_empty()) && header::starts_puzzle(lines) {
            break;
        }
        let found = found.unwrap_or_default();
        let regions = found.iter().filter_map(|found| find_label(grid, found.label));
        labels.extend(regions.filter(|&index| !grid.regions[index].is_givens));
        seen = if has_labels { labels.len() } else { seen + found.len() };
        let is_faulty = found.is_empty() || seen > needed || taken.len() == MAX_CLUE_LINES;
        is_double_spaced = has_labels && follows_gap && !taken.is_empty();
        taken.extend(lines.take());
        if is_faulty {
            break;
        }
    }
    taken
}

/// Case matters only in a grid that uses both.
fn find_label(grid: &LabelGrid, label: &str) -> Option<usize> {
    grid.find(label).or_else(|| {
        let uses = |case: fn(char) -> bool| grid.regions.iter().any(|it| it.label.contains(case));
        let other = grid.find(&label.to_uppercase()).or_else(|| grid.find(&label.to_lowercase()));
        other.filter(|_| !(uses(char::is_lowercase) && uses(char::is_uppercase)))
    })
}

fn assign_by_label<'a>(grid: &mut LabelGrid<'a>, found: &[Found<'a>]) -> Result<(), ReadError> {
    for &found in found {
        let index = find_label(grid, found.label).ok_or_else(|| {
            let message = format!("the grid has no cage {}", quote(found.label));
            let error = found.line.place(found.label).error(message);
            error.with_help("mend the label here or in the grid")
        })?;
        grid.set_clue(index, found)?;
    }
    Ok(())
}

/// Numbers by value, and `a` after `Z`.
fn rank(label: &str) -> (usize, &str) {
    let label = if is_number(label) { label.trim_start_matches('0') } else { label };
    (label.len(), label)
}

fn assign_in_order<'a>(grid: &mut LabelGrid<'a>, found: &[Found<'a>]) -> Result<(), ReadError> {
    let mut order: Vec<usize> = (0..grid.regions.len()).collect();
    order.retain(|&index| !grid.regions[index].is_givens);
    let label = |index: &usize| grid.regions[*index].label;
    // A grid that plainly runs from `a` to `z` and then from `A` keeps that order.
    let small_first = |index| (label(index).contains(char::is_uppercase), rank(label(index)));
    if !(order.len() > 26 && order.iter().map(small_first).is_sorted()) {
        let is_word = |index| label(index).chars().filter(|c| c.is_alphabetic()).count() > 2;
        if order.iter().any(is_word) && !order.iter().map(label).map(rank).is_sorted() {
            let error = found.first().map_or(grid.place(&grid.regions[0]), |it| it.line.start());
            let error = error.error("the labels are words, so the order of the clues is unclear");
            return Err(error.with_help("write each clue after its label"));
        }
        order.sort_by_key(|index| rank(label(index)));
    }
    if let Some(wrong) =
        found.get(order.len()).or(found.last()).filter(|_| found.len() != order.len())
    {
        let (cages, clues) = (count(order.len(), "cage"), count(found.len(), "clue"));
        let is_short = found.len() < order.len();
        let place = if is_short { wrong.line.end() } else { wrong.line.place(wrong.word) };
        let clues = if is_short { format!("only {clues}") } else { "more clues".into() };
        let error = place.error(format!("the grid has {cages} but {clues}"));
        return Err(error.with_help("give one clue for each label, in the order of the labels"));
    }
    order.into_iter().zip(found).try_for_each(|(index, &found)| grid.set_clue(index, found))
}

fn check_cage_count(header: &Header, grid: &LabelGrid) -> Result<(), ReadError> {
    let givens = grid.regions.iter().filter(|it| it.is_givens).map(|it| it.cells.len());
    let cages = clues_needed(grid);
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
