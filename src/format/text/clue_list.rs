//! The list of clues that goes with a grid of labels: where it ends, and which cage each is for.

use std::collections::HashSet;
use std::rc::Rc;

use super::label_grid::LabelGrid;
use super::landmarks;
use super::lines::Lines;
use super::syntax::clues::{self, Found};
use super::syntax::prose;
use super::syntax::settings::{self, SizeLine};
use crate::format::decode::line::TextLine;
use crate::format::decode::spelling::is_number;
use crate::format::error::{ReadError, quote};
use crate::words::count;

/// Enough for a clue in every cell of the largest grid, twice.
pub(super) const MAX_LINES: usize = 2 * crate::MAX_SIZE * crate::MAX_SIZE;

/// The lines of a list, and whether each of their clues follows a label.
pub(super) struct ClueList {
    lines: Vec<Rc<TextLine>>,
    has_labels: bool,
}

impl ClueList {
    pub(super) fn above(lines: Vec<Rc<TextLine>>, grid: &LabelGrid) -> Self {
        let has_labels = has_labels(grid, [0, 1].map(|index| lines.get(index).cloned()));
        Self { lines, has_labels }
    }

    pub(super) fn take_below(lines: &mut Lines, grid: &LabelGrid) -> Self {
        skip_cage_count(lines, grid);
        let has_labels = has_labels(grid, [lines.peek(), lines.after_next().peek_adjacent()]);
        Self { lines: take_lines(lines, grid, has_labels), has_labels }
    }

    pub(super) fn assign<'a>(&'a self, grid: &mut LabelGrid<'a>) -> Result<(), ReadError> {
        let found = self.lines.iter().map(|line| parse(line, grid, self.has_labels));
        let found = found.collect::<Result<Vec<_>, _>>()?.concat();
        match self.has_labels {
            true => assign_by_label(grid, &found),
            false => assign_in_order(grid, &found),
        }
    }
}

fn parse<'a>(
    line: &'a TextLine,
    grid: &LabelGrid,
    labels: bool,
) -> Result<Vec<Found<'a>>, ReadError> {
    match labels {
        true => clues::labelled_from(line, |label| grid.cells_of(label)),
        false => clues::unlabelled(line),
    }
}

/// A number on its own is a count of cages only where it could not be the first clue.
fn skip_cage_count(lines: &mut Lines, grid: &LabelGrid) {
    let is_count = |line: &TextLine| settings::cage_count(line) == Some(grid.clues_needed());
    let is_labelled = |line: Rc<TextLine>| clues::unlabelled(&line).is_err();
    if lines.peek().is_some_and(|line| is_count(&line))
        && (lines.peek().is_some_and(is_labelled)
            || lines.after_next().peek_adjacent().is_some_and(is_labelled)
                && grid.clues_needed() > 1)
    {
        lines.take();
    }
}

/// Whether clues follow labels. With numbers for labels, `1 3+` could be one clue or two.
fn has_labels(grid: &LabelGrid, [first, second]: [Option<Rc<TextLine>>; 2]) -> bool {
    let Some(first) = first else { return true };
    let Ok(alone) = clues::unlabelled(&first) else {
        let word = first.words().next().unwrap_or_default();
        return parse(&first, grid, true).is_ok()
            || !clues::is_clue(word) && word.starts_with(char::is_alphabetic)
            || word.contains(':')
            || first.words().count() > 1 && grid.find(word).is_some();
    };
    let Ok(mut found) = clues::labelled(&first) else { return false };
    let per_line = found.len();
    match second.as_deref().map(clues::labelled) {
        Some(Ok(more)) => found.extend(more),
        Some(Err(_)) if first.words().count() != 3 => return false,
        None if alone.len() == grid.clues_needed() => return false,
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
fn take_lines(lines: &mut Lines, grid: &LabelGrid, has_labels: bool) -> Vec<Rc<TextLine>> {
    let needed = grid.clues_needed();
    let (mut taken, mut labels, mut seen) = (Vec::new(), HashSet::new(), 0);
    let mut is_double_spaced = false;
    while let Some(line) =
        if seen < needed || is_double_spaced { lines.peek() } else { lines.peek_adjacent() }
    {
        if seen >= needed && landmarks::answer_grid(*lines).is_some() {
            break;
        }
        let found = parse(&line, grid, has_labels);
        let is_known = |found: &Found| grid.find_in_either_case(found.label).is_some();
        let follows_gap = lines.follows_gap();
        let starts_again = |found: &[Found]| match has_labels {
            true => {
                labels.contains(&0)
                    && found.iter().any(|it| grid.find_in_either_case(it.label) == Some(0))
            }
            false => seen + found.len() > needed,
        };
        let belongs = match &found {
            Ok(found) if has_labels && follows_gap && seen >= needed => {
                matches!(&found[..], [only] if is_known(only))
            }
            // With a clue missing here, the next puzzle may start with its own.
            Ok(found) if follows_gap && seen > 0 && starts_again(found) => false,
            Ok(found) if has_labels => {
                let is_remark = seen >= needed && prose::is_remark(&line);
                found.iter().any(is_known) || !(prose::has_title_word(&line) || is_remark)
            }
            Ok(_) => seen < needed || SizeLine::parse(line.clone()).is_none(),
            Err(_) if prose::has_title_word(&line) => false,
            Err(_) if follows_gap && seen > 0 && !is_double_spaced => false,
            Err(_) => seen < needed && (clues::shows_operator(&line) || !follows_gap),
        };
        if !belongs || (follows_gap || !taken.is_empty()) && landmarks::starts_puzzle(*lines) {
            break;
        }
        let found = found.unwrap_or_default();
        let regions = found.iter().filter_map(|found| grid.find_in_either_case(found.label));
        labels.extend(regions.filter(|&index| !grid.regions[index].is_givens));
        seen = if has_labels { labels.len() } else { seen + found.len() };
        let is_faulty = found.is_empty() || seen > needed || taken.len() == MAX_LINES;
        is_double_spaced = has_labels && follows_gap && !taken.is_empty();
        taken.extend(lines.take());
        if is_faulty {
            break;
        }
    }
    taken
}

fn assign_by_label<'a>(grid: &mut LabelGrid<'a>, found: &[Found<'a>]) -> Result<(), ReadError> {
    for &found in found {
        let index = grid.find_in_either_case(found.label).ok_or_else(|| {
            let message = format!("the grid has no cage {}", quote(found.label));
            let error = found.line.place(found.label).error(message);
            error.with_help("correct the label here or in the grid")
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
