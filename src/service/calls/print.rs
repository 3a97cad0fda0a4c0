//! Puzzles as PDF, SVG or PNG: one grid, a worksheet or a book.
//!
//! The reply has the file's `warnings`. On the page, they are a property of `postForFile`'s `Blob`.

use std::time::Duration;

use crate::explain::{self, WalkThrough};
use crate::render::{Book, Document, Font, Paper, PerPage, PrintError};
use crate::service::parts::printable::Printable;
use crate::service::parts::shortfall::Shortfall;
use crate::service::{Allowance, Call, Error, Reply, SHORT_TIME, cap, values};
use crate::solve::{Options, Solver};
use crate::{Puzzle, Status};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
pub const PAPERS: [(&str, Paper); 4] = [
    ("a4", Paper::A4),
    ("letter", Paper::Letter),
    ("6x9", Paper::SixByNine),
    ("cropped", Paper::Cropped),
];

#[derive(Clone, Copy, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FileKind {
    Pdf,
    Svg,
    Png,
}

pub struct Request {
    pub solutions: bool,
    /// Whether to write the answers to a separate document.
    pub answers: bool,
    pub solved: bool,
    pub steps: bool,
    pub sort: bool,
    pub per_page: Option<PerPage>,
    pub paper: Option<Paper>,
    pub title: Option<String>,
    pub rules: bool,
    pub name_line: bool,
    pub no_levels: bool,
    pub fonts: Vec<Font>,
}

pub fn call(call: &Call, solver: &mut Solver) -> Result<Reply, Error> {
    let (kind, policy) = (call.required("format")?, call.policy);
    let puzzles = call.puzzles(policy.most_puzzles)?;
    let font = |text: &String| Font::new(values::base64(text)?).map_err(|why| why.to_string());
    let fonts: Result<_, _> = call.get::<Vec<String>>("font")?.iter().map(font).collect();
    let request = Request {
        solutions: call.get("solutions")?,
        answers: call.get("answers")?,
        solved: call.get("solved")?,
        steps: call.get("steps")?,
        sort: call.get("sort")?,
        per_page: call.typed("per_page", per_page)?,
        paper: call.typed("paper", paper)?,
        title: call.get::<Option<String>>("title")?.filter(|title| !title.is_empty()),
        rules: call.get("rules")?,
        name_line: call.get("name_line")?,
        no_levels: call.get("no_levels")?,
        fonts: fonts.map_err(|why| Error::bad("font", why))?,
    };
    request.check()?;
    let title = request.title.as_ref().map_or(0, |title| title.chars().count());
    cap("title", title, policy.longest_title, "characters")?;
    let mut cells = puzzles.iter().map(|puzzle| puzzle.size().pow(2)).sum();
    cap("puzzles", cells, policy.most_cells_printed, "cells")?;

    let mut printables = Vec::new();
    for puzzle in &puzzles {
        let share = call.allowance.shared_by(puzzles.len() - printables.len());
        let printable = request.prepare(puzzle, solver, &share);
        cells += printable.steps.len() * puzzle.size().pow(2);
        cap("steps", cells, policy.most_cells_printed, "cells, in all its pictures")?;
        printables.push(printable);
        call.go_on()?;
    }
    let draw = if request.answers { Request::draw_key } else { Request::draw };
    let document = draw(&request, &printables, kind);
    if let (FileKind::Svg | FileKind::Png, pages @ 2..) = (kind, document.page_count()) {
        let fault = format!("holds one page, but these puzzles need {pages}; choose PDF");
        return Err(Error::conflict("format", fault));
    }
    let bytes = kind.encode(&document, 0).map_err(Error::impossible)?;
    let media_type = match kind {
        FileKind::Pdf => "application/pdf",
        FileKind::Svg => "image/svg+xml",
        FileKind::Png => "image/png",
    };
    Ok(Reply::File { media_type, bytes, warnings: request.warnings(&printables, &document) })
}

pub fn per_page(text: &str) -> Result<PerPage, &'static str> {
    text.parse().ok().and_then(PerPage::new).ok_or("expected 1, 2, 4 or 6")
}

pub fn paper(text: &str) -> Result<Paper, &'static str> {
    let found = PAPERS.iter().find(|(name, _)| text.replace('×', "x").eq_ignore_ascii_case(name));
    found.map(|&(_, paper)| paper).ok_or("expected a4, letter, 6x9 or cropped")
}

