//! Any bytes as a player's grid: what is read can be written, checked, drawn and given a hint.

#![no_main]

use std::sync::LazyLock;

use cagework::explain::{self, Candidates, Options};
use cagework::render::TextDrawing;
use cagework::{Puzzle, format};

static PUZZLES: LazyLock<[Puzzle; 4]> = LazyLock::new(|| {
    [
        "A\nA:1",
        "digits: -1 10\nAB\nBB\nA:10 B:8+",
        "digits: 0..2\nAAB\nCDB\nCEE\nA:1+ B:2+ C:3+ D:2 E:1+",
        include_str!("../../puzzles/four.txt"),
    ]
    .map(|text| text.parse().expect("it is a puzzle"))
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for puzzle in &*PUZZLES {
        let grid = match format::parse_grid(bytes, puzzle) {
            Ok(grid) => grid,
            Err(error) => {
                assert!(!error.to_string().contains(char::is_control));
                continue;
            }
        };
        assert_eq!(format::parse_grid(grid.to_string().as_bytes(), puzzle).as_ref(), Ok(&grid));
        let marks = Candidates::new(puzzle, &grid);
        TextDrawing::new(puzzle).grid(&grid).candidates(|cell| marks.at(cell)).to_string();
        match explain::hint(puzzle, &grid, &Options::new()) {
            Ok(hint) => assert!(puzzle.check(&grid).is_empty() || !hint.mistakes().is_empty()),
            Err(error) => assert_eq!(error, explain::Error::MultipleSolutions),
        }
    }
});
