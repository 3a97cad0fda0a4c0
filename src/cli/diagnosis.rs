//! Why a puzzle has no solution or several, in words.

use std::time::Duration;

use cagework::solve::Diagnosis;
use cagework::{Cell, Puzzle, Status};

use super::output::Output;
use super::text;

/// The time spent on a diagnosis that nobody asked for.
pub const SHORT_TIME: Duration = Duration::from_secs(2);
const FIXES_SHOWN: usize = 5;

/// A status's heading in the summary.
pub fn verdict(status: Status) -> &'static str {
    match status {
        Status::Multiple => "with several solutions",
        Status::NoSolution => "with no solution",
        _ => status.name(),
    }
}

/// The cells to mark in a drawing: those of the cages in conflict, or those that are ambiguous.
pub fn cells(puzzle: &Puzzle, diagnosis: &Diagnosis) -> Vec<Cell> {
    let cages = diagnosis.conflict().iter().map(|&cell| puzzle.cage_at(cell));
    cages.flat_map(|cage| cage.cells()).chain(diagnosis.ambiguous()).copied().collect()
}

/// `mend` names what would give the diagnosis more time.
pub fn write_words(
    puzzle: &Puzzle,
    status: Status,
    diagnosis: &Diagnosis,
    mend: &str,
    out: &mut Output,
) {
    if status == Status::NoSolution {
        write_conflict(puzzle, diagnosis, out);
        write_fixes(diagnosis, out);
        write_moves(puzzle, diagnosis, out);
    } else if !diagnosis.ambiguous().is_empty() {
        let cells = text::listed(diagnosis.ambiguous());
        out.remark(format_args!("The solutions differ at {cells}."));
    }
    if !diagnosis.is_complete() {
        out.remark(format_args!("The diagnosis ran out of time. {mend} gives it more."));
    }
}

fn write_conflict(puzzle: &Puzzle, diagnosis: &Diagnosis, out: &mut Output) {
    let named = |&cell: &Cell| format!("{} at {cell}", puzzle.cage_at(cell).clue());
    match diagnosis.conflict() {
        [] => {}
        [only] => out.remark(format_args!("The clue {} cannot be met.", named(only))),
        several => {
            let clues = text::listed(several.iter().map(named));
            out.remark(format_args!("These clues cannot all be met: {clues}."));
        }
    }
}

fn write_fixes(diagnosis: &Diagnosis, out: &mut Output) {
    let fixes = diagnosis.fixes();
    match fixes.len() {
        0 if diagnosis.is_complete() && diagnosis.moves().is_empty() => {
            out.remark("No change to a single clue leaves exactly one solution.");
            out.remark("Look for a second slip, in the clues and in the cages' outlines.");
        }
        0 => {}
        1 => out.remark("This change leaves exactly one solution:"),
        _ => out.remark("Any one of these changes leaves exactly one solution, likeliest first:"),
    }
    for fix in fixes.iter().take(FIXES_SHOWN) {
        out.remark(format_args!(
            "  at {}, change {} to {}",
            fix.cell(),
            fix.old_clue(),
            fix.clue()
        ));
    }
    if fixes.len() > FIXES_SHOWN {
        let more = fixes.len() - FIXES_SHOWN;
        out.remark(format_args!("  and {more} more, which solve --json --diagnose lists"));
    }
}

fn write_moves(puzzle: &Puzzle, diagnosis: &Diagnosis, out: &mut Output) {
    if !diagnosis.moves().is_empty() {
        out.remark("A cage's outline may be miscopied. There is exactly one solution if:");
    }
    for mend in diagnosis.moves().iter().take(FIXES_SHOWN) {
        let (cell, to, clue) = (mend.cell(), mend.to(), puzzle.cage_at(mend.to()).clue());
        out.remark(format_args!("  {cell} is in the {clue} cage at {to}"));
    }
}
