//! What `GL_TEXTURE_BIT` takes in: each unit's state, and the parameters of the textures that are bound.
//!
//! Programs push all attributes around small things, so it leaves out what is still in its initial state: the units
//! that have never been active, and the default textures that have never been given a parameter.

use glbegin_raster::Dimension;

use super::environment::Environment;
use super::generation::Generation;
use super::object::SharedTexture;
use super::parameters::Parameters;
use super::units::Textures;
use crate::names::SharedNames;

#[derive(Clone, Debug)]
pub(crate) struct SavedTextures {
    units: Vec<(Environment, Generation)>,
    textures: Vec<SavedTexture>,
}

#[derive(Clone, Debug)]
struct SavedTexture {
    /// Where it is bound, unless it is a default texture.
    unit: usize,
    name: u32,
    dimension: Dimension,
    parameters: Parameters,
}

impl SavedTexture {
    fn new(unit: usize, texture: &SharedTexture) -> Self {
        Self { unit, name: texture.name, dimension: texture.dimension, parameters: *texture.lock().parameters() }
    }
}

impl Textures {
    pub(crate) fn save(&self) -> SavedTextures {
        let units = (0..self.in_use()).map(|unit| (*self.environment(unit), *self.generation(unit))).collect();
        let mut textures = Vec::new();
        for texture in self.adjusted_defaults() {
            textures.push(SavedTexture::new(0, texture));
        }
        for unit in 0..self.in_use() {
            for texture in self.named_in(unit) {
                textures.push(SavedTexture::new(unit, texture));
            }
        }
        SavedTextures { units, textures }
    }

    /// A name whose texture has been deleted gets a new one, as if it had been bound.
    pub(crate) fn restore(&mut self, saved: &SavedTextures, names: &mut SharedNames<SharedTexture>) {
        for texture in self.adjusted_defaults() {
            texture.lock().set_parameters(Parameters::new(texture.dimension));
        }
        for unit in 0..self.in_use() {
            let (environment, generation) = saved.units.get(unit).copied().unwrap_or_default();
            *self.environment_mut(unit) = environment;
            *self.generation_mut(unit) = generation;
            self.bind_defaults(unit);
        }
        // The default textures come first, so binding them undoes nothing.
        for &SavedTexture { unit, name, dimension, parameters } in &saved.textures {
            // Binding fails if the name now belongs to another target.
            if self.bind(unit, dimension, name, names).is_ok() {
                self.adjust(unit, dimension).set_parameters(parameters);
            }
        }
    }
}
