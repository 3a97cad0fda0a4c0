//! Depth-first search over a space of fillings. It can stop at any node and go on later.

use super::branching::Blame;
use crate::limits::{Budget, Stopped};
use crate::solve::kernel::Kernel;
use crate::solve::tables::Tables;

/// A question to branch on: does this cage's filling have this bit?
#[derive(Clone, Copy, Debug)]
pub(crate) struct Split {
    pub(crate) cage: u16,
    pub(crate) word: u8,
    pub(crate) bit: u8,
}

/// The live fillings of every cage, and the propagation between them.
pub(crate) trait Space {
    /// Answers a split, if there is one, and propagates. Returns false on a contradiction.
    fn narrow(
        &mut self,
        kernel: impl Kernel,
        tables: &mut Tables,
        answer: Option<(Split, bool)>,
    ) -> bool;
    /// The next question, or `None` when every cage has one mask left.
    fn split(&mut self, tables: &Tables) -> Option<Split>;
    fn blame(&mut self) -> &mut Blame;
    /// Whether a node can take so long that the clock must be read before each.
    fn has_slow_nodes(&self) -> bool {
        false
    }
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

/// Where a search has stopped.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reached {
    /// A state in which every cage has one mask.
    Leaf,
    End,
    /// The number of nodes that it was asked to pause at.
    Pause,
}

#[derive(Default)]
pub(crate) struct Search {
    /// The splits whose second answer has not been tried.
    pending: Vec<Split>,
    next: Next,
    nodes_to_pause: u64,
}

impl Search {
    pub(crate) fn reset(&mut self) {
        self.nodes_to_pause = u64::MAX;
        self.pending.clear();
        self.next = Next::Root;
    }

    /// Goes back to the earliest state that has answers left to try, so it may meet leaves again.
    /// Returns false if the search is over.
    pub(crate) fn rewind(&mut self, space: &mut impl Space) -> bool {
        let is_over = self.pending.is_empty() && self.next == Next::Backtrack;
        if !is_over {
            self.pending.iter().for_each(|_| space.restore());
            self.reset();
        }
        !is_over
    }

    pub(crate) fn pause_after(&mut self, nodes: u64) {
        self.nodes_to_pause = nodes;
    }

    /// Leaves `space` at the next leaf, if there is another.
    #[inline(always)]
    pub(crate) fn next_leaf(
        &mut self,
        kernel: impl Kernel,
        space: &mut impl Space,
        tables: &mut Tables,
        budget: &mut Budget,
    ) -> Result<Reached, Stopped> {
        loop {
            if self.nodes_to_pause == 0 {
                self.nodes_to_pause = u64::MAX;
                return Ok(Reached::Pause);
            }
            if space.has_slow_nodes() {
                budget.check()?;
            }
            let answer = match self.next {
                Next::Root => {
                    budget.spend_node()?;
                    None
                }
                Next::Descend => {
                    let Some(split) = space.split(tables) else {
                        self.next = Next::Backtrack;
                        return Ok(Reached::Leaf);
                    };
                    budget.spend_node()?;
                    space.save();
                    self.pending.push(split);
                    Some((split, true))
                }
                Next::Backtrack => {
                    let Some(&split) = self.pending.last() else { return Ok(Reached::End) };
                    budget.spend_node()?;
                    space.restore();
                    self.pending.pop();
                    Some((split, false))
                }
            };
            self.nodes_to_pause -= 1;
            let consistent = space.narrow(kernel, tables, answer);
            if !consistent && let Some((split, _)) = answer {
                space.blame().split_failed(split.cage.into());
            }
            self.next = if consistent { Next::Descend } else { Next::Backtrack };
        }
    }
}

/// Moves the top of a stack of saved states back into `state`.
#[inline(always)]
pub(crate) fn pop_into<T: Copy>(state: &mut [T], saved: &mut Vec<T>) {
    let start = saved.len() - state.len();
    state.copy_from_slice(&saved[start..]);
    saved.truncate(start);
}
