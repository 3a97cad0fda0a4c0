//! Any bytes as a picture or a PDF: they are refused, or read soundly.

#![no_main]

use cagework::scan::Options;

libfuzzer_sys::fuzz_target!(
    // The fuzzer's hook would stop at a decoder's panic, which the library reports as damage.
    // Without it, a panic that leaves the library still fails.
    init: drop(std::panic::take_hook()),
    |bytes: &[u8]| {
        cagework_fuzz::scanning::examine(bytes, Options::new().page(1));
    }
);
