//! Every function, type, trait and variant that 0.2.0 made public. The compiler is most of the test.
#![allow(dead_code, reason = "these functions only have to compile")]
#![allow(clippy::type_complexity, reason = "each type is a signature, written in full")]

use std::fmt::Display;
use std::hash::Hash;
use std::io::Read;
use std::str::FromStr;

use cagework::explain::{self, Candidates, Grade, Hint, Technique, WalkThrough};
use cagework::format::{
    self, CellLetter, Entry, Format, ReadError, ReadErrorKind, Reader, Warning, WarningKind,
    WriteError, WriteErrorKind,
};
use cagework::generate::{self, Preset};
use cagework::solve::{self, Diagnosis, Mend, Solver};
use cagework::{Cell, Digits, Grid, Marks, Puzzle, PuzzleError, StopKind, Stopped, UnknownName};
use serde::Serialize;
use serde::de::DeserializeOwned;

fn functions<R: Read>(marks: &mut Marks, digits: impl IntoIterator<Item = i64>) {
    use explain::{Error, Options};
    items! {
        Marks::from_rows: fn(Vec<Vec<Vec<i64>>>) -> Result<Marks, PuzzleError>;
        Marks::size: fn(&Marks) -> usize;
        Marks::get: fn(&Marks, Cell) -> &[i64];
        Marks::is_empty: fn(&Marks) -> bool;
        Puzzle::empty_marks: fn(&Puzzle) -> Marks;
        Stopped::kind: fn(&Stopped) -> StopKind;

        format::parse_marks: fn(&[u8], &Puzzle) -> Result<Marks, ReadError>;
        Entry::grid: fn(&Entry) -> Option<&Grid>;
        Entry::marks: fn(&Entry) -> Option<&Marks>;
        Reader::left_out: fn(&Reader<R>) -> Option<Warning>;
        ReadError::kind: fn(&ReadError) -> ReadErrorKind;
        Warning::kind: fn(&Warning) -> WarningKind;
        WriteError::kind: fn(&WriteError) -> WriteErrorKind;

        Diagnosis::mends: fn(&Diagnosis) -> &[Mend];
        Solver::grade: fn(&mut Solver, &Puzzle, &Options) -> Result<Grade, Error>;
        Solver::explain: fn(&mut Solver, &Puzzle, &Options) -> Result<WalkThrough, Error>;
        Solver::hint: fn(&mut Solver, &Puzzle, &Grid, &Options) -> Result<Hint, Error>;
        Solver::hint_from_marks:
            fn(&mut Solver, &Puzzle, &Grid, &Marks, &Options) -> Result<Hint, Error>;
        explain::hint_from_marks: fn(&Puzzle, &Grid, &Marks, &Options) -> Result<Hint, Error>;
        Hint::bad_marks: fn(&Hint) -> &[Cell];
        Candidates::within: fn(Candidates, &Marks) -> Candidates;

        generate::Options::preset: fn(generate::Options, Preset) -> generate::Options;
        generate::Options::max_target: fn(generate::Options, u64) -> generate::Options;
        generate::Options::no_repeats: fn(generate::Options, bool) -> generate::Options;
        generate::Options::every_op: fn(generate::Options, bool) -> generate::Options;
    }
    let () = marks.set(Cell::new(0, 0), digits);
}

#[cfg(feature = "print")]
fn printing(picture: cagework::render::Picture) -> cagework::render::Document {
    picture.draw()
}

#[cfg(feature = "scan")]
fn scanning() {
    use cagework::scan::{self, Doubt, Error, ErrorKind, Options, Reading};
    items! {
        scan::scan: fn(&[u8], &Options) -> Result<Vec<Reading>, Error>;
        Options::new: fn() -> Options;
        Options::page: fn(Options, usize) -> Options;
        Options::corners: fn(Options, [[f32; 2]; 4]) -> Options;
        Options::limits: fn(Options, cagework::Limits) -> Options;
        Reading::puzzle: fn(&Reading) -> &Puzzle;
        Reading::into_puzzle: fn(Reading) -> Puzzle;
        Reading::status: fn(&Reading) -> cagework::Status;
        Reading::entries: fn(&Reading) -> &Grid;
        Reading::doubts: fn(&Reading) -> &[Doubt];
        Reading::page: fn(&Reading) -> usize;
        Reading::corners: fn(&Reading) -> [[f32; 2]; 4];
        Doubt::cell: fn(&Doubt) -> Cell;
        Doubt::neighbour: fn(&Doubt) -> Option<Cell>;
        Doubt::message: fn(&Doubt) -> &str;
        Error::kind: fn(&Error) -> ErrorKind;
        Error::help: fn(&Error) -> &str;
        Error::page: fn(&Error) -> Option<usize>;
    }
    have! {
        [Clone] Reading;
        [Clone + Default] Options;
        [Clone + Eq + Serialize] Doubt;
        [Copy + Eq + Hash + Serialize] ErrorKind;
        [std::error::Error + Clone + Eq + 'static] Error;
    }
}

fn traits() {
    have! {
        [Copy + Ord + Hash + Display + FromStr<Err = UnknownName> + Serialize + DeserializeOwned]
            Preset;
        [Copy + Eq + Hash] StopKind, ReadErrorKind, WarningKind, WriteErrorKind;
        [Clone + Eq + Hash] Marks;
        [Clone + Eq] Mend;
        [Serialize]
            StopKind, ReadErrorKind, Mend, solve::Fix, Diagnosis, solve::Outcome, Hint, WalkThrough;
    }
}

fn variants(digits: Digits, fix: solve::Fix, moved: solve::Move) {
    use WarningKind::{CageInPieces, Headings, LeftOut, MissingOperator, UnclearKey};
    let _ = [Mend::Digits(digits), Mend::Clue(fix), Mend::Move(moved)];
    let _ = [CageInPieces, MissingOperator, Headings, UnclearKey, LeftOut];
    let _ = WarningKind::CellLetter(CellLetter::Row);
    let _ = [WriteErrorKind::ReadOnly, WriteErrorKind::CannotHold];
}

#[test]
fn variants_keep_their_names() {
    named!(Preset: Children "children");
    named!(Format: Terms "terms", Drawing "drawing");
    named!(Technique:
        RegionSum "region-sum", CageOverlap "cage-overlap", SetCount "set-count",
        CrossSum "cross-sum", SumChain "sum-chain",
    );
}

#[track_caller]
fn assert_spelt(kinds: &[impl Serialize], names: &str) {
    assert_eq!(serde_json::json!(kinds), serde_json::Value::from_iter(names.split(' ')));
}

#[test]
fn kinds_of_error_keep_their_names() {
    use ReadErrorKind::{Invalid, Io, NoPuzzle, NotText, TooLong, UnknownFormat, WrongFormat};
    assert_spelt(
        &[Io, NotText, NoPuzzle, TooLong, UnknownFormat, WrongFormat, Invalid],
        "io not-text no-puzzle too-long unknown-format wrong-format invalid",
    );
    assert_spelt(&[StopKind::Time, StopKind::Nodes, StopKind::Cancelled], "time nodes cancelled");
    #[cfg(feature = "scan")]
    {
        use cagework::scan::ErrorKind::*;
        assert_spelt(&[NoGrid, NoClues, CutOff, Illegible], "no_grid no_clues cut_off illegible");
        assert_spelt(
            &[Unsupported, Damaged, Locked, TooLarge, NoSuchPage, BadCorners, Stopped],
            "unsupported damaged locked too_large no_such_page bad_corners stopped",
        );
    }
}
