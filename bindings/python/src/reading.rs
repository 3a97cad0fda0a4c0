//! Puzzles from a file's bytes. The service's `read` would turn each to JSON and back.

use cagework::format::{CellLetter, Format, ReadError, ReadOptions, Reader};
use cagework::{Cancel, Op};
use pyo3::prelude::*;

use crate::puzzle::Core;
use crate::{error, waiting};

/// Input of this length is read in about the time that a thread takes to start.
const BRIEF_BYTES: usize = 4096;

/// The puzzles, the errors and the warnings. The last two have the line that they are about.
type Contents<E> = (Vec<Core>, Vec<E>, Vec<(Option<usize>, String)>);

#[pyfunction]
pub fn read(
    py: Python<'_>,
    file: &[u8],
    format: Option<&str>,
    cell_letter: Option<&str>,
    hidden_any_size: bool,
    hidden_as: Option<&str>,
) -> PyResult<Contents<PyErr>> {
    let mut options = ReadOptions::new().hidden_any_size(hidden_any_size);
    options = format.map(parse_format).transpose()?.into_iter().fold(options, ReadOptions::format);
    options = match cell_letter {
        None => options,
        Some("row") => options.cell_letter(CellLetter::Row),
        Some("column") => options.cell_letter(CellLetter::Column),
        Some(_) => return Err(error::bad("cell_letter", "expected row or column")),
    };
    options = match hidden_as {
        None => options,
        Some("sum") => options.hidden_as(Op::Add),
        Some("product") => options.hidden_as(Op::Multiply),
        Some(_) => return Err(error::bad("hidden_as", "expected sum or product")),
    };
    let (puzzles, errors, warnings) = if file.len() <= BRIEF_BYTES {
        waiting::brief(py, || contents(file, options, &Cancel::new()))?
    } else {
        let file = file.to_vec();
        waiting::long(py, move |cancel| contents(&file, options, cancel))?
    };
    Ok((puzzles, errors.iter().map(error::of_reader).collect(), warnings))
}

fn contents(file: &[u8], options: ReadOptions, cancel: &Cancel) -> Contents<ReadError> {
    let (mut puzzles, mut errors, mut warnings) = Contents::default();
    let mut reader = Reader::new(file, options);
    for item in reader.by_ref().take_while(|_| !cancel.is_cancelled()) {
        match item {
            Ok(entry) => {
                let line = Some(entry.line());
                warnings.extend(entry.warnings().iter().map(|it| (line, it.to_string())));
                puzzles.push(entry.into_puzzle().into());
            }
            Err(error) => errors.push(error),
        }
    }
    warnings.extend(reader.left_out().map(|notes| (None, notes.to_string())));
    (puzzles, errors, warnings)
}

#[pyfunction]
pub fn is_picture(file: &[u8]) -> bool {
    cagework::is_picture(file)
}

/// What goes between two puzzles in a file of this format.
#[pyfunction]
pub fn separator(format: &str) -> PyResult<&'static str> {
    parse_format(format).map(Format::separator)
}

fn parse_format(name: &str) -> PyResult<Format> {
    name.parse().map_err(|why| error::bad("format", why))
}
