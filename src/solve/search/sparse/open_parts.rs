//! A plain copy of what is undecided at a node, for methods that do not work on masks.

use super::Sparse;
use crate::MAX_SIZE;
use crate::bits::ones;
use crate::solve::search::depth_first::Split;
use crate::solve::tables::Tables;
use crate::solve::tables::fillings::MAX_WORDS;

/// A digit that a part may or may not put in a line.
#[derive(Clone, Copy)]
pub(crate) struct OpenBit {
    pub(crate) split: Split,
    /// Names the part, line and digit, the same at every node.
    pub(crate) id: usize,
    /// Names the line and digit. Exactly one part must have each.
    pub(crate) need: usize,
}

/// An undecided part.
pub(crate) struct OpenPart {
    pub(crate) bits: Vec<OpenBit>,
    /// Each live filling as `width` places in `bits`.
    pub(crate) fillings: Vec<u8>,
    pub(crate) width: usize,
}

impl Sparse {
    /// One more than the highest [`OpenBit::id`].
    pub(crate) fn bit_ids(&self) -> usize {
        self.slots.len() * self.layout.size
    }

    pub(crate) fn open_parts(&self, tables: &Tables) -> Vec<OpenPart> {
        let open = (0..self.live.len()).filter(|&part| self.live[part].is_open);
        open.map(|part| self.open_part(part, tables)).collect()
    }

    fn open_part(&self, part: usize, tables: &Tables) -> OpenPart {
        let (mut bits, mut places) = (Vec::new(), [[0u8; 64]; MAX_WORDS]);
        let (mut may, mut must) = ([0; MAX_WORDS], [0; MAX_WORDS]);
        for lane in self.layout.lanes_of(part) {
            let (slot, word) = (self.slots[usize::from(lane.slot)], usize::from(lane.word));
            may[word] |= u64::from(slot.may) << lane.shift;
            must[word] |= u64::from(slot.must) << lane.shift;
            for digit in ones(slot.may & !slot.must) {
                let bit = lane.shift + digit as u8;
                places[word][usize::from(bit)] = bits.len() as u8;
                bits.push(OpenBit {
                    split: Split { cage: part as u16, word: lane.word, bit },
                    id: usize::from(lane.slot) * self.layout.size + digit,
                    need: usize::from(lane.line) * MAX_SIZE + digit,
                });
            }
        }
        let (live, words) = (self.live[part], 0..self.layout.parts[part].words);
        let mut fillings = Vec::new();
        for index in 0..live.list.len as usize {
            let mask = |word| tables.words[live.list.plane(word) + index];
            let is_in_reach =
                !self.has_second_words(part) || mask(words.end) & !self.amounts[part] == 0;
            if is_in_reach
                && words.clone().all(|word| mask(word) & (must[word] | !may[word]) == must[word])
            {
                for word in words.clone() {
                    fillings.extend(ones(mask(word) & !must[word]).map(|bit| places[word][bit]));
                }
            }
        }
        OpenPart { bits, width: fillings.len() / usize::from(live.fillings), fillings }
    }
}
