//! Generalised arc consistency (CSC384), kept at every node: a candidate stays only while each of
//! its constraints has a *support* for it, a way to fill the other cells from their domains.

use std::collections::VecDeque;
use std::ops::ControlFlow;

use super::backtrack::check_bounds;
use super::csp::{Csp, Flow, Halt, lines_through};
use super::domain::Domain;
use super::fillings::{Repeats, for_each_filling};
use super::ordering::CellOrder;
use super::search::search;
use super::{GridModel, Reason, all_different};
use crate::{Cage, Cell, Line, Puzzle};

/// How hard one revision of a cage looks for supports, in the units of [`for_each_filling`].
const SUPPORT_EFFORT: usize = 200_000;

#[derive(Clone, Copy, PartialEq)]
enum Constraint {
    Line(Line),
    Cage(usize),
}

pub(super) fn solve(csp: &mut Csp, order: CellOrder) -> Flow {
    let every_cell: Vec<Cell> = csp.puzzle.cells().collect();
    enforce(csp, &every_cell)?;
    // The bounds catch a cage that is too big to revise.
    let infer = |csp: &mut Csp, cells: &[Cell]| {
        check_bounds(csp, cells)?;
        enforce(csp, cells)
    };
    search(csp, |csp| order.choose(csp), infer)
}

/// AC-3: revises the constraints on the changed cells, then those on the cells that this changes.
/// A line's not-equal constraints are queued as one.
fn enforce(csp: &mut Csp, changed: &[Cell]) -> Flow {
    let mut queue = VecDeque::new();
    changed.iter().for_each(|&cell| enqueue(&mut queue, csp.puzzle, cell));
    while let Some(constraint) = queue.pop_front() {
        let before_revising = csp.mark();
        match (constraint, csp.model) {
            (Constraint::Line(line), GridModel::Binary) => revise_pairs(csp, line)?,
            (Constraint::Line(line), GridModel::AllDifferent) => all_different::revise(csp, line)?,
            (Constraint::Cage(index), _) => revise_cage(csp, csp.puzzle.cage(index))?,
        }
        csp.changed_since(before_revising).for_each(|cell| enqueue(&mut queue, csp.puzzle, cell));
    }
    Ok(())
}

fn enqueue(queue: &mut VecDeque<Constraint>, puzzle: &Puzzle, cell: Cell) {
    let [row, column] = lines_through(cell).map(Constraint::Line);
    for constraint in [Constraint::Cage(puzzle.cage_at(cell).index()), row, column] {
        if !queue.contains(&constraint) {
            queue.push_back(constraint);
        }
    }
}

/// Under not-equal, a candidate lacks support only if it is the other cell's only candidate.
fn revise_pairs(csp: &mut Csp, line: Line) -> Flow {
    for cell in line.cells(csp.size()) {
        if csp.domain(cell).len() == 1 {
            for other in line.cells(csp.size()).filter(|&other| other != cell) {
                csp.log.count_check()?;
                csp.remove(other, csp.domain(cell), Reason::Line(line))?;
            }
        }
    }
    Ok(())
}

/// Removes the candidates that are in no filling of the cage, where a filling repeats no digit in a
/// line. A huge cage may use up its effort first: it then keeps the rest, and is tried again when
/// its domains have shrunk.
pub(super) fn revise_cage(csp: &mut Csp, cage: Cage) -> Flow {
    let mut supported = vec![Domain::EMPTY; cage.cells().len()];
    let mut effort = SUPPORT_EFFORT;
    for (place, &cell) in cage.cells().iter().enumerate() {
        for value in csp.domain(cell).values() {
            if supported[place].contains(value) {
                continue;
            }
            let mut domains = csp.domains(cage.cells().iter().copied());
            domains[place] = Domain::only(value);
            let walk = for_each_filling(csp, cage, &domains, Repeats::No, &mut effort, |filling| {
                // One filling supports every value in it.
                supported.iter_mut().zip(filling).for_each(|(known, &value)| known.insert(value));
                ControlFlow::Break(())
            });
            match walk {
                Err(Halt::TooManyFillings { .. }) => return Ok(()),
                finished => finished?,
            }
        }
        csp.keep(cell, supported[place], Reason::cage(cage))?;
    }
    Ok(())
}
