//! The ways to fill a cage, which Breider calls its permutations: visited in turn, or listed.

use std::ops::ControlFlow;
use std::slice::ChunksExact;

use super::Reason;
use super::csp::{Csp, Flow, Halt};
use super::domain::{Domain, Value, digit};
use super::reach::Reach;
use crate::Cage;

/// The effort allowed for listing all of a puzzle's fillings. It bounds their bytes too.
pub(super) const LISTING_EFFORT: usize = 100_000_000;

/// Whether a filling may repeat a digit in a line, as Breider's may.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Repeats {
    Yes,
    No,
}

/// Visits the fillings drawn from `domains`, in dictionary order, until `visit` breaks.
/// Each digit tried costs as much `effort` as the cage has cells, and it fails if that runs out.
pub(super) fn for_each_filling(
    csp: &mut Csp,
    cage: Cage,
    domains: &[Domain],
    repeats: Repeats,
    effort: &mut usize,
    mut visit: impl FnMut(&[Value]) -> ControlFlow<()>,
) -> Flow {
    let (puzzle, clue, cells) = (csp.puzzle, cage.clue(), cage.cells());
    let reach = Reach::of_each_tail(puzzle, domains);
    let (mut values, mut digits) = (vec![0; cells.len()], vec![0; cells.len()]);
    let mut untried = domains.to_vec();
    let mut place = 0;
    loop {
        let Some(value) = untried[place].smallest() else {
            let Some(previous) = place.checked_sub(1) else { return Ok(()) };
            place = previous;
            continue;
        };
        untried[place] = untried[place].without(Domain::only(value));
        (values[place], digits[place]) = (value, digit(puzzle, value));
        let exhausted = Halt::TooManyFillings { cage: cage.index() };
        *effort = effort.checked_sub(cells.len()).ok_or(exhausted)?;
        csp.log.count_check()?;

        if place + 1 == cells.len() {
            if clue.holds(&digits) && visit(&values).is_break() {
                return Ok(());
            }
        } else if reach[place + 1].may_meet(puzzle, clue, cells.len(), &digits[..=place]) {
            place += 1;
            let clashes =
                |&at: &usize| repeats == Repeats::No && cells[at].shares_line(cells[place]);
            let taken = (0..place).filter(clashes).map(|at| values[at]).collect();
            untried[place] = domains[place].without(taken);
        }
    }
}

/// A list of one cage's fillings.
pub(super) struct Fillings<'a> {
    pub cage: Cage<'a>,
    /// One filling after another.
    values: Vec<Value>,
}

impl<'a> Fillings<'a> {
    pub(super) fn list(
        csp: &mut Csp,
        cage: Cage<'a>,
        repeats: Repeats,
        effort: &mut usize,
    ) -> Result<Self, Halt> {
        let (domains, mut values) = (csp.domains(cage.cells().iter().copied()), Vec::new());
        for_each_filling(csp, cage, &domains, repeats, effort, |filling| {
            values.extend_from_slice(filling);
            ControlFlow::Continue(())
        })?;
        Ok(Self { cage, values })
    }

    /// A list for each cage, in order.
    pub(super) fn list_all(csp: &mut Csp<'a>, repeats: Repeats) -> Result<Vec<Self>, Halt> {
        let mut effort = LISTING_EFFORT;
        csp.puzzle.cages().map(|cage| Self::list(csp, cage, repeats, &mut effort)).collect()
    }

    pub(super) fn iter(&self) -> ChunksExact<'_, Value> {
        self.values.chunks_exact(self.cage.cells().len())
    }

    /// The fillings that use only what are now candidates.
    pub(super) fn live<'s>(&'s self, csp: &Csp) -> impl Iterator<Item = &'s [Value]> + use<'s> {
        let domains = csp.domains(self.cage.cells().iter().copied());
        self.iter().filter(move |filling| {
            domains.iter().zip(*filling).all(|(domain, &value)| domain.contains(value))
        })
    }

    /// Leaves each cell the candidates that the live fillings give it.
    pub(super) fn narrow_domains(&self, csp: &mut Csp) -> Flow {
        let mut given = vec![Domain::EMPTY; self.cage.cells().len()];
        for filling in self.live(csp) {
            csp.log.count_check()?;
            given.iter_mut().zip(filling).for_each(|(domain, &value)| domain.insert(value));
        }
        let mut cells = self.cage.cells().iter().zip(given);
        cells.try_for_each(|(&cell, domain)| csp.keep(cell, domain, Reason::cage(self.cage)))
    }

    /// Forgets the fillings that use a lost candidate.
    pub(super) fn drop_dead(&mut self, csp: &Csp) {
        self.values = self.live(csp).flatten().copied().collect();
    }
}
