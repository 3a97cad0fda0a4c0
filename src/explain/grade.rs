//! How hard a puzzle is for a person.

use super::board::Board;
use super::ladder::{Climb, Move};
use super::options::only_solution;
use super::{Error, Level, Options, Technique, orientation};
use crate::Puzzle;

/// After so many trials the level is settled, and the rest of the score is an estimate.
const MOST_TRIALS: usize = 20;

/// A puzzle's difficulty. Its mirror images and transposes have the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grade {
    hardest: Technique,
    score: f64,
}

impl Grade {
    /// The level of the hardest technique.
    pub fn level(&self) -> Level {
        self.hardest.level()
    }

    /// The hardest technique used, when the easiest step on offer is always taken.
    pub fn hardest(&self) -> Technique {
        self.hardest
    }

    /// The effort of the whole solution, to one decimal place. It grows with the number of steps,
    /// with how hard they are, and with how few are on offer at once.
    pub fn score(&self) -> f64 {
        self.score
    }
}

/// Grades `puzzle` by solving it as a person would.
///
/// # Errors
/// If the puzzle does not have exactly one solution, or it cannot be finished within the options.
pub fn grade(puzzle: &Puzzle, options: &Options) -> Result<Grade, Error> {
    let (mut budget, rungs) = (options.limits.start(), options.rungs());
    let (puzzle, solution) = orientation::canonical(puzzle, &only_solution(puzzle, &mut budget)?);
    let mut climb = Climb::new(Board::new(&puzzle, Some(&solution)));
    let mut trials = 0;
    while !climb.board.is_solved() && trials < MOST_TRIALS {
        if !climb.advance(&rungs, &budget)? {
            return Err(Error::Stuck);
        }
        trials += usize::from(climb.moves.last().is_some_and(|made| made.technique.is_trial()));
    }
    let so_far: f64 = climb.moves.iter().map(effort).sum();
    let share_left = climb.board.empty_cells().count() as f64 / puzzle.size().pow(2) as f64;
    Ok(Grade {
        hardest: climb.hardest(),
        score: (so_far * (1.0 + share_left) * 10.0).round() / 10.0,
    })
}

fn effort(made: &Move) -> f64 {
    made.deduction.effort as f64 / made.choices as f64
}
