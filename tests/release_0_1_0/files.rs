//! Files that 0.1.0 wrote, and grid files.
//!
//! `stored/written/SET.FORMAT` is what `cagework convert --to FORMAT` wrote for one set of puzzles.
//! The set's JSON file says what they are, and is read here without the product's reader.

use cagework::format::{self, Format, ReadOptions, Reader};
use cagework::{Digits, Op, Puzzle};
use serde::Deserialize;

use Format::{Cages, Json, Keen, Letters, Lists, Numbers};

const SETS: [(&str, &[Format]); 4] = [
    ("small", &[Json, Letters, Cages, Numbers, Keen, Lists]),
    ("large", &[Json, Letters, Cages, Numbers, Keen]),
    ("operators", &[Json, Letters, Cages, Numbers]),
    ("digits", &[Json, Letters, Cages]),
];

#[derive(Deserialize)]
struct PlainPuzzle {
    size: usize,
    id: Option<String>,
    digits: Option<Vec<i64>>,
    cages: Vec<PlainCage>,
}

#[derive(Deserialize)]
struct PlainCage {
    op: Op,
    target: i64,
    cells: Vec<(usize, usize)>,
}

fn expected(set: &str, format: Format) -> Vec<Puzzle> {
    let build = |line: &str| {
        let plain: PlainPuzzle = serde_json::from_str(line).unwrap();
        let mut builder = Puzzle::builder(plain.size);
        if let Some(digits) = plain.digits {
            builder = builder.digits(Digits::new(digits).unwrap());
        }
        for cage in plain.cages {
            builder = builder.cage(cage.op, cage.target, cage.cells);
        }
        let keeps_id = matches!(format, Json | Letters | Cages);
        builder.build().unwrap().with_id(plain.id.filter(|_| keeps_id))
    };
    crate::text(&format!("stored/written/{set}.json")).lines().map(build).collect()
}

fn each_file(check: impl Fn(&str, &str, Format, &[Puzzle])) {
    for (set, formats) in SETS {
        for &format in formats {
            let name = format!("stored/written/{set}.{format}");
            check(&name, &crate::text(&name), format, &expected(set, format));
        }
    }
}

fn assert_reads(name: &str, text: &str, options: ReadOptions, expected: &[Puzzle]) {
    let read: Vec<_> = Reader::new(text.as_bytes(), options).collect();
    for (number, (entry, puzzle)) in (1..).zip(read.iter().zip(expected)) {
        let found = entry.as_ref().map(|entry| entry.puzzle());
        assert_eq!(found, Ok(puzzle), "{name}, puzzle {number}");
    }
    assert_eq!(read.len(), expected.len(), "{name}");
}

#[test]
fn written_files_read_as_the_same_puzzles() {
    each_file(|name, text, format, puzzles| {
        assert_reads(name, text, ReadOptions::new(), puzzles);
        assert_reads(name, text, ReadOptions::new().format(format), puzzles);
        assert_reads(name, &text.replace('\n', "\r\n"), ReadOptions::new(), puzzles);
    });
}

#[test]
fn each_written_puzzle_reads_alone() {
    each_file(|name, text, format, puzzles| {
        let gap = if matches!(format, Json | Keen | Lists) { "\n" } else { "\n\n" };
        let parts: Vec<&str> = text.trim_end().split(gap).collect();
        assert_eq!(parts.len(), puzzles.len(), "{name}");
        for (part, puzzle) in parts.into_iter().zip(puzzles) {
            assert_eq!(format::parse(part).as_ref(), Ok(puzzle), "{name}:\n{part}");
        }
    });
}

#[test]
fn each_format_still_holds_those_puzzles() {
    each_file(|name, _, format, puzzles| {
        let write = |puzzle| format::write(puzzle, format).unwrap();
        let texts: Vec<String> = puzzles.iter().map(write).collect();
        assert_reads(name, &texts.join(format.separator()), ReadOptions::new(), puzzles);
    });
}

/// Each file in `stored/grids` spells the same grid, with pencil marks in some.
#[test]
fn grid_files_read_as_the_same_digits() {
    let puzzle = crate::puzzle("three.txt");
    let files: Vec<_> = std::fs::read_dir(crate::path("stored/grids")).unwrap().collect();
    assert_eq!(files.len(), 14);
    for file in files {
        let path = file.unwrap().path();
        let grid = format::parse_grid(&std::fs::read(&path).unwrap(), &puzzle);
        let rows = grid.map(|grid| serde_json::to_string(&grid).unwrap());
        assert_eq!(rows.as_deref(), Ok("[[1,null,3],[null,null,null],[3,1,null]]"), "{path:?}");
    }
}

#[test]
fn grid_files_hold_other_digits() {
    let builder = Puzzle::builder(3).digits(Digits::new([-1, 0, 12]).unwrap());
    let puzzle = builder.cage(Op::Add, 33, (0..9).map(|at| (at / 3, at % 3))).build().unwrap();
    let grid = format::parse_grid(b"-1 0 12\n0 . (-1,12)\n12 _ 0\n", &puzzle).unwrap();
    assert_eq!(serde_json::to_string(&grid).unwrap(), "[[-1,0,12],[0,null,null],[12,null,0]]");
}
