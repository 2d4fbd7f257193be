//! What `Get` says of the framebuffers that are bound.

use glbegin_raster::{MAX_SIDE, Surface, SurfaceFormat};

use super::object::{Attachment, COLOR_POINTS, DEPTH, STENCIL, name_of_point};
use super::renderbuffer;
use crate::Context;
use crate::constants::*;
use crate::state::buffers::Role;
use crate::table::Values;
use crate::texture::storage::MAX_SAMPLES;

impl Context {
    pub(crate) fn query_framebuffers(&self, pname: u32) -> Option<Values> {
        let framebuffers = &self.framebuffers;
        let visual = self.visual();
        let is_window = self.is_drawing_to_window();
        let chosen = |role: Role| Some(framebuffers.chosen_points()[role as usize]?.map_or(GL_NONE, name_of_point));
        Some(Values::integer(match pname {
            GL_DRAW_FRAMEBUFFER_BINDING => framebuffers.bound[Role::Draw as usize],
            GL_READ_FRAMEBUFFER_BINDING => framebuffers.bound[Role::Read as usize],
            GL_RENDERBUFFER_BINDING => framebuffers.renderbuffer.as_ref().map_or(0, |bound| bound.name),
            GL_DRAW_BUFFER => chosen(Role::Draw).unwrap_or(self.state.buffers.chosen()[0]),
            GL_READ_BUFFER => chosen(Role::Read).unwrap_or(self.state.buffers.chosen()[1]),
            GL_MAX_COLOR_ATTACHMENTS => COLOR_POINTS as u32,
            GL_MAX_RENDERBUFFER_SIZE => MAX_SIDE,
            GL_MAX_SAMPLES => MAX_SAMPLES,
            GL_RED_BITS..=GL_STENCIL_BITS => self.draw_format().0[(pname - GL_RED_BITS) as usize],
            GL_INDEX_BITS => 8 * u32::from(self.is_indexed()),
            // Floats have more, but this much holds over the whole range however many times they are added.
            GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => 16 * u32::from(self.has_accumulation_buffer()),
            GL_SAMPLE_BUFFERS => self.draw_format().1.into(),
            GL_SAMPLES => MAX_SAMPLES * u32::from(self.draw_format().1),
            GL_AUX_BUFFERS => 0,
            GL_DOUBLEBUFFER => return Some(Values::boolean(is_window && visual.double_buffered)),
            GL_RGBA_MODE => return Some(Values::boolean(!self.is_indexed())),
            GL_INDEX_MODE => return Some(Values::boolean(self.is_indexed())),
            GL_STEREO => return Some(Values::boolean(false)),
            _ => return None,
        }))
    }

    /// The draw framebuffer's bits of red, green, blue, alpha, depth and stencil, and whether it is multisampled.
    fn draw_format(&self) -> ([u32; 6], bool) {
        let (color, depth, has_stencil, is_multisampled) = match self.framebuffers.object(Role::Draw) {
            Some(object) => {
                let all = object.attachments.each_ref().map(|attachment| attachment.as_ref().map(Attachment::contents));
                let chosen = object.chosen[0].and_then(|point| all[point]);
                let color = chosen.or(all[..COLOR_POINTS].iter().flatten().next().copied());
                let [color, depth, stencil] = [color, all[DEPTH], all[STENCIL]].map(Option::unwrap_or_default);
                let is_multisampled = all.iter().flatten().any(|contents| contents.is_multisampled);
                (color.channels, depth.channels, stencil.has_stencil, is_multisampled)
            }
            None => {
                let window = &self.framebuffers.windows[0];
                let channels =
                    |surface: &Option<Surface>| surface.as_ref().map(Surface::format).and_then(SurfaceFormat::channels);
                (channels(&window.colors[0]), channels(&window.depth), window.stencil.is_some(), window.samples() > 1)
            }
        };
        let [red, green, blue, alpha, ..] = renderbuffer::bits(color, false);
        let [.., depth, stencil] = renderbuffer::bits(depth, has_stencil);
        ([red, green, blue, alpha, depth, stencil], is_multisampled)
    }
}
