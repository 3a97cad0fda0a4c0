//! What a request gets back: a result, or a refusal.

use std::fmt::Display;

use axum::http::{HeaderName, HeaderValue, StatusCode, header};
use axum::response::{IntoResponse, Response};

use crate::service::{Error, ErrorKind, Reply};

/// The header that has a file's warnings, as a JSON list.
const WARNINGS: HeaderName = HeaderName::from_static("cagework-warnings");

/// A reply as a response. The trait is not implemented, since that would make axum public.
pub fn respond(reply: Reply) -> Response {
    let (media_type, bytes, warnings) = match reply {
        Reply::Json(text) => ("application/json", text.into_bytes(), Vec::new()),
        Reply::File { media_type, bytes, warnings } => (media_type, bytes, warnings),
    };
    let warnings = (!warnings.is_empty()).then(|| [(WARNINGS, ascii_json(&warnings))]);
    ([(header::CONTENT_TYPE, media_type)], warnings, bytes).into_response()
}

/// A header holds only ASCII.
fn ascii_json(texts: &[String]) -> String {
    let escape = |unit: u16| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    serde_json::json!(texts).to_string().encode_utf16().map(escape).collect()
}

/// Why a request was not met.
pub struct Refusal {
    code: StatusCode,
    message: String,
    kind: Option<ErrorKind>,
    field: Option<String>,
    header: Option<(HeaderName, &'static str)>,
}

impl Refusal {
    pub fn new(code: StatusCode, message: impl Display) -> Self {
        Self { code, message: message.to_string(), kind: None, field: None, header: None }
    }

    /// Only the method `allowed` goes with this path.
    pub fn method(allowed: &'static str) -> Self {
        let refusal = Self::new(
            StatusCode::METHOD_NOT_ALLOWED,
            format_args!("this path takes only {allowed} requests"),
        );
        Self { header: Some((header::ALLOW, allowed)), ..refusal }
    }

    pub fn busy() -> Self {
        let message = "the server is busy with other puzzles; try again in a moment";
        let refusal = Self::new(StatusCode::SERVICE_UNAVAILABLE, message);
        Self { header: Some((header::RETRY_AFTER, "1")), ..refusal }
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        let is_late = error.kind() == ErrorKind::Stopped;
        let code = if is_late { StatusCode::SERVICE_UNAVAILABLE } else { StatusCode::BAD_REQUEST };
        let (kind, field) = (Some(error.kind()), error.field().map(str::to_owned));
        Self { kind, field, ..Self::new(code, error) }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let body = Reply::object(|body| {
            body.word("status", "error")
                .field("message", &self.message)
                .field("kind", &self.kind.map(ErrorKind::name))
                .field("field", &self.field);
        });
        let mut response = (self.code, respond(body)).into_response();
        if let Some((name, value)) = self.header {
            response.headers_mut().insert(name, HeaderValue::from_static(value));
        }
        response
    }
}
