//! Breider (2025): list each cage's fillings, prune them once with human patterns, and backtrack
//! cage by cage.

use super::backtrack::check_lines;
use super::csp::{Csp, Flow, Halt};
use super::fillings::{Fillings, Repeats};
use super::log::Log;
use super::ordering::next_cage;
use super::search::search;
use super::{CageOrder, Error, GridModel, Pattern, human_patterns};
use crate::{Limits, Puzzle};

pub(super) fn solve(csp: &mut Csp, patterns: &[Pattern], order: CageOrder) -> Flow {
    let mut lists = Fillings::list_all(csp, Repeats::Yes)?;
    filter_cages(csp, &mut lists, patterns)?;
    let choose = |csp: &Csp| {
        let cage = next_cage(csp, order, |cage| lists[cage.index()].iter().len());
        (cage.cells().to_vec(), lists[cage.index()].iter())
    };
    search(csp, choose, check_lines)
}

/// Runs each pattern once on the candidates, and drops the fillings that use a lost one.
fn filter_cages(csp: &mut Csp, lists: &mut [Fillings], patterns: &[Pattern]) -> Flow {
    lists.iter().try_for_each(|list| list.narrow_domains(csp))?;
    let outcome = patterns.iter().try_for_each(|&it| human_patterns::apply(it, csp, lists));
    lists.iter_mut().for_each(|list| list.drop_dead(csp));
    outcome
}

/// The result of [`prune`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pruning {
    before: usize,
    pruned: usize,
}

impl Pruning {
    /// The fillings of all cages, counting those that repeat a digit in a line, as Breider does.
    pub fn before(&self) -> usize {
        self.before
    }

    /// How many of them the patterns ruled out.
    pub fn pruned(&self) -> usize {
        self.pruned
    }
}

/// Breider's experiment: how many fillings the patterns rule out, run once each in this order.
/// If they show that the puzzle has no solution, the count is of those ruled out until then.
///
/// # Errors
/// If there are too many fillings to list, or the time is up or the work cancelled.
pub fn prune(puzzle: &Puzzle, patterns: &[Pattern], limits: &Limits) -> Result<Pruning, Error> {
    let csp = &mut Csp::new(puzzle, GridModel::AllDifferent, Log::new(limits, 0));
    let count = |lists: &[Fillings]| lists.iter().map(|list| list.iter().len()).sum();
    let mut lists = match Fillings::list_all(csp, Repeats::Yes) {
        Ok(lists) => lists,
        Err(Halt::TooManyFillings { cage }) => return Err(refusal(puzzle, cage)),
        Err(_) => return Err(csp.log.stopped().into()),
    };
    let before: usize = count(&lists);
    if filter_cages(csp, &mut lists, patterns) == Err(Halt::Stopped) {
        return Err(csp.log.stopped().into());
    }
    Ok(Pruning { before, pruned: before - count(&lists) })
}

pub(super) fn refusal(puzzle: &Puzzle, cage: usize) -> Error {
    let cage = puzzle.cage(cage);
    Error::TooManyFillings { clue: cage.clue(), cell: cage.first_cell(), cells: cage.cells().len() }
}
