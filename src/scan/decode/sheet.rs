//! A decoded page.

use crate::scan::error::{Error, ErrorKind};
use crate::scan::gaps::Gap;
use crate::scan::gray::Gray;

type Corners = [[f32; 2]; 4];

/// How far outside the page a corner may be, as a share of its width or height.
const OVERHANG: f32 = 0.25;
/// Three cells a side, of a few pixels each.
const SMALLEST_AREA: f32 = 12.0 * 12.0;

/// A page's pixels, upright.
pub(in crate::scan) struct Sheet {
    pub(in crate::scan) gray: Gray,
    /// The width and height in the file's own units: its pixels before shrinking, or points.
    pub(in crate::scan) size: [f32; 2],
    /// What a PDF has on the page that could not be drawn.
    pub(in crate::scan) gaps: Vec<Gap>,
}

impl Sheet {
    fn pixels_a_unit(&self) -> [f32; 2] {
        [self.gray.width as f32 / self.size[0], self.gray.height as f32 / self.size[1]]
    }

    /// To a tenth of a unit.
    pub(in crate::scan) fn in_units(&self, corners: Corners) -> Corners {
        let [across, down] = self.pixels_a_unit();
        corners.map(|[x, y]| [x / across, y / down].map(|at| (at * 10.0).round() / 10.0))
    }

    /// Checks a player's corners, which are in any order.
    pub(in crate::scan) fn in_pixels(&self, corners: Corners) -> Result<Corners, Error> {
        let ([width, height], [across, down]) = (self.size, self.pixels_a_unit());
        let is_near = |share: f32| (-OVERHANG..=1.0 + OVERHANG).contains(&share);
        let pixels = corners.map(|[x, y]| [x * across, y * down]);
        let message = if !corners.iter().all(|[x, y]| is_near(x / width) && is_near(y / height)) {
            format!("a corner is outside the picture, which is {width} wide and {height} high")
        } else if !is_convex(pixels) {
            "the corners do not enclose a grid".to_owned()
        } else {
            return Ok(pixels);
        };
        let help = "give the x and y of each of the grid's four corners, from the top left";
        Err(Error::new(ErrorKind::BadCorners, message, help))
    }
}

/// Any three of the points make a triangle, and no triangle holds the fourth point. One that did
/// would be as large as the other three together.
fn is_convex([a, b, c, d]: Corners) -> bool {
    let areas = [[a, b, c], [a, b, d], [a, c, d], [b, c, d]].map(|[p, q, r]| {
        ((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])).abs() / 2.0
    });
    let whole = areas.iter().sum::<f32>() / 2.0;
    areas.iter().all(|&area| area >= SMALLEST_AREA / 2.0 && area < whole * 0.99)
}
