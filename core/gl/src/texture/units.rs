//! A context's texture units: what each has bound, and what the renderer is told of them (§3.8.15).
//!
//! Most programs use one unit or two. So only the units up to the highest that has been active are saved,
//! restored or sent to the renderer.

use std::collections::BTreeMap;
use std::sync::{Arc, MutexGuard};

use glbegin_raster::{Dimension, MAX_SIDE, Renderer, Sampler, TexCoords, Texturing};

use super::TEXTURE_UNITS;
use super::completeness::Explainer;
use super::environment::Environment;
use super::generation::Generation;
use super::level::Level;
use super::object::{SharedTexture, TextureObject};
use super::target::{MAX_3D_SIDE, Slot, TARGETS, target_of};
use crate::constants::*;
use crate::names::SharedNames;
use crate::pixel::Plane;
use crate::registry::Named;
use crate::state::Tracked;
use crate::state::enable::Enabled;
use crate::state::matrices::Matrices;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Chooses the unit, from GL_TEXTURE0 up, that texture commands and the texture matrix belong to.
    Listed "ActiveTexture" active_texture(texture: Enum) => |gl| {
        gl.state.active_texture = unit_of(texture)?;
        Ok(gl.textures.in_use = gl.textures.in_use.max(gl.state.active_texture + 1))
    };
}

const MAX_LOD_BIAS: f32 = 16.0;

/// Of the targets that a unit has enabled, the first of these applies, even if its texture is incomplete.
const PRECEDENCE: [Dimension; 5] =
    [Dimension::Cube, Dimension::Three, Dimension::Rectangle, Dimension::Two, Dimension::One];

#[inline]
pub(crate) fn unit_of(constant: u32) -> Result<usize> {
    match constant.wrapping_sub(GL_TEXTURE0) as usize {
        unit @ ..TEXTURE_UNITS => Ok(unit),
        _ => Err(Error::invalid_enum(&format!("unit, of which there are {TEXTURE_UNITS}"), constant)),
    }
}

#[derive(Debug, Default)]
struct Unit {
    /// By [`Dimension`]. `None` is the default texture.
    bound: [Option<Arc<SharedTexture>>; TARGETS.len()],
    multisample: Option<Arc<SharedTexture>>,
    environment: Environment,
}

#[derive(Debug)]
pub(crate) struct Textures {
    /// Texture 0 of each target, which all of this context's units have in common.
    defaults: [Arc<SharedTexture>; TARGETS.len()],
    /// Which of them have been given a parameter.
    is_adjusted: [bool; TARGETS.len()],
    /// Also marked as changed when this context changes any texture.
    units: Tracked<[Unit; TEXTURE_UNITS]>,
    generation: Tracked<[Generation; TEXTURE_UNITS]>,
    /// The units from this one on have never been active.
    in_use: usize,
    /// By [`Dimension`] and level.
    proxies: BTreeMap<(usize, usize), Level>,
}

impl Default for Textures {
    fn default() -> Self {
        Self {
            defaults: TARGETS.map(|target| Arc::new(SharedTexture::new(0, target.dimension))),
            is_adjusted: Default::default(),
            units: Tracked::default(),
            generation: Tracked::default(),
            in_use: 1,
            proxies: BTreeMap::new(),
        }
    }
}

impl Context {
    /// The texture that the active unit has bound.
    pub(super) fn bound_texture(&self, dimension: Dimension) -> &Arc<SharedTexture> {
        self.textures.bound(self.state.active_texture, dimension)
    }

    /// Whether the program has made any texture.
    pub(crate) fn has_textures(&self) -> bool {
        self.textures.defaults.iter().any(|own| !own.lock().has_no_images()) || !self.shared.textures.all().is_empty()
    }

    /// Whether the first unit has GL_TEXTURE_2D enabled, and neither a texture bound nor an image in texture 0.
    pub(crate) fn lacks_bound_texture(&self) -> bool {
        let texture = self.textures.bound(0, Dimension::Two);
        self.state.enabled.units[0].has(GL_TEXTURE_2D) && texture.name == 0 && texture.lock().has_no_images()
    }

