//! The five human patterns of Breider (2025), each one pass over the candidates.
//!
//! What a pass finds depends on when it reads the candidates. These read them when Breider's code
//! does, which is what reproduces that paper's tables.

use super::csp::{Csp, Flow};
use super::domain::{Domain, Value, digits};
use super::fillings::Fillings;
use super::{Pattern, Reason};
use crate::{Cell, Line};

pub(super) fn apply(pattern: Pattern, csp: &mut Csp, lists: &[Fillings]) -> Flow {
    let reason = Reason::Pattern(pattern);
    match pattern {
        Pattern::SingleSquare => single_square(csp, reason),
        Pattern::NakedTuple => (2..=3).try_for_each(|count| naked_tuple(csp, count, reason)),
        Pattern::HiddenSingle => hidden_single(csp, reason),
        Pattern::XWing => x_wing(csp, reason),
        Pattern::EvilTwin => evil_twin(csp, lists, reason),
    }
}

/// A cell with one candidate takes it from its row and column.
fn single_square(csp: &mut Csp, reason: Reason) -> Flow {
    for cell in csp.puzzle.cells() {
        csp.log.count_check()?;
        if csp.domain(cell).len() == 1 {
            clear_peers(csp, cell, reason)?;
        }
    }
    Ok(())
}

/// Where `count` cells of a line have the same `count` candidates, its other cells lose them.
fn naked_tuple(csp: &mut Csp, count: usize, reason: Reason) -> Flow {
    let size = csp.size();
    for index in 0..size {
        let lines = [Line::Row(index), Line::Column(index)];
        for (line, noted) in lines.map(|line| (line, csp.domains(line.cells(size)))) {
            csp.log.count_check()?;
            let sharing = |tuple| noted.iter().filter(|&&domain| domain == tuple).count();
            for &tuple in noted.iter().filter(|&&it| it.len() == count && sharing(it) == count) {
                for (cell, _) in line.cells(size).zip(&noted).filter(|&(_, &its)| its != tuple) {
                    csp.remove(cell, tuple, reason)?;
                }
            }
        }
    }
    Ok(())
}

/// A digit with one place in a line goes there. This pattern alone repeats until it stalls.
fn hidden_single(csp: &mut Csp, reason: Reason) -> Flow {
    let size = csp.size();
    loop {
        let mark = csp.mark();
        for line in Line::all(size) {
            let noted = csp.domains(line.cells(size));
            for value in Domain::full(size).values() {
                let mut places = line.cells(size).zip(&noted).filter(|(_, it)| it.contains(value));
                let (first, second) = (places.next(), places.next());
                csp.require(first.is_some(), Reason::Line(line))?;
                if let (Some((cell, _)), None) = (first, second)
                    && csp.domain(cell) != Domain::only(value)
                {
                    csp.keep(cell, Domain::only(value), reason)?;
                    clear_peers(csp, cell, reason)?;
                }
            }
        }
        if csp.mark() == mark {
            return Ok(());
        }
    }
}

/// A digit with the same two places in two rows leaves those columns in every other row.
fn x_wing(csp: &mut Csp, reason: Reason) -> Flow {
    let size = csp.size();
    for value in Domain::full(size).values() {
        let columns_in = |row| -> Domain {
            let places =
                Line::Row(row).cells(size).filter(|&cell| csp.domain(cell).contains(value));
            places.map(|cell| cell.column() as Value).collect()
        };
        let columns: Vec<Domain> = (0..size).map(columns_in).collect();
        for top in (0..size).filter(|&row| columns[row].len() == 2) {
            csp.log.count_check()?;
            let Some(bottom) = (top + 1..size).find(|&row| columns[row] == columns[top]) else {
                continue;
            };
            for row in (0..size).filter(|&row| row != top && row != bottom) {
                for column in columns[top].values() {
                    csp.remove(Cell::new(row, column.into()), Domain::only(value), reason)?;
                }
            }
        }
    }
    Ok(())
}

/// A filling's last digit must complete the target. Like Breider's, this looks at every filling
/// and can never prune one, because only those that meet the target were listed.
fn evil_twin(csp: &mut Csp, lists: &[Fillings], reason: Reason) -> Flow {
    for list in lists {
        for filling in list.live(csp) {
            let digits = digits(csp.puzzle, filling.iter().copied());
            csp.require(list.cage.clue().holds(&digits), reason)?;
        }
    }
    Ok(())
}

fn clear_peers(csp: &mut Csp, cell: Cell, reason: Reason) -> Flow {
    let placed = csp.domain(cell);
    csp.peers(cell).try_for_each(|peer| csp.remove(peer, placed, reason))
}
