//! Text to glyphs: writing direction, choice of font, shaping and line breaks. Lengths are in ems.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;
use std::sync::Arc;

use rustybuzz::ttf_parser::Tag;
use rustybuzz::{Direction, Face, Feature, UnicodeBuffer};
use unicode_bidi::ParagraphBidiInfo;
use unicode_script::{Script, UnicodeScript};

use super::Font;

/// The places of the built-in fonts in a document's list. The user's follow.
pub(super) const REGULAR: usize = 0;
pub(super) const BOLD: usize = 1;
/// The height of a digit in the built-in fonts.
pub(super) const DIGIT_HEIGHT: f32 = 0.73;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Style {
    Prose,
    Heading,
    /// In a grid, where the layout relies on the built-in fonts.
    Digit,
    BoldDigit,
}

impl Style {
    pub(super) fn is_bold(self) -> bool {
        matches!(self, Self::Heading | Self::BoldDigit)
    }

    /// The fonts to try for each character, in order, out of `count`.
    pub(super) fn fonts(self, count: usize) -> Vec<usize> {
        let users =
            if matches!(self, Self::Prose | Self::Heading) { BOLD + 1..count } else { 0..0 };
        users.chain(self.is_bold().then_some(BOLD)).chain([REGULAR]).collect()
    }
}

/// One line of text.
#[derive(Debug)]
pub(super) struct Shaped {
    pub text: String,
    pub style: Style,
    pub is_right_to_left: bool,
    /// From left to right.
    pub runs: Vec<Run>,
    pub width: f32,
}

/// Glyphs of one font, from left to right.
#[derive(Debug)]
pub(super) struct Run {
    pub font: usize,
    pub start: f32,
    pub glyphs: Vec<Glyph>,
}

#[derive(Debug)]
pub(super) struct Glyph {
    /// 0 if the font lacks the character.
    pub id: u16,
    pub advance: f32,
    /// Rightwards and upwards.
    pub offset: [f32; 2],
    /// The bytes of the line's text that it shows.
    pub source: Range<usize>,
}

pub(super) struct Typesetter<'a> {
    faces: Vec<Face<'a>>,
    shaped: HashMap<(String, Style), Arc<Shaped>>,
    /// The characters that no font has.
    pub missing: BTreeSet<char>,
}

impl<'a> Typesetter<'a> {
    pub(super) fn new(fonts: &'a [Font]) -> Self {
        let faces = fonts.iter().map(Font::face).collect();
        Self { faces, shaped: HashMap::new(), missing: BTreeSet::new() }
    }

    /// Sets `text` on one line.
    pub(super) fn line(&mut self, text: &str, style: Style) -> Arc<Shaped> {
        let key = (printable(text), style);
        if let Some(shaped) = self.shaped.get(&key) {
            return shaped.clone();
        }
        let shaped = Arc::new(self.shape(&key.0, style));
        let glyphs = shaped.runs.iter().flat_map(|run| &run.glyphs);
        let lacking = glyphs.filter(|glyph| glyph.id == 0);
        self.missing.extend(lacking.flat_map(|glyph| key.0[glyph.source.clone()].chars()));
        self.shaped.insert(key, shaped.clone());
        shaped
    }

    /// Sets `text` in lines of at most `width`. They break at spaces, or in a word that is too long.
    pub(super) fn paragraph(&mut self, text: &str, style: Style, width: f32) -> Vec<Arc<Shaped>> {
        let space = self.line(" ", style).width;
        let mut lines = Vec::new();
        for given_line in text.lines() {
            let (mut line, mut used) = (String::new(), 0.0);
            for word in printable(given_line).split(' ').filter(|word| !word.is_empty()) {
                let whole = self.line(word, style);
                let pieces = if whole.width <= width { vec![word] } else { clusters(&whole) };
                for piece in pieces {
                    let length = self.line(piece, style).width;
                    if used + length > width && !line.is_empty() {
                        lines.push(self.line(line.trim_end(), style));
                        (line, used) = (String::new(), 0.0);
                    }
                    line.push_str(piece);
                    used += length;
                }
                line.push(' ');
                used += space;
            }
            lines.push(self.line(line.trim_end(), style));
        }
        lines
    }

