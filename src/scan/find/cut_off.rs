//! Notices a grid that runs off the edge of the picture.

use super::geometry::{Point, Quad};
use super::line::Line;

/// A line of a grid that the picture's edge has cut.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CutLine {
    pub(super) ends: [Point; 2],
}

impl CutLine {
    pub(crate) fn passes_through(&self, quad: &Quad) -> bool {
        (0..=8).any(|step| quad.contains(self.ends[0].towards(self.ends[1], step as f32 / 8.0)))
    }
}

/// Two ruled lines have four edges.
pub(crate) const FEWEST_CUT_LINES: usize = 4;

/// The lines that other lines cross, and that reach the `rim` with no border to close them.
pub(super) fn cut_lines(rim: &[Line; 4], lines: &[Line]) -> Vec<CutLine> {
    let span = rim[0].length.min(rim[1].length);
    let long: Vec<&Line> =
        lines.iter().filter(|line| line.length > 0.1 * span).take(2000).collect();
    let is_outside =
        |point: Point| rim.iter().any(|side| side.direction.cross(point - side.start()) < 0.0);
    let mut cut = Vec::new();
    for line in &long {
        for (end, outwards) in [(line.start(), -1.0), (line.end(), 1.0)] {
            if !is_outside(end + line.direction * (outwards * 7.0)) {
                continue;
            }
            let across =
                long.iter().filter(|other| other.direction.dot(line.direction).abs() < 0.5);
            let distances: Vec<f32> = (across.map(|other| (other, line.rough_crossing(other))))
                .filter(|&(other, point)| {
                    [line, other]
                        .iter()
                        .all(|on| (-20.0..on.length + 20.0).contains(&on.place_of(point)))
                })
                .map(|(_, point)| (point - end).length())
                .collect();
            let open = distances.iter().filter(|&&distance| distance > 5.0).count();
            if open >= 2 && open == distances.len() {
                cut.push(CutLine { ends: [line.start(), line.end()] });
            }
        }
    }
    cut
}