    /// The units that are enabled and whose textures are complete, with all that has been drawn in those.
    pub(crate) fn applied_textures(&mut self) -> Vec<Texturing> {
        self.explainer.forget();
        let mut applied = Vec::new();
        for unit in 0..self.textures.in_use {
            let enabled = self.state.enabled.units[unit];
            let Some(dimension) = PRECEDENCE.into_iter().find(|&dimension| enabled.has(target_of(dimension))) else {
                continue;
            };
            let texture = self.textures.bound(unit, dimension);
            let mut object = texture.lock();
            if object.has_drawing() {
                drop(object);
                let stored = self.store_drawing(&Arc::clone(texture));
                self.conclude("Begin", stored);
                // What that changed is about to be sent.
                self.textures.take_units_changed();
                object = self.textures.bound(unit, dimension).lock();
            }
            let name = self.textures.bound(unit, dimension).name;
            applied.extend(self.textures.applied_by(unit, name, &mut object, &mut self.explainer));
        }
        applied
    }
}

/// The state.
impl Textures {
    /// Returns to the initial state.
    pub(crate) fn reset(&mut self) {
        *self = Self { in_use: self.in_use, ..Self::default() };
    }

    #[inline]
    fn bound(&self, unit: usize, dimension: Dimension) -> &Arc<SharedTexture> {
        self.units[unit].bound[dimension as usize].as_ref().unwrap_or(&self.defaults[dimension as usize])
    }

    /// Binding a texture again makes the next draw look at it afresh, and so see what another context has done.
    #[inline]
    pub(super) fn bind(
        &mut self,
        unit: usize,
        dimension: Dimension,
        name: u32,
        names: &mut SharedNames<SharedTexture>,
    ) -> Result {
        let texture = (name != 0).then(|| names.get_or_create(name, || SharedTexture::new(name, dimension)));
        if let Some(texture) = texture.as_ref().filter(|texture| texture.target() != target_of(dimension)) {
            let [own, target] = [texture.target(), target_of(dimension)].map(Named);
            return Err(Error::invalid_operation(format_args!("cannot bind texture {name}, a {own}, to {target}")));
        }
        self.units[unit].bound[dimension as usize] = texture;
        Ok(())
    }

