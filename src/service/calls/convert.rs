//! A puzzle in another format.

use crate::format::{self, Format};
use crate::service::{Call, Error, Reply, values};
use crate::solve::Solver;

pub const DEFAULT_FORMAT: Format = Format::Letters;

pub fn call(call: &Call, _: &mut Solver) -> Result<Reply, Error> {
    let to =
        call.typed(call.either("format", "to"), values::output_format)?.unwrap_or(DEFAULT_FORMAT);
    let text = format::write(&call.puzzle()?, to).map_err(Error::impossible)?;
    Ok(Reply::object(|reply| _ = reply.field("text", &text)))
}
