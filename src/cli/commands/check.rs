//! `cagework check`

use crate::cli::io::{Console, Exit, Game, Input, OneInput, Output, Problem, json, style, text};
use crate::cli::present::position;
use crate::render::TextDrawing;
use crate::service::calls::check;
use crate::{Cell, Grid, Puzzle, Violation};

const EXAMPLES: &str = "\
Examples:
  cagework check puzzle.txt --grid answer.txt
  cagework check photo.jpg

This only applies the rules. `cagework hint` also finds the wrong digits that
break no rule yet.";

/// List the rules that a full or part-filled grid breaks
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file of your digits in rows, with . for an empty cell, or a picture of them; - is standard
    /// input [default: the digits in the input, if it is a picture or a saved game]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    grid: Option<Input>,

    /// Print one line of JSON
    #[arg(long)]
    pub json: bool,

    #[command(flatten)]
    input: OneInput,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let Game { puzzle, grid, seen, .. } =
            self.input.read_with_grid(self.grid.as_ref(), console)?;
        let grid = grid.ok_or_else(|| {
            Problem::new("there are no digits to check, since the input has only the puzzle")
                .help("name a file of your digits with --grid")
        })?;
        let violations = puzzle.check(&grid);
        console.print(|out| {
            out.raise(if violations.is_empty() { Exit::Done } else { Exit::Wrong });
            if self.json {
                json::puzzle_line(out, &puzzle, |line| {
                    check::write_json(line, &grid, &violations);
                    seen.as_ref().inspect(|seen| _ = line.field("unclear", &seen.unclear));
                });
            } else {
                let marked: Vec<Cell> =
                    violations.iter().flat_map(Violation::cells).copied().collect();
                let drawing = TextDrawing::new(&puzzle).grid(&grid).marked(&marked);
                out.illustrated(drawing, |out| {
                    seen.iter().for_each(|seen| position::write_questions(seen, out));
                    write_words(&puzzle, &grid, &violations, out);
                });
            }
        });
        Ok(())
    }
}

fn write_words(puzzle: &Puzzle, grid: &Grid, violations: &[Violation], out: &mut Output) {
    let stream = out.streams().results;
    if !violations.is_empty() {
        let broken = text::counted(violations.len() as u64, "rule");
        out.paragraph(
            style::PLAIN,
            format_args!("{} The grid breaks {broken}:", stream.paint(style::BAD, "Wrong.")),
        );
        for violation in violations {
            out.indented(2, violation);
        }
    } else if grid.is_full() {
        let verdict = stream.paint(style::GOOD, "Correct.");
        out.paragraph(style::PLAIN, format_args!("{verdict} The grid solves the puzzle."));
    } else {
        let empty = puzzle.cells().filter(|&cell| grid.get(cell).is_none()).count();
        let verdict = stream.paint(style::GOOD, "No rule is broken so far");
        out.paragraph(
            style::PLAIN,
            format_args!("{verdict}, with {} to fill.", text::counted(empty as u64, "cell")),
        );
    }
}
