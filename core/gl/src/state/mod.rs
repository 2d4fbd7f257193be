//! The groups of state. Each owns its commands, its rules, its queries and what `PopAttrib` restores of it.

pub(crate) mod attributes;
pub(crate) mod blending;
pub(crate) mod buffers;
pub(crate) mod enable;
pub(crate) mod fog;
pub(crate) mod fragment;
pub(crate) mod hints;
pub(crate) mod lighting;
pub(crate) mod material;
pub(crate) mod matrices;
pub(crate) mod points;
pub(crate) mod rasterization;
pub(crate) mod view;

use std::ops::{Deref, DerefMut};

use glbegin_raster::{Rect, Rgba, Vertex};

use crate::constants::*;
use crate::eval::Grids;
use crate::pixel::position::RasterPosition;
use crate::pixel::transfer::Transfer;
use crate::table::Values;
use crate::vertex::query_current;
use crate::{Error, Result};

/// The state that `PushAttrib` saves.
#[derive(Clone, Debug)]
pub(crate) struct State {
    /// The values that the next vertex takes.
    pub(crate) current: Vertex,
    pub(crate) enabled: enable::Enabled,
    pub(crate) view: Tracked<view::View>,
    pub(crate) lighting: Tracked<lighting::Lighting>,
    pub(crate) materials: Tracked<material::Materials>,
    pub(crate) color_material: material::ColorMaterial,
    pub(crate) rasterization: Tracked<rasterization::Rasterization>,
    pub(crate) fog: Tracked<fog::Fog>,
    pub(crate) fragment: Tracked<fragment::Fragment>,
    pub(crate) buffers: Tracked<buffers::Buffers>,
    pub(crate) hints: hints::Hints,
    /// The texture unit that commands reach.
    pub(crate) active_texture: usize,
    pub(crate) raster: RasterPosition,
    pub(crate) transfer: Transfer,
    pub(crate) accum_clear: Rgba,
    pub(crate) grids: Grids,
    pub(crate) matrix_mode: u32,
    pub(crate) list_base: u32,
    /// Only in a saved copy: what `DrawBuffer` and `ReadBuffer` had chosen in framebuffer objects.
    pub(crate) chosen_points: [Option<Option<usize>>; 2],
}

impl State {
    pub(crate) fn new(bounds: Rect, double_buffered: bool) -> Self {
        Self {
            current: Vertex::default(),
            enabled: enable::Enabled::default(),
            view: Tracked::new(view::View::new(bounds)),
            lighting: Tracked::default(),
            materials: Tracked::default(),
            color_material: material::ColorMaterial::default(),
            rasterization: Tracked::default(),
            fog: Tracked::default(),
            fragment: Tracked::new(fragment::Fragment::new(bounds)),
            buffers: Tracked::new(buffers::Buffers::new(double_buffered)),
            hints: hints::Hints::default(),
            active_texture: 0,
            raster: RasterPosition::default(),
            transfer: Transfer::default(),
            accum_clear: [0.0; 4],
            grids: Grids::default(),
            matrix_mode: GL_MODELVIEW,
            list_base: 0,
            chosen_points: [None; 2],
        }
    }

    /// Whether the renderer's copy of any group is out of date.
    #[inline]
    pub(crate) fn is_changed(&self) -> bool {
        self.enabled.is_toggled()
            | self.view.is_changed()
            | self.lighting.is_changed()
            | self.materials.is_changed()
            | self.rasterization.is_changed()
            | self.fog.is_changed()
            | self.fragment.is_changed()
            | self.buffers.is_changed()
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let found = match pname {
            GL_MATRIX_MODE => Some(Values::integer(self.matrix_mode)),
            GL_LIST_BASE => Some(Values::integer(self.list_base)),
            _ => self.enabled.get(pname, self.active_texture).map(Values::boolean),
        };
        found
            .or_else(|| query_current(&self.current, self.active_texture, pname))
            .or_else(|| self.view.query(pname))
            .or_else(|| self.lighting.query(pname))
            .or_else(|| self.color_material.query(pname))
            .or_else(|| self.rasterization.query(pname))
            .or_else(|| self.fog.query(pname))
            .or_else(|| self.fragment.query(pname))
            .or_else(|| self.buffers.query(pname))
            .or_else(|| self.hints.query(pname))
            .or_else(|| self.raster.query(pname, self.active_texture))
            .or_else(|| self.transfer.query(pname))
            .or_else(|| crate::pixel::accumulation::query(self.accum_clear, pname))
            .or_else(|| self.grids.query(pname))
    }

