//! The `data` field of kenkenpuzzle.com's JSON, which holds a puzzle's text, plain or in base64.

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;

pub(super) fn decode(data: &str) -> Vec<u8> {
    let packed: String = data.split_whitespace().collect();
    let decoded = STANDARD_NO_PAD.decode(packed.trim_end_matches('='));
    decoded.ok().filter(|_| !has_targets(data.as_bytes())).unwrap_or_else(|| data.into())
}

/// Whether some text has the site's section of targets.
pub(super) fn has_targets(text: &[u8]) -> bool {
    text.split(|&byte| byte == b'\n').any(|line| line.trim_ascii() == b"T")
}
