//! The kernel for WebAssembly's SIMD: two masks at a time.

use std::arch::wasm32::*;

use super::{Job, Kept, Kernel, List, Pattern, assert_in_bounds};

#[derive(Clone, Copy)]
pub(super) struct Simd128;

impl Simd128 {
    #[inline(never)]
    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        job.run(self)
    }
}

impl Kernel for Simd128 {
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
        let zero = u64x2_splat(0);
        let (mut lacking, mut any) = ([zero; WORDS], [zero; WORDS]);
        // Both halves of a lane hold its index, since 32-bit comparisons are the quick ones.
        let (mut indices, len) = (u32x4(0, 0, 1, 1), u32x4_splat(from.len));
        let (mut index, mut kept) = (0, 0);
        while index < from.len as usize {
            let mut matches = i32x4_lt(indices, len);
            let mut masks = [zero; WORDS];
            for (word, mask) in masks.iter_mut().enumerate() {
                // SAFETY: `index` is even and below the length, so the load ends within the
                // plane's padded length, as just asserted.
                *mask = unsafe { v128_load(arena.add(from.plane(word) + index).cast()) };
                let cared = v128_and(*mask, u64x2_splat(pattern.care[word]));
                matches = v128_and(matches, u64x2_eq(cared, u64x2_splat(pattern.want[word])));
            }
            let lanes = usize::from(u64x2_bitmask(matches));
            let (first, second) = (lanes & 1, lanes >> 1);
            for (word, &mask) in masks.iter().enumerate() {
                lacking[word] = v128_or(lacking[word], v128_andnot(matches, mask));
                any[word] = v128_or(any[word], v128_and(mask, matches));
                // The second lane is written over the first, unless that one is kept.
                // SAFETY: `kept` is at most `index`, so the stores end no later than the load did.
                unsafe {
                    let place = arena.add(to.plane(word) + kept);
                    v128_store64_lane::<0>(mask, place);
                    v128_store64_lane::<1>(mask, place.add(first));
                }
            }
            kept += first + second;
            index += 2;
            indices = u32x4_add(indices, u32x4_splat(2));
        }
        let mut result = Kept { len: kept as u32, all: [0; WORDS], any: [0; WORDS] };
        for word in 0..WORDS {
            result.all[word] = !either_lane(lacking[word]);
            result.any[word] = either_lane(any[word]);
        }
        result
    }
}

#[inline(always)]
fn either_lane(vector: v128) -> u64 {
    u64x2_extract_lane::<0>(vector) | u64x2_extract_lane::<1>(vector)
}
