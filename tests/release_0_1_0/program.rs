//! A program written against the library of 0.1.0, and the results that it relies on.

use cagework::classic::{self, Algorithm, Method, Pattern, Replay, ValueOrder};
use cagework::explain::{self, Candidates, Level};
use cagework::format::{self, Format, ReadOptions, Reader};
use cagework::generate::{self, Generator};
use cagework::solve::{self, Goal, Solver};
use cagework::{Cancel, Cell, Clue, Digits, Grid, Limits, Op, Puzzle, PuzzleError, Status};
use cagework::{Line, Violation};

use crate::puzzle;

fn solution() -> Grid {
    Grid::from_rows([[1, 2, 3], [2, 3, 1], [3, 1, 2]]).unwrap()
}

fn cancelled() -> Limits {
    let switch = Cancel::new();
    let limits = Limits::new().cancel(switch.clone());
    switch.cancel();
    limits
}

#[test]
fn builds_and_checks_a_puzzle() {
    const { assert!(cagework::MAX_SIZE >= 32 && format::MAX_TEXT >= 1 << 20) };
    let three = puzzle("three.txt");
    let cage = three.cage_at(Cell::new(1, 2));
    assert_eq!((cage.index(), cage.clue()), (1, Clue::new(Op::Divide, 3)));
    assert_eq!(cage.cells(), [Cell::new(0, 2), Cell::new(1, 2)]);
    assert_eq!(cage.first_cell().to_string(), "r1c3");
    assert_eq!((three.cages().len(), three.cells().nth(1)), (5, Some(Cell::new(0, 1))));
    assert_eq!(solution().to_string(), "1 2 3\n2 3 1\n3 1 2");
    assert_eq!(Digits::new([5, -1, 2]).unwrap().values(), [-1, 2, 5]);
    assert!(three.is_solution(&solution()) && !three.is_solution(&three.empty_grid()));

    let mut grid = three.empty_grid();
    grid.set(Cell::new(0, 0), Some(1));
    grid.set(Cell::new(0, 2), Some(1));
    let violations = three.check(&grid);
    assert!(matches!(violations[..], [Violation::Repeat { line: Line::Row(0), digit: 1, .. }]));
    let unfinished = Puzzle::builder(2).cage(Op::Add, 3, [(0, 0), (0, 1)]).build();
    assert!(matches!(unfinished, Err(PuzzleError::CellInNoCage { .. })));
}

#[test]
fn reads_a_batch_past_a_bad_puzzle() {
    let text = crate::text("stored/inputs/batch.txt");
    let reader = || Reader::new(text.as_bytes(), ReadOptions::new());
    let entries: Vec<_> = reader().collect();
    let [Ok(first), Err(error), Ok(last)] = &entries[..] else { panic!("{entries:?}") };
    assert_eq!((first.line(), error.line(), last.line()), (1, Some(2), 3));
    assert_eq!(last.puzzle(), &puzzle("three.txt"));

    let (mut reader, mut in_blocks) = (reader(), Vec::new());
    while let Some(block) = reader.next_block(2) {
        in_blocks.extend(block.entries());
    }
    assert_eq!(in_blocks, entries);
    assert!(format::is_keen_id("3:f_6,a6a6a6") && !format::is_keen_id("puzzle.txt"));
    assert!(format::write(&puzzle("digits.txt"), Format::Keen).is_err());
}

#[test]
fn solves_counts_and_diagnoses() {
    let (mut solver, many) = (Solver::new(), puzzle("many.json"));
    let outcome = solver.solve(&puzzle("three.txt"), &solve::Options::new());
    assert_eq!((outcome.status(), outcome.solution()), (Status::Unique, Some(&solution())));
    for (goal, status, kept) in [
        (Goal::First, Status::Solved, 1),
        (Goal::default(), Status::Multiple, 2),
        (Goal::List(5), Status::Multiple, 5),
        (Goal::Count { keep: 3 }, Status::Multiple, 3),
    ] {
        let outcome = solver.solve(&many, &solve::Options::new().goal(goal).threads(2));
        assert_eq!((outcome.status(), outcome.solutions().len()), (status, kept), "{goal:?}");
    }
    let count = solve::Options::new().goal(Goal::Count { keep: 0 });
    assert_eq!(solver.solve(&many, &count).count(), Some(12));
    assert_eq!(solver.solutions(&many, &Limits::new()).flatten().count(), 12);
    let stopped = solver.solve(&puzzle("open.json"), &count.limits(cancelled()));
    assert_eq!((stopped.status(), stopped.count()), (Status::Unknown, None));

    let typo = puzzle("typo.json");
    let diagnosis = solver.diagnose(&typo, &Limits::new());
    let fix = diagnosis.fixes().iter().find(|fix| fix.clue() == Clue::new(Op::Multiply, 2));
    let cage = typo.cage_at(fix.unwrap().cell());
    assert_eq!(typo.with_clue(cage.index(), fix.unwrap().clue()), Ok(puzzle("three.txt")));
    assert_eq!(solve::combinations(typo.cage(0), typo.digits()), Some(vec![vec![1, 2]]));
}

