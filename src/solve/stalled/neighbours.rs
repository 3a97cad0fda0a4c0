//! Looks for more solutions near a known one, by keeping some cages and solving the rest.
//!
//! A large puzzle's second solution nearly always differs from the first in a few cages. Depth-first
//! search may have decided those near the root, and then takes as long to get back as a full proof.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::findings::Findings;
use super::searcher::{Searcher, Task};
use crate::limits::{Budget, Stopped};
use crate::solve::search::changes::Changes;
use crate::solve::search::engine::Engine;

const NODES_PER_TRY: u64 = 300;
/// Setting up costs about this many nodes.
const SET_UP: u64 = 50;
/// After this many tries, a near solution would have turned up.
const PROMISING_TRIES: usize = 200;

pub(super) struct Neighbours<'a> {
    task: Task<'a>,
    engine: Box<Engine>,
    tries: usize,
    /// Out of 256. It settles where half of the tries finish.
    chance_to_keep: u8,
    random: ChaCha8Rng,
}

impl<'a> Neighbours<'a> {
    pub(super) fn new(task: Task<'a>) -> Self {
        let random = ChaCha8Rng::seed_from_u64(0);
        Self { task, engine: Box::default(), tries: 0, chance_to_keep: 128, random }
    }
}

impl Searcher for Neighbours<'_> {
    fn weight(&self, findings: &Findings) -> f64 {
        match (findings.solutions().len(), self.tries) {
            (0, _) => 0.0,
            (_, ..PROMISING_TRIES) => 0.3,
            _ => 0.03,
        }
    }

    fn take_turn(&mut self, findings: &Findings, budget: &mut Budget) -> Result<u64, Stopped> {
        let (Task { puzzle, changes, .. }, before) = (self.task, budget.nodes());
        let mut kept = {
            let solutions = findings.solutions();
            solutions[self.tries % solutions.len()].clone()
        };
        for cage in puzzle.cages() {
            if self.random.random::<u8>() >= self.chance_to_keep {
                cage.cells().iter().for_each(|&cell| kept.set(cell, None));
            }
        }
        self.engine.load(puzzle, Changes { kept: Some(&kept), ..changes }, budget);
        let finished = findings.collect(&mut self.engine, puzzle, NODES_PER_TRY, budget)?;
        self.chance_to_keep =
            self.chance_to_keep.saturating_add_signed(if finished { -4 } else { 4 });
        self.tries += 1;
        Ok(budget.nodes() - before + SET_UP)
    }
}
