//! Operations on the whole framebuffer: choosing, masking and clearing its buffers (§4.2), and flushing (§5.5).

use glbegin_raster::{Clear, ColorBuffer, Merge, Rgba};

use super::{Choice, unit};
use crate::constants::*;
use crate::registry::Named;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Fills the buffers in the mask, such as GL_COLOR_BUFFER_BIT, with their clear values.
    Listed "Clear" clear(mask: Bitfield) where starts_frame => |gl| gl.clear_buffers(mask);
    /// Sets the colour that Clear fills with.
    Listed "ClearColor" clear_color(red: Float, green: Float, blue: Float, alpha: Float)
        => |gl| Ok(gl.state.buffers.color.clear = [red, green, blue, alpha].map(unit));
    /// Sets the depth that Clear fills with, from 0 to 1.
    Listed "ClearDepth" clear_depth(depth: Double) => |gl| Ok(gl.state.buffers.clear_depth = unit(depth));
    /// Sets the stencil value that Clear fills with.
    Listed "ClearStencil" clear_stencil(s: Int) => |gl| Ok(gl.state.buffers.clear_stencil = s);
    /// Sets the colour index to clear with, which an RGBA context keeps but does not use.
    Listed "ClearIndex" clear_index(c: Float) => |gl| Ok(gl.state.buffers.color.clear_index = c);
    /// Chooses the colour channels that drawing and clearing may change.
    Listed "ColorMask" color_mask(red: Boolean, green: Boolean, blue: Boolean, alpha: Boolean)
        => |gl| Ok(gl.state.buffers.color.mask = [red, green, blue, alpha]);
    /// Says whether drawing and clearing may change the depth buffer.
    Listed "DepthMask" depth_mask(flag: Boolean) => |gl| Ok(gl.state.buffers.depth_mask = flag);
    /// Chooses the stencil bits that drawing and clearing may change.
    Listed "StencilMask" stencil_mask(mask: UInt) => |gl| Ok(gl.state.buffers.stencil_mask = mask);
    /// Sets the mask for colour indices, which an RGBA context keeps but does not use.
    Listed "IndexMask" index_mask(mask: UInt) => |gl| Ok(gl.state.buffers.color.index_mask = mask);
    /// Chooses the colour buffers to draw in, such as GL_FRONT or GL_BACK.
    Listed "DrawBuffer" draw_buffer(mode: Enum) => |gl| gl.state.buffers.choose_targets(mode);
    /// Chooses the colour buffer that pixels are read and copied from.
    Listed "ReadBuffer" read_buffer(mode: Enum) => |gl| gl.state.buffers.choose_source(mode);
    // Showing is the host's part, and reading the pixels waits for them.
    /// Asks for what has been drawn to be shown.
    Unlisted "Flush" flush() where long, flushes => |_gl| Ok(());
    /// Waits until everything has been drawn, and asks for it to be shown.
    Unlisted "Finish" finish() where long, flushes => |gl| Ok(gl.renderer.finish());
}

/// Whether a name takes in the front and the back buffer.
const NAMES: [Choice<[bool; 2]>; 7] = [
    Choice(GL_NONE, [false; 2]),
    Choice(GL_FRONT, [true, false]),
    Choice(GL_FRONT_LEFT, [true, false]),
    Choice(GL_BACK, [false, true]),
    Choice(GL_BACK_LEFT, [false, true]),
    Choice(GL_LEFT, [true; 2]),
    Choice(GL_FRONT_AND_BACK, [true; 2]),
];

#[derive(Clone, Copy, Debug)]
struct Color {
    targets: Choice<[bool; 2]>,
    mask: [bool; 4],
    clear: Rgba,
    index_mask: u32,
    clear_index: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct Buffers {
    /// If not, the front and the back are one buffer, so that a program written for either runs.
    pub(crate) is_double: bool,
    pub(crate) has_depth: bool,
    pub(crate) has_stencil: bool,
    color: Color,
    source: Choice<[bool; 2]>,
    depth_mask: bool,
    clear_depth: f64,
    stencil_mask: u32,
    clear_stencil: i32,
}

fn buffers_of(names: &[Choice<[bool; 2]>], mode: u32) -> Result<Choice<[bool; 2]>> {
    if matches!(mode, GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_RIGHT | GL_AUX0..=GL_AUX3) {
        return Err(Error::invalid_operation(format_args!("names {}, which this context lacks", Named(mode))));
    }
    Choice::of(names, "buffer", mode)
}

impl Buffers {
    pub(super) fn new(is_double: bool) -> Self {
        let buffer = if is_double { Choice(GL_BACK, [false, true]) } else { Choice(GL_FRONT, [true, false]) };
        Self {
            is_double,
            has_depth: true,
            has_stencil: true,
            color: Color { targets: buffer, mask: [true; 4], clear: [0.0; 4], index_mask: u32::MAX, clear_index: 0.0 },
            source: buffer,
            depth_mask: true,
            clear_depth: 1.0,
            stencil_mask: u8::MAX.into(),
            clear_stencil: 0,
        }
    }

