//! What a request gets back: a result, or a refusal.

use std::fmt::Display;

use axum::body::Bytes;
use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};
use cagework::Puzzle;
use serde::Serialize;

use crate::answer::json::{self, Object};

const JSON: &str = "application/json";

/// A result, with its media type.
pub struct Reply {
    media_type: &'static str,
    bytes: Bytes,
}

impl Reply {
    pub fn new(media_type: &'static str, bytes: impl Into<Bytes>) -> Self {
        Self { media_type, bytes: bytes.into() }
    }

    pub fn json(value: &impl Serialize) -> Self {
        let mut bytes = Vec::new();
        json::write_value(&mut bytes, value);
        Self::new(JSON, bytes)
    }

    /// An object with the puzzle's `id`, if it has one, and `fields`.
    pub fn about(puzzle: &Puzzle, fields: impl FnOnce(&mut Object)) -> Self {
        let mut bytes = Vec::new();
        json::write_object(&mut bytes, puzzle, fields);
        Self::new(JSON, bytes)
    }

    /// The same JSON, to put inside a larger reply.
    pub fn embedded(&self) -> &serde_json::value::RawValue {
        serde_json::from_slice(&self.bytes).expect("the reply is JSON")
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        ([(header::CONTENT_TYPE, self.media_type)], self.bytes).into_response()
    }
}

/// Why a request was not met.
pub struct Refusal {
    code: StatusCode,
    message: String,
    header: Option<(HeaderName, &'static str)>,
}

impl Refusal {
    pub fn new(code: StatusCode, message: impl Display) -> Self {
        Self { code, message: message.to_string(), header: None }
    }

    /// The request is at fault.
    pub fn bad(message: impl Display) -> Self {
        Self::new(StatusCode::BAD_REQUEST, message)
    }

    /// Only the method `allowed` goes with this path.
    pub fn method(allowed: &'static str) -> Self {
        let refusal = Self::new(StatusCode::METHOD_NOT_ALLOWED, format_args!("use {allowed} here"));
        Self { header: Some((header::ALLOW, allowed)), ..refusal }
    }

    pub fn busy() -> Self {
        let message = "the server is busy with other puzzles; try again in a moment";
        let refusal = Self::new(StatusCode::SERVICE_UNAVAILABLE, message);
        Self { header: Some((header::RETRY_AFTER, "1")), ..refusal }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let body = Reply::json(&serde_json::json!({"status": "error", "message": self.message}));
        let mut response = (self.code, body).into_response();
        if let Some((name, value)) = self.header {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response
    }
}
