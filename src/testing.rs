//! Seeded random puzzles and a plain exhaustive search, for the property tests of every module.

use std::ops::RangeInclusive;

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{Cell, Clue, Digits, Grid, Op, Puzzle};

pub(crate) const FOUR_OPS: &[Op] = &[Op::Add, Op::Subtract, Op::Multiply, Op::Divide];

pub(crate) fn rng(seed: u64) -> ChaCha8Rng {
    ChaCha8Rng::seed_from_u64(seed)
}

/// A puzzle with any digits and operators, and at least one solution.
pub(crate) fn any_puzzle(seed: u64, sizes: RangeInclusive<usize>) -> Puzzle {
    let rng = &mut rng(seed);
    let size = rng.random_range(sizes);
    let (digits, largest_cage) = (any_digits(rng, size), rng.random_range(2..=5));
    planted_with(Cages::for_seed(seed), rng, &digits, Op::ALL, largest_cage).0
}

/// The same, but one time in three a target is nudged, which usually leaves no solution.
pub(crate) fn any_puzzle_or_typo(seed: u64, sizes: RangeInclusive<usize>) -> Puzzle {
    let puzzle = any_puzzle(seed, sizes);
    if !seed.is_multiple_of(3) {
        return puzzle;
    }
    let cage = puzzle.cage(seed as usize / 3 % puzzle.cages().len());
    let typo = Clue::new(cage.clue().op(), cage.clue().target().saturating_add(1));
    puzzle.with_clue(cage.index(), typo).unwrap()
}

pub(crate) fn any_digits(rng: &mut impl Rng, size: usize) -> Digits {
    let run = |first: i64| Digits::new(first..first + size as i64).unwrap();
    match rng.random_range(0..5) {
        0 | 1 => run(1),
        2 => run(0),
        3 => run(-(size as i64) / 2),
        _ => {
            let mut pool: Vec<i64> = (-6..=12 + size as i64).collect();
            pool.shuffle(rng);
            Digits::new(pool.into_iter().take(size)).unwrap()
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cages {
    Connected,
    InPieces,
}

impl Cages {
    pub(crate) fn for_seed(seed: u64) -> Self {
        if seed % 7 == 6 { Self::InPieces } else { Self::Connected }
    }
}

/// A puzzle with connected cages, made around the solution that comes with it.
pub(crate) fn planted(
    rng: &mut impl Rng,
    digits: &Digits,
    ops: &[Op],
    largest_cage: usize,
) -> (Puzzle, Grid) {
    planted_with(Cages::Connected, rng, digits, ops, largest_cage)
}

pub(crate) fn planted_with(
    cages: Cages,
    rng: &mut impl Rng,
    digits: &Digits,
    ops: &[Op],
    largest_cage: usize,
) -> (Puzzle, Grid) {
    let size = digits.values().len();
    let solution = latin_square(rng, digits);
    let mut builder = Puzzle::builder(size).digits(digits.clone());
    let mut free: Vec<Cell> = Cell::all(size).collect();
    free.shuffle(rng);
    while let Some(start) = free.pop() {
        let mut cells = vec![start];
        for _ in 1..rng.random_range(1..=largest_cage).max(rng.random_range(1..=2)) {
            let touches = |cell: &Cell| cell.neighbours(size).any(|next| cells.contains(&next));
            if let Some(next) =
                free.iter().position(|cell| cages == Cages::InPieces || touches(cell))
            {
                cells.push(free.remove(next));
            }
        }
        let held: Vec<i64> = cells.iter().filter_map(|&cell| solution.get(cell)).collect();
        let clue = true_clue(rng, ops, &held);
        builder = builder.cage(clue.op(), clue.target(), cells);
    }
    (builder.build().unwrap(), solution)
}

/// A shuffled cyclic square: not uniform, which tests do not need.
fn latin_square(rng: &mut impl Rng, digits: &Digits) -> Grid {
    let size = digits.values().len();
    let [rows, columns, symbols] = [(); 3].map(|()| {
        let mut order: Vec<usize> = (0..size).collect();
        order.shuffle(rng);
        order
    });
    let digit =
        |cell: Cell| digits.values()[symbols[(rows[cell.row()] + columns[cell.column()]) % size]];
    Grid::from_digits(size, Cell::all(size).map(|cell| Some(digit(cell))).collect())
}

/// A clue that `digits` meet, with one of `ops` if that is possible.
fn true_clue(rng: &mut impl Rng, ops: &[Op], digits: &[i64]) -> Clue {
    let targets = Clue::targets_to_try(digits);
    (0..40)
        .map(|_| Clue::new(*ops.choose(rng).unwrap(), *targets.choose(rng).unwrap()))
        .filter(|clue| clue.target() >= 0 || *digits.iter().min().unwrap() < 0)
        .find(|clue| clue.holds(digits))
        .unwrap_or(Clue::new(Op::Add, digits.iter().sum()))
}

/// Every solution, in order, by trying each digit in each cell. For grids up to about 5×5.
pub(crate) fn all_solutions(puzzle: &Puzzle) -> Vec<Grid> {
    fn fill(puzzle: &Puzzle, index: usize, grid: &mut Grid, found: &mut Vec<Grid>) {
        let size = puzzle.size();
        if index == size * size {
            return found.push(grid.clone());
        }
        let cell = Cell::from_index(index, size);
        let cage = puzzle.cage_at(cell);
        for &digit in puzzle.digits().values() {
            let has = |row, column| grid.get(Cell::new(row, column)) == Some(digit);
            if (0..size).any(|other| has(cell.row(), other) || has(other, cell.column())) {
                continue;
            }
            grid.set(cell, Some(digit));
            let held: Option<Vec<i64>> = cage.cells().iter().map(|&at| grid.get(at)).collect();
            if held.is_none_or(|digits| cage.clue().holds(&digits)) {
                fill(puzzle, index + 1, grid, found);
            }
            grid.set(cell, None);
        }
    }
    let mut found = Vec::new();
    fill(puzzle, 0, &mut puzzle.empty_grid(), &mut found);
    found
}