#[test]
fn follows_hints_and_steps_to_the_solution() {
    let options = explain::Options::new();
    for name in ["three.txt", "six.txt"] {
        let puzzle = puzzle(name);
        let mut grid = puzzle.empty_grid();
        // A program that keeps only the digits must get further with every hint.
        for _ in puzzle.cells() {
            for step in explain::hint(&puzzle, &grid, &options).unwrap().steps() {
                step.placed().iter().for_each(|&(cell, digit)| grid.set(cell, Some(digit)));
            }
        }
        assert!(puzzle.is_solution(&grid), "{name}");

        let walk = explain::explain(&puzzle, &options).unwrap();
        let mut candidates = Candidates::new(&puzzle, &puzzle.empty_grid());
        walk.steps().iter().for_each(|step| candidates.apply(step));
        assert_eq!((walk.is_solved(), walk.cut_short_by(), candidates.grid()), (true, None, &grid));
        assert_eq!(walk.steps().iter().flat_map(|step| step.placed()).count(), grid.size().pow(2));
    }
    let error = |name| explain::grade(&puzzle(name), &options).unwrap_err();
    assert_eq!(error("typo.json"), explain::Error::NoSolution);
    assert_eq!(error("many.json"), explain::Error::MultipleSolutions);
}

#[test]
fn generates_what_it_asks_for() {
    let options = generate::Options::new(5).level(Level::Easy).ops([Op::Add, Op::Multiply]).seed(7);
    let made = Generator::new(&options).unwrap().generate(3).unwrap();
    assert!(made.puzzle().is_solution(made.solution()));
    assert_eq!(made.grade().level(), Level::Easy);
    assert_eq!(explain::grade(made.puzzle(), &explain::Options::new()), Ok(made.grade()));
    let mut ops = made.puzzle().cages().map(|cage| cage.clue().op());
    assert!(ops.all(|op| matches!(op, Op::Given | Op::Add | Op::Multiply)));

    let refusal = Generator::new(&options.clone().givens(26));
    assert!(matches!(refusal, Err(generate::Error::Contradictory { .. })));
    let stopped = Generator::new(&options.limits(cancelled())).unwrap().generate(0);
    assert!(matches!(stopped, Err(generate::Error::Stopped(_))));
}

#[test]
fn replays_a_classic_search() {
    let (three, method) =
        (puzzle("three.txt"), Method::new(Algorithm::Gac).values(ValueOrder::Lcv));
    assert_eq!("gac:values=lcv".parse().as_ref(), Ok(&method));
    assert_eq!(method.to_string(), "gac:values=lcv");
    let trace = method.trace(&three, &Limits::new(), 10_000).unwrap();
    let mut replay = Replay::new(&three);
    trace.events().iter().for_each(|event| replay.apply(event));
    assert_eq!((trace.report().status(), replay.grid()), (Status::Solved, &solution()));

    let pruning = classic::prune(&three, Pattern::BREIDER_ORDER, &Limits::new()).unwrap();
    assert!((1..pruning.before()).contains(&pruning.pruned()));
    assert!(matches!("gac:seed=1".parse::<Method>(), Err(classic::Error::UnknownOption { .. })));
}

#[test]
fn draws_for_a_terminal() {
    let (three, grid) = (puzzle("three.txt"), solution());
    let drawing = cagework::render::TextDrawing::new(&three).grid(&grid);
    let text = drawing.to_string();
    assert!(text.contains("3+") && !text.contains('\x1b'), "{text}");
    assert_eq!(text.lines().map(|line| line.chars().count()).max(), Some(drawing.width()));
}

#[cfg(feature = "print")]
#[test]
fn prints_a_book() {
    use cagework::render::{Book, Font, Paper, PerPage, Picture, PrintError};
    let three = puzzle("three.txt");
    let book = Book::new().per_page(PerPage::new(2).unwrap()).title("Week 1");
    let document = book.puzzles(vec![Picture::new(&three); 3]).draw();
    assert_eq!(document.page_count(), 2);
    assert!(document.pdf().unwrap().starts_with(b"%PDF-"));
    assert!(document.svg(1).unwrap().contains("Week 1"));
    assert_eq!(document.png(2), Err(PrintError::NoSuchPage));
    assert_eq!(Font::new(vec![0; 64]).err(), Some(PrintError::NotAFont));
    assert_eq!(Paper::default(), Paper::A4);
    for count in [1, 2, 4, 6] {
        assert!(PerPage::ALL.iter().any(|per_page| per_page.count() == count));
    }
}
