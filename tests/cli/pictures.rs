//! Pictures to scan: the project's own printing, as pixels that can be changed and saved.

use std::io::Cursor;

use cagework::render::Picture;
use cagework::{Puzzle, format};
use serde_json::{Value, json};

use crate::common::run;
use crate::drawings::Pdf;

pub const FOUR: &str = include_str!("../../puzzles/four.txt");
pub const WHITE: u8 = 255;

/// Shades of grey, in reading order.
pub struct Pixels {
    pub width: usize,
    pub height: usize,
    shades: Vec<u8>,
}

impl Pixels {
    pub fn from_fn(width: usize, height: usize, at: impl Fn(usize, usize) -> u8) -> Self {
        let shades = (0..width * height).map(|index| at(index % width, index / width)).collect();
        Self { width, height, shades }
    }

    /// A puzzle with the digits of a grid file, if any, at 100 pixels a cell.
    pub fn printed(text: &str, digits: Option<&str>) -> Self {
        let puzzle: Puzzle = text.parse().unwrap();
        let grid = digits.map(|digits| format::parse_grid(digits.as_bytes(), &puzzle).unwrap());
        let picture = Picture::new(&puzzle).grid(&grid.unwrap_or_else(|| puzzle.empty_grid()));
        let file = Cursor::new(picture.draw().png(0).unwrap());
        let mut reader = png::Decoder::new(file).read_info().unwrap();
        let (width, height) = reader.info().size();
        let mut shades = vec![0; (width * height) as usize];
        reader.next_frame(&mut shades).unwrap();
        let large = Self { width: width as usize, height: height as usize, shades };
        large.shrunk(2)
    }

    fn shrunk(&self, factor: usize) -> Self {
        Self::from_fn(self.width / factor, self.height / factor, |x, y| {
            let shade = |part| self.at(factor * x + part % factor, factor * y + part / factor);
            let square = (0..factor * factor).map(shade);
            (square.map(usize::from).sum::<usize>() / (factor * factor)) as u8
        })
    }

    /// All around the picture is white.
    pub fn at(&self, x: usize, y: usize) -> u8 {
        if x < self.width && y < self.height { self.shades[y * self.width + x] } else { WHITE }
    }

    /// On a white page, with its top left corner at a place.
    pub fn on_page(&self, [width, height]: [usize; 2], [left, top]: [usize; 2]) -> Self {
        Self::from_fn(width, height, |x, y| self.at(x.wrapping_sub(left), y.wrapping_sub(top)))
    }

    pub fn png(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, self.width as u32, self.height as u32);
        encoder.set_compression(png::Compression::Fast);
        encoder.write_header().unwrap().write_image_data(&self.shades).unwrap();
        file
    }

    /// With an EXIF orientation, of which 1 is upright.
    pub fn jpeg(&self, orientation: u8) -> Vec<u8> {
        let mut file = Vec::new();
        let mut encoder = jpeg_encoder::Encoder::new(&mut file, 90);
        let before = b"Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        encoder.add_app_segment(1, &[&before[..], &[orientation], &[0; 6]].concat()).unwrap();
        let (width, height) = (self.width as u16, self.height as u16);
        encoder.encode(&self.shades, width, height, jpeg_encoder::ColorType::Luma).unwrap();
        file
    }

    pub fn webp(&self) -> Vec<u8> {
        let mut file = Vec::new();
        let (width, height) = (self.width as u32, self.height as u32);
        let encoder = image_webp::WebPEncoder::new(&mut file);
        encoder.encode(&self.shades, width, height, image_webp::ColorType::L8).unwrap();
        file
    }

    pub fn gif(&self) -> Vec<u8> {
        self.gif_without(None)
    }

    pub fn gif_without(&self, transparent: Option<u8>) -> Vec<u8> {
        let (width, height) = (self.width as u16, self.height as u16);
        let greys: Vec<u8> = (0..=WHITE).flat_map(|shade| [shade; 3]).collect();
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &greys).unwrap();
        let frame = gif::Frame::from_indexed_pixels(width, height, &self.shades[..], transparent);
        encoder.write_frame(&frame).unwrap();
        encoder.into_inner().unwrap()
    }

    pub fn bmp(&self) -> Vec<u8> {
        self.bmp_of(|shade| [shade, shade, shade, 0])
    }

    /// `pixel` gives a shade's blue, green, red and alpha.
    pub fn bmp_of(&self, pixel: impl Fn(u8) -> [u8; 4]) -> Vec<u8> {
        let [width, height] = [self.width, self.height].map(|side| side as u32);
        let header = [54 + 4 * width * height, 0, 54, 40, width, height, 32 << 16 | 1];
        let header = header.into_iter().chain([0; 6]).flat_map(u32::to_le_bytes);
        let bottom_up = self.shades.chunks(self.width).rev().flatten();
        b"BM"
            .iter()
            .copied()
            .chain(header)
            .chain(bottom_up.flat_map(|&shade| pixel(shade)))
            .collect()
    }
}

/// A PDF whose pages all have this `drawing`, in which `/F` is a font.
pub fn pdf(pages: usize, drawing: &str, in_trailer: &str) -> Vec<u8> {
    Pdf { drawing, in_trailer, ..Pdf::default() }.with_pages(pages)
}

/// Asserts that a file gives just the puzzle in `text`, with no doubt, and returns its reading.
#[track_caller]
pub fn assert_reads(file: impl AsRef<[u8]>, text: &str) -> Value {
    let run = run(&["scan", "--json"], file);
    let [reading] = run.json().try_into().expect("there is one line");
    assert_shows(&reading, text);
    assert_eq!((&reading["doubts"], run.stderr.as_str()), (&json!([]), ""));
    reading
}

/// Asserts that a reading has every wall and clue of the puzzle in `text`.
#[track_caller]
pub fn assert_shows(reading: &Value, text: &str) {
    let cages = |text: &str| {
        let puzzle: Puzzle = text.parse().unwrap();
        let cages = puzzle.cells().map(|cell| puzzle.cage_at(cell));
        cages.map(|cage| (cage.first_cell(), cage.clue())).collect::<Vec<_>>()
    };
    assert_eq!(reading["status"], "unique", "{reading}");
    assert!(cages(&reading.to_string()) == cages(text), "{reading} is not {text}");
}

/// Asserts that a reading's corners are within a few pixels of these.
#[track_caller]
pub fn assert_corners(reading: &Value, expected: [[f32; 2]; 4]) {
    let found: [[f32; 2]; 4] = serde_json::from_value(reading["corners"].clone()).unwrap();
    let mut pairs = found.as_flattened().iter().zip(expected.as_flattened());
    assert!(pairs.all(|(a, b)| (a - b).abs() < 6.0), "{found:?} are not {expected:?}");
}

/// Where the grid of a printed 4×4 is, if that is placed so. Its margin is an eighth of a cell.
pub fn corners_of(four: &Pixels, [left, top]: [usize; 2]) -> [[f32; 2]; 4] {
    let [near, far] = [1.0, 33.0].map(|eighths| eighths / 34.0 * four.width as f32);
    let corners = [[near, near], [far, near], [far, far], [near, far]];
    corners.map(|[x, y]| [left as f32 + x, top as f32 + y])
}
