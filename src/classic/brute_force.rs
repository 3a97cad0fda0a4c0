//! Brute force (Koda 2024): every combination of row permutations, tested only when the grid is
//! full. There are (n!)ⁿ, so permutations are made one at a time and never stored.

use std::iter::successors;

use super::backtrack::check_bounds;
use super::csp::{Csp, Flow};
use super::domain::{Domain, Value};
use super::search::search;
use crate::{Cell, Line};

pub(super) fn solve(csp: &mut Csp) -> Flow {
    let ascending: Vec<Value> = Domain::full(csp.size()).values().collect();
    let next_row = |csp: &Csp| {
        let filled = (0..csp.size()).take_while(|&row| !csp.is_empty(Cell::new(row, 0))).count();
        let permutations = successors(Some(ascending.clone()), |row| next_permutation(row));
        (Line::Row(filled).cells(csp.size()).collect(), permutations)
    };
    let every_cell: Vec<Cell> = csp.puzzle.cells().collect();
    let test_when_full = |csp: &mut Csp, _: &[Cell]| {
        if csp.is_complete() { check_bounds(csp, &every_cell) } else { Ok(()) }
    };
    search(csp, next_row, test_when_full)
}

/// The next in dictionary order: raise the last value that can rise, and sort what follows it.
fn next_permutation(values: &[Value]) -> Option<Vec<Value>> {
    let pivot = values.windows(2).rposition(|pair| pair[0] < pair[1])?;
    let larger = values.iter().rposition(|&value| value > values[pivot])?;
    let mut next = values.to_vec();
    next.swap(pivot, larger);
    next[pivot + 1..].reverse();
    Some(next)
}
