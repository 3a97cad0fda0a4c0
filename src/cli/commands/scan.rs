//! `cagework scan`

use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::ValueHint;

use crate::cli::args::flags::{self, Threads};
use crate::cli::io::picture::{Found, Scanning};
use crate::cli::io::{
    Console, FilesInUse, Input, Matches, Output, OutputFile, Problem, Source, batch, json, picture,
    pipeline,
};
use crate::format::{self, Format};
use crate::render::TextDrawing;
use crate::scan::{Doubt, Reading};
use crate::service::calls::convert::DEFAULT_FORMAT;
use crate::service::calls::scan::{self, Request};
use crate::service::{Allowance, values};

const EXAMPLES: &str = "\
Examples:
  cagework scan photo.jpg
  cagework scan book.pdf --page 12 --to keen
  cagework scan photo.jpg --corners 310,220,1480,250,1450,1400,290,1380

The other commands read pictures too, as in `cagework hint photo.jpg`.";

const PICTURE_EXTENSIONS: [&str; 8] = ["png", "jpg", "jpeg", "webp", "gif", "bmp", "heic", "pdf"];

/// Read the puzzles in a screenshot, a photo or a PDF
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// PNG, JPEG, WebP, GIF, BMP or PDF files, or - for standard input
    #[arg(value_name = "PICTURE", default_value = "-", value_hint = ValueHint::FilePath)]
    pictures: Vec<Matches>,

    /// The format to write [default: letters]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    #[arg(value_parser = flags::format(|format| format.is_writable()))]
    to: Option<Format>,

    /// Print a line of JSON for each puzzle, with its status, the player's digits, anything that was unclear, and where it is
    #[arg(long)]
    json: bool,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,

    /// Read only this page of a PDF, counted from 1
    #[arg(long, value_name = "N", value_parser = flags::positive::<NonZero<usize>>)]
    page: Option<NonZero<usize>>,

    /// Say where the grid's four corners are, in pixels from the top left (in points for a PDF)
    #[arg(long, value_name = "X,Y,…", value_parser = scan::corners, allow_hyphen_values = true)]
    corners: Option<[[f32; 2]; 4]>,

    /// Give up on a page after this long, such as 60 or 0.5 [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    threads: Threads,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        if let Some(to) = self.to.filter(|&to| self.json && to != Format::Json) {
            let message = format!("--json writes the json format, so it cannot go with --to {to}");
            return Err(Problem::new(message).help("leave out one of them"));
        }
        let mut files = FilesInUse::default();
        Matches::each(&self.pictures).for_each(|picture| picture.add_to(&mut files));
        let Some(path) = &self.output else {
            files.write_standard_output()?;
            self.scan_all(console);
            return Ok(());
        };
        let file = text_file(path)?;
        files.write("--output", &file)?;
        let results = console.keep_results(|console| self.scan_all(console));
        if results.is_empty() { Ok(()) } else { file.write(results) }
    }

    fn scan_all(&self, console: &mut Console) {
        let (page, corners, allowance) = (self.page, self.corners, Allowance::of(self.timeout));
        let request = Request { page, corners, pictures: false, allowance };
        let pictures: Vec<&Input> = Matches::each(&self.pictures).collect();
        pictures.iter().for_each(|picture| picture.prompt("a picture", console));
        let work = |_: &mut (), found, _, out: &mut Output| match found {
            Found::Puzzle(name, number, reading) => self.write(&name, number, &reading, out),
            Found::Faults(name, faults) => picture::warn_of_pages(&name, &faults, out),
            Found::Nothing(problem) => {
                batch::report(&problem, self.json, out);
                out.count("with errors");
            }
        };
        let source = PageByPage { pictures: pictures.into_iter(), request: &request };
        pipeline::run(source, self.threads.get(), console, || (), work);
        batch::summarise(self.json, console);
    }

    /// `number` is the puzzle's, in the picture called `name`.
    fn write(&self, name: &str, number: usize, reading: &Reading, out: &mut Output) {
        out.raise(reading.status().into());
        if self.json {
            json::object_line(out, |line| {
                scan::write_json(reading, line);
                if Matches::each(&self.pictures).nth(1).is_some() {
                    line.field("file", &name);
                }
            });
        } else {
            if let Err(problem) = self.write_text(reading, out) {
                out.problem(&problem.file(name).line(number));
            }
            picture::warn(name, number, reading, out);
        }
        out.count(if reading.doubts().is_empty() { "read" } else { "with doubts" });
    }

    /// On a terminal, a drawing comes first, to compare with the picture.
    fn write_text(&self, reading: &Reading, out: &mut Output) -> Result<(), Problem> {
        let to = self.to.unwrap_or(DEFAULT_FORMAT);
        let text = format::write(reading.puzzle(), to).map_err(Problem::new)?;
        out.separate(to.separator());
        if self.to.is_none() {
            let doubted: Vec<_> = reading.doubts().iter().map(Doubt::cell).collect();
            out.draw(TextDrawing::new(reading.puzzle()).grid(reading.entries()).marked(&doubted));
        }
        out.bytes().extend_from_slice(text.as_bytes());
        Ok(())
    }
}

/// Keeps `-o *.jpg` from replacing the first photo.
fn text_file(path: &Path) -> Result<OutputFile, Problem> {
    let extension = path.extension().unwrap_or_default();
    if PICTURE_EXTENSIONS.iter().any(|picture| extension.eq_ignore_ascii_case(picture)) {
        return Err(Problem::new(
            "scan writes text, so --output cannot have the name of a picture",
        )
        .file(&path.to_string_lossy())
        .help("use a name such as puzzle.txt; to draw a puzzle, use `cagework print`"));
    }
    OutputFile::new(path)
}

/// Each picture is work enough for a thread, and each page's puzzles are written as they are found.
struct PageByPage<'a> {
    pictures: std::vec::IntoIter<&'a Input>,
    request: &'a Request,
}

enum Part<'a> {
    Picture(&'a Input, &'a Request),
    Pages(Box<Scanning>),
}

impl<'a> Source for PageByPage<'a> {
    type Block = Part<'a>;
    type Item = Found;

    fn next_block(&mut self, _: usize) -> Option<Self::Block> {
        Some(Part::Picture(self.pictures.next()?, self.request))
    }

    fn unpack(block: Self::Block, each: impl FnMut(Self::Item)) -> Option<Self::Block> {
        let opened = match block {
            Part::Picture(input, request) => {
                input.load_picture().and_then(|picture| picture.open(request.clone()))
            }
            Part::Pages(rest) => Ok(rest),
        };
        picture::next_page(opened, each).map(Part::Pages)
    }

    fn may_be_slow(_: &Self::Item) -> bool {
        false
    }
}
