//! A program written against the library of 0.2.0, and the results that it relies on.

use std::collections::BTreeSet;

use cagework::explain::{self, Candidates};
use cagework::format::{self, Format, ReadErrorKind, ReadOptions, Reader, WriteErrorKind};
use cagework::generate::{self, Generator};
use cagework::solve::{self, Mend, Solver};
use cagework::{Cell, Clue, Grid, Limits, Op, Puzzle, StopKind};
use serde::Serialize;
use serde_json::{Value, json};

fn input(name: &str) -> Vec<u8> {
    std::fs::read(crate::path(&format!("stored/inputs/{name}"))).unwrap()
}

fn puzzle(name: &str) -> Puzzle {
    String::from_utf8(input(name)).unwrap().parse().unwrap()
}

#[track_caller]
fn assert_serialises(value: &impl Serialize, shape: Value) {
    assert_eq!(crate::shape::check(&shape, &json!(value)), Ok(()));
}

/// It has each of `+ − ×`, no target over 12, and no digit twice in a cage.
pub fn assert_suits_a_teacher(puzzle: &Puzzle, solution: &Grid) {
    for op in [Op::Add, Op::Subtract, Op::Multiply] {
        assert!(puzzle.cages().any(|cage| cage.clue().op() == op), "{puzzle:?}");
    }
    for cage in puzzle.cages() {
        let digits: BTreeSet<_> = cage.cells().iter().map(|&cell| solution.get(cell)).collect();
        assert!(cage.clue().target() <= 12 && digits.len() == cage.cells().len(), "{puzzle:?}");
    }
}

#[test]
fn generates_for_a_teacher() {
    let options = generate::Options::new(5).ops([Op::Add, Op::Subtract, Op::Multiply]).seed(1);
    let options = options.every_op(true).no_repeats(true).max_target(12);
    let mut generator = Generator::new(&options).unwrap();
    for index in 0..8 {
        let made = generator.generate(index).unwrap();
        assert_suits_a_teacher(made.puzzle(), made.solution());
    }
}

#[test]
fn reads_a_saved_game_and_pencil_marks() {
    let (three, file) = (puzzle("three.txt"), input("three.sav"));
    let game = Reader::new(&file[..], ReadOptions::new()).next().unwrap().unwrap();
    assert_eq!((game.puzzle(), game.grid().unwrap().get(Cell::new(0, 0))), (&three, Some(1)));
    assert_eq!(game.marks().unwrap().get(Cell::new(1, 0)), [2, 3]);
    let marks = format::parse_marks(&input("astray-marks.grid"), &three).unwrap();
    assert_eq!([marks.get(Cell::new(0, 0)), marks.get(Cell::new(0, 1))], [&[2, 3][..], &[]]);
    let hint = explain::hint_from_marks(&three, &three.empty_grid(), &marks, &Default::default());
    assert_eq!(hint.unwrap().bad_marks(), [Cell::new(0, 0)]);
}

#[test]
fn follows_hints_from_marks_to_the_solution() {
    let (six, mut solver, options) = (puzzle("six.txt"), Solver::new(), explain::Options::new());
    let (mut grid, mut marks) = (six.empty_grid(), six.empty_marks());
    // Every hint removes a candidate or places a digit.
    for _ in 0..6 * 6 * 7 {
        let hint = solver.hint_from_marks(&six, &grid, &marks, &options).unwrap();
        let mut left = Candidates::new(&six, &grid).within(&marks);
        hint.steps().iter().for_each(|step| left.apply(step));
        six.cells().for_each(|cell| marks.set(cell, left.at(cell).to_vec()));
        grid = left.grid().clone();
    }
    assert!(six.is_solution(&grid));
}

#[test]
fn tells_errors_apart_by_kind() {
    assert_eq!(format::parse("").unwrap_err().kind(), ReadErrorKind::NoPuzzle);
    let refusal = |name, format| format::write(&puzzle(name), format).unwrap_err().kind();
    assert_eq!(refusal("digits.txt", Format::Keen), WriteErrorKind::CannotHold);
    assert_eq!(refusal("three.txt", Format::Drawing), WriteErrorKind::ReadOnly);
    let (mut solver, open) = (Solver::new(), puzzle("open.json"));
    let stopped = solver.solutions(&open, &Limits::new().nodes(10)).find_map(Result::err);
    assert_eq!(stopped.unwrap().kind(), StopKind::Nodes);
}

#[test]
fn serialises_results_as_the_command_does() {
    let (three, mut solver, options) = (puzzle("three.txt"), Solver::new(), Default::default());
    assert_serialises(&solver.solve(&three, &solve::Options::new()), json!("<three solved>"));
    let walk = solver.explain(&three, &options).unwrap();
    assert_serialises(&walk, json!({"solved": true, "steps": "<steps>"}));
    let hint = solver.hint(&three, &three.empty_grid(), &options).unwrap();
    let shape = json!({"solved": false, "mistakes": [], "bad_marks": [], "where": "<text>",
        "technique": "<text>", "steps": "<steps>"});
    assert_serialises(&hint, shape);

    let diagnosis = solver.diagnose(&puzzle("typo.json"), &Limits::new());
    let is_right =
        |mend| matches!(mend, &Mend::Clue(it) if it.clue() == Clue::new(Op::Multiply, 2));
    assert!(diagnosis.mends().iter().any(is_right));
    let shape = json!({"conflict": [[2, 1]], "mends": {"<some>": ["<clue mend>"]}, "fixes": {"<some>": [{}]},
        "moves": {"<each>": {}}, "diagnosis_complete": true});
    assert_serialises(&diagnosis, shape);
}

#[cfg(feature = "scan")]
#[test]
fn scans_pictures() {
    use cagework::scan::{ErrorKind, Options, scan};
    let [reading] = &scan(&input("three.png"), &Options::new()).unwrap()[..] else { panic!() };
    assert_eq!((reading.puzzle(), reading.page()), (&puzzle("three.txt"), 1));
    assert!(reading.puzzle().is_solution(reading.entries()));
    let corners = reading.corners().map(|corner| corner.map(|at| (at / 100.0).round()));
    assert_eq!(corners, [[0.0, 0.0], [3.0, 0.0], [3.0, 3.0], [0.0, 3.0]]);

    let pages = |options| scan(&input("two.pdf"), &options).map(|found| found.len());
    assert_eq!([pages(Options::new()), pages(Options::new().page(2))], [Ok(2), Ok(1)]);
    assert_eq!(pages(Options::new().page(3)).unwrap_err().kind(), ErrorKind::NoSuchPage);
    let kind = |name| scan(&input(name), &Options::new()).unwrap_err().kind();
    assert_eq!([kind("blank.png"), kind("three.txt")], [ErrorKind::NoGrid, ErrorKind::Unsupported]);
}
