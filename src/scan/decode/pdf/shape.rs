//! Paths, as the pixels that they cover.

use hayro_interpret::{FillRule, StrokeProps};
use kurbo::{Affine, BezPath, Cap, Join, PathEl, Rect, Shape};
use tiny_skia::{LineCap, LineJoin, Mask, Path, PathBuilder, Stroke, StrokeDash, Transform};

use super::canvas::{Area, Cover};

/// The inside of `path`, as far as it is `within` an area.
pub(super) fn filled(path: &BezPath, transform: Affine, rule: FillRule, within: Area) -> Cover {
    let rule = match rule {
        FillRule::NonZero => tiny_skia::FillRule::Winding,
        FillRule::EvenOdd => tiny_skia::FillRule::EvenOdd,
    };
    converted(path).and_then(|path| cover(path, transform, rule, within)).unwrap_or_default()
}

/// The same, for a path in pixels. Most are rectangles, which then need no memory.
pub(super) fn clip(path: &BezPath, rule: FillRule, within: Area) -> Cover {
    let bounds = path.bounding_box();
    let is_rectangle = path.elements().len() <= 6 && path.area().abs() >= bounds.area() * 0.9999;
    match is_rectangle {
        true => Cover::whole(within.part(bounds)),
        false => filled(path, Affine::IDENTITY, rule, within),
    }
}

/// A line along `path`. As in a viewer, it is at least a pixel wide.
pub(super) fn stroked(path: &BezPath, transform: Affine, pen: &StrokeProps, within: Area) -> Cover {
    let scale = transform.determinant().abs().sqrt() as f32;
    let stroke = Stroke {
        width: pen.line_width.max(1.0 / scale),
        miter_limit: pen.miter_limit,
        line_cap: match pen.line_cap {
            Cap::Butt => LineCap::Butt,
            Cap::Round => LineCap::Round,
            Cap::Square => LineCap::Square,
        },
        line_join: match pen.line_join {
            Join::Miter => LineJoin::Miter,
            Join::Round => LineJoin::Round,
            Join::Bevel => LineJoin::Bevel,
        },
        dash: None,
    };
    // tiny-skia wants an even number of lengths. Dashes finer than a pixel look solid.
    let dash = StrokeDash::new(pen.dash_array.repeat(2), pen.dash_offset)
        .filter(|_| pen.dash_array.iter().sum::<f32>() * scale >= 1.0);
    let outline = || {
        let path = converted(path)?;
        let path = if let Some(dash) = dash { path.dash(&dash, scale)? } else { path };
        cover(path.stroke(&stroke, scale)?, transform, tiny_skia::FillRule::Winding, within)
    };
    outline().unwrap_or_default()
}

fn cover(path: Path, transform: Affine, rule: tiny_skia::FillRule, within: Area) -> Option<Cover> {
    let [a, b, c, d, e, f] = transform.as_coeffs().map(|number| number as f32);
    let path = path.transform(Transform::from_row(a, b, c, d, e, f))?;
    let bounds = path.bounds();
    let [left, top, right, bottom] =
        [bounds.left(), bounds.top(), bounds.right(), bounds.bottom()].map(f64::from);
    let area = within.part(Rect::new(left, top, right, bottom));
    let mut mask = Mask::new(area.width() as u32, area.height() as u32)?;
    let to_area = Transform::from_translate(-(area.left as f32), -(area.top as f32));
    mask.fill_path(&path, rule, true, to_area);
    Some(Cover::new(area, mask.take()))
}

fn converted(path: &BezPath) -> Option<Path> {
    let mut builder = PathBuilder::new();
    for element in path.elements() {
        match *element {
            PathEl::MoveTo(to) => builder.move_to(to.x as f32, to.y as f32),
            PathEl::LineTo(to) => builder.line_to(to.x as f32, to.y as f32),
            PathEl::QuadTo(via, to) => {
                builder.quad_to(via.x as f32, via.y as f32, to.x as f32, to.y as f32);
            }
            PathEl::CurveTo(first, second, to) => {
                let [a, b, c, d, x, y] =
                    [first.x, first.y, second.x, second.y, to.x, to.y].map(|at| at as f32);
                builder.cubic_to(a, b, c, d, x, y);
            }
            PathEl::ClosePath => builder.close(),
        }
    }
    builder.finish()
}
