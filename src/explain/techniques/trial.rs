//! Suppose a digit, and follow it to a contradiction.

use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::reasoning::probe::Probe;
use crate::explain::reasoning::proof::Proof;
use crate::explain::state::board::{Board, Effect};

/// Past this many suppositions, a short contradiction will do.
const ENOUGH_TRIES: usize = 40;
/// Bounds the time on a large grid.
const MOST_TRIES: usize = 600;
/// A contradiction of about this many words is short. For a longer one, the search goes on.
const SHORT: usize = 70;
const WORDS_IN_A_LINK: usize = 6;
const MOST_RIVALS: usize = 3;

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    let mut cells: Vec<usize> = board.empty_cells().collect();
    cells.sort_by_key(|&cell| board.candidates[cell].count_ones());
    let candidates = cells
        .into_iter()
        .flat_map(|cell| ones(board.candidates[cell]).map(move |digit| (cell, digit)));
    // A true digit leads to no contradiction, so trying it would only take time.
    let wrong = candidates.filter(|&(cell, digit)| {
        board.solution.as_ref().is_none_or(|solution| solution[cell] != digit)
    });
    let (mut shortest, mut waves) = (usize::MAX, usize::MAX);
    for new_probe in [Probe::new, Probe::thorough] {
        if shortest <= SHORT {
            return;
        }
        let mut probe = new_probe(board);
        for (tried, (cell, digit)) in wrong.clone().take(MOST_TRIES).enumerate() {
            if tried >= ENOUGH_TRIES && shortest <= SHORT {
                return;
            }
            if let Some(taken) = probe.run(cell, digit, waves) {
                let proof = probe.proof_of_failure();
                let is_short = proof.words() <= SHORT;
                // A long contradiction may yet be beaten by one that is deeper but narrower.
                waves = waves.min(taken + if is_short { 1 } else { 4 });
                shortest = shortest.min(proof.words());
                // Among short ones, a cell with fewer candidates comes nearer to being settled.
                let rivals = board.candidates[cell].count_ones() as usize - 1;
                let rivals = if is_short { rivals.min(MOST_RIVALS) } else { MOST_RIVALS };
                let effort = proof.words() / WORDS_IN_A_LINK + rivals;
                offers.removal(effort, vec![(cell, 1 << digit)], || Trial(proof));
            }
        }
    }
}

struct Trial(Proof);

impl Argument for Trial {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        self.0.cite(facts);
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let cleared = board.say_cleared(effect.removals());
        format!("If {}. So {cleared}.", self.0.tell(board))
    }
}
