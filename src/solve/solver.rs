//! The engine's front door.

use std::fmt;
use std::iter::FusedIterator;

use super::options::{Goal, Options, Outcome};
use super::search::changes::Changes;
use super::search::engine::Engine;
use super::stalled::{self, searcher::Task};
use crate::limits::{Budget, Stopped};
use crate::{Grid, Limits, Puzzle, Status};

/// The fast solver. It keeps tables of cage fillings from one puzzle to the next, in bounded
/// memory, so for a batch make one a thread and reuse it. It keeps no answers.
#[derive(Default)]
pub struct Solver {
    pub(super) engine: Box<Engine>,
}

impl Solver {
    /// A solver with no tables yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Searches `puzzle` as far as the options say.
    pub fn solve(&mut self, puzzle: &Puzzle, options: &Options) -> Outcome {
        let mut budget = options.limits.start();
        budget.threads = options.threads;
        self.solve_within(puzzle, Changes::NONE, options.goal, &mut budget)
    }

    /// The solutions of `puzzle`, each found when it is asked for. The clock starts now.
    ///
    /// ```
    /// use cagework::solve::Solver;
    /// use cagework::{Limits, Op, Puzzle};
    ///
    /// let cells = (0..3).flat_map(|row| (0..3).map(move |column| (row, column)));
    /// let any_latin_square = Puzzle::builder(3).cage(Op::Add, 18, cells).build()?;
    /// let mut solver = Solver::new();
    /// let all: Result<Vec<_>, _> = solver.solutions(&any_latin_square, &Limits::new()).collect();
    /// assert_eq!(all?.len(), 12);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn solutions<'a>(&'a mut self, puzzle: &'a Puzzle, limits: &Limits) -> Solutions<'a> {
        let budget = limits.start();
        self.engine.load(puzzle, Changes::NONE, &budget);
        Solutions { engine: &mut self.engine, puzzle, budget: Some(budget) }
    }

    /// Whether `puzzle` has exactly one solution.
    pub(super) fn is_unique(
        &mut self,
        puzzle: &Puzzle,
        budget: &mut Budget,
    ) -> Result<bool, Stopped> {
        match self.solve_within(puzzle, Changes::NONE, Goal::Unique, budget).status() {
            Status::Unknown => Err(budget.stopped()),
            status => Ok(status == Status::Unique),
        }
    }

    /// Solves `puzzle` as part of a larger piece of work.
    pub(crate) fn solve_within(
        &mut self,
        puzzle: &Puzzle,
        changes: Changes,
        goal: Goal,
        budget: &mut Budget,
    ) -> Outcome {
        let (wanted, keep) = goal.quota();
        let few = wanted.min(stalled::MAX_SOLUTIONS as u64);
        let mut tally = Tally::default();
        self.engine.load(puzzle, changes, budget);
        let quick =
            |budget: &mut Budget| tally.extend(&mut self.engine, puzzle, few, usize::MAX, budget);
        let mut exhausted =
            budget.with_allowance(stalled::stall_nodes(puzzle.size()), quick).flatten();
        if exhausted.is_err() && budget.has_more() {
            let task = Task { puzzle, changes, wanted: few as usize };
            exhausted = stalled::finish(&mut self.engine, task, &mut tally.solutions, budget);
            tally.found = tally.solutions.len() as u64;
            if exhausted == Ok(false) && few < wanted {
                // Only the quick search can list many, and it would meet these again.
                self.engine.load(puzzle, changes, budget);
                tally = Tally::default();
            }
        }
        if exhausted == Ok(false) {
            exhausted = tally.extend(&mut self.engine, puzzle, wanted, keep, budget);
        }
        let Tally { mut solutions, found } = tally;
        solutions.truncate(keep);
        let status = match (exhausted, found) {
            (Err(_), _) => Status::Unknown,
            (Ok(_), 0) => Status::NoSolution,
            (Ok(true), 1) => Status::Unique,
            (Ok(false), 1) => Status::Solved,
            (Ok(_), _) => Status::Multiple,
        };
        let count = (exhausted == Ok(true)).then_some(found);
        Outcome { goal, status, solutions, count, nodes: budget.nodes(), elapsed: budget.elapsed() }
    }
}

#[derive(Default)]
struct Tally {
    solutions: Vec<Grid>,
    found: u64,
}

impl Tally {
    /// Goes on until `wanted` are found in all. Returns whether the search came to its end first.
    fn extend(
        &mut self,
        engine: &mut Engine,
        puzzle: &Puzzle,
        wanted: u64,
        keep: usize,
        budget: &mut Budget,
    ) -> Result<bool, Stopped> {
        while self.found < wanted {
            // One node can stand for very many solutions, so the clock is also read between those.
            if self.found % 256 == 255 {
                budget.check()?;
            }
            if !engine.advance(puzzle, budget)? {
                return Ok(true);
            }
            self.found += 1;
            if self.solutions.len() < keep {
                self.solutions.push(engine.grid(puzzle));
            }
        }
        Ok(false)
    }
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver").finish_non_exhaustive()
    }
}

/// A puzzle's solutions, from [`Solver::solutions`]. If a limit is reached, the last item is an error.
pub struct Solutions<'a> {
    engine: &'a mut Engine,
    puzzle: &'a Puzzle,
    /// `None` once a limit has been reported.
    budget: Option<Budget>,
}

impl Iterator for Solutions<'_> {
    type Item = Result<Grid, Stopped>;

    fn next(&mut self) -> Option<Self::Item> {
        let budget = self.budget.as_mut()?;
        match budget.check().and_then(|()| self.engine.advance(self.puzzle, budget)) {
            Ok(true) => Some(Ok(self.engine.grid(self.puzzle))),
            end => {
                self.budget = None;
                end.err().map(Err)
            }
        }
    }
}

impl FusedIterator for Solutions<'_> {}

impl fmt::Debug for Solutions<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solutions").finish_non_exhaustive()
    }
}
