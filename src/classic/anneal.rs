//! Simulated annealing with restarts. A move gives one cage another of its fillings, so cages stay
//! right and only repeats in lines are left to remove. A move that adds some is still taken now and
//! then, less often as the temperature falls, which lets the search climb out of a local minimum.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::attempt::Attempt;
use super::csp::{Csp, Flow, Halt};
use super::domain::Value;
use super::fillings::{Fillings, LISTING_EFFORT, Repeats};
use crate::{Cell, Puzzle};

const HOT: f64 = 0.65;
const COLD: f64 = 0.3;
/// The moves in the first cooling. Each restart cools a quarter more slowly than the last.
const FIRST_COOLING: u64 = 5_000;

pub(super) fn solve(csp: &mut Csp, seed: u64, iterations: u64) -> Flow {
    let (puzzle, rng) = (csp.puzzle, &mut ChaCha8Rng::seed_from_u64(seed));
    let moves = Moves::new(csp)?;
    let every_cell: Vec<Cell> = puzzle.cells().collect();
    let mut attempt = Attempt::new(puzzle, &mut csp.log, moves.random_grid(rng));
    let (mut cooled, mut cooling) = (0, FIRST_COOLING);
    for _ in 0..iterations {
        if attempt.violations() == 0 {
            break;
        }
        if cooled == cooling {
            attempt.try_move(&every_cell, &moves.random_grid(rng), |_| true)?;
            (cooled, cooling) = (0, cooling + cooling / 4);
            continue;
        }
        let temperature = HOT + (COLD - HOT) * cooled as f64 / cooling as f64;
        let (cells, values) =
            moves.random_at(&every_cell[rng.random_range(0..every_cell.len())], rng);
        let metropolis =
            |rise: isize| rise <= 0 || rng.random::<f64>() < (-rise as f64 / temperature).exp();
        attempt.try_move(cells, values, metropolis)?;
        cooled += 1;
    }
    attempt.finish()
}

struct Moves<'a> {
    puzzle: &'a Puzzle,
    /// A cage with no filling, or too many to list, has no list and changes a cell at a time.
    lists: Vec<Option<Fillings<'a>>>,
    every_value: Vec<Value>,
}

impl<'a> Moves<'a> {
    fn new(csp: &mut Csp<'a>) -> Result<Self, Halt> {
        let puzzle = csp.puzzle;
        let mut lists = Vec::new();
        for cage in puzzle.cages() {
            let mut effort = LISTING_EFFORT / puzzle.cages().len();
            lists.push(match Fillings::list(csp, cage, Repeats::No, &mut effort) {
                Err(Halt::TooManyFillings { .. }) => None,
                listed => Some(listed?).filter(|list| list.iter().len() > 0),
            });
        }
        Ok(Self { puzzle, lists, every_value: (0..puzzle.size() as Value).collect() })
    }

    /// Cells to change, `cell` among them, and their new values.
    fn random_at<'s>(&'s self, cell: &'s Cell, rng: &mut impl Rng) -> (&'s [Cell], &'s [Value]) {
        let (cells, mut ways) = match &self.lists[self.puzzle.cage_at(*cell).index()] {
            Some(list) => (list.cage.cells(), list.iter()),
            None => (std::slice::from_ref(cell), self.every_value.chunks_exact(1)),
        };
        let pick = rng.random_range(0..ways.len());
        (cells, ways.nth(pick).expect("the pick is in range"))
    }

    fn random_grid(&self, rng: &mut impl Rng) -> Vec<Value> {
        let size = self.puzzle.size();
        let mut grid = vec![0; size * size];
        for cell in self.puzzle.cells() {
            let (cells, values) = self.random_at(&cell, rng);
            cells.iter().zip(values).for_each(|(cell, &value)| grid[cell.index(size)] = value);
        }
        grid
    }
}
