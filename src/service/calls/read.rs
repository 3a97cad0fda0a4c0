//! The puzzles in a file or a text.

use serde_json::json;

use crate::format::{ReadOptions, Reader};
use crate::service::{Call, Error, ErrorKind, Reply, values};
use crate::signature::Picture;
use crate::solve::Solver;

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let options = ReadOptions {
        format: call.get("from")?,
        cell_letter: call.typed("cell_letter", values::cell_letter)?,
        hidden_any_size: call.get("hidden_any_size")?,
        hidden_as: call.typed("hidden_as", values::hidden_as)?,
        ..ReadOptions::new()
    };
    let bytes = match (call.get::<Option<String>>("text")?, call.typed("base64", values::base64)?) {
        (Some(text), None) => text.into_bytes(),
        (None, Some(bytes)) => bytes,
        _ => return Err(Error::new(ErrorKind::BadField, "send either `text` or `base64`")),
    };
    let (mut reader, most) = (Reader::new(&bytes[..], options), call.policy.most_puzzles);
    let picture = Picture::of(&bytes).map(Picture::name);
    let advice = picture.map(|kind| format!("send a {kind} file to the call `scan`"));
    let (mut puzzles, mut errors) = (Vec::new(), Vec::new());
    for item in reader.by_ref().take(most) {
        match item {
            Ok(entry) => {
                let warnings: Vec<_> = entry.warnings().iter().map(ToString::to_string).collect();
                puzzles.push((entry.into_puzzle(), warnings));
            }
            Err(error) => errors.push(json!({
                "kind": error.kind(),
                "message": error.message(),
                "line": error.line(),
                "column": error.column(),
                "help": advice.as_deref().or(error.help()),
            })),
        }
    }
    let truncated = puzzles.len() + errors.len() == most && reader.next().is_some();
    if let Some((_, warnings)) = puzzles.last_mut() {
        warnings.extend(reader.left_out().map(|notes| notes.to_string()));
    }
    Ok(Reply::object(|reply| {
        reply.objects("puzzles", &puzzles, |(puzzle, warnings), item| {
            item.field("puzzle", puzzle).field("warnings", warnings);
        });
        reply.field("errors", &errors).field("truncated", &truncated);
    }))
}
