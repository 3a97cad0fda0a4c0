//! A candidate that no way of filling its cage uses.

use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect};
use crate::explain::state::fillings::Fillings;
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
        if is_few(fillings) == few && unsupported(board, cage).next().is_some() {
            let effect = || Effect::Remove(unsupported(board, cage).collect());
            offers.offer(fillings.combinations, || (effect(), Combinations { cage }));
        }
    }
}

fn is_few(fillings: &Fillings) -> bool {
    fillings.combinations <= FEW || fillings.cells.len() == 2
}

fn unsupported<'a>(board: &'a Board, cage: usize) -> impl Iterator<Item = (usize, u32)> + 'a {
    let fillings = &board.cages[cage];
    let cells = fillings.cells.iter().zip(&fillings.support);
    cells
        .map(|(&cell, support)| (cell, board.candidates[cell] & !support))
        .filter(|lost| lost.1 != 0)
}

pub(crate) struct Combinations {
    cage: usize,
}

impl Combinations {
    /// The argument, if one cage's live fillings show all of `effect`, and whether they are few.
    pub(crate) fn showing(effect: &Effect, board: &Board) -> Option<(Self, bool)> {
        let cage = board.cage_of(effect.removals().first()?.0);
        let is_shown = |&(cell, lost): &(usize, u32)| {
            unsupported(board, cage).any(|shown| shown.0 == cell && lost & !shown.1 == 0)
        };
        let fillings = &board.cages[cage];
        (fillings.is_listed() && effect.removals().iter().all(is_shown))
            .then(|| (Self { cage }, is_few(fillings)))
    }
}

impl Argument for Combinations {
    fn cite(&self, effect: &Effect, facts: &mut Facts) {
        facts.losses(self.cage, effect, |_| true);
    }

    fn effect_on(&self, board: &Board) -> Option<Effect> {
        let lost = unsupported(board, self.cage).filter(|_| board.cages[self.cage].is_listed());
        Some(Effect::Remove(lost.collect()))
    }

    fn lists_combinations_of(&self) -> Option<usize> {
        Some(self.cage)
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let fillings = &board.cages[self.cage];
        let denied = board.denied_by_outcome(effect.removals());
        let recall = board.recall(self.cage, &|filling| fillings.uses_any(filling, &denied));
        let (name, outcome) =
            (board.say_narrowed_cage(self.cage), board.say_outcome(effect.removals()));
        if let Some(step) = fillings.listed_in.filter(|_| recall.is_as_listed) {
            let list = board.say_combinations(self.cage, &|_| true);
            match (&*recall.sentence, list) {
                ("", Ok(list)) => {
                    return format!("Step {step} left {list} for {name}. So {outcome}.");
                }
                (since, _) if fillings.cells.len() == 2 && !since.is_empty() => {
                    return format!("{since}So in {name}, {outcome}.");
                }
                _ => {}
            }
        }
        let cage = recall.sentence + &capital(name);
        let repeats = |filling: &[u8]| {
            (1..filling.len()).any(|place| filling[..place].contains(&filling[place]))
        };
        let caution = if fillings.live().all(repeats) { ", with no repeat in a line" } else { "" };
        match board.say_combinations(self.cage, &|_| true) {
            Ok(list) => format!("{cage} can only be {list}{caution}. So {outcome}."),
            Err(count) => format!("{cage} has {count} combinations. In all of them, {outcome}."),
        }
    }
}
