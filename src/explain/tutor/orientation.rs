//! One chosen way up for a puzzle, so that its mirror images and transposes grade alike.

use std::convert::Infallible;

use crate::{Cell, Grid, Puzzle};

/// The least of the puzzle's eight images, and `solution` turned with it.
pub(crate) fn canonical(puzzle: &Puzzle, solution: &Grid) -> (Puzzle, Grid) {
    let size = puzzle.size();
    let source = |turn: u8, cell: Cell| {
        let [upside_down, mirrored, transposed] = [1, 2, 4].map(|bit| turn & bit != 0);
        let flip = |flipped: bool, at: usize| if flipped { size - 1 - at } else { at };
        let (row, column) = (flip(upside_down, cell.row()), flip(mirrored, cell.column()));
        if transposed { Cell::new(column, row) } else { Cell::new(row, column) }
    };
    let image = |turn: u8| {
        let (mut numbers, mut clues) = (vec![None; puzzle.cages().len()], Vec::new());
        let renumbered = puzzle.cells().map(|cell| {
            let cage = puzzle.cage_at(source(turn, cell));
            *numbers[cage.index()].get_or_insert_with(|| {
                clues.push(cage.clue());
                clues.len() as u16 - 1
            })
        });
        (renumbered.collect::<Vec<u16>>(), clues, turn)
    };
    let (owners, clues, turn) = (1..8).map(image).fold(image(0), Ord::min);
    let mut clues = clues.into_iter();
    let next_clue = |_: &[Cell]| Ok::<_, Infallible>(clues.next().expect("each cage has a clue"));
    let Ok(turned) = Puzzle::from_cage_indices(puzzle.digits().clone(), owners, next_clue);
    let digits = puzzle.cells().map(|cell| solution.get(source(turn, cell)));
    (turned, Grid::from_digits(size, digits.collect()))
}
