//! The digits that can fill one cage, whatever the rest of the grid holds.

use super::multisets;
use crate::{Cage, Cell, Digits};

/// Each choice of `digits` that meets the cage's clue and fits its shape with no repeat in a line.
/// The choices, and the digits in each, are ascending.
///
/// It is `None` for a cage too big to list: one of more than eight cells, or with very many choices.
///
/// ```
/// let puzzle = cagework::format::parse("AAB\nCDB\nCDD\nA:3+ B:3/ C:1- D:6x")?;
/// let cage = puzzle.cage_at(cagework::Cell::new(1, 0));
/// let choices = cagework::solve::combinations(cage, puzzle.digits());
/// assert_eq!(choices, Some(vec![vec![1, 2], vec![2, 3]]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn combinations(cage: Cage, digits: &Digits) -> Option<Vec<Vec<i64>>> {
    let (cells, digits) = (cage.cells(), digits.values());
    let mut found = Vec::new();
    if !multisets::of_cage(cage, digits, &mut found) {
        return None;
    }
    found.sort_unstable();
    let choices = found.iter().map(|multiset| &multiset[..cells.len()]);
    let fitting = choices.filter(|choice| {
        // A digit that appears once fits in any cell that the others leave.
        let runs = choice.chunk_by(u8::eq).map(<[u8]>::len);
        let repeats: Vec<usize> = runs.filter(|&copies| copies > 1).collect();
        fits(cells, &repeats, 0)
    });
    Some(fitting.map(|choice| choice.iter().map(|&at| digits[usize::from(at)]).collect()).collect())
}

/// Whether digits with so many copies each fit in the `cells` whose bits are not `taken`.
fn fits(cells: &[Cell], repeats: &[usize], taken: u32) -> bool {
    let [copies, later @ ..] = repeats else { return true };
    let shares_no_line = |chosen: u32| {
        let (mut rows, mut columns) = (0u64, 0u64);
        for cell in crate::bits::ones(chosen).map(|place| cells[place]) {
            rows |= 1 << cell.row();
            columns |= 1 << cell.column();
        }
        rows.count_ones().min(columns.count_ones()) == chosen.count_ones()
    };
    (0..1u32 << cells.len())
        .filter(|chosen| chosen & taken == 0 && chosen.count_ones() as usize == *copies)
        .any(|chosen| shares_no_line(chosen) && fits(cells, later, taken | chosen))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::{Clue, Op, format};

    /// Tries every digit in every cell.
    fn by_brute_force(cage: Cage, digits: &[i64]) -> Vec<Vec<i64>> {
        let cells = cage.cells();
        let mut found = BTreeSet::new();
        for code in 0..digits.len().pow(cells.len() as u32) {
            let digit = |place: usize| digits[code / digits.len().pow(place as u32) % digits.len()];
            let clash = |a: usize, b: usize| {
                let in_line =
                    cells[a].row() == cells[b].row() || cells[a].column() == cells[b].column();
                in_line && digit(a) == digit(b)
            };
            let mut filling: Vec<i64> = (0..cells.len()).map(digit).collect();
            if cage.clue().holds(&filling) && !(0..cells.len()).any(|a| (0..a).any(|b| clash(a, b)))
            {
                filling.sort_unstable();
                found.insert(filling);
            }
        }
        found.into_iter().collect()
    }

    #[test]
    fn they_are_those_of_trying_every_filling() {
        for digits in ["1..4", "-1..2"] {
            let text = format!("digits: {digits}\nAAAB\nCABB\nCCDD\nECDD\nA:4+ B:4+ C:4+ D:4+ E:1");
            let shapes = format::parse(&text).unwrap();
            for op in [Op::Add, Op::Subtract, Op::Multiply, Op::Divide, Op::Hidden] {
                for (index, target) in (0..4).flat_map(|index| (0..13).map(move |to| (index, to))) {
                    let puzzle = shapes.with_clue(index, Clue::new(op, target)).unwrap();
                    let (cage, digits) = (puzzle.cage(index), puzzle.digits());
                    assert_eq!(
                        combinations(cage, digits),
                        Some(by_brute_force(cage, digits.values()))
                    );
                }
            }
        }
    }

    #[test]
    fn a_cage_of_nine_cells_is_not_listed() {
        let puzzle = format::parse("AAA\nAAA\nAAA\nA:18+").unwrap();
        assert_eq!(combinations(puzzle.cage(0), puzzle.digits()), None);
    }
}
