//! One texture object: its images and its parameters (§3.8.12).

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard};

use glbegin_raster::{Dimension, ImageIndex, ImageShape, Rect, Surface, Texture};

use super::completeness::Flaw;
use super::format::InternalFormat;
use super::level::Level;
use super::parameters::Parameters;
use super::storage::Storage;
use super::target::target_of;
use crate::constants::GL_TEXTURE_2D_MULTISAMPLE;
use crate::names::lock;
use crate::pixel::Plane;
use crate::state::unit;

/// A texture as the contexts of a share group hold it.
#[derive(Debug)]
pub(crate) struct SharedTexture {
    /// 0 for a context's own default texture.
    pub name: u32,
    pub dimension: Dimension,
    /// Only a multisample texture has this, and then it has no other image.
    pub multisample: Option<Mutex<Storage>>,
    object: Mutex<TextureObject>,
}

impl SharedTexture {
    pub(super) fn new(name: u32, dimension: Dimension) -> Self {
        let object = TextureObject {
            parameters: Parameters::new(dimension),
            images: Arc::new(Texture::new(dimension)),
            stencils: None,
            formats: BTreeMap::new(),
            flaw: None,
            surfaces: Vec::new(),
        };
        Self { name, dimension, multisample: None, object: Mutex::new(object) }
    }

    pub(super) fn multisample(name: u32) -> Self {
        Self { multisample: Some(Mutex::default()), ..Self::new(name, Dimension::Two) }
    }

    #[inline]
    pub(crate) fn target(&self) -> u32 {
        if self.multisample.is_some() { GL_TEXTURE_2D_MULTISAMPLE } else { target_of(self.dimension) }
    }

    #[inline]
    pub(crate) fn lock(&self) -> MutexGuard<'_, TextureObject> {
        lock(&self.object)
    }
}

#[derive(Debug)]
pub(crate) struct TextureObject {
    parameters: Parameters,
    /// Colours or depths. Queued drawing keeps the images that it was given.
    images: Arc<Texture>,
    /// The stencil values of the images that have them, as luminances. They are never sampled.
    stencils: Option<Arc<Texture>>,
    formats: BTreeMap<ImageIndex, InternalFormat>,
    /// The answer of [`Self::flaw`], until it may have changed.
    flaw: Option<Option<Flaw>>,
    pub(super) surfaces: Vec<ImageSurface>,
}

/// One layer of an image that a framebuffer object has used. See [`super::surfaces`].
#[derive(Clone, Debug)]
pub(super) struct ImageSurface {
    pub(super) index: ImageIndex,
    pub(super) layer: u32,
    /// Stencil, or else colour, which here stands for depth too.
    pub(super) plane: Plane,
    pub(super) surface: Surface,
    pub(super) newest: Newest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Newest {
    Texels,
    Surface,
    Both,
}

impl ImageSurface {
    pub(super) fn fits(&self, shape: ImageShape) -> bool {
        self.surface.rect() == Rect::sized(shape.width, shape.height) && self.layer < shape.depth
    }
}

impl TextureObject {
    pub(crate) fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        let deciding =
            |Parameters { sampler, .. }| (sampler.base_level, sampler.max_level, sampler.minify, sampler.mipmap);
        if deciding(parameters) != deciding(self.parameters) {
            self.flaw = None;
        }
        self.parameters = parameters;
    }

    pub(super) fn set_priority(&mut self, priority: f32) {
        self.parameters.priority = unit(priority);
    }

    pub(crate) fn level(&self, index: ImageIndex) -> Option<Level> {
        Some(Level { shape: self.shape(index)?, format: *self.formats.get(&index)? })
    }

    pub(super) fn shape(&self, index: ImageIndex) -> Option<ImageShape> {
        self.images.shape(index)
    }

    /// Whether something may have been drawn in it that its texels lack.
    #[inline]
    pub(super) fn has_drawing(&self) -> bool {
        self.surfaces.iter().any(|own| own.newest == Newest::Surface)
    }

    pub(super) fn has_no_images(&self) -> bool {
        self.formats.is_empty()
    }

    /// Call it whenever an image has been given a shape.
    pub(super) fn set_format(&mut self, index: ImageIndex, format: InternalFormat) {
        self.formats.insert(index, format);
        self.flaw = None;
    }

    /// The images that hold `plane`.
    pub(super) fn images(&mut self, plane: Plane) -> &mut Arc<Texture> {
        match plane {
            Plane::Stencil => self.stencils.get_or_insert_with(|| Arc::new(Texture::new(self.images.dimension()))),
            Plane::Color | Plane::Index | Plane::Depth(_) => &mut self.images,
        }
    }

    /// Why the texture cannot be applied, if it cannot.
    #[inline]
    pub(super) fn flaw(&mut self) -> Option<Flaw> {
        let flaw = self
            .flaw
            .unwrap_or_else(|| Flaw::find(self.images.dimension(), &self.parameters, |index| self.level(index)));
        self.flaw = Some(flaw);
        flaw
    }
}
