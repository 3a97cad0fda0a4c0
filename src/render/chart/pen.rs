//! A chart's lines, markers and words, as SVG elements.

use std::fmt::{self, Formatter};

use crate::words::is_unprintable;

/// Okabe and Ito's colours without the yellow, then four of Tol's. Both suit colour-blind readers.
const COLOURS: [&str; 11] = [
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000", "#56b4e9", "#882255",
    "#999933", "#332288", "#888888",
];
/// Paths around the origin. Their number is coprime with the colours', so 66 series differ.
const MARKERS: [&str; 6] = [
    "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
    "M-4-4h8v8h-8z",
    "M0-5.5l5 9h-10z",
    "M0-6l5 6l-5 6l-5-6z",
    "M0 5.5l5-9h-10z",
    "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
];

type Place = (f64, f64);

/// How one series looks.
pub(super) struct Pen {
    colour: &'static str,
    marker: &'static str,
}

impl Pen {
    pub(super) const GREY: Self = Self { colour: "#666666", marker: MARKERS[0] };

    pub(super) fn new(index: usize) -> Self {
        Self { colour: COLOURS[index % COLOURS.len()], marker: MARKERS[index % MARKERS.len()] }
    }

    /// Draws from the first place of each pair to the second.
    pub(super) fn lines(
        &self,
        f: &mut Formatter,
        lines: &[[Place; 2]],
        dashed: bool,
    ) -> fmt::Result {
        let dashes = if dashed { "3 5" } else { "none" };
        write!(f, r#"<path fill="none" stroke="{}" stroke-width="1.8" "#, self.colour)?;
        write!(f, r#"stroke-linejoin="round" stroke-dasharray="{dashes}" d=""#)?;
        let mut end = None;
        for &[from, to] in lines {
            if end.replace(to) != Some(from) {
                write!(f, "M{:.1} {:.1}", from.0, from.1)?;
            }
            write!(f, "L{:.1} {:.1}", to.0, to.1)?;
        }
        f.write_str("\"/>\n")
    }

    pub(super) fn marker(&self, f: &mut Formatter, (x, y): Place, is_hollow: bool) -> fmt::Result {
        let Self { colour, marker } = self;
        let fill = if is_hollow { "#ffffff" } else { colour };
        writeln!(
            f,
            r#"<path transform="translate({x:.1} {y:.1})" d="{marker}" fill="{fill}" stroke="{colour}" stroke-width="1.5"/>"#
        )
    }
}

pub(super) fn text(f: &mut Formatter, (x, y): Place, anchor: &str, text: &str) -> fmt::Result {
    writeln!(f, r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#, escaped(text))
}

/// Text between tags. Control characters, which XML cannot hold, become U+FFFD.
pub(super) fn escaped(text: &str) -> String {
    let text = text.replace(|c| is_unprintable(c) || "\u{fffe}\u{ffff}".contains(c), "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
