//! The solutions found so far, shared by every method and thread.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::limits::{Budget, Stopped};
use crate::solve::search::engine::Engine;
use crate::{Grid, Puzzle};

pub(super) struct Findings {
    /// All different, and only ever added to.
    solutions: Mutex<Vec<Grid>>,
    wanted: usize,
    complete: AtomicBool,
    over: AtomicBool,
}

impl Findings {
    pub(super) fn new(solutions: Vec<Grid>, wanted: usize) -> Self {
        Self { solutions: solutions.into(), wanted, complete: false.into(), over: false.into() }
    }

    pub(super) fn solutions(&self) -> MutexGuard<'_, Vec<Grid>> {
        self.solutions.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn add(&self, solution: Grid) {
        let mut solutions = self.solutions();
        if solutions.len() < self.wanted && !solutions.contains(&solution) {
            solutions.push(solution);
        }
        if solutions.len() == self.wanted {
            self.call_off();
        }
    }

    /// Adds what `engine` finds in its next `nodes` nodes. Returns whether its search is at an end.
    pub(super) fn collect(
        &self,
        engine: &mut Engine,
        puzzle: &Puzzle,
        nodes: u64,
        budget: &mut Budget,
    ) -> Result<bool, Stopped> {
        budget.with_allowance(nodes, |budget| {
            while !self.is_over() {
                match engine.advance(puzzle, budget) {
                    Ok(true) => self.add(engine.grid(puzzle)),
                    end => return end.is_ok(),
                }
            }
            false
        })
    }

    /// Records that every solution has been offered to `add`.
    pub(super) fn prove_complete(&self) {
        self.complete.store(true, Ordering::Relaxed);
        self.call_off();
    }

    pub(super) fn call_off(&self) {
        self.over.store(true, Ordering::Relaxed);
    }

    pub(super) fn is_over(&self) -> bool {
        self.over.load(Ordering::Relaxed)
    }

    /// The solutions, and whether they are proved to be all.
    pub(super) fn into_result(self) -> (Vec<Grid>, bool) {
        let solutions = std::mem::take(&mut *self.solutions());
        // A full list may have turned a solution away.
        let complete = self.complete.into_inner() && solutions.len() < self.wanted;
        (solutions, complete)
    }
}
