//! Operations on the whole framebuffer: choosing, masking and clearing its buffers (§4.2), and flushing (§5.5).

use glbegin_raster::{Clear, Merge, Rgba};

use super::{Choice, unit};
use crate::constants::*;
use crate::registry::Named;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Fills the buffers in the mask, such as GL_COLOR_BUFFER_BIT, with their clear values.
    Listed "Clear" clear(mask: Bitfield) where starts_frame => |gl| {
        gl.locator.renew_allowance();
        gl.clear_buffers(mask)
    };
    /// Sets the colour that Clear fills with.
    Listed "ClearColor" clear_color(red: Float, green: Float, blue: Float, alpha: Float)
        => |gl| {
            gl.check_clear_color([red, green, blue, alpha]);
            Ok(gl.state.buffers.color.clear = [red, green, blue, alpha].map(unit))
        };
    /// Sets the depth that Clear fills with, from 0 to 1.
    Listed "ClearDepth" clear_depth(depth: Double) => |gl| Ok(gl.state.buffers.clear_depth = unit(depth));
    /// Sets the stencil value that Clear fills with.
    Listed "ClearStencil" clear_stencil(s: Int) => |gl| Ok(gl.state.buffers.clear_stencil = s);
    /// Sets the colour index that Clear fills with, in a colour-index context.
    Listed "ClearIndex" clear_index(c: Float) => |gl| Ok(gl.state.buffers.color.clear_index = c);
    /// Chooses the colour channels that drawing and clearing may change.
    Listed "ColorMask" color_mask(red: Boolean, green: Boolean, blue: Boolean, alpha: Boolean)
        => |gl| Ok(gl.state.buffers.color.mask = [red, green, blue, alpha]);
    /// Says whether drawing and clearing may change the depth buffer.
    Listed "DepthMask" depth_mask(flag: Boolean) => |gl| Ok(gl.state.buffers.depth_mask = flag);
    /// Chooses the stencil bits that drawing and clearing may change.
    Listed "StencilMask" stencil_mask(mask: UInt) => |gl| Ok(gl.state.buffers.stencil_mask = mask);
    /// Chooses the bits of a colour index that drawing and clearing may change.
    Listed "IndexMask" index_mask(mask: UInt) => |gl| Ok(gl.state.buffers.color.index_mask = mask);
    /// Asks for what has been drawn to be shown.
    Unlisted "Flush" flush() where long, flushes => |gl| Ok(gl.flush_drawing());
    /// Waits until everything has been drawn, and asks for it to be shown.
    Unlisted "Finish" finish() where long, flushes => |gl| {
        gl.flush_drawing();
        gl.renderer.finish();
        Ok(gl.note_finish())
    };
}

/// What a framebuffer, or one of its buffers, is chosen for. It indexes pairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Draw,
    Read,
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
    color: Color,
    source: Choice<[bool; 2]>,
    depth_mask: bool,
    clear_depth: f64,
    stencil_mask: u32,
    clear_stencil: i32,
}

fn initial_buffer(is_double: bool) -> Choice<[bool; 2]> {
    if is_double { Choice(GL_BACK, [false, true]) } else { Choice(GL_FRONT, [true, false]) }
}

fn buffers_of(mode: u32) -> Result<Choice<[bool; 2]>> {
    if matches!(mode, GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_RIGHT | GL_AUX0..=GL_AUX3) {
        return Err(Error::invalid_operation(format_args!("names {}, which this context lacks", Named(mode))));
    }
    Choice::of(&NAMES, "buffer", mode)
}

impl Buffers {
    pub(crate) fn new(is_double: bool) -> Self {
        let buffer = initial_buffer(is_double);
        Self {
            color: Color { targets: buffer, mask: [true; 4], clear: [0.0; 4], index_mask: u32::MAX, clear_index: 0.0 },
            source: buffer,
            depth_mask: true,
            clear_depth: 1.0,
            stencil_mask: u8::MAX.into(),
            clear_stencil: 0,
        }
    }

