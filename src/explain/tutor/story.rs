//! From findings to steps worth reading, for a reader who remembers the steps before.

use super::reasoner::Finding;
use super::reliance::facts_at;
use super::route::effect_on;
use super::step::Step;
use crate::bits::ones;
use crate::explain::reasoning::deduction::Argument;
use crate::explain::state::board::{Board, Effect, Time};
use crate::explain::techniques::combinations::Combinations;
use crate::explain::techniques::ladder::Technique;

/// So many single squares or last cells in a row are told as one step.
const LONGEST_RUN: usize = 4;

pub(crate) struct Story<'a> {
    pub(crate) steps: Vec<Step>,
    /// What the reader knows: which step took each candidate, and which fillings were ruled out.
    pub(crate) told: Board<'a>,
    /// The same candidates and nothing more. Steps are found on this board, so that a walk-through
    /// needs the techniques that the grade names.
    pub(crate) pencilled: Board<'a>,
    rungs: &'a [Technique],
    /// How many findings the last step tells.
    run: usize,
}

impl<'a> Story<'a> {
    pub(crate) fn new(start: Board<'a>, rungs: &'a [Technique]) -> Self {
        Self { steps: Vec::new(), told: start.clone(), pencilled: start, rungs, run: 0 }
    }

    /// Tells all that a finding shows. Returns whether that places a digit.
    pub(crate) fn tell(&mut self, made: &Finding) -> bool {
        self.tell_about(made, |_| true)
    }

    /// The same, but with only the removals from the cells that are `wanted`.
    pub(crate) fn tell_about(&mut self, made: &Finding, wanted: impl Fn(usize) -> bool) -> bool {
        self.told.refresh();
        let still_to_go = |effect: Effect, board: &Board| match effect {
            Effect::Remove(removals) => {
                let left =
                    removals.into_iter().map(|(cell, lost)| (cell, lost & board.candidates[cell]));
                Effect::Remove(left.filter(|&(cell, lost)| lost != 0 && wanted(cell)).collect())
            }
            place => place,
        };
        let effect = still_to_go(effect_on(made, &self.told), &self.told);
        if effect == Effect::Remove(Vec::new()) {
            return false;
        }
        // What a cage's remaining fillings show by themselves needs no reason given again.
        let plain = Combinations::showing(&effect, &self.told).map(|(argument, are_few)| {
            (if are_few { Technique::Combinations } else { Technique::ManyCombinations }, argument)
        });
        let plain =
            plain.filter(|(easier, _)| *easier < made.technique && self.rungs.contains(easier));
        match plain {
            Some((technique, argument)) => {
                let effect =
                    still_to_go(argument.effect_on(&self.told).unwrap_or(effect), &self.told);
                self.add(technique, &argument, &effect)
            }
            None => self.add(made.technique, &*made.deduction.argument, &effect),
        }
    }

    fn add(&mut self, technique: Technique, argument: &dyn Argument, effect: &Effect) -> bool {
        let continues = self.steps.last().is_some_and(|last| last.technique == technique)
            && match technique {
                Technique::Given => true,
                Technique::LastCell | Technique::SingleSquare => self.run < LONGEST_RUN,
                _ => false,
            };
        self.run = if continues { self.run + 1 } else { 1 };
        let time = (self.steps.len() + usize::from(!continues)) as Time;
        let mut facts = facts_at(&self.told, time);
        argument.cite(effect, &mut facts);
        let evidence = facts.evidence;
        let mut step =
            Step::new(technique, argument.tell(effect, &self.told), &evidence, &self.told);

        let (before, placed_before) = (self.told.candidates.clone(), self.told.placed.clone());
        for (cage, ruled_out) in &evidence.ruled_out {
            self.told.rule_out(*cage, ruled_out, time);
        }
        if let Some(cage) = argument.lists_combinations_of() {
            self.told.cages[cage].listed_in = Some(time);
        }
        self.apply(effect, time);
        let board = &self.told;
        for (cell, (&was, &now)) in before.iter().zip(&board.candidates).enumerate() {
            if board.placed[cell] && !placed_before[cell] {
                step.placed.push((board.cell(cell), board.value_at(cell)));
            }
            step.removed
                .extend(ones(was & !now).map(|digit| (board.cell(cell), board.value(digit))));
        }
        let places = !step.placed.is_empty();
        match self.steps.last_mut().filter(|_| continues) {
            Some(last) => last.absorb(step),
            None => self.steps.push(step),
        }
        places
    }

    /// If single squares are in use, a step that leaves a cell one candidate places it too.
    fn apply(&mut self, effect: &Effect, time: Time) {
        let places_singles = self.rungs.contains(&Technique::SingleSquare);
        for (board, time) in [(&mut self.told, time), (&mut self.pencilled, 0)] {
            board.apply(effect, time);
            let cells = effect.removals().iter().map(|lost| lost.0);
            let is_settled =
                |&cell: &usize| places_singles && board.candidates[cell].is_power_of_two();
            for cell in cells.filter(is_settled).collect::<Vec<_>>() {
                board.place(cell, board.candidates[cell].trailing_zeros() as usize, time);
            }
        }
    }
}
