//! Walks a sketch to the level asked for, one small change at a time.
//!
//! A sketch that is too hard or ambiguous is changed where the solver got stuck, and the change is
//! kept if fewer candidates are left. One that is too easy is changed anywhere, and the change is
//! kept if it can still be solved, and is harder.
//!
//! That seldom meets a rare technique, since easier ones do its work. So if the first sketches fail,
//! the rest hunt for it: a sketch that uses it and then gets stuck ranks above all that are too easy,
//! and is mended only in ways that keep it in use.

use std::cmp::Reverse;

use super::children;
use super::dice::Dice;
use super::error::Error;
use super::generated::Generated;
use super::recipe::Recipe;
use super::sketch::Sketch;
use crate::explain::{self, Attempt, Technique};
use crate::limits::{Budget, Stopped};
use crate::solve::{Changes, Goal, Solver};
use crate::{Limits, Puzzle, Status};

/// Few enough that the engine's answer comes from its quick search, which is the same everywhere.
const NODES_TO_PROVE_UNIQUE: u64 = 10_000;
const SKETCHES_BEFORE_HUNTING: usize = 2;
/// A hunt may make so many times the usual changes.
const PATIENCE_IN_A_HUNT: usize = 4;

enum Verdict {
    /// With a weight for each cell: how far it is from being settled.
    TooHard(Vec<u32>),
    TooEasy(usize),
    /// Too hard, but it uses the technique that is hunted.
    OnTheScent(Vec<u32>),
    Fits(Box<Generated>),
}

impl Verdict {
    /// Higher is nearer the goal.
    fn merit(&self) -> (Option<usize>, Reverse<u32>) {
        match self {
            Self::TooHard(unsettled) => (None, Reverse(unsettled.iter().sum())),
            Self::TooEasy(hardness) => (Some(*hardness), Reverse(0)),
            Self::OnTheScent(unsettled) => (Some(usize::MAX - 1), Reverse(unsettled.iter().sum())),
            Self::Fits(_) => (Some(usize::MAX), Reverse(0)),
        }
    }

    fn unsettled(&self) -> Option<&[u32]> {
        match self {
            Self::TooHard(unsettled) | Self::OnTheScent(unsettled) => Some(unsettled),
            Self::TooEasy(_) | Self::Fits(_) => None,
        }
    }
}

pub(super) struct Mender<'a> {
    pub(super) recipe: &'a Recipe,
    pub(super) solver: &'a mut Solver,
    pub(super) dice: &'a mut Dice,
    pub(super) limits: &'a Limits,
    pub(super) budget: &'a Budget,
}

