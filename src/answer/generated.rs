//! A new puzzle as JSON, and a seed to make one from.

use std::hash::{BuildHasher, RandomState};

use cagework::explain::{Level, Technique};
use cagework::generate::Generated;
use cagework::{Grid, Puzzle};
use serde::Serialize;

/// A seed of up to twelve figures is easy to copy, and two runs will not meet on one.
const FRESH_SEEDS: u64 = 1_000_000_000_000;

pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % FRESH_SEEDS
}

#[derive(Serialize)]
pub struct NewPuzzle<'a> {
    #[serde(flatten)]
    puzzle: &'a Puzzle,
    solution: &'a Grid,
    level: Level,
    score: f64,
    hardest: Technique,
}

impl<'a> NewPuzzle<'a> {
    pub fn new(puzzle: &'a Puzzle, made: &'a Generated) -> Self {
        let grade = made.grade();
        Self {
            puzzle,
            solution: made.solution(),
            level: grade.level(),
            score: grade.score(),
            hardest: grade.hardest(),
        }
    }
}
