//! Draws what the interpreter finds on a page.
//!
//! A group is not drawn apart: its opacity, mask and blend mode apply to each thing in it. That
//! differs from a viewer only where translucent things overlap.

use std::rc::Rc;

use hayro_interpret::color::AlphaColor;
use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::pattern::{Pattern, TilingPattern};
use hayro_interpret::{
    BlendMode, CacheKey, ClipPath, Device, DrawMode, DrawProps, FillRule, Image, ImageData,
    ImageDrawProps, LumaData, MaskType, Paint, SoftMask, StrokeProps,
};
use kurbo::{Affine, BezPath, Cap, Join, Point, Rect};

use super::annotations::Mark;
use super::canvas::{Area, Cover};
use super::fonts::{EM, Fonts};
use super::image::{Plane, check_size};
use super::shape;
use crate::limits::Budget;
use crate::scan::decode::Channel;
use crate::scan::decode::rows::times;
use crate::scan::error::Error;
use crate::scan::gaps::{Gap, Lost};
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
    channel: Channel,
    fonts: &'b Fonts,
    gaps: Vec<Gap>,
    budget: &'b Budget,
    fault: Option<Error>,
}

impl<'b> Painter<'b> {
    pub(super) fn new(
        [width, height]: [usize; 2],
        channel: Channel,
        fonts: &'b Fonts,
        budget: &'b Budget,
    ) -> Self {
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
            channel,
            fonts,
            gaps: Vec::new(),
            budget,
            fault: None,
        }
    }

    pub(super) fn finish(self) -> Result<(Gray, Vec<Gap>), Error> {
        self.fault.map_or(Ok((self.gray, self.gaps)), Err)
    }

    pub(super) fn draw_mark(&mut self, mark: Mark, to_pixels: Affine) {
        self.take_up(None, BlendMode::Normal);
        let room = self.room();
        let (cover, colour) = match mark {
            Mark::Filled(path, colour) => {
                (shape::filled(&path, to_pixels, FillRule::NonZero, room), colour)
            }
            Mark::Stroked(path, line_width, colour) => {
                let (line_cap, line_join) = (Cap::Round, Join::Round);
                let pen = StrokeProps { line_width, line_cap, line_join, ..StrokeProps::default() };
                (shape::stroked(&path, to_pixels, &pen, room), colour)
            }
            Mark::Missing(at) => return self.miss_character(to_pixels * at),
        };
        let ink = [self.channel.of(colour), u8::MAX];
        self.lay(cover, |_, _| ink);
    }

    fn miss_character(&mut self, at: Point) {
        self.miss(Lost::Font, Rect::from_center_size(at, (1.0, 1.0)));
    }

    /// Notes that something could not be drawn, unless it would not have shown.
    fn miss(&mut self, lost: Lost, place: Rect) {
        let area = self.room().part(place);
        let Rect { x0, y0, x1, y1 } = area.rect();
        if !area.is_empty() {
            self.gaps.push(Gap::within(lost, [x0, y0, x1, y1].map(|at| at as f32)));
        }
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

    /// `ink` gives the shade and opacity at a pixel's `x` and `y`.
    fn lay(&mut self, cover: Cover, ink: impl Fn(usize, usize) -> [u8; 2]) {
        let (darkens, layer) = (self.darkens || self.layer.darkens, &self.layer);
        self.masked(cover.within(&layer.clip)).paint(&mut self.gray, |x, y, below| {
            let [shade, opacity] = ink(x, y);
            let shade = if darkens { times(shade, below) } else { shade };
            [if self.shows_opacity { u8::MAX } else { shade }, times(opacity, layer.opacity)]
        });
    }

    fn fill(&mut self, cover: Cover, paint: &Paint, is_stroke: bool) {
        match paint {
            _ if cover.area.is_empty() => {}
            Paint::Color(colour) => {
                let ink = ink_of(colour.to_rgba(), self.channel);
                self.lay(cover, |_, _| ink);
            }
            Paint::Pattern(pattern) => match &**pattern {
                Pattern::Shading(shading) => {
                    let shading = shading.encode();
                    let colour = |at| AlphaColor::new(shading.sample(shading.base_transform * at));
                    let channel = self.channel;
                    let centre = |x, y| Point::new(x as f64 + 0.5, y as f64 + 0.5);
                    self.lay(cover, |x, y| ink_of(colour(centre(x, y)), channel));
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

    /// Whether the picture could be decoded.
    fn lay_image(&mut self, image: &Image, place: Affine) -> Result<bool, Error> {
        let (room, channel) = (self.room(), self.channel);
        let jpeg = Plane::of_jpeg(image, place, channel);
        if let Some(Ok(plane)) = &jpeg {
            self.lay_plane(plane, None, room);
            return Ok(true);
        }
        // The interpreter draws as much of a damaged JPEG as there is.
        check_size(image)?;
        let mut is_whole = false;
        match image {
            Image::Stencil(stencil) => {
                let draw = |amounts: LumaData, paint: &Paint| {
                    is_whole = is_nearly_all(amounts.height, image);
                    let amounts = ImageData::Luma(amounts);
                    let Some(plane) = Plane::of(amounts, place, channel) else { return };
                    self.fill(plane.as_cover(room), paint, false);
                };
                stencil.with_stencil(draw, None);
            }
            Image::Raster(raster) => {
                let draw = |colours: ImageData, alpha: Option<LumaData>| {
                    let rows = colours.height() as f32 * colours.scale_factors().1;
                    is_whole = is_nearly_all(rows as u32, image);
                    let Some(plane) = Plane::of(colours, place, channel) else { return };
                    let alpha = alpha.and_then(|alpha| plane.alongside(alpha));
                    self.lay_plane(&plane, alpha, room);
                };
                raster.with_rgba(draw, None);
            }
        }
        Ok(is_whole && jpeg.is_none())
    }

    fn lay_plane(&mut self, shades: &Plane, opacities: Option<Plane>, room: Area) {
        let cover = opacities.map_or_else(|| shades.outline(room), |it| it.as_cover(room));
        let area = cover.area;
        if !area.is_empty() {
            let shades = shades.over(area);
            self.lay(cover, |x, y| [shades.row(y - area.top)[x - area.left], u8::MAX]);
        }
    }

    fn cover_of(&mut self, mask: &SoftMask) -> Option<Rc<Cover>> {
        if let Some((_, cover)) = self.last_mask.as_ref().filter(|it| it.0 == mask.cache_key()) {
            return Some(cover.clone());
        }
        if self.depth == MOST_MASKS_IN_MASKS || self.room().is_empty() {
            return None;
        }
        let mut painter = Painter::new(
            [self.gray.width, self.gray.height],
            Channel::Brightness,
            self.fonts,
            self.budget,
        );
        painter.depth = self.depth + 1;
        painter.shows_opacity = mask.mask_type() == MaskType::Alpha;
        painter.gray.pixels.fill(ink_of(mask.background_color().to_rgba(), painter.channel)[0]);
        mask.interpret(&mut painter);
        let (Gray { pixels: mut amounts, .. }, gaps) =
            painter.finish().map_err(|fault| self.fail(fault)).ok()?;
        self.gaps.extend(gaps);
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
                Glyph::Outline(glyph) => match self.fonts.outline(glyph) {
                    Some(outline) => self.draw_path(&(place * outline), props.clone(), mode),
                    None => self
                        .miss_character(props.transform * place * Point::new(EM / 3.0, EM / 3.0)),
                },
                Glyph::Type3(glyph) => glyph.interpret(self, props.transform, place, &props.paint),
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.take_up(props.soft_mask.as_ref(), props.blend_mode);
        let whole = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let place = props.transform.transform_rect_bbox(whole);
        if self.room().part(place).is_empty() {
            return;
        }
        match self.lay_image(&image, props.transform) {
            Ok(true) => {}
            Err(fault) => self.fail(fault),
            Ok(false) => self.miss(Lost::Picture, place),
        }
    }
}

/// The interpreter gives as many rows as a damaged picture has. Some writers drop the last few.
fn is_nearly_all(rows: u32, image: &Image) -> bool {
    rows + 1 + image.height() / 100 >= image.height()
}

fn share(fraction: f32) -> u8 {
    (fraction * 255.0 + 0.5) as u8
}

fn ink_of(colour: AlphaColor, channel: Channel) -> [u8; 2] {
    let [red, green, blue, opacity] = colour.to_rgba8();
    [channel.of([red, green, blue]), opacity]
}

/// Highlights and tints use these, which must leave the ink below them.
fn darkens(mode: BlendMode) -> bool {
    matches!(mode, BlendMode::Multiply | BlendMode::Darken | BlendMode::ColorBurn)
}
