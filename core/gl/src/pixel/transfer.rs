//! The arithmetic that pixels undergo on their way in or out: scale, bias, shift and look-up (§3.6.3).

use std::array::from_fn;
use std::sync::Arc;

use super::plane::{Plane, load_color, store_color, store_index};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Error, Result};

pub(super) const MAX_MAP_SIZE: u32 = 256;

/// The names of each scale and bias: red, green, blue, alpha and depth.
const SCALES: [u32; 5] = [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE];
const BIASES: [u32; 5] = [GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS];
const DEPTH: usize = 4;

#[derive(Clone, Copy, Debug)]
struct Modes {
    map_color: bool,
    map_stencil: bool,
    index_shift: i32,
    index_offset: i32,
    scale: [f32; 5],
    bias: [f32; 5],
    zoom: [f32; 2],
}

#[derive(Clone, Debug)]
pub(crate) struct Transfer {
    modes: Modes,
    /// From `GL_PIXEL_MAP_I_TO_I` to `GL_PIXEL_MAP_A_TO_A`. None is empty.
    maps: Arc<[Vec<f64>; 10]>,
}

impl Default for Transfer {
    fn default() -> Self {
        let modes = Modes {
            map_color: false,
            map_stencil: false,
            index_shift: 0,
            index_offset: 0,
            scale: [1.0; 5],
            bias: [0.0; 5],
            zoom: [1.0; 2],
        };
        Self { modes, maps: Arc::new(from_fn(|_| vec![0.0])) }
    }
}

/// The arithmetic.
impl Transfer {
    /// Whether pixels of this kind would come out other than they went in.
    pub(super) fn affects(&self, plane: Plane) -> bool {
        let modes = &self.modes;
        match plane {
            Plane::Color => modes.map_color || modes.scale[..DEPTH] != [1.0; 4] || modes.bias[..DEPTH] != [0.0; 4],
            Plane::Index => modes.map_color || modes.index_shift != 0 || modes.index_offset != 0,
            Plane::Stencil => modes.map_stencil || modes.index_shift != 0 || modes.index_offset != 0,
            Plane::Depth(_) => modes.scale[DEPTH] != 1.0 || modes.bias[DEPTH] != 0.0,
        }
    }

    /// The result is not clamped.
    #[inline]
    pub(super) fn color(&self, color: [f64; 4]) -> [f64; 4] {
        from_fn(|channel| {
            let component = self.scaled(channel, color[channel]);
            if !self.modes.map_color {
                return component;
            }
            let map = self.map(GL_PIXEL_MAP_R_TO_R + channel as u32);
            map[(component.clamp(0.0, 1.0) * (map.len() - 1) as f64).round_ties_even() as usize]
        })
    }

    /// An index that is to be a colour always goes through the maps, and skips scale and bias.
    pub(super) fn index_to_color(&self, index: f64) -> [f64; 4] {
        let index = self.shifted(index);
        from_fn(|channel| self.look_up(GL_PIXEL_MAP_I_TO_R + channel as u32, index))
    }

    /// For a colour index or a stencil value, as `plane` says.
    pub(super) fn index(&self, plane: Plane, index: f64) -> i64 {
        let index = self.shifted(index);
        match plane {
            Plane::Index if self.modes.map_color => self.look_up(GL_PIXEL_MAP_I_TO_I, index).round() as i64,
            Plane::Stencil if self.modes.map_stencil => self.look_up(GL_PIXEL_MAP_S_TO_S, index) as i64,
            _ => index,
        }
    }

    /// The result is not clamped.
    #[inline]
    pub(super) fn depth(&self, depth: f64) -> f64 {
        self.scaled(DEPTH, depth)
    }

    /// Changes pixels of the plane `from` to those of `to`, which may hold colours for indices, or depths in another format.
    pub(crate) fn apply(&self, from: Plane, to: Plane, pixels: &mut [u32]) {
        if from == to && !self.affects(from) {
            return;
        }
        if from == Plane::Color && pixels.len() > 256 {
            // Each channel depends on itself alone, so the 256 greys tell all.
            let table: [_; 256] = from_fn(|grey| store_color(self.color([grey as f64 / 255.0; 4])).to_le_bytes());
            for pixel in pixels {
                let bytes = pixel.to_le_bytes();
                *pixel = u32::from_le_bytes(from_fn(|channel| table[usize::from(bytes[channel])][channel]));
            }
            return;
        }
        for pixel in pixels {
            *pixel = match (from, to) {
                (Plane::Depth(from), Plane::Depth(to)) => to.store(self.depth(from.load(*pixel))),
                (Plane::Index, Plane::Color) => store_color(self.index_to_color((*pixel).into())),
                (Plane::Index | Plane::Stencil, _) => store_index(self.index(from, (*pixel).into())),
                _ => store_color(self.color(load_color(*pixel))),
            };
        }
    }

