//! An input that is a picture: its puzzles, and what to say about them.

use std::fmt;
use std::io::{self, Read};

use super::exit::Exit;
use super::output::Output;
use super::problem::Problem;
use super::text::Safe;
use crate::Puzzle;
use crate::scan::{self, ErrorKind, Reading, Survey};
use crate::service::calls::scan::Request;
use crate::signature::{self, HEAD_BYTES};
use crate::solve::Solver;

/// A file that is in memory, and not yet decoded.
pub struct Picture {
    pub name: String,
    file: Vec<u8>,
}

/// Enough of a stream to tell whether it is a picture. It does not wait for more after a line of
/// text, which may be a whole puzzle that another program wants answered.
pub fn head(stream: &mut dyn Read) -> io::Result<Vec<u8>> {
    let (mut head, mut buffer) = (Vec::new(), [0; HEAD_BYTES]);
    while head.len() < HEAD_BYTES && !str::from_utf8(&head).is_ok_and(|text| text.contains('\n')) {
        match stream.read(&mut buffer) {
            Ok(0) => break,
            Ok(length) => head.extend_from_slice(&buffer[..length]),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(head)
}

pub fn is_picture(head: &[u8]) -> bool {
    signature::Picture::of(head).is_some()
}

impl Picture {
    /// `length` is the file's, or 0 for a stream.
    pub fn load(name: String, bytes: impl Read, length: u64) -> Result<Self, Problem> {
        scan::check_length(length).map_err(|error| Problem::scan(&name, &error))?;
        let mut file = Vec::with_capacity(length as usize);
        // One byte too many is enough for the scan to refuse it.
        let read = bytes.take(scan::MOST_BYTES + 1).read_to_end(&mut file);
        read.map_err(|error| Problem::io(&name, "read", &error))?;
        Ok(Self { name, file })
    }

    /// Reads up to `most` puzzles.
    pub fn scan(&self, request: &Request, most: usize) -> Result<Survey, Problem> {
        let survey = request.survey(&self.file, most, &mut Solver::new());
        survey.map_err(|error| Problem::scan(&self.name, &error))
    }

    /// The first grid that shows `puzzle`. Failing that, the only one of its size, with a warning.
    pub fn find(&self, puzzle: &Puzzle, out: &mut Output) -> Result<Reading, Problem> {
        let mut readings = self.scan(&Request::default(), usize::MAX)?.readings;
        readings.retain(|reading| reading.puzzle().size() == puzzle.size());
        let same = readings.iter().position(|reading| is_same(reading.puzzle(), puzzle));
        let size = puzzle.size();
        let message = match (same, readings.len()) {
            (Some(index), _) => return Ok(readings.swap_remove(index)),
            (None, 1) => {
                out.warning(Safe(&self.name), "the clues in this picture differ from the puzzle's");
                return Ok(readings.swap_remove(0));
            }
            (None, 0) => {
                format!("the puzzle is {size}×{size}, but this picture has no grid of that size")
            }
            (None, _) => "none of the grids in this picture has the puzzle's clues".to_owned(),
        };
        Err(Problem::new(message).file(&self.name))
    }
}

/// Whether two puzzles have the same cages and clues, in any order.
fn is_same(one: &Puzzle, other: &Puzzle) -> bool {
    one.cages().all(|cage| {
        let twin = other.cage_at(cage.first_cell());
        cage.cells() == twin.cells() && cage.clue() == twin.clue()
    })
}

/// Reports what may be misread in the puzzle that is `number` in the picture called `name`.
pub fn warn(name: &str, number: usize, reading: &Reading, out: &mut Output) {
    let place = fmt::from_fn(|f| write!(f, "{}:{number}", Safe(name)));
    reading.doubts().iter().for_each(|doubt| out.warning(&place, doubt.message()));
}

/// Reports the pages that were passed over, though they may have a puzzle.
pub fn warn_of_pages(name: &str, faults: &[scan::Error], out: &mut Output) {
    for fault in faults {
        out.warning(Safe(name), &fault.to_string());
        if fault.kind() == ErrorKind::Stopped {
            out.raise(Exit::Limit);
        }
    }
}
