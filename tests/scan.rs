//! Scanning, as a user of the library calls it.
#![cfg(all(feature = "print", feature = "scan"))]

use cagework::render::{Book, PerPage, Picture};
use cagework::scan::{ErrorKind, Options, scan};
use cagework::{Cancel, Limits, Puzzle, Status, format};

fn four() -> Puzzle {
    include_str!("../puzzles/four.txt").parse().unwrap()
}

#[test]
fn a_reading_has_the_puzzle_and_its_digits_and_its_corners_find_it_again() {
    let puzzle = four();
    let grid = format::parse_grid(include_bytes!("../puzzles/four.grid"), &puzzle).unwrap();
    let pictures = [Picture::new(&puzzle), Picture::new(&puzzle).grid(&grid)];
    let file = Book::new().per_page(PerPage::One).puzzles(pictures).draw().pdf().unwrap();

    let [blank, begun] = scan(&file, &Options::new()).unwrap().try_into().unwrap();
    assert_eq!((blank.page(), blank.entries()), (1, &puzzle.empty_grid()));
    assert_eq!((begun.page(), begun.entries()), (2, &grid));
    assert_eq!((begun.puzzle(), begun.status()), (&puzzle, Status::Unique));
    assert_eq!(begun.doubts(), []);

    let there = Options::new().page(2).corners(begun.corners());
    let [again] = scan(&file, &there).unwrap().try_into().unwrap();
    assert_eq!(again.entries(), &grid);
    assert_eq!(again.into_puzzle(), puzzle);
}

#[test]
fn an_error_has_its_kind() {
    let file = Picture::new(&four()).draw().pdf().unwrap();
    let cancel = Cancel::new();
    cancel.cancel();
    for (file, options, kind) in [
        (&b"AB\nBA"[..], Options::new(), ErrorKind::Unsupported),
        (&file[..500], Options::new(), ErrorKind::Damaged),
        (&file, Options::new().page(0), ErrorKind::NoSuchPage),
        (&file, Options::new().corners([[f32::NAN; 2]; 4]), ErrorKind::BadCorners),
        (&file, Options::new().limits(Limits::new().cancel(cancel)), ErrorKind::Stopped),
    ] {
        assert_eq!(scan(file, &options).unwrap_err().kind(), kind);
    }
}
