//! A page as SVG.

use std::fmt::{self, Display, Write};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::page::{Anchor, Colour, Page, Text};
use super::typesetter::{BOLD, printable};
use super::{Font, PrintError, web_font};

pub(super) fn write(page: &Page, title: &str, fonts: &[Font]) -> Result<String, PrintError> {
    let (mut faces, mut notices) = (String::new(), Vec::new());
    for (index, font) in fonts.iter().enumerate() {
        let Some(file) = web_font::for_page(page, index, font)? else { continue };
        faces += &format!(
            "@font-face{{font-family:cw{index};src:url(data:font/ttf;base64,{})}}\n",
            BASE64_STANDARD.encode(file)
        );
        for notice in web_font::notices(font) {
            if !notices.contains(&notice) {
                notices.push(notice);
            }
        }
    }
    let (width, height) = (short(page.width), short(page.height));
    let svg = fmt::from_fn(|f| {
        writeln!(
            f,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}pt\" height=\"{height}pt\" \
             viewBox=\"0 0 {width} {height}\" text-rendering=\"geometricPrecision\" \
             style=\"font-synthesis:none;font-kerning:none\">"
        )?;
        if !title.is_empty() {
            writeln!(f, "<title>{}</title>", escaped(title))?;
        }
        writeln!(f, r##"<rect width="{width}" height="{height}" fill="#fff"/>"##)?;
        write_shapes(page, f)?;
        let is_alike = |a: &Text, b: &Text| a.pen == b.pen && a.shaped.style == b.shaped.style;
        page.texts.chunk_by(is_alike).try_for_each(|texts| write_texts(texts, fonts.len(), f))?;
        writeln!(f, "<style>\n{faces}</style>")?;
        writeln!(f, "<metadata>Embedded fonts: {}</metadata>\n</svg>", escaped(&notices.join(" ")))
    });
    Ok(svg.to_string())
}

fn write_shapes(page: &Page, f: &mut impl Write) -> fmt::Result {
    for &(area, colour) in &page.shades {
        let [x, y, width, height] = [area.x, area.y, area.width, area.height].map(short);
        let fill = hex(colour);
        writeln!(f, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"/>"#)?;
    }
    for strokes in &page.strokes {
        let (colour, width) = (hex(strokes.colour), short(strokes.width));
        write!(f, r#"<path stroke="{colour}" stroke-width="{width}" stroke-linecap="square" d=""#)?;
        for segment in &strokes.segments {
            let [x1, y1, x2, y2] = segment.map(short);
            write!(f, "M{x1} {y1} {x2} {y2}")?;
        }
        writeln!(f, r#""/>"#)?;
    }
    Ok(())
}

/// Writes lines of text that share a pen and a style.
fn write_texts(texts: &[Text], font_count: usize, f: &mut impl Write) -> fmt::Result {
    let (pen, style) = (texts[0].pen, texts[0].shaped.style);
    write!(f, r#"<g font-size="{}" fill="{}" font-family=""#, short(pen.size), hex(pen.colour))?;
    let fonts = style.fonts(font_count);
    fonts.iter().try_for_each(|font| write!(f, "cw{font},"))?;
    // Some editors ignore embedded fonts.
    if fonts.contains(&BOLD) {
        write!(f, r#"DejaVu Sans Condensed,sans-serif" font-weight="bold""#)?;
    } else {
        write!(f, r#"DejaVu Sans,sans-serif""#)?;
    }
    f.write_str(match pen.anchor {
        Anchor::Left => ">",
        Anchor::Centre => r#" text-anchor="middle">"#,
        Anchor::Right => r#" text-anchor="end">"#,
    })?;
    for text in texts {
        // The start and end swap sides in right-to-left text, and the middle does not.
        let (x, direction) = if text.shaped.is_right_to_left {
            (text.left() + text.width() / 2.0, r#" direction="rtl" text-anchor="middle""#)
        } else {
            (text.x, "")
        };
        let (x, y, words) = (short(x), short(text.baseline), escaped(&text.shaped.text));
        write!(f, r#"<text x="{x}" y="{y}"{direction}>{words}</text>"#)?;
    }
    writeln!(f, "</g>")
}

fn short(length: f32) -> f32 {
    (length * 100.0).round() / 100.0
}

fn hex([red, green, blue]: Colour) -> impl Display {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn escaped(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
