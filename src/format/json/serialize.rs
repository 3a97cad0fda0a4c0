//! Puzzles, cells and grids as JSON.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Map, Value};

use crate::format::ReadOptions;
use crate::format::error::Snippet;
use crate::{Cell, Grid, Puzzle};

#[derive(Serialize)]
struct PuzzleObject<'a> {
    size: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    digits: Option<&'a [i64]>,
    cages: Vec<CageObject<'a>>,
}

#[derive(Serialize)]
struct CageObject<'a> {
    op: &'static str,
    target: i64,
    cells: &'a [Cell],
}

/// The object of the `json` format.
impl Serialize for Puzzle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let cages = self.cages().map(|cage| CageObject {
            op: cage.clue().op().symbol(),
            target: cage.clue().target(),
            cells: cage.cells(),
        });
        let digits = (!self.digits().is_standard()).then(|| self.digits().values());
        PuzzleObject { size: self.size(), id: self.id(), digits, cages: cages.collect() }
            .serialize(serializer)
    }
}

/// The object of the `json` format, from JSON or another format that describes itself.
impl<'de> Deserialize<'de> for Puzzle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = Value::Object(Map::deserialize(deserializer)?).to_string();
        let entry = super::read(Snippet { text: &text, line: 1, column: 0 }, ReadOptions::new());
        entry.map(|entry| entry.puzzle).map_err(|error| D::Error::custom(error.message()))
    }
}

/// `[row, column]`, counted from 0.
impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        [self.row(), self.column()].serialize(serializer)
    }
}

/// A list of rows, with `null` for an empty cell.
impl Serialize for Grid {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rows())
    }
}
