//! The grid and the domains at any step of a trace.

use super::Event;
use crate::{Cell, Grid, Puzzle};

/// The grid and the domains after some of a trace's events, by the rules given on [`Event`].
#[derive(Clone, Debug)]
pub struct Replay {
    grid: Grid,
    domains: Vec<Vec<i64>>,
    /// For each assignment in force, what the cells changed since held before.
    undo: Vec<Vec<Before>>,
}

#[derive(Clone, Debug)]
struct Before {
    cell: Cell,
    digit: Option<i64>,
    domain: Vec<i64>,
}

impl Replay {
    /// An empty grid, in which every cell may hold every digit.
    pub fn new(puzzle: &Puzzle) -> Self {
        let domains = puzzle.cells().map(|_| puzzle.digits().values().to_vec()).collect();
        Self { grid: puzzle.empty_grid(), domains, undo: Vec::new() }
    }

    /// Takes the next step. Cells outside the grid are ignored.
    pub fn apply(&mut self, event: &Event) {
        match event {
            Event::Start { domains } => {
                self.undo.clear();
                for (row, domains) in domains.iter().enumerate() {
                    for (column, domain) in domains.iter().enumerate() {
                        self.change(Cell::new(row, column), None, domain.clone());
                    }
                }
            }
            Event::Assign { cells, digits, .. } => {
                self.undo.push(Vec::new());
                self.write(cells, digits);
            }
            Event::Move { cells, digits, .. } => self.write(cells, digits),
            Event::Prune { cell, domain, .. } => {
                self.change(*cell, self.grid.get(*cell), domain.clone());
            }
            Event::Backtrack { .. } => {
                for before in self.undo.pop().into_iter().flatten().rev() {
                    self.grid.set(before.cell, before.digit);
                    self.domains[before.cell.index(self.grid.size())] = before.domain;
                }
            }
            Event::Reject { .. } | Event::WipeOut { .. } | Event::Solution { .. } => {}
        }
    }

    /// The digits written so far.
    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The candidates of `cell`, ascending. A cell outside the grid has none.
    pub fn domain(&self, cell: Cell) -> &[i64] {
        let size = self.grid.size();
        if cell.is_within(size) { &self.domains[cell.index(size)] } else { &[] }
    }

    fn write(&mut self, cells: &[Cell], digits: &[i64]) {
        for (&cell, &digit) in cells.iter().zip(digits) {
            self.change(cell, Some(digit), vec![digit]);
        }
    }

    fn change(&mut self, cell: Cell, digit: Option<i64>, domain: Vec<i64>) {
        let size = self.grid.size();
        if !cell.is_within(size) {
            return;
        }
        let domain = std::mem::replace(&mut self.domains[cell.index(size)], domain);
        if let Some(changes) = self.undo.last_mut() {
            changes.push(Before { cell, digit: self.grid.get(cell), domain });
        }
        self.grid.set(cell, digit);
    }
}
