//! Why there is no file.

/// Why a font cannot be used, or a file cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PrintError {
    /// The bytes are not a font that can be drawn.
    #[error("this is not a TrueType or OpenType font, or it has only bitmaps")]
    NotAFont,
    /// The document has fewer pages, or none.
    #[error("the document has no page with that number")]
    NoSuchPage,
    /// The file could not be encoded, most likely for a damaged font.
    #[error("cannot make the file: {0}")]
    Encoding(String),
}

impl PrintError {
    pub(super) fn encoding(cause: impl ToString) -> Self {
        Self::Encoding(cause.to_string())
    }
}
