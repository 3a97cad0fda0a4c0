//! Font files.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use rustybuzz::Face;

use super::PrintError;

/// A TrueType or OpenType font, for [`Book::font`](super::Book::font). It is cheap to clone.
#[derive(Clone)]
pub struct Font(pub(super) Arc<Cow<'static, [u8]>>);

impl Font {
    /// Reads the contents of a `.ttf` or `.otf` file, or the first font of a `.ttc`.
    ///
    /// # Errors
    /// If it is not such a font, or has no outlines.
    pub fn new(bytes: Vec<u8>) -> Result<Self, PrintError> {
        let has_outlines = Face::from_slice(&bytes, 0).is_some_and(|face| {
            let tables = face.tables();
            tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some()
        });
        if has_outlines { Ok(Self(Arc::new(bytes.into()))) } else { Err(PrintError::NotAFont) }
    }

    /// The regular font and the bold one. The bold is narrow, so that long clues stay large.
    pub(super) fn built_in() -> [Self; 2] {
        [dejavu::sans::regular(), dejavu::sans_condensed::bold()]
            .map(|bytes| Self(Arc::new(bytes.into())))
    }

    pub(super) fn face(&self) -> Face<'_> {
        Face::from_slice(&self.0, 0).expect("it was read when the font was made")
    }
}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Font({} bytes)", self.0.len())
    }
}