    /// Takes back from `saved` the attribute groups in `mask` (tables 6.4 to 6.20).
    fn restore(&mut self, saved: &Self, mask: u32) {
        let has = |group: u32| mask & group != 0;
        self.enabled.restore(&saved.enabled, mask);
        if has(GL_VIEWPORT_BIT | GL_TRANSFORM_BIT) {
            self.view.restore(&saved.view, mask);
            self.rasterization.touch();
        }
        if has(rasterization::GROUPS | GL_LIGHTING_BIT | GL_POLYGON_STIPPLE_BIT) {
            self.rasterization.restore(&saved.rasterization, mask);
        }
        if has(fragment::GROUPS | GL_PIXEL_MODE_BIT) {
            self.fragment.restore(&saved.fragment, mask);
            self.buffers.restore(&saved.buffers, mask);
        }
        if has(GL_CURRENT_BIT) {
            self.current = saved.current;
            self.raster = saved.raster;
        }
        if has(GL_TEXTURE_BIT) {
            self.active_texture = saved.active_texture;
        }
        if has(GL_PIXEL_MODE_BIT) {
            self.transfer.restore(&saved.transfer);
        }
        if has(GL_ACCUM_BUFFER_BIT) {
            self.accum_clear = saved.accum_clear;
        }
        if has(GL_EVAL_BIT) {
            self.grids = saved.grids;
        }
        if has(GL_LIGHTING_BIT) {
            self.lighting.set(&saved.lighting);
            self.materials.set(&saved.materials);
            self.color_material = saved.color_material;
        }
        if has(GL_FOG_BIT) {
            self.fog.set(&saved.fog);
        }
        if has(GL_HINT_BIT) {
            self.hints = saved.hints;
        }
        if has(GL_TRANSFORM_BIT) {
            self.matrix_mode = saved.matrix_mode;
        }
        if has(GL_LIST_BIT) {
            self.list_base = saved.list_base;
        }
    }
}

/// State of which the renderer has a copy. Any mutable use marks it as changed, so no command can forget to.
#[derive(Clone, Debug)]
pub(crate) struct Tracked<T> {
    value: T,
    is_changed: bool,
}

impl<T> Tracked<T> {
    pub(crate) fn new(value: T) -> Self {
        Self { value, is_changed: true }
    }

    pub(crate) fn set(&mut self, value: &T)
    where
        T: Clone,
    {
        self.deref_mut().clone_from(value);
    }

    /// Marks it as changed, for the sake of other state that the renderer takes together with it.
    pub(crate) fn touch(&mut self) {
        self.is_changed = true;
    }

    #[inline]
    pub(crate) fn is_changed(&self) -> bool {
        self.is_changed
    }

    #[inline]
    pub(crate) fn take_changed(&mut self) -> bool {
        std::mem::take(&mut self.is_changed)
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.is_changed = true;
        &mut self.value
    }
}

/// A constant, for queries, together with what it means to the renderer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Choice<T>(pub(crate) u32, pub(crate) T);

impl<T: Copy> Choice<T> {
    /// The choice among `choices` that `constant` names.
    pub(crate) fn of(choices: &[Self], parameter: &str, constant: u32) -> Result<Self> {
        let found = choices.iter().find(|choice| choice.0 == constant);
        found.copied().ok_or_else(|| Error::invalid_enum(parameter, constant))
    }

    /// The inverse of [`Self::of`].
    pub(crate) fn name_of(choices: &[Self], meaning: T) -> u32
    where
        T: PartialEq,
    {
        choices.iter().find(|choice| choice.1 == meaning).map_or(GL_NONE, |choice| choice.0)
    }

    pub(crate) fn query(self) -> Values {
        Values::integer(self.0)
    }
}

/// Whether a choice takes in the front face and the back face.
pub(crate) type Faces = Choice<[bool; 2]>;

pub(crate) const FACES: [Faces; 3] =
    [Choice(GL_FRONT, [true, false]), Choice(GL_BACK, [false, true]), Choice(GL_FRONT_AND_BACK, [true; 2])];

/// Clamps to the range from 0 to 1, as for `GLclampf` and `GLclampd`. NaN becomes 0.
pub(crate) fn unit<T: PartialOrd + From<u8>>(value: T) -> T {
    let (zero, one) = (T::from(0), T::from(1));
    if value > one {
        one
    } else if value > zero {
        value
    } else {
        zero
    }
}

/// `value`, if it is in `range`. NaN is in none.
pub(crate) fn within(range: std::ops::RangeInclusive<f32>, pname: u32, value: f32) -> Result<f32> {
    if range.contains(&value) {
        return Ok(value);
    }
    let (name, (least, most)) = (crate::registry::Named(pname), range.into_inner());
    let limit = if most.is_finite() { format!("from {least} to {most}") } else { format!("of {least} or more") };
    Err(Error::invalid_value(format_args!("needs a {name} {limit}, but got {value}")))
}

fn positive(parameter: &str, value: f32) -> Result<f32> {
    if value > 0.0 {
        Ok(value)
    } else {
        Err(Error::invalid_value(format_args!("needs a positive {parameter}, but got {value}")))
    }
}

pub(crate) fn query_rect(rect: Rect) -> Values {
    Values::integers([rect.x, rect.y, rect.width as i32, rect.height as i32])
}

pub(crate) fn rect_of(x: i32, y: i32, width: i32, height: i32) -> Result<Rect> {
    use crate::error::non_negative;
    Ok(Rect { x, y, width: non_negative("width", width)?, height: non_negative("height", height)? })
}