    fn choose_targets(&mut self, mode: u32) -> Result {
        self.color.targets = buffers_of(&NAMES, mode)?;
        Ok(())
    }

    fn choose_source(&mut self, mode: u32) -> Result {
        self.source = buffers_of(&NAMES[1..], mode)?;
        Ok(())
    }

    /// The colour buffer that `ReadBuffer` chose.
    pub(crate) fn source(&self) -> ColorBuffer {
        if self.is_double && !self.source.1[0] { ColorBuffer::Back } else { ColorBuffer::Front }
    }

    /// `operations`, with these masks and targets.
    pub(crate) fn masked(&self, operations: Merge) -> Merge {
        let [front, back] = self.color.targets.1;
        Merge {
            color_mask: self.color.mask,
            depth_mask: self.depth_mask,
            stencil_mask: self.stencil_mask as u8,
            targets: if self.is_double { [front, back] } else { [front || back, false] },
            depth_test: operations.depth_test.filter(|_| self.has_depth),
            stencil_test: operations.stencil_test.filter(|_| self.has_stencil),
            ..operations
        }
    }

    pub(super) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
            GL_DOUBLEBUFFER => Values::boolean(self.is_double),
            GL_DEPTH_BITS => Values::integer(if self.has_depth { 24 } else { 0 }),
            GL_STENCIL_BITS => Values::integer(if self.has_stencil { 8 } else { 0 }),
            GL_DRAW_BUFFER => self.color.targets.query(),
            GL_READ_BUFFER => self.source.query(),
            GL_COLOR_WRITEMASK => Values::new(crate::table::Nature::Boolean, self.color.mask),
            GL_INDEX_WRITEMASK => Values::integer(self.color.index_mask as i32),
            GL_DEPTH_WRITEMASK => Values::boolean(self.depth_mask),
            GL_STENCIL_WRITEMASK => Values::integer(self.stencil_mask),
            GL_COLOR_CLEAR_VALUE => Values::fractions(self.color.clear),
            GL_INDEX_CLEAR_VALUE => Values::float(self.color.clear_index),
            GL_DEPTH_CLEAR_VALUE => Values::fractions([self.clear_depth]),
            GL_STENCIL_CLEAR_VALUE => Values::integer(self.clear_stencil),
            _ => return None,
        })
    }

    pub(super) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            self.color = saved.color;
        }
        if mask & GL_PIXEL_MODE_BIT != 0 {
            self.source = saved.source;
        }
        if mask & GL_DEPTH_BUFFER_BIT != 0 {
            (self.depth_mask, self.clear_depth) = (saved.depth_mask, saved.clear_depth);
        }
        if mask & GL_STENCIL_BUFFER_BIT != 0 {
            (self.stencil_mask, self.clear_stencil) = (saved.stencil_mask, saved.clear_stencil);
        }
    }
}

impl Context {
    /// Makes this the context of a window that was asked for without a depth or a stencil buffer.
    /// The test of a buffer that is not there always passes (§4.1.4, §4.1.5).
    pub fn set_ancillary_buffers(&mut self, has_depth: bool, has_stencil: bool) {
        let buffers = &mut *self.state.buffers;
        (buffers.has_depth, buffers.has_stencil) = (has_depth, has_stencil);
    }

    fn clear_buffers(&mut self, mask: u32) -> Result {
        let unknown = mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
        if unknown != 0 {
            return Err(Error::invalid_value(format_args!("got bits that name no buffer, {unknown:#x}")));
        }
        if self.capture.is_on() {
            return Ok(());
        }
        if mask & GL_ACCUM_BUFFER_BIT != 0 {
            self.clear_accumulation()?;
        }
        self.update_renderer();
        let buffers = &self.state.buffers;
        self.renderer.clear(&Clear {
            color: (mask & GL_COLOR_BUFFER_BIT != 0).then_some(buffers.color.clear),
            depth: (mask & GL_DEPTH_BUFFER_BIT != 0).then_some(buffers.clear_depth),
            stencil: (mask & GL_STENCIL_BUFFER_BIT != 0).then_some(buffers.clear_stencil as u8),
        });
        Ok(())
    }
}
