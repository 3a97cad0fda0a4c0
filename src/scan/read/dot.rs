//! The networks' innermost step, in each processor's SIMD: add the dot product of two inputs and
//! their two weights to each of 16 sums. It is exact, so every processor gives the same answers.

pub(super) const LANES: usize = 16;

/// For each sum, the weights of two neighbouring inputs.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Weights(pub(super) [[i16; 2]; LANES]);

pub(super) trait Dot: Copy {
    /// The sums, in the form that stays in registers.
    type Sums: Copy;

    fn zeros(self) -> Self::Sums;
    fn add(self, sums: Self::Sums, inputs: [i16; 2], weights: &Weights) -> Self::Sums;
    fn unpack(self, sums: Self::Sums) -> [i32; LANES];
}

/// Needs no test of the processor. A WebAssembly module that has SIMD loads only where SIMD runs.
#[derive(Clone, Copy)]
pub(super) struct Baseline;

/// Implements [`Dot`] with `$count` vectors of sums, given a function of three vectors: sums,
/// inputs and weights. A value of `$proof` must exist only where that function can run.
#[cfg_attr(target_arch = "aarch64", allow(unused_macros))]
macro_rules! vector_dot {
    ($proof:ty, [$vector:ty; $count:literal], $splat:path, $add:expr) => {
        impl Dot for $proof {
            type Sums = [$vector; $count];

            #[inline(always)]
            fn zeros(self) -> Self::Sums {
                // SAFETY: any bits are a vector.
                unsafe { std::mem::zeroed() }
            }

            #[inline(always)]
            fn add(self, mut sums: Self::Sums, inputs: [i16; 2], weights: &Weights) -> Self::Sums {
                // SAFETY: any bits are a vector or an integer, and `self` proves that the
                // processor has these instructions.
                unsafe {
                    let inputs = $splat(std::mem::transmute::<[i16; 2], i32>(inputs));
                    let weights = std::mem::transmute::<Weights, Self::Sums>(*weights);
                    for at in 0..$count {
                        sums[at] = $add(sums[at], inputs, weights[at]);
                    }
                }
                sums
            }

            #[inline(always)]
            fn unpack(self, sums: Self::Sums) -> [i32; LANES] {
                // SAFETY: any bits are an integer.
                unsafe { std::mem::transmute::<Self::Sums, [i32; LANES]>(sums) }
            }
        }
    };
}

cfg_select! {
    target_arch = "x86_64" => {
        use std::arch::x86_64::*;

        vector_dot!(Baseline, [__m128i; 4], _mm_set1_epi32, |sums, inputs, weights| {
            _mm_add_epi32(sums, _mm_madd_epi16(inputs, weights))
        });
    }
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        use std::arch::aarch64::*;

        // NEON has no such dot product, so its two halves are summed apart until the end.
        impl Dot for Baseline {
            type Sums = [[int32x4_t; 2]; 4];

            #[inline(always)]
            fn zeros(self) -> Self::Sums {
                // SAFETY: any bits are a vector.
                unsafe { std::mem::zeroed() }
            }

            #[inline(always)]
            fn add(self, mut sums: Self::Sums, inputs: [i16; 2], weights: &Weights) -> Self::Sums {
                // SAFETY: any bits are a vector or an integer, and NEON is on for the whole build.
                unsafe {
                    let inputs = vdupq_n_s32(std::mem::transmute::<[i16; 2], i32>(inputs));
                    let inputs = vreinterpretq_s16_s32(inputs);
                    let weights = std::mem::transmute::<Weights, [int16x8_t; 4]>(*weights);
                    for ([low, high], weights) in sums.iter_mut().zip(weights) {
                        *low = vmlal_s16(*low, vget_low_s16(inputs), vget_low_s16(weights));
                        *high = vmlal_high_s16(*high, inputs, weights);
                    }
                }
                sums
            }

            #[inline(always)]
            fn unpack(self, sums: Self::Sums) -> [i32; LANES] {
                // SAFETY: any bits are an integer, and NEON is on for the whole build.
                unsafe {
                    let whole = sums.map(|[low, high]| vpaddq_s32(low, high));
                    std::mem::transmute::<[int32x4_t; 4], [i32; LANES]>(whole)
                }
            }
        }
    }
    all(target_arch = "wasm32", target_feature = "simd128") => {
        use std::arch::wasm32::*;

        vector_dot!(Baseline, [v128; 4], i32x4_splat, |sums, inputs, weights| {
            i32x4_add(sums, i32x4_dot_i16x8(inputs, weights))
        });
    }
    _ => {
        vector_dot!(Baseline, [i32; 16], i32::from, |sum: i32, inputs: i32, weights: i32| {
            sum + (inputs >> 16) * (weights >> 16) + (inputs << 16 >> 16) * (weights << 16 >> 16)
        });
    }
}

#[cfg(target_arch = "x86_64")]
pub(super) mod x86 {
    use super::*;

    #[derive(Clone, Copy)]
    pub(crate) struct Avx2(());

    impl Avx2 {
        pub(crate) fn detect() -> Option<Self> {
            is_x86_feature_detected!("avx2").then_some(Self(()))
        }
    }

    vector_dot!(Avx2, [__m256i; 2], _mm256_set1_epi32, |sums, inputs, weights| {
        _mm256_add_epi32(sums, _mm256_madd_epi16(inputs, weights))
    });

    #[derive(Clone, Copy)]
    pub(crate) struct Avx512(());

    impl Avx512 {
        pub(crate) fn detect() -> Option<Self> {
            let is_there =
                is_x86_feature_detected!("avx512bw") && is_x86_feature_detected!("avx512vnni");
            is_there.then_some(Self(()))
        }
    }

    vector_dot!(Avx512, [__m512i; 1], _mm512_set1_epi32, _mm512_dpwssd_epi32);
}
