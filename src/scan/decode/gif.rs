//! GIF. Of an animation, the first frame.

use super::channel::Channel;
use super::rows::Rows;
use super::sheet::Sheet;
use super::{bounds, exif};
use crate::scan::error::Error;
use crate::signature::Picture;

const CLEAR: [u8; 2] = [0, 0];

pub(super) fn decode(file: &[u8], channel: Channel) -> Result<Sheet, Error> {
    let damaged = || Error::damaged(Picture::Gif);
    let mut decoder = gif::Decoder::new(file).map_err(|_| damaged())?;
    bounds::check_pixels(decoder.width().into(), decoder.height().into())?;
    let frame = decoder.next_frame_info().ok().flatten().ok_or_else(damaged)?.clone();
    // A frame may cover only a part of the picture, or reach past it.
    let width = (u32::from(frame.left) + u32::from(frame.width)).max(decoder.width().into());
    let height = (u32::from(frame.top) + u32::from(frame.height)).max(decoder.height().into());
    bounds::check_picture(file, [width, height], 1.0)?;

    let mut palette = [CLEAR; 256];
    let colours = decoder.palette().map_err(|_| damaged())?.as_chunks().0;
    palette
        .iter_mut()
        .zip(colours)
        .for_each(|(pair, &colour)| *pair = [channel.of(colour), u8::MAX]);
    frame.transparent.into_iter().for_each(|index| palette[usize::from(index)] = CLEAR);
    let mut indices = vec![0; decoder.buffer_size()];
    decoder.read_into_buffer(&mut indices).map_err(|_| damaged())?;

    let mut rows = Rows::new(width, height, channel);
    let mut lines = indices.chunks_exact(usize::from(frame.width.max(1)));
    for y in 0..height {
        let mut row = vec![CLEAR; width as usize];
        let line = (y >= frame.top.into()).then(|| lines.next()).flatten().unwrap_or_default();
        for (pair, &index) in row[frame.left.into()..].iter_mut().zip(line) {
            *pair = palette[usize::from(index)];
        }
        rows.push(row.as_flattened(), 2);
    }
    Ok(exif::upright(rows.finish().ok_or_else(damaged)?, [width, height], None))
}
