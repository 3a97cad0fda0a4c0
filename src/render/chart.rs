//! Line charts as SVG.

use std::fmt::{self, Display, Formatter, Write};

use super::axis::{Axis, Scale};

const LEFT: f64 = 80.0;
const TOP: f64 = 48.0;
const PLOT_WIDTH: f64 = 520.0;
const PLOT_HEIGHT: f64 = 340.0;
const BOTTOM: f64 = TOP + PLOT_HEIGHT;
const LEGEND_LEFT: f64 = LEFT + PLOT_WIDTH + 28.0;
const LEGEND_ROW: f64 = 22.0;
/// A generous average, since the viewer chooses the font.
const CHARACTER_WIDTH: f64 = 7.5;
/// A longer series has a marker at its end only.
const MOST_MARKERS: usize = 40;

/// Okabe and Ito's colours, which colour-blind readers can tell apart, without the yellow.
const COLOURS: [&str; 7] =
    ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000", "#56b4e9"];
/// Paths around the origin. Their number is coprime with the colours', so 42 series differ.
const MARKERS: [&str; 6] = [
    "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
    "M-4-4h8v8h-8z",
    "M0-5.5l5 9h-10z",
    "M0-6l5 6l-5 6l-5-6z",
    "M0 5.5l5-9h-10z",
    "M-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
];

#[derive(Clone, Copy, Debug)]
struct Point {
    x: f64,
    y: f64,
    is_bound: bool,
}

/// One line of a [`LineChart`]. Points are joined in the order given; any that are not finite
/// are left out.
#[derive(Clone, Debug)]
pub struct Series {
    name: String,
    points: Vec<Point>,
}

impl Series {
    /// A series with no points. The legend shows `name`, unless it is empty.
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), points: Vec::new() }
    }

    /// Adds a point.
    #[must_use]
    pub fn point(self, x: f64, y: f64) -> Self {
        self.with(Point { x, y, is_bound: false })
    }

    /// Adds a point whose true value is above `y`, such as the cost of an unfinished run. It has
    /// a hollow marker and dashed lines, which the legend explains.
    #[must_use]
    pub fn lower_bound(self, x: f64, y: f64) -> Self {
        self.with(Point { x, y, is_bound: true })
    }

    fn with(mut self, point: Point) -> Self {
        if point.x.is_finite() && point.y.is_finite() {
            self.points.push(point);
        }
        self
    }
}

/// A line chart on a white background. It displays as an SVG document, with all text escaped.
///
/// ```
/// use cagework::render::{LineChart, Scale, Series};
///
/// let nodes = Series::new("backtrack").point(3.0, 24.0).lower_bound(9.0, 1e6);
/// let chart = LineChart::new("Cost").x_label("Size").y_scale(Scale::Log).series(nodes);
/// assert!(chart.to_string().starts_with("<svg"));
/// ```
#[derive(Clone, Debug)]
pub struct LineChart {
    title: String,
    x_label: String,
    y_label: String,
    y_scale: Scale,
    series: Vec<Series>,
}

impl LineChart {
    /// An empty chart with linear axes.
    pub fn new(title: impl Into<String>) -> Self {
        let (x_label, y_label, y_scale, series) = Default::default();
        Self { title: title.into(), x_label, y_label, y_scale, series }
    }

    /// Names the horizontal axis.
    #[must_use]
    pub fn x_label(mut self, label: impl Into<String>) -> Self {
        self.x_label = label.into();
        self
    }

    /// Names the vertical axis.
    #[must_use]
    pub fn y_label(mut self, label: impl Into<String>) -> Self {
        self.y_label = label.into();
        self
    }

    /// Spaces the vertical axis. A linear one includes zero.
    #[must_use]
    pub fn y_scale(mut self, scale: Scale) -> Self {
        self.y_scale = scale;
        self
    }

    /// Adds a line, with its own colour and marker.
    #[must_use]
    pub fn series(mut self, series: Series) -> Self {
        self.series.push(series);
        self
    }

    fn points(&self) -> impl Iterator<Item = &Point> {
        self.series.iter().flat_map(|series| &series.points)
    }

    fn legend(&self) -> Vec<(&str, Pen, bool)> {
        let named = self.series.iter().enumerate().filter(|(_, series)| !series.name.is_empty());
        let mut rows: Vec<_> =
            named.map(|(index, series)| (series.name.as_str(), Pen::new(index), false)).collect();
        if self.points().any(|point| point.is_bound) {
            let pen = Pen { colour: "#666666", marker: MARKERS[0] };
            rows.push(("hollow: unfinished, so at least this", pen, true));
        }
        rows
    }

