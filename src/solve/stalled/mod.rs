//! What happens when the quick search stalls: other methods join it, and they share what they find.
//!
//! | Method | Good at |
//! |---|---|
//! | The quick search, carried on | proving that there are no more solutions |
//! | `beliefs` | finding a first solution |
//! | `neighbours` | finding more, near one that is known |
//! | `sat` | proofs that need learning |
//!
//! Turns are shared out by work done, not by time, so on one thread a run repeats exactly.

mod beliefs;
#[cfg(feature = "sat")]
mod clauses;
mod findings;
mod guided;
mod neighbours;
#[cfg(feature = "sat")]
mod sat;
#[cfg(test)]
mod tests;

use findings::Findings;
use guided::Guided;
use neighbours::Neighbours;

use super::changes::Changes;
use super::engine::Engine;
use crate::limits::{Budget, Stopped};
use crate::{Grid, Puzzle};

/// After how many nodes the quick search has stalled. On small grids it nearly always finishes first.
pub(super) fn stall_nodes(size: usize) -> u64 {
    if size <= 10 { 300_000 } else { 20_000 }
}

/// Every method keeps every solution, so this is no way to find many.
pub(super) const MAX_SOLUTIONS: usize = 32;

/// The length of a turn. All work is measured in nodes of the quick search.
const TURN: u64 = 2_000;

/// The puzzle that all the methods work on.
#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub(super) puzzle: &'a Puzzle,
    pub(super) changes: Changes<'a>,
    /// How many solutions are enough: at most [`MAX_SOLUTIONS`].
    pub(super) wanted: usize,
    #[cfg_attr(not(feature = "sat"), expect(dead_code, reason = "only CaDiCaL gets a thread"))]
    pub(super) threads: usize,
}

trait Method {
    /// How long the quick search goes on before this joins in.
    fn delay(&self) -> u64 {
        0
    }
    /// How much of the work it should have now. The quick search has 1.
    fn share(&self, findings: &Findings) -> f64;
    /// Takes a turn, and returns the work done.
    fn take_turn(&mut self, findings: &Findings, budget: &mut Budget) -> Result<u64, Stopped>;
}

/// Adds to `solutions`, which `engine` has found so far, until there are enough. Returns whether
/// they are proved to be all.
pub(super) fn finish(
    engine: &mut Engine,
    task: Task,
    solutions: &mut Vec<Grid>,
    budget: &mut Budget,
) -> Result<bool, Stopped> {
    let findings = Findings::new(std::mem::take(solutions), task.wanted);
    let result = std::thread::scope(|_scope| {
        let mut methods: Vec<Box<dyn Method>> = vec![
            Box::new(Quick { engine, task }),
            Box::new(Guided::new(task)),
            Box::new(Neighbours::new(task)),
        ];
        #[cfg(feature = "sat")]
        methods.extend(sat::join(_scope, task, &findings, budget));
        let result = take_turns(&mut methods, &findings, budget);
        findings.call_off();
        result
    });
    let all_found;
    (*solutions, all_found) = findings.into_result();
    if all_found || solutions.len() == task.wanted { Ok(all_found) } else { result.map(|()| false) }
}

fn take_turns(
    methods: &mut [Box<dyn Method + '_>],
    findings: &Findings,
    budget: &mut Budget,
) -> Result<(), Stopped> {
    // A method's clock is its work divided by its share. Each catches up with the round's end.
    let mut clocks = methods.iter().map(|method| method.delay() as f64).collect::<Vec<_>>();
    let mut round_end = 0.0;
    while !findings.is_over() {
        round_end += TURN as f64;
        for (method, clock) in methods.iter_mut().zip(&mut clocks) {
            while *clock < round_end && !findings.is_over() {
                *clock = match method.share(findings) {
                    0.0 => round_end,
                    share => *clock + method.take_turn(findings, budget)?.max(1) as f64 / share,
                };
            }
        }
    }
    Ok(())
}

struct Quick<'a> {
    engine: &'a mut Engine,
    task: Task<'a>,
}

impl Method for Quick<'_> {
    fn share(&self, _: &Findings) -> f64 {
        1.0
    }

    fn take_turn(&mut self, findings: &Findings, budget: &mut Budget) -> Result<u64, Stopped> {
        let before = budget.nodes();
        if findings.collect(self.engine, self.task.puzzle, TURN, budget)? {
            findings.prove_complete();
        }
        Ok(budget.nodes() - before)
    }
}
