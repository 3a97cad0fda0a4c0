//! From a file's bytes to pages of grey pixels. Its contents tell its kind, and never its name.

mod background;
mod bmp;
pub(super) mod bounds;
mod channel;
mod exif;
mod gif;
mod jpeg;
mod jpeg_header;
mod pdf;
mod png;
mod rows;
mod sheet;
mod webp;

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::panic::{AssertUnwindSafe, catch_unwind};

pub(super) use self::channel::Channel;
use self::pdf::Pdf;
use self::sheet::Sheet;
use super::error::{Error, ErrorKind};
use super::sighting::Miss;
use crate::Limits;
use crate::signature::{HEAD_BYTES, Picture};
use crate::words::count;

type Decoder = fn(&[u8], Channel) -> Result<Sheet, Error>;

/// A file whose kind and number of pages are known.
pub(super) enum Document<'a> {
    Raster(Picture, Decoder, Cow<'a, [u8]>),
    Pdf(Pdf),
}

impl<'a> Document<'a> {
    pub(super) fn open(file: Cow<'a, [u8]>, limits: &Limits) -> Result<Self, Error> {
        bounds::check_length(file.len() as u64)?;
        let head = &file[..file.len().min(HEAD_BYTES)];
        let late_pdf = || memchr::memmem::find(head, b"%PDF-").and(Some(Picture::Pdf));
        let picture = Picture::of(&file).or_else(late_pdf).ok_or_else(|| {
            let message =
                if file.is_empty() { "the file is empty" } else { "this is not a picture" };
            Error::new(ErrorKind::Unsupported, message, "give a PNG, JPEG, WebP, GIF, BMP or PDF")
        })?;
        let decoder = match picture {
            Picture::Png => png::decode,
            Picture::Jpeg => jpeg::decode,
            Picture::WebP => webp::decode,
            Picture::Gif => gif::decode,
            Picture::Bmp => bmp::decode,
            Picture::Pdf => {
                let open = || Pdf::open(file.into_owned(), &limits.start());
                return guarded(picture, open).map(Self::Pdf);
            }
            Picture::Heic | Picture::Avif | Picture::Tiff | Picture::JpegXl | Picture::Svg => {
                return Err(unsupported(picture));
            }
        };
        Ok(Self::Raster(picture, decoder, file))
    }

    pub(super) fn page_count(&self) -> usize {
        match self {
            Self::Raster(..) => 1,
            Self::Pdf(pdf) => pdf.page_count(),
        }
    }

    /// The fault of a PDF that has fewer pages than it says.
    pub(super) fn lost_pages(&self) -> Option<Error> {
        let Self::Pdf(pdf) = self else { return None };
        let lost = Some(pdf.lost_pages()).filter(|&lost| lost > 0)?;
        let message = format!("this PDF is damaged, and lacks {}", count(lost, "page"));
        Some(Error::new(ErrorKind::Damaged, message, "save, copy or download it again"))
    }

    /// The numbers of the pages to read: the `chosen` one, or else all.
    pub(super) fn pages(&self, chosen: Option<usize>) -> Result<RangeInclusive<usize>, Error> {
        let last = self.page_count();
        match chosen {
            None => bounds::check_pages(last).map(|()| 1..=last),
            Some(page) if (1..=last).contains(&page) => Ok(page..=page),
            Some(page) => Err(Error::new(
                ErrorKind::NoSuchPage,
                format_args!("there is no page {page}: the file has {}", count(last, "page")),
                "count the pages from 1",
            )),
        }
    }

    /// Decodes or draws one of its [`pages`](Self::pages).
    pub(super) fn sheet(
        &self,
        page: usize,
        channel: Channel,
        limits: &Limits,
    ) -> Result<Sheet, Error> {
        let budget = limits.start();
        budget.check().map_err(|_| Error::missed(Miss::Stopped))?;
        match self {
            Self::Raster(picture, decode, file) => guarded(*picture, || decode(file, channel)),
            Self::Pdf(pdf) => guarded(Picture::Pdf, || pdf.sheet(page - 1, channel, &budget)),
        }
    }
}

/// Some damaged files make a decoder panic, and a decoder may leave by unwinding with its error.
fn guarded<T>(picture: Picture, decode: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    catch_unwind(AssertUnwindSafe(decode)).unwrap_or_else(|cause| {
        Err(cause.downcast().map_or_else(|_| Error::damaged(picture), |error| *error))
    })
}

fn unsupported(picture: Picture) -> Error {
    let help = match picture {
        Picture::Heic => {
            "take a screenshot of it, or convert it to JPEG: export it from a photo viewer, or run \
             `heif-convert photo.heic photo.jpg`. An iPhone takes JPEGs if Settings > Camera > \
             Formats is Most Compatible"
        }
        Picture::Svg => "open it in a browser and take a screenshot, or save it as PNG or PDF",
        _ => "take a screenshot of it, or convert it: export it from a photo viewer as JPEG or PNG",
    };
    Error::new(
        ErrorKind::Unsupported,
        format_args!("{} pictures cannot be read", picture.name()),
        help,
    )
}
