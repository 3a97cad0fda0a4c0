//! Why a puzzle has no solution or several, in words.

use crate::cli::io::{Output, text};
use crate::solve::{Diagnosis, Mend, Reading};
use crate::{Cell, Digits, Puzzle, Status};

const MENDS_SHOWN: usize = 5;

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

/// `remedy` names what would give the diagnosis more time.
pub fn write_words(
    puzzle: &Puzzle,
    status: Status,
    diagnosis: &Diagnosis,
    remedy: &str,
    out: &mut Output,
) {
    if status == Status::NoSolution {
        write_conflict(puzzle, diagnosis, out);
    } else if !diagnosis.ambiguous().is_empty() {
        let cells = text::listed(diagnosis.ambiguous());
        out.remark(format_args!("The solutions differ at {cells}."));
    }
    diagnosis.readings().iter().for_each(|&reading| write_reading(reading, out));
    if status == Status::NoSolution {
        write_mends(puzzle, diagnosis, out);
    }
    if !diagnosis.is_complete() {
        out.remark(format_args!("Time ran out while looking for the cause. Try {remedy}."));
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

fn write_reading(reading: Reading, out: &mut Output) {
    let (rule, flag) = match reading {
        Reading::Sums => ("every clue with no sign is a sum", Some("--hidden-as sum")),
        Reading::Products => ("every clue with no sign is a product", Some("--hidden-as product")),
        Reading::HiddenAnySize => {
            ("a hidden − or ÷ may have over two cells, as in TomTom", Some("--hidden-any-size"))
        }
        Reading::KillerSudoku => ("this is a Killer Sudoku, with sums and boxes", None),
    };
    out.remark(format_args!("But if {rule}, the puzzle has exactly one solution."));
    match flag {
        Some(flag) => out.remark(format_args!(
            "To read it that way, add {flag}. Run a picture through `cagework convert` first."
        )),
        None => out.remark("cagework has no rule for boxes, so it cannot solve it that way."),
    }
}

fn write_mends(puzzle: &Puzzle, diagnosis: &Diagnosis, out: &mut Output) {
    let mut mends = diagnosis.mends();
    let is_explained = !diagnosis.readings().is_empty();
    if mends.is_empty() && diagnosis.is_complete() && !is_explained {
        out.remark("No change to a single clue leaves exactly one solution.");
        out.remark("There may be two mistakes. Check the clues and the cages' outlines.");
    }
    if let [Mend::Digits(digits), others @ ..] = mends {
        write_digits(puzzle, digits, out);
        mends = others;
    }
    let changes: Vec<String> = mends.iter().filter_map(|mend| change(puzzle, mend)).collect();
    match changes.len() {
        0 => {}
        _ if is_explained => out.remark("Only if that is not its rule, look for a typo:"),
        1 => out.remark("This change leaves exactly one solution:"),
        _ => out.remark("Any one of these changes leaves exactly one solution, likeliest first:"),
    }
    for change in changes.iter().take(MENDS_SHOWN) {
        out.remark(format_args!("  {change}"));
    }
    if changes.len() > MENDS_SHOWN {
        let more = changes.len() - MENDS_SHOWN;
        out.remark(format_args!(
            "  and {more} more, which `cagework solve --json --diagnose` lists"
        ));
    }
}

fn write_digits(puzzle: &Puzzle, digits: &Digits, out: &mut Output) {
    let (first, values) = (digits.values()[0], digits.values());
    let advice = match puzzle.digits().is_standard() {
        true => "Add this line at the top of the puzzle",
        false => "Change the puzzle's digits to these",
    };
    out.remark(format_args!("But with digits from {first}, the puzzle has exactly one solution."));
    out.remark(format_args!("{advice} (in JSON, \"digits\": {values:?}):"));
    out.remark(format_args!("  digits: {digits}"));
    if puzzle.digits().is_standard() {
        out.remark("If its format has no such line, run `cagework convert` on it first.");
    }
}

/// A mend to the cages, as something to do.
fn change(puzzle: &Puzzle, mend: &Mend) -> Option<String> {
    match mend {
        Mend::Clue(fix) => {
            Some(format!("at {}, change {} to {}", fix.cell(), fix.old_clue(), fix.clue()))
        }
        Mend::Move(wall) => {
            let (cell, to) = (wall.cell(), wall.to());
            Some(format!("move {cell} into the {} cage at {to}", puzzle.cage_at(to).clue()))
        }
        _ => None,
    }
}