    #[inline]
    fn scaled(&self, which: usize, value: f64) -> f64 {
        value * f64::from(self.modes.scale[which]) + f64::from(self.modes.bias[which])
    }

    /// Indices have no bits after the point, which the specification allows.
    fn shifted(&self, index: f64) -> i64 {
        let index = index as i64;
        let shift = self.modes.index_shift;
        let distance = shift.unsigned_abs();
        let shifted = if shift < 0 { index.unbounded_shr(distance) } else { index.unbounded_shl(distance) };
        shifted.wrapping_add(self.modes.index_offset.into())
    }

    fn look_up(&self, map: u32, index: i64) -> f64 {
        let map = self.map(map);
        map[index as usize & (map.len() - 1)]
    }

    pub(super) fn map(&self, map: u32) -> &[f64] {
        &self.maps[(map - GL_PIXEL_MAP_I_TO_I) as usize]
    }
}

/// The state.
impl Transfer {
    fn set(&mut self, pname: u32, value: f64) -> Result {
        let modes = &mut self.modes;
        match pname {
            GL_MAP_COLOR => modes.map_color = value != 0.0,
            GL_MAP_STENCIL => modes.map_stencil = value != 0.0,
            GL_INDEX_SHIFT => modes.index_shift = value.round() as i32,
            GL_INDEX_OFFSET => modes.index_offset = value.round() as i32,
            _ => {
                let mut factors = SCALES.iter().zip(&mut modes.scale).chain(BIASES.iter().zip(&mut modes.bias));
                let factor = factors.find(|(name, _)| **name == pname);
                *factor.ok_or_else(|| Error::invalid_enum("pname", pname))?.1 = value as f32;
            }
        }
        Ok(())
    }

    /// `GL_PIXEL_MODE_BIT` leaves the maps out.
    pub(crate) fn restore(&mut self, saved: &Self) {
        self.modes = saved.modes;
    }

    pub(super) fn zoom(&self) -> [f32; 2] {
        self.modes.zoom
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let modes = &self.modes;
        Some(match pname {
            GL_MAP_COLOR => Values::boolean(modes.map_color),
            GL_MAP_STENCIL => Values::boolean(modes.map_stencil),
            GL_INDEX_SHIFT => Values::integer(modes.index_shift),
            GL_INDEX_OFFSET => Values::integer(modes.index_offset),
            GL_ZOOM_X => Values::float(modes.zoom[0]),
            GL_ZOOM_Y => Values::float(modes.zoom[1]),
            GL_MAX_PIXEL_MAP_TABLE => Values::integer(MAX_MAP_SIZE),
            GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
                Values::integer(self.maps[(pname - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len() as u32)
            }
            _ => {
                let mut factors = SCALES.iter().zip(modes.scale).chain(BIASES.iter().zip(modes.bias));
                Values::float(factors.find(|(name, _)| **name == pname)?.1)
            }
        })
    }

    pub(super) fn set_map(&mut self, map: u32, entries: Vec<f64>) {
        Arc::make_mut(&mut self.maps)[(map - GL_PIXEL_MAP_I_TO_I) as usize] = entries;
    }
}

commands! {
    /// Sets a scale, bias, shift or look-up that pixels undergo when drawn, read, copied or made into a texture.
    Listed "PixelTransfer{if}" pixel_transfer(pname: Enum, param: Parameters) => |gl| {
        gl.state.transfer.set(pname, param.number()?)
    };

    /// Sets how many times wider and higher drawn and copied pixels are.
    Listed "PixelZoom" pixel_zoom(xfactor: Float, yfactor: Float) => |gl| {
        gl.state.transfer.modes.zoom = [xfactor, yfactor];
        Ok(())
    };
}
