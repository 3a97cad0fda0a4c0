//! An input that is a picture: its puzzles, and what to say about them.

use std::fmt;
use std::io::{self, Read};

use super::exit::Exit;
use super::output::Output;
use super::problem::Problem;
use super::text::Safe;
use crate::Puzzle;
use crate::scan::{self, ErrorKind, Pages, Reading, Survey};
use crate::service::calls::scan::Request;
use crate::signature::{self, HEAD_BYTES};
use crate::solve::Solver;

/// A file that is in memory, and not yet decoded.
pub struct Picture {
    pub name: String,
    file: Vec<u8>,
}

/// A picture that has pages left to read.
pub struct Scanning {
    name: String,
    pages: Pages<'static>,
    request: Request,
    puzzles_given: usize,
}

/// What a picture gives, with its name: its puzzles in turn, and then one of the other two.
pub enum Found {
    /// With its number in the picture.
    Puzzle(String, usize, Box<Reading>),
    Faults(String, Vec<scan::Error>),
    Nothing(Problem),
}

/// Enough of a stream to tell whether it is a picture. It does not wait for more after a line of
/// text, which may be a whole puzzle that another program wants answered.
pub fn head(stream: &mut dyn Read) -> io::Result<Vec<u8>> {
    let (mut head, mut buffer) = (Vec::new(), [0; HEAD_BYTES]);
    let has_line = |head: &[u8]| {
        str::from_utf8(signature::opening(head)).is_ok_and(|text| text.contains('\n'))
    };
    while head.len() < HEAD_BYTES && !has_line(&head) {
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
        let pages = request.open(self.file.as_slice().into(), most);
        let survey = pages.and_then(|it| it.read_all(&|| request.limits(), &mut Solver::new()));
        survey.map_err(|error| Problem::scan(&self.name, &error))
    }

    /// Starts to read every puzzle, a page at a time.
    pub fn open(self, request: Request) -> Result<Box<Scanning>, Problem> {
        let Self { name, file } = self;
        let pages = request.open(file.into(), usize::MAX);
        let pages = pages.map_err(|error| Problem::scan(&name, &error))?;
        Ok(Box::new(Scanning { name, pages, request, puzzles_given: 0 }))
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

/// Passes what is on the next page to `each`, and returns the picture if it has more pages.
pub fn next_page(
    opened: Result<Box<Scanning>, Problem>,
    mut each: impl FnMut(Found),
) -> Option<Box<Scanning>> {
    let mut scanning = opened.map_err(|problem| each(Found::Nothing(problem))).ok()?;
    let Scanning { name, pages, request, puzzles_given } = &mut *scanning;
    for reading in pages.read_next(&|| request.limits(), &mut Solver::new()) {
        *puzzles_given += 1;
        each(Found::Puzzle(name.clone(), *puzzles_given, reading.into()));
    }
    if pages.has_next() {
        return Some(scanning);
    }
    each(match scanning.pages.finish() {
        Ok(faults) => Found::Faults(scanning.name, faults),
        Err(error) => Found::Nothing(Problem::scan(&scanning.name, &error)),
    });
    None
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

/// Reports what gave no puzzle. The pages with no grid share one note.
pub fn warn_of_pages(name: &str, faults: &[scan::Error], out: &mut Output) {
    let mut bare_pages = Vec::new();
    for fault in faults {
        match fault.kind() {
            ErrorKind::NoGrid => bare_pages.extend(fault.page()),
            _ if fault.is_passed_over() => out.note(format_args!("{}: {fault}", Safe(name))),
            _ => out.warning(Safe(name), &fault.to_string()),
        }
        if fault.kind() == ErrorKind::Stopped {
            out.raise(Exit::Limit);
        }
    }
    if !bare_pages.is_empty() {
        out.note(format_args!("{}: no grid was found on {}", Safe(name), listed(&bare_pages)));
    }
}

/// Such as `pages 1, 4–6`.
fn listed(pages: &[usize]) -> String {
    let runs = pages.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    });
    let word = if pages.len() == 1 { "page" } else { "pages" };
    format!("{word} {}", runs.collect::<Vec<_>>().join(", "))
}
