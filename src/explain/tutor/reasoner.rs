//! Works a board as a person would: takes the easiest deduction on offer, again and again.

use crate::explain::reasoning::deduction::{Deduction, Offers};
use crate::explain::state::board::{Board, Time};
use crate::explain::techniques::ladder::Technique;
use crate::limits::{Budget, Stopped};

/// A deduction that was made.
pub(crate) struct Finding {
    pub(crate) technique: Technique,
    pub(crate) deduction: Deduction,
    /// How many deductions of that technique there were to choose from.
    pub(crate) choices: usize,
}

pub(crate) struct Reasoner<'a> {
    pub(crate) board: Board<'a>,
    /// The finding at index i is made at time i + 1.
    pub(crate) findings: Vec<Finding>,
    /// For each technique, its [`Offers::quiet_lines`].
    quiet_lines: [u64; Technique::ALL.len()],
}

impl<'a> Reasoner<'a> {
    pub(crate) fn new(board: Board<'a>) -> Self {
        Self { board, findings: Vec::new(), quiet_lines: [0; _] }
    }

    /// Adds what `technique` finds to `offers`.
    pub(crate) fn look(&mut self, technique: Technique, offers: &mut Offers) {
        if technique.only_places() {
            return technique.finder()(&self.board, offers);
        }
        self.board.refresh();
        let changed = std::mem::take(&mut self.board.changed_lines);
        if changed != 0 {
            self.quiet_lines.iter_mut().for_each(|quiet| *quiet &= !changed);
        }
        let quiet = &mut self.quiet_lines[technique as usize];
        offers.quiet_lines = *quiet;
        technique.finder()(&self.board, offers);
        if offers.count == 0 {
            *quiet = u64::MAX;
        }
    }

    /// Makes the easiest deduction that any of `rungs` has. Returns false if there is none.
    pub(crate) fn advance(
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
                self.make(Finding { technique, deduction, choices: offers.count });
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub(crate) fn make(&mut self, next: Finding) {
        self.board.apply(&next.deduction.effect, self.findings.len() as Time + 1);
        self.findings.push(next);
    }

    pub(crate) fn hardest(&self) -> Technique {
        self.findings.iter().map(|made| made.technique).max().unwrap_or(Technique::Given)
    }
}
