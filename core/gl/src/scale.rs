//! Drawing a picture several times as large as the script thinks it is.
//!
//! All of GL's state stays in the script's pixels. What is measured in pixels is multiplied on its way to the
//! renderer, and what is read back is sampled at the middle of each of the script's pixels. Only the drawable is
//! scaled: a framebuffer object has the size that the script gave it.

use glbegin_raster::{MAX_SIDE, Rasterization, Rect, RowOrder, Surface};

use crate::state::buffers::Role;
use crate::{Context, Result};

impl Context {
    /// Makes each of the script's pixels a square of so many of the drawable's. It is for a new context, whose
    /// viewport and scissor box it fits.
    pub fn set_scale(&mut self, scale: u32) {
        self.framebuffers.scale = Some(scale).filter(|scale| *scale > 1);
        self.fit_viewport();
        self.state.fragment.scissor = self.script_bounds();
        self.rescale();
    }

    /// The size of its drawable, as the script sees it.
    pub fn script_size(&self) -> (u32, u32) {
        let Rect { width, height, .. } = self.script_bounds();
        (width, height)
    }

    /// How many of the framebuffer's pixels, each way, one of the script's is now drawn as.
    pub fn drawing_scale(&self) -> u32 {
        self.scale_of(Role::Draw)
    }

    pub(crate) fn script_bounds(&self) -> Rect {
        shrunk(self.bounds(), self.framebuffers.scale.unwrap_or(1))
    }

    /// Selection and feedback make no pixels, and answer in the script's.
    pub(crate) fn scale_of(&self, role: Role) -> u32 {
        let is_scaled = self.framebuffers.bound[role as usize] == 0 && !(role == Role::Draw && self.capture.is_on());
        self.framebuffers.scale.filter(|_| is_scaled).unwrap_or(1)
    }

    /// Call it when the scale of drawing may have changed.
    pub(crate) fn rescale(&mut self) {
        if self.framebuffers.scale.is_some() {
            self.state.view.touch();
            self.state.rasterization.touch();
            self.state.fragment.touch();
        }
    }

    /// The scissor box in the framebuffer's pixels, if the test is on.
    pub(crate) fn scissor_box(&self) -> Option<Rect> {
        let scale = self.scale_of(Role::Draw);
        let scissor = self.state.fragment.scissor(&self.state.enabled)?;
        Some(if scale == 1 { scissor } else { enlarged(scissor.intersect(&self.script_bounds()), scale) })
    }

    /// Reads `rect` of the script's pixels from a surface that is `scale` times as large, bottom row first.
    pub(crate) fn read_shrunk(&mut self, surface: &Surface, rect: Rect, scale: u32, bytes: &mut [u8]) {
        let whole = enlarged(rect, scale);
        let middle = scale as usize / 2;
        let mut row = vec![[0; 4]; whole.width as usize];
        let rows = (whole.y + middle as i32..).step_by(scale as usize);
        for (y, out) in rows.zip(bytes.as_chunks_mut::<4>().0.chunks_mut(rect.width.max(1) as usize)) {
            self.renderer.read(surface, Rect { y, height: 1, ..whole }, RowOrder::BottomFirst, row.as_flattened_mut());
            out.iter_mut().zip(row[middle..].iter().step_by(scale as usize)).for_each(|(to, from)| *to = *from);
        }
    }
}

pub(crate) fn enlarged(rect: Rect, scale: u32) -> Rect {
    let [x, y] = [rect.x, rect.y].map(|corner| corner.saturating_mul(scale as i32));
    let [width, height] = [rect.width, rect.height].map(|side| side.saturating_mul(scale).min(MAX_SIDE));
    Rect { x, y, width, height }
}

/// For a rectangle at the origin.
pub(crate) fn shrunk(rect: Rect, scale: u32) -> Rect {
    Rect::sized(rect.width / scale, rect.height / scale)
}

/// Points and lines as much wider, and dashes as much longer. What would be rounded to whole pixels is rounded first.
pub(crate) fn widened(mut rules: Rasterization, scale: u32, is_multisampled: bool) -> Rasterization {
    if scale == 1 {
        return rules;
    }
    let is_sampled = is_multisampled && rules.multisample;
    let widen =
        |width: f32, is_exact: bool| scale as f32 * if is_exact || is_sampled { width } else { width.round().max(1.0) };
    let is_exact = rules.smooth_points || rules.sprites.is_some() || rules.point_attenuation.is_some();
    rules.point_size = widen(rules.point_size, is_exact);
    rules.line_width = widen(rules.line_width, rules.smooth_lines);
    if let Some(attenuation) = &mut rules.point_attenuation {
        attenuation.range = attenuation.range.map(|size| size * scale as f32);
    }
    if let Some(stipple) = &mut rules.line_stipple {
        stipple.factor = stipple.factor.saturating_mul(scale as u16);
    }
    rules
}

/// A bitmap with each bit made a square of `scale` by `scale`. Each row starts on a byte, with its highest bit.
pub(crate) fn enlarged_bits(bits: &[u8], width: usize, scale: usize) -> Result<Vec<u8>> {
    let row_bytes = (width * scale).div_ceil(8);
    let mut large = Vec::new();
    large.try_reserve_exact((bits.len() / width.div_ceil(8)).saturating_mul(row_bytes * scale))?;
    for row in bits.chunks_exact(width.div_ceil(8)) {
        let start = large.len();
        large.resize(start + row_bytes, 0);
        for x in (0..width * scale).filter(|x| row[x / scale / 8] & (0x80 >> (x / scale % 8)) != 0) {
            large[start + x / 8] |= 0x80 >> (x % 8);
        }
        (1..scale).for_each(|_| large.extend_from_within(start..start + row_bytes));
    }
    Ok(large)
}
