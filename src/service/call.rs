//! A call's fields, as they came in JSON. A null field is a missing one.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;
use serde_json::value::RawValue;
use web_time::Instant;

use super::allowance::Allowance;
use super::error::{Error, ErrorKind};
use super::policy::Policy;
use super::values;
use crate::format::WarningKind;
use crate::words::{joined, json_cause};
use crate::{Cancel, Grid, Marks, Puzzle, format};

/// How far a call may overrun, since each of many short searches can pass its share of the time.
const GRACE: Duration = Duration::from_secs(2);

type Key = &'static str;
type Fields<'a> = BTreeMap<String, &'a RawValue>;

pub struct Call<'a> {
    fields: &'a Fields<'a>,
    pub policy: &'a Policy,
    pub allowance: Allowance,
    /// The rules that its puzzles state, and that no answer can heed.
    pub warnings: RefCell<Vec<String>>,
}

pub fn parse_fields(json: &[u8]) -> Result<Fields<'_>, Error> {
    let mut fields: Fields = serde_json::from_slice(json).map_err(|why| {
        Error::new(ErrorKind::BadField, format_args!("the fields must be a JSON object: {why}"))
    })?;
    fields.retain(|_, raw| raw.get() != "null");
    Ok(fields)
}

impl<'a> Call<'a> {
    pub fn new(fields: &'a Fields<'a>, policy: &'a Policy, cancel: &Cancel) -> Result<Self, Error> {
        let mut call =
            Self { fields, policy, allowance: Allowance::default(), warnings: RefCell::default() };
        let timeout = call.typed("timeout", values::seconds)?;
        if timeout > Some(policy.longest_timeout) {
            let fault = format!("is 0 to {} seconds", policy.longest_timeout.as_secs_f64());
            return Err(Error::of_field(ErrorKind::OverCap, "timeout", fault));
        }
        let timeout = timeout.or(policy.default_timeout);
        call.allowance = Allowance {
            timeout,
            max_nodes: call.get("max_nodes")?,
            deadline: timeout.and_then(|timeout| Instant::now().checked_add(timeout)),
            cancel: Some(cancel.clone()),
        };
        Ok(call)
    }

    /// Refuses to start another part of the work if the call is well overdue, or cancelled.
    pub fn go_on(&self) -> Result<(), Error> {
        let Allowance { deadline, cancel, .. } = &self.allowance;
        let is_overdue = deadline.is_some_and(|deadline| deadline.elapsed() > GRACE);
        if is_overdue || cancel.as_ref().is_some_and(Cancel::is_cancelled) {
            let message = "time ran out; ask for fewer or smaller puzzles";
            return Err(Error::new(ErrorKind::Stopped, message));
        }
        Ok(())
    }

    pub fn has(&self, key: Key) -> bool {
        self.fields.contains_key(key)
    }

    /// A field may have two names: the one it was `released` with, and its flag's. This gives the
    /// one that the call uses.
    pub fn either(&self, released: Key, flag: Key) -> Key {
        if self.has(released) { released } else { flag }
    }

