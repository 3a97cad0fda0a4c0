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
pub(super) mod searcher;
#[cfg(test)]
mod tests;

use findings::Findings;
use guided::Guided;
use neighbours::Neighbours;
use searcher::{Searcher, Task};

use crate::Grid;
use crate::limits::{Budget, Stopped};
use crate::solve::search::engine::Engine;

/// After how many nodes the quick search has stalled. On small grids it nearly always finishes first.
pub(super) fn stall_nodes(size: usize) -> u64 {
    if size <= 13 { 300_000 } else { 20_000 }
}

/// Every method keeps every solution, so this is no way to find many.
pub(super) const MAX_SOLUTIONS: usize = 32;

/// The length of a turn. All work is measured in nodes of the quick search.
const TURN: u64 = 2_000;

/// Adds to `solutions`, which `engine` has found so far, until there are enough. Returns whether
/// they are proved to be all.
pub(super) fn finish(
    engine: &mut Engine,
    task: Task,
    solutions: &mut Vec<Grid>,
    budget: &mut Budget,
) -> Result<bool, Stopped> {
    let findings = Findings::new(std::mem::take(solutions), task.wanted);
    let (quick, guided) = (Quick { engine, task }, Guided::new(task));
    let methods: Vec<Box<dyn Searcher>> =
        vec![Box::new(quick), Box::new(guided), Box::new(Neighbours::new(task))];
    #[cfg(not(feature = "sat"))]
    let result = take_turns(methods, &findings, budget);
    #[cfg(feature = "sat")]
    let result = std::thread::scope(|scope| {
        let mut methods = methods;
        methods.extend(sat::join(scope, task, &findings, budget));
        take_turns(methods, &findings, budget).inspect_err(|_| findings.call_off())
    });
    let all_found;
    (*solutions, all_found) = findings.into_result();
    if all_found || solutions.len() == task.wanted { Ok(all_found) } else { result.map(|()| false) }
}

fn take_turns(
    mut methods: Vec<Box<dyn Searcher + '_>>,
    findings: &Findings,
    budget: &mut Budget,
) -> Result<(), Stopped> {
    // A method's clock is its work divided by its weight. Each catches up with the round's end.
    let mut clocks = methods.iter().map(|method| method.delay() as f64).collect::<Vec<_>>();
    let mut round_end = 0.0;
    while !findings.is_over() {
        round_end += TURN as f64;
        for (method, clock) in methods.iter_mut().zip(&mut clocks) {
            while *clock < round_end && !findings.is_over() {
                *clock = match method.weight(findings) {
                    0.0 => round_end,
                    weight => *clock + method.take_turn(findings, budget)?.max(1) as f64 / weight,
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

impl Searcher for Quick<'_> {
    fn weight(&self, _: &Findings) -> f64 {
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
