//! Seeded random puzzles and a plain exhaustive search, for the property tests of every module.

use std::ops::RangeInclusive;

use proptest::prelude::{Just, Strategy, any, prop_oneof};
use proptest::sample::{Index, select, subsequence};
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::format::{self, Format};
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
    let orders = [(); 3].map(|()| {
        let mut order: Vec<usize> = (0..size).collect();
        order.shuffle(rng);
        order
    });
    cyclic_square(digits, &orders)
}

fn cyclic_square(digits: &Digits, [rows, columns, symbols]: &[Vec<usize>; 3]) -> Grid {
    let size = rows.len();
    let digit =
        |cell: Cell| digits.values()[symbols[(rows[cell.row()] + columns[cell.column()]) % size]];
    Grid::from_digits(size, Cell::all(size).map(|cell| Some(digit(cell))).collect())
}

/// A clue that `digits` meet, with one of `ops` if that is possible.
fn true_clue(rng: &mut impl Rng, ops: &[Op], digits: &[i64]) -> Clue {
    let targets = Clue::targets_to_try(digits);
    (0..40)
        .map(|_| Clue::new(*ops.choose(rng).unwrap(), *targets.choose(rng).unwrap()))
        .find(|&clue| is_fair(clue, digits))
        .unwrap_or(Clue::new(Op::Add, digits.iter().sum()))
}

/// Whether `digits` meet the clue, whose target is negative only if one of them is.
fn is_fair(clue: Clue, digits: &[i64]) -> bool {
    (clue.target() >= 0 || digits.iter().any(|&digit| digit < 0)) && clue.holds(digits)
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

/// Runs `test` on the same `cases` puzzles every time. If it panics, so does this, with the
/// simplest puzzle found that still fails.
pub(crate) fn for_all_puzzles(cases: u32, sizes: RangeInclusive<usize>, test: impl Fn(&Puzzle)) {
    if let Some((puzzle, reason)) = simplest_failure(cases, sizes, test) {
        panic!("{reason}\non this puzzle:\n{}", format::write(&puzzle, Format::Letters).unwrap());
    }
}

fn simplest_failure(
    cases: u32,
    sizes: RangeInclusive<usize>,
    test: impl Fn(&Puzzle),
) -> Option<(Puzzle, String)> {
    let mut runner = TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        max_shrink_iters: 20_000,
        ..Config::default()
    });
    let result = runner.run(&puzzles(sizes), |puzzle| {
        test(&puzzle);
        Ok(())
    });
    match result {
        Ok(()) => None,
        Err(TestError::Fail(reason, puzzle)) => Some((puzzle, reason.to_string())),
        Err(TestError::Abort(reason)) => panic!("{reason}"),
    }
}

/// Which cage a cell is in.
#[derive(Clone, Copy, Debug)]
enum Joins {
    Nothing,
    Left,
    Above,
    /// A cell that is seldom a neighbour, which makes a cage in pieces.
    Far,
}

/// Puzzles with any digits and operators, of which one in three has a target nudged. They shrink
/// towards a small grid of givens with the usual digits.
fn puzzles(sizes: RangeInclusive<usize>) -> impl Strategy<Value = Puzzle> {
    sizes.prop_flat_map(|size| {
        let run = |first: i64| Just((first..first + size as i64).collect::<Vec<_>>());
        let scattered = subsequence((-6..=12 + size as i64).collect::<Vec<_>>(), size);
        let digits =
            prop_oneof![2 => run(1), 1 => run(0), 1 => run(-(size as i64) / 2), 1 => scattered];
        let order = Just((0..size).collect::<Vec<_>>()).prop_shuffle();
        let joins = prop_oneof![
            6 => Just(Joins::Nothing),
            6 => Just(Joins::Left),
            6 => Just(Joins::Above),
            1 => Just(Joins::Far),
        ];
        let cells = vec![(joins, select(Op::ALL), any::<Index>()); size * size];
        let typo = proptest::option::weighted(1.0 / 3.0, any::<Index>());
        (digits, [order.clone(), order.clone(), order], cells, typo).prop_map(
            |(digits, orders, cells, typo)| {
                assemble(&Digits::new(digits).unwrap(), &orders, &cells, typo)
            },
        )
    })
}

/// Each cage takes its operator, and its choice among the true targets, from its first cell.
fn assemble(
    digits: &Digits,
    orders: &[Vec<usize>; 3],
    choices: &[(Joins, Op, Index)],
    typo: Option<Index>,
) -> Puzzle {
    let (size, solution) = (digits.values().len(), cyclic_square(digits, orders));
    let mut first_cells: Vec<usize> = Vec::new();
    for (index, (joins, ..)) in choices.iter().enumerate() {
        first_cells.push(match joins {
            Joins::Left if index % size > 0 => first_cells[index - 1],
            Joins::Above if index >= size => first_cells[index - size],
            Joins::Far if index > 0 => first_cells[index / 2],
            _ => index,
        });
    }
    let mistyped = typo.map(|cell| *cell.get(&first_cells));
    let mut builder = Puzzle::builder(size).digits(digits.clone());
    for first in (0..size * size).filter(|&index| first_cells[index] == index) {
        let cells = Cell::all(size).filter(|cell| first_cells[cell.index(size)] == first);
        let held: Vec<i64> = cells.clone().filter_map(|cell| solution.get(cell)).collect();
        let (_, op, pick) = choices[first];
        let clues = Clue::targets_to_try(&held).into_iter().map(|target| Clue::new(op, target));
        let mut clues: Vec<Clue> = clues.filter(|&clue| is_fair(clue, &held)).collect();
        if clues.is_empty() {
            clues.push(Clue::new(Op::Add, held.iter().sum()));
        }
        let (clue, error) = (pick.get(&clues), i64::from(mistyped == Some(first)));
        builder = builder.cage(clue.op(), clue.target().saturating_add(error), cells);
    }
    builder.build().unwrap()
}

#[test]
fn a_failure_shrinks_to_a_small_puzzle() {
    let is_long_product =
        |cage: crate::Cage| cage.clue().op() == Op::Multiply && cage.cells().len() > 2;
    let (puzzle, _) =
        simplest_failure(200, 1..=9, |puzzle| assert!(!puzzle.cages().any(is_long_product)))
            .unwrap();
    let joined = puzzle.cages().filter(|cage| cage.cells().len() > 1);
    assert_eq!(joined.map(|cage| cage.cells().len()).collect::<Vec<_>>(), [3], "{puzzle:?}");
    assert!(puzzle.size() <= 3 && puzzle.digits().is_standard(), "{puzzle:?}");
}
