//! Where puzzles come from: files of text or pictures, standard input and Keen IDs.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, Cursor, IsTerminal, Read};
use std::num::NonZero;
use std::path::{Path, PathBuf};

use clap::{Args, ValueHint};

use super::clash::FilesInUse;
use super::console::Console;
use super::output::Output;
use super::picture::{self, Picture};
use super::problem::Problem;
use super::text::{self, Safe};
use super::wildcard;
use crate::cli::args::flags;
use crate::format::{self, CellLetter, Entry, Format, ReadOptions, Reader, Warning, WarningKind};
use crate::scan::Position;
use crate::service::calls::scan::Request;
use crate::service::values;
use crate::{Grid, Marks, Op, Puzzle};

const STANDARD_INPUT: &str = "-";

/// A file's name, `-` or a Keen ID, as typed.
#[derive(Clone, Debug)]
pub struct Input {
    path: PathBuf,
    /// For a wildcard that does not stand for one file, how many it matches.
    matches: Option<usize>,
}

/// A wildcard that matches just one file stands for that file.
impl From<&OsStr> for Input {
    fn from(argument: &OsStr) -> Self {
        match &Matches::from(argument).0[..] {
            [only] => only.clone(),
            several => Self { path: argument.into(), matches: Some(several.len()) },
        }
    }
}

/// The inputs that one argument names: the files that its wildcards match, or else itself.
#[derive(Clone, Debug)]
pub struct Matches(Vec<Input>);

impl From<&OsStr> for Matches {
    fn from(argument: &OsStr) -> Self {
        Self(match wildcard::matches(argument.as_ref()) {
            Some(paths) if !paths.is_empty() => {
                paths.into_iter().map(|path| Input { path, matches: None }).collect()
            }
            none => vec![Input { path: argument.into(), matches: none.and(Some(0)) }],
        })
    }
}

impl Matches {
    /// Every input of `arguments`, in order.
    pub fn each(arguments: &[Self]) -> impl Iterator<Item = &Input> + Send {
        arguments.iter().flat_map(|matches| &matches.0)
    }
}

/// What messages call an input, and its bytes or its puzzles.
type Opened = (String, Box<dyn Read + Send>);
pub type NamedReader = (String, Reader<Box<dyn Read + Send>>);

/// What an input turns out to hold.
pub enum Contents<Text = Box<NamedReader>> {
    Text(Text),
    Picture(Picture),
}

/// A puzzle, with the player's digits and marks if its input has them.
pub struct Game {
    pub puzzle: Puzzle,
    pub grid: Option<Grid>,
    pub marks: Option<Marks>,
    /// All that was read of the grid and the marks, if they come from a picture.
    pub seen: Option<Position>,
}

impl Game {
    fn seen(puzzle: Puzzle, seen: Position) -> Self {
        let (grid, marks) = (Some(seen.entries.clone()), Some(seen.marks.clone()));
        Self { puzzle, grid, marks, seen: Some(seen) }
    }
}

impl Input {
    fn is_standard(&self) -> bool {
        self.path.as_os_str() == STANDARD_INPUT
    }

    /// Opens it as a file or as standard input.
    fn open_file(&self) -> Result<Opened, Problem> {
        if self.is_standard() {
            return Ok(("<stdin>".to_owned(), Box::new(io::stdin())));
        }
        let name = self.path.to_string_lossy().into_owned();
        if self.path.is_dir() {
            let files = Path::new(&name).join("*");
            return Err(Problem::new("this is a directory, not a file")
                .file(&name)
                .help(format_args!("name the files in it, as in {}", files.display())));
        }
        let file = File::open(&self.path).map_err(|error| match self.matches {
            None => Problem::io(&name, "open", &error),
            Some(0) => Problem::new("no file has a name that matches this").file(&name),
            Some(_) => {
                Problem::new("several files match this, and only one can be used here").file(&name)
            }
        })?;
        Ok((name, Box::new(file)))
    }

    /// Opens it as a file or, if there is no such file, as a Keen ID or a link.
    fn open(&self) -> Result<Opened, Problem> {
        match self.path.to_str() {
            Some(id) if (format::is_keen_id(id) || format::is_link(id)) && !self.path.exists() => {
                Ok((shortened(id), Box::new(Cursor::new(id.to_owned()))))
            }
            _ => self.open_file(),
        }
    }

    /// Tells a picture from text by its first bytes, and loads a picture whole.
    fn sort(&self, (name, mut bytes): Opened) -> Result<Contents<Opened>, Problem> {
        let head = picture::head(&mut bytes).map_err(|error| Problem::io(&name, "read", &error))?;
        let (is_picture, bytes) = (picture::is_picture(&head), Cursor::new(head).chain(bytes));
        match is_picture {
            true => Picture::load(name, bytes, self.length()).map(Contents::Picture),
            false => Ok(Contents::Text((name, Box::new(bytes)))),
        }
    }

    /// Loads it as a picture, whatever it holds.
    pub fn load_picture(&self) -> Result<Picture, Problem> {
        let (name, bytes) = self.open_file()?;
        Picture::load(name, bytes, self.length())
    }

