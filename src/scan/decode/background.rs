//! Chooses what to put behind a picture's transparent parts, so that its ink shows.

/// A run of opaque pixels is a stroke if it is no longer than this.
const WIDEST_STROKE: usize = 40;
/// A stroke has a fringe if its middle differs from both of its ends by this many shades.
const FRINGE: u8 = 48;
/// Fringes decide the matter if one stroke in so many has one.
const STROKES_A_FRINGE: i64 = 25;

/// What the rows of a picture say about its ink.
#[derive(Default)]
pub(super) struct Background {
    /// Above zero if what borders on the transparent parts is light.
    edge_lightness: i64,
    strokes: i64,
    /// The light strokes with a dark fringe, less the dark ones with a light fringe.
    fringed: i64,
}

impl Background {
    /// Each pixel is its shade and its opacity.
    pub(super) fn look_at(&mut self, row: &[[u8; 2]]) {
        self.edge_lightness += row.array_windows().map(edge_lightness).sum::<i64>();
        for stroke in row.split(|pixel| pixel[1] == 0).filter(|run| run.len() <= WIDEST_STROKE) {
            let (Some(&[first, _]), Some(&[last, _])) = (stroke.first(), stroke.last()) else {
                continue;
            };
            let has = |shade: &dyn Fn(u8) -> bool| stroke.iter().any(|pixel| shade(pixel[0]));
            self.strokes += 1;
            self.fringed += i64::from(has(&|shade| shade.saturating_sub(first.max(last)) > FRINGE));
            self.fringed -= i64::from(has(&|shade| first.min(last).saturating_sub(shade) > FRINGE));
        }
    }

    /// Ink that was drawn on a colour which was then made transparent keeps a fringe of that
    /// colour. With no fringes, the background is the opposite of what borders on it.
    pub(super) fn is_black(&self) -> bool {
        match STROKES_A_FRINGE * self.fringed.abs() > self.strokes {
            true => self.fringed > 0,
            false => self.edge_lightness > 0,
        }
    }
}

/// Only edges count, since white cells may have a black border and a transparent margin. The cube
/// lets black walls outweigh pale lines, and white walls dim ones.
fn edge_lightness(&[one, other]: &[[u8; 2]; 2]) -> i64 {
    let ink = if one[1] > other[1] { one[0] } else { other[0] };
    i64::from(one[1].abs_diff(other[1])) * (i64::from(ink) - 128).pow(3)
}
