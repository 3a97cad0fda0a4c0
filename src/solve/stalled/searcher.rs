//! What the methods have in common.

use super::findings::Findings;
use crate::Puzzle;
use crate::limits::{Budget, Stopped};
use crate::solve::search::changes::Changes;

/// The puzzle that all the methods work on.
#[derive(Clone, Copy)]
pub(crate) struct Task<'a> {
    pub(crate) puzzle: &'a Puzzle,
    pub(crate) changes: Changes<'a>,
    /// How many solutions are enough: at most `MAX_SOLUTIONS`.
    pub(crate) wanted: usize,
}

/// One of the methods that take turns.
pub(super) trait Searcher {
    /// How long the quick search goes on before this joins in.
    fn delay(&self) -> u64 {
        0
    }
    /// How much of the work it should have now. The quick search has 1.
    fn weight(&self, findings: &Findings) -> f64;
    /// Takes a turn, and returns the work done.
    fn take_turn(&mut self, findings: &Findings, budget: &mut Budget) -> Result<u64, Stopped>;
}
