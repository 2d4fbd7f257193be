//! Textures (§3.8): the objects, their names and their bindings.

pub(crate) mod completeness;
pub(crate) mod environment;
mod format;
pub(crate) mod generation;
pub(crate) mod image;
mod object;
pub(crate) mod query;
mod slot;

use std::collections::BTreeMap;

use glbegin_raster::MAX_SIDE;

use self::object::{Levels, Parameters, TextureObject};
use crate::constants::*;
use crate::error::non_negative;
use crate::names::counted;
use crate::registry::Named;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Returns names for new textures.
    Unlisted "GenTextures" gen_textures(n: Int) -> Names => |gl| gl.textures.generate(non_negative("count", n)?);
    /// Makes a texture the one that its target's commands change and that drawing uses.
    Listed "BindTexture" bind_texture(target: Enum, texture: UInt) => |gl| gl.textures.bind(Target::new(target)?, texture);
    /// Frees textures. A target that one of them was bound to goes back to texture 0.
    Unlisted "DeleteTextures" delete_textures(n: Count, textures: Names)
        => |gl| counted(n, textures).map(|names| names.iter().for_each(|&name| gl.textures.delete(name as u32)));
    /// Returns whether a name is that of a texture that has been bound.
    Unlisted "IsTexture" is_texture(texture: UInt) -> Boolean => |gl| Ok(gl.textures.named.contains_key(&texture));
    /// Returns whether each texture is in fast memory, which here they all are.
    Unlisted "AreTexturesResident" are_textures_resident(n: Count, textures: Names) -> Booleans
        => |gl| counted(n, textures)?.iter().map(|&name| gl.textures.is_resident(name as u32)).collect();
    /// Sets the priority of each texture, from 0 to 1.
    Compiled "PrioritizeTextures" prioritize_textures(n: Count, textures: Names, priorities: Floats) => |gl| {
        let pairs = counted(n, textures).and_then(|names| Ok((names.to_vec(), counted(n, priorities)?.to_vec())));
        gl.listed(move |gl| pairs.as_ref().map(|(names, priorities)| gl.textures.prioritize(names, priorities)).map_err(Error::clone))
    };
    /// Sets a parameter of the bound texture, such as GL_TEXTURE_MIN_FILTER or GL_TEXTURE_WRAP_S.
    Listed "TexParameter{if}[v]" tex_parameter(target: Enum, pname: Enum, params: Parameters) => |gl| {
        let object = gl.textures.bound_mut(Target::new(target)?);
        object.parameters().with(pname, &params).map(|parameters| object.set_parameters(parameters))
    };
}

pub(crate) const TEXTURE_UNITS: usize = 8;

/// More names than this at once would take gigabytes just to return.
const MOST_NAMES: u32 = 1 << 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Target {
    /// `GL_TEXTURE_1D`
    Row,
    /// `GL_TEXTURE_2D`
    Grid,
}

impl Target {
    const ALL: [Self; 2] = [Self::Row, Self::Grid];

    fn new(target: u32) -> Result<Self> {
        Self::ALL.into_iter().find(|known| known.name() == target).ok_or_else(|| Error::invalid_enum("target", target))
    }

    fn name(self) -> u32 {
        [GL_TEXTURE_1D, GL_TEXTURE_2D][self as usize]
    }

    fn proxy_name(self) -> u32 {
        [GL_PROXY_TEXTURE_1D, GL_PROXY_TEXTURE_2D][self as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct SavedTextures([(u32, Parameters); 2]);

/// Arrays of two are indexed by [`Target`].
#[derive(Debug)]
pub(crate) struct Textures {
    /// Texture 0 of each target.
    defaults: [TextureObject; 2],
    named: BTreeMap<u32, Box<TextureObject>>,
    /// Names are handed out in order, so those that are not yet bound need no record.
    last_name: u32,
    /// Each is 0 or a key of `named`.
    bound: [u32; 2],
    proxies: [Levels; 2],
}

impl Default for Textures {
    fn default() -> Self {
        Self {
            defaults: Target::ALL.map(TextureObject::new),
            named: BTreeMap::new(),
            last_name: 0,
            bound: [0; 2],
            proxies: Default::default(),
        }
    }
}

impl Context {
    /// The names of the textures that exist.
    pub fn texture_names(&self) -> Vec<u32> {
        self.textures.named.keys().copied().collect()
    }
}

impl Textures {
    /// Returns to the initial state, but keeps the textures that have names.
    pub(crate) fn reset(&mut self) {
        *self = Self { named: std::mem::take(&mut self.named), last_name: self.last_name, ..Self::default() };
    }

    fn bound(&self, target: Target) -> &TextureObject {
        self.named.get(&self.bound[target as usize]).map_or(&self.defaults[target as usize], |object| object)
    }

    fn bound_mut(&mut self, target: Target) -> &mut TextureObject {
        self.named.get_mut(&self.bound[target as usize]).map_or(&mut self.defaults[target as usize], |object| object)
    }

    fn bind(&mut self, target: Target, name: u32) -> Result {
        if name != 0 {
            let own = self.named.entry(name).or_insert_with(|| Box::new(TextureObject::new(target))).target;
            if own != target {
                let (own, target) = (Named(own.name()), Named(target.name()));
                return Err(Error::invalid_operation(format_args!("cannot bind texture {name}, a {own}, to {target}")));
            }
        }
        self.bound[target as usize] = name;
        Ok(())
    }

    fn generate(&mut self, count: u32) -> Result<Vec<u32>> {
        if count > MOST_NAMES {
            return Err(Error::out_of_memory());
        }
        let mut names = Vec::new();
        names.try_reserve_exact(count as usize)?;
        while names.len() < count as usize {
            self.last_name = self.last_name.checked_add(1).unwrap_or(1);
            if !self.named.contains_key(&self.last_name) {
                names.push(self.last_name);
            }
        }
        Ok(names)
    }

    fn delete(&mut self, name: u32) {
        self.named.remove(&name);
        self.bound = self.bound.map(|bound| if bound == name { 0 } else { bound });
    }

    fn prioritize(&mut self, names: &[f64], priorities: &[f64]) {
        for (&name, &priority) in names.iter().zip(priorities) {
            if let Some(object) = self.named.get_mut(&(name as u32)) {
                object.set_priority(priority as f32);
            }
        }
    }

    fn is_resident(&self, name: u32) -> Result<bool> {
        let unknown = || Error::invalid_value(format_args!("got {name}, which is not the name of a texture"));
        self.named.contains_key(&name).then_some(true).ok_or_else(unknown)
    }

    /// What `GL_TEXTURE_BIT` takes in: the bindings, and the parameters of the textures that are bound.
    pub(crate) fn save(&self) -> SavedTextures {
        SavedTextures(Target::ALL.map(|target| (self.bound[target as usize], self.bound(target).parameters())))
    }

    pub(crate) fn restore(&mut self, saved: &SavedTextures) {
        for (target, &(name, parameters)) in Target::ALL.into_iter().zip(&saved.0) {
            match self.bind(target, name) {
                Ok(()) => self.bound_mut(target).set_parameters(parameters),
                // The texture was deleted, and its name now belongs to the other target.
                Err(_) => self.bound[target as usize] = 0,
            }
        }
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(Values::integer(match pname {
            GL_TEXTURE_BINDING_1D => self.bound[Target::Row as usize],
            GL_TEXTURE_BINDING_2D => self.bound[Target::Grid as usize],
            GL_MAX_TEXTURE_SIZE => MAX_SIDE,
            _ => return None,
        }))
    }
}
