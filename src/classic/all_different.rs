//! Arc consistency for all-different (Régin 1994), without trying a line's n! permutations.
//!
//! Match each cell to a value of its own. A cell can take another value only if that value's owner
//! can take another, and so on round a cycle that ends at the value which the first cell gave up.

use super::Reason;
use super::csp::{Csp, Flow};
use super::domain::{Domain, Value};
use crate::Line;

pub(super) fn revise(csp: &mut Csp, line: Line) -> Flow {
    let (size, reason) = (csp.size(), Reason::Line(line));
    let domains = csp.domains(line.cells(size));
    let mut owners = vec![None; size];
    let matched =
        (0..size).all(|place| augment(place, &domains, &mut owners, &mut { Domain::EMPTY }));
    csp.require(matched, reason)?;
    let owners: Vec<usize> = owners.into_iter().flatten().collect();

    // Warshall's transitive closure: where a chain of cells, each taking the next one's value, can
    // end.
    let mut reaches: Vec<Domain> = owners.iter().map(|&place| domains[place]).collect();
    for via in 0..size {
        let onward = reaches[via];
        for reach in reaches.iter_mut().filter(|reach| reach.contains(via as Value)) {
            *reach = reach.union(onward);
        }
    }

    let cells: Vec<_> = line.cells(size).collect();
    for (given_up, &place) in owners.iter().enumerate() {
        let on_a_cycle = |&value: &Value| reaches[usize::from(value)].contains(given_up as Value);
        csp.keep(cells[place], domains[place].values().filter(on_a_cycle).collect(), reason)?;
    }
    Ok(())
}

/// Finds a value for the cell at `place`, moving other cells to other values if it must.
fn augment(
    place: usize,
    domains: &[Domain],
    owners: &mut [Option<usize>],
    tried: &mut Domain,
) -> bool {
    while let Some(value) = domains[place].without(*tried).smallest() {
        tried.insert(value);
        let value = usize::from(value);
        if owners[value].is_none_or(|owner| augment(owner, domains, owners, tried)) {
            owners[value] = Some(place);
            return true;
        }
    }
    false
}
