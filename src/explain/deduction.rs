//! What a technique finds: an effect on the candidates, and the argument for it.

use super::board::Board;
use super::facts::Facts;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Effect {
    /// A cell and its digit.
    Place(usize, usize),
    /// Cells, each with the candidates it loses.
    Remove(Vec<(usize, u32)>),
}

impl Effect {
    pub(super) fn removals(&self) -> &[(usize, u32)] {
        match self {
            Self::Place(..) => &[],
            Self::Remove(removals) => removals,
        }
    }
}

/// A deduction's evidence.
pub(super) trait Argument {
    /// Notes the cells, cages and lines that it is about, and the missing candidates it relies on.
    fn cite(&self, effect: &Effect, facts: &mut Facts);

    /// Puts it in words. The board may have more candidates than the one it was found on, since
    /// needless steps are dropped, but it lacks all that was cited.
    fn tell(&self, effect: &Effect, board: &Board) -> String;

    /// For an argument that can be made afresh on any board, its effect there. Such an argument
    /// only has to cite what is needed for the removals that later steps use.
    fn effect_on(&self, _: &Board) -> Option<Effect> {
        None
    }
}

pub(super) struct Deduction {
    pub(super) effect: Effect,
    pub(super) argument: Box<dyn Argument>,
    /// How much there is to check: combinations, cages or links. At least 1.
    pub(super) effort: usize,
}

/// The deductions that one technique has on offer. Only the easiest is built, unless all are wanted.
#[derive(Default)]
pub(super) struct Offers {
    pub(super) count: usize,
    /// The easiest is last, unless all are wanted.
    pub(super) kept: Vec<Deduction>,
    wants_all: bool,
}

impl Offers {
    pub(super) fn wanting_all() -> Self {
        Self { wants_all: true, ..Self::default() }
    }

    #[inline]
    pub(super) fn offer<A: Argument + 'static>(
        &mut self,
        effort: usize,
        build: impl FnOnce() -> (Effect, A),
    ) {
        self.count += 1;
        if self.wants_all || self.kept.last().is_none_or(|best| effort < best.effort) {
            let (effect, argument) = build();
            self.kept.push(Deduction {
                effect,
                argument: Box::new(argument),
                effort: effort.max(1),
            });
        }
    }

    /// Offers a removal, if it removes anything.
    #[inline]
    pub(super) fn removal<A: Argument + 'static>(
        &mut self,
        effort: usize,
        removals: Vec<(usize, u32)>,
        argument: impl FnOnce() -> A,
    ) {
        if !removals.is_empty() {
            self.offer(effort, || (Effect::Remove(removals), argument()));
        }
    }
}
