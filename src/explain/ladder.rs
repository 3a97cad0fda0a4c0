//! The climb: take the easiest step on offer, and start again from the bottom.

use super::Technique;
use super::board::{Board, Time};
use super::deduction::{Deduction, Offers};
use crate::limits::{Budget, Stopped};

/// A deduction that was made.
pub(super) struct Move {
    pub(super) technique: Technique,
    pub(super) deduction: Deduction,
    /// How many deductions of that technique there were to choose from.
    pub(super) choices: usize,
}

pub(super) struct Climb<'a> {
    pub(super) board: Board<'a>,
    /// The move at index i is made at time i + 1.
    pub(super) moves: Vec<Move>,
}

impl<'a> Climb<'a> {
    pub(super) fn new(board: Board<'a>) -> Self {
        Self { board, moves: Vec::new() }
    }

    /// Adds what `technique` finds to `offers`.
    pub(super) fn look(&mut self, technique: Technique, offers: &mut Offers) {
        if !technique.only_places() {
            self.board.refresh();
        }
        technique.finder()(&self.board, offers);
    }

    /// Makes the easiest move that any of `rungs` has. Returns false if there is none.
    pub(super) fn advance(
        &mut self,
        rungs: &[Technique],
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let mut offers = Offers::default();
        for &technique in rungs {
            if !technique.only_places() {
                budget.check()?;
            }
            self.look(technique, &mut offers);
            if let Some(deduction) = offers.kept.pop() {
                self.make(Move { technique, deduction, choices: offers.count });
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub(super) fn make(&mut self, next: Move) {
        self.board.apply(&next.deduction.effect, self.moves.len() as Time + 1);
        self.moves.push(next);
    }

    /// Goes on until the grid is full or `rungs` have nothing more.
    pub(super) fn finish(&mut self, rungs: &[Technique], budget: &Budget) -> Result<(), Stopped> {
        while !self.board.is_solved() && self.advance(rungs, budget)? {}
        Ok(())
    }

    pub(super) fn hardest(&self) -> Technique {
        self.moves.iter().map(|made| made.technique).max().unwrap_or(Technique::Given)
    }
}
