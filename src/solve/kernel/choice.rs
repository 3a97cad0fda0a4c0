//! The choice of a kernel at run time, and the portable one to fall back on.

use std::sync::LazyLock;

use super::Job;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
use super::portable::Portable;
// A WebAssembly module that has SIMD loads only where SIMD runs, so it needs nothing slower.
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use super::simd128::Simd128 as Portable;

/// A kernel that this processor can run.
#[derive(Clone, Copy, Debug)]
pub(crate) enum AnyKernel {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(super::avx2::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(super::avx512::Avx512),
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    Neon,
}

impl Default for AnyKernel {
    fn default() -> Self {
        static CHOSEN: LazyLock<AnyKernel> = LazyLock::new(|| {
            let wanted = std::env::var("CAGEWORK_KERNEL").unwrap_or_default();
            let named = AnyKernel::available().find(|kernel| kernel.name() == wanted);
            named.or_else(|| AnyKernel::available().next()).unwrap_or(AnyKernel::Portable)
        });
        *CHOSEN
    }
}

impl AnyKernel {
    /// The fastest first.
    pub(crate) fn available() -> impl Iterator<Item = Self> {
        [
            #[cfg(target_arch = "x86_64")]
            super::avx512::Avx512::detect().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            super::avx2::Avx2::detect().map(Self::Avx2),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            Some(Self::Neon),
            Some(Self::Portable),
        ]
        .into_iter()
        .flatten()
    }

    fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "avx512",
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            Self::Neon => "neon",
        }
    }

    #[inline]
    pub(crate) fn run<J: Job>(self, job: J) -> J::Output {
        match self {
            Self::Portable => Portable.run(job),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(kernel) => kernel.run(job),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(kernel) => kernel.run(job),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
            Self::Neon => super::neon::Neon.run(job),
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::solve::kernel::{Kept, Kernel, List, Pattern};

    #[derive(Clone)]
    struct Filter(Vec<u64>, List, List, Pattern<2>);

    impl Job for Filter {
        type Output = (Kept<2>, [Vec<u64>; 2]);

        fn run(self, kernel: impl Kernel) -> Self::Output {
            let Self(mut arena, from, to, pattern) = self;
            let kept = kernel.filter(&mut arena, from, to, pattern);
            (kept, [0, 1].map(|word| arena[to.plane(word)..][..kept.len as usize].to_vec()))
        }
    }

    #[test]
    fn vector_kernels_agree_with_the_portable_one() {
        let mut rng = crate::testing::rng(1);
        for len in 0..200 {
            let from = List { start: 3, len: len % 40, stride: 40 };
            let to = if rng.random() { from } else { List { start: 100, ..from } };
            let care = [(); 2].map(|()| 1 << rng.random_range(0..64));
            let pattern = Pattern { care, want: care.map(|bit| bit & rng.random::<u64>()) };
            let job = Filter((0..200).map(|_| rng.random()).collect(), from, to, pattern);
            for kernel in AnyKernel::available() {
                assert_eq!(kernel.run(job.clone()), Portable.run(job.clone()), "{kernel:?}");
            }
        }
    }
}
