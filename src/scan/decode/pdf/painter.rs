//! Draws what the interpreter finds on a page.
//!
//! A group is not drawn apart: its opacity, mask and blend mode apply to each thing in it. That
//! differs from a viewer only where translucent things overlap.

use std::rc::Rc;

use hayro_interpret::color::AlphaColor;
use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::pattern::{Pattern, TilingPattern};
use hayro_interpret::{
    BlendMode, CacheKey, ClipPath, Device, DrawMode, DrawProps, Image, ImageData, ImageDrawProps,
    LumaData, MaskType, Paint, SoftMask,
};
use kurbo::{Affine, BezPath, Point, Rect};

use super::canvas::{Area, Cover};
use super::image::{Plane, check_size};
use super::shape;
use crate::limits::Budget;
use crate::scan::decode::rows::{luma, times};
use crate::scan::error::Error;
use crate::scan::gray::Gray;
use crate::scan::sighting::Miss;
use crate::signature::Picture;

/// Each layer may hold a byte for every pixel, and real pages stay far below this.
const MOST_LAYERS: usize = 64;
const MOST_MASKS_IN_MASKS: usize = 2;
/// A pattern of more tiles is a texture, and is left out.
const MOST_TILES: f64 = 4096.0;

/// What the open clips and groups do to anything that is drawn.
#[derive(Clone)]
struct Layer {
    clip: Rc<Cover>,
    opacity: u8,
    darkens: bool,
}

pub(super) struct Painter<'b> {
    gray: Gray,
    layer: Layer,
    outer_layers: Vec<Layer>,
    /// The mask and the blend mode of the thing that is being drawn.
    mask: Option<Rc<Cover>>,
    darkens: bool,
    /// The interpreter names the mask again with each thing that it draws.
    last_mask: Option<(u128, Rc<Cover>)>,
    /// How many masks this is drawing for, one inside another.
    depth: usize,
    /// Whether all ink is white, so that the picture shows its opacity.
    shows_opacity: bool,
    budget: &'b Budget,
    fault: Option<Error>,
}

impl<'b> Painter<'b> {
    pub(super) fn new(width: usize, height: usize, budget: &'b Budget) -> Self {
        let gray = Gray::new(width, height, vec![u8::MAX; width * height]);
        let clip = Rc::new(Cover::whole(Area::of(&gray)));
        Self {
            gray,
            layer: Layer { clip, opacity: u8::MAX, darkens: false },
            outer_layers: Vec::new(),
            mask: None,
            darkens: false,
            last_mask: None,
            depth: 0,
            shows_opacity: false,
            budget,
            fault: None,
        }
    }

    pub(super) fn finish(self) -> Result<Gray, Error> {
        self.fault.map_or(Ok(self.gray), Err)
    }

    /// Unwinding is the only way out of the interpreter. Without it, the rest is merely not drawn.
    fn fail(&mut self, fault: Error) {
        if cfg!(panic = "unwind") {
            std::panic::resume_unwind(Box::new(fault));
        }
        self.fault.get_or_insert(fault);
    }

    /// Where the next thing may be drawn.
    fn room(&mut self) -> Area {
        if self.fault.is_none() && self.budget.check().is_err() {
            self.fail(Error::missed(Miss::Stopped));
        }
        if self.fault.is_some() { Area::default() } else { self.layer.clip.area }
    }

    fn push(&mut self, layer: Layer) {
        self.outer_layers.push(std::mem::replace(&mut self.layer, layer));
        if self.outer_layers.len() > MOST_LAYERS {
            self.fail(Error::damaged(Picture::Pdf));
        }
    }

    fn push_clip(&mut self, cover: Cover) {
        self.push(Layer { clip: Rc::new(cover.within(&self.layer.clip)), ..self.layer.clone() });
    }

    fn pop(&mut self) {
        if let Some(layer) = self.outer_layers.pop() {
            self.layer = layer;
        }
    }

    fn take_up(&mut self, mask: Option<&SoftMask>, mode: BlendMode) {
        self.mask = mask.and_then(|mask| self.cover_of(mask));
        self.darkens = darkens(mode);
    }

    fn masked(&self, cover: Cover) -> Cover {
        self.mask.iter().fold(cover, |cover, mask| cover.within(mask))
    }

    /// `ink` gives the shade and opacity at a pixel's centre.
    fn lay(&mut self, cover: Cover, ink: impl Fn(Point) -> [u8; 2]) {
        let (darkens, layer) = (self.darkens || self.layer.darkens, &self.layer);
        self.masked(cover.within(&layer.clip)).paint(&mut self.gray, |x, y, below| {
            let [shade, opacity] = ink(Point::new(x as f64 + 0.5, y as f64 + 0.5));
            let shade = if darkens { times(shade, below) } else { shade };
            [if self.shows_opacity { u8::MAX } else { shade }, times(opacity, layer.opacity)]
        });
    }

    fn fill(&mut self, cover: Cover, paint: &Paint, is_stroke: bool) {
        match paint {
            _ if cover.area.is_empty() => {}
            Paint::Color(colour) => {
                let ink = ink_of(colour.to_rgba());
                self.lay(cover, |_| ink);
            }
            Paint::Pattern(pattern) => match &**pattern {
                Pattern::Shading(shading) => {
                    let shading = shading.encode();
                    let colour = |at| AlphaColor::new(shading.sample(shading.base_transform * at));
                    self.lay(cover, |at| ink_of(colour(at)));
                }
                Pattern::Tiling(tiling) => self.tile(cover, tiling, is_stroke),
            },
        }
    }

