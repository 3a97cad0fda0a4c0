//! Fonts cut down to the characters of one page, for an SVG file to carry.

use std::collections::BTreeSet;

use rustybuzz::ttf_parser::{self, RawFace, name_id};
use subsetter::GlyphRemapper;
use write_fonts::FontBuilder;
use write_fonts::tables::cmap::Cmap;
use write_fonts::types::{GlyphId, Tag};

use super::page::Page;
use super::{Font, PrintError};

/// A `name` table with no entries. Viewers need the table, and the notices are given as text.
const NO_NAMES: &[u8] = &[0, 0, 0, 0, 0, 6];

/// A font file for the text that `page` sets in the font with this `index`, if there is any.
pub(super) fn for_page(
    page: &Page,
    index: usize,
    font: &Font,
) -> Result<Option<Vec<u8>>, PrintError> {
    let face = font.face();
    let mut characters = BTreeSet::new();
    for text in &page.texts {
        let runs = text.shaped.runs.iter().filter(|run| run.font == index);
        for glyph in runs.flat_map(|run| &run.glyphs).filter(|glyph| glyph.id != 0) {
            let source = &text.shaped.text[glyph.source.clone()];
            let own = |character| face.glyph_index(character).is_some_and(|id| id.0 == glyph.id);
            match source.parse::<char>() {
                Ok(character) if own(character) => characters.insert((character, glyph.id)),
                // Joined letters and placed marks need the shaping tables, which a subset lacks.
                _ => return Ok(Some(complete(FontBuilder::new(), face.raw_face()))),
            };
        }
    }
    if characters.is_empty() {
        return Ok(None);
    }
    let mut ids = GlyphRemapper::new();
    let pairs = characters.iter().map(|&(character, id)| (character, GlyphId::from(ids.remap(id))));
    let map = Cmap::from_mappings(pairs).map_err(PrintError::encoding)?;
    let subset = subsetter::subset(&font.0, 0, &ids).map_err(PrintError::encoding)?;

    // `subsetter` promises only what PDF needs. Browsers also want a character map and `OS/2`.
    let mut builder = FontBuilder::new();
    builder.add_table(&map).map_err(PrintError::encoding)?.add_raw(Tag::new(b"name"), NO_NAMES);
    if let Some(metrics) = face.raw_face().table(ttf_parser::Tag::from_bytes(b"OS/2")) {
        builder.add_raw(Tag::new(b"OS/2"), metrics);
    }
    Ok(Some(complete(builder, &RawFace::parse(&subset, 0).map_err(PrintError::encoding)?)))
}

/// Builds a font file, with the tables of `source` that `builder` lacks.
fn complete<'a>(mut builder: FontBuilder<'a>, source: &RawFace<'a>) -> Vec<u8> {
    for record in source.table_records {
        let tag = Tag::new(&record.tag.to_bytes());
        if let Some(table) = source.table(record.tag).filter(|_| !builder.contains(tag)) {
            builder.add_raw(tag, table);
        }
    }
    builder.build()
}

/// The copyright and licence notices that must go with a copy of the font.
pub(super) fn notices(font: &Font) -> Vec<String> {
    let wanted = [name_id::COPYRIGHT_NOTICE, name_id::LICENSE];
    (font.face().names().into_iter())
        .filter(|name| name.is_unicode() && wanted.contains(&name.name_id))
        .map(|name| {
            let units = name.name.as_chunks().0.iter().map(|&pair| u16::from_be_bytes(pair));
            String::from_utf16_lossy(&units.collect::<Vec<_>>())
        })
        .collect()
}
