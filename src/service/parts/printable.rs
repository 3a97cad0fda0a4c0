//! What is known about a puzzle to be printed, and its pictures.

use std::cmp::Ordering;

use super::seed::seed_of;
use crate::explain::{self, Candidates, Grade, Step, Technique};
use crate::render::Picture;
use crate::solve::Outcome;
use crate::{Grid, Puzzle, Status};

/// On a larger grid a step's picture has pencil marks only where it needs them. All of them would be
/// too small to read, and take gigabytes.
const LARGEST_FULLY_PENCILLED: usize = 12;

pub struct Printable {
    puzzle: Puzzle,
    pub status: Status,
    solution: Option<Grid>,
    /// `None` if it was not graded.
    pub grade: Option<Result<Grade, explain::Error>>,
    pub steps: Vec<Step>,
    pub steps_cut_short_by: Option<explain::Error>,
}

impl Printable {
    /// A solved puzzle, with no grade or walk-through yet.
    pub fn new(puzzle: &Puzzle, outcome: &Outcome) -> Self {
        Self {
            puzzle: puzzle.clone(),
            status: outcome.status(),
            solution: outcome.solution().cloned(),
            grade: None,
            steps: Vec::new(),
            steps_cut_short_by: None,
        }
    }

    /// What the pages call the puzzle with this number.
    pub fn name(number: usize) -> String {
        format!("Puzzle {number}")
    }

    /// What the pages call its level.
    pub fn level(&self) -> Option<String> {
        Some(capitalised(self.grade?.ok()?.level().name()))
    }

    /// By level and then by score. Those with no grade come last.
    pub fn compare_difficulty(&self, other: &Self) -> Ordering {
        match [self, other].map(|one| one.grade.and_then(Result::ok)) {
            [Some(own), Some(other)] => {
                own.level().cmp(&other.level()).then(own.score().total_cmp(&other.score()))
            }
            [own, other] => own.is_none().cmp(&other.is_none()),
        }
    }

    /// The puzzle, with its `number` and seed if it has a number.
    pub fn picture(&self, number: Option<usize>, is_solved: bool) -> Picture<'_> {
        let picture = if is_solved { self.solved() } else { Picture::new(&self.puzzle) };
        let Some(number) = number else { return picture };
        let seed = self.puzzle.id().and_then(seed_of).map(|seed| format!("Seed {seed}"));
        picture.heading(Self::name(number)).footnote(seed.unwrap_or_default())
    }

    pub fn answer(&self, number: usize) -> Picture<'_> {
        self.picture(Some(number), true)
    }

    fn solved(&self) -> Picture<'_> {
        let caveat = match (self.status, &self.solution) {
            (Status::Unique, _) => "",
            (Status::NoSolution, _) => "This puzzle has no solution.",
            (Status::Multiple, _) => "One of several solutions.",
            (_, Some(_)) => "There may be other solutions.",
            (_, None) => "No solution was found in time.",
        };
        self.solution.iter().fold(Picture::new(&self.puzzle), Picture::grid).caption(caveat)
    }

    /// For each step, the marks before it and what it changes.
    pub fn steps(&self) -> impl Iterator<Item = Picture<'_>> {
        let mut marks = Candidates::new(&self.puzzle, &self.puzzle.empty_grid());
        self.steps.iter().zip(1..).map(move |(step, number)| {
            let is_pencilled = |cell| {
                let is_thinned =
                    step.placed().is_empty() && step.removed().iter().any(|lost| lost.0 == cell);
                self.puzzle.size() <= LARGEST_FULLY_PENCILLED
                    || is_thinned
                    || step.cells().contains(&cell)
            };
            let removed = step.removed().iter().copied().filter(|lost| is_pencilled(lost.0));
            let picture = Picture::new(&self.puzzle)
                .grid(marks.grid())
                .candidates(|cell| if is_pencilled(cell) { marks.at(cell) } else { &[] })
                .marked(step.cells())
                .marked_lines(step.lines())
                .crossed_out(&removed.collect::<Vec<_>>())
                .placed(step.placed())
                .heading(format!("Step {number}"))
                .note(in_words(step.technique()))
                .caption(step.text());
            marks.apply(step);
            picture
        })
    }
}

fn in_words(technique: Technique) -> String {
    match technique {
        Technique::XWing => "X-wing".to_owned(),
        Technique::XyWing => "XY-wing".to_owned(),
        _ => capitalised(technique.name()).replace('-', " "),
    }
}

/// `name` is one of the program's own, in ASCII.
fn capitalised(name: &str) -> String {
    name[..1].to_uppercase() + &name[1..]
}