    fn write_axes(&self, f: &mut Formatter, across: &Axis, up: &Axis) -> fmt::Result {
        for (fraction, label) in across.ticks() {
            let x = LEFT + fraction * PLOT_WIDTH;
            writeln!(f, r##"<path d="M{x:.1} {TOP}V{BOTTOM}" stroke="#eeeeee"/>"##)?;
            text(f, (x, BOTTOM + 20.0), "middle", &label)?;
        }
        for (fraction, label) in up.ticks() {
            let y = BOTTOM - fraction * PLOT_HEIGHT;
            writeln!(f, r##"<path d="M{LEFT} {y:.1}h{PLOT_WIDTH}" stroke="#dddddd"/>"##)?;
            text(f, (LEFT - 10.0, y + 4.0), "end", &label)?;
        }
        writeln!(
            f,
            r##"<path d="M{LEFT} {TOP}V{BOTTOM}h{PLOT_WIDTH}" fill="none" stroke="#666666"/>"##
        )?;
        text(f, (LEFT + PLOT_WIDTH / 2.0, BOTTOM + 42.0), "middle", &self.x_label)?;
        f.write_str(r#"<g transform="rotate(-90)">"#)?;
        text(f, (-TOP - PLOT_HEIGHT / 2.0, 22.0), "middle", &self.y_label)?;
        f.write_str(r#"</g><g font-size="16" font-weight="bold">"#)?;
        text(f, (LEFT, 28.0), "start", &self.title)?;
        f.write_str("</g>\n")
    }
}

impl Display for LineChart {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let legend = self.legend();
        let text_width = |text: &str| text.chars().count() as f64 * CHARACTER_WIDTH;
        let widths = legend.iter().map(|(name, ..)| 44.0 + text_width(name));
        let width = LEGEND_LEFT + widths.fold(0.0, f64::max);
        let width = width.max(LEFT + 1.4 * text_width(&self.title)).ceil();
        let height = (BOTTOM + 58.0).max(TOP + LEGEND_ROW * (legend.len() + 1) as f64);
        writeln!(
            f,
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="13" fill="#222222">
<title>{}</title>
<rect width="100%" height="100%" fill="#ffffff"/>"##,
            Escaped(&self.title)
        )?;

        let across = Axis::new(Scale::Linear, self.points().map(|point| point.x));
        let up = Axis::new(self.y_scale, self.points().map(|point| point.y).chain([0.0]));
        self.write_axes(f, &across, &up)?;
        let place = |point: &Point| {
            (
                LEFT + across.fraction(point.x) * PLOT_WIDTH,
                BOTTOM - up.fraction(point.y) * PLOT_HEIGHT,
            )
        };
        for (index, Series { points, .. }) in self.series.iter().enumerate() {
            let pen = Pen::new(index);
            for is_dashed in [false, true] {
                let pairs = points.windows(2);
                let pairs = pairs.filter(|pair| pair.iter().any(|end| end.is_bound) == is_dashed);
                pen.lines(f, pairs.map(|pair| [place(&pair[0]), place(&pair[1])]), is_dashed)?;
            }
            for (number, point) in (1..).zip(points) {
                if points.len() <= MOST_MARKERS || number == points.len() || point.is_bound {
                    pen.marker(f, place(point), point.is_bound)?;
                }
            }
        }
        for (row, (name, pen, is_bound)) in legend.into_iter().enumerate() {
            let y = TOP + 6.0 + LEGEND_ROW * row as f64;
            pen.lines(f, [[(LEGEND_LEFT, y), (LEGEND_LEFT + 28.0, y)]].into_iter(), is_bound)?;
            pen.marker(f, (LEGEND_LEFT + 14.0, y), is_bound)?;
            text(f, (LEGEND_LEFT + 36.0, y + 4.0), "start", name)?;
        }
        f.write_str("</svg>\n")
    }
}

type Place = (f64, f64);

/// How one series looks.
struct Pen {
    colour: &'static str,
    marker: &'static str,
}

impl Pen {
    fn new(index: usize) -> Self {
        Self { colour: COLOURS[index % COLOURS.len()], marker: MARKERS[index % MARKERS.len()] }
    }

    fn lines(
        &self,
        f: &mut Formatter,
        lines: impl Iterator<Item = [Place; 2]>,
        is_dashed: bool,
    ) -> fmt::Result {
        let dashes = if is_dashed { "3 5" } else { "none" };
        write!(f, r#"<path fill="none" stroke="{}" stroke-width="1.8" "#, self.colour)?;
        write!(f, r#"stroke-linejoin="round" stroke-dasharray="{dashes}" d=""#)?;
        let mut end = None;
        for [from, to] in lines {
            if end.replace(to) != Some(from) {
                write!(f, "M{:.1} {:.1}", from.0, from.1)?;
            }
            write!(f, "L{:.1} {:.1}", to.0, to.1)?;
        }
        f.write_str("\"/>\n")
    }

    fn marker(&self, f: &mut Formatter, (x, y): Place, is_hollow: bool) -> fmt::Result {
        let Self { colour, marker } = self;
        let fill = if is_hollow { "#ffffff" } else { colour };
        writeln!(
            f,
            r#"<path transform="translate({x:.1} {y:.1})" d="{marker}" fill="{fill}" stroke="{colour}" stroke-width="1.5"/>"#
        )
    }
}

fn text(f: &mut Formatter, (x, y): Place, anchor: &str, text: &str) -> fmt::Result {
    writeln!(f, r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#, Escaped(text))
}

/// Text between tags. Characters that XML cannot hold become U+FFFD.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => {
                f.write_char('\u{fffd}')
            }
            _ => f.write_char(character),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        let text = "<b>&\x1b";
        let svg = LineChart::new(text).x_label(text).y_label(text).series(Series::new(text));
        assert_eq!(svg.to_string().matches("&lt;b&gt;&amp;\u{fffd}").count(), 5);
    }

    #[test]
    fn only_lower_bounds_are_hollow() {
        let svg = |series| LineChart::new("").series(series).to_string();
        let hollow = r##"fill="#ffffff" stroke"##;
        let finished = Series::new("a").point(1.0, 2.0);
        assert_eq!(svg(finished.clone()).matches(hollow).count(), 0);
        assert_eq!(svg(finished.lower_bound(2.0, 3.0)).matches(hollow).count(), 2);
    }

    #[test]
    fn extreme_values_give_finite_places() {
        for scale in [Scale::Linear, Scale::Log] {
            for value in [0.0, -1.0, 1e300, -1e300, 1e-300, f64::NAN, f64::INFINITY] {
                let series = Series::new("a").point(value, value);
                let svg = LineChart::new("").y_scale(scale).series(series).to_string();
                assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
            }
        }
    }
}
