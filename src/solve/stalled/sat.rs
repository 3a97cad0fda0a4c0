//! The search that learns: CaDiCaL, on a thread of its own if there is one to spare.

use std::thread::{Builder, Scope};

use super::clauses::{Clauses, holds};
use super::findings::Findings;
use super::searcher::{Searcher, Task};
use crate::limits::{Budget, Stopped};
use crate::{Cell, Grid};

/// Short turns keep making CaDiCaL start over from the root.
const CONFLICTS_PER_TURN: u64 = 2_000;
/// A conflict takes about as long as this many nodes of the quick search.
const NODES_PER_CONFLICT: u64 = 30;

/// Starts CaDiCaL on its own thread, or returns it to take turns on this one.
pub(super) fn join<'scope, 'a: 'scope>(
    scope: &'scope Scope<'scope, '_>,
    task: Task<'a>,
    findings: &'scope Findings,
    budget: &Budget,
) -> Option<Box<dyn Searcher + 'scope>> {
    let stop = Stop { findings, budget: budget.clone() };
    let new = move |stop| Sat { task, stop, state: State::Waiting, excluded: 0 };
    let own_stop = stop.clone();
    let race = move || {
        let mut sat = new(own_stop);
        while !findings.is_over()
            && sat.search(CONFLICTS_PER_TURN * 5).is_ok()
            && sat.weight(findings) > 0.0
        {}
    };
    let racing = budget.threads > 1 && Builder::new().spawn_scoped(scope, race).is_ok();
    (!racing).then(|| Box::new(new(stop)) as _)
}

#[derive(Clone)]
struct Stop<'a> {
    findings: &'a Findings,
    budget: Budget,
}

impl cadical::Callbacks for Stop<'_> {
    fn terminate(&mut self) -> bool {
        self.findings.is_over() || self.budget.check().is_err()
    }
}

enum State<'a> {
    Waiting,
    Searching(cadical::Solver<Stop<'a>>),
    TooBig,
}

struct Sat<'a> {
    task: Task<'a>,
    stop: Stop<'a>,
    state: State<'a>,
    /// How many of the known solutions have been ruled out.
    excluded: usize,
}

impl Sat<'_> {
    fn load(&mut self) -> Result<(), Stopped> {
        self.state = State::TooBig;
        let Some(clauses) = Clauses::of(self.task, &self.stop.budget) else {
            return self.stop.budget.check();
        };
        let mut solver = cadical::Solver::new();
        for (index, clause) in clauses.iter().enumerate() {
            if index % 4096 == 0 && cadical::Callbacks::terminate(&mut self.stop) {
                return self.stop.budget.check();
            }
            solver.add_clause(clause.iter().copied());
        }
        solver.set_callbacks(Some(self.stop.clone()));
        self.state = State::Searching(solver);
        Ok(())
    }

    /// Looks for a solution that is not yet known.
    fn search(&mut self, conflicts: u64) -> Result<(), Stopped> {
        if matches!(self.state, State::Waiting) {
            self.load()?;
        }
        let State::Searching(solver) = &mut self.state else { return Ok(()) };
        let (puzzle, findings) = (self.task.puzzle, self.stop.findings);
        let (size, digits) = (puzzle.size(), puzzle.digits());
        for known in &findings.solutions()[self.excluded..] {
            let differs = |cell| Some(-holds(cell, digits.position(known.get(cell)?)?, size));
            solver.add_clause(puzzle.cells().filter_map(differs));
            self.excluded += 1;
        }
        solver.set_limit("conflicts", conflicts as i32).expect("CaDiCaL has this limit");
        match solver.solve() {
            Some(true) => {
                let digit = |cell: Cell| {
                    let position =
                        (0..size).find(|&at| solver.value(holds(cell, at, size)) == Some(true));
                    position.map(|position| digits.values()[position])
                };
                findings.add(Grid::from_digits(size, puzzle.cells().map(digit).collect()));
            }
            Some(false) => findings.prove_complete(),
            None => self.stop.budget.check()?,
        }
        Ok(())
    }
}

impl Searcher for Sat<'_> {
    /// On what the quick search can finish in seconds, CaDiCaL takes several times as long.
    fn delay(&self) -> u64 {
        200_000
    }

    fn weight(&self, _: &Findings) -> f64 {
        if matches!(self.state, State::TooBig) { 0.0 } else { 0.5 }
    }

    fn take_turn(&mut self, _: &Findings, _: &mut Budget) -> Result<u64, Stopped> {
        self.search(CONFLICTS_PER_TURN)?;
        Ok(CONFLICTS_PER_TURN * NODES_PER_CONFLICT)
    }
}
