//! Line charts as SVG.

mod axis;
mod pen;

use std::fmt::{self, Display, Formatter};

use axis::Axis;
pub use axis::Scale;
use pen::{Escaped, Pen, text};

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
    pub fn point(self, x: f64, y: f64) -> Self {
        self.with(Point { x, y, is_bound: false })
    }

    /// Adds a point whose true value is above `y`, such as the cost of an unfinished run. It has
    /// a hollow marker and dashed lines, which the legend explains.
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
    pub fn x_label(mut self, label: impl Into<String>) -> Self {
        self.x_label = label.into();
        self
    }

    /// Names the vertical axis.
    pub fn y_label(mut self, label: impl Into<String>) -> Self {
        self.y_label = label.into();
        self
    }

    /// Spaces the vertical axis. A linear one includes zero.
    pub fn y_scale(mut self, scale: Scale) -> Self {
        self.y_scale = scale;
        self
    }

    /// Adds a line, with its own colour and marker.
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
