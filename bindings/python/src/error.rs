//! Rust's errors as the exceptions of `cagework._errors`.

use std::fmt::Display;

use cagework::format::ReadError;
use cagework::service::{self, ErrorKind};
use pyo3::call::PyCallArgs;
use pyo3::prelude::*;

use crate::task::Panic;

fn exception(class: &str, arguments: impl for<'py> PyCallArgs<'py>) -> PyErr {
    Python::attach(|py| {
        let made = py.import("cagework._errors").and_then(|it| it.call_method1(class, arguments));
        made.map_or_else(|failure| failure, PyErr::from_value)
    })
}

pub fn of_service(error: service::Error) -> PyErr {
    match error.kind() {
        ErrorKind::Stopped => stopped(error),
        kind => exception("RequestError", (error.to_string(), kind.name(), error.field())),
    }
}

pub fn of_reader(error: &ReadError) -> PyErr {
    let kind = serde_json::json!(error.kind());
    let details = (error.message(), kind.as_str(), error.line(), error.column(), error.help());
    exception("ReadError", details)
}

pub fn of_puzzle(cause: impl Display) -> PyErr {
    exception("PuzzleError", (cause.to_string(),))
}

pub fn stopped(cause: impl Display) -> PyErr {
    exception("LimitError", (cause.to_string(),))
}

/// An argument that does not go through the service, refused in the service's words.
pub fn bad(field: &str, cause: impl Display) -> PyErr {
    let message = format!("`{field}` is not valid: {cause}");
    exception("RequestError", (message, ErrorKind::BadField.name(), field))
}

impl From<Panic> for PyErr {
    fn from(Panic(words): Panic) -> Self {
        exception("InternalError", (format!("this is a bug in cagework: {words}"),))
    }
}
