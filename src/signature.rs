//! Tells a picture from text, by a file's first bytes.

/// Enough of a file to tell its kind.
#[cfg(feature = "cli")]
pub(crate) const HEAD_BYTES: usize = 32;

/// Whether a file is a picture or a PDF, and not text. It may be of a kind that cannot be decoded.
pub fn is_picture(file: &[u8]) -> bool {
    Picture::of(file).is_some()
}

/// A kind of file that may show a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Picture {
    Png,
    Jpeg,
    WebP,
    Gif,
    Bmp,
    Pdf,
    Heic,
    Avif,
    Tiff,
    JpegXl,
}

impl Picture {
    pub(crate) fn of(file: &[u8]) -> Option<Self> {
        let has = |at: usize, bytes: &[u8]| file.get(at..at + bytes.len()) == Some(bytes);
        // An ISO media file starts with the length of a short list of the brands that it keeps to.
        let has_brand = |brands: &[&[u8]]| {
            let is_listed = |brand: &&[u8]| [8, 16, 20, 24].iter().any(|&at| has(at, brand));
            has(0, b"\0\0") && has(4, b"ftyp") && brands.iter().any(is_listed)
        };
        Some(match () {
            () if has(0, b"\x89PNG") => Self::Png,
            () if has(0, b"\xff\xd8\xff") => Self::Jpeg,
            () if has(0, b"RIFF") && has(8, b"WEBP") => Self::WebP,
            () if has(0, b"GIF87a") || has(0, b"GIF89a") => Self::Gif,
            // A grid of letters may start with `BM` too.
            () if has(0, b"BM") && has(15, b"\0\0\0") => Self::Bmp,
            () if has(0, b"%PDF-") => Self::Pdf,
            () if has_brand(&[b"avif", b"avis"]) => Self::Avif,
            () if has_brand(&[b"heic", b"heix", b"hevc", b"mif1", b"msf1"]) => Self::Heic,
            () if has(0, b"II*\0") || has(0, b"MM\0*") => Self::Tiff,
            () if has(0, b"\xff\x0a") || has(0, b"\0\0\0\x0cJXL ") => Self::JpegXl,
            () => return None,
        })
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Png => "PNG",
            Self::Jpeg => "JPEG",
            Self::WebP => "WebP",
            Self::Gif => "GIF",
            Self::Bmp => "BMP",
            Self::Pdf => "PDF",
            Self::Heic => "HEIC",
            Self::Avif => "AVIF",
            Self::Tiff => "TIFF",
            Self::JpegXl => "JPEG XL",
        }
    }
}
