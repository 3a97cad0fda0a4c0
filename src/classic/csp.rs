//! The puzzle as a constraint satisfaction problem: a variable for each cell, with a domain of
//! candidates. Every change goes on a trail, so that the search can take it back.

use super::domain::{Domain, Value, digit, digits};
use super::log::Log;
use super::{Event, GridModel, Reason};
use crate::{Cell, Grid, Line, Puzzle, Stopped};

/// Why a piece of search cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    /// No solution lies this way.
    DeadEnd,
    /// A limit was reached, or a local search gave up.
    Stopped,
    TooManyFillings {
        cage: usize,
    },
}

impl From<Stopped> for Halt {
    fn from(_: Stopped) -> Self {
        Self::Stopped
    }
}

/// Inference returns this, so that `?` abandons a node at its first contradiction.
pub(super) type Flow = Result<(), Halt>;

/// A point on the trail.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Mark(usize);

#[derive(Clone, Copy)]
struct Variable {
    domain: Domain,
    value: Option<Value>,
}

pub(super) struct Csp<'a> {
    pub puzzle: &'a Puzzle,
    pub model: GridModel,
    pub log: Log,
    variables: Vec<Variable>,
    /// Each changed variable, as it was before.
    trail: Vec<(Cell, Variable)>,
}

impl<'a> Csp<'a> {
    pub(super) fn new(puzzle: &'a Puzzle, model: GridModel, mut log: Log) -> Self {
        let (size, digits) = (puzzle.size(), puzzle.digits().values());
        log.record(|| Event::Start { domains: vec![vec![digits.to_vec(); size]; size] });
        let variables = vec![Variable { domain: Domain::full(size), value: None }; size * size];
        Self { puzzle, model, log, variables, trail: Vec::new() }
    }

    pub(super) fn size(&self) -> usize {
        self.puzzle.size()
    }

    pub(super) fn domain(&self, cell: Cell) -> Domain {
        self.variables[cell.index(self.size())].domain
    }

    pub(super) fn domains(&self, cells: impl IntoIterator<Item = Cell>) -> Vec<Domain> {
        cells.into_iter().map(|cell| self.domain(cell)).collect()
    }

    pub(super) fn value(&self, cell: Cell) -> Option<Value> {
        self.variables[cell.index(self.size())].value
    }

    pub(super) fn digit(&self, cell: Cell) -> Option<i64> {
        self.value(cell).map(|value| digit(self.puzzle, value))
    }

    pub(super) fn is_empty(&self, cell: Cell) -> bool {
        self.value(cell).is_none()
    }

    pub(super) fn is_complete(&self) -> bool {
        self.variables.iter().rev().all(|variable| variable.value.is_some())
    }

    pub(super) fn grid(&self) -> Grid {
        Grid::from_digits(self.size(), self.puzzle.cells().map(|cell| self.digit(cell)).collect())
    }

    /// The other cells of the row and the column.
    pub(super) fn peers(&self, cell: Cell) -> impl Iterator<Item = Cell> + use<> {
        let [row, column] = lines_through(cell).map(|line| line.cells(self.size()));
        row.chain(column).filter(move |&other| other != cell)
    }

    pub(super) fn assign(&mut self, cell: Cell, value: Value) {
        self.change(cell, Variable { domain: Domain::only(value), value: Some(value) });
    }

    /// Takes `values` from the cell's domain. It is a dead end if none is left.
    pub(super) fn remove(&mut self, cell: Cell, values: Domain, reason: Reason) -> Flow {
        let (puzzle, before) = (self.puzzle, self.domain(cell));
        let domain = before.without(values);
        if domain == before {
            return Ok(());
        }
        self.change(cell, Variable { domain, value: self.value(cell) });
        let removed = before.without(domain);
        self.log.prunings += removed.len() as u64;
        self.log.record(|| Event::Prune {
            cell,
            removed: digits(puzzle, removed.values()),
            domain: digits(puzzle, domain.values()),
            reason,
        });
        if domain.is_empty() {
            let state = self.log.node();
            self.log.record(|| Event::WipeOut { state, cell });
            return Err(Halt::DeadEnd);
        }
        Ok(())
    }

    /// Takes all but `values` from the cell's domain.
    pub(super) fn keep(&mut self, cell: Cell, values: Domain, reason: Reason) -> Flow {
        self.remove(cell, self.domain(cell).without(values), reason)
    }

    /// One constraint check. It is a dead end unless the constraint `holds`.
    pub(super) fn require(&mut self, holds: bool, reason: Reason) -> Flow {
        self.log.count_check()?;
        if holds {
            return Ok(());
        }
        let state = self.log.node();
        self.log.record(|| Event::Reject { state, reason });
        Err(Halt::DeadEnd)
    }

    pub(super) fn mark(&self) -> Mark {
        Mark(self.trail.len())
    }

    pub(super) fn changed_since(&self, mark: Mark) -> impl Iterator<Item = Cell> {
        self.trail[mark.0..].iter().map(|&(cell, _)| cell)
    }

    pub(super) fn undo_to(&mut self, mark: Mark) {
        for (cell, before) in self.trail.drain(mark.0..).rev() {
            self.variables[cell.index(self.puzzle.size())] = before;
        }
    }

    fn change(&mut self, cell: Cell, variable: Variable) {
        let slot = &mut self.variables[cell.index(self.puzzle.size())];
        self.trail.push((cell, std::mem::replace(slot, variable)));
    }
}

pub(super) fn lines_through(cell: Cell) -> [Line; 2] {
    [Line::Row(cell.row()), Line::Column(cell.column())]
}
