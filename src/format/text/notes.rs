//! Remarks and answers beside a puzzle, which are passed over. A broken puzzle is neither.

use super::header::{MAX_OPENING_LINES, MAX_TITLE_LINES};
use super::landmarks;
use super::lines::Lines;
use super::page::{Stop, TextPage};
use super::syntax::{prose, row};
use crate::format::decode::line::TextLine;
use crate::format::keen::is_keen_id;

/// If a page that follows a puzzle starts with notes, the lines after them.
///
/// `fault` is where the likeliest faulty reading of the page ends, if there is one.
pub(super) fn after_puzzle<'p, 's>(
    page: &'p TextPage<'s>,
    fault: Option<Lines>,
    follows_remark: bool,
) -> Option<Lines<'p, 's>> {
    let mut lines = Lines::new(page);
    while !lines.is_at_digits() && (lines.position() == 0 || lines.peek_adjacent().is_some()) {
        if let Some(after) = landmarks::answer_grid(lines) {
            // Numbered labels would have their clues next.
            let has_clues = fault.is_some_and(|end| end.position() > after.position())
                && after.peek_adjacent().is_some_and(|line| !prose::is_remark(&line));
            return (!has_clues).then_some(after);
        }
        // Only words can bring in a sample. Without them it is a puzzle with its clues missing.
        if let Some(after) =
            landmarks::sample_grid(lines).filter(|_| follows_remark || lines.position() > 0)
        {
            return Some(after);
        }
        if !is_remark(lines) {
            // The remarks so far are a broken puzzle's title.
            return (fault.is_none() && lines.position() > 0).then_some(lines);
        }
        lines.take();
    }
    (lines.position() > 0).then_some(lines)
}

/// In a stream of one puzzle a line, any other line is a bad puzzle, unless sentences end the input.
pub(super) fn closing<'p, 's>(page: &'p TextPage<'s>) -> Option<Lines<'p, 's>> {
    let mut lines = Lines::new(page);
    let first = lines.peek()?;
    if !prose::is_sentence(&first)
        && !lines.follows_gap()
        && landmarks::answer_grid(lines).is_none()
    {
        return None;
    }
    while lines.peek().is_some() && !lines.is_at_digits() {
        lines = landmarks::answer_grid(lines)
            .or_else(|| is_remark(lines).then(|| lines.after_next()))?;
    }
    (matches!(page.loaded().stop, Some(Stop::End)) && lines.position() > 0).then_some(lines)
}

/// If only a title comes before a Keen ID, a link or JSON, the lines after it.
pub(super) fn opening<'p, 's>(page: &'p TextPage<'s>) -> Option<Lines<'p, 's>> {
    let is_title =
        |line: &TextLine| !line.typed().contains(['{', '}', '[', ']']) && !is_keen_id(line.text());
    let mut lines = Lines::new(page);
    while lines.peek().is_some() {
        let most = if is_remark(lines) { MAX_OPENING_LINES } else { MAX_TITLE_LINES };
        if lines.is_at_digits() || lines.position() >= most {
            return None;
        }
        lines.take_if(is_title)?;
    }
    let has_puzzle =
        matches!(page.loaded().stop, Some(Stop::Id(_) | Stop::Link | Stop::Bracket { .. }));
    (has_puzzle && lines.position() > 0).then_some(lines)
}

/// Labels may be words, so a remark must also be unlike a row above another.
fn is_remark(lines: Lines) -> bool {
    lines.peek().is_some_and(|line| {
        let is_like =
            |next: &TextLine| row::width(next) == row::width(&line) && row::has_runs(&line, next);
        prose::is_remark(&line)
            && (prose::is_sentence(&line)
                || !lines.after_next().peek_adjacent().is_some_and(|it| is_like(&it)))
    })
}
