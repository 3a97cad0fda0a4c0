//! What 0.1.0 serialised. Each line of `stored/serde.tsv` has a type, a value's JSON, and its
//! postcard bytes in hexadecimal.

use std::fmt::Debug;

use cagework::classic::{Algorithm, CageOrder, GridModel, Pattern, ValueOrder, VariableOrder};
use cagework::explain::{Grade, Level, Technique};
use cagework::format::Format;
use cagework::generate::Symmetry;
use cagework::{Cell, Clue, Digits, Grid, Op, Puzzle, Status};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The stored values of a type. Both forms agree, and each is written again with all that it had.
fn stored<T: Serialize + DeserializeOwned + PartialEq + Debug>(name: &str) -> Vec<T> {
    let read = |line: &str| {
        let (json, hex) = line.strip_prefix(name)?.strip_prefix('\t')?.split_once('\t')?;
        let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap();
        let bytes: Vec<u8> = (0..hex.len()).step_by(2).map(byte).collect();
        let value: T = serde_json::from_str(json).expect(line);
        assert_eq!(postcard::from_bytes::<T>(&bytes).expect(line), value);

        let bytes = postcard::to_allocvec(&value).unwrap();
        assert_eq!(postcard::from_bytes::<T>(&bytes).expect(line), value);
        let (old, new) = (json.parse().unwrap(), serde_json::to_value(&value).unwrap());
        assert_eq!(crate::shape::check(&old, &new), Ok(()));
        Some(value)
    };
    crate::text("stored/serde.tsv").lines().filter_map(read).collect()
}

#[test]
fn puzzles_and_their_parts() {
    let digits = Digits::new([-1, 300]).unwrap();
    let other = (Puzzle::builder(2).digits(digits.clone()))
        .cage(Op::HiddenAnySize, -300, [(0, 0), (0, 1)])
        .cage(Op::Add, 299, [(1, 0), (1, 1)]);
    let other = other.build().unwrap().with_id(Some("Größe \"2\"".into()));
    let grid = Grid::from_rows([[Some(-1), None], [Some(300), Some(0)]]).unwrap();
    assert_eq!(stored::<Puzzle>("Puzzle"), [crate::puzzle("three.txt"), other]);
    assert_eq!(stored::<Grid>("Grid"), [grid]);
    assert_eq!(stored::<Digits>("Digits"), [digits]);
    assert_eq!(stored::<Cell>("Cell"), [Cell::new(2, 31)]);
    assert_eq!(stored::<Clue>("Clue"), [Clue::new(Op::Modulo, 1), Clue::new(Op::Add, i64::MIN)]);
    let symbols: Vec<_> = stored::<Op>("Op").into_iter().map(Op::symbol).collect();
    assert_eq!(symbols.join(" "), "= + - * / mod ^ | ? ??");
}

/// A grade stores no level: that is its technique's, which may change.
#[test]
fn grades() {
    let parts = |grade: &Grade| (grade.hardest(), grade.score());
    let grades: Vec<_> = stored::<Grade>("Grade").iter().map(parts).collect();
    assert_eq!(grades, [(Technique::XWing, 41.5), (Technique::LineSum, 120.0)]);
}

#[test]
fn named_choices() {
    assert_eq!(stored::<Status>("Status"), [Status::NoSolution]);
    assert_eq!(stored::<Format>("Format"), [Format::ClueGrid]);
    assert_eq!(stored::<Level>("Level"), [Level::Expert]);
    assert_eq!(stored::<Technique>("Technique"), [Technique::XyWing]);
    assert_eq!(stored::<Symmetry>("Symmetry"), [Symmetry::Mirror]);
    assert_eq!(stored::<Algorithm>("Algorithm"), [Algorithm::ForwardCheck]);
    assert_eq!(stored::<VariableOrder>("VariableOrder"), [VariableOrder::MrvDegree]);
    assert_eq!(stored::<ValueOrder>("ValueOrder"), [ValueOrder::Lcv]);
    assert_eq!(stored::<GridModel>("GridModel"), [GridModel::AllDifferent]);
    assert_eq!(stored::<Pattern>("Pattern"), [Pattern::EvilTwin]);
    assert_eq!(stored::<CageOrder>("CageOrder"), [CageOrder::Weight]);
}
