//! Any bytes: they read the same however they arrive, errors are safe to print, and every puzzle
//! survives each format that takes it.

#![no_main]

use std::io::{self, Read};

use cagework::Puzzle;
use cagework::format::{self, CellLetter, Format, ReadOptions, Reader};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the options, so that any puzzle file is a seed as it stands.
    let choice = bytes.len();
    let mut options = ReadOptions::new().hidden_any_size(choice.is_multiple_of(3));
    if let Some(&format) = Format::ALL.get(choice % 41) {
        options = options.format(format);
    }
    if let Some(&letter) = [CellLetter::Row, CellLetter::Column].get(choice % 5) {
        options = options.cell_letter(letter);
    }

    let whole: Vec<_> = Reader::new(bytes, options).collect();
    assert!(!whole.is_empty());
    let trickled = Reader::new(Trickle { bytes, most: 1 + choice % 7 }, options);
    let puzzles = |result: &Result<format::Entry, _>| result.as_ref().ok().cloned();
    assert_eq!(
        whole.iter().filter_map(puzzles).collect::<Vec<_>>(),
        trickled.filter_map(Result::ok).collect::<Vec<_>>()
    );
    for result in whole {
        match result {
            Ok(entry) => round_trip(entry.puzzle()),
            Err(error) => {
                let shown = format!("{error} {}", error.source_line().unwrap_or_default());
                assert!(!shown.contains(char::is_control), "{shown:?}");
            }
        }
    }
});

fn round_trip(puzzle: &Puzzle) {
    for &format in Format::ALL {
        let Ok(text) = format::write(puzzle, format) else { continue };
        let read = format::parse(&text).unwrap_or_else(|error| panic!("{error} in\n{text}"));
        let keeps_id = matches!(format, Format::Json | Format::Letters | Format::Cages);
        let id = puzzle.id().filter(|_| keeps_id).map(str::to_owned);
        assert_eq!(read, puzzle.clone().with_id(id), "{text}");
    }
}

/// A slow pipe.
struct Trickle<'a> {
    bytes: &'a [u8],
    most: usize,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most = self.most.min(buffer.len());
        self.bytes.read(&mut buffer[..most])
    }
}
