//! Counts the cells inside a border, from the lines that lie there.

use std::ops::RangeInclusive;

use super::borders::Border;
use super::geometry::Point;
use super::line::Line;

pub(crate) const SIZES: RangeInclusive<usize> = 3..=20;
/// The better a frame fits, the less is looked for inside it.
pub(crate) const GOOD_FIT: f32 = 0.75;
/// A grid up to this size is told apart, to say that it is too large.
const LARGEST_COUNTED: usize = 40;
/// In pixels. No clue could be read in less.
const SMALLEST_CELL: f32 = 11.0;
/// In cells. The strokes of digits are shorter.
const SHORTEST_RULE: f32 = 0.58;
/// In cells, how far an edge may be from its place. Thick walls and inset outlines need the room.
const TOLERANCE: f32 = 0.2;

/// A line inside the border that runs the way of a side, in shares of that side.
struct Rule {
    is_upright: bool,
    place: f32,
    length: f32,
}

/// The likeliest number of cells a side, and from 0 to 1 how well the lines fit it.
pub(super) fn best_size(
    border: &Border,
    lines: &[Line],
    stands_alone: bool,
) -> Option<(usize, f32)> {
    let (centre, span) = (border.quad.centre(), border.quad.span());
    let shortest = SHORTEST_RULE * 0.7 * span / *SIZES.end() as f32;
    let is_near = |line: &&Line| {
        line.length > shortest && (line.start() - centre).length() < span + line.length
    };
    let rules: Vec<Rule> =
        lines.iter().filter(is_near).filter_map(|line| rule(border, line)).collect();
    let sizes = *SIZES.start()..=if stands_alone { LARGEST_COUNTED } else { *SIZES.end() };
    let sizes = sizes.take_while(|&size| span / size as f32 >= SMALLEST_CELL);
    let fits = sizes.map(|size| (size, fit(&rules, size)));
    fits.filter(|(size, fit)| SIZES.contains(size) || *fit > GOOD_FIT)
        .max_by(|a, b| a.1.total_cmp(&b.1))
}

fn rule(border: &Border, line: &Line) -> Option<Rule> {
    let [start, end] = [line.start(), line.end()].map(|point| border.in_square(point));
    let is_upright = (end.y - start.y).abs() > (end.x - start.x).abs();
    let level = |point: Point| if is_upright { Point::new(point.y, point.x) } else { point };
    let (start, end) = (level(start), level(end));
    let [from, to] = [start.x, end.x].map(|along| along.clamp(0.0, 1.0));
    let length = (to - from).abs();
    let is_level = (end.y - start.y).abs() < 0.15 * (end.x - start.x).abs();
    if !(is_level && length > 0.0) {
        return None;
    }
    let middle = ((from + to) / 2.0 - start.x) / (end.x - start.x) * line.length;
    let place = level(border.in_square(line.at(middle))).y;
    (0.0..1.0).contains(&place).then_some(Rule { is_upright, place, length })
}

/// Too large a size expects lines where none is drawn, and too small a size leaves drawn lines
/// unexplained.
fn fit(rules: &[Rule], size: usize) -> f32 {
    let cells = size as f32;
    let mut drawn = [[0.0; LARGEST_COUNTED + 1]; 2];
    let (mut on_lines, mut total) = (0.0, f32::EPSILON);
    for rule in rules {
        let (place, length) = (rule.place * cells, rule.length * cells);
        if length < SHORTEST_RULE || place.min(cells - place) < TOLERANCE {
            continue;
        }
        let nearest = (place + 0.5) as usize;
        let closeness = (1.0 - ((place - nearest as f32) / TOLERANCE).powi(2)).max(0.0);
        drawn[usize::from(rule.is_upright)][nearest] += length * closeness;
        on_lines += length * closeness;
        total += length;
    }
    // One wall, with its two edges, is enough on a line. Some looks draw nothing else.
    let enough = 1.2f32.max(0.25 * cells);
    let [level, upright] = drawn.map(|lines| {
        lines[1..size].iter().map(|length| (length / enough).min(1.0)).sum::<f32>() / (cells - 1.0)
    });
    level * upright * on_lines / total
}
