//! Puzzles from files, and to files.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use cagework::explain;
use cagework::format::{self, Format, ReadOptions, Reader};
use cagework::render::{Book, Paper, PerPage};
use cagework::solve::{self, Solver};
use cagework::{Puzzle, Status};
use serde::Deserialize;
use serde_json::json;

use super::{Answer, Call, Refusal, Reply};
use crate::answer::Printable;

const MOST_PUZZLES: usize = 100;
/// Drawing cannot be interrupted, so its size is bounded instead.
const MOST_CELLS_PRINTED: usize = 10_000;
const LONGEST_TITLE: usize = 200;

pub fn read(call: &Call) -> Answer {
    let bytes = match (call.optional::<String>("text")?, call.optional::<String>("base64")?) {
        (Some(text), None) => text.into_bytes(),
        (None, Some(encoded)) => STANDARD
            .decode(encoded)
            .map_err(|error| Refusal::bad(format_args!("`base64`: {error}")))?,
        _ => return Err(Refusal::bad("send either `text` or `base64`")),
    };
    let mut reader = Reader::new(&bytes[..], ReadOptions::new());
    let (mut puzzles, mut errors) = (Vec::new(), Vec::new());
    for item in reader.by_ref().take(MOST_PUZZLES) {
        match item {
            Ok(entry) => {
                let warnings: Vec<_> = entry.warnings().iter().map(ToString::to_string).collect();
                puzzles.push(ReadPuzzle { puzzle: entry.into_puzzle(), warnings });
            }
            Err(error) => errors.push(json!({
                "message": error.message(),
                "line": error.line(),
                "column": error.column(),
                "help": error.help(),
            })),
        }
    }
    let truncated = puzzles.len() + errors.len() == MOST_PUZZLES && reader.next().is_some();
    if let Some(last) = puzzles.last_mut() {
        last.warnings.extend(reader.left_out().map(|notes| notes.to_string()));
    }
    Ok(Reply::json(&ReadFile { puzzles, errors, truncated }))
}

#[derive(serde::Serialize)]
struct ReadFile {
    puzzles: Vec<ReadPuzzle>,
    errors: Vec<serde_json::Value>,
    truncated: bool,
}

#[derive(serde::Serialize)]
struct ReadPuzzle {
    puzzle: Puzzle,
    warnings: Vec<String>,
}

pub fn convert(call: &Call) -> Answer {
    let format: Format = call.required("format")?;
    let text = format::write(&call.puzzle()?, format).map_err(Refusal::bad)?;
    Ok(Reply::json(&json!({ "text": text })))
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum FileKind {
    Pdf,
    Svg,
    Png,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum PaperName {
    A4,
    Letter,
}

pub fn print(call: &Call) -> Answer {
    let kind: FileKind = call.required("format")?;
    let puzzles = call.puzzles(MOST_PUZZLES)?;
    if puzzles.iter().map(|puzzle| puzzle.size().pow(2)).sum::<usize>() > MOST_CELLS_PRINTED {
        return Err(Refusal::bad(format_args!(
            "a file made here is limited to {MOST_CELLS_PRINTED} cells; `cagework print` takes more"
        )));
    }
    let has_answers = call.optional("solutions")?.unwrap_or(false);
    let (mut book, is_bare) =
        book(call, puzzles.len() == 1 && kind != FileKind::Pdf && !has_answers)?;

    let mut solver = Solver::new();
    let mut printables = Vec::new();
    for puzzle in &puzzles {
        printables.push(printable(call, puzzle, puzzles.len() - printables.len(), &mut solver));
        call.go_on()?;
    }
    for (printable, number) in printables.iter().zip(1..) {
        book = book.puzzles([printable.picture((!is_bare).then_some(number), false)]);
        book = book.answers(has_answers.then(|| printable.answer(number)));
    }
    let document = book.draw();
    let file = match kind {
        FileKind::Pdf => document.pdf().map(|pdf| Reply::new("application/pdf", pdf)),
        _ if document.page_count() > 1 => {
            let pages = document.page_count();
            let message = format!("this takes {pages} pages, and a picture holds one: choose PDF");
            return Err(Refusal::bad(message));
        }
        FileKind::Svg => document.svg(0).map(|svg| Reply::new("image/svg+xml", svg)),
        FileKind::Png => document.png(0).map(|png| Reply::new("image/png", png)),
    };
    file.map_err(Refusal::bad)
}

/// An empty book, and whether it is cropped: so it is for a lone picture with no page options.
fn book<'a>(call: &Call, is_lone_picture: bool) -> Result<(Book<'a>, bool), Refusal> {
    let title = call.optional::<String>("title")?.filter(|title| !title.is_empty());
    if title.as_ref().is_some_and(|title| title.chars().count() > LONGEST_TITLE) {
        return Err(Refusal::bad(format_args!("a title is limited to {LONGEST_TITLE} characters")));
    }
    let per_page = (call.optional("per_page")?)
        .map(|count| PerPage::new(count).ok_or_else(|| Refusal::bad("`per_page` is 1, 2, 4 or 6")))
        .transpose()?;
    let paper = match call.optional("paper")? {
        None if is_lone_picture && title.is_none() && per_page.is_none() => Paper::Cropped,
        None | Some(PaperName::A4) => Paper::A4,
        Some(PaperName::Letter) => Paper::Letter,
    };
    let book = title.into_iter().fold(Book::new().paper(paper), Book::title);
    Ok((per_page.into_iter().fold(book, Book::per_page), paper == Paper::Cropped))
}

/// Solves and grades one of the puzzles `left`, in its share of the time.
fn printable(call: &Call, puzzle: &Puzzle, left: usize, solver: &mut Solver) -> Printable {
    let options = solve::Options::new().limits(call.share(left)).threads(1);
    let mut printable = Printable::new(puzzle, &solver.solve(puzzle, &options));
    if printable.status == Status::Unique {
        let grade = explain::grade(puzzle, &explain::Options::new().limits(call.share(left)));
        printable.level = grade.ok().map(|grade| grade.level());
    }
    printable
}
