//! `cagework hint`

use crate::cli::args::flags::TechniqueFlags;
use crate::cli::io::{Console, Exit, Input, OneInput, Output, Problem, batch, json, style, text};
use crate::cli::present::steps;
use crate::explain::{Candidates, Hint, Step, Technique};
use crate::render::TextDrawing;
use crate::service::calls::hint;
use crate::solve::Solver;
use crate::{Cell, Grid, Marks, Puzzle};

const EXAMPLES: &str = "\
Examples:
  cagework hint puzzle.txt
  cagework hint photo.jpg
  cagework hint puzzle.txt --grid so-far.txt --strength 1";

/// Find the wrong digits in a part-filled grid, or else the easiest way to the next digit
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Your digits so far, in rows, with . for an empty cell and any pencil marks as 35 or (3,5),
    /// or a picture, or - for standard input [default: those of the picture or saved game, or none]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    grid: Option<Input>,

    /// How much to give away
    #[arg(long, value_name = "N", default_value = "3")]
    strength: Strength,

    /// Show the grid and its candidates after each step of the full reasoning
    #[arg(long, conflicts_with = "json")]
    grids: bool,

    #[command(flatten)]
    technique_flags: TechniqueFlags,

    /// Print one line of JSON, which has all three strengths
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    input: OneInput,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Strength {
    /// Where to look
    #[value(name = "1")]
    Place,
    /// Also which technique
    #[value(name = "2")]
    Technique,
    /// The full reasoning, and the digit
    #[value(name = "3")]
    Reasoning,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let read = self.input.read_with_grid(self.grid.as_ref(), console);
        console.print(|out| match read {
            Ok((puzzle, grid, marks)) => {
                let grid = grid.unwrap_or_else(|| puzzle.empty_grid());
                self.hint(&puzzle, &grid, &marks.unwrap_or_else(|| puzzle.empty_marks()), out);
            }
            Err(problem) => batch::report(&problem, self.json, out),
        });
        Ok(())
    }

    fn hint(&self, puzzle: &Puzzle, grid: &Grid, marks: &Marks, out: &mut Output) {
        let (request, given) =
            (self.technique_flags.request(), Some(marks).filter(|it| !it.is_empty()));
        let attempt = hint::answer(&request, puzzle, grid, given, &mut Solver::new());
        out.raise(attempt.status().into());
        let is_wrong = attempt.found.as_ref().is_some_and(|hint| !hint.mistakes().is_empty());
        if is_wrong {
            out.raise(Exit::Wrong);
        }
        match &attempt.found {
            _ if self.json => {
                json::puzzle_line(out, puzzle, |line| hint::write_json(line, &attempt));
            }
            None => attempt.obstacle.iter().for_each(|obstacle| {
                obstacle.draw(puzzle, out);
                obstacle.write_words("No hint. ", puzzle, out);
            }),
            Some(hint) if is_wrong => write_mistakes(puzzle, grid, hint, out),
            Some(hint) => match (hint.where_to_look().zip(hint.technique()), self.strength) {
                (None, _) => {
                    out.draw(TextDrawing::new(puzzle).grid(grid));
                    out.paragraph(style::GOOD, "Solved. Every digit is right.");
                }
                (_, Strength::Reasoning) => self.write_reasoning(puzzle, grid, marks, hint, out),
                (Some((place, technique)), _) => {
                    self.write_nudge(puzzle, grid, place, technique, out)
                }
            },
        }
        if let Some(hint) = attempt.found.as_ref().filter(|_| !self.json) {
            write_bad_marks(hint.bad_marks(), out);
        }
    }

    /// Nothing here may show the digit, or the candidates that would give it away.
    fn write_nudge(
        &self,
        puzzle: &Puzzle,
        grid: &Grid,
        place: &str,
        technique: Technique,
        out: &mut Output,
    ) {
        out.draw(TextDrawing::new(puzzle).grid(grid).numbered(true));
        out.paragraph(style::PLAIN, place);
        if self.strength == Strength::Technique {
            let (name, summary) = (steps::label(technique), technique.summary());
            out.paragraph(style::PLAIN, format_args!("The technique is {name}. {summary}."));
            out.remark("--strength 3 gives the full reasoning.");
        } else {
            out.remark("--strength 2 names the technique.");
        }
    }

    fn write_reasoning(
        &self,
        puzzle: &Puzzle,
        grid: &Grid,
        marks: &Marks,
        hint: &Hint,
        out: &mut Output,
    ) {
        let changed = hint.steps().last().map(steps::changed_cells).unwrap_or_default();
        out.draw(TextDrawing::new(puzzle).grid(grid).marked(&changed));
        let mut sound = marks.clone();
        hint.bad_marks().iter().for_each(|&cell| sound.set(cell, []));
        let mut candidates = Candidates::new(puzzle, grid).within(&sound);
        steps::write(puzzle, hint.steps(), &mut candidates, self.grids, out);
        let placed = hint.steps().iter().flat_map(Step::placed);
        let placed: Vec<_> = placed.map(|(cell, digit)| format!("{digit} in {cell}")).collect();
        if placed.is_empty() {
            write_new_marks(changed, &candidates, out);
        } else {
            out.paragraph(style::GOOD, format_args!("Write {}.", text::listed(placed.into_iter())));
        }
    }
}

/// Spelt as in a grid file, so that they can be copied there.
fn write_new_marks(mut cells: Vec<Cell>, candidates: &Candidates, out: &mut Output) {
    cells.dedup();
    let marks = |&cell: &Cell| {
        let digits: Vec<_> = candidates.at(cell).iter().map(i64::to_string).collect();
        format!("({}) in {cell}", digits.join(","))
    };
    let marks = cells.iter().map(marks).collect::<Vec<_>>().join(", ");
    out.paragraph(style::GOOD, format_args!("Pencil {marks}. Then ask again."));
}

fn write_bad_marks(cells: &[Cell], out: &mut Output) {
    let (whose, them) = match cells.len() {
        0 => return,
        1 => ("its digit", "that cell counts"),
        _ => ("their digits", "those cells count"),
    };
    let cells = every_name(cells);
    let words = format!("The pencil marks in {cells} leave out {whose}, so {them} as unmarked.");
    out.paragraph(style::DOUBTFUL, words);
}

/// Not cut short as other lists are: the player has to find every one.
fn every_name(cells: &[Cell]) -> String {
    cells.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}

fn write_mistakes(puzzle: &Puzzle, grid: &Grid, hint: &Hint, out: &mut Output) {
    let mistakes = hint.mistakes();
    out.draw(TextDrawing::new(puzzle).grid(grid).marked(mistakes));
    let cells = every_name(mistakes);
    let (verdict, them) = match mistakes.len() {
        1 => ("1 digit is".to_owned(), "it"),
        count => (format!("{count} digits are"), "them"),
    };
    out.paragraph(style::BAD, format_args!("{verdict} wrong: {cells}."));
    out.remark(format_args!("Rub {them} out, then ask again."));
}
