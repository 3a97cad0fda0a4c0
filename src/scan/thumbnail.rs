//! Small pictures for a front end to show.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::decode::{Channel, Document};
use super::gray::Gray;
use crate::Limits;

const LONGEST_SIDE: usize = 1400;
/// One pixel in so many, at each end, may be a glint or a speck.
const STRAY: usize = 200;
/// Stretching a narrower range of shades would show only noise.
const LEAST_RANGE: usize = 32;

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
        let sheet = Document::open(file.into(), limits)
            .ok()?
            .sheet(page, Channel::Brightness, limits)
            .ok()?;
        let [width, height] = sheet.size;
        Some(Self { picture: data_url(&sheet.gray), width, height, page })
    }
}

/// The picture as PNG, shrunk if it is large.
pub(super) fn data_url(gray: &Gray) -> String {
    let mut small = gray.shrunk(gray.width.max(gray.height).div_ceil(LONGEST_SIDE));
    stretch_contrast(&mut small.pixels);
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, small.width as u32, small.height as u32);
    encoder.set_compression(png::Compression::Fast);
    let written =
        encoder.write_header().and_then(|mut writer| writer.write_image_data(&small.pixels));
    written.expect("a grey picture with some pixels can be written to memory");
    format!("data:image/png;base64,{}", STANDARD.encode(file))
}

/// A photo that was taken indoors is dark grey on grey, which is hard to check a clue against.
fn stretch_contrast(pixels: &mut [u8]) {
    let mut up_to = [0; 256];
    pixels.iter().for_each(|&shade| up_to[usize::from(shade)] += 1);
    (1..256).for_each(|shade| up_to[shade] += up_to[shade - 1]);
    let stray = pixels.len() / STRAY;
    let [darkest, lightest] = [stray, pixels.len() - 1 - stray]
        .map(|rank| up_to.partition_point(|&count: &usize| count <= rank));
    if lightest - darkest >= LEAST_RANGE {
        for shade in pixels {
            let above = usize::from(*shade).clamp(darkest, lightest) - darkest;
            *shade = (above * 255 / (lightest - darkest)) as u8;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dim_picture_is_stretched_and_a_blank_one_is_left() {
        let mut dim = [[40, 60, 100].repeat(100), vec![255]].concat();
        stretch_contrast(&mut dim);
        assert_eq!([dim[0], dim[1], dim[2], dim[300]], [0, 85, 255, 255]);
        let mut blank = [200, 204, 210];
        stretch_contrast(&mut blank);
        assert_eq!(blank, [200, 204, 210]);
    }
}
