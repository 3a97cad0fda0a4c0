//! One edge in a picture, which may bend a little, as on a curved page.

use super::geometry::{Point, meeting};

/// Its direction keeps the lighter shade on one fixed side, so the two edges of a ruled line run
/// opposite ways.
#[derive(Clone, Debug)]
pub(super) struct Line {
    /// At least two, in order.
    pub(super) points: Vec<Point>,
    pub(super) direction: Point,
    pub(super) length: f32,
}

impl Line {
    pub(super) fn through(points: Vec<Point>) -> Self {
        let chord = points[points.len() - 1] - points[0];
        Self { points, direction: chord.unit(), length: chord.length() }
    }

    pub(super) fn start(&self) -> Point {
        self.points[0]
    }

    pub(super) fn end(&self) -> Point {
        self.points[self.points.len() - 1]
    }

    /// How far along the line `point` is.
    pub(super) fn place_of(&self, point: Point) -> f32 {
        (point - self.start()).dot(self.direction)
    }

    /// The point that far along. Past its ends, the line goes straight on.
    pub(super) fn at(&self, place: f32) -> Point {
        match self.points.partition_point(|&point| self.place_of(point) < place) {
            after if after == 0 || after == self.points.len() => {
                self.start() + self.direction * place
            }
            after => {
                let [a, b] = [self.points[after - 1], self.points[after]];
                let [from, to] = [a, b].map(|point| self.place_of(point));
                a.towards(b, (place - from) / (to - from).max(f32::EPSILON))
            }
        }
    }

    /// Two points that show where the line runs near `place`.
    pub(super) fn tangent(&self, place: f32) -> [Point; 2] {
        let reach = (self.length * 0.12).max(20.0).min(self.length * 0.49);
        let middle = place.min(self.length - reach).max(reach);
        [self.at(middle - reach), self.at(middle + reach)]
    }

    /// Where the two would meet if they were straight. They must not be parallel.
    pub(super) fn rough_crossing(&self, other: &Self) -> Point {
        meeting([self.start(), self.end()], [other.start(), other.end()])
    }

    pub(super) fn crossing(&self, other: &Self) -> Point {
        let rough = self.rough_crossing(other);
        meeting(self.tangent(self.place_of(rough)), other.tangent(other.place_of(rough)))
    }
}
