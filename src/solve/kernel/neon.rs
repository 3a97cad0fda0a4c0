//! The kernel for 64-bit ARM: two masks at a time.

use std::arch::aarch64::*;

use super::{Job, Kept, Kernel, List, Pattern, assert_in_bounds};

/// It is compiled only for targets whose every processor has NEON.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Neon;

impl Neon {
    #[inline(never)]
    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        job.run(self)
    }
}

impl Kernel for Neon {
    #[inline(always)]
    fn filter<const WORDS: usize>(
        self,
        arena: &mut [u64],
        from: List,
        to: List,
        pattern: Pattern<WORDS>,
    ) -> Kept<WORDS> {
        assert_in_bounds(arena, from, to, WORDS);
        let arena = arena.as_mut_ptr();
        // SAFETY: the target has NEON. Loads start at an even index below the length and stores end
        // no later than they do, so both end within the plane's padded length, as just asserted.
        unsafe {
            let zero = vdupq_n_u64(0);
            let (mut lacking, mut any) = ([zero; WORDS], [zero; WORDS]);
            let (mut indices, len) = (vld1q_u64([0, 1].as_ptr()), vdupq_n_u64(from.len.into()));
            let (mut index, mut kept) = (0, 0);
            while index < from.len as usize {
                let mut matches = vcltq_u64(indices, len);
                let mut masks = [zero; WORDS];
                for (word, mask) in masks.iter_mut().enumerate() {
                    *mask = vld1q_u64(arena.add(from.plane(word) + index));
                    let cared = vandq_u64(*mask, vdupq_n_u64(pattern.care[word]));
                    matches = vandq_u64(matches, vceqq_u64(cared, vdupq_n_u64(pattern.want[word])));
                }
                let first = vgetq_lane_u64::<0>(matches) as usize & 1;
                let second = vgetq_lane_u64::<1>(matches) as usize & 1;
                for (word, &mask) in masks.iter().enumerate() {
                    lacking[word] = vorrq_u64(lacking[word], vbicq_u64(matches, mask));
                    any[word] = vorrq_u64(any[word], vandq_u64(matches, mask));
                    // The second lane is written over the first, unless that one is kept.
                    let place = arena.add(to.plane(word) + kept);
                    vst1q_lane_u64::<0>(place, mask);
                    vst1q_lane_u64::<1>(place.add(first), mask);
                }
                kept += first + second;
                index += 2;
                indices = vaddq_u64(indices, vdupq_n_u64(2));
            }
            let either_lane = |vector| vgetq_lane_u64::<0>(vector) | vgetq_lane_u64::<1>(vector);
            let all = lacking.map(|lacking| !either_lane(lacking));
            Kept { len: kept as u32, all, any: any.map(either_lane) }
        }
    }
}
