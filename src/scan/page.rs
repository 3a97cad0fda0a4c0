//! From one page of pixels to the puzzles on it.

use super::gray::Gray;
use super::sighting::{Miss, Sighting};
use crate::Limits;
use crate::solve::Solver;

pub(crate) fn read_page(
    _page: &Gray,
    _corners: Option<[[f32; 2]; 4]>,
    _limits: &Limits,
    _solver: &mut Solver,
) -> Result<Vec<Sighting>, Miss> {
    Err(Miss::NoGrid)
}
