//! Line charts as SVG.

mod axis;
mod pen;

use std::fmt::{self, Display, Formatter};

use axis::Axis;
pub(crate) use axis::Scale;
use pen::{Pen, escaped, text};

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

pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
    /// Whether the true value is above `y`, as the cost of an unfinished run is. Such a point has
    /// a hollow marker and dashed lines, which the legend explains.
    pub is_bound: bool,
}

/// A line chart on a white background. It displays as an SVG document, with all text escaped.
pub(crate) struct LineChart<'a> {
    pub title: &'a str,
    pub x_label: &'a str,
    pub y_label: &'a str,
    /// A linear one includes zero.
    pub y_scale: Scale,
    /// Each line's points, in order, after its name. The legend leaves out an empty name.
    pub series: Vec<(&'a str, Vec<Point>)>,
}

impl LineChart<'_> {
    fn points(&self) -> impl Iterator<Item = &Point> {
        self.series.iter().flat_map(|(_, points)| points)
    }

    fn legend(&self) -> Vec<(&str, Pen, bool)> {
        let all = self.series.iter().enumerate().map(|(at, it)| (it.0, Pen::new(at), false));
        let mut rows: Vec<_> = all.filter(|(name, ..)| !name.is_empty()).collect();
        if self.points().any(|point| point.is_bound) {
            rows.push(("hollow: unfinished, so at least this", Pen::GREY, true));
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
        let frame = format!("M{LEFT} {TOP}V{BOTTOM}h{PLOT_WIDTH}");
        writeln!(f, r##"<path d="{frame}" fill="none" stroke="#666666"/>"##)?;
        text(f, (LEFT + PLOT_WIDTH / 2.0, BOTTOM + 42.0), "middle", self.x_label)?;
        f.write_str(r#"<g transform="rotate(-90)">"#)?;
        text(f, (-TOP - PLOT_HEIGHT / 2.0, 22.0), "middle", self.y_label)?;
        f.write_str(r#"</g><g font-size="16" font-weight="bold">"#)?;
        text(f, (LEFT, 28.0), "start", self.title)?;
        f.write_str("</g>\n")
    }
}

impl Display for LineChart<'_> {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        let legend = self.legend();
        let text_width = |text: &str| text.chars().count() as f64 * CHARACTER_WIDTH;
        let widths = legend.iter().map(|(name, ..)| 44.0 + text_width(name));
        let width = LEGEND_LEFT + widths.fold(0.0, f64::max);
        let width = width.max(LEFT + 1.4 * text_width(self.title)).ceil();
        let height = (BOTTOM + 58.0).max(TOP + LEGEND_ROW * (legend.len() + 1) as f64);
        writeln!(
            f,
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="13" fill="#222222">
<title>{}</title>
<rect width="100%" height="100%" fill="#ffffff"/>"##,
            escaped(self.title)
        )?;

        let across = Axis::new(Scale::Linear, self.points().map(|point| point.x));
        let up = Axis::new(self.y_scale, self.points().map(|point| point.y).chain([0.0]));
        self.write_axes(f, &across, &up)?;
        let place = |&Point { x, y, .. }: &Point| {
            (LEFT + across.fraction(x) * PLOT_WIDTH, BOTTOM - up.fraction(y) * PLOT_HEIGHT)
        };
        for (index, (_, points)) in self.series.iter().enumerate() {
            let pen = Pen::new(index);
            for is_dashed in [false, true] {
                let pairs = points.windows(2);
                let pairs = pairs.filter(|pair| pair.iter().any(|end| end.is_bound) == is_dashed);
                let lines: Vec<_> = pairs.map(|pair| [place(&pair[0]), place(&pair[1])]).collect();
                pen.lines(f, &lines, is_dashed)?;
            }
            for (number, point) in (1..).zip(points) {
                if points.len() <= MOST_MARKERS || number == points.len() || point.is_bound {
                    pen.marker(f, place(point), point.is_bound)?;
                }
            }
        }
        for (row, (name, pen, is_bound)) in legend.into_iter().enumerate() {
            let y = TOP + 6.0 + LEGEND_ROW * row as f64;
            pen.lines(f, &[[(LEGEND_LEFT, y), (LEGEND_LEFT + 28.0, y)]], is_bound)?;
            pen.marker(f, (LEGEND_LEFT + 14.0, y), is_bound)?;
            text(f, (LEGEND_LEFT + 36.0, y + 4.0), "start", name)?;
        }
        f.write_str("</svg>\n")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn svg(text: &str, y_scale: Scale, points: &[(f64, f64, bool)]) -> String {
        let points = points.iter().map(|&(x, y, is_bound)| Point { x, y, is_bound });
        let series = vec![(text, points.collect())];
        LineChart { title: text, x_label: text, y_label: text, y_scale, series }.to_string()
    }

    #[test]
    fn text_stays_text() {
        let svg = svg("<b>&\x1b", Scale::Linear, &[]);
        assert_eq!(svg.matches("&lt;b&gt;&amp;\u{fffd}").count(), 5);
    }

    #[test]
    fn only_lower_bounds_are_hollow() {
        let hollow = r##"fill="#ffffff" stroke"##;
        let points = [(1.0, 2.0, false), (2.0, 3.0, true)];
        assert_eq!(svg("a", Scale::Linear, &points[..1]).matches(hollow).count(), 0);
        assert_eq!(svg("a", Scale::Linear, &points).matches(hollow).count(), 2);
    }

    #[test]
    fn extreme_values_give_finite_places() {
        for scale in [Scale::Linear, Scale::Log] {
            for value in [0.0, 1e-6, 1.0, u64::MAX as f64] {
                let svg = svg("a", scale, &[(4.0, value, false)]);
                assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
            }
        }
    }
}
