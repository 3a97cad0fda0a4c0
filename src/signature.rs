//! Tells a picture from text, by a file's first bytes.

use memchr::memmem;

/// Enough of a file to tell its kind.
pub(crate) const HEAD_BYTES: usize = 2048;
/// PDF viewers allow this much before the header.
const MOST_BEFORE_PDF: usize = 1024;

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
    Svg,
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
            () if has_brand(&[b"avif", b"avis"]) => Self::Avif,
            () if has_brand(&[b"heic", b"heix", b"hevc", b"mif1", b"msf1"]) => Self::Heic,
            () if has(0, b"II*\0") || has(0, b"MM\0*") => Self::Tiff,
            () if has(0, b"\xff\x0a") || has(0, b"\0\0\0\x0cJXL ") => Self::JpegXl,
            () if is_pdf(file) => Self::Pdf,
            () if is_svg(file) => Self::Svg,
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
            Self::Svg => "SVG",
        }
    }
}

/// What follows any byte-order mark and blank space.
pub(crate) fn opening(file: &[u8]) -> &[u8] {
    let head = file[..file.len().min(HEAD_BYTES)].trim_ascii_start();
    head.strip_prefix("\u{feff}".as_bytes()).unwrap_or(head).trim_ascii_start()
}

/// A late header needs an object after it, since a puzzle's comment may quote one.
fn is_pdf(file: &[u8]) -> bool {
    let head = opening(file);
    match memmem::find(head, b"%PDF-") {
        Some(0) => true,
        Some(at @ ..MOST_BEFORE_PDF) => memmem::find(&head[at..], b" 0 obj").is_some(),
        _ => false,
    }
}

/// Whether the first element is `svg`. A declaration, a doctype and comments may come before it.
fn is_svg(file: &[u8]) -> bool {
    let head = opening(file);
    let mut tags = head.split(|&byte| byte == b'<').skip(1);
    let element = tags.find(|tag| !tag.starts_with(b"?") && !tag.starts_with(b"!"));
    head.starts_with(b"<") && element.is_some_and(|tag| tag.starts_with(b"svg"))
}