    fn shape(&self, text: &str, style: Style) -> Shaped {
        let bidi = ParagraphBidiInfo::new(text, None);
        let is_right_to_left = bidi.paragraph_level.is_rtl();
        let (mut runs, mut width) = (Vec::new(), 0.0);
        if !text.is_empty() {
            let (levels, ranges) = bidi.visual_runs(0..text.len());
            for range in ranges {
                let is_reversed = levels[range.start].is_rtl();
                let mut pieces = self.pieces(text, range, style);
                if is_reversed {
                    pieces.reverse();
                }
                for (font, piece) in pieces {
                    let glyphs = glyphs(&self.faces[font], text, piece, is_reversed);
                    let start = width;
                    width += glyphs.iter().map(|glyph| glyph.advance).sum::<f32>();
                    runs.push(Run { font, start, glyphs });
                }
            }
        }
        Shaped { text: text.to_owned(), style, is_right_to_left, runs, width }
    }

    /// Cuts a range of `text` wherever the font or the script changes.
    fn pieces(&self, text: &str, range: Range<usize>, style: Style) -> Vec<(usize, Range<usize>)> {
        let fonts = style.fonts(self.faces.len());
        let mut pieces: Vec<(usize, Range<usize>)> = Vec::new();
        let mut script = None;
        for (offset, character) in text[range.clone()].char_indices() {
            let start = range.start + offset;
            let end = start + character.len_utf8();
            let has_it = |font: &usize| self.faces[*font].glyph_index(character).is_some();
            let is_mark = character.script() == Script::Inherited;
            let last = pieces.last().map(|piece| piece.0);
            let font = (last.filter(|font| is_mark && has_it(font)))
                .or(fonts.iter().copied().find(has_it))
                .unwrap_or(REGULAR);
            let own = Some(character.script()).filter(|&own| !is_mark && own != Script::Common);
            let changes_script = own.is_some() && script.is_some() && own != script;
            script = own.or(script);
            match pieces.last_mut() {
                Some((last, piece)) if *last == font && !changes_script => piece.end = end,
                _ => pieces.push((font, start..end)),
            }
        }
        pieces
    }
}

fn glyphs(face: &Face, text: &str, range: Range<usize>, is_reversed: bool) -> Vec<Glyph> {
    let mut buffer = UnicodeBuffer::new();
    buffer.push_str(&text[range.clone()]);
    buffer.set_direction(if is_reversed { Direction::RightToLeft } else { Direction::LeftToRight });
    // An SVG's cut-down font has neither, and all three formats must measure alike.
    let switched_off = [b"liga", b"kern"].map(|tag| Feature::new(Tag::from_bytes(tag), 0, ..));
    // With kerning off, rustybuzz leaves right-to-left glyphs in the wrong order.
    let features = if is_reversed { &switched_off[..1] } else { &switched_off };
    let output = rustybuzz::shape(face, features, buffer);
    let starts: BTreeSet<u32> = output.glyph_infos().iter().map(|info| info.cluster).collect();
    let ems = |units: i32| units as f32 / face.units_per_em() as f32;
    (output.glyph_infos().iter().zip(output.glyph_positions()))
        .map(|(info, place)| {
            let end = starts.range(info.cluster + 1..).next().map_or(range.len(), |&end| end as _);
            Glyph {
                id: info.glyph_id as u16,
                // An SVG viewer may have the missing glyph, which is most often a square ideograph.
                advance: if info.glyph_id == 0 { 1.0 } else { ems(place.x_advance) },
                offset: [ems(place.x_offset), ems(place.y_offset)],
                source: range.start + info.cluster as usize..range.start + end,
            }
        })
        .collect()
}

/// The text in the smallest pieces that keep a letter with its marks.
fn clusters(shaped: &Shaped) -> Vec<&str> {
    let glyphs = shaped.runs.iter().flat_map(|run| &run.glyphs);
    let ranges: BTreeSet<_> = glyphs.map(|glyph| (glyph.source.start, glyph.source.end)).collect();
    ranges.into_iter().map(|(start, end)| &shaped.text[start..end]).collect()
}

/// `text` with a space for each character that breaks a line or that XML forbids.
pub(super) fn printable(text: &str) -> String {
    let is_barred =
        |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    text.replace(is_barred, " ")
}
