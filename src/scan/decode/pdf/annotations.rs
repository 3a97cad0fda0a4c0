//! Typed notes, filled-in fields and pen strokes that come with no drawing of their own.
//!
//! The interpreter draws an annotation's appearance stream. Many programs save none, and leave the
//! drawing to the viewer.

use std::iter::successors;

use hayro_interpret::RectExt;
use hayro_interpret::hayro_syntax::content::TypedIter;
use hayro_interpret::hayro_syntax::content::ops::TypedInstruction;
use hayro_interpret::hayro_syntax::object::dict::keys::{
    ACRO_FORM, ANNOTS, AP, BS, C, CONTENTS, DA, F, FF, INKLIST, MAX_LEN, MK, N, PARENT, Q, R, RECT,
    ROTATE, SUBTYPE, V, W,
};
use hayro_interpret::hayro_syntax::object::{self, Array, Dict, Name, Stream};
use hayro_interpret::hayro_syntax::page::Page;
use kurbo::{Affine, BezPath, PathEl, Point, Rect};

use super::fonts::Fonts;
use super::text_box::{Flow, TextBox};

/// An annotation's flags Hidden and NoView.
const UNSEEN: u32 = 1 << 1 | 1 << 5;
/// A field's flags.
const MULTILINE: u32 = 1 << 12;
const PASSWORD: u32 = 1 << 13;
const COMB: u32 = 1 << 24;
const DEEPEST_FIELD: usize = 16;

/// Something to draw, in the page's own units.
pub(super) enum Mark {
    Filled(BezPath, [u8; 3]),
    /// With the pen's width.
    Stroked(BezPath, f32, [u8; 3]),
    /// The place of a character that has no shape.
    Missing(Point),
}

pub(super) fn draw(page: &Page, fonts: &Fonts, draw: &mut dyn FnMut(Mark)) {
    let Some(annotations) = page.raw().get::<Array>(ANNOTS) else { return };
    let root = page.xref().get::<Dict>(page.xref().root_id());
    let form = root.and_then(|root| root.get::<Dict>(ACRO_FORM));
    for annotation in annotations.iter::<Dict>() {
        if annotation.get::<u32>(F).unwrap_or(0) & UNSEEN != 0 {
            continue;
        }
        let appearance = annotation.get::<Dict>(AP).and_then(|kinds| kinds.get::<Stream>(N));
        let typed = match (annotation.get::<Name>(SUBTYPE).as_deref(), appearance) {
            (Some(b"FreeText"), None) => note(&annotation),
            // A program that fills in a field may leave it the drawing that it had when empty.
            (Some(b"Widget"), appearance) if !appearance.as_ref().is_some_and(shows_text) => {
                field(&annotation, form.clone())
            }
            (Some(b"Ink"), None) => {
                pen_strokes(&annotation).into_iter().for_each(&mut *draw);
                None
            }
            _ => None,
        };
        let Some(Typed { text_box, place, colour }) = typed else { continue };
        for (outline, at) in text_box.letters(fonts) {
            draw(outline.map_or(Mark::Missing(place * at * Point::ZERO), |outline| {
                Mark::Filled(place * at * outline, colour)
            }));
        }
    }
}

struct Typed {
    text_box: TextBox,
    /// Takes the box to the page.
    place: Affine,
    colour: [u8; 3],
}

fn note(note: &Dict) -> Option<Typed> {
    let holders = std::slice::from_ref(note);
    typed(holders, note.get(CONTENTS)?, Flow::Paragraphs, note.get(ROTATE))
}

/// A field takes what it lacks from its parents, and last from the form.
fn field<'a>(widget: &Dict<'a>, form: Option<Dict<'a>>) -> Option<Typed> {
    let parents = successors(Some(widget.clone()), |field| field.get(PARENT));
    let holders: Vec<Dict> = parents.take(DEEPEST_FIELD).chain(form).collect();
    let number = |key| holders.iter().find_map(|holder| holder.get::<u32>(key));
    let flow = match (number(FF).unwrap_or(0), number(MAX_LEN)) {
        (flags, _) if flags & PASSWORD != 0 => return None,
        (flags, _) if flags & MULTILINE != 0 => Flow::Paragraphs,
        (flags, Some(boxes @ 1..)) if flags & COMB != 0 => Flow::Comb(boxes),
        _ => Flow::Line,
    };
    let degrees = widget.get::<Dict>(MK).and_then(|look| look.get(R));
    typed(&holders, holders.iter().find_map(|holder| holder.get(V))?, flow, degrees)
}

