//! Any bytes, from the reader to a verdict that other code agrees with.

#![no_main]

use cagework::format::{ReadOptions, Reader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(entry) = Reader::new(bytes, ReadOptions::new()).find_map(Result::ok) {
        cagework_fuzz::examine(entry.puzzle(), bytes.len());
    }
});
