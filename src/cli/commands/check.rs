//! `cagework check`

use crate::cli::io::{Console, Exit, Input, OneInput, Output, Problem, json, style, text};
use crate::render::TextDrawing;
use crate::service::calls::check;
use crate::{Cell, Grid, Puzzle, Violation};

const EXAMPLES: &str = "\
Examples:
  cagework check puzzle.txt --grid answer.txt
  cagework check photo.jpg
  printf '1 2 3\\n2 . .\\n. . .\\n' | cagework check 3:f_6,a6a6a6 --grid -";

/// Name each row, column or cage that a full or part-filled grid breaks
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Rows of digits, with . or _ for an empty cell, or a picture; - for standard input
    /// [default: the digits of the picture or saved game]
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
        let (puzzle, grid, _) = self.input.read_with_grid(self.grid.as_ref(), console)?;
        let grid = grid.ok_or_else(|| {
            Problem::new("there is no grid to check: only a picture or a saved game brings its own")
                .help("name a file of your digits with --grid")
        })?;
        let violations = puzzle.check(&grid);
        console.print(|out| {
            out.raise(if violations.is_empty() { Exit::Done } else { Exit::Wrong });
            if self.json {
                json::puzzle_line(out, &puzzle, |line| check::write_json(line, &grid, &violations));
            } else {
                write_for_people(&puzzle, &grid, &violations, out);
            }
        });
        Ok(())
    }
}

fn write_for_people(puzzle: &Puzzle, grid: &Grid, violations: &[Violation], out: &mut Output) {
    let marked: Vec<Cell> = violations.iter().flat_map(Violation::cells).copied().collect();
    out.draw(TextDrawing::new(puzzle).grid(grid).marked(&marked));
    let stream = out.streams().results;
    if !violations.is_empty() {
        let broken = text::counted(violations.len() as u64, "rule");
        out.line(format_args!("{} The grid breaks {broken}:", stream.paint(style::BAD, "Wrong.")));
        for violation in violations {
            out.line(format_args!("  {violation}"));
        }
    } else if grid.is_full() {
        let verdict = stream.paint(style::GOOD, "Correct.");
        out.line(format_args!("{verdict} The grid solves the puzzle."));
    } else {
        let empty = puzzle.cells().filter(|&cell| grid.get(cell).is_none()).count();
        let verdict = stream.paint(style::GOOD, "No rule is broken so far");
        out.line(format_args!("{verdict}, with {} to fill.", text::counted(empty as u64, "cell")));
    }
}
