//! A whole puzzle, for serde.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::block;
use super::error::{MAX_TEXT, ReadError, Snippet};
use super::json::{self, Found};
use super::options::ReadOptions;
use crate::{Cell, Op, Puzzle};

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
    op: Op,
    target: i64,
    cells: &'a [Cell],
}

/// The object of the `json` format. A binary format stores that object as a string, so that later
/// versions can add fields.
impl Serialize for Puzzle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let cages = self.cages().map(|cage| CageObject {
            op: cage.clue().op(),
            target: cage.clue().target(),
            cells: cage.cells(),
        });
        let digits = (!self.digits().is_standard()).then(|| self.digits().values());
        let object =
            PuzzleObject { size: self.size(), id: self.id(), digits, cages: cages.collect() };
        if serializer.is_human_readable() {
            return object.serialize(serializer);
        }
        serde_json::to_string(&object).map_err(serde::ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Puzzle {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = match deserializer.is_human_readable() {
            true => Value::deserialize(deserializer)?.to_string(),
            false => String::deserialize(deserializer)?,
        };
        if text.len() > MAX_TEXT {
            return Err(Error::custom(ReadError::too_long()));
        }
        let snippet = Snippet { text: &text, line: 1, column: 0 };
        match json::read(snippet, None, ReadOptions::new(), block::read_embedded) {
            Found::One(Ok(entry)) => Ok(entry.puzzle),
            Found::One(Err(error)) | Found::Nothing(error) => Err(Error::custom(error.message())),
            Found::Many(_) => Err(Error::custom("one puzzle was expected, but there are several")),
        }
    }
}