impl Mender<'_> {
    /// The bound is on changes, not on time, so that the same request always has the same answer.
    pub(super) fn make(&mut self) -> Result<Generated, Error> {
        let (recipe, area) = (self.recipe, self.recipe.size.pow(2));
        let mut changes_left = (600_000 / area).clamp(3_000, 40_000).max(12 * area);
        if recipe.has_technique_to_hunt() {
            changes_left *= PATIENCE_IN_A_HUNT;
        }
        let (mut givens, mut was_solvable) = (recipe.first_givens(), false);
        let mut sketches = 0;
        while changes_left > 0 {
            self.budget.check()?;
            let mut sketch = Sketch::new(recipe, givens.clone(), self.dice);
            if !sketch.mend_layout(10 * area, self.budget, self.dice) {
                changes_left = changes_left.saturating_sub(2 * area);
                self.allow_more_givens(&mut sketch, recipe.size.div_ceil(3));
                givens = sketch.givens;
                continue;
            }
            sketches += 1;
            let is_hunting = sketches > SKETCHES_BEFORE_HUNTING && recipe.has_technique_to_hunt();
            let (mut verdict, mut futile) = (self.judge(&sketch, is_hunting)?, 0);
            while futile < 10 + area && changes_left > 0 {
                if let Verdict::Fits(generated) = verdict {
                    return Ok(*generated);
                }
                was_solvable |= matches!(verdict, Verdict::TooEasy(_));
                (changes_left, futile) = (changes_left - 1, futile + 1);
                if futile % 8 == 0 && verdict.unsettled().is_some() {
                    self.allow_more_givens(&mut sketch, 1);
                }
                let Some(next) = self.change(&sketch, &verdict) else { continue };
                let next_verdict = self.judge(&next, is_hunting)?;
                if next_verdict.merit() > verdict.merit() {
                    futile = 0;
                }
                if next_verdict.merit() >= verdict.merit() {
                    (sketch, verdict) = (next, next_verdict);
                }
            }
        }
        self.budget.check()?;
        Err(Error::NotFound { message: recipe.advice(!was_solvable) })
    }

    fn allow_more_givens(&self, sketch: &mut Sketch, more: usize) {
        if self.recipe.givens.is_none() {
            let most = (sketch.givens.end() + more).min(self.recipe.size.pow(2).div_ceil(2));
            sketch.givens = *sketch.givens.start()..=most;
        }
    }

    fn change<'a>(&mut self, sketch: &Sketch<'a>, verdict: &Verdict) -> Option<Sketch<'a>> {
        let (mut next, dice) = (sketch.clone(), &mut *self.dice);
        let (cell, too_hard) = match verdict.unsettled() {
            Some(unsettled) => (dice.weighted(unsettled)?, true),
            None => (dice.below(self.recipe.size.pow(2)), false),
        };
        if dice.one_in(2) || !next.change_clue(cell, dice) {
            next.recut(cell, too_hard && dice.one_in(2), dice);
        }
        next.mend_layout(12, self.budget, dice).then_some(next)
    }

    fn judge(&mut self, sketch: &Sketch, is_hunting: bool) -> Result<Verdict, Stopped> {
        self.budget.check()?;
        let (puzzle, wanted) = (sketch.puzzle(), &self.recipe.hardest);
        // The engine is far quicker than the ladder, and its nodes foretell the level.
        let likely_nodes = self.recipe.likely_nodes().filter(|_| !is_hunting);
        if let Some(likely) = &likely_nodes {
            match self.nodes_to_prove(&puzzle) {
                Err(unsettled) => return Ok(Verdict::TooHard(unsettled)),
                Ok(nodes) if nodes < *likely.start() => return Ok(Verdict::TooEasy(nodes)),
                Ok(nodes) if nodes > *likely.end() => {
                    return Ok(Verdict::TooHard(puzzle.cells().map(|_| nodes.ilog2()).collect()));
                }
                Ok(_) => {}
            }
        }
        let ceiling = self.recipe.ceiling();
        match explain::attempt(&puzzle, ceiling, self.budget)? {
            Attempt::Stuck { hardest, spare } if is_hunting && wanted.contains(&hardest) => {
                return Ok(Verdict::OnTheScent(spare));
            }
            Attempt::Stuck { spare, .. } if *wanted.start() <= ceiling => {
                return Ok(Verdict::TooHard(spare));
            }
            // Hardness is no guide beside nodes, so such a sketch is dropped for the one before.
            Attempt::Solved { hardest, hardness } if hardest < *wanted.start() => {
                let by_nodes = likely_nodes.is_some_and(|likely| *likely.start() > 1);
                return Ok(Verdict::TooEasy(if by_nodes { 0 } else { hardness }));
            }
            _ => {}
        }
        let options = explain::Options::new().limits(self.limits.clone());
        if self.recipe.is_for_children
            && let Some(unsettled) = children::obstacles(&puzzle, self.solver, &options)
        {
            return Ok(Verdict::TooHard(unsettled));
        }
        let too_hard = Technique::ALL.iter().copied().filter(|technique| technique > wanted.end());
        match self.solver.grade(&puzzle, &too_hard.fold(options, explain::Options::without)) {
            Ok(grade) if wanted.contains(&grade.hardest()) => {
                Ok(Verdict::Fits(Box::new(Generated {
                    solution: sketch.solution(),
                    puzzle,
                    grade,
                })))
            }
            _ => self.budget.check().map(|()| Verdict::TooEasy(0)),
        }
    }

    /// The nodes that the engine takes to prove the solution unique, or else the unsettled cells.
    fn nodes_to_prove(&mut self, puzzle: &Puzzle) -> Result<usize, Vec<u32>> {
        let mut budget = Limits::new().nodes(NODES_TO_PROVE_UNIQUE).start();
        let outcome = self.solver.solve_within(puzzle, Changes::NONE, Goal::List(8), &mut budget);
        let (size, grids) = (puzzle.size() as u32, outcome.solutions());
        let differs = |cell| grids.iter().any(|grid| grid.get(cell) != grids[0].get(cell));
        match outcome.status() {
            Status::Unique => Ok(outcome.nodes() as usize),
            // Weighted so that any ambiguous sketch ranks below any unique one that is merely stuck.
            Status::Multiple => {
                Err(puzzle.cells().map(|cell| u32::from(differs(cell)) * size.pow(3)).collect())
            }
            _ => Err(puzzle.cells().map(|_| size.pow(3)).collect()),
        }
    }
}
