//! Links to cagework's page: an address, `#puzzle=1.`, and the puzzle's text in base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use super::error::{ReadError, Snippet};

const START: &str = "#puzzle=";
const VERSION: &str = "1";

/// Whether `line` starts with a link to a puzzle on cagework's page. The link may be damaged.
pub(super) fn is_link(line: &str) -> bool {
    fragment(line).is_some()
}

/// What follows [`START`]. With no address before it, that would be a comment.
fn fragment(line: &str) -> Option<&str> {
    let (address, fragment) = line.split_whitespace().next()?.split_once(START)?;
    let is_address = (address.contains(['/', ':']) || address.ends_with(".html"))
        && !address.starts_with(['#', '{', '[']);
    // Mail, spreadsheets and sentences put these after a link.
    is_address.then(|| fragment.trim_end_matches(['>', ')', '"', '\'', '.', ',', ';', '=']))
}

/// The text of the puzzle in the link on a line.
pub(super) fn decode(line: Snippet) -> Result<Vec<u8>, ReadError> {
    let fragment = fragment(line.text).unwrap_or(line.text);
    let place = line.place_of(fragment);
    let damaged =
        || place.error("this link is damaged or cut short").with_help("copy the whole link again");
    match fragment.split_once('.') {
        // The text ends in a line break. Without it, a last clue of 12+ could have been cut to 1.
        Some((VERSION, code)) => URL_SAFE_NO_PAD
            .decode(code)
            .ok()
            .filter(|text| text.ends_with(b"\n"))
            .ok_or_else(damaged),
        Some((version, _)) if version.parse::<u32>().is_ok() => {
            Err(place.error("this link is from another version of cagework"))
        }
        _ => Err(damaged()),
    }
}
