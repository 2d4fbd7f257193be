//! Draws a frame's records again in surfaces of its own, to learn the fate of each.
//!
//! No rule of the pipeline is written a second time here. To find the stage that stopped a draw, it is tried on a copy
//! of the surfaces, with one stage after another switched off from the last backwards, until it gets through.

use std::sync::Arc;

use glbegin_raster::{
    Compare, Content, Framebuffer, Merge, Primitive, Record, Rect, Renderer, RowOrder, SampleCounter, Settings,
    StencilOp, StencilTest, Surface, SurfaceFormat,
};

/// Larger windows are not copied or compared.
pub(super) const MOST_PIXELS: usize = 1 << 24;

/// What can stop a fragment, or keep it from changing its pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    DepthClipping,
    ClipPlanes,
    Culling,
    Scissor,
    Stipple,
    SampleCoverage,
    AlphaTest,
    StencilTest,
    DepthTest,
    Lighting,
    Texturing,
    Fog,
    Blending,
    LogicOp,
    ColorMask,
}

impl Stage {
    /// Each from the last to the first.
    const TESTS: [Self; 9] = [
        Self::DepthTest,
        Self::StencilTest,
        Self::AlphaTest,
        Self::SampleCoverage,
        Self::Stipple,
        Self::Scissor,
        Self::Culling,
        Self::ClipPlanes,
        Self::DepthClipping,
    ];
    const COLORING: [Self; 6] =
        [Self::ColorMask, Self::LogicOp, Self::Blending, Self::Fog, Self::Texturing, Self::Lighting];

    /// Returns whether it was on.
    pub(super) fn switch_off(self, settings: &mut Settings) -> bool {
        use std::mem::{replace, take};
        let Settings { projection, rasterization, shading, merge, lighting, .. } = settings;
        match self {
            Self::DepthClipping => !replace(&mut Arc::make_mut(projection).clamps_depth, true),
            Self::ClipPlanes => take(&mut Arc::make_mut(projection).clip_planes) != [None; 6],
            Self::Culling => take(&mut Arc::make_mut(rasterization).cull) != [false; 2],
            Self::Scissor => merge.scissor.take().is_some(),
            Self::Stipple => {
                let rasterization = Arc::make_mut(rasterization);
                rasterization.line_stipple.take().is_some() | rasterization.polygon_stipple.take().is_some()
            }
            Self::SampleCoverage => merge.sample_coverage.take().is_some(),
            Self::AlphaTest => merge.alpha_test.take().is_some(),
            Self::StencilTest => merge.stencil_test.take().is_some(),
            Self::DepthTest => merge.depth_test.take().is_some(),
            Self::Lighting => lighting.take().is_some(),
            Self::Texturing => !take(&mut Arc::make_mut(shading).units).is_empty(),
            Self::Fog => Arc::make_mut(shading).fog.take().is_some(),
            Self::Blending => merge.blend.take().is_some(),
            Self::LogicOp => merge.logic_op.take().is_some(),
            Self::ColorMask => {
                (replace(&mut merge.color_mask, u32::MAX) != u32::MAX)
                    | (replace(&mut merge.targets, [true; 2]) == [false; 2])
            }
        }
    }
}

/// In the order of how far it got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fate {
    NoFragments,
    Stopped(Stage),
    /// Its fragments passed, and left the colours as they were: because of this stage, or else with no help.
    Unseen(Option<Stage>),
    Seen,
}

/// What a pixel holds, or what a fragment brings to it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Pixel {
    pub(super) color: [u8; 4],
    pub(super) depth: f64,
    pub(super) stencil: u8,
}

/// A record, or one of its primitives.
#[derive(Clone, Copy)]
pub(super) struct Item<'a>(pub(super) &'a Record, pub(super) Option<&'a Primitive>);

pub(super) struct Replay {
    renderer: Renderer,
    /// What the frame has come to. It has one colour surface, which stands for the front and the back.
    surfaces: Framebuffer,
    trial: Framebuffer,
    /// Nothing else is drawn.
    region: Rect,
    /// Colours that differ by no more than this are the same.
    tolerance: u8,
}

