//! Small pictures for a front end to show.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::decode::Document;
use super::gray::Gray;
use crate::Limits;

const LONGEST_SIDE: usize = 1400;

/// A page on which a player can point out a grid's corners.
#[derive(serde::Serialize)]
pub(crate) struct Preview {
    picture: String,
    /// In the units of corners, as is the height.
    width: f32,
    height: f32,
    page: usize,
}

impl Preview {
    pub(crate) fn new(file: &[u8], page: usize, limits: &Limits) -> Option<Self> {
        let sheet = Document::open(file, limits).ok()?.sheet(page, limits).ok()?;
        let [width, height] = sheet.size;
        Some(Self { picture: data_url(&sheet.gray), width, height, page })
    }
}

/// The picture as PNG, shrunk if it is large.
pub(super) fn data_url(gray: &Gray) -> String {
    let small = gray.shrunk(gray.width.max(gray.height).div_ceil(LONGEST_SIDE));
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, small.width as u32, small.height as u32);
    encoder.set_compression(png::Compression::Fast);
    let written =
        encoder.write_header().and_then(|mut writer| writer.write_image_data(&small.pixels));
    written.expect("a grey picture with some pixels can be written to memory");
    format!("data:image/png;base64,{}", STANDARD.encode(file))
}
