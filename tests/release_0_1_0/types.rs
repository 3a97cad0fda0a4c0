//! The traits of every public type, and the fields of every variant. The compiler is the test.
#![allow(dead_code, reason = "these functions only have to compile")]

use std::error::Error;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;
use std::str::FromStr;

use cagework::classic::{self, Algorithm, Event, Pattern, Reason};
use cagework::{
    Cage, Cancel, Cell, Clue, Digits, Grid, Limits, Line, Op, Puzzle, PuzzleBuilder, PuzzleError,
    Status, Stopped, UnknownName, Violation, explain, format, generate, render, solve,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

fn traits() {
    have! {
        [Copy + Ord + Hash + Display + FromStr<Err = UnknownName> + Serialize + DeserializeOwned]
            Op, Status, format::Format, explain::Level, explain::Technique, generate::Symmetry,
            Algorithm, Pattern, classic::CageOrder, classic::GridModel, classic::ValueOrder,
            classic::VariableOrder;
        [Copy + Ord + Hash + Display] Cell, Line, Clue;
        [Clone + Ord + Hash + Display] Grid;
        [Clone + Eq + Hash] Puzzle, Digits, classic::Method, format::CellLetter;
        [Copy + Eq]
            Cage, Stopped, format::CellLetter, format::ReadOptions, solve::Fix, solve::Move,
            solve::Goal, explain::Error, Reason, classic::Pruning;
        [Clone + Eq]
            Violation, format::Entry, format::Warning, solve::Diagnosis, explain::Candidates,
            explain::Hint, explain::Step, explain::WalkThrough, Event;
        [Copy + PartialEq] explain::Grade;
        [Clone + PartialEq] generate::Generated;
        [Clone]
            Cancel, Limits, PuzzleBuilder, format::Block, solve::Options, solve::Outcome,
            explain::Options, generate::Options, classic::Replay, classic::Report, classic::Trace,
            render::TextDrawing;
        [Default]
            Cancel, Limits, format::ReadOptions, solve::Goal, solve::Options, solve::Solver,
            explain::Options;
        [Display]
            Digits, Violation, format::Warning, classic::Method, Event, Reason, render::TextDrawing;
        [Error + Clone + Eq + 'static]
            Stopped, UnknownName, PuzzleError, format::ReadError, format::WriteError,
            explain::Error, generate::Error, classic::Error;
        [From<Stopped>] explain::Error, generate::Error, classic::Error;
        [From<PuzzleError>] generate::Error;
        [From<UnknownName>] classic::Error;
        [From<(usize, usize)>] Cell;
        [Serialize + DeserializeOwned] Puzzle, Grid, Cell, Clue, Digits, explain::Grade;
        [Serialize] solve::Move, explain::Step, Event, Reason;
        [Iterator] format::Reader<std::fs::File>;
        [Sized] generate::Generator;
    }
    #[cfg(feature = "print")]
    have! {
        [Clone] render::Book, render::Document, render::Font, render::Picture;
        [Copy + Eq] render::Paper, render::PerPage;
        [Default] render::Book, render::Paper;
        [Error + Clone + Eq + 'static] render::PrintError;
    }
}

fn solutions(all: solve::Solutions) -> impl FusedIterator + Debug + Send + Sync + Unpin {
    all
}

fn any_reader_is_debug<R>(reader: &format::Reader<R>) -> &impl Debug {
    reader
}

/// These two enums are not `non_exhaustive`, so they may gain no variant.
fn exhaustive(line: Line, letter: format::CellLetter) -> usize {
    match (line, letter) {
        (Line::Row(at) | Line::Column(at), format::CellLetter::Row) => at,
        (_, format::CellLetter::Column) => 0,
    }
}

/// Each variant has at least these fields.
macro_rules! fields {
    ($type:ty: $($variant:ident { $($field:ident: $field_type:ty),* })*) => {{
        type Enum = $type;
        $(let _ = |value: Enum| {
            if let Enum::$variant { $($field,)* .. } = value {
                $(let _: $field_type = $field;)*
            }
        };)*
    }};
}

fn variants_with_named_fields() {
    fields!(Violation:
        WrongSize { grid: usize, puzzle: usize }
        ForeignDigit { cell: Cell, digit: i64 }
        Repeat { line: Line, digit: i64, cells: Vec<Cell> }
        Cage { clue: Clue, cells: Vec<Cell>, digits: Vec<i64> }
    );
    fields!(PuzzleError:
        Size { size: usize }
        DigitSetSize {}
        RepeatedDigit { digit: i64 }
        DigitCount { size: usize, digits: usize }
        EmptyCage { cage: usize }
        OutsideGrid { cage: usize, cell: Cell, size: usize }
        RepeatedCell { cage: usize, cell: Cell }
        CellInTwoCages { cage: usize, earlier_cage: usize, cell: Cell }
        CellInNoCage { cell: Cell }
        CageSize { cage: usize, op: Op, cells: usize }
        RaggedRow { row: usize, cells: usize, size: usize }
    );
    fields!(explain::Error: WrongGridSize {});
    fields!(generate::Error: Contradictory { message: String } NotFound { message: String });
    fields!(classic::Error:
        UnknownOption { algorithm: Algorithm, key: String }
        MissingValue { option: String }
        NotANumber { key: String, value: String }
        TooManyFillings { clue: Clue, cell: Cell, cells: usize }
    );
    fields!(Event:
        Start { domains: Vec<Vec<Vec<i64>>> }
        Assign { state: u64, parent: u64, depth: usize, cells: Vec<Cell>, digits: Vec<i64> }
        Reject { state: u64, reason: Reason }
        Prune { cell: Cell, removed: Vec<i64>, domain: Vec<i64>, reason: Reason }
        WipeOut { state: u64, cell: Cell }
        Backtrack { to: u64 }
        Solution { state: u64, grid: Vec<Vec<i64>> }
        Move { iteration: u64, cells: Vec<Cell>, digits: Vec<i64>, violations: usize }
    );
    fields!(Reason: Cage { clue: Clue, cell: Cell });
}

fn variants_that_a_program_can_build(stopped @ Stopped { .. }: Stopped, name: UnknownName) {
    use explain::Error::{MultipleSolutions, NoSolution, Stuck};
    use solve::Goal;
    let _ = [Goal::First, Goal::Unique, Goal::List(1_usize), Goal::Count { keep: 1_usize }];
    let _ = [NoSolution, MultipleSolutions, Stuck, explain::Error::Stopped(stopped)];
    let _ = [classic::Error::UnknownName(name), classic::Error::Stopped(stopped)];
    let _ = [Reason::Line(Line::Row(0)), Reason::Pattern(Pattern::XWing)];
    let _ = generate::Error::Stopped(stopped);
    let _: fn(PuzzleError) -> generate::Error = generate::Error::Grid;
    #[cfg(feature = "print")]
    {
        use render::{Paper, PerPage, PrintError};
        let _ = [Paper::A4, Paper::Letter, Paper::SixByNine, Paper::Cropped];
        let _ = [PerPage::One, PerPage::Two, PerPage::Four, PerPage::Six];
        let _ = [PrintError::NotAFont, PrintError::NoSuchPage, PrintError::Encoding(String::new())];
    }
}