/// The first of `holders` is the annotation. The text is turned anticlockwise by `degrees`.
fn typed(
    holders: &[Dict],
    text: object::String,
    flow: Flow,
    degrees: Option<i32>,
) -> Option<Typed> {
    let rect: Rect = holders[0].get::<object::Rect>(RECT)?.to_kurbo().abs();
    let turns = degrees.unwrap_or(0).rem_euclid(360) / 90;
    let (width, height) = match turns % 2 {
        0 => (rect.width(), rect.height()),
        _ => (rect.height(), rect.width()),
    };
    let place = Affine::translate(rect.center().to_vec2())
        * Affine::rotate(f64::from(90 * turns).to_radians())
        * Affine::translate((-width / 2.0, -height / 2.0));
    let style = holders.iter().find_map(|holder| holder.get::<object::String>(DA));
    let (size, colour) = size_and_colour(style.as_ref().map_or(&[], |style| style.as_bytes()));
    let quadding = holders.iter().find_map(|holder| holder.get::<u8>(Q)).unwrap_or(0);
    let (text, indent) = (decoded(text.as_bytes()), f64::from(quadding.min(2)) / 2.0);
    Some(Typed { text_box: TextBox { text, width, height, size, indent, flow }, place, colour })
}

/// Reads instructions such as `/Helv 28 Tf 0 0 1 rg`.
fn size_and_colour(style: &[u8]) -> (Option<f64>, [u8; 3]) {
    let (mut size, mut ink, mut numbers) = (None, [0; 3], Vec::new());
    for word in String::from_utf8_lossy(style).split_whitespace() {
        if let Ok(number) = word.parse::<f32>() {
            numbers.push(number);
            continue;
        }
        match word {
            "Tf" => size = numbers.last().filter(|&&size| size > 0.0).map(|&size| size.into()),
            "g" | "rg" | "k" => ink = colour(&numbers),
            _ => {}
        }
        numbers.clear();
    }
    (size, ink)
}

/// From grey, RGB or CMYK.
fn colour(shares: &[f32]) -> [u8; 3] {
    let rgb = match *shares {
        [grey] => [grey; 3],
        [red, green, blue] => [red, green, blue],
        [cyan, magenta, yellow, black] => [cyan, magenta, yellow].map(|ink| 1.0 - ink - black),
        _ => [0.0; 3],
    };
    rgb.map(|share| (share * 255.0) as u8)
}

/// PDF's own encoding is Latin-1, as far as digits and operators go.
fn decoded(text: &[u8]) -> String {
    let utf_16 = |pairs: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &pairs.as_chunks().0.iter().map(|&it| unit(it)).collect::<Vec<_>>(),
        )
    };
    match text {
        [0xfe, 0xff, pairs @ ..] => utf_16(pairs, u16::from_be_bytes),
        [0xff, 0xfe, pairs @ ..] => utf_16(pairs, u16::from_le_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        _ => text.iter().map(|&byte| char::from(byte)).collect(),
    }
}

fn shows_text(appearance: &Stream) -> bool {
    let content = appearance.decoded_data().unwrap_or_default();
    let mut instructions = TypedIter::new(&content);
    while let Some(instruction) = instructions.next() {
        match instruction {
            TypedInstruction::ShowText(text) if text.0.as_bytes().trim_ascii().is_empty() => {}
            TypedInstruction::ShowText(_)
            | TypedInstruction::ShowTexts(_)
            | TypedInstruction::NextLineAndShowText(_)
            | TypedInstruction::XObject(_) => return true,
            _ => {}
        }
    }
    false
}

fn pen_strokes(ink: &Dict) -> Option<Mark> {
    let mut path = BezPath::new();
    for stroke in ink.get::<Array>(INKLIST)?.iter::<Vec<f64>>() {
        let mut points = stroke.as_chunks().0.iter().map(|&[x, y]| Point::new(x, y));
        path.extend(
            points.next().map(PathEl::MoveTo).into_iter().chain(points.map(PathEl::LineTo)),
        );
    }
    let width = ink.get::<Dict>(BS).and_then(|style| style.get(W)).unwrap_or(1.0);
    Some(Mark::Stroked(path, width, colour(&ink.get::<Vec<f32>>(C).unwrap_or_default())))
}
