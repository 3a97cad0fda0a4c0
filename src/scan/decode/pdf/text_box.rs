//! Sets typed text in a box, as PDF viewers do.

use kurbo::{Affine, BezPath};

use super::fonts::{EM, Fonts};

/// In points.
const PADDING: f64 = 2.0;
const USUAL_SIZE: f64 = 12.0;
/// In shares of the font's size.
const DIGIT_HEIGHT: f64 = 0.7;
const LINE_HEIGHT: f64 = 1.15;
/// More characters are not a player's digits, and would only take time.
const MOST_CHARACTERS: usize = 4096;

#[derive(Clone, Copy)]
pub(super) enum Flow {
    /// Lines from the top, broken between words.
    Paragraphs,
    /// One line, halfway up.
    Line,
    /// One character in the middle of each of so many boxes.
    Comb(u32),
}

/// It is measured in points from its bottom left.
pub(super) struct TextBox {
    pub(super) text: String,
    pub(super) width: f64,
    pub(super) height: f64,
    /// The font's. With none, it suits the box.
    pub(super) size: Option<f64>,
    /// The share of a line's spare room that goes before it.
    pub(super) indent: f64,
    pub(super) flow: Flow,
}

impl TextBox {
    /// Each character's outline, if it has one, and what takes that to its place in the box.
    pub(super) fn letters(&self, fonts: &Fonts) -> Vec<(Option<BezPath>, Affine)> {
        let text: String = self.text.replace("\r\n", "\n").chars().take(MOST_CHARACTERS).collect();
        let advance = |character| fonts.letter(character).map_or(1.0, |(_, width)| width / EM);
        let length = |text: &str| text.chars().map(advance).sum::<f64>();
        let room = self.width - 2.0 * PADDING;
        let size = self.size.unwrap_or(match self.flow {
            Flow::Paragraphs => USUAL_SIZE,
            _ => ((self.height - PADDING) / LINE_HEIGHT).min(room / length(&text)),
        });
        let (lines, top) = match self.flow {
            Flow::Paragraphs => {
                (wrapped(&text, |it| length(it) * size <= room), self.height - size)
            }
            _ => (vec![text], (self.height - DIGIT_HEIGHT * size) / 2.0),
        };
        let mut letters = Vec::new();
        for (line, row) in lines.iter().zip(0..) {
            let y = top - f64::from(row) * LINE_HEIGHT * size;
            let mut x = PADDING + (room - length(line) * size) * self.indent;
            if row > 0 && y < 0.0 {
                break;
            }
            for (character, column) in line.chars().zip(0..) {
                let width = advance(character) * size;
                if let Flow::Comb(boxes) = self.flow {
                    x = (f64::from(column) + 0.5) * self.width / f64::from(boxes) - width / 2.0;
                }
                let place = Affine::translate((x, y)) * Affine::scale(size / EM);
                letters.push((fonts.letter(character).map(|(outline, _)| outline), place));
                x += width;
            }
        }
        letters
    }
}

fn wrapped(text: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split(['\r', '\n']) {
        let mut line = String::new();
        for word in paragraph.split_inclusive(' ') {
            if !line.trim().is_empty() && !fits(&(line.clone() + word.trim_end())) {
                lines.push(std::mem::take(&mut line).trim_end().to_owned());
            }
            line += word;
        }
        lines.push(line);
    }
    lines
}
