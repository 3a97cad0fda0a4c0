//! `cagework print`

mod target;
mod wanted;

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::Duration;

use cagework::render::{Book, Document, Font, Paper, PerPage};
use cagework::solve::Solver;
use clap::ValueHint;

use crate::answer::Printable;
use crate::cli::batch::Batch;
use crate::cli::console::Console;
use crate::cli::flags;
use crate::cli::input::Inputs;
use crate::cli::output::Output;
use crate::cli::problem::Problem;
use crate::cli::text::{self, Safe};
use target::Target;
use wanted::Wanted;

const PAGE: &str = "Page";
const LARGEST_FONT: u64 = 256 << 20;
/// In points.
const SMALLEST_READABLE_CLUE: f32 = 4.5;

const EXAMPLES: &str = "\
Examples:
  cagework print puzzles.txt -o week.pdf --per-page 4 --solutions --title 'Week 1' --rules
  cagework print puzzles.txt -o pupils.pdf --answers key.pdf --paper letter --name-line
  cagework print puzzles.txt -o book.pdf --paper 6x9 --solutions
  cagework print puzzle.txt -o answer.png --solved
  cagework print puzzle.txt -o lesson.pdf --steps

An SVG or PNG file holds one page. Further pages go to NAME-page2.png, and so on.";

/// Draw puzzles to PDF, SVG or PNG: one grid, a worksheet or a book
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The file to write: its name ends in .pdf, .svg or .png
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: PathBuf,

    /// Add pages of answers at the back
    #[arg(long)]
    solutions: bool,

    /// Write the answers to a file of their own, as a key
    #[arg(long, alias = "key", value_name = "FILE", value_hint = ValueHint::FilePath)]
    answers: Option<PathBuf>,

    /// Write each solution into the puzzle's own grid
    #[arg(long)]
    solved: bool,

    /// Add each puzzle's walk-through, with a picture for every step
    #[arg(long)]
    steps: bool,

    /// Give up on a puzzle's answer or walk-through after this long
    #[arg(long, value_name = "SECONDS", default_value = "30", allow_negative_numbers = true)]
    #[arg(value_parser = flags::seconds)]
    timeout: Duration,

    /// 1, 2, 4 or 6 puzzles to a page [default: up to 4, with room to write]
    #[arg(long, help_heading = PAGE, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = per_page)]
    per_page: Option<PerPage>,

    /// The size of a page [default: a4, or cropped for a lone puzzle in SVG or PNG]
    #[arg(long, help_heading = PAGE, value_name = "SIZE", ignore_case = true)]
    paper: Option<PaperName>,

    /// A title for every page
    #[arg(long, help_heading = PAGE, value_name = "TEXT", allow_hyphen_values = true)]
    title: Option<String>,

    /// Explain the rules on the first page or, with --name-line, on each page of puzzles
    #[arg(long, help_heading = PAGE)]
    rules: bool,

    /// Leave a line for a name and a date
    #[arg(long, help_heading = PAGE)]
    name_line: bool,

    /// Do not grade the puzzles or show their levels
    #[arg(long, help_heading = PAGE)]
    no_levels: bool,

    /// A TrueType or OpenType font for the words; repeat it for several scripts
    #[arg(long, help_heading = PAGE, value_name = "FILE")]
    font: Vec<PathBuf>,

    #[command(flatten)]
    inputs: Inputs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum PaperName {
    A4,
    Letter,
    #[value(name = "6x9", alias = "6×9")]
    SixByNine,
    Cropped,
}

