//! What makes a puzzle fit for a child: small numbers, and no need of pencil marks.

use crate::solve::Solver;
use crate::{Cage, Cell, Digits, Line, Puzzle, explain};

pub(super) const LARGEST_CAGE: usize = 3;
/// A child can try this many sets of digits for a cage without writing them down.
const MOST_COMBINATIONS: usize = 3;

/// 20 for the digits 1 to 4, and 30 for 1 to 6.
pub(super) fn max_target(digits: &Digits) -> u64 {
    let largest = digits.values().iter().map(|digit| digit.unsigned_abs()).max();
    largest.unwrap_or(0).saturating_mul(5)
}

/// For each cell, how much it stands in a child's way, or `None` if the puzzle is fit for one.
/// It must yield to a player who writes only digits, and each step of its walk-through must place one.
pub(super) fn obstacles(
    puzzle: &Puzzle,
    solver: &mut Solver,
    options: &explain::Options,
) -> Option<Vec<u32>> {
    let mut player = Player { puzzle, digits: vec![None; puzzle.size().pow(2)] };
    player.write_what_is_plain();
    let mut weights: Vec<u32> = player.digits.iter().map(|digit| digit.is_none().into()).collect();
    if !weights.contains(&1) {
        let Ok(walk_through) = solver.explain(puzzle, options) else {
            return Some(vec![1; weights.len()]);
        };
        let pencilling = walk_through.steps().iter().filter(|step| step.placed().is_empty());
        for (cell, _) in pencilling.flat_map(|step| step.removed()) {
            weights[cell.index(puzzle.size())] = 1;
        }
    }
    weights.contains(&1).then_some(weights)
}

/// One who remembers nothing but the digits in the grid.
struct Player<'a> {
    puzzle: &'a Puzzle,
    /// In reading order.
    digits: Vec<Option<i64>>,
}

impl Player<'_> {
    fn write_what_is_plain(&mut self) {
        let (puzzle, mut has_written) = (self.puzzle, true);
        while std::mem::take(&mut has_written) {
            for cage in puzzle.cages() {
                has_written |= self.write(self.forced_in_cage(cage));
            }
            for line in Line::all(puzzle.size()) {
                has_written |= self.write(self.forced_in_line(line));
            }
        }
    }

    /// Returns whether there was anything to write.
    fn write(&mut self, forced: Vec<(Cell, i64)>) -> bool {
        for &(cell, digit) in &forced {
            self.digits[cell.index(self.puzzle.size())] = Some(digit);
        }
        !forced.is_empty()
    }

    fn digit(&self, cell: Cell) -> Option<i64> {
        self.digits[cell.index(self.puzzle.size())]
    }

    /// The cell's digit, or else those that are not yet in its row or column.
    fn candidates(&self, cell: Cell) -> Vec<i64> {
        if let Some(digit) = self.digit(cell) {
            return vec![digit];
        }
        let in_line = (0..self.puzzle.size())
            .flat_map(|along| [Cell::new(cell.row(), along), Cell::new(along, cell.column())]);
        let seen: Vec<i64> = in_line.filter_map(|other| self.digit(other)).collect();
        self.puzzle
            .digits()
            .values()
            .iter()
            .copied()
            .filter(|digit| !seen.contains(digit))
            .collect()
    }

    /// Cells with one candidate, and digits with one place.
    fn forced_in_line(&self, line: Line) -> Vec<(Cell, i64)> {
        let empty = line.cells(self.puzzle.size()).filter(|&cell| self.digit(cell).is_none());
        let open: Vec<_> = empty.map(|cell| (cell, self.candidates(cell))).collect();
        let places = |digit| open.iter().filter(|(_, digits)| digits.contains(digit)).count();
        let forced = open.iter().filter_map(|(cell, digits)| {
            let only = digits.iter().find(|&digit| digits.len() == 1 || places(digit) == 1)?;
            Some((*cell, *only))
        });
        forced.collect()
    }

    /// Empty cells on which all of a cage's few fillings agree.
    fn forced_in_cage(&self, cage: Cage) -> Vec<(Cell, i64)> {
        let cells = cage.cells();
        if cells.iter().all(|&cell| self.digit(cell).is_some()) {
            return Vec::new();
        }
        let fillings = self.fillings(cage);
        let mut combinations = fillings.clone();
        combinations.iter_mut().for_each(|digits| digits.sort_unstable());
        combinations.sort_unstable();
        combinations.dedup();
        if !(1..=MOST_COMBINATIONS).contains(&combinations.len()) {
            return Vec::new();
        }
        let is_forced = |&place: &usize| {
            self.digit(cells[place]).is_none()
                && fillings.iter().all(|filling| filling[place] == fillings[0][place])
        };
        (0..cells.len()).filter(is_forced).map(|place| (cells[place], fillings[0][place])).collect()
    }

    fn fillings(&self, cage: Cage) -> Vec<Vec<i64>> {
        let mut fillings = vec![Vec::new()];
        for &cell in cage.cells() {
            let candidates = self.candidates(cell);
            let is_in_line =
                |other: &Cell| other.row() == cell.row() || other.column() == cell.column();
            let longer = |start: &Vec<i64>| {
                let earlier = cage.cells().iter().zip(start);
                let is_free = |digit: &&i64| {
                    !earlier.clone().any(|(other, held)| held == *digit && is_in_line(other))
                };
                let free = candidates.iter().filter(is_free);
                free.map(|&digit| [start, &[digit][..]].concat()).collect::<Vec<_>>()
            };
            fillings = fillings.iter().flat_map(longer).collect();
        }
        fillings.retain(|filling| cage.clue().holds(filling));
        fillings
    }
}
