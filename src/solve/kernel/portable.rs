//! The kernel for any processor: one mask at a time.

use super::{Job, Kept, Kernel, List, Pattern};

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Portable {
    #[inline(never)]
    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        job.run(self)
    }
}

impl Kernel for Portable {
    #[inline(always)]
    fn filter<const WORDS: usize>(
        self,
        arena: &mut [u64],
        from: List,
        to: List,
        Pattern { care, want }: Pattern<WORDS>,
    ) -> Kept<WORDS> {
        let mut kept = Kept { len: 0, all: [u64::MAX; WORDS], any: [0; WORDS] };
        for index in 0..from.len as usize {
            let mask: [u64; WORDS] = std::array::from_fn(|word| arena[from.plane(word) + index]);
            let wrong =
                (0..WORDS).fold(0, |wrong, word| wrong | (mask[word] & care[word]) ^ want[word]);
            // Whether a mask matches cannot be predicted, so there is no branch on it.
            let matches = u64::from(wrong == 0).wrapping_neg();
            for word in 0..WORDS {
                arena[to.plane(word) + kept.len as usize] = mask[word];
                kept.all[word] &= mask[word] | !matches;
                kept.any[word] |= mask[word] & matches;
            }
            kept.len += matches as u32 & 1;
        }
        kept
    }
}