/// New surfaces like those of `framebuffer`, with one for colours.
pub(super) fn surfaces_like(framebuffer: &Framebuffer) -> Option<Framebuffer> {
    let Rect { width, height, .. } = framebuffer.rect();
    let like = |surface: &Option<Surface>| match surface {
        Some(surface) => Surface::new(surface.format(), width, height, surface.samples()).ok().map(Some),
        None => Some(None),
    };
    Some(Framebuffer {
        colors: [like(&framebuffer.colors[0])?, None],
        depth: like(&framebuffer.depth)?,
        stencil: like(&framebuffer.stencil)?,
        is_offscreen: framebuffer.is_offscreen,
    })
}

pub(super) fn copy(renderer: &mut Renderer, from: &Framebuffer, to: &Framebuffer, region: Rect) {
    for (from, to) in from.surfaces().into_iter().zip(to.surfaces()) {
        if let Some((from, to)) = from.zip(to) {
            renderer.copy(from, to, region);
        }
    }
}

pub(super) fn read(renderer: &mut Renderer, surface: Option<&Surface>, region: Rect) -> Vec<[u8; 4]> {
    let mut values = vec![[0; 4]; region.area()];
    if let Some(surface) = surface {
        renderer.read(surface, region, RowOrder::BottomFirst, values.as_flattened_mut());
    }
    values
}

pub(super) fn differ(a: [u8; 4], b: [u8; 4], tolerance: u8) -> bool {
    a != b && (0..3).any(|channel| a[channel].abs_diff(b[channel]) > tolerance)
}

impl Replay {
    /// For the records that were drawn in `framebuffer`. `None` if it would take too much memory.
    pub(super) fn new(
        framebuffer: &Framebuffer,
        backdrop: Option<&Framebuffer>,
        region: Rect,
        tolerance: u8,
    ) -> Option<Self> {
        if region.is_empty() || region.area() > MOST_PIXELS {
            return None;
        }
        let mut renderer = Renderer::new(Some(1)).ok()?;
        let surfaces = surfaces_like(framebuffer)?;
        if let Some(backdrop) = backdrop {
            copy(&mut renderer, backdrop, &surfaces, region);
        }
        Some(Self { renderer, surfaces, trial: surfaces_like(framebuffer)?, region, tolerance })
    }

    /// Takes the frame one step on.
    pub(super) fn draw(&mut self, item: Item<'_>) {
        self.draw_with(item, &item.0.settings);
    }

    pub(super) fn draw_with(&mut self, item: Item<'_>, settings: &Settings) {
        self.draw_in(self.surfaces.clone(), item, settings);
    }

    /// What would become of it, if it were drawn now.
    pub(super) fn judge(&mut self, item: Item<'_>) -> Fate {
        let mut settings = item.0.settings.clone();
        if self.try_out(item, &settings) == 0 {
            let mut stages = Stage::TESTS.into_iter();
            let culprit = stages.find(|stage| stage.switch_off(&mut settings) && self.try_out(item, &settings) > 0);
            return culprit.map_or(Fate::NoFragments, Fate::Stopped);
        }
        if self.is_trial_seen() {
            return Fate::Seen;
        }
        let mut stages = Stage::COLORING.into_iter();
        Fate::Unseen(
            stages.find(|stage| {
                stage.switch_off(&mut settings) && self.try_out(item, &settings) > 0 && self.is_trial_seen()
            }),
        )
    }

    /// Whether it has a fragment for every sample, whatever the tests then make of them.
    pub(super) fn is_filled_by(&mut self, item: Item<'_>) -> bool {
        let mut settings = item.0.settings.clone();
        settings.merge = Merge::default();
        self.try_out(item, &settings) >= self.region.area() as u64 * u64::from(self.surfaces.samples())
    }

