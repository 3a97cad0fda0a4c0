//! The tables in `calls/`. A call is a line that starts with `$`. In it, `«a;b»` makes one call
//! with `a` and one with `b`. The lines under it say what each answer must have:
//!
//! | Line | The answer |
//! |---|---|
//! | `code 0 3` | Has one of these exit statuses or HTTP codes. The default is success |
//! | `json SHAPE` | Is one JSON value of this [shape](crate::shape) |
//! | `lines SHAPE` | Has a JSON value on each line, and the list of them has this shape |
//! | `text "…"`, `starts "…"`, `has "…"` | Is, starts with or holds this JSON string |
//! | `is KIND` | Is a `pdf`, `svg`, `png` or `dot` file |
//! | `header TEXT` | Has an HTTP header that starts so, in lower case |
//! | `wrote FILE…` | Came with these files, each of the kind that its name ends in |

use std::path::PathBuf;

use serde_json::Value;

use crate::shape::{self, require};

#[derive(Default)]
pub struct Answer {
    pub code: i32,
    pub body: Vec<u8>,
    /// Standard error, or the HTTP headers.
    pub notes: String,
    /// Where a command ran.
    pub folder: PathBuf,
}

/// Makes every call in a table, and reports all the answers that fall short.
pub fn replay(table: &str, success: i32, mut make: impl FnMut(&str) -> Answer) {
    let text = crate::text(&format!("calls/{table}.txt"));
    let entries: Vec<&str> = text.split("\n$ ").skip(1).collect();
    assert!(!entries.is_empty(), "{table} has no calls");
    let mut failures = Vec::new();
    for entry in entries {
        let mut lines = entry.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
        let calls = expand(lines.next().unwrap());
        let mut demands: Vec<_> = lines.map(|line| line.split_once(' ').unwrap()).collect();
        let success = success.to_string();
        if demands.iter().all(|&(kind, _)| kind != "code") {
            demands.insert(0, ("code", &success));
        }
        for call in calls {
            let answer = make(&call);
            let result = demands.iter().try_for_each(|(kind, wanted)| answer.meets(kind, wanted));
            failures
                .extend(result.err().map(|why| format!("$ {call}\n{why:.800}\n{}", answer.notes)));
        }
    }
    assert!(failures.is_empty(), "in calls/{table}.txt:\n\n{}", failures.join("\n"));
}

fn expand(call: &str) -> Vec<String> {
    let Some((before, rest)) = call.split_once('«') else { return vec![call.to_owned()] };
    let (choices, after) = rest.split_once('»').unwrap();
    choices.split(';').flat_map(|choice| expand(&format!("{before}{choice}{after}"))).collect()
}

impl Answer {
    fn meets(&self, kind: &str, wanted: &str) -> Result<(), String> {
        let body = String::from_utf8_lossy(&self.body);
        let string = || serde_json::from_str::<String>(wanted).unwrap();
        let holds = match kind {
            "code" => wanted.split(' ').any(|code| code == self.code.to_string()),
            "json" => return shape::check(&json(wanted)?, &json(&body)?),
            "lines" => {
                let lines = body.lines().map(json).collect::<Result<_, _>>()?;
                return shape::check(&json(wanted)?, &lines);
            }
            "text" => body == string(),
            "starts" => body.starts_with(&string()),
            "has" => body.contains(&string()),
            "is" => is_kind(wanted, &self.body),
            "header" => self.notes.to_lowercase().lines().any(|line| line.starts_with(wanted)),
            "wrote" => wanted.split(' ').all(|name| {
                let (_, kind) = name.rsplit_once('.').unwrap();
                std::fs::read(self.folder.join(name)).is_ok_and(|bytes| is_kind(kind, &bytes))
            }),
            _ => panic!("no line starts with {kind}"),
        };
        require(holds, || {
            format!("expected {kind} {wanted}, found code {}: {body:.400}", self.code)
        })
    }
}

fn json(text: &str) -> Result<Value, String> {
    serde_json::from_str(text).map_err(|error| format!("{error}: {text:.400}"))
}

fn is_kind(kind: &str, bytes: &[u8]) -> bool {
    match kind {
        "pdf" => bytes.starts_with(b"%PDF-"),
        "png" => bytes.starts_with(b"\x89PNG"),
        "svg" => String::from_utf8_lossy(bytes).contains("<svg"),
        "dot" | "gv" => String::from_utf8_lossy(bytes).contains("digraph"),
        _ => panic!("no kind of file is called {kind}"),
    }
}
