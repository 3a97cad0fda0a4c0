//! The kernel for AVX2: four masks at a time.

use std::arch::x86_64::*;

use super::{Job, Kept, Kernel, List, Pattern, assert_in_bounds};

/// Proof that the processor has the features enabled in this file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Avx2(());

/// For each set of matching lanes, the 32-bit shuffle that moves them to the front.
static PACKING: [[u32; 8]; 16] = {
    let mut table = [[0; 8]; 16];
    let mut entry = 0;
    while entry < 16 * 4 {
        let (matches, lane) = (entry / 4, entry as u32 % 4);
        let place = (matches & ((1usize << lane) - 1)).count_ones() as usize;
        table[matches][2 * place] = 2 * lane;
        table[matches][2 * place + 1] = 2 * lane + 1;
        entry += 1;
    }
    table
};

impl Avx2 {
    pub(super) fn detect() -> Option<Self> {
        let present = is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
            && is_x86_feature_detected!("lzcnt")
            && is_x86_feature_detected!("popcnt");
        present.then_some(Self(()))
    }

    pub(super) fn run<J: Job>(self, job: J) -> J::Output {
        #[target_feature(enable = "avx2,bmi1,bmi2,lzcnt,popcnt")]
        fn enabled<J: Job>(kernel: Avx2, job: J) -> J::Output {
            job.run(kernel)
        }
        // SAFETY: `self` exists only if `detect` found these features.
        unsafe { enabled(self, job) }
    }
}

impl Kernel for Avx2 {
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
        // SAFETY: `self` proves the features. Loads start at a multiple of 4 below `len` and stores
        // start no later, so both end within `padded(len)` of their plane, as just asserted.
        unsafe {
            let mut lacking = [_mm256_setzero_si256(); WORDS];
            let mut any = [_mm256_setzero_si256(); WORDS];
            let (mut index, mut kept) = (0, 0);
            while index < len {
                let left = _mm256_set1_epi64x((len - index) as i64);
                let mut matches = _mm256_cmpgt_epi64(left, _mm256_setr_epi64x(0, 1, 2, 3));
                let mut masks = [_mm256_setzero_si256(); WORDS];
                for (word, mask) in masks.iter_mut().enumerate() {
                    *mask = _mm256_loadu_si256(arena.add(from.plane(word) + index).cast());
                    let cared =
                        _mm256_and_si256(*mask, _mm256_set1_epi64x(pattern.care[word] as i64));
                    let want = _mm256_set1_epi64x(pattern.want[word] as i64);
                    matches = _mm256_and_si256(matches, _mm256_cmpeq_epi64(cared, want));
                }
                let lanes = _mm256_movemask_pd(_mm256_castsi256_pd(matches)) as usize;
                let packing = _mm256_loadu_si256(PACKING[lanes].as_ptr().cast());
                for (word, mask) in masks.into_iter().enumerate() {
                    lacking[word] =
                        _mm256_or_si256(lacking[word], _mm256_andnot_si256(mask, matches));
                    any[word] = _mm256_or_si256(any[word], _mm256_and_si256(mask, matches));
                    let packed = _mm256_permutevar8x32_epi32(mask, packing);
                    _mm256_storeu_si256(arena.add(to.plane(word) + kept).cast(), packed);
                }
                kept += lanes.count_ones() as usize;
                index += 4;
            }
            let mut result = Kept { len: kept as u32, all: [0; WORDS], any: [0; WORDS] };
            for word in 0..WORDS {
                // Interleaved, the two are reduced together.
                let pairs = _mm256_or_si256(
                    _mm256_unpacklo_epi64(lacking[word], any[word]),
                    _mm256_unpackhi_epi64(lacking[word], any[word]),
                );
                let both = _mm_or_si128(
                    _mm256_castsi256_si128(pairs),
                    _mm256_extracti128_si256::<1>(pairs),
                );
                result.all[word] = !_mm_cvtsi128_si64(both) as u64;
                result.any[word] = _mm_extract_epi64::<1>(both) as u64;
            }
            result
        }
    }
}
