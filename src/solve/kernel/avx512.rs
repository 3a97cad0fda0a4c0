//! The kernel for AVX-512: eight masks at a time.

use std::arch::x86_64::*;

use super::{Job, Kept, Kernel, List, Pattern, assert_in_bounds};

/// Proof that the processor has the features enabled in this file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx512(());

impl Avx512 {
    pub(super) fn detect() -> Option<Self> {
        let present = super::avx2::Avx2::detect().is_some()
            && is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx512bw")
            && is_x86_feature_detected!("avx512dq");
        present.then_some(Self(()))
    }

    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        #[target_feature(enable = "avx512f,avx512vl,avx512bw,avx512dq,bmi1,bmi2,lzcnt,popcnt")]
        fn enabled<J: Job>(kernel: Avx512, job: J) -> J::Output {
            job.run(kernel)
        }
        // SAFETY: `self` exists only if `detect` found these features.
        unsafe { enabled(self, job) }
    }
}

impl Kernel for Avx512 {
    #[inline(always)]
    fn filter<const WORDS: usize>(
        self,
        arena: &mut [u64],
        from: List,
        to: List,
        pattern: Pattern<WORDS>,
    ) -> Kept<WORDS> {
        assert_in_bounds(arena, from, to, WORDS);
        let (arena, len) = (arena.as_mut_ptr(), from.len as usize);
        // SAFETY: `self` proves the features. Loads start at a multiple of 8 below `len` and stores
        // start no later, so both end within `padded(len)` of their plane, as just asserted.
        unsafe {
            let mut all = [_mm512_set1_epi64(-1); WORDS];
            let mut any = [_mm512_setzero_si512(); WORDS];
            let (mut index, mut kept) = (0, 0);
            while index < len {
                let mut matches = _bzhi_u32(0xff, (len - index).min(8) as u32) as u8;
                let mut masks = [_mm512_setzero_si512(); WORDS];
                for (word, mask) in masks.iter_mut().enumerate() {
                    *mask = _mm512_loadu_si512(arena.add(from.plane(word) + index).cast());
                    let cared =
                        _mm512_and_si512(*mask, _mm512_set1_epi64(pattern.care[word] as i64));
                    let want = _mm512_set1_epi64(pattern.want[word] as i64);
                    matches = _mm512_mask_cmpeq_epi64_mask(matches, cared, want);
                }
                for (word, mask) in masks.into_iter().enumerate() {
                    all[word] = _mm512_mask_and_epi64(all[word], matches, all[word], mask);
                    any[word] = _mm512_mask_or_epi64(any[word], matches, any[word], mask);
                    // Compressing straight to memory is many times slower on AMD processors.
                    let packed = _mm512_mask_compress_epi64(mask, matches, mask);
                    _mm512_storeu_si512(arena.add(to.plane(word) + kept).cast(), packed);
                }
                kept += matches.count_ones() as usize;
                index += 8;
            }
            let mut result = Kept { len: kept as u32, all: [0; WORDS], any: [0; WORDS] };
            for word in 0..WORDS {
                result.all[word] = _mm512_reduce_and_epi64(all[word]) as u64;
                result.any[word] = _mm512_reduce_or_epi64(any[word]) as u64;
            }
            result
        }
    }
}
