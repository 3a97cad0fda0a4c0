//! The inner loop: keep the fillings that match a pattern, and find what they have in common.
//!
//! There is one version for each instruction set, chosen at run time. The whole search is compiled
//! once for each, so that the loop is inlined into it.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub(super) mod choice;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128;

/// Masks in the arena. Word `w` of each is in a plane that starts at `start + w * stride`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct List {
    pub(crate) start: u32,
    pub(crate) len: u32,
    pub(crate) stride: u32,
}

impl List {
    #[inline(always)]
    pub(crate) fn plane(self, word: usize) -> usize {
        self.start as usize + word * self.stride as usize
    }
}

/// Kernels read and write whole vectors, so a list of `len` needs this much room.
#[inline(always)]
pub(crate) fn padded(len: usize) -> usize {
    (len + 7) & !7
}

/// Matches a mask whose `care` bits equal `want`.
#[derive(Clone, Copy)]
pub(crate) struct Pattern<const WORDS: usize> {
    pub(crate) care: [u64; WORDS],
    pub(crate) want: [u64; WORDS],
}

/// The masks that matched: their number, their AND and their OR.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Kept<const WORDS: usize> {
    pub(crate) len: u32,
    pub(crate) all: [u64; WORDS],
    pub(crate) any: [u64; WORDS],
}

pub(crate) trait Kernel: Copy {
    /// Copies the masks of `from` that match to the planes of `to`, which are the same planes or
    /// clear of them. It may write anything in the first `padded(from.len)` words of each.
    fn filter<const WORDS: usize>(
        self,
        arena: &mut [u64],
        from: List,
        to: List,
        pattern: Pattern<WORDS>,
    ) -> Kept<WORDS>;
}

/// Work that is compiled once for each kernel. `run` and all that it calls on the way to the
/// kernel must be `#[inline(always)]`, or they are compiled without the kernel's instructions.
pub(crate) trait Job {
    type Output;
    fn run(self, kernel: impl Kernel) -> Self::Output;
}

/// Panics unless every vector that a kernel reads or writes for these lists lies in the arena.
#[cfg(any(
    target_arch = "x86_64",
    all(target_arch = "aarch64", target_feature = "neon"),
    all(target_arch = "wasm32", target_feature = "simd128")
))]
#[inline(always)]
fn assert_in_bounds(arena: &[u64], from: List, to: List, words: usize) {
    let last_plane = from.plane(words - 1).max(to.plane(words - 1));
    assert!(last_plane + padded(from.len as usize) <= arena.len());
}