    /// A field that is `None`, false or empty when it is missing.
    pub fn get<T: Deserialize<'a> + Default>(&self, key: Key) -> Result<T, Error> {
        if self.has(key) { self.required(key) } else { Ok(T::default()) }
    }

    pub fn required<T: Deserialize<'a>>(&self, key: Key) -> Result<T, Error> {
        let missing = || Error::of_field(ErrorKind::BadField, key, "is missing");
        let json = self.fields.get(key).ok_or_else(missing)?.get();
        serde_json::from_str(json).map_err(|error| Error::bad(key, plain_cause(json, &error)))
    }

    /// A field that is parsed as a person would type it. A list has commas put between its items.
    pub fn typed<T, E: Display>(
        &self,
        key: Key,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> Result<Option<T>, Error> {
        fn text(value: Value) -> String {
            match value {
                Value::String(text) => text,
                Value::Array(items) => joined(items.into_iter().map(text), ","),
                other => other.to_string(),
            }
        }
        let parsed = self.get::<Option<Value>>(key)?.map(|value| parse(&text(value)));
        parsed.transpose().map_err(|why| Error::bad(key, why))
    }

    /// A list of 1 to `most` items.
    pub fn list<T: Deserialize<'a>>(&self, key: Key, most: usize) -> Result<Vec<T>, Error> {
        let items: Vec<T> = self.required(key)?;
        let fault = match most {
            usize::MAX => "must not be empty".to_owned(),
            _ => format!("must list 1 to {most} items"),
        };
        match items.len() {
            0 => Err(Error::of_field(ErrorKind::BadField, key, fault)),
            length if length > most => Err(Error::of_field(ErrorKind::OverCap, key, fault)),
            _ => Ok(items),
        }
    }

    pub fn puzzle(&self) -> Result<Puzzle, Error> {
        self.read_puzzle(self.required("puzzle")?).map_err(|why| Error::bad("puzzle", why))
    }

    pub fn puzzles(&self, most: usize) -> Result<Vec<Puzzle>, Error> {
        let read = |(raw, number)| {
            self.read_puzzle(raw)
                .map_err(|why| Error::bad("puzzles", format!("puzzle {number}: {why}")))
        };
        self.list("puzzles", most)?.into_iter().zip(1usize..).map(read).collect()
    }

    /// Reads the text as it was sent, just as a file is read.
    fn read_puzzle(&self, raw: &RawValue) -> Result<Puzzle, String> {
        if !raw.get().starts_with(['{', '[']) {
            return Err("expected an object, which the call `read` makes from text".to_owned());
        }
        let entry = format::parse_entry(raw.get()).map_err(|error| error.message().to_owned())?;
        let rules = entry.warnings().iter().filter(|it| it.kind() == WarningKind::UnknownRule);
        self.warnings.borrow_mut().extend(rules.map(ToString::to_string));
        Ok(entry.into_puzzle())
    }

    pub fn grid(&self, puzzle: &Puzzle) -> Result<Grid, Error> {
        let rows: Vec<Vec<Option<i64>>> = self.required("grid")?;
        let size = puzzle.size();
        (Grid::from_rows(rows).ok().filter(|grid| grid.size() == size))
            .ok_or_else(|| Error::bad("grid", format_args!("expected {size} rows of {size} cells")))
    }

    /// The player's pencil marks, if the call has any field for them. A null cell is unmarked.
    pub fn marks(&self, puzzle: &Puzzle) -> Result<Option<Marks>, Error> {
        type Row = Vec<Option<Vec<i64>>>;
        let Some(rows) = self.get::<Option<Vec<Row>>>("marks")? else { return Ok(None) };
        let lists = |row: Row| row.into_iter().map(Option::unwrap_or_default).collect();
        let (marks, size) =
            (Marks::from_rows(rows.into_iter().map(lists).collect()), puzzle.size());
        (marks.ok().filter(|marks| marks.size() == size).map(Some)).ok_or_else(|| {
            Error::bad("marks", format_args!("expected {size} rows of {size} lists"))
        })
    }
}

/// Refuses a field that asks for more than the `most` of these `things`.
pub fn cap(key: Key, wanted: usize, most: usize, things: &str) -> Result<(), Error> {
    let over =
        || Error::of_field(ErrorKind::OverCap, key, format!("is limited to {most} {things}"));
    if wanted > most { Err(over()) } else { Ok(()) }
}

/// Why a field's `json` has the wrong type, in JSON's words where serde would use Rust's.
fn plain_cause(json: &str, error: &serde_json::Error) -> String {
    // serde's line and column count from the start of the field, so they are left out.
    let cause = json_cause(error);
    let Some((_, expected)) = cause.rsplit_once(", expected ") else { return cause };
    let (lowest, expected) =
        expected.strip_prefix("a nonzero ").map_or((0, expected), |it| (1, it));
    let is_too_big = json != "0" && json.bytes().all(|byte| byte.is_ascii_digit());
    let expected = match expected {
        "u64" => &format!("a whole number from {lowest} to {}", u64::MAX),
        "usize" | "u32" if is_too_big => "a smaller number",
        "usize" | "u32" => &format!("a whole number, {lowest} or more"),
        "i64" => "a whole number that fits in 64 signed bits",
        "f64" => "a number",
        "a boolean" => "true or false",
        "a sequence" => "a list",
        "a string" | "a borrowed string" => "a string",
        _ => return cause,
    };
    format!("expected {expected}")
}
