//! What a cage can still hold, given the digits that a player has written.

use super::combinations::combinations;
use crate::{Cage, Cell, Grid, Puzzle};

pub(crate) struct Remaining {
    /// The [`combinations`] that can still be written in, unless the cage is too big to list.
    pub(crate) combinations: Option<Vec<Vec<i64>>>,
    /// For each of the cage's cells, the digits that those give it. In a cage too big to list,
    /// they are the digits that its row and column lack.
    pub(crate) candidates: Vec<Vec<i64>>,
}

pub(crate) fn remaining(puzzle: &Puzzle, cage: Cage, grid: &Grid) -> Remaining {
    let cells = cage.cells();
    let allowed: Vec<_> = cells.iter().map(|&cell| allowed_in(cell, puzzle, grid)).collect();
    let Some(mut all) = combinations(cage, puzzle.digits()) else {
        return Remaining { combinations: None, candidates: allowed };
    };
    let mut candidates = vec![Vec::new(); cells.len()];
    all.retain(|digits| {
        if !can_arrange(&mut digits.clone(), 0, cells, &allowed) {
            return false;
        }
        for (place, found) in candidates.iter_mut().enumerate() {
            for digit in digits.iter().filter(|digit| allowed[place].contains(digit)) {
                if !found.contains(digit) {
                    let mut pinned = allowed.clone();
                    pinned[place] = vec![*digit];
                    if can_arrange(&mut digits.clone(), 0, cells, &pinned) {
                        found.push(*digit);
                    }
                }
            }
        }
        true
    });
    candidates.iter_mut().for_each(|digits| digits.sort_unstable());
    Remaining { combinations: Some(all), candidates }
}

fn allowed_in(cell: Cell, puzzle: &Puzzle, grid: &Grid) -> Vec<i64> {
    if let Some(digit) = grid.get(cell) {
        return vec![digit];
    }
    let in_lines =
        (0..puzzle.size()).flat_map(|at| [Cell::new(cell.row(), at), Cell::new(at, cell.column())]);
    let taken: Vec<i64> = in_lines.filter_map(|other| grid.get(other)).collect();
    puzzle.digits().values().iter().copied().filter(|digit| !taken.contains(digit)).collect()
}

/// Whether the `digits` from `place` on can be put in the cells from there on, in some order.
fn can_arrange(digits: &mut [i64], place: usize, cells: &[Cell], allowed: &[Vec<i64>]) -> bool {
    let left = &digits[place..];
    if !allowed[place..].iter().all(|own| left.iter().any(|digit| own.contains(digit))) {
        return false;
    }
    let Some(cell) = cells.get(place) else { return true };
    let in_line = |other: &Cell| other.row() == cell.row() || other.column() == cell.column();
    (place..digits.len()).any(|next| {
        let digit = digits[next];
        let is_repeat = (0..place).any(|at| digits[at] == digit && in_line(&cells[at]));
        if is_repeat || digits[place..next].contains(&digit) || !allowed[place].contains(&digit) {
            return false;
        }
        digits.swap(place, next);
        let fits = can_arrange(digits, place + 1, cells, allowed);
        digits.swap(place, next);
        fits
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_in_the_cage_and_in_its_lines_rule_out_combinations() {
        let puzzle: Puzzle = "AABB\nACBB\nCCDD\nEEDD\nA:7+ B:10+ C:8+ D:10+ E:5+".parse().unwrap();
        let mut grid = puzzle.empty_grid();
        let left = |grid: &Grid| {
            let found = remaining(&puzzle, puzzle.cage(0), grid);
            (found.combinations.unwrap(), found.candidates)
        };
        assert_eq!(left(&grid).0, [[1, 2, 4], [1, 3, 3], [2, 2, 3]]);
        grid.set(Cell::new(0, 3), Some(3));
        assert_eq!(left(&grid), (vec![vec![1, 2, 4]], vec![vec![1, 2, 4]; 3]));
        grid.set(Cell::new(1, 0), Some(4));
        assert_eq!(left(&grid).1, [vec![1, 2], vec![1, 2], vec![4]]);
        grid.set(Cell::new(1, 0), Some(3));
        assert_eq!(left(&grid), (vec![], vec![vec![]; 3]));
    }
}
