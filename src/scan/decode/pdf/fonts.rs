//! The shapes of characters whose font is not in the file.
//!
//! The interpreter stands one of its Latin fonts in for such a font. Where that lacks a character,
//! as it lacks the wide `＋` of Japanese, it draws nothing or some other character.

use std::cell::OnceCell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use hayro_font::{Font, FontCache, FontData, FontGlyph, GlyphId, OutlineGlyph};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::object::{Dict, FromBytes};
use hayro_interpret::{InterpreterSettings, InterpreterWarning};
use kurbo::{Affine, BezPath};

const HELVETICA: &[u8] = b"<</Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>";
/// Outlines have this many units to the font's size.
pub(super) const EM: f64 = 1000.0;

#[derive(Default)]
pub(super) struct Fonts {
    helvetica: OnceCell<Option<Font<'static>>>,
    stand_ins: Arc<Mutex<Vec<FontData>>>,
    has_failed: Arc<AtomicBool>,
}

impl Fonts {
    pub(super) fn new() -> Self {
        Self::default()
    }

    /// Settings with which the interpreter tells of the fonts that it stands in or cannot load.
    pub(super) fn settings(&self) -> InterpreterSettings {
        let (stand_ins, has_failed) = (self.stand_ins.clone(), self.has_failed.clone());
        let usual = InterpreterSettings::default();
        let resolve = usual.font_resolver.clone();
        InterpreterSettings {
            font_resolver: Arc::new(move |query| {
                let font = resolve(query)?;
                stand_ins.lock().ok()?.push(font.0.clone());
                Some(font)
            }),
            warning_sink: Arc::new(move |warning| {
                if matches!(warning, InterpreterWarning::UnsupportedFont) {
                    has_failed.store(true, Ordering::Relaxed);
                }
            }),
            ..usual
        }
    }

    /// Whether a font could not be loaded at all. Its text is then dropped, with no trace of where.
    pub(super) fn has_failed(&self) -> bool {
        self.has_failed.load(Ordering::Relaxed)
    }

    /// The glyph's own outline, or else one that looks like it. `None` if there is neither.
    pub(super) fn outline(&self, glyph: &OutlineGlyph) -> Option<BezPath> {
        let own = glyph.outline();
        let character = match glyph.as_unicode() {
            Some(BfString::Char(character)) => Some(character),
            _ => None,
        };
        let is_missing = glyph.glyph_id() == GlyphId::NOTDEF && own.is_empty();
        let is_wrong = character.is_none_or(|it| it > 'ÿ') && self.is_stand_in(glyph);
        match character {
            _ if !is_missing && !is_wrong => Some(own),
            None => (!is_wrong).then_some(own),
            Some(character) => {
                let (outline, width) = self.letter(character)?;
                let room = glyph.advance_width().map_or(width, f64::from);
                Some(Affine::translate(((room - width).max(0.0) / 2.0, 0.0)) * outline)
            }
        }
    }

    fn is_stand_in(&self, glyph: &OutlineGlyph) -> bool {
        let (Some(font), Ok(stand_ins)) = (glyph.font_data(), self.stand_ins.lock()) else {
            return false;
        };
        stand_ins.iter().any(|stand_in| Arc::ptr_eq(stand_in, &font.data))
    }

    /// The outline and the width of a character, or of its like, in Helvetica.
    pub(super) fn letter(&self, character: char) -> Option<(BezPath, f64)> {
        let load = || {
            let usual = InterpreterSettings::default();
            let about = Dict::from_bytes(HELVETICA)?;
            FontCache::new().font(&about, &usual.font_resolver, &usual.cmap_resolver)
        };
        let (font, code) = (self.helvetica.get_or_init(load).as_ref()?, win_ansi(character)?);
        let FontGlyph::Outline(glyph) = font.glyph(font.map_code(code), code) else { return None };
        Some((glyph.outline(), font.code_advance(code).x))
    }
}

/// The code of a character, or of one that looks like it, in PDF's Latin encoding.
fn win_ansi(character: char) -> Option<u32> {
    const EN_DASH: u32 = 0x96;
    let like = match character {
        '！'..='～' if character != '－' => return Some(u32::from(character) - 0xfee0),
        '－' | '−' | '‐'..='―' | 'ー' | 'ｰ' | '─' | '➖' | '﹣' => {
            return Some(EN_DASH);
        }
        '➕' | '﹢' => '+',
        '✕' | '✖' | '⨉' | '⨯' | '╳' => '×',
        '➗' => '÷',
        '∕' | '⁄' => '/',
        '∗' => '*',
        '∶' => ':',
        '⋅' | '∙' | '・' => '·',
        _ if character.is_whitespace() || character.is_control() => ' ',
        '\u{200b}'..='\u{200f}' | '\u{feff}' => ' ',
        ..='ÿ' => character,
        _ => return None,
    };
    Some(like.into())
}
