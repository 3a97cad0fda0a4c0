//! Any pixels, with or without corners: a printed puzzle that is warped and defaced, or a small
//! pattern. The file around them is sound, so every run reaches the reader.

#![no_main]

use std::io::Cursor;
use std::sync::LazyLock;

use cagework::scan::{ErrorKind, Options};
use libfuzzer_sys::arbitrary::{Result, Unstructured};

const WHITE: u8 = 255;

static PRINTED: LazyLock<Pixels> = LazyLock::new(|| {
    let file = Cursor::new(include_bytes!("../pictures/four.png"));
    let mut reader = png::Decoder::new(file).read_info().expect("it is a PNG");
    let (width, height) = reader.info().size();
    let mut shades = vec![0; (width * height) as usize];
    reader.next_frame(&mut shades).expect("it is grey");
    Pixels { width: width as usize, height: height as usize, shades }
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok((pixels, options)) = request(&mut Unstructured::new(bytes)) else { return };
    let cause = cagework_fuzz::scanning::examine(&pixels.png(), options);
    assert_ne!(cause, Some(ErrorKind::Damaged));
});

fn request(dice: &mut Unstructured) -> Result<(Pixels, Options)> {
    let (is_printed, has_corners) = (dice.ratio(2, 3)?, dice.ratio(1, 3)?);
    let mut shares = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
    for share in shares.as_flattened_mut().iter_mut().filter(|_| has_corners) {
        *share += nudge(dice)?;
    }
    let pixels = if is_printed { defaced(warped(dice)?, dice)? } else { pattern(dice)? };
    let corners = shares.map(|[x, y]| [x * pixels.width as f32, y * pixels.height as f32]);
    Ok((pixels, if has_corners { Options::new().corners(corners) } else { Options::new() }))
}

/// From −1 to 1, and mostly near 0.
fn nudge(dice: &mut Unstructured) -> Result<f32> {
    Ok((f32::from(dice.arbitrary::<i8>()?) / 128.0).powi(5))
}

/// The bytes that are left, as square blocks of any size.
fn pattern(dice: &mut Unstructured) -> Result<Pixels> {
    let [columns, rows, block] = [64, 64, 6].map(|most| dice.int_in_range(1..=most));
    let (columns, rows, block) = (columns?, rows?, block?);
    let bytes = dice.bytes(dice.len())?;
    let shade = |x, y| bytes.get((y / block * columns + x / block) % bytes.len().max(1));
    Ok(Pixels::from_fn(columns * block, rows * block, |x, y| *shade(x, y).unwrap_or(&WHITE)))
}

/// The printed puzzle at any size, turned, moved, bent and in perspective.
fn warped(dice: &mut Unstructured) -> Result<Pixels> {
    let side = 320 - dice.int_in_range(0..=319)?;
    let (sin, cos) = (f32::from(dice.arbitrary::<u8>()?) / 128.0 * std::f32::consts::PI).sin_cos();
    let mut nudges = [0.0; 7];
    for value in &mut nudges {
        *value = nudge(dice)?;
    }
    let [right, down, wider, taller, yaw, pitch, bend] = nudges;
    Ok(Pixels::from_fn(side, side, |x, y| {
        let [x, y] = [x, y].map(|place| 1.3 * (place as f32 / side as f32 - 0.5));
        let depth = 1.0 + yaw * x + pitch * y;
        let u = (1.0 + wider) * (cos * x + sin * y) / depth + right + 0.5;
        let v = (1.0 + taller) * (cos * y - sin * x) / depth + down + bend * x * x + 0.5;
        PRINTED.at(u, v)
    }))
}

/// Paints, dims or inverts rectangles, which makes and breaks walls and clues.
fn defaced(mut pixels: Pixels, dice: &mut Unstructured) -> Result<Pixels> {
    while !dice.is_empty() {
        let [x, y, width, height] = [(); 4].map(|()| dice.int_in_range(0..=pixels.width));
        let (x, y, width, height) = (x?, y?, width?, height?);
        let (way, amount) = (dice.int_in_range(0..=2)?, dice.arbitrary::<u8>()?);
        for row in pixels.shades.chunks_mut(pixels.width).skip(y).take(height) {
            for shade in row.iter_mut().skip(x).take(width) {
                *shade = [amount, shade.saturating_sub(amount), !*shade][way];
            }
        }
    }
    Ok(pixels)
}

struct Pixels {
    width: usize,
    height: usize,
    shades: Vec<u8>,
}

impl Pixels {
    fn from_fn(width: usize, height: usize, at: impl Fn(usize, usize) -> u8) -> Self {
        let shades = (0..width * height).map(|index| at(index % width, index / width)).collect();
        Self { width, height, shades }
    }

    /// The shade at these shares of the width and the height.
    fn at(&self, across: f32, down: f32) -> u8 {
        let is_inside = [across, down].iter().all(|share| (0.0..0.999).contains(share));
        let (x, y) = ((across * self.width as f32) as usize, (down * self.height as f32) as usize);
        if is_inside { self.shades[y * self.width + x] } else { WHITE }
    }

    fn png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_compression(png::Compression::NoCompression);
        let written = encoder.write_header().and_then(|mut it| it.write_image_data(&self.shades));
        written.expect("memory can be written to");
        file
    }
}
