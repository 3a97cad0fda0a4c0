//! The formats that are laid out in lines.
#![allow(dead_code)]
mod line;
use super::{Entry, ReadError, ReadOptions, error::Snippet, source::AnySource};
pub(super) use line::Line;
#[derive(Default)]
pub(super) struct TextReader;
impl TextReader {
    pub fn is_skipping(&self) -> bool {
        false
    }
    pub fn read(
        &mut self,
        source: &mut AnySource,
        _: ReadOptions,
    ) -> Option<Result<Entry, ReadError>> {
        let line = source.line;
        let text = super::encoding::to_text(source.line_at(0)).into_owned();
        source.skip_line();
        (!text.trim().is_empty())
            .then(|| super::keen::read(Snippet { text: &text, line, column: 0 }))
    }
}
pub(super) fn read_site_data(_: &str, _: ReadOptions) -> Result<Entry, ReadError> {
    Err(ReadError::new("there is no puzzle"))
}
