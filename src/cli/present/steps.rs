//! The steps of a walk-through or a hint, for people.

use crate::cli::io::{Output, style, text};
use crate::explain::{Candidates, Step, Technique};
use crate::render::TextDrawing;
use crate::{Cell, Puzzle};

/// Numbers the steps from 1, as their texts do, and moves `marks` on past them.
pub fn write(
    puzzle: &Puzzle,
    steps: &[Step],
    marks: &mut Candidates,
    shows_grids: bool,
    out: &mut Output,
) {
    let digits = steps.len().to_string().len();
    for (number, step) in (1..).zip(steps) {
        write_step(&format!("{number:>digits$}. "), step, out);
        marks.apply(step);
        if shows_grids {
            write_candidates(puzzle, marks, &changed_cells(step), out);
            out.line("");
        }
    }
}

/// A technique's name, marked if it is a trial and does not say so itself.
pub fn label(technique: Technique) -> String {
    let is_marked = technique.is_trial() && technique != Technique::Trial;
    format!("{technique}{}", if is_marked { ", a trial" } else { "" })
}

/// The cells that a step fills or, if there are none, those that it takes candidates from.
pub fn changed_cells(step: &Step) -> Vec<Cell> {
    let changes = if step.placed().is_empty() { step.removed() } else { step.placed() };
    changes.iter().map(|&(cell, _)| cell).collect()
}

fn write_step(number: &str, step: &Step, out: &mut Output) {
    let stream = out.streams().results;
    let label = format!("[{}]", label(step.technique()));
    let style = if step.is_trial() { style::DOUBTFUL } else { style::ASIDE };
    let words = format!("{} {}", stream.paint(style, label), step.text());
    out.line(format_args!("{number}{}", text::hanging(&words, number.len(), stream.room())));
}

/// The grid with its candidates: drawn or, on a terminal too narrow for that, a row at a time.
pub fn write_candidates(puzzle: &Puzzle, marks: &Candidates, marked: &[Cell], out: &mut Output) {
    let drawing = TextDrawing::new(puzzle).grid(marks.grid()).candidates(|cell| marks.at(cell));
    if out.draw_anywhere(drawing.numbered(true).marked(marked)) {
        return;
    }
    let shown = |cell| match marks.grid().get(cell) {
        Some(digit) => digit.to_string(),
        None => {
            let digits: Vec<String> = marks.at(cell).iter().map(i64::to_string).collect();
            format!("{{{}}}", digits.join(","))
        }
    };
    let cells: Vec<String> = puzzle.cells().map(shown).collect();
    for (number, row) in (1..).zip(cells.chunks(puzzle.size())) {
        out.paragraph(style::PLAIN, format_args!("r{number}: {}", row.join(" ")));
    }
}
