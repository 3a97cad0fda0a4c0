//! A puzzle as clauses for a SAT solver.
//!
//! There is a variable for each digit in each cell, and for each multiset that meets a cage's clue.
//! That is far fewer than one for each filling, and "this cage holds {2, 3, 7}" is worth learning about.

use super::searcher::Task;
use crate::bits::ones;
use crate::limits::Budget;
use crate::solve::tables::multisets::{self, Multiset};
use crate::{Cage, Cell, Line};

pub(super) type Literal = i32;

/// Bounds the solver's memory.
const MAX_LITERALS: usize = 8_000_000;

pub(super) struct Clauses {
    size: usize,
    variables: Literal,
    /// Each clause ends with a 0.
    literals: Vec<Literal>,
}

/// True if `cell` holds the digit at `position`.
pub(super) fn holds(cell: Cell, position: usize, size: usize) -> Literal {
    (cell.index(size) * size + position + 1) as Literal
}

impl Clauses {
    /// The clauses for a task, unless a cage has too many multisets or time is up.
    pub(super) fn of(Task { puzzle, changes, .. }: Task, budget: &Budget) -> Option<Self> {
        let (size, digits) = (puzzle.size(), puzzle.digits().values());
        let mut clauses = Self { size, variables: size.pow(3) as Literal, literals: Vec::new() };
        for cell in puzzle.cells() {
            clauses.exactly_one((0..size).map(|digit| holds(cell, digit, size)).collect());
        }
        for line in Line::all(size) {
            for digit in 0..size {
                clauses
                    .exactly_one(line.cells(size).map(|cell| holds(cell, digit, size)).collect());
            }
        }
        if let Some((cell, digit)) = changes.banned {
            clauses.add([-holds(cell, digit, size)]);
        }
        let mut sets = Vec::new();
        for cage in puzzle.cages().filter(|&cage| !changes.ignores(cage)) {
            budget.check().ok()?;
            if !multisets::of_cage(cage, digits, &mut sets) || clauses.literals.len() > MAX_LITERALS
            {
                return None;
            }
            clauses.add_cage(cage, &sets);
        }
        Some(clauses)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = &[Literal]> {
        self.literals
            .split_inclusive(|&literal| literal == 0)
            .map(|clause| &clause[..clause.len() - 1])
    }

    fn add(&mut self, clause: impl IntoIterator<Item = Literal>) {
        self.literals.extend(clause.into_iter().chain([0]));
    }

    /// Adds: if `condition`, then one of `options`.
    fn implies(&mut self, condition: Literal, options: impl IntoIterator<Item = Literal>) {
        self.add(options.into_iter().chain([-condition]));
    }

    fn variable(&mut self) -> Literal {
        self.variables += 1;
        self.variables
    }

    fn exactly_one(&mut self, options: Vec<Literal>) {
        for (index, &first) in options.iter().enumerate() {
            options[..index].iter().for_each(|&second| self.implies(first, [-second]));
        }
        self.add(options);
    }

    fn add_cage(&mut self, cage: Cage, sets: &[Multiset]) {
        let (cells, size) = (cage.cells(), self.size);
        let sets: Vec<&[u8]> = sets.iter().map(|set| &set[..cells.len()]).collect();
        if let &[one, other] = cells {
            return self.add_pair(one, other, &sets);
        }
        let chosen: Vec<Literal> = sets.iter().map(|_| self.variable()).collect();
        self.add(chosen.iter().copied());
        for digit in 0..size {
            let in_cell = |cell: &Cell| holds(*cell, digit, size);
            let copies =
                |set: &[u8]| set.iter().filter(|&&held| usize::from(held) == digit).count();
            let present = self.variable();
            cells.iter().for_each(|cell| self.implies(in_cell(cell), [present]));
            self.implies(present, cells.iter().map(in_cell));
            let with_digit = sets.iter().zip(&chosen).filter(|set| copies(set.0) > 0);
            self.implies(present, with_digit.map(|set| *set.1));
            for (set, &chosen) in sets.iter().zip(&chosen) {
                let copies = copies(set);
                self.implies(chosen, [if copies > 0 { present } else { -present }]);
                // However the other digits take their cells, one of those left holds this one.
                let is_enough = |group: &u32| {
                    copies > 1 && group.count_ones() as usize == cells.len() - copies + 1
                };
                for group in (0..1 << cells.len()).filter(is_enough) {
                    self.implies(chosen, ones(group).map(|cell| in_cell(&cells[cell])));
                }
            }
        }
    }

    /// Two cells need no variables of their own: each digit in one needs a partner in the other.
    fn add_pair(&mut self, one: Cell, other: Cell, sets: &[&[u8]]) {
        let size = self.size;
        let pairs = sets.iter().flat_map(|set| [(set[0], set[1]), (set[1], set[0])]);
        for (here, there) in [(one, other), (other, one)] {
            for digit in 0..size {
                let partners = pairs.clone().filter(|pair| usize::from(pair.0) == digit);
                let partners = partners.map(|pair| holds(there, pair.1.into(), size));
                self.implies(holds(here, digit, size), partners);
            }
        }
    }
}
