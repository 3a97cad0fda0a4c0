//! `cagework hint`

use crate::cli::args::flags::TechniqueFlags;
use crate::cli::io::{
    Console, Exit, Game, Input, OneInput, Output, Problem, batch, json, style, text,
};
use crate::cli::present::{position, steps};
use crate::explain::{Candidates, Hint, Step, Technique};
use crate::render::TextDrawing;
use crate::service::calls::hint;
use crate::solve::Solver;
use crate::{Cell, Grid, Marks, Puzzle};

const EXAMPLES: &str = "\
Examples:
  cagework hint puzzle.txt
  cagework hint photo.jpg
  cagework hint puzzle.txt --grid so-far.txt --strength 1

A --grid file has a line for each row, with . for an empty cell and any pencil
marks in brackets:
  2 1 (3,4) .";

/// Point out your mistakes, or else the easiest next step
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A file or picture of your digits so far; - is standard input [default: the digits in the
    /// input, if it is a picture or a saved game]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    grid: Option<Input>,

    /// How much to give away: 1 is where to look, 2 adds the technique, and 3 is the full
    /// reasoning with the digit
    #[arg(long, value_name = "N", default_value = "3", hide_possible_values = true)]
    strength: Strength,

    /// After each step, show the grid with the digits that each cell could still hold
    #[arg(long, conflicts_with = "json")]
    grids: bool,

    #[command(flatten)]
    technique_flags: TechniqueFlags,

    /// Print one line of JSON, which has all three strengths
    #[arg(long)]
    json: bool,

    /// With --json, start from a picture's pencil marks, as other hints do. The hint may then rule
    /// out candidates and place no digit
    #[arg(long)]
    from_marks: bool,

    #[command(flatten)]
    input: OneInput,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Strength {
    #[value(name = "1")]
    Place,
    #[value(name = "2")]
    Technique,
    #[value(name = "3")]
    Reasoning,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        let read = self.input.read_with_grid(self.grid.as_ref(), console);
        console.print(|out| match read {
            Ok(game) => self.hint(game, out),
            Err(problem) => batch::report(&problem, self.json, out),
        });
        Ok(())
    }

    fn hint(&self, game: Game, out: &mut Output) {
        let (puzzle, seen) = (&game.puzzle, game.seen.as_ref());
        let grid = &game.grid.unwrap_or_else(|| puzzle.empty_grid());
        // Programs count on a picture's hint ending in a digit.
        let uses_marks = seen.is_none() || !self.json || self.from_marks;
        let marks = &game.marks.filter(|_| uses_marks).unwrap_or_else(|| puzzle.empty_marks());
        let (request, given) =
            (self.technique_flags.request(), Some(marks).filter(|it| !it.is_empty()));
        let attempt = hint::answer(&request, puzzle, grid, given, &mut Solver::new());
        out.raise(attempt.status().into());
        let is_wrong = attempt.found.as_ref().is_some_and(|hint| !hint.mistakes().is_empty());
        if is_wrong {
            out.raise(Exit::Wrong);
        }
        if self.json {
            return json::puzzle_line(out, puzzle, |line| {
                hint::write_json(line, &attempt);
                seen.inspect(|seen| _ = line.fields_of(seen));
            });
        }
        if let Some(seen) = seen {
            position::write_rows(seen, out);
            position::write_unused_marks(seen, out);
        }
        let Some(hint) = &attempt.found else {
            return attempt.obstacle.iter().for_each(|it| it.write("No hint. ", puzzle, out));
        };

        let tells_all = self.strength == Strength::Reasoning;
        let marked = match hint.steps().last() {
            Some(last) if tells_all => steps::changed_cells(last),
            _ => hint.mistakes().to_vec(),
        };
        let nudge = hint.where_to_look().zip(hint.technique());
        let drawing = TextDrawing::new(puzzle).grid(grid).marked(&marked).numbered(nudge.is_some());
        let words = |out: &mut Output| {
            seen.inspect(|seen| position::write_questions(seen, out));
            match nudge {
                _ if is_wrong => write_mistakes(hint.mistakes(), out),
                None => out.paragraph(style::GOOD, "Solved. Every digit is right."),
                Some(_) if tells_all => self.write_reasoning(puzzle, grid, marks, hint, out),
                Some((place, technique)) => self.write_nudge(place, technique, out),
            }
            write_bad_marks(hint.bad_marks(), out);
        };
        if self.grids && tells_all && nudge.is_some() {
            // The last step's own grid ends the output.
            out.draw(drawing);
            words(out);
        } else {
            out.illustrated(drawing, words);
        }
    }

    /// Nothing here may show the digit, or the candidates that would give it away.
    fn write_nudge(&self, place: &str, technique: Technique, out: &mut Output) {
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
        let mut sound = marks.clone();
        hint.bad_marks().iter().for_each(|&cell| sound.set(cell, []));
        let mut candidates = Candidates::new(puzzle, grid).within(&sound);
        steps::write(puzzle, hint.steps(), &mut candidates, self.grids, out);
        let placed = hint.steps().iter().flat_map(Step::placed);
        let placed: Vec<_> = placed.map(|(cell, digit)| format!("{digit} in {cell}")).collect();
        if placed.is_empty() {
            let changed = hint.steps().last().map(steps::changed_cells).unwrap_or_default();
            write_new_marks(changed, &candidates, out);
        } else {
            out.paragraph(style::GOOD, format_args!("Write {}.", text::listed(placed)));
        }
    }
}

/// Spelt as in a grid file, so that they can be copied there.
fn write_new_marks(mut cells: Vec<Cell>, candidates: &Candidates, out: &mut Output) {
    cells.dedup();
    let marks = |&cell: &Cell| format!("{} in {cell}", position::as_marks(candidates.at(cell)));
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

fn write_mistakes(mistakes: &[Cell], out: &mut Output) {
    let cells = every_name(mistakes);
    let (verdict, them) = match mistakes.len() {
        1 => ("1 digit is".to_owned(), "it"),
        count => (format!("{count} digits are"), "them"),
    };
    out.paragraph(style::BAD, format_args!("{verdict} wrong: {cells}."));
    out.remark(format_args!("Rub {them} out, then ask again."));
}
