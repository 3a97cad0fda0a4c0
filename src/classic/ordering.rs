//! The heuristics: which cell or cage to fill next, and which digit to try first.

use std::cmp::Reverse;

use super::csp::Csp;
use super::domain::{Domain, Value};
use super::{CageOrder, ValueOrder, VariableOrder};
use crate::{Cage, Cell, Op};

#[derive(Clone, Copy)]
pub(super) struct CellOrder {
    pub variables: VariableOrder,
    pub values: ValueOrder,
}

/// One cell, and the values to try in it.
pub(super) type CellChoice = (Vec<Cell>, Vec<[Value; 1]>);

impl CellOrder {
    pub(super) fn choose(self, csp: &Csp) -> CellChoice {
        self.choose_among(csp, csp.puzzle.cells()).expect("an incomplete grid has an empty cell")
    }

    /// Gives nothing if none of `cells` is empty.
    pub(super) fn choose_among(
        self,
        csp: &Csp,
        cells: impl Iterator<Item = Cell>,
    ) -> Option<CellChoice> {
        let mut empty = cells.filter(|&cell| csp.is_empty(cell));
        let cell = match self.variables {
            VariableOrder::Reading => empty.next(),
            VariableOrder::Mrv => empty.min_by_key(|&cell| remaining_values(csp, cell)),
            VariableOrder::Degree => empty.min_by_key(|&cell| Reverse(degree(csp, cell))),
            VariableOrder::MrvDegree => {
                empty.min_by_key(|&cell| (remaining_values(csp, cell), Reverse(degree(csp, cell))))
            }
            VariableOrder::LargestDomain => {
                empty.min_by_key(|&cell| Reverse(remaining_values(csp, cell)))
            }
        }?;
        let mut values: Vec<_> = csp.domain(cell).values().map(|value| [value]).collect();
        if self.values == ValueOrder::Lcv {
            values.sort_by_cached_key(|&[value]| candidates_ruled_out(csp, cell, value));
        }
        Some((vec![cell], values))
    }
}

/// Digits already in the cell's lines do not count, even if the algorithm never prunes them.
fn remaining_values(csp: &Csp, cell: Cell) -> usize {
    let taken: Domain = csp.peers(cell).filter_map(|peer| csp.value(peer)).collect();
    csp.domain(cell).without(taken).len()
}

/// The empty cells that share a constraint with this one.
fn degree(csp: &Csp, cell: Cell) -> usize {
    let cage = csp.puzzle.cage_at(cell).cells().iter().copied();
    let only_in_cage = cage.filter(|&other| !cell.shares_line(other));
    csp.peers(cell).chain(only_in_cage).filter(|&other| csp.is_empty(other)).count()
}

fn candidates_ruled_out(csp: &Csp, cell: Cell, value: Value) -> usize {
    csp.peers(cell).filter(|&peer| csp.is_empty(peer) && csp.domain(peer).contains(value)).count()
}

/// The empty cage to fill next, given a way to count a cage's fillings.
pub(super) fn next_cage<'a>(
    csp: &Csp<'a>,
    order: CageOrder,
    fillings: impl Fn(Cage) -> usize,
) -> Cage<'a> {
    let empty = csp.puzzle.cages().filter(|cage| csp.is_empty(cage.first_cell()));
    match order {
        CageOrder::Fewest => empty.min_by_key(|&cage| fillings(cage)),
        CageOrder::Most => empty.min_by_key(|&cage| Reverse(fillings(cage))),
        CageOrder::Weight => empty.min_by_key(|&cage| weight(cage)),
    }
    .expect("an incomplete grid has an empty cage")
}

/// Breider proposes deferring big cages and permissive operators, but gives no numbers.
fn weight(cage: Cage) -> usize {
    let permissiveness = match cage.clue().op() {
        Op::Given => 0,
        Op::Divide | Op::Power => 1,
        Op::Subtract | Op::Multiply | Op::Modulo => 2,
        Op::Add => 3,
        Op::Or | Op::Hidden | Op::HiddenAnySize => 4,
    };
    cage.cells().len() * permissiveness
}
