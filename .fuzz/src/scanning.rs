//! What must hold of any file that is scanned.

use std::time::Duration;

use cagework::scan::{self, ErrorKind, Options};
use cagework::solve::{self, Solver};
use cagework::{Limits, Status};

/// Long enough for most scans to reach the proof-reader.
const TIME: Duration = Duration::from_secs(5);

/// Scans the file, and holds each reading against the solver. Gives the cause if there is none.
pub fn examine(file: &[u8], options: Options) -> Option<ErrorKind> {
    let readings = match scan::scan(file, &options.limits(Limits::new().time(TIME))) {
        Ok(readings) => readings,
        Err(error) => {
            assert!(!error.to_string().contains(char::is_control));
            return Some(error.kind());
        }
    };
    assert!(!readings.is_empty());
    for reading in readings {
        let (puzzle, status) = (reading.puzzle(), reading.status());
        let outcome = Solver::new().solve(puzzle, &solve::Options::new().limits(crate::limits()));
        assert!(
            status == outcome.status() || [status, outcome.status()].contains(&Status::Unknown)
        );
        assert!(status == Status::Unique || !reading.doubts().is_empty());
        for doubt in reading.doubts() {
            let mut cells = doubt.neighbour().into_iter().chain([doubt.cell()]);
            assert!(cells.all(|cell| cell.row().max(cell.column()) < puzzle.size()));
        }
        let mut digits = puzzle.cells().filter_map(|cell| reading.entries().get(cell));
        assert!(digits.all(|digit| puzzle.digits().position(digit).is_some()));
        assert!(reading.corners().as_flattened().iter().all(|place| place.is_finite()));
    }
    None
}
