//! What Breider's conclusion recommends: cheap patterns first, and a costly one only when those
//! before it stall. They run to a fixed point, before the search and at every node.

use super::backtrack::check_lines;
use super::csp::{Csp, Flow};
use super::fillings::{Fillings, Repeats};
use super::ordering::next_cage;
use super::search::search;
use super::{CageOrder, Pattern, human_patterns};

pub(super) const CHEAP_FIRST: &[Pattern] =
    &[Pattern::SingleSquare, Pattern::NakedTuple, Pattern::HiddenSingle, Pattern::XWing];

pub(super) fn solve(csp: &mut Csp, patterns: &[Pattern], order: CageOrder) -> Flow {
    let mut lists = Fillings::list_all(csp, Repeats::No)?;
    lists.iter().try_for_each(|list| list.narrow_domains(csp))?;
    propagate(csp, &lists, patterns)?;
    lists.iter_mut().for_each(|list| list.drop_dead(csp));
    let choose = |csp: &Csp| {
        let cage = next_cage(csp, order, |cage| lists[cage.index()].live(csp).count());
        (cage.cells().to_vec(), lists[cage.index()].live(csp))
    };
    search(csp, choose, |csp, cells| {
        check_lines(csp, cells)?;
        propagate(csp, &lists, patterns)
    })
}

/// Tries the patterns from cheapest to costliest, and starts again after any progress.
fn propagate(csp: &mut Csp, lists: &[Fillings], patterns: &[Pattern]) -> Flow {
    let mut rung = 0;
    while let Some(&pattern) = patterns.get(rung) {
        let mark = csp.mark();
        human_patterns::apply(pattern, csp, lists)?;
        let mut touched: Vec<usize> =
            csp.changed_since(mark).map(|cell| csp.puzzle.cage_at(cell).index()).collect();
        touched.sort_unstable();
        touched.dedup();
        // A lost candidate kills fillings, and with them perhaps other cells' candidates.
        touched.iter().try_for_each(|&cage| lists[cage].narrow_domains(csp))?;
        rung = if touched.is_empty() { rung + 1 } else { 0 };
    }
    Ok(())
}
