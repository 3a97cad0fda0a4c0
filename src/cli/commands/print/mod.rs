//! `cagework print`

mod target;

use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::Duration;

use clap::ValueHint;

use crate::cli::args::flags;
use crate::cli::io::{Batch, Console, Exit, Inputs, Output, Problem, Safe};
use crate::render::{Font, Paper, PerPage};
use crate::service::calls::print::{self, PAPERS, Request};
use crate::service::parts::printable::Printable;
use crate::service::parts::shortfall::Shortfall;
use crate::service::{Allowance, values};
use crate::solve::Solver;
use target::Target;

const PAGE: &str = "Page options";
const LARGEST_FONT: u64 = 256 << 20;

const EXAMPLES: &str = "\
Examples:
  cagework print week.txt -o week.pdf --per-page 4 --solutions --title \"Week 1\"
  cagework print week.txt -o pupils.pdf --answers key.pdf --rules --name-line
  cagework print puzzles.txt -o book.pdf --paper 6x9 --solutions --sort
  cagework print puzzle.txt -o answer.png --solved
  cagework print puzzle.txt -o lesson.pdf --steps

An SVG or PNG file holds one page. The next goes to NAME-page2.png, and so on.";

/// Make a worksheet, a book or a picture, as PDF, SVG or PNG
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The file to write: its name ends in .pdf, .svg or .png
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: PathBuf,

    /// Add pages of answers at the back
    #[arg(long)]
    solutions: bool,

    /// Write the pages of answers to this separate file
    #[arg(long, alias = "key", value_name = "FILE", value_hint = ValueHint::FilePath)]
    answers: Option<PathBuf>,

    /// Write each solution into the puzzle's own grid
    #[arg(long)]
    solved: bool,

    /// Add pages that solve each puzzle step by step, in pictures
    #[arg(long)]
    steps: bool,

    /// Order the puzzles by difficulty, easiest first
    #[arg(long)]
    sort: bool,

    /// Give up on a puzzle's answer or steps after this long [default: 30]
    #[arg(long, value_name = "SECONDS")]
    #[arg(value_parser = values::seconds)]
    timeout: Option<Duration>,

    /// 1, 2, 4 or 6 puzzles to a page [default: up to 4, if that leaves room to write]
    #[arg(long, help_heading = PAGE, value_name = "N")]
    #[arg(value_parser = print::per_page)]
    per_page: Option<PerPage>,

    /// The size of a page [default: a4, or cropped for a lone puzzle in SVG or PNG]
    #[arg(long, help_heading = PAGE, value_name = "SIZE")]
    #[arg(value_parser = flags::offering(print::paper, PAPERS.map(|(name, _)| name)))]
    paper: Option<Paper>,

    /// A title for every page
    #[arg(long, help_heading = PAGE, value_name = "TEXT", allow_hyphen_values = true)]
    title: Option<String>,

    /// Put the rules and an example on the first page, or with --name-line on every page of puzzles
    #[arg(long, help_heading = PAGE)]
    rules: bool,

    /// Leave a line for a name and a date
    #[arg(long, help_heading = PAGE)]
    name_line: bool,

    /// Do not show the puzzles' levels
    #[arg(long, help_heading = PAGE)]
    no_levels: bool,

    /// A .ttf or .otf font for the title and other words; may be given several times
    #[arg(long, help_heading = PAGE, value_name = "FILE")]
    font: Vec<PathBuf>,

    #[command(flatten)]
    inputs: Inputs,
}

impl Args {
    pub fn run(&self, console: &mut Console) -> Result<(), Problem> {
        if self.answers.as_ref() == Some(&self.output) {
            return Err(Problem::new("--answers and -o cannot name the same file")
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
        let request = Request {
            solutions: self.solutions,
            answers: self.answers.is_some(),
            solved: self.solved,
            steps: self.steps,
            sort: self.sort,
            per_page: self.per_page,
            paper: self.paper,
            title: self.title.clone(),
            rules: self.rules,
            name_line: self.name_line,
            no_levels: self.no_levels,
            fonts: self.font.iter().map(|path| read_font(path)).collect::<Result<_, _>>()?,
        };
        request.check()?;

        let printables = self.read(&request, console)?;
        if printables.is_empty() {
            return Err(Problem::new("there is no puzzle to print, so nothing was written"));
        }
        let document = request.draw(&printables, target.kind());
        let key =
            key_target.map(|key| key.make(&request.draw_key(&printables, key.kind()), &mut in_use));
        // Every file is made before the first is written.
        let (files, key) = (target.make(&document, &mut in_use)?, key.transpose()?);
        console.print(|out| {
            let name = self.output.to_string_lossy();
            Shortfall::of_pages(&document).for_each(|it| warn(Safe(&name), &it, out));
            [files].into_iter().chain(key).try_for_each(|files| files.write(out))
        })
    }

    fn read(&self, request: &Request, console: &mut Console) -> Result<Vec<Printable>, Problem> {
        let printables = Mutex::new(Vec::new());
        // One thread keeps the printables in order.
        let batch = Batch { inputs: &self.inputs, threads: 1, json: false };
        batch.run(console, Solver::new, |solver, task, out| {
            let printable = request.prepare(task.puzzle, solver, &Allowance::of(self.timeout));
            Shortfall::of_puzzle(&printable, request.needs_solutions())
                .for_each(|it| warn(task.name(), &it, out));
            printables.lock().expect("a panic ends the process").push(printable);
            Ok("ready to print")
        })?;
        Ok(printables.into_inner().expect("a panic ends the process"))
    }
}

fn warn(place: impl Display, shortfall: &Shortfall, out: &mut Output) {
    let advice = match shortfall {
        Shortfall::NoSolution => "; `cagework solve` says why",
        Shortfall::SeveralSolutions => "; `cagework solve` says where",
        Shortfall::NoAnswer => "; raise --timeout",
        Shortfall::MissingCharacters(_) => "; add a font that can with --font FILE",
        Shortfall::SmallClue(_) => "; try a lower --per-page or a larger --paper",
        _ => "",
    };
    out.warning(place, &format!("{shortfall}{advice}"));
    out.raise(match shortfall {
        Shortfall::NoSolution => Exit::Wrong,
        Shortfall::NoAnswer | Shortfall::StepsEndEarly(_) => Exit::Limit,
        _ => Exit::Done,
    });
}

fn read_font(path: &Path) -> Result<Font, Problem> {
    let (name, mut bytes) = (path.to_string_lossy(), Vec::new());
    File::open(path)
        .and_then(|file| file.take(LARGEST_FONT + 1).read_to_end(&mut bytes))
        .map_err(|error| Problem::io(&name, "read", &error))?;
    if bytes.len() as u64 > LARGEST_FONT {
        return Err(Problem::new("this file is over 256 MiB, the limit for a font").file(&name));
    }
    Font::new(bytes).map_err(|error| Problem::new(error).file(&name))
}
