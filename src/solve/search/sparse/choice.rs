//! What to branch on, in the sparse space.

use super::layout::MAX_LINES;
use super::{Slot, Sparse};
use crate::bits::Counts;
use crate::solve::search::branching::{best_bit, worth};
use crate::solve::search::depth_first::Split;
use crate::solve::tables::Tables;
use crate::solve::tables::fillings::MAX_WORDS;

impl Sparse {
    #[inline(always)]
    pub(super) fn best_split(&mut self, tables: &Tables) -> Option<Split> {
        let mut in_lines = [Counts::<u64>::default(); MAX_LINES];
        self.worths.clear();
        self.worths.resize(self.live.len(), 0);
        for (line, takers) in in_lines[..2 * self.layout.size].iter_mut().enumerate() {
            let range = self.layout.slots_in(line);
            let (slots, owners) = (&self.slots[range.clone()], &self.layout.slot_owners[range]);
            slots.iter().for_each(|slot| takers.add(slot.may.into()));
            for (slot, &owner) in slots.iter().zip(owners) {
                self.worths[usize::from(owner)] += worth((slot.may & !slot.must).into(), *takers);
            }
        }
        let fillings = self.live.iter().map(|live| live.fillings.into());
        let part = self.blame.pick(fillings.zip(self.worths.iter().copied()))?;

        let mut words = [(0, Counts::<u64>::default()); MAX_WORDS];
        for lane in self.layout.lanes_of(part) {
            let Slot { may, must } = self.slots[usize::from(lane.slot)];
            let (open, takers) = &mut words[usize::from(lane.word)];
            *open |= u64::from(may & !must) << lane.shift;
            let in_line = in_lines[usize::from(lane.line)].more_than;
            for (bits, in_line) in takers.more_than.iter_mut().zip(in_line) {
                *bits |= in_line << lane.shift;
            }
        }
        let mut best = ((0, 0), 0);
        for (word, &(open, takers)) in words[..self.layout.parts[part].words].iter().enumerate() {
            let bonus = |bit: usize| worth(1 << bit, takers) as f32;
            best =
                best.max((best_bit(&tables.words, self.live[part].list, word, open, bonus), word));
        }
        let ((_, bit), word) = best;
        Some(Split { cage: part as u16, word: word as u8, bit: bit as u8 })
    }
}
