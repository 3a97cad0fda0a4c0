//! What a technique finds: an effect on the candidates, and the argument for it.

use super::facts::Facts;
use crate::explain::state::board::{Board, Effect};

/// A deduction's evidence.
pub(crate) trait Argument {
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

    /// The cage whose combinations it lists, so that later steps say only what has changed there.
    fn lists_combinations_of(&self) -> Option<usize> {
        None
    }
}

pub(crate) struct Deduction {
    pub(crate) effect: Effect,
    pub(crate) argument: Box<dyn Argument>,
    /// How much there is to check: combinations, cages or links. At least 1.
    pub(crate) effort: usize,
}

/// The deductions that one technique has on offer. Only the easiest is built, unless all are wanted.
#[derive(Default)]
pub(crate) struct Offers {
    pub(crate) count: usize,
    /// The easiest is last, unless all are wanted.
    pub(crate) kept: Vec<Deduction>,
    wants_all: bool,
    /// A bit for each line in which nothing has changed since the technique last found nothing.
    /// A technique that looks only at a line's own cages may skip those, to save time.
    pub(crate) quiet_lines: u64,
}

impl Offers {
    pub(crate) fn wanting_all() -> Self {
        Self { wants_all: true, ..Self::default() }
    }

    /// Whether any of these lines, as a bit mask, may have something new.
    #[inline]
    pub(crate) fn has_news(&self, lines: u64) -> bool {
        lines & !self.quiet_lines != 0
    }

    #[inline]
    pub(crate) fn offer<A: Argument + 'static>(
        &mut self,
        effort: usize,
        build: impl FnOnce() -> (Effect, A),
    ) {
        self.count += 1;
        if self.wants_all || self.kept.last().is_none_or(|best| effort < best.effort) {
            let (effect, argument) = build();
            let (argument, effort) = (Box::new(argument), effort.max(1));
            self.kept.push(Deduction { effect, argument, effort });
        }
    }

    /// Offers a removal, if it removes anything.
    #[inline]
    pub(crate) fn removal<A: Argument + 'static>(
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