impl FileKind {
    /// A picture holds one `page`, and a PDF all of them.
    pub fn encode(self, document: &Document, page: usize) -> Result<Vec<u8>, PrintError> {
        match self {
            Self::Pdf => document.pdf(),
            Self::Svg => document.svg(page).map(String::into_bytes),
            Self::Png => document.png(page),
        }
    }
}

impl Request {
    pub fn check(&self) -> Result<(), Error> {
        if self.paper == Some(Paper::Cropped) && self.per_page.is_some() {
            return Err(Error::conflict(
                "per_page",
                "needs paper of a set size, because a cropped page holds only one puzzle",
            ));
        }
        Ok(())
    }

    pub fn needs_solutions(&self) -> bool {
        self.solutions || self.solved || self.answers || self.steps
    }

    /// Solves, grades and explains a puzzle, as far as its pages need.
    pub fn prepare(
        &self,
        puzzle: &Puzzle,
        solver: &mut Solver,
        allowance: &Allowance,
    ) -> Printable {
        let time = allowance.timeout.unwrap_or(DEFAULT_TIMEOUT);
        let [long, short] =
            [time, time.min(SHORT_TIME)].map(|time| move || allowance.within(Some(time)));
        let limits = if self.needs_solutions() { long() } else { short() };
        let mut printable =
            Printable::new(puzzle, &solver.solve(puzzle, &Options::new().limits(limits)));
        if printable.status == Status::Unique && (self.sort || !self.no_levels) {
            printable.grade = Some(solver.grade(puzzle, &explain::Options::new().limits(short())));
        }
        if printable.status == Status::Unique && self.steps {
            let found = solver.explain(puzzle, &explain::Options::new().limits(long()));
            printable.steps = found.as_ref().map_or(&[][..], WalkThrough::steps).to_vec();
            printable.steps_cut_short_by = found.map_or_else(Some, |found| found.cut_short_by());
        }
        printable
    }

    pub fn draw(&self, printables: &[Printable], kind: FileKind) -> Document {
        let paper = self.paper(printables, kind);
        let mut book = self.blank(paper).rules(self.rules).name_line(self.name_line);
        book = self.per_page.into_iter().fold(book, Book::per_page);
        let is_bare = paper == Paper::Cropped && printables.len() == 1;
        for (printable, number) in self.numbered(printables) {
            let picture = printable.picture((!is_bare).then_some(number), self.solved);
            let level = printable.level().filter(|_| !is_bare && !self.no_levels);
            book = book.puzzles([picture.note(level.unwrap_or_default())]);
            let heading = format!("{}, step by step", Printable::name(number));
            book = book.walk_through(heading, printable.steps());
            book = book.answers(self.solutions.then(|| printable.answer(number)));
        }
        book.draw()
    }

    /// The answers alone.
    pub fn draw_key(&self, printables: &[Printable], kind: FileKind) -> Document {
        let answers = self.numbered(printables).map(|(one, number)| one.answer(number));
        self.blank(self.paper(printables, kind)).answers(answers).draw()
    }

    fn warnings(&self, printables: &[Printable], document: &Document) -> Vec<String> {
        let of_puzzles = self.numbered(printables).flat_map(|(printable, number)| {
            Shortfall::of_puzzle(printable, self.needs_solutions()).map(move |it| (number, it))
        });
        let of_pages = Shortfall::of_pages(document).map(|it| it.to_string());
        Shortfall::summarise(of_puzzles).into_iter().chain(of_pages).collect()
    }

    /// The puzzles in the order of the pages.
    fn numbered<'a>(&self, all: &'a [Printable]) -> impl Iterator<Item = (&'a Printable, usize)> {
        let mut ordered: Vec<_> = all.iter().collect();
        if self.sort {
            ordered.sort_by(|one, other| one.compare_difficulty(other));
        }
        ordered.into_iter().zip(1..)
    }

    fn blank<'a>(&self, paper: Paper) -> Book<'a> {
        let book = self.title.iter().fold(Book::new().paper(paper), Book::title);
        self.fonts.iter().cloned().fold(book, Book::font)
    }

    /// A lone picture with no page options is cropped.
    fn paper(&self, printables: &[Printable], kind: FileKind) -> Paper {
        let has_page_options =
            self.per_page.is_some() || self.title.is_some() || self.rules || self.name_line;
        let is_cropped = printables.len() == 1 && kind != FileKind::Pdf && !has_page_options;
        self.paper.unwrap_or(if is_cropped { Paper::Cropped } else { Paper::A4 })
    }
}
