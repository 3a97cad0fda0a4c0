//! Points, and the perspective that takes a square to four of them.

use std::ops::{Add, Mul, Sub};

/// A place or a direction. `y` grows downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub(crate) x: f32,
    pub(crate) y: f32,
}

impl Point {
    pub(crate) const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    pub(crate) fn dot(self, other: Self) -> f32 {
        self.x * other.x + self.y * other.y
    }

    /// Positive if `other` points clockwise of this.
    pub(crate) fn cross(self, other: Self) -> f32 {
        self.x * other.y - self.y * other.x
    }

    pub(crate) fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    pub(crate) fn unit(self) -> Self {
        self * (1.0 / self.length().max(f32::EPSILON))
    }

    /// The point that is a `share` of the way to `other`.
    pub(crate) fn towards(self, other: Self, share: f32) -> Self {
        self + (other - self) * share
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Self;
    fn mul(self, by: f32) -> Self {
        Self::new(self.x * by, self.y * by)
    }
}

/// Where the line through the first two points meets the line through the other two.
pub(super) fn meeting([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Point {
    a.towards(b, (c - a).cross(d - c) / (b - a).cross(d - c))
}

/// Four corners, clockwise from the top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quad(pub(crate) [Point; 4]);

impl Quad {
    /// The corners in any order. There is no quad unless they are convex.
    pub(crate) fn around(mut corners: [Point; 4]) -> Option<Self> {
        let centre = Self(corners).centre();
        let angle = |corner: &Point| (corner.y - centre.y).atan2(corner.x - centre.x);
        corners.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
        let sides = Self(corners).sides();
        (0..4).all(|at| sides[at].cross(sides[(at + 1) % 4]) > 1.0).then_some(Self(corners))
    }

    pub(crate) fn centre(&self) -> Point {
        self.0.iter().fold(Point::default(), |sum, &corner| sum + corner * 0.25)
    }

    pub(crate) fn sides(&self) -> [Point; 4] {
        [0, 1, 2, 3].map(|at| self.0[(at + 1) % 4] - self.0[at])
    }

    /// The side of a square with the same area.
    pub(crate) fn span(&self) -> f32 {
        let [a, b, c, d] = self.0;
        ((c - a).cross(d - b).abs() / 2.0).sqrt()
    }

    pub(crate) fn contains(&self, point: Point) -> bool {
        self.sides().iter().zip(self.0).all(|(side, corner)| side.cross(point - corner) >= 0.0)
    }

    /// Whether they overlap by more than a strip along their edges.
    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        let reaches = |from: &Self, into: &Self| {
            let inner = from.0.map(|corner| corner.towards(from.centre(), 0.25));
            inner.into_iter().chain([from.centre()]).any(|point| into.contains(point))
        };
        reaches(self, other) || reaches(other, self)
    }

    /// The furthest that a corner is from the same corner of `other`.
    pub(crate) fn distance(&self, other: &Self) -> f32 {
        self.0.iter().zip(other.0).map(|(&a, b)| (a - b).length()).fold(0.0, f32::max)
    }
}

/// A projective map, as a 3×3 matrix.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Perspective([[f32; 3]; 3]);

impl Perspective {
    /// Takes the square from (0, 0) to (1, 1) to `quad`.
    pub(crate) fn onto(quad: &Quad) -> Self {
        let [a, b, c, d] = quad.0;
        let (right, bottom, skew) = (b - c, d - c, a - b + c - d);
        let g = skew.cross(bottom) / right.cross(bottom);
        let h = right.cross(skew) / right.cross(bottom);
        let (across, down) = (b - a + b * g, d - a + d * h);
        Self([[across.x, down.x, a.x], [across.y, down.y, a.y], [g, h, 1.0]])
    }

    pub(crate) fn inverse(&self) -> Self {
        let at = |row: usize, column: usize| f64::from(self.0[row % 3][column % 3]);
        let cofactor = |r: usize, c: usize| {
            at(r + 1, c + 1) * at(r + 2, c + 2) - at(r + 1, c + 2) * at(r + 2, c + 1)
        };
        Self([0, 1, 2].map(|row| [0, 1, 2].map(|column| cofactor(column, row) as f32)))
    }

    pub(crate) fn apply(&self, point: Point) -> Point {
        let [x, y, w] = self.0.map(|[a, b, c]| a * point.x + b * point.y + c);
        Point::new(x / w, y / w)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_perspective_takes_the_square_to_the_corners_and_back() {
        let corners = [(900.0, 950.0), (100.0, 80.0), (40.0, 700.0), (800.0, 150.0)];
        let quad = Quad::around(corners.map(|(x, y)| Point::new(x, y))).unwrap();
        assert_eq!(quad.0[0], Point::new(100.0, 80.0));
        let view = Perspective::onto(&quad);
        for ((x, y), corner) in [(0., 0.), (1., 0.), (1., 1.), (0., 1.)].into_iter().zip(quad.0) {
            assert!((view.apply(Point::new(x, y)) - corner).length() < 0.01);
            assert!((view.inverse().apply(corner) - Point::new(x, y)).length() < 1e-4);
        }
    }

    #[test]
    fn corners_in_a_row_or_a_dent_make_no_quad() {
        for corners in [[0., 0., 5., 5., 9., 9., 20., 20.], [0., 0., 90., 0., 20., 20., 0., 90.]] {
            let points = [0, 2, 4, 6].map(|at| Point::new(corners[at], corners[at + 1]));
            assert_eq!(Quad::around(points), None);
        }
    }
}