fn per_page(text: &str) -> Result<PerPage, &'static str> {
    text.parse().ok().and_then(PerPage::new).ok_or("expected 1, 2, 4 or 6")
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        if matches!(self.paper, Some(PaperName::Cropped)) && self.per_page.is_some() {
            return Err(Problem::new("a cropped page holds one puzzle, so --per-page needs paper")
                .help("choose --paper a4, letter or 6x9"));
        }
        if self.answers.as_ref() == Some(&self.output) {
            return Err(Problem::new("--answers needs another name than -o")
                .help("--solutions puts the answers at the back of the same file"));
        }
        let mut in_use = self.inputs.files();
        self.font.iter().for_each(|font| in_use.read("font", font));
        let target = Target::new("-o", &self.output, &mut in_use)?;
        let key_target =
            self.answers.as_deref().map(|path| Target::new("--answers", path, &mut in_use));
        let key_target = key_target.transpose()?;
        self.inputs.check_names().map_err(|problem| match self.title {
            Some(_) => problem.help("nothing was written; a title of several words needs quotes"),
            None => problem,
        })?;
        let mut blank = self.title.iter().fold(Book::new(), Book::title);
        for path in &self.font {
            blank = blank.font(read_font(path)?);
        }

        let printables = self.read(console);
        if printables.is_empty() {
            return Err(Problem::new("there is no puzzle to print, so nothing was written"));
        }
        let paper = |target: &Target| self.paper(printables.len() == 1 && !target.is_pdf());
        let document = self.fill(blank.clone(), paper(&target), &printables).draw();
        let key = key_target.map(|target| {
            let answers = printables.iter().zip(1..).map(|(one, number)| one.answer(number));
            target.make(&blank.paper(paper(&target)).answers(answers).draw(), &mut in_use)
        });
        // Every file is made before the first is written.
        let (files, key) = (target.make(&document, &mut in_use)?, key.transpose()?);
        console.print(|out| {
            self.warn(&document, out);
            [files].into_iter().chain(key).try_for_each(|files| files.write(out))
        })
    }

    fn fill<'a>(&self, blank: Book<'a>, paper: Paper, printables: &'a [Printable]) -> Book<'a> {
        let mut book = blank.paper(paper).rules(self.rules).name_line(self.name_line);
        book = self.per_page.into_iter().fold(book, Book::per_page);
        let is_bare = paper == Paper::Cropped && printables.len() == 1;
        for (printable, number) in printables.iter().zip(1..) {
            book = book.puzzles([printable.picture((!is_bare).then_some(number), self.solved)]);
            let heading = format!("{}, step by step", Printable::name(number));
            book = book.walk_through(heading, printable.steps());
            book = book.answers(self.solutions.then(|| printable.answer(number)));
        }
        book
    }

    fn read(&self, console: &mut Console) -> Vec<Printable> {
        let wanted = Wanted {
            level: !self.no_levels,
            answer: self.solutions || self.solved || self.answers.is_some(),
            steps: self.steps,
            timeout: self.timeout,
        };
        let printables = Mutex::new(Vec::new());
        // One thread keeps the printables in order.
        let batch = Batch { inputs: &self.inputs, threads: 1, json: false };
        batch.run(console, Solver::new, |solver, task, out| {
            let printable = wanted.printable(task, solver, out);
            printables.lock().expect("a panic ends the process").push(printable);
            Ok("ready to print")
        });
        printables.into_inner().expect("a panic ends the process")
    }

    fn paper(&self, is_lone_image: bool) -> Paper {
        let has_page_options =
            self.per_page.is_some() || self.title.is_some() || self.rules || self.name_line;
        match self.paper {
            None if is_lone_image && !has_page_options => Paper::Cropped,
            None | Some(PaperName::A4) => Paper::A4,
            Some(PaperName::Letter) => Paper::Letter,
            Some(PaperName::SixByNine) => Paper::SixByNine,
            Some(PaperName::Cropped) => Paper::Cropped,
        }
    }

    fn warn(&self, document: &Document, out: &mut Output) {
        let name = self.output.to_string_lossy();
        if let missing @ [_, ..] = document.missing_characters() {
            let missing = missing.iter().map(|&one| format!("{one} (U+{:04X})", u32::from(one)));
            let missing = text::listed(missing);
            let message = format!("the font has no glyph for {missing}; add one with --font FILE");
            out.warning(Safe(&name), &message);
        }
        if let Some(size) = document.smallest_clue().filter(|&size| size < SMALLEST_READABLE_CLUE) {
            let message = format!(
                "the smallest clue is only {size:.1} pt; try a lower --per-page or a larger --paper"
            );
            out.warning(Safe(&name), &message);
        }
    }
}

fn read_font(path: &Path) -> Result<Font, Problem> {
    let (name, mut bytes) = (path.to_string_lossy(), Vec::new());
    File::open(path)
        .and_then(|file| file.take(LARGEST_FONT + 1).read_to_end(&mut bytes))
        .map_err(|error| Problem::io(&name, "read", &error))?;
    if bytes.len() as u64 > LARGEST_FONT {
        return Err(Problem::new("a font is limited to 256 MiB").file(&name));
    }
    Font::new(bytes).map_err(|error| Problem::new(error).file(&name))
}
