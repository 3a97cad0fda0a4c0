//! A request's body: receiving it, and reading its fields.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::future::poll_fn;
use std::pin::Pin;
use std::time::{Duration, Instant};

use axum::body::{Body, HttpBody};
use axum::http::StatusCode;
use cagework::{Cancel, Grid, Limits, Puzzle, format};
use serde::Deserialize;
use serde_json::value::RawValue;

use super::reply::Refusal;

const MOST_MIB: usize = 2;
const TIME_FOR_BODY: Duration = Duration::from_secs(10);
const DEFAULT_SECONDS: f64 = 10.0;
const MOST_SECONDS: f64 = 60.0;
/// Each of many short searches may run a little past its share of the time.
const GRACE: Duration = Duration::from_secs(2);

/// The whole body, if it is small enough and comes in time.
pub async fn receive(body: Body) -> Result<Vec<u8>, Refusal> {
    let (mut bytes, mut length) = (Vec::new(), 0);
    let read = each_chunk(body, |chunk| {
        length += chunk.len();
        if length <= MOST_MIB << 20 {
            bytes.extend_from_slice(chunk);
        }
    });
    let ending = read.await;
    if length > MOST_MIB << 20 {
        let message = format!("a request is limited to {MOST_MIB} MiB");
        return Err(Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, message));
    }
    ending.map(|()| bytes)
}

/// Lets a client finish sending. Cut off, it would see a broken connection and not the refusal.
pub async fn discard(body: Body) {
    let _ = each_chunk(body, |_| {}).await;
}

async fn each_chunk(mut body: Body, mut take: impl FnMut(&[u8])) -> Result<(), Refusal> {
    let read = async {
        while let Some(frame) = poll_fn(|context| Pin::new(&mut body).poll_frame(context)).await {
            let frame = frame.map_err(|_| Refusal::bad("the request's body is cut short"))?;
            frame.data_ref().into_iter().for_each(|chunk| take(chunk));
        }
        Ok(())
    };
    let late = |_| Refusal::new(StatusCode::REQUEST_TIMEOUT, "the request's body came too slowly");
    tokio::time::timeout(TIME_FOR_BODY, read).await.map_err(late)?
}

/// A call's fields, and the time that it has.
pub struct Call<'a> {
    fields: BTreeMap<String, &'a RawValue>,
    deadline: Instant,
    cancel: Cancel,
}

impl<'a> Call<'a> {
    pub fn new(body: &'a [u8], cancel: Cancel) -> Result<Self, Refusal> {
        let fields = serde_json::from_slice(body).map_err(|error| {
            Refusal::bad(format_args!("the body must be a JSON object: {error}"))
        })?;
        let mut call = Self { fields, deadline: Instant::now(), cancel };
        let seconds = call.optional("timeout")?.unwrap_or(DEFAULT_SECONDS);
        if !(0.0..=MOST_SECONDS).contains(&seconds) {
            return Err(Refusal::bad(format_args!("`timeout` is 0 to {MOST_SECONDS} seconds")));
        }
        call.deadline += Duration::from_secs_f64(seconds);
        Ok(call)
    }

    pub fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }

    /// Limits that end work when the call's time is up, or its client leaves.
    pub fn limits(&self) -> Limits {
        Limits::new().time(self.time_left()).cancel(self.cancel.clone())
    }

    /// As [`limits`](Self::limits), for one of so many `parts` that share the time left.
    pub fn share(&self, parts: usize) -> Limits {
        self.limits().time(self.time_left().div_f64(parts.max(1) as f64))
    }

    /// Refuses to start another part of the work if the call is well overdue, or its client has left.
    pub fn go_on(&self) -> Result<(), Refusal> {
        if self.cancel.is_cancelled() || Instant::now() > self.deadline + GRACE {
            let message = "time ran out; ask for fewer or smaller puzzles";
            return Err(Refusal::new(StatusCode::SERVICE_UNAVAILABLE, message));
        }
        Ok(())
    }

    /// A field that may be missing or null.
    pub fn optional<T: Deserialize<'a>>(&self, key: &str) -> Result<Option<T>, Refusal> {
        self.fields.get(key).map_or(Ok(None), |raw| read(raw, format_args!("`{key}`")))
    }

    pub fn required<T: Deserialize<'a>>(&self, key: &str) -> Result<T, Refusal> {
        self.optional(key)?.ok_or_else(|| Refusal::bad(format_args!("`{key}` is missing")))
    }

    /// A list of 1 to `most` items.
    pub fn list<T: Deserialize<'a>>(&self, key: &str, most: usize) -> Result<Vec<T>, Refusal> {
        let items: Vec<T> = self.required(key)?;
        if !(1..=most).contains(&items.len()) {
            return Err(Refusal::bad(format_args!("`{key}` must list 1 to {most} items")));
        }
        Ok(items)
    }

    pub fn puzzle(&self) -> Result<Puzzle, Refusal> {
        read_puzzle(self.required("puzzle")?, "`puzzle`")
    }

    pub fn puzzles(&self, most: usize) -> Result<Vec<Puzzle>, Refusal> {
        let read = |(raw, number)| read_puzzle(raw, format_args!("puzzle {number}"));
        self.list("puzzles", most)?.into_iter().zip(1usize..).map(read).collect()
    }

    pub fn grid(&self, puzzle: &Puzzle) -> Result<Grid, Refusal> {
        let rows: Vec<Vec<Option<i64>>> = self.required("grid")?;
        let size = puzzle.size();
        (Grid::from_rows(rows).ok().filter(|grid| grid.size() == size))
            .ok_or_else(|| Refusal::bad(format_args!("`grid` must be {size} rows of {size} cells")))
    }
}

/// Reads the text as it was sent, just as the command line reads a file.
fn read_puzzle(raw: &RawValue, name: impl Display) -> Result<Puzzle, Refusal> {
    if !raw.get().starts_with(['{', '[']) {
        let message = format!("{name} must be an object, which /api/read makes from text");
        return Err(Refusal::bad(message));
    }
    format::parse(raw.get())
        .map_err(|error| Refusal::bad(format_args!("{name}: {}", error.message())))
}

fn read<'a, T: Deserialize<'a>>(raw: &'a RawValue, name: impl Display) -> Result<T, Refusal> {
    serde_json::from_str(raw.get()).map_err(|error| {
        // The place is within the field, and would mislead.
        let error = error.to_string();
        let cause = error.rsplit_once(" at line ").map_or(&*error, |(cause, _)| cause);
        Refusal::bad(format_args!("{name}: {cause}"))
    })
}
