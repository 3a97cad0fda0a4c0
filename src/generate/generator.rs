//! A numbered sequence of puzzles.

use super::dice::Dice;
use super::error::Error;
use super::generated::Generated;
use super::mend::Mender;
use super::options::Options;
use super::recipe::Recipe;
use crate::Limits;
use crate::solve::Solver;

/// Up to this size there are few enough puzzles for chance to repeat one in a batch.
const LARGEST_SIZE_WITH_REPEATS: usize = 4;
/// Such puzzles are kept distinct within each run of this many indices.
const DISTINCT_RUN: u64 = 1_000;
/// After this many repeats in a row, there are taken to be no more puzzles to find.
const TRIES_FOR_A_NEW_ONE: usize = 200;

/// Makes puzzles by number. Puzzle `index` depends only on the options, the seed and `index`, so
/// threads and machines can share a job, each with a generator of its own.
#[derive(Debug)]
pub struct Generator {
    recipe: Recipe,
    seed: u64,
    limits: Limits,
    solver: Solver,
    /// For small sizes: the first index of the run last asked about, and its puzzles so far.
    run: (u64, Vec<Generated>),
    ran_out_of_new_ones: bool,
}

impl Generator {
    /// Checks the options.
    ///
    /// # Errors
    /// If they make no grid, or contradict each other.
    pub fn new(options: &Options) -> Result<Self, Error> {
        Ok(Self {
            recipe: Recipe::new(options)?,
            seed: options.seed,
            limits: options.limits.clone().without_nodes(),
            solver: Solver::new(),
            run: (0, Vec::new()),
            ran_out_of_new_ones: false,
        })
    }

    /// Makes the puzzle with this number.
    ///
    /// # Errors
    /// If a bounded search finds no puzzle that meets the options, or a limit is reached.
    pub fn generate(&mut self, index: u64) -> Result<Generated, Error> {
        if self.recipe.size > LARGEST_SIZE_WITH_REPEATS {
            return self.make(&mut Dice::new(self.seed, index));
        }
        let (first, place) = (index - index % DISTINCT_RUN, (index % DISTINCT_RUN) as usize);
        if self.run.0 != first {
            (self.run, self.ran_out_of_new_ones) = ((first, Vec::new()), false);
        }
        while self.run.1.len() <= place {
            let next = self.make_new(&mut Dice::new(self.seed, first + self.run.1.len() as u64))?;
            self.run.1.push(next);
        }
        Ok(self.run.1[place].clone())
    }

    fn make_new(&mut self, dice: &mut Dice) -> Result<Generated, Error> {
        let mut tries = 0;
        loop {
            let made = self.make(dice)?;
            tries += 1;
            self.ran_out_of_new_ones |= tries == TRIES_FOR_A_NEW_ONE;
            if self.ran_out_of_new_ones
                || self.run.1.iter().all(|earlier| earlier.puzzle != made.puzzle)
            {
                return Ok(made);
            }
        }
    }

    fn make(&mut self, dice: &mut Dice) -> Result<Generated, Error> {
        let Self { recipe, solver, limits, .. } = self;
        Mender { recipe, solver, dice, limits, budget: &limits.start() }.make()
    }
}