    pub(crate) fn clear_color(&self) -> Rgba {
        self.color.clear
    }

    pub(crate) fn choose_initial(&mut self, is_double: bool) {
        self.color.targets = initial_buffer(is_double);
        self.source = self.color.targets;
    }

    /// Chooses among a window's buffers.
    pub(crate) fn choose(&mut self, role: Role, mode: u32) -> Result {
        *if role == Role::Read { &mut self.source } else { &mut self.color.targets } = buffers_of(mode)?;
        Ok(())
    }

    /// The window's buffers to draw in and to read from, by name.
    pub(crate) fn chosen(&self) -> [u32; 2] {
        [self.color.targets.0, self.source.0]
    }

    /// Whether to draw in the front and the back. Where there is one buffer it is both, so that a program
    /// written for either runs.
    pub(crate) fn targets_among(&self, has_back: bool) -> [bool; 2] {
        let [front, back] = self.color.targets.1;
        if has_back { [front, back] } else { [front || back, false] }
    }

    /// The one to read from, likewise.
    pub(crate) fn source_among<T>(&self, front: Option<T>, back: Option<T>) -> Option<T> {
        match self.source.1 {
            [true, _] => front,
            [false, true] => back.or(front),
            [false, false] => None,
        }
    }

    /// `operations`, with these masks.
    pub(crate) fn masked(&self, operations: Merge, is_indexed: bool) -> Merge {
        let channels = u32::from_le_bytes(self.color.mask.map(|is_written| if is_written { 0xFF } else { 0 }));
        Merge {
            color_mask: if is_indexed { self.color.index_mask & 0xFF } else { channels },
            depth_mask: self.depth_mask,
            stencil_mask: self.stencil_mask as u8,
            ..operations
        }
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        Some(match pname {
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

    pub(crate) fn restore(&mut self, saved: &Self, mask: u32) {
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            self.color = saved.color;
        }
        if mask & GL_PIXEL_MODE_BIT != 0 {
            self.source = saved.source;
        }
        if mask & GL_DEPTH_BUFFER_BIT != 0 {
            self.depth_mask = saved.depth_mask;
            self.clear_depth = saved.clear_depth;
        }
        if mask & GL_STENCIL_BUFFER_BIT != 0 {
            self.stencil_mask = saved.stencil_mask;
            self.clear_stencil = saved.clear_stencil;
        }
    }
}

impl Context {
    /// Showing is the host's part, and reading pixels waits for them. But another context may use a texture
    /// that this one has drawn in.
    fn flush_drawing(&mut self) {
        if self.renderer.framebuffer().is_offscreen {
            self.renderer.finish();
            self.framebuffers.touch();
        }
    }

    fn clear_buffers(&mut self, mask: u32) -> Result {
        let unknown = mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT);
        if unknown != 0 {
            return Err(Error::invalid_value(format_args!("got bits that name no buffer, {unknown:#x}")));
        }
        self.prepare_to_write()?;
        if self.capture.is_on() {
            return Ok(());
        }
        if mask & GL_ACCUM_BUFFER_BIT != 0 && self.has_accumulation_buffer() {
            self.clear_accumulation()?;
        }
        self.note_clear();
        let buffers = &self.state.buffers;
        let index = (buffers.color.clear_index.round() as i64 & 0xFF) as f32;
        let color = if self.is_indexed() { [index / 255.0, 0.0, 0.0, 0.0] } else { buffers.color.clear };
        self.renderer.clear(&Clear {
            color: (mask & GL_COLOR_BUFFER_BIT != 0).then_some(color),
            depth: (mask & GL_DEPTH_BUFFER_BIT != 0).then_some(buffers.clear_depth),
            stencil: (mask & GL_STENCIL_BUFFER_BIT != 0).then_some(buffers.clear_stencil as u8),
        });
        Ok(())
    }
}