    /// The bound texture, for its parameters to be changed.
    pub(super) fn adjust(&mut self, unit: usize, dimension: Dimension) -> MutexGuard<'_, TextureObject> {
        self.touch();
        self.is_adjusted[dimension as usize] |= self.bound(unit, dimension).name == 0;
        self.bound(unit, dimension).lock()
    }

    /// The default textures whose parameters may not be the initial ones.
    pub(super) fn adjusted_defaults(&self) -> impl Iterator<Item = &Arc<SharedTexture>> {
        self.defaults.iter().filter(|texture| self.is_adjusted[texture.dimension as usize])
    }

    /// The textures that a unit has bound, but for the default ones.
    pub(super) fn named_in(&self, unit: usize) -> impl Iterator<Item = &Arc<SharedTexture>> {
        self.units[unit].bound.iter().flatten()
    }

    pub(super) fn in_use(&self) -> usize {
        self.in_use
    }

    pub(super) fn bind_defaults(&mut self, unit: usize) {
        self.units[unit].bound = Default::default();
    }

    pub(super) fn unbind(&mut self, texture: &Arc<SharedTexture>) {
        for unit in self.units.iter_mut() {
            unit.bound[texture.dimension as usize].take_if(|bound| Arc::ptr_eq(bound, texture));
            unit.multisample.take_if(|bound| Arc::ptr_eq(bound, texture));
        }
    }

    pub(super) fn multisample_mut(&mut self, unit: usize) -> &mut Option<Arc<SharedTexture>> {
        &mut self.units[unit].multisample
    }

    pub(super) fn environment(&self, unit: usize) -> &Environment {
        &self.units[unit].environment
    }

    pub(super) fn environment_mut(&mut self, unit: usize) -> &mut Environment {
        &mut self.units[unit].environment
    }

    pub(super) fn generation(&self, unit: usize) -> &Generation {
        &self.generation[unit]
    }

    pub(super) fn generation_mut(&mut self, unit: usize) -> &mut Generation {
        &mut self.generation[unit]
    }

    pub(super) fn proxy(&self, slot: Slot) -> Option<Level> {
        self.proxies.get(&(slot.dimension as usize, slot.index.level)).copied()
    }

    pub(super) fn set_proxy(&mut self, slot: Slot, level: Option<Level>) {
        let key = (slot.dimension as usize, slot.index.level);
        match level {
            Some(level) => self.proxies.insert(key, level),
            None => self.proxies.remove(&key),
        };
    }

    pub(crate) fn query(&self, pname: u32, unit: usize) -> Option<Values> {
        Some(match pname {
            GL_ACTIVE_TEXTURE => Values::integer(GL_TEXTURE0 + unit as u32),
            GL_MAX_TEXTURE_UNITS => Values::integer(TEXTURE_UNITS as u32),
            GL_MAX_TEXTURE_SIZE | GL_MAX_CUBE_MAP_TEXTURE_SIZE | GL_MAX_RECTANGLE_TEXTURE_SIZE => {
                Values::integer(MAX_SIDE)
            }
            GL_MAX_3D_TEXTURE_SIZE => Values::integer(MAX_3D_SIDE),
            GL_MAX_TEXTURE_LOD_BIAS => Values::float(MAX_LOD_BIAS),
            GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT => Values::float(Sampler::MAX_ANISOTROPY),
            GL_TEXTURE_BINDING_2D_MULTISAMPLE => {
                Values::integer(self.units[unit].multisample.as_ref().map_or(0, |texture| texture.name))
            }
            GL_NUM_COMPRESSED_TEXTURE_FORMATS => Values::integer(0),
            GL_COMPRESSED_TEXTURE_FORMATS => Values::default(),
            _ => {
                Values::integer(self.bound(unit, TARGETS.iter().find(|target| target.binding == pname)?.dimension).name)
            }
        })
    }
}

/// What the renderer is told.
impl Textures {
    /// Call it when a texture's images or parameters change.
    pub(crate) fn touch(&mut self) {
        self.units.touch();
    }

    #[inline]
    pub(crate) fn is_changed(&self) -> bool {
        self.units.is_changed() | self.generation.is_changed()
    }

    pub(crate) fn take_generation_changed(&mut self) -> bool {
        self.generation.take_changed()
    }

    pub(crate) fn take_units_changed(&mut self) -> bool {
        self.units.take_changed()
    }

    pub(crate) fn send_tex_coords(&self, renderer: &mut Renderer, enabled: &Enabled, matrices: &Matrices) {
        for (unit, generation) in self.generation[..self.in_use].iter().enumerate() {
            let matrix = *matrices.texture[unit].top();
            renderer.set_tex_coords(unit, &TexCoords { generate: generation.rules(enabled.units[unit]), matrix });
        }
    }

    fn applied_by(
        &self,
        unit: usize,
        name: u32,
        object: &mut TextureObject,
        explainer: &mut Explainer,
    ) -> Option<Texturing> {
        if let Some(flaw) = object.flaw() {
            // Binding an empty texture 0 is a common way to draw without one.
            if name != 0 || !object.has_no_images() {
                explainer.note(name, flaw);
            }
            return None;
        }
        let environment = self.environment(unit);
        let mut sampler = object.parameters().sampler;
        sampler.lod_bias = (sampler.lod_bias + environment.lod_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        let texture = Arc::clone(object.images(Plane::Color));
        Some(Texturing { unit, texture, sampler, env: environment.function(), env_color: environment.color })
    }
}
