//! In a cage too big to list, a digit that overshoots the sum, falls short of it, or does not
//! divide what is left of the product.

use crate::Op;
use crate::bits::ones;
use crate::explain::reasoning::deduction::{Argument, Offers};
use crate::explain::reasoning::facts::Facts;
use crate::explain::state::board::{Board, Effect, mask};

pub(crate) fn find(board: &Board, offers: &mut Offers) {
    for (cage, fillings) in board.cages.iter().enumerate().filter(|cage| !cage.1.is_listed()) {
        let (cells, target) = (&fillings.cells, i128::from(fillings.clue.target()));
        let failing = |cell: usize, fits: &dyn Fn(i128) -> bool| {
            let unfit =
                ones(board.candidates[cell]).filter(|&digit| !fits(board.value(digit).into()));
            (cell, mask(unfit))
        };
        let empty = cells.iter().copied().filter(|&cell| !board.placed[cell]);
        let (removals, limit): (Vec<_>, _) = match fillings.clue.op() {
            Op::Add => {
                let least = |cell| i128::from(board.value_at(cell));
                let most =
                    |cell: usize| i128::from(board.value(board.candidates[cell].ilog2() as usize));
                let low: i128 = cells.iter().map(|&cell| least(cell)).sum();
                let high: i128 = cells.iter().map(|&cell| most(cell)).sum();
                let fits = |cell, value| {
                    low - least(cell) + value <= target && high - most(cell) + value >= target
                };
                let lost = empty.map(|cell| failing(cell, &|value| fits(cell, value)));
                (lost.collect(), Limit::Sum { low, high })
            }
            Op::Multiply if target != 0 => {
                let placed = cells.iter().filter(|&&cell| board.placed[cell]);
                let rest =
                    placed.fold(target, |rest, &cell| rest / i128::from(board.value_at(cell)));
                let divides = |value| rest.checked_rem(value) == Some(0);
                (empty.map(|cell| failing(cell, &divides)).collect(), Limit::Product { rest })
            }
            _ => continue,
        };
        let removals = removals.into_iter().filter(|lost| lost.1 != 0).collect();
        offers.removal(cells.len(), removals, || CageLimits { cage, limit });
    }
}

enum Limit {
    Sum { low: i128, high: i128 },
    Product { rest: i128 },
}

struct CageLimits {
    cage: usize,
    limit: Limit,
}

impl Argument for CageLimits {
    fn cite(&self, _: &Effect, facts: &mut Facts) {
        facts.show_cage(self.cage);
        facts.board.cages[self.cage].cells.iter().for_each(|&cell| facts.candidates_of(cell));
    }

    fn tell(&self, effect: &Effect, board: &Board) -> String {
        let (cage, outcome) = (board.say_cage(self.cage), board.say_outcome(effect.removals()));
        match self.limit {
            Limit::Sum { low, high } => format!(
                "In {cage}, the smallest candidates add up to {low} and the largest to {high}. To reach the target exactly, {outcome}."
            ),
            Limit::Product { rest } => format!(
                "The empty cells of {cage} multiply to {rest}, so each divides that: {outcome}."
            ),
        }
    }
}
