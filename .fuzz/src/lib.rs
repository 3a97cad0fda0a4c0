//! What must hold of any puzzle, for the targets that make or read one.

pub mod scanning;

use std::time::Duration;

use cagework::classic::{Algorithm, Method, Replay};
use cagework::explain::{self, Candidates};
use cagework::render::TextDrawing;
use cagework::solve::{self, Options, Solver};
use cagework::{Grid, Limits, Puzzle, Status};

/// Short enough that a run which trips the fuzzer's timeout has ignored its limits.
pub fn limits() -> Limits {
    Limits::new().time(Duration::from_millis(40))
}

/// Solves the puzzle, and holds the verdict against the checker, the diagnosis, the explanation and
/// a classic algorithm, which `choice` picks.
pub fn examine(puzzle: &Puzzle, choice: usize) -> Status {
    let mut solver = Solver::new();
    let outcome = solver.solve(puzzle, &Options::new().limits(limits()));
    assert!(outcome.solutions().iter().all(|grid| puzzle.is_solution(grid)));
    match (outcome.status(), outcome.solutions()) {
        (Status::Unique, [solution]) => explain(puzzle, solution),
        (Status::Multiple, [first, second]) => {
            assert_ne!(first, second);
            let diagnosis = solver.diagnose(puzzle, &limits());
            let mut differing = puzzle.cells().filter(|&cell| first.get(cell) != second.get(cell));
            let is_listed = |cell| diagnosis.ambiguous().contains(&cell);
            assert!(!diagnosis.is_complete() || differing.all(is_listed));
        }
        (Status::NoSolution, []) => mend(puzzle, &mut solver),
        (status, _) => assert_eq!(status, Status::Unknown),
    }
    search(puzzle, Algorithm::ALL[choice % Algorithm::ALL.len()], outcome.status());
    solve::combinations(puzzle.cage(choice % puzzle.cages().len()), puzzle.digits());
    TextDrawing::new(puzzle).max_width(choice % 200).to_string();
    outcome.status()
}

fn explain(puzzle: &Puzzle, solution: &Grid) {
    let options = explain::Options::new().limits(limits());
    let walk_through = explain::explain(puzzle, &options);
    let hint = explain::hint(puzzle, &puzzle.empty_grid(), &options);
    let grade = explain::grade(puzzle, &options);
    let errors = [walk_through.as_ref().err(), hint.as_ref().err(), grade.as_ref().err()];
    assert!(errors.iter().flatten().all(|error| matches!(error, explain::Error::Stopped(_))));

    for step in hint.iter().flat_map(explain::Hint::steps) {
        assert!(step.placed().iter().all(|&(cell, digit)| solution.get(cell) == Some(digit)));
    }

    let Ok(walk_through) = walk_through else { return };
    let mut marks = Candidates::new(puzzle, &puzzle.empty_grid());
    for step in walk_through.steps() {
        assert!(step.removed().iter().all(|&(cell, digit)| solution.get(cell) != Some(digit)));
        marks.apply(step);
    }
    match walk_through.cut_short_by() {
        None => assert_eq!(marks.grid(), solution),
        Some(error) => assert_ne!(error, explain::Error::Stuck),
    }
}

fn mend(puzzle: &Puzzle, solver: &mut Solver) {
    for fix in solver.diagnose(puzzle, &limits()).fixes().iter().take(2) {
        let cage = puzzle.cage_at(fix.cell()).index();
        let mended = puzzle.with_clue(cage, fix.clue()).expect("the clue suits its cage");
        let status = solver.solve(&mended, &Options::new().limits(limits())).status();
        assert!(matches!(status, Status::Unique | Status::Unknown), "{fix:?} gives {status}");
    }
}

fn search(puzzle: &Puzzle, algorithm: Algorithm, verdict: Status) {
    let Ok(trace) = Method::new(algorithm).trace(puzzle, &limits().nodes(500), 50) else { return };
    let mut replay = Replay::new(puzzle);
    trace.events().iter().for_each(|event| replay.apply(event));
    if let Some(grid) = trace.report().solution() {
        assert!(puzzle.is_solution(grid), "{algorithm}");
        assert_ne!(verdict, Status::NoSolution, "{algorithm}");
    } else if trace.report().status() == Status::NoSolution {
        assert!(matches!(verdict, Status::NoSolution | Status::Unknown), "{algorithm}");
    }
}
