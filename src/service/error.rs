//! Why a call was not met.

use std::fmt::Display;

/// Why a call was not met. A puzzle with no solution is an answer, and not an error.
///
/// The message puts a field's name in backticks, and names no flag.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    field: Option<&'static str>,
    message: String,
}

/// The cause of an [`Error`], to match on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No call has this name.
    UnknownCall,
    /// A field is missing or has a bad value, or the fields are not a JSON object.
    BadField,
    /// A field does not go with the others.
    Conflict,
    /// The call asks for more than the [`Policy`](super::Policy) allows.
    OverCap,
    /// What was asked for cannot be done, such as a puzzle that no grid of its size can be.
    Impossible,
    /// Time ran out, or the call was cancelled, with nothing to show.
    Stopped,
}

impl ErrorKind {
    /// Its name in JSON, such as `bad_field`.
    pub fn name(self) -> &'static str {
        match self {
            Self::UnknownCall => "unknown_call",
            Self::BadField => "bad_field",
            Self::Conflict => "conflict",
            Self::OverCap => "over_cap",
            Self::Impossible => "impossible",
            Self::Stopped => "stopped",
        }
    }
}

impl Error {
    /// The cause.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The field at fault, if one is.
    pub fn field(&self) -> Option<&str> {
        self.field
    }

    pub(crate) fn new(kind: ErrorKind, message: impl Display) -> Self {
        Self { kind, field: None, message: message.to_string() }
    }

    /// The message is the field's name, followed by `fault`.
    pub(crate) fn of_field(kind: ErrorKind, field: &'static str, fault: impl Display) -> Self {
        Self { kind, field: Some(field), message: format!("`{field}` {fault}") }
    }

    /// For a message about a file, which reads better without the name of its field.
    #[cfg(feature = "scan")]
    pub(crate) fn blaming(self, field: Option<&'static str>) -> Self {
        Self { field, ..self }
    }

    pub(crate) fn bad(field: &'static str, cause: impl Display) -> Self {
        Self::of_field(ErrorKind::BadField, field, format_args!("is not valid: {cause}"))
    }

    pub(crate) fn conflict(field: &'static str, fault: impl Display) -> Self {
        Self::of_field(ErrorKind::Conflict, field, fault)
    }

    pub(crate) fn impossible(cause: impl Display) -> Self {
        Self::new(ErrorKind::Impossible, cause)
    }
}
