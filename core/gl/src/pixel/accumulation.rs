//! The accumulation buffer (§4.2.4).
//!
//! It holds floats on the scale of a colour's bytes, 0 to 255, so that each operation is a
//! multiply and an add over flat slices, which the compiler vectorises.

use glbegin_raster::{Image, Pixels, Rect, Rgba};

use super::direct::vectorized;
use super::element::to_byte;
use super::position::RasterPosition;
use super::{Content, Plane, zeroed};
use crate::constants::*;
use crate::state::unit;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Works on the accumulation buffer: GL_LOAD, GL_ACCUM, GL_ADD, GL_MULT or GL_RETURN, with a factor or a term.
    Listed "Accum" accum(op: Enum, value: Float) where long => |gl| gl.accumulate(op, value);
    /// Sets the colour that Clear fills the accumulation buffer with, from -1 to 1.
    Listed "ClearAccum" clear_accum(red: Float, green: Float, blue: Float, alpha: Float)
        => |gl| Ok(gl.state.accum_clear = [red, green, blue, alpha].map(|value| unit(value) - unit(-value)));
}

/// What a component of 1 is held as.
const ONE: f32 = 255.0;

/// It takes memory only once it is used.
#[derive(Debug, Default)]
pub(crate) struct Accumulation {
    bounds: Rect,
    values: Vec<f32>,
}

impl Accumulation {
    /// Makes room for a framebuffer of this size. A new size starts as zero.
    fn fit(&mut self, bounds: Rect) -> Result {
        if self.bounds != bounds {
            *self = Self { bounds, values: zeroed(4 * bounds.area())? };
        }
        Ok(())
    }

    /// The components of each row of `rect`.
    fn rows(&mut self, rect: Rect) -> impl Iterator<Item = &mut [f32]> {
        let rows = self.values.chunks_exact_mut(4 * self.bounds.width as usize);
        let rows = rows.skip(rect.y as usize).take(rect.height as usize);
        rows.map(move |row| &mut row[4 * rect.x as usize..][..4 * rect.width as usize])
    }

    fn map(&mut self, rect: Rect, change: impl Fn(f32) -> f32) {
        self.rows(rect).for_each(|row| row.iter_mut().for_each(|value| *value = change(*value)));
    }

    /// Visits each component of `rect` together with that of `colors`.
    fn zip(&mut self, rect: Rect, colors: &mut [u32], visit: impl Fn(&mut f32, &mut u8)) {
        for (values, colors) in self.rows(rect).zip(colors.chunks_exact_mut(rect.width as usize)) {
            colors.iter_mut().for_each(|color| *color = color.to_le());
            vectorized(
                #[inline(always)]
                || {
                    for (value, byte) in values.iter_mut().zip(bytemuck::cast_slice_mut(colors)) {
                        visit(value, byte);
                    }
                },
            );
            colors.iter_mut().for_each(|color| *color = u32::from_le(*color));
        }
    }
}

pub(crate) fn query(clear: Rgba, pname: u32) -> Option<Values> {
    (pname == GL_ACCUM_CLEAR_VALUE).then(|| Values::fractions(clear))
}

impl Context {
    pub(crate) fn clear_accumulation(&mut self) -> Result {
        let clear = self.state.accum_clear.map(|value| value * ONE);
        let region = self.accumulation_region();
        if region.is_empty() || (self.accumulation.values.is_empty() && clear == [0.0; 4]) {
            return Ok(());
        }
        self.accumulation.fit(self.bounds())?;
        self.accumulation.rows(region).for_each(|row| row.as_chunks_mut().0.fill(clear));
        Ok(())
    }

    fn accumulation_region(&self) -> Rect {
        let scissor = self.scissor_box();
        scissor.map_or(self.bounds(), |scissor| scissor.intersect(&self.bounds()))
    }

    fn accumulate(&mut self, op: u32, factor: f32) -> Result {
        if !matches!(op, GL_ACCUM | GL_LOAD | GL_RETURN | GL_MULT | GL_ADD) {
            return Err(Error::invalid_enum("operation", op));
        }
        if !self.has_accumulation_buffer() || self.is_indexed() {
            return Err(Error::invalid_operation("needs an accumulation buffer, which this framebuffer lacks"));
        }
        let region = self.accumulation_region();
        if region.is_empty() || self.capture.is_on() {
            return Ok(());
        }
        self.accumulation.fit(self.bounds())?;
        match op {
            GL_ACCUM => self.take_in(region, |value, color| value + color * factor)?,
            GL_LOAD => self.take_in(region, |_, color| color * factor)?,
            GL_MULT => self.accumulation.map(region, |value| value * factor),
            GL_ADD => self.accumulation.map(region, |value| value + factor * ONE),
            _ => self.give_back(region, factor)?,
        }
        Ok(())
    }

    fn take_in(&mut self, region: Rect, combine: impl Fn(f32, f32) -> f32) -> Result {
        self.planes_to_read(Content::RGBA).map(drop)?;
        self.for_each_band(region, |gl, band, colors| {
            gl.read_words_at(1, Plane::Color, band, colors);
            gl.accumulation.zip(band, colors, |value, &mut byte| *value = combine(*value, byte.into()));
            Ok(())
        })
    }

    fn give_back(&mut self, region: Rect, factor: f32) -> Result {
        self.prepare_to_write()?;
        self.bypass_fragment_operations(|merge| merge);
        self.for_each_band(region, |gl, band, colors| {
            gl.accumulation.zip(band, colors, |&mut value, byte| *byte = to_byte(value * factor));
            let origin = [band.x as f32, band.y as f32];
            let pixels = Pixels::Color(colors);
            let image = Image { width: band.width, height: band.height, origin, zoom: [1.0; 2], pixels };
            gl.renderer.draw_image(&image, &RasterPosition::default().vertex);
            Ok(())
        })
    }
}
