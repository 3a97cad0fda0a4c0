//! Looks for a first solution along the paths that `beliefs` finds likely.
//!
//! A pass follows every path whose surprise, minus the log of its chance, is within a bound. Each
//! pass tempers the beliefs differently, and the bound creeps up. It proves nothing.

use super::beliefs::Beliefs;
use super::findings::Findings;
use super::searcher::{Searcher, Task};
use crate::limits::{Budget, Stopped};
use crate::solve::kernel::{Job, Kernel, choice::AnyKernel};
use crate::solve::search::completions::Completions;
use crate::solve::search::depth_first::{Space, Split};
use crate::solve::search::sparse::Sparse;
use crate::solve::tables::Tables;

const SHARPNESS: [f32; 5] = [0.9, 0.84, 0.94, 0.88, 0.92];
const FIRST_BOUND: f32 = 2.0;
const BOUND_STEP: f32 = 0.35;
const ROUNDS_AT_ROOT: usize = 30;
const ROUNDS: usize = 4;
/// Weighing this many bits of fillings takes as long as a node of the quick search.
const BITS_PER_NODE: usize = 1_500;

/// The second answer to a guess, to try later.
struct Detour {
    split: Split,
    surprise: f32,
    beliefs: Beliefs,
}

pub(super) struct Guided<'a> {
    task: Task<'a>,
    tables: Tables,
    space: Box<Sparse>,
    passes: usize,
    /// The beliefs at the current node, or `None` at a dead end.
    beliefs: Option<Beliefs>,
    surprise: f32,
    bound: f32,
    /// One for each state saved in `space`.
    detours: Vec<Detour>,
}

impl<'a> Guided<'a> {
    pub(super) fn new(task: Task<'a>) -> Self {
        let (tables, space, passes, beliefs, surprise, bound, detours) = Default::default();
        Self { task, tables, space, passes, beliefs, surprise, bound, detours }
    }

    /// Moves to the node that `answer` leads to, taking `beliefs` along.
    fn enter(&mut self, answer: Option<(Split, bool)>, beliefs: Beliefs) {
        let job = Narrow { space: &mut self.space, tables: &mut self.tables, answer };
        self.beliefs =
            (self.surprise <= self.bound && AnyKernel::default().run(job)).then_some(beliefs);
    }

    fn back_up(&mut self, budget: &Budget) {
        if let Some(Detour { split, surprise, beliefs }) = self.detours.pop() {
            self.space.restore();
            self.surprise = surprise;
            return self.enter(Some((split, false)), beliefs);
        }
        let Task { puzzle, changes, .. } = self.task;
        self.tables.begin(puzzle.digits());
        self.space.load(puzzle, changes, &mut self.tables, budget);
        (self.surprise, self.bound) = (0.0, FIRST_BOUND + BOUND_STEP * self.passes as f32);
        let sharpness = SHARPNESS[self.passes % SHARPNESS.len()];
        self.enter(None, Beliefs::new(self.space.bit_ids(), sharpness));
        self.passes += 1;
    }
}

impl Searcher for Guided<'_> {
    fn weight(&self, findings: &Findings) -> f64 {
        if findings.solutions().is_empty() { 2.0 } else { 0.0 }
    }

    fn take_turn(&mut self, findings: &Findings, budget: &mut Budget) -> Result<u64, Stopped> {
        budget.check()?;
        budget.spend_node()?;
        let Some(mut beliefs) = self.beliefs.take() else {
            self.back_up(budget);
            return Ok(10);
        };
        let parts = self.space.open_parts(&self.tables);
        let rounds = if self.surprise == 0.0 { ROUNDS_AT_ROOT } else { ROUNDS };
        if let Some(guess) = beliefs.best_guess(&parts, rounds) {
            let (chance, so_far) = (guess.chance.clamp(0.01, 0.99), self.surprise);
            let surprise = so_far - (1.0 - chance).ln();
            if surprise <= self.bound {
                self.space.save();
                let (split, beliefs) = (guess.split, beliefs.clone());
                self.detours.push(Detour { split, surprise, beliefs });
            }
            self.surprise = so_far - chance.ln();
            self.enter(Some((guess.split, true)), beliefs);
        } else if parts.is_empty() {
            let (puzzle, mut completions) = (self.task.puzzle, Completions::default());
            completions.restart(puzzle, |out| self.space.candidates(out));
            if completions.advance(puzzle.size()) {
                findings.add(completions.grid(puzzle));
            }
        }
        let bits: usize = parts.iter().map(|part| part.fillings.len() + 20 * part.bits.len()).sum();
        Ok((bits * (rounds + 2) / BITS_PER_NODE) as u64 + 10)
    }
}

struct Narrow<'a> {
    space: &'a mut Sparse,
    tables: &'a mut Tables,
    answer: Option<(Split, bool)>,
}

impl Job for Narrow<'_> {
    type Output = bool;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> bool {
        self.space.narrow(kernel, self.tables, self.answer)
    }
}