    /// 0 if it is not known.
    fn length(&self) -> u64 {
        self.path.metadata().ok().filter(|_| !self.is_standard()).map_or(0, |file| file.len())
    }

    pub fn add_to(&self, files: &mut FilesInUse) {
        if self.is_standard() {
            files.read_standard_input()
        } else {
            files.read("input", &self.path)
        }
    }

    /// Says so before waiting for someone to type, who may not know that they are waited for.
    pub fn prompt(&self, what: &str, console: &mut Console) {
        if self.is_standard() && io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
            console.print(|out| out.note(format_args!("Type or paste {what}, then press {end}.")));
        }
    }

    /// Reads it as a full or part-filled grid for `puzzle`, with its pencil marks.
    fn read_grid(&self, puzzle: Puzzle, console: &mut Console) -> Result<Game, Problem> {
        self.prompt("the grid", console);
        let (name, bytes) = match self.sort(self.open_file()?)? {
            Contents::Text(opened) => opened,
            Contents::Picture(picture) => {
                let reading = console.print(|out| picture.find(&puzzle, out))?;
                return Ok(Game::seen(puzzle, reading.position));
            }
        };
        let mut text = Vec::new();
        // One byte too many is enough for the reader to refuse it.
        let read = bytes.take(format::MAX_TEXT as u64 + 1).read_to_end(&mut text);
        read.map_err(|error| Problem::io(&name, "read", &error))?;
        let unreadable = |error| Problem::read(&name, &error);
        let grid = Some(format::parse_grid(&text, &puzzle).map_err(unreadable)?);
        let marks = Some(format::parse_marks(&text, &puzzle).map_err(unreadable)?);
        Ok(Game { puzzle, grid, marks, seen: None })
    }
}

/// Enough of a Keen ID to tell it from the others.
fn shortened(id: &str) -> String {
    let id = id.rsplit('#').next().unwrap_or(id);
    match id.char_indices().nth(20) {
        Some((end, _)) => format!("<{}…>", &id[..end]),
        None => format!("<{id}>"),
    }
}

/// How to read puzzles.
#[derive(Args)]
#[command(next_help_heading = "Input options")]
struct Reading {
    /// Read the input as this format [default: detected]
    #[arg(long, value_name = "FORMAT", value_parser = flags::format(|_| true), ignore_case = true)]
    from: Option<Format>,

    /// Whether the B of a cell name such as B3 is a row or a column [default: detected]
    #[arg(long, value_name = "LINE", value_parser = flags::offering(values::cell_letter, ["row", "column"]))]
    cell_letter: Option<CellLetter>,

    /// Let a hidden operator be − or ÷ on a cage of any size, not just on two cells
    #[arg(long)]
    hidden_any_size: bool,

    /// Read every clue that has no sign as a sum, or as a product
    #[arg(long, value_name = "OP", value_parser = flags::offering(values::hidden_as, ["sum", "product"]))]
    hidden_as: Option<Op>,
}

impl Reading {
    fn open(&self, input: &Input) -> Result<Contents, Problem> {
        let &Self { from: format, cell_letter, hidden_any_size, hidden_as } = self;
        let options =
            ReadOptions { format, cell_letter, hidden_any_size, hidden_as, ..ReadOptions::new() };
        Ok(match input.sort(input.open()?)? {
            Contents::Text((name, bytes)) => {
                Contents::Text((name, Reader::new(bytes, options)).into())
            }
            Contents::Picture(picture) => Contents::Picture(picture),
        })
    }
}

/// The arguments of a command that takes any number of puzzles. Flatten it last.
#[derive(Args)]
pub struct Inputs {
    /// Puzzle files, pictures, Keen game IDs or links; - is standard input
    #[arg(value_name = "INPUT", default_value = STANDARD_INPUT, value_hint = ValueHint::FilePath)]
    inputs: Vec<Matches>,

    #[command(flatten)]
    reading: Reading,
}

impl Inputs {
    /// The files that no output may replace.
    pub fn files(&self) -> FilesInUse {
        let mut files = FilesInUse::default();
        Matches::each(&self.inputs).for_each(|input| input.add_to(&mut files));
        files
    }

    /// Fails if results or notes go to an input. They would be read and answered in turn, until
    /// the disk is full.
    pub fn check_streams(&self) -> Result<(), Problem> {
        self.files().check_streams()
    }

    /// Fails for the first name that is not a file. It opens none, since one may be a pipe.
    pub fn check_names(&self) -> Result<(), Problem> {
        let mut doubtful =
            Matches::each(&self.inputs).filter(|input| !input.path.exists() || input.path.is_dir());
        doubtful.try_for_each(|input| input.open().map(drop))
    }

    /// Each input, opened when its turn comes.
    pub fn readers(
        &self,
        console: &mut Console,
    ) -> impl Iterator<Item = Result<Contents, Problem>> + use<'_> {
        if let Some(standard) = Matches::each(&self.inputs).find(|input| input.is_standard()) {
            standard.prompt("puzzles", console);
        }
        Matches::each(&self.inputs).map(|input| self.reading.open(input))
    }
}

