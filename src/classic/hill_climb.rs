//! Hill climbing (COMP 560): swap two random cells, and keep the swap unless violations rise.
//! It usually sticks in a local minimum.

use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::attempt::Attempt;
use super::csp::{Csp, Flow};
use super::domain::Value;
use crate::Cell;

pub(super) fn solve(csp: &mut Csp, seed: u64, iterations: u64) -> Flow {
    let (size, rng) = (csp.size(), &mut ChaCha8Rng::seed_from_u64(seed));
    // Swaps never change how often a digit occurs, so the start must hold each one `size` times.
    let mut start: Vec<Value> = csp.puzzle.cells().map(|cell| cell.column() as Value).collect();
    start.shuffle(rng);
    let mut attempt = Attempt::new(csp.puzzle, &mut csp.log, start);
    for _ in 0..iterations {
        if attempt.violations() == 0 {
            break;
        }
        let [a, b] = [(); 2].map(|()| Cell::from_index(rng.random_range(0..size * size), size));
        attempt.try_move(&[a, b], &[attempt.value(b), attempt.value(a)], |rise| rise <= 0)?;
    }
    attempt.finish()
}
