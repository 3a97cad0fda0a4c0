//! The sums over bands, in the sparse space.

use super::{MAX_PARTS, Sparse};
use crate::solve::search::sums::{Summand, Sums};
use crate::solve::tables::Tables;
use crate::solve::tables::fillings::MAX_WORDS;

/// Adding the sums cannot be stopped, and this many fillings take some hundredths of a second.
const MAX_SUMMED_FILLINGS: u32 = 400_000;

impl Sparse {
    /// Adds the sums over bands, when no state is saved. A list that takes part in a cut is copied,
    /// with its second words in one more plane.
    pub(crate) fn add_sums(&mut self, tables: &mut Tables) {
        if self.live.iter().map(|live| live.list.len).sum::<u32>() > MAX_SUMMED_FILLINGS {
            return;
        }
        let parts = self.layout.parts.iter().zip(&self.live);
        let mut summands: Vec<Summand> = parts
            .map(|(part, live)| Summand::new(part.shape, live.list, part.words < MAX_WORDS))
            .collect();
        let groups: Vec<_> = self
            .big_cages
            .iter()
            .filter_map(|(cage, cells)| Some((cells.clone(), cage.total()?)))
            .collect();
        self.sums = Sums::new(self.layout.size, &mut summands, &groups, &tables.words);
        self.amounts = vec![u64::MAX; summands.len()];
        for (index, summand) in summands.iter().enumerate() {
            if !self.has_second_words(index) {
                continue;
            }
            let (from, words) = (self.live[index].list, self.layout.parts[index].words);
            let to = tables.copy_with_plane(from, words, &summand.words, self.node.own_end);
            (self.live[index].list, self.node.own_end) = (to, to.plane(words + 1) as u32);
        }
    }

    #[inline(always)]
    pub(super) fn has_second_words(&self, part: usize) -> bool {
        self.sums.cuts_of.get(part).is_some_and(|&cuts| cuts != 0)
    }

    /// Marks the parts that the sums narrow. Returns false if one is out of reach.
    #[inline(always)]
    pub(super) fn review_cuts(&mut self) -> bool {
        let note = |part: usize, is_narrowed: bool| {
            self.stale_parts[part % MAX_PARTS / 64] |= u64::from(is_narrowed) << (part % 64);
        };
        self.sums.review(
            std::mem::take(&mut self.stale_cuts),
            &mut self.amounts,
            &mut self.blame,
            note,
        )
    }
}
