//! Drawables: the surfaces of a window or a pbuffer, which outlive any context that draws in them.

use std::sync::{Arc, Mutex};

use glbegin_raster::{
    Channels, ConfigError, DepthFormat, Framebuffer, MAX_SIDE, OutOfMemory, Rect, Renderer, RowOrder, Surface,
    SurfaceFormat,
};

use crate::names::lock;

/// Which buffers a drawable has. What is never drawn in costs nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visual {
    /// 1 or 4.
    pub samples: u32,
    /// Drawing shows only after a swap. Otherwise `GL_FRONT` and `GL_BACK` are one buffer.
    pub double_buffered: bool,
    pub has_alpha: bool,
    pub has_depth: bool,
    pub has_stencil: bool,
    pub has_accum: bool,
    /// Its pixels are indices of eight bits into a colour map. It then has one sample, and no accumulation buffer.
    pub is_indexed: bool,
}

impl Default for Visual {
    /// RGBA with one sample, one colour buffer, and every other buffer.
    fn default() -> Self {
        Self {
            samples: 1,
            double_buffered: false,
            has_alpha: true,
            has_depth: true,
            has_stencil: true,
            has_accum: true,
            is_indexed: false,
        }
    }
}

/// A handle: its clones are equal, and name the same pixels.
#[derive(Clone, Debug)]
pub struct Drawable(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    visual: Visual,
    surfaces: Mutex<Framebuffer>,
    /// The R, G, B and A bytes that each index shows as.
    color_map: Mutex<[[u8; 4]; 256]>,
}

impl PartialEq for Drawable {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Drawable {
    pub fn new(width: u32, height: u32, mut visual: Visual) -> Result<Self, ConfigError> {
        if visual.samples != 1 && visual.samples != 4 {
            return Err(ConfigError(format!("samples is {}, but must be 1 or 4", visual.samples)));
        }
        if visual.is_indexed {
            visual = Visual { samples: 1, has_alpha: false, has_accum: false, ..visual };
        }
        let surfaces = Mutex::new(surfaces_of(&visual, width, height)?);
        Ok(Self(Arc::new(Shared { visual, surfaces, color_map: Mutex::new([[0, 0, 0, 255]; 256]) })))
    }

    pub fn visual(&self) -> Visual {
        self.0.visual
    }

    pub fn size(&self) -> (u32, u32) {
        let Rect { width, height, .. } = self.front().rect();
        (width, height)
    }

    /// Keeps the pixels that both sizes have, counted from the bottom left. The others are undefined, as in a window.
    ///
    /// A context that draws here must have waited for its drawing, and must be given the drawable again.
    pub fn resize(&self, width: u32, height: u32) -> Result<(), ConfigError> {
        if (width, height) != self.size() {
            let new = surfaces_of(&self.0.visual, width, height)?;
            let mut surfaces = lock(&self.0.surfaces);
            for (new, old) in new.surfaces().into_iter().flatten().zip(surfaces.surfaces().into_iter().flatten()) {
                new.take_pixels(old);
            }
            *surfaces = new;
        }
        Ok(())
    }

    /// The red, green and blue that an index shows as. They all start as black.
    pub fn color(&self, index: u8) -> [u8; 3] {
        let [red, green, blue, _] = lock(&self.0.color_map)[usize::from(index)];
        [red, green, blue]
    }

    pub fn set_color(&self, index: u8, [red, green, blue]: [u8; 3]) {
        lock(&self.0.color_map)[usize::from(index)] = [red, green, blue, u8::MAX];
    }

    /// As [`crate::Context::swap_buffers`], for when no context has drawing queued here.
    pub fn swap_buffers(&self) -> Result<(), ConfigError> {
        Renderer::new(None).map(|mut renderer| self.swap_with(&mut renderer))
    }

    /// As [`crate::Context::read_frame_in`], likewise.
    pub fn read_frame(&self, order: RowOrder, out: &mut [u8]) -> Result<(), ConfigError> {
        Renderer::new(None).map(|mut renderer| self.read_with(&mut renderer, order, out))
    }

    pub(crate) fn surfaces(&self) -> Framebuffer {
        lock(&self.0.surfaces).clone()
    }

    pub(crate) fn front(&self) -> Surface {
        lock(&self.0.surfaces).colors[0].clone().expect("a drawable has a front buffer")
    }

    pub(crate) fn swap_with(&self, renderer: &mut Renderer) {
        if let [Some(front), Some(back)] = self.surfaces().colors {
            renderer.copy(&back, &front, front.rect());
        }
    }

    pub(crate) fn read_with(&self, renderer: &mut Renderer, order: RowOrder, out: &mut [u8]) {
        let front = self.front();
        assert_eq!(out.len(), 4 * front.rect().area(), "the slice must be the size of the framebuffer");
        renderer.read(&front, front.rect(), order, out);
        if self.0.visual.is_indexed {
            let color_map = lock(&self.0.color_map);
            out.as_chunks_mut().0.iter_mut().for_each(|pixel: &mut [u8; 4]| *pixel = color_map[usize::from(pixel[0])]);
        }
    }
}

fn surfaces_of(visual: &Visual, width: u32, height: u32) -> Result<Framebuffer, ConfigError> {
    if ![width, height].iter().all(|side| (1..=MAX_SIDE).contains(side)) {
        return Err(ConfigError(format!("the size is {width}x{height}, but each side must be from 1 to {MAX_SIDE}")));
    }
    let color = match visual {
        Visual { is_indexed: true, .. } => SurfaceFormat::Index,
        Visual { has_alpha: true, .. } => SurfaceFormat::RGBA,
        _ => SurfaceFormat::Color(Channels::Rgb),
    };
    let surface = |is_wanted: bool, format| {
        let made = is_wanted.then(|| Surface::new(format, width, height, visual.samples)).transpose();
        made.map_err(|OutOfMemory| ConfigError(format!("there is no memory for {width}x{height} pixels")))
    };
    Ok(Framebuffer {
        colors: [surface(true, color)?, surface(visual.double_buffered, color)?],
        depth: surface(visual.has_depth, SurfaceFormat::Depth(DepthFormat::Fixed24))?,
        stencil: surface(visual.has_stencil, SurfaceFormat::Stencil)?,
        is_offscreen: false,
    })
}