    /// One of its fragments before the tests, and what lies in its pixel now.
    pub(super) fn fragment(&mut self, item: Item<'_>) -> Option<(Pixel, Pixel)> {
        const MARK: StencilTest = StencilTest {
            compare: Compare::Always,
            reference: 1,
            mask: u8::MAX,
            on_fail: StencilOp::Replace,
            on_depth_fail: StencilOp::Replace,
            on_pass: StencilOp::Replace,
        };
        let Rect { width, height, .. } = self.surfaces.rect();
        let new = |format| Surface::new(format, width, height, 1).ok();
        let depth = new(SurfaceFormat::Depth(self.surfaces.depth_format()));
        let blank = Framebuffer {
            colors: [new(SurfaceFormat::RGBA), None],
            depth,
            stencil: new(SurfaceFormat::Stencil),
            is_offscreen: false,
        };
        let merge = Merge { stencil_test: Some(MARK), depth_test: Some(Compare::Always), ..Merge::default() };
        self.draw_in(blank.clone(), item, &Settings { merge, ..item.0.settings.clone() });
        let marks = read(&mut self.renderer, blank.stencil.as_ref(), self.region);
        let marked = || marks.iter().enumerate().filter(|(_, mark)| mark[0] != 0);
        let (middle, _) = marked().nth(marked().count() / 2)?;
        let across = self.region.width as usize;
        let at = [self.region.x + (middle % across) as i32, self.region.y + (middle / across) as i32];
        Some((pixel(&mut self.renderer, &blank, at), self.pixel(at)))
    }

    pub(super) fn pixel(&mut self, at: [i32; 2]) -> Pixel {
        pixel(&mut self.renderer, &self.surfaces, at)
    }

    /// The colours of the region, and its depths, as they are stored.
    pub(super) fn picture(&mut self) -> [Vec<[u8; 4]>; 2] {
        [&self.surfaces.colors[0], &self.surfaces.depth]
            .map(|surface| read(&mut self.renderer, surface.as_ref(), self.region))
    }

    /// Whether the picture is all one colour.
    pub(super) fn is_plain(&mut self) -> bool {
        self.renderer.finish();
        self.surfaces.colors[0].as_ref().is_none_or(|surface| surface.plain_color(self.tolerance, |_| true).is_some())
    }

    /// Draws on a copy of the surfaces, and gives the number of samples that pass.
    fn try_out(&mut self, item: Item<'_>, settings: &Settings) -> u64 {
        copy(&mut self.renderer, &self.surfaces, &self.trial, self.region);
        let counter = SampleCounter::default();
        let merge = Merge { counter: Some(counter.clone()), ..settings.merge.clone() };
        self.draw_in(self.trial.clone(), item, &Settings { merge, ..settings.clone() });
        self.renderer.finish();
        counter.count()
    }

    fn is_trial_seen(&mut self) -> bool {
        let [old, new] =
            [&self.surfaces, &self.trial].map(|own| read(&mut self.renderer, own.colors[0].as_ref(), self.region));
        old.into_iter().zip(new).any(|(old, new)| differ(old, new, self.tolerance))
    }

    fn draw_in(&mut self, framebuffer: Framebuffer, Item(record, primitive): Item<'_>, settings: &Settings) {
        let scissor = settings.merge.scissor.map_or(self.region, |scissor| scissor.intersect(&self.region));
        let targets = [settings.merge.targets != [false; 2], false];
        let merge = Merge { scissor: Some(scissor), targets, ..settings.merge.clone() };
        self.renderer.apply(&Settings { framebuffer, merge, ..settings.clone() });
        match &record.content {
            Content::Clear(clear) => self.renderer.clear(clear),
            Content::Image(kept) => self.renderer.draw_image(&kept.image(), &kept.raster),
            Content::Primitives(primitives) => {
                for primitive in primitive.map_or(&primitives.list[..], std::slice::from_ref) {
                    self.renderer.draw_primitive(primitives, primitive);
                }
            }
        }
    }
}

pub(super) fn pixel(renderer: &mut Renderer, surfaces: &Framebuffer, [x, y]: [i32; 2]) -> Pixel {
    let mut value = |surface: &Option<Surface>| read(renderer, surface.as_ref(), Rect { x, y, width: 1, height: 1 })[0];
    Pixel {
        color: value(&surfaces.colors[0]),
        depth: surfaces.depth_format().load(u32::from_le_bytes(value(&surfaces.depth))),
        stencil: value(&surfaces.stencil)[0],
    }
}
