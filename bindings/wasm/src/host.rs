//! What the module asks of JavaScript. Text and bytes are lent, only until the function returns.

use cagework::service::{Error, Reply};

mod imported {
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        pub safe fn random() -> u64;
        /// Adds these bytes to the parts of the next `finish`.
        pub safe fn give(start: *const u8, length: usize);
        pub safe fn finish(outcome: u32);
    }
}

/// How a call ended, and the parts that come with that. `web/engine/instance.js` has the same list.
#[repr(u32)]
enum Outcome {
    /// The text.
    Json,
    /// The media type, the bytes, and each warning.
    File,
    /// The kind, the field or nothing, and the message.
    Refusal,
}

pub fn random() -> u64 {
    imported::random()
}

pub fn answer(result: &Result<Reply, Error>) {
    match result {
        Ok(Reply::Json(text)) => finish(Outcome::Json, &[text.as_bytes()]),
        Ok(Reply::File { media_type, bytes, warnings }) => {
            let mut parts = vec![media_type.as_bytes(), bytes];
            parts.extend(warnings.iter().map(String::as_bytes));
            finish(Outcome::File, &parts);
        }
        Err(error) => {
            let parts = [error.kind().name(), error.field().unwrap_or(""), &error.to_string()];
            finish(Outcome::Refusal, &parts.map(str::as_bytes));
        }
    }
}

fn finish(outcome: Outcome, parts: &[&[u8]]) {
    for part in parts {
        imported::give(part.as_ptr(), part.len());
    }
    imported::finish(outcome as u32);
}