    fn tile(&mut self, cover: Cover, tiling: &TilingPattern, is_stroke: bool) {
        let wanted = tiling.matrix.inverse().transform_rect_bbox(cover.area.rect());
        let (tile, [across, down]) =
            (tiling.bbox, [tiling.x_step, tiling.y_step].map(|step| f64::from(step.abs())));
        let [left, right] = [(wanted.x0 - tile.x1) / across, (wanted.x1 - tile.x0) / across];
        let [top, bottom] = [(wanted.y0 - tile.y1) / down, (wanted.y1 - tile.y0) / down];
        if !(0.0..=MOST_TILES).contains(&((right - left + 1.0) * (bottom - top + 1.0))) {
            return;
        }
        self.push_clip(self.masked(cover));
        for row in top.ceil() as i32..=bottom.floor() as i32 {
            for column in left.ceil() as i32..=right.floor() as i32 {
                let place = Affine::translate((f64::from(column) * across, f64::from(row) * down));
                tiling.interpret(self, tiling.matrix * place, is_stroke);
            }
        }
        self.pop();
    }

    fn cover_of(&mut self, mask: &SoftMask) -> Option<Rc<Cover>> {
        if let Some((_, cover)) = self.last_mask.as_ref().filter(|it| it.0 == mask.cache_key()) {
            return Some(cover.clone());
        }
        if self.depth == MOST_MASKS_IN_MASKS || self.room().is_empty() {
            return None;
        }
        let mut painter = Painter::new(self.gray.width, self.gray.height, self.budget);
        painter.depth = self.depth + 1;
        painter.shows_opacity = mask.mask_type() == MaskType::Alpha;
        painter.gray.pixels.fill(ink_of(mask.background_color().to_rgba())[0]);
        mask.interpret(&mut painter);
        let mut amounts = painter.finish().map_err(|fault| self.fail(fault)).ok()?.pixels;
        if let Some(function) = mask.transfer_function() {
            function.apply_to(&mut amounts);
        }
        let cover = Rc::new(Cover::new(Area::of(&self.gray), amounts));
        self.last_mask = Some((mask.cache_key(), cover.clone()));
        Some(cover)
    }
}

impl<'a> Device<'a> for Painter<'_> {
    fn push_clip_path(&mut self, clip: &ClipPath) {
        let room = self.room();
        self.push_clip(shape::clip(&clip.path, clip.fill, room));
    }

    fn pop_clip(&mut self) {
        self.pop();
    }

    fn push_transparency_group(
        &mut self,
        opacity: f32,
        mask: Option<SoftMask<'a>>,
        mode: BlendMode,
    ) {
        let mut layer = self.layer.clone();
        layer.opacity = times(layer.opacity, share(opacity));
        layer.darkens |= darkens(mode);
        if let Some(mask) = mask.and_then(|mask| self.cover_of(&mask)) {
            layer.clip = Rc::new(Cover::clone(&layer.clip).within(&mask));
        }
        self.push(layer);
    }

    fn pop_transparency_group(&mut self) {
        self.pop();
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.take_up(props.soft_mask.as_ref(), props.blend_mode);
        if let DrawMode::Fill(rule) | DrawMode::FillAndStroke(rule, _) = mode {
            let room = self.room();
            self.fill(shape::filled(path, props.transform, *rule, room), &props.paint, false);
        }
        if let DrawMode::Stroke(pen) | DrawMode::FillAndStroke(_, pen) = mode {
            let room = self.room();
            self.fill(shape::stroked(path, props.transform, pen, room), &props.paint, true);
        }
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        for glyph in run.glyphs() {
            let place = glyph.transform();
            match &**glyph {
                _ if matches!(mode, DrawMode::Invisible) || self.room().is_empty() => return,
                Glyph::Outline(glyph) => {
                    self.draw_path(&(place * glyph.outline()), props.clone(), mode)
                }
                Glyph::Type3(glyph) => glyph.interpret(self, props.transform, place, &props.paint),
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        let place = props.transform;
        self.take_up(props.soft_mask.as_ref(), props.blend_mode);
        if let Err(fault) = check_size(&image) {
            return self.fail(fault);
        }
        let whole = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let room = self.room();
        if room.part(place.transform_rect_bbox(whole)).is_empty() {
            return;
        }
        match image {
            Image::Stencil(stencil) => {
                let draw = |amounts: LumaData, paint: &Paint| {
                    let Some(plane) = Plane::of(ImageData::Luma(amounts), place) else { return };
                    self.fill(plane.as_cover(room), paint, false);
                };
                stencil.with_stencil(draw, None);
            }
            Image::Raster(raster) => {
                let draw = |colours: ImageData, alpha: Option<LumaData>| {
                    let Some(plane) = Plane::of(colours, place) else { return };
                    let alpha = alpha.and_then(|alpha| plane.alongside(alpha));
                    let opacity = |at| alpha.as_ref().map_or(u8::MAX, |alpha| alpha.at(at));
                    self.lay(plane.outline(room), |at| [plane.at(at), opacity(at)]);
                };
                raster.with_rgba(draw, None);
            }
        }
    }
}

fn share(fraction: f32) -> u8 {
    (fraction * 255.0 + 0.5) as u8
}

fn ink_of(colour: AlphaColor) -> [u8; 2] {
    let [red, green, blue, opacity] = colour.to_rgba8();
    [luma([red, green, blue]), opacity]
}

/// Highlights and tints use these, which must leave the ink below them.
fn darkens(mode: BlendMode) -> bool {
    matches!(mode, BlendMode::Multiply | BlendMode::Darken | BlendMode::ColorBurn)
}
