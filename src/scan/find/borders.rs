//! Finds sets of four lines that could be a grid's border.

use super::geometry::{Perspective, Point, Quad};
use super::line::Line;

/// In pixels.
pub(super) const SHORTEST_SIDE: f32 = 48.0;
/// How many of the longest lines are tried, and how many borders are kept. Borders whose lines end
/// at their corners have a second allowance of the same size.
const MOST_LINES: usize = 900;
const MOST_BORDERS: usize = 20_000;
/// A line may stop short of a corner, or run past it, by this share of its length.
const SLACK: f32 = 0.13;
/// How many places along a side have their bend measured, counting both corners.
const STATIONS: usize = 9;

/// The map between a square and a piece of page: a perspective, and how each side bends.
#[derive(Clone, Debug)]
pub(crate) struct Border {
    pub(crate) quad: Quad,
    view: Perspective,
    unview: Perspective,
    /// How far the top, right, bottom and left lie from the square's, going right or down.
    bends: [[f32; STATIONS]; 4],
}

impl Border {
    pub(crate) fn straight(quad: Quad) -> Self {
        let view = Perspective::onto(&quad);
        Self { quad, view, unview: view.inverse(), bends: [[0.0; STATIONS]; 4] }
    }

    pub(super) fn along(quad: Quad, lines: [&Line; 4]) -> Self {
        let mut border = Self::straight(quad);
        for (side, (from, to)) in [(0, 1), (1, 2), (3, 2), (0, 3)].into_iter().enumerate() {
            let middle = quad.0[from].towards(quad.0[to], 0.5);
            let distance = |line: &Line| (line.at(line.place_of(middle)) - middle).length();
            let nearer = |a: &&Line, b: &&Line| distance(a).total_cmp(&distance(b));
            let line = lines.into_iter().min_by(nearer).unwrap_or(lines[0]);
            for station in 1..STATIONS - 1 {
                let (share, far) = (station as f32 / (STATIONS - 1) as f32, [0., 1., 1., 0.][side]);
                let ideal =
                    if side % 2 == 0 { Point::new(share, far) } else { Point::new(far, share) };
                let on_line = line.at(line.place_of(border.view.apply(ideal)));
                let off = border.unview.apply(on_line) - ideal;
                border.bends[side][station] = if side % 2 == 0 { off.y } else { off.x };
            }
        }
        border
    }

    /// The same border in a picture that is `factor` times the size.
    pub(super) fn enlarged(&self, factor: f32) -> Self {
        Self {
            bends: self.bends,
            ..Self::straight(Quad(self.quad.0.map(|corner| corner * factor)))
        }
    }

    pub(crate) fn on_page(&self, in_square: Point) -> Point {
        self.view.apply(in_square + self.bend(in_square))
    }

    pub(super) fn in_square(&self, on_page: Point) -> Point {
        let flat = self.unview.apply(on_page);
        flat - self.bend(flat)
    }

    fn bend(&self, Point { x, y }: Point) -> Point {
        let of = |side: usize, share: f32| {
            let place = share.clamp(0.0, 0.9999) * (STATIONS - 1) as f32;
            let [before, after] = [0, 1].map(|next| self.bends[side][place as usize + next]);
            before + (after - before) * (place - place as usize as f32)
        };
        Point::new(of(3, y) * (1.0 - x) + of(1, y) * x, of(0, x) * (1.0 - y) + of(2, x) * y)
    }
}

/// Four lines, and how many of them are only the edge of the picture.
pub(super) struct Outline<'a> {
    pub(super) quad: Quad,
    pub(super) lines: [&'a Line; 4],
    pub(super) missing_sides: usize,
}

impl Outline<'_> {
    /// Whether its lines end at its corners, as those around a part of a grid seldom do.
    pub(super) fn stands_alone(&self) -> bool {
        let around: f32 = self.quad.sides().iter().map(|side| side.length()).sum();
        self.lines.iter().map(|line| line.length).sum::<f32>() < 1.04 * around
    }
}

/// The roughly square outlines: those that stand alone, then the rest, each largest first.
/// The picture's `rim` stands in for a cropped side.
pub(super) fn outlines<'a>(
    rim: &'a [Line; 4],
    found: impl Iterator<Item = &'a Line>,
) -> Vec<Outline<'a>> {
    let mut lines: Vec<&Line> = found.filter(|line| line.length >= SHORTEST_SIDE).collect();
    lines.sort_by(|a, b| b.length.total_cmp(&a.length));
    lines.truncate(MOST_LINES);
    let first_of_rim = lines.len();
    lines.extend(rim);

    let mut corners = vec![Vec::new(); lines.len()];
    for a in 0..lines.len() {
        for b in 0..a {
            if let Some(point) = corner(lines[a], lines[b], a >= first_of_rim) {
                corners[a].push((b, point));
                corners[b].push((a, point));
            }
        }
    }
    let is_side = |line: usize, length: f32| {
        length >= SHORTEST_SIDE && (line >= first_of_rim || length > 0.4 * lines[line].length)
    };
    let mut outlines = Vec::new();
    // Each outline is made once, from its longest line `a`, which meets `b` and `d` and faces `c`.
    for (a, of_a) in corners.iter().enumerate() {
        let later = &of_a[of_a.partition_point(|&(line, _)| line < a)..];
        for (index, &(b, ab)) in later.iter().enumerate() {
            for &(d, da) in &later[index + 1..] {
                let base = (ab - da).length();
                let room =
                    if lines[a].length < 1.1 * base { 2 * MOST_BORDERS } else { MOST_BORDERS };
                if !is_side(a, base) || outlines.len() > room {
                    continue;
                }
                let fits = |line, side: Point| {
                    (0.5 * base..2.0 * base).contains(&side.length())
                        && is_side(line, side.length())
                };
                for &(c, bc) in corners[b].iter().filter(|&&(c, bc)| c > a && fits(b, bc - ab)) {
                    let Ok(at) = corners[d].binary_search_by_key(&c, |&(line, _)| line) else {
                        continue;
                    };
                    let cd = corners[d][at].1;
                    if fits(c, cd - bc) && fits(d, da - cd) {
                        outlines.extend(Quad::around([ab, bc, cd, da]).map(|quad| Outline {
                            quad,
                            lines: [a, b, c, d].map(|line| lines[line]),
                            missing_sides:
                                [a, b, c, d].iter().filter(|&&at| at >= first_of_rim).count(),
                        }));
                    }
                }
            }
        }
    }
    outlines.sort_by_cached_key(|outline| (!outline.stands_alone(), -outline.quad.span() as i32));
    outlines
}

/// Where two lines meet, if one of them ends there.
fn corner(a: &Line, b: &Line, a_is_rim: bool) -> Option<Point> {
    if a.direction.dot(b.direction).abs() > 0.65 {
        return None;
    }
    let rough = a.rough_crossing(b);
    let slack = |line: &Line| 5.0 + line.length * if a_is_rim { 0.02 } else { SLACK };
    // How far inside the nearer end the crossing is.
    let depth = |line: &Line| line.place_of(rough).min(line.length - line.place_of(rough));
    let is_reached = depth(a) > -slack(a) && depth(b) > -slack(b);
    (is_reached && (depth(a) < slack(a) || depth(b) < slack(b)))
        .then(|| a.crossing(b))
        .filter(|&point| (point - rough).length() < 0.2 * a.length.max(b.length))
}
