//! A short way to the next digit: the removals to make before one can be placed.
//!
//! 1. Take the easiest deduction again and again, until a digit is in reach, and a little further.
//! 2. Of the digits in reach, choose the one that relies on least.
//! 3. Leave out each step in turn, and keep it only if no digit falls without it.
//! 4. Take a single deduction instead, if one that is no harder does the same for less.

use std::cmp::Reverse;

use super::options::Error;
use super::reasoner::{Finding, Reasoner};
use super::reliance::{Reliance, relied_on};
use crate::explain::reasoning::deduction::Offers;
use crate::explain::state::board::{Board, Effect};
use crate::explain::techniques::ladder::{Level, Technique};
use crate::limits::Budget;

/// Once some digit is in reach, this many more findings are tried in case they lead to an easier one.
const FINDINGS_TO_LOOK_FURTHER: usize = 60;
/// Leaving out each step in turn takes time by the square of their number.
const MOST_STEPS_TO_TRIM: usize = 100;
/// Once a walk-through has needed a search, a digit gets only so many trials before the next search.
const MOST_TRIALS_AFTER_A_SEARCH: usize = 10;
/// A digit is far off if so many `extreme` deductions, which are slow to find, do not reach it.
const EXTREME_FINDINGS_TO_FAR_OFF: usize = 4;

/// Finds routes with the techniques in use.
pub(crate) struct Router<'b> {
    placing: Vec<Technique>,
    removing: Vec<Technique>,
    budget: &'b Budget,
}

/// A step of a route, with the candidates that must be gone before it, by cell.
struct Leg {
    finding: Finding,
    gone: Vec<u32>,
}

impl<'b> Router<'b> {
    pub(crate) fn new(rungs: &[Technique], budget: &'b Budget) -> Self {
        let (placing, removing) = rungs.iter().partition(|rung| rung.only_places());
        Self { placing, removing, budget }
    }

    /// The digit to write next, if there is one: by the easiest technique, in the fewest words.
    pub(crate) fn next_digit(&self, board: &Board) -> Option<Finding> {
        self.placing.iter().find_map(|&technique| {
            let mut all = every_finding(technique, board);
            if technique == Technique::Given {
                return all.next();
            }
            all.min_by_key(|made| made.deduction.argument.tell(&made.deduction.effect, board).len())
        })
    }

    /// The easiest removal, if it is plain that no short route leads to a digit.
    pub(crate) fn first_if_far_off(&self, start: &Board) -> Result<Option<Finding>, Error> {
        let (mut reasoner, mut extreme) = (Reasoner::new(start.clone()), 0);
        while self.cost_to_place(&reasoner.board).is_none() {
            if extreme == EXTREME_FINDINGS_TO_FAR_OFF {
                return Ok(reasoner.findings.into_iter().next());
            }
            if !reasoner.advance(&self.removing, self.budget)? {
                break;
            }
            let last = reasoner.findings.last().map(|made| made.technique.level());
            extreme += usize::from(last == Some(Level::Extreme));
        }
        Ok(None)
    }

    /// Removals after which a digit can be placed. None is harder than the position demands, unless
    /// it is easy and the reader is `familiar` with a technique as hard. All on `start` is at time 0.
    pub(crate) fn route(&self, start: &Board, familiar: Technique) -> Result<Vec<Finding>, Error> {
        self.budget.check()?;
        let mut start = start.clone();
        start.refresh();
        let easiest = &self.removing[..self.removing.len().min(1)];
        if let Some((found, _)) = self.shortcut(&mut start, easiest).filter(|it| it.1 == 0) {
            return Ok(vec![found]);
        }
        let legs = self.explore(&start, familiar)?;
        let (route, end) = self.trim(legs, &start)?;
        let hardest = route.iter().map(|made| made.technique).max().unwrap_or(familiar);
        let rungs: Vec<_> = (self.removing.iter().copied())
            .filter(|&rung| {
                rung <= hardest && rung < Technique::SumChain || rung <= familiar && is_easy(rung)
            })
            .collect();
        let cost =
            route.iter().map(cost_to_read).sum::<usize>() + self.cost_to_place(&end).unwrap_or(0);
        let shortcut = self.shortcut(&mut start, &rungs);
        let shorter = shortcut.filter(|(found, to_place)| cost_to_read(found) + to_place < cost);
        Ok(shorter.map_or(route, |(found, _)| vec![found]))
    }

    /// The cheapest single deduction of `rungs` that brings a digit in reach, and the cost of placing that.
    fn shortcut(&self, board: &mut Board, rungs: &[Technique]) -> Option<(Finding, usize)> {
        let (before, mut best) = (board.candidates.clone(), None);
        let total = |(found, to_place): &(Finding, usize)| cost_to_read(found) + to_place;
        for &technique in rungs {
            for found in every_finding(technique, board) {
                // The placing techniques read only the candidates, so nothing else has to follow.
                for &(cell, lost) in effect_on(&found, board).removals() {
                    board.candidates[cell] &= !lost;
                }
                let offer = self.cost_to_place(board).map(|to_place| (found, to_place));
                best = best.into_iter().chain(offer).min_by_key(total);
                board.candidates.clone_from(&before);
            }
        }
        best
    }

    /// `None` if no digit is in reach. A step that leaves one candidate places it at no more cost.
    fn cost_to_place(&self, board: &Board) -> Option<usize> {
        self.placing.iter().find_map(|&technique| {
            every_finding(technique, board).map(|found| cost_of_digit(&found)).min()
        })
    }

