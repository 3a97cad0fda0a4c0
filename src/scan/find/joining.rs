//! Joins strokes end to end, across the gaps that crossing lines, dashes and glare leave.

use super::line::Line;

/// The widest gap, in pixels, that is surely a break in one line.
const NARROW_GAP: f32 = 9.0;
/// The widest that may be one, as between two cages with rounded corners.
const WIDE_GAP: f32 = 100.0;
/// The cosine of 14°.
const SAME_DIRECTION: f32 = 0.97;

pub(super) struct Joined {
    /// Every stroke is in one of these.
    pub(super) sure: Vec<Line>,
    /// Longer lines, which bridge a wide gap. That may also be the gap between two grids.
    pub(super) possible: Vec<Line>,
}

pub(super) fn join(strokes: Vec<Line>) -> Joined {
    let sure: Vec<Line> = chains(strokes, |_| NARROW_GAP).map(|(line, _)| line).collect();
    let long = sure.iter().filter(|line| line.length > 2.0 * NARROW_GAP).cloned().collect();
    let bridged = chains(long, |length| (0.8 * length).min(WIDE_GAP));
    let possible = bridged.filter(|&(_, parts)| parts > 1).map(|(line, _)| line).collect();
    Joined { sure, possible }
}

/// Joins the closest pairs first. Each chain comes with its number of parts.
fn chains(
    mut parts: Vec<Line>,
    widest: impl Fn(f32) -> f32,
) -> impl Iterator<Item = (Line, usize)> {
    parts.sort_by(|a, b| a.start().x.total_cmp(&b.start().x));
    let mut pairs = Vec::new();
    for (from, part) in parts.iter().enumerate() {
        let (end, reach) = (part.end(), widest(f32::MAX));
        let first = parts.partition_point(|next| next.start().x < end.x - reach);
        let near = parts.iter().enumerate().skip(first);
        for (to, next) in near.take_while(|(_, next)| next.start().x < end.x + reach) {
            if (next.start().y - end.y).abs() < reach && from != to {
                let widest = widest(part.length.max(next.length));
                pairs.extend(misfit(part, next, widest).map(|misfit| (misfit, from, to)));
            }
        }
    }
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut next, mut is_first) = (vec![None; parts.len()], vec![true; parts.len()]);
    for (_, from, to) in pairs {
        if next[from].is_none() && std::mem::take(&mut is_first[to]) {
            next[from] = Some(to);
        }
    }
    (0..parts.len()).filter(move |&at| is_first[at]).map(move |first| {
        let chain = || std::iter::successors(Some(first), |&at| next[at]);
        let points = chain().flat_map(|at| parts[at].points.iter().copied()).collect();
        (Line::through(points), chain().count())
    })
}

/// How badly `next` carries on from `part`, if it does at all.
fn misfit(part: &Line, next: &Line, widest: f32) -> Option<f32> {
    if part.direction.dot(next.direction) < SAME_DIRECTION {
        return None;
    }
    let [a, b] =
        if part.length > next.length { part.tangent(part.length) } else { next.tangent(0.0) };
    let (direction, step) = ((b - a).unit(), next.start() - part.end());
    let (gap, aside) = (step.dot(direction), step.cross(direction).abs());
    ((-4.0..widest).contains(&gap) && aside < 2.5 + 0.05 * gap).then_some(gap + 4.0 * aside)
}
