//! Every public function and constant, with its exact type. The compiler is the test.
#![allow(dead_code, reason = "these functions only have to compile")]
#![allow(clippy::type_complexity, reason = "each type is a signature, written in full")]
#![allow(clippy::extra_unused_lifetimes, reason = "the signatures inside use them")]

use std::io::{ErrorKind, Read};
use std::ops::RangeInclusive;
use std::str::FromStr;
use std::time::Duration;

use cagework::{
    Cage, Cancel, Cell, Clue, Digits, Grid, Limits, Line, Op, Puzzle, PuzzleBuilder, PuzzleError,
    Status, Violation,
};

fn root<'a>(puzzle: &'a Puzzle, grid: &'a Grid) {
    items! {
        cagework::MAX_SIZE: usize;
        Cancel::new: fn() -> Cancel;
        Cancel::cancel: fn(&Cancel);
        Cancel::is_cancelled: fn(&Cancel) -> bool;
        Limits::new: fn() -> Limits;
        Limits::time: fn(Limits, Duration) -> Limits;
        Limits::nodes: fn(Limits, u64) -> Limits;
        Limits::cancel: fn(Limits, Cancel) -> Limits;
        Cell::new: fn(usize, usize) -> Cell;
        Cell::row: fn(Cell) -> usize;
        Cell::column: fn(Cell) -> usize;
        Op::ALL: &'static [Op];
        Op::symbol: fn(Op) -> &'static str;
        Clue::new: fn(Op, i64) -> Clue;
        Clue::op: fn(Clue) -> Op;
        Clue::target: fn(Clue) -> i64;
        Clue::holds: fn(Clue, &[i64]) -> bool;
        Digits::values: fn(&Digits) -> &[i64];
        Digits::is_standard: fn(&Digits) -> bool;
        Digits::position: fn(&Digits, i64) -> Option<usize>;
        Grid::size: fn(&Grid) -> usize;
        Grid::get: fn(&Grid, Cell) -> Option<i64>;
        Grid::set: fn(&mut Grid, Cell, Option<i64>);
        Grid::full_rows: fn(&Grid) -> Option<Vec<Vec<i64>>>;
        Grid::is_full: fn(&Grid) -> bool;
        Cage::index: fn(Cage<'a>) -> usize;
        Cage::clue: fn(Cage<'a>) -> Clue;
        Cage::cells: fn(Cage<'a>) -> &'a [Cell];
        Cage::first_cell: fn(Cage<'a>) -> Cell;
        Cage::is_connected: fn(Cage<'a>) -> bool;
        Puzzle::builder: fn(usize) -> PuzzleBuilder;
        Puzzle::size: fn(&Puzzle) -> usize;
        Puzzle::digits: fn(&Puzzle) -> &Digits;
        Puzzle::id: fn(&Puzzle) -> Option<&str>;
        Puzzle::with_id: fn(Puzzle, Option<String>) -> Puzzle;
        Puzzle::cage: fn(&Puzzle, usize) -> Cage<'_>;
        Puzzle::cage_at: fn(&Puzzle, Cell) -> Cage<'_>;
        Puzzle::with_clue: fn(&Puzzle, usize, Clue) -> Result<Puzzle, PuzzleError>;
        Puzzle::empty_grid: fn(&Puzzle) -> Grid;
        Puzzle::check: fn(&Puzzle, &Grid) -> Vec<Violation>;
        Puzzle::is_solution: fn(&Puzzle, &Grid) -> bool;
        PuzzleBuilder::digits: fn(PuzzleBuilder, Digits) -> PuzzleBuilder;
        PuzzleBuilder::build: fn(PuzzleBuilder) -> Result<Puzzle, PuzzleError>;
        Violation::cells: fn(&Violation) -> &[Cell];
    }
    fn rows<'a>(_: impl ExactSizeIterator<Item = &'a [Option<i64>]> + Send + Sync) {}
    fn cages<'a>(_: impl ExactSizeIterator<Item = Cage<'a>> + Clone + Send + Sync) {}
    fn cells(_: impl Iterator<Item = Cell> + Clone + Send + Sync + 'static) {}
    rows(grid.rows());
    cages(puzzle.cages());
    cells(puzzle.cells());
}

fn root_generics<D: Into<Option<i64>>>(
    digits: impl IntoIterator<Item = i64>,
    rows: impl IntoIterator<Item = impl IntoIterator<Item = D>>,
    cells: impl IntoIterator<Item = impl Into<Cell>>,
) {
    let _: Result<Digits, PuzzleError> = Digits::new(digits);
    let _: Result<Grid, PuzzleError> = Grid::from_rows::<D>(rows);
    let _: PuzzleBuilder = Puzzle::builder(1).cage(Op::Add, 1_i64, cells);
}

fn format<R: Read>(block: &cagework::format::Block) {
    use cagework::format::{
        self, Block, CellLetter, Entry, Format, ReadError, ReadOptions, Reader, Warning, WriteError,
    };
    items! {
        format::MAX_TEXT: usize;
        format::parse: fn(&str) -> Result<Puzzle, ReadError>;
        format::parse_grid: fn(&[u8], &Puzzle) -> Result<Grid, ReadError>;
        format::is_keen_id: fn(&str) -> bool;
        format::write: fn(&Puzzle, Format) -> Result<String, WriteError>;
        Puzzle::from_str: fn(&str) -> Result<Puzzle, ReadError>;
        Format::is_writable: fn(Format) -> bool;
        Format::separator: fn(Format) -> &'static str;
        ReadOptions::new: fn() -> ReadOptions;
        ReadOptions::format: fn(ReadOptions, Format) -> ReadOptions;
        ReadOptions::cell_letter: fn(ReadOptions, CellLetter) -> ReadOptions;
        ReadOptions::hidden_any_size: fn(ReadOptions, bool) -> ReadOptions;
        Reader::new: fn(R, ReadOptions) -> Reader<R>;
        Reader::next: fn(&mut Reader<R>) -> Option<Result<Entry, ReadError>>;
        Reader::next_block: fn(&mut Reader<R>, usize) -> Option<Block>;
        Entry::puzzle: fn(&Entry) -> &Puzzle;
        Entry::into_puzzle: fn(Entry) -> Puzzle;
        Entry::warnings: fn(&Entry) -> &[Warning];
        Entry::line: fn(&Entry) -> usize;
        ReadError::line: fn(&ReadError) -> Option<usize>;
        ReadError::column: fn(&ReadError) -> Option<usize>;
        ReadError::source_line: fn(&ReadError) -> Option<&str>;
        ReadError::caret: fn(&ReadError) -> Option<usize>;
        ReadError::io_kind: fn(&ReadError) -> Option<ErrorKind>;
        ReadError::message: fn(&ReadError) -> &str;
        ReadError::help: fn(&ReadError) -> Option<&str>;
    }
    let _: Option<Result<Entry, ReadError>> = block.entries().next();
}

fn solve<'a>() {
    use cagework::Stopped;
    use cagework::solve::{self, Diagnosis, Fix, Goal, Move, Options, Outcome, Solutions, Solver};
    items! {
        solve::combinations: fn(Cage, &Digits) -> Option<Vec<Vec<i64>>>;
        Options::new: fn() -> Options;
        Options::goal: fn(Options, Goal) -> Options;
        Options::limits: fn(Options, Limits) -> Options;
        Options::threads: fn(Options, usize) -> Options;
        Solver::new: fn() -> Solver;
        Solver::solve: fn(&mut Solver, &Puzzle, &Options) -> Outcome;
        Solver::solutions: fn(&'a mut Solver, &'a Puzzle, &Limits) -> Solutions<'a>;
        Solver::diagnose: fn(&mut Solver, &Puzzle, &Limits) -> Diagnosis;
        Solutions::next: fn(&mut Solutions<'a>) -> Option<Result<Grid, Stopped>>;
        Outcome::status: fn(&Outcome) -> Status;
        Outcome::solution: fn(&Outcome) -> Option<&Grid>;
        Outcome::solutions: fn(&Outcome) -> &[Grid];
        Outcome::count: fn(&Outcome) -> Option<u64>;
        Outcome::nodes: fn(&Outcome) -> u64;
        Outcome::elapsed: fn(&Outcome) -> Duration;
        Diagnosis::conflict: fn(&Diagnosis) -> &[Cell];
        Diagnosis::fixes: fn(&Diagnosis) -> &[Fix];
        Diagnosis::moves: fn(&Diagnosis) -> &[Move];
        Diagnosis::ambiguous: fn(&Diagnosis) -> &[Cell];
        Diagnosis::is_complete: fn(&Diagnosis) -> bool;
        Fix::cell: fn(&Fix) -> Cell;
        Fix::old_clue: fn(&Fix) -> Clue;
        Fix::clue: fn(&Fix) -> Clue;
        Move::cell: fn(&Move) -> Cell;
        Move::to: fn(&Move) -> Cell;
    }
}

fn explain() {
    use cagework::explain::{
        self, Candidates, Error, Grade, Hint, Level, Options, Step, Technique, WalkThrough,
    };
    items! {
        explain::explain: fn(&Puzzle, &Options) -> Result<WalkThrough, Error>;
        explain::hint: fn(&Puzzle, &Grid, &Options) -> Result<Hint, Error>;
        explain::grade: fn(&Puzzle, &Options) -> Result<Grade, Error>;
        Options::new: fn() -> Options;
        Options::without: fn(Options, Technique) -> Options;
        Options::limits: fn(Options, Limits) -> Options;
        Technique::level: fn(Technique) -> Level;
        Technique::is_trial: fn(Technique) -> bool;
        Candidates::new: fn(&Puzzle, &Grid) -> Candidates;
        Candidates::apply: fn(&mut Candidates, &Step);
        Candidates::grid: fn(&Candidates) -> &Grid;
        Candidates::at: fn(&Candidates, Cell) -> &[i64];
        Grade::level: fn(&Grade) -> Level;
        Grade::hardest: fn(&Grade) -> Technique;
        Grade::score: fn(&Grade) -> f64;
        Hint::mistakes: fn(&Hint) -> &[Cell];
        Hint::steps: fn(&Hint) -> &[Step];
        Hint::technique: fn(&Hint) -> Option<Technique>;
        Hint::where_to_look: fn(&Hint) -> Option<&str>;
        Step::technique: fn(&Step) -> Technique;
        Step::text: fn(&Step) -> &str;
        Step::cells: fn(&Step) -> &[Cell];
        Step::cages: fn(&Step) -> &[Cell];
        Step::lines: fn(&Step) -> &[Line];
        Step::digits: fn(&Step) -> &[i64];
        Step::placed: fn(&Step) -> &[(Cell, i64)];
        Step::removed: fn(&Step) -> &[(Cell, i64)];
        Step::is_trial: fn(&Step) -> bool;
        WalkThrough::steps: fn(&WalkThrough) -> &[Step];
        WalkThrough::is_solved: fn(&WalkThrough) -> bool;
        WalkThrough::cut_short_by: fn(&WalkThrough) -> Option<Error>;
    }
}

fn generate<Ops: IntoIterator<Item = Op>>() {
    use cagework::explain::{Grade, Level, Technique};
    use cagework::generate::{Error, Generated, Generator, Options, Symmetry};
    items! {
        Options::new: fn(usize) -> Options;
        Options::seed: fn(Options, u64) -> Options;
        Options::level: fn(Options, Level) -> Options;
        Options::technique: fn(Options, Technique) -> Options;
        Options::ops: fn(Options, Ops) -> Options;
        Options::hidden: fn(Options, bool) -> Options;
        Options::digits: fn(Options, Digits) -> Options;
        Options::cage_sizes: fn(Options, RangeInclusive<usize>) -> Options;
        Options::givens: fn(Options, usize) -> Options;
        Options::symmetry: fn(Options, Symmetry) -> Options;
        Options::limits: fn(Options, Limits) -> Options;
        Generator::new: fn(&Options) -> Result<Generator, Error>;
        Generator::generate: fn(&mut Generator, u64) -> Result<Generated, Error>;
        Generated::puzzle: fn(&Generated) -> &Puzzle;
        Generated::into_puzzle: fn(Generated) -> Puzzle;
        Generated::solution: fn(&Generated) -> &Grid;
        Generated::grade: fn(&Generated) -> Grade;
    }
}

fn classic() {
    use cagework::classic::{
        self, Algorithm, CageOrder, Error, Event, GridModel, Method, Pattern, Pruning, Replay,
        Report, Trace, ValueOrder, VariableOrder,
    };
    items! {
        classic::prune: fn(&Puzzle, &[Pattern], &Limits) -> Result<Pruning, Error>;
        Pattern::BREIDER_ORDER: &'static [Pattern];
        Algorithm::option_keys: fn(Algorithm) -> &'static [&'static str];
        Algorithm::is_complete: fn(Algorithm) -> bool;
        Method::from_str: fn(&str) -> Result<Method, Error>;
        Method::new: fn(Algorithm) -> Method;
        Method::algorithm: fn(&Method) -> Algorithm;
        Method::variables: fn(Method, VariableOrder) -> Method;
        Method::values: fn(Method, ValueOrder) -> Method;
        Method::model: fn(Method, GridModel) -> Method;
        Method::patterns: fn(Method, &[Pattern]) -> Method;
        Method::cages: fn(Method, CageOrder) -> Method;
        Method::seed: fn(Method, u64) -> Method;
        Method::iterations: fn(Method, u64) -> Method;
        Method::with_option: fn(Method, &str, &str) -> Result<Method, Error>;
        Method::options_in_force: fn(&Method) -> Vec<(&'static str, String)>;
        Method::run: fn(&Method, &Puzzle, &Limits) -> Result<Report, Error>;
        Method::trace: fn(&Method, &Puzzle, &Limits, usize) -> Result<Trace, Error>;
        Pruning::before: fn(&Pruning) -> usize;
        Pruning::pruned: fn(&Pruning) -> usize;
        Replay::new: fn(&Puzzle) -> Replay;
        Replay::apply: fn(&mut Replay, &Event);
        Replay::grid: fn(&Replay) -> &Grid;
        Replay::domain: fn(&Replay, Cell) -> &[i64];
        Report::status: fn(&Report) -> Status;
        Report::solution: fn(&Report) -> Option<&Grid>;
        Report::best_attempt: fn(&Report) -> Option<(&Grid, usize)>;
        Report::nodes: fn(&Report) -> u64;
        Report::backtracks: fn(&Report) -> u64;
        Report::checks: fn(&Report) -> u64;
        Report::prunings: fn(&Report) -> u64;
        Report::elapsed: fn(&Report) -> Duration;
        Trace::events: fn(&Trace) -> &[Event];
        Trace::is_truncated: fn(&Trace) -> bool;
        Trace::report: fn(&Trace) -> &Report;
    }
}

fn text_drawing<'a, D: AsRef<[i64]>, At: Fn(Cell) -> D>() {
    use cagework::render::TextDrawing;
    items! {
        TextDrawing::new: fn(&'a Puzzle) -> TextDrawing<'a>;
        TextDrawing::grid: fn(TextDrawing<'a>, &'a Grid) -> TextDrawing<'a>;
        TextDrawing::candidates::<D>: fn(TextDrawing<'a>, At) -> TextDrawing<'a>;
        TextDrawing::numbered: fn(TextDrawing<'a>, bool) -> TextDrawing<'a>;
        TextDrawing::marked: fn(TextDrawing<'a>, &'a [Cell]) -> TextDrawing<'a>;
        TextDrawing::colour: fn(TextDrawing<'a>, bool) -> TextDrawing<'a>;
        TextDrawing::max_width: fn(TextDrawing<'a>, usize) -> TextDrawing<'a>;
        TextDrawing::width: fn(&TextDrawing<'a>) -> usize;
    }
}

#[cfg(feature = "print")]
fn print<'a, D, At, Text, Pictures>()
where
    D: AsRef<[i64]>,
    At: Fn(Cell) -> D,
    Text: Into<String>,
    Pictures: IntoIterator<Item = cagework::render::Picture<'a>>,
{
    use cagework::render::{Book, Document, Font, Paper, PerPage, Picture, PrintError};
    items! {
        Picture::new: fn(&'a Puzzle) -> Picture<'a>;
        Picture::grid: fn(Picture<'a>, &Grid) -> Picture<'a>;
        Picture::candidates::<D>: fn(Picture<'a>, At) -> Picture<'a>;
        Picture::marked: fn(Picture<'a>, &[Cell]) -> Picture<'a>;
        Picture::marked_lines: fn(Picture<'a>, &[Line]) -> Picture<'a>;
        Picture::crossed_out: fn(Picture<'a>, &[(Cell, i64)]) -> Picture<'a>;
        Picture::placed: fn(Picture<'a>, &[(Cell, i64)]) -> Picture<'a>;
        Picture::heading: fn(Picture<'a>, Text) -> Picture<'a>;
        Picture::note: fn(Picture<'a>, Text) -> Picture<'a>;
        Picture::caption: fn(Picture<'a>, Text) -> Picture<'a>;
        Picture::draw: fn(Picture<'a>) -> Document;
        Book::new: fn() -> Book<'a>;
        Book::paper: fn(Book<'a>, Paper) -> Book<'a>;
        Book::per_page: fn(Book<'a>, PerPage) -> Book<'a>;
        Book::title: fn(Book<'a>, Text) -> Book<'a>;
        Book::rules: fn(Book<'a>, bool) -> Book<'a>;
        Book::name_line: fn(Book<'a>, bool) -> Book<'a>;
        Book::font: fn(Book<'a>, Font) -> Book<'a>;
        Book::puzzles: fn(Book<'a>, Pictures) -> Book<'a>;
        Book::walk_through: fn(Book<'a>, Text, Pictures) -> Book<'a>;
        Book::answers: fn(Book<'a>, Pictures) -> Book<'a>;
        Book::draw: fn(&Book<'a>) -> Document;
        Document::page_count: fn(&Document) -> usize;
        Document::missing_characters: fn(&Document) -> &[char];
        Document::smallest_clue: fn(&Document) -> Option<f32>;
        Document::pdf: fn(&Document) -> Result<Vec<u8>, PrintError>;
        Document::svg: fn(&Document, usize) -> Result<String, PrintError>;
        Document::png: fn(&Document, usize) -> Result<Vec<u8>, PrintError>;
        Font::new: fn(Vec<u8>) -> Result<Font, PrintError>;
        PerPage::ALL: &'static [PerPage];
        PerPage::new: fn(usize) -> Option<PerPage>;
        PerPage::count: fn(PerPage) -> usize;
    }
}