    /// Removes candidates, and after each removal weighs every digit that could then be placed.
    fn explore(&self, start: &Board, familiar: Technique) -> Result<Vec<Leg>, Error> {
        let (mut reasoner, mut rungs) = (Reasoner::new(start.clone()), self.removing.clone());
        let mut best: Option<(usize, Vec<Reliance>)> = None;
        let mut findings_left = FINDINGS_TO_LOOK_FURTHER;
        let mut weighed = vec![false; start.placed.len()];
        while findings_left > 0 {
            drop_slow_rungs(&mut rungs, &reasoner.findings, familiar);
            if !reasoner.advance(&rungs, self.budget)? {
                break;
            }
            let Reasoner { board, findings, .. } = &reasoner;
            for goal in self.placing.iter().flat_map(|&rung| every_finding(rung, board)) {
                // A digit's reasons only get longer as more candidates go.
                if matches!(goal.deduction.effect, Effect::Place(cell, _) if std::mem::replace(&mut weighed[cell], true))
                {
                    continue;
                }
                let needed = relied_on(findings, &goal, board);
                let steps = needed.iter().map(|step| cost_to_read(&findings[step.index]));
                let cost = steps.sum::<usize>() + cost_of_digit(&goal);
                best = best.into_iter().chain([(cost, needed)]).min_by_key(|best| best.0);
            }
            if best.is_some() {
                let hardest = reasoner.hardest().max(familiar);
                rungs.retain(|&rung| rung <= hardest && is_easy(rung));
                findings_left -= 1;
            }
        }
        let (_, needed) = best.ok_or(Error::Stuck)?;
        let mut findings: Vec<_> = reasoner.findings.into_iter().map(Some).collect();
        let leg =
            |step: Reliance| Some(Leg { finding: findings[step.index].take()?, gone: step.gone });
        Ok(needed.into_iter().filter_map(leg).collect())
    }

    /// Drops every step that a digit can be reached without, the costliest first. Also returns the
    /// board after those that stay.
    fn trim<'p>(
        &self,
        legs: Vec<Leg>,
        start: &Board<'p>,
    ) -> Result<(Vec<Finding>, Board<'p>), Error> {
        let all: Vec<usize> = (0..legs.len()).collect();
        let (mut taken, mut end) = self.follow(&legs, &all, start).ok_or(Error::Stuck)?;
        let mut doubted =
            if taken.len() <= MOST_STEPS_TO_TRIM { taken.clone() } else { Vec::new() };
        doubted.sort_by_key(|&leg| Reverse((cost_to_read(&legs[leg].finding), leg)));
        for doubt in doubted {
            self.budget.check()?;
            let others: Vec<usize> = taken.iter().copied().filter(|&leg| leg != doubt).collect();
            if (1..taken.len()).contains(&others.len())
                && let Some(shorter) = self.follow(&legs, &others, start)
            {
                (taken, end) = shorter;
            }
        }
        let kept = legs.into_iter().enumerate().filter(|(index, _)| taken.contains(index));
        Ok((kept.map(|(_, leg)| leg.finding).collect(), end))
    }

    /// Takes those of the `chosen` legs that can be taken and remove something, until a digit is in
    /// reach. Returns them and the board, or `None` if they end sooner.
    fn follow<'p>(
        &self,
        legs: &[Leg],
        chosen: &[usize],
        start: &Board<'p>,
    ) -> Option<(Vec<usize>, Board<'p>)> {
        let (mut board, mut taken) = (start.clone(), Vec::new());
        for &index in chosen {
            let Leg { finding: Finding { deduction, .. }, gone } = &legs[index];
            board.refresh();
            let is_ready = board.candidates.iter().zip(gone).all(|(left, gone)| left & gone == 0);
            let afresh = deduction.argument.effect_on(&board);
            let Some(effect) = afresh.or_else(|| is_ready.then(|| deduction.effect.clone())) else {
                continue;
            };
            if effect.removals().iter().any(|&(cell, lost)| board.candidates[cell] & lost != 0) {
                board.apply(&effect, 0);
                taken.push(index);
                if self.cost_to_place(&board).is_some() {
                    return Some((taken, board));
                }
            }
        }
        None
    }
}

/// Where guessing has begun, the slowest techniques no longer earn their time: a sum chain saves
/// no trial, and is no shorter than one.
fn drop_slow_rungs(rungs: &mut Vec<Technique>, findings: &[Finding], familiar: Technique) {
    let trials = findings.iter().filter(|made| made.technique.is_trial()).count();
    if trials > 0 || familiar.is_trial() {
        rungs.retain(|&rung| rung != Technique::SumChain);
    }
    if familiar == Technique::Search
        && trials >= MOST_TRIALS_AFTER_A_SEARCH
        && rungs.contains(&Technique::Search)
    {
        rungs.retain(|&rung| rung != Technique::Trial);
    }
}

/// What a finding does on a board that has all that it relies on.
pub(crate) fn effect_on(made: &Finding, board: &Board) -> Effect {
    made.deduction.argument.effect_on(board).unwrap_or_else(|| made.deduction.effect.clone())
}

fn is_easy(technique: Technique) -> bool {
    technique.level() <= Level::Easy
}

/// A step costs the reader something however easy it is, and more for its rung and its effort.
fn cost_to_read(made: &Finding) -> usize {
    const ANY_STEP: usize = 8;
    ANY_STEP + made.technique as usize + made.deduction.effort
}

fn cost_of_digit(found: &Finding) -> usize {
    if found.technique == Technique::SingleSquare { 0 } else { cost_to_read(found) }
}

fn every_finding(technique: Technique, board: &Board) -> impl Iterator<Item = Finding> + use<> {
    let mut offers = Offers::wanting_all();
    technique.finder()(board, &mut offers);
    let choices = offers.count;
    offers.kept.into_iter().map(move |deduction| Finding { technique, deduction, choices })
}