/// The arguments of a command that takes one puzzle. Flatten it last.
#[derive(Args)]
pub struct OneInput {
    /// A puzzle file, picture, Keen game ID or link; - is standard input
    #[arg(value_name = "INPUT", default_value = STANDARD_INPUT, value_hint = ValueHint::FilePath)]
    input: Input,

    /// Which puzzle to use if the input has several; the first is 1
    #[arg(long, value_name = "N", value_parser = flags::positive::<NonZero<usize>>)]
    puzzle: Option<NonZero<usize>>,

    #[command(flatten)]
    reading: Reading,
}

impl OneInput {
    /// The file that no output may replace.
    pub fn files(&self) -> FilesInUse {
        let mut files = FilesInUse::default();
        self.input.add_to(&mut files);
        files
    }

    /// Reads the puzzle, and reports its warnings.
    pub fn read(&self, console: &mut Console) -> Result<Puzzle, Problem> {
        self.read_game(console).map(|game| game.puzzle)
    }

    fn read_game(&self, console: &mut Console) -> Result<Game, Problem> {
        self.input.prompt("the puzzle", console);
        match self.reading.open(&self.input)? {
            Contents::Text(reader) => self.read_text(*reader, console),
            Contents::Picture(picture) => self.read_picture(&picture, console),
        }
    }

    fn read_picture(&self, picture: &Picture, console: &mut Console) -> Result<Game, Problem> {
        let (name, wanted) = (&picture.name, self.puzzle.map_or(1, NonZero::get));
        // A second puzzle is looked for only to refuse it.
        let survey = picture.scan(&Request::default(), self.puzzle.map_or(2, NonZero::get))?;
        console.print(|out| picture::warn_of_pages(name, &survey.faults, out));
        let held = survey.readings.len();
        if self.puzzle.is_none() && held > 1 {
            return Err(several(name));
        }
        let reading = survey.readings.get(wanted - 1).ok_or_else(|| too_few(name, wanted, held))?;
        console.print(|out| picture::warn(name, wanted, reading, out));
        Ok(Game::seen(reading.puzzle().clone(), reading.position.clone()))
    }

    fn read_text(
        &self,
        (name, mut reader): NamedReader,
        console: &mut Console,
    ) -> Result<Game, Problem> {
        let wanted = self.puzzle.map_or(1, NonZero::get);
        let skipped = reader.by_ref().take(wanted - 1).count();
        let entry = reader.next().ok_or_else(|| too_few(&name, wanted, skipped))?;
        let entry = entry.map_err(|error| Problem::read(&name, &error))?;
        if self.puzzle.is_none()
            && let Some(next) = reader.next()
        {
            next.map_err(|error| {
                let help = "the puzzle ended before this line; put your own digits in another file, and name it with --grid";
                Problem::read(&name, &error).help(help)
            })?;
            return Err(several(&name));
        }
        console.print(|out| {
            warn(&name, &entry, out);
            reader.left_out().inspect(|notes| note(&name, notes, out));
        });
        let (grid, marks) = (entry.grid().cloned(), entry.marks().cloned());
        Ok(Game { puzzle: entry.into_puzzle(), grid, marks, seen: None })
    }

    /// Reads the puzzle, a grid and its marks. With no `grid`, those are the input's own, if it is
    /// a saved game or a picture.
    pub fn read_with_grid(
        &self,
        grid: Option<&Input>,
        console: &mut Console,
    ) -> Result<Game, Problem> {
        let Some(grid) = grid else { return self.read_game(console) };
        if self.input.is_standard() && grid.is_standard() {
            return Err(Problem::new("the puzzle and the grid cannot both be on standard input")
                .help("name a file for one of them"));
        }
        grid.read_grid(self.read(console)?, console)
    }
}

fn too_few(name: &str, wanted: usize, held: usize) -> Problem {
    let held = text::counted(held as u64, "puzzle");
    Problem::new(format_args!("there is no puzzle {wanted}: the input holds {held}")).file(name)
}

fn several(name: &str) -> Problem {
    Problem::new("there are several puzzles here, and this command takes one")
        .file(name)
        .help("choose one with --puzzle N, counted from 1")
}

/// Reports the remarks or answers that the input called `name` had beside its puzzles.
pub fn note(name: &str, notes: &Warning, out: &mut Output) {
    out.remark(format_args!("{}: {notes}", Safe(name)));
}

/// Reports what the reader found doubtful about a puzzle of the input called `name`.
pub fn warn(name: &str, entry: &Entry, out: &mut Output) {
    for warning in entry.warnings() {
        let advice = match warning.kind() {
            WarningKind::CellLetter(CellLetter::Row) => "; if so, use --cell-letter column",
            WarningKind::CellLetter(CellLetter::Column) => "; if so, use --cell-letter row",
            _ => "",
        };
        out.warning(format_args!("{}:{}", Safe(name), entry.line()), &format!("{warning}{advice}"));
    }
}
