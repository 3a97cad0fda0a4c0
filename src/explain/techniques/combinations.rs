//! A candidate that no way of filling its cage uses.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::wording::capital;

/// More than this are hard to hold in the head.
const FEW: usize = 4;

pub(crate) fn find_few(board: &Board, offers: &mut Offers) {
    find(board, offers, true);
}

pub(crate) fn find_many(board: &Board, offers: &mut Offers) {
    find(board, offers, false);
}

fn find(board: &Board, offers: &mut Offers, few: bool) {
    for (cage, fillings) in board.open_cages() {
        let is_few = fillings.combinations <= FEW || fillings.cells.len() == 2;
        if is_few == few && unsupported(board, cage).next().is_some() {
            let effect = || Effect::Remove(unsupported(board, cage).collect());
            offers.offer(fillings.combinations, || (effect(), Combinations { cage }));
        }
    }
}

fn unsupported<'a>(board: &'a Board, cage: usize) -> impl Iterator<Item = (usize, u32)> + 'a {
    let fillings = &board.cages[cage];
    let cells = fillings.cells.iter().zip(&fillings.support);
    cells
        .map(|(&cell, support)| (cell, board.candidates[cell] & !support))
        .filter(|lost| lost.1 != 0)
}

struct Combinations {
    cage: usize,
}

impl Argument for Combinations {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        facts.losses(self.cage, effect, |_| true);
    }

    fn effect_on(&self, board: &Board) -> Option<Effect> {
        Some(Effect::Remove(unsupported(board, self.cage).collect()))
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let fillings = &board.cages[self.cage];
        // For each cell, the lost candidates that were first to rule out some filling.
        let mut telling = vec![0; fillings.cells.len()];
        for filling in fillings.live_or_dead().skip(fillings.live().len()) {
            let lost_at =
                |&place: &usize| board.removed_at(fillings.cells[place], filling[place].into());
            if let Some(place) = (0..filling.len()).min_by_key(lost_at) {
                telling[place] |= 1 << filling[place];
            }
        }
        let limited = fillings.cells.iter().zip(telling).filter(|&(_, lacks)| lacks != 0);
        let limits =
            board.say_limits(limited.map(|(&cell, lacks)| (cell, board.candidates[cell], lacks)));
        let cage = match limits.is_empty() {
            true => capital(board.say_cage(self.cage)),
            false => format!("By now {limits}. {}", capital(board.say_cage(self.cage))),
        };
        let repeats = |filling: &[u8]| {
            (1..filling.len()).any(|place| filling[..place].contains(&filling[place]))
        };
        let caution = if fillings.live().all(repeats) { ", with no repeat in a line" } else { "" };
        let outcome = board.say_outcome(effect.removals());
        match board.say_combinations(self.cage, |_| true) {
            Ok(list) => format!("{cage} can only be {list}{caution}. So {outcome}."),
            Err(count) => format!("{cage} has {count} combinations. In all of them, {outcome}."),
        }
    }
}
