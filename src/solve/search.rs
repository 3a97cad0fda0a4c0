//! Depth-first search over a space of fillings. It can stop at any node and go on later.

use super::kernel::{Kernel, List};
use super::ones;
use super::tables::Tables;
use crate::limits::{Budget, Stopped};

/// A question to branch on: does this cage's filling have this bit?
#[derive(Clone, Copy, Debug)]
pub(super) struct Split {
    pub(super) cage: u16,
    pub(super) word: u8,
    pub(super) bit: u8,
}

/// The live fillings of every cage, and the propagation between them.
pub(super) trait Space {
    /// Answers a split, if there is one, and propagates. Returns false on a contradiction.
    fn narrow(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        answer: Option<(Split, bool)>,
    ) -> bool;
    /// The next question, or `None` when every cage has one mask left.
    fn split(&mut self, tables: &Tables) -> Option<Split>;
    /// Pushes a copy of the state.
    fn save(&mut self);
    /// Pops back to the last copy.
    fn restore(&mut self);
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Next {
    #[default]
    Root,
    Descend,
    Backtrack,
}

#[derive(Default)]
pub(super) struct Search {
    /// The splits whose second answer has not been tried.
    pending: Vec<Split>,
    next: Next,
}

impl Search {
    pub(super) fn reset(&mut self) {
        self.pending.clear();
        self.next = Next::Root;
    }

    /// Leaves `space` at the next state in which every cage has one mask, if there is another.
    #[inline(always)]
    pub(super) fn next_leaf(
        &mut self,
        kernel: impl Kernel,
        space: &mut impl Space,
        tables: &mut Tables,
        budget: &mut Budget,
    ) -> Result<bool, Stopped> {
        loop {
            let answer = match self.next {
                Next::Root => {
                    budget.spend_node()?;
                    None
                }
                Next::Descend => {
                    let Some(split) = space.split(tables) else {
                        self.next = Next::Backtrack;
                        return Ok(true);
                    };
                    budget.spend_node()?;
                    space.save();
                    self.pending.push(split);
                    Some((split, true))
                }
                Next::Backtrack => {
                    let Some(&split) = self.pending.last() else { return Ok(false) };
                    budget.spend_node()?;
                    space.restore();
                    self.pending.pop();
                    Some((split, false))
                }
            };
            let consistent = space.narrow(kernel, tables, answer);
            self.next = if consistent { Next::Descend } else { Next::Backtrack };
        }
    }
}

/// Among the `open` bits of one word, the one set in nearest half of a sample of the list, and how
/// far from half that is.
#[inline(always)]
pub(super) fn most_even_bit(arena: &[u64], list: List, word: usize, open: u64) -> (u32, usize) {
    const SAMPLE: usize = 16;
    let plane = &arena[list.plane(word)..][..list.len as usize];
    let step = plane.len().div_ceil(SAMPLE);
    let mut sample = [0; SAMPLE];
    let taken =
        sample.iter_mut().zip(plane.iter().step_by(step)).map(|(to, from)| *to = *from).count();
    let mut best = (u32::MAX, 0);
    for bit in ones(open) {
        let set: u64 = sample.iter().map(|mask| mask >> bit & 1).sum();
        best = best.min(((2 * set).abs_diff(taken as u64) as u32, bit));
    }
    best
}

/// Moves the top of a stack of saved states back into `state`.
#[inline(always)]
pub(super) fn pop_into<T: Copy>(state: &mut [T], saved: &mut Vec<T>) {
    let start = saved.len() - state.len();
    state.copy_from_slice(&saved[start..]);
    saved.truncate(start);
}
