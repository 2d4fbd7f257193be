//! Copying between framebuffers (§4.3.3 of OpenGL 3.0), which is also how samples are resolved.

use glbegin_raster::{Blit, Filter};

use super::Role;
use crate::constants::*;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Copies a rectangle of the read framebuffer to one of the draw framebuffer, stretching it or resolving its samples.
    Listed "BlitFramebuffer" blit_framebuffer(
        src_x0: Int, src_y0: Int, src_x1: Int, src_y1: Int, dst_x0: Int, dst_y0: Int, dst_x1: Int, dst_y1: Int,
        mask: Bitfield, filter: Enum,
    ) where long => |gl| gl.blit([[src_x0, src_y0], [src_x1, src_y1]], [[dst_x0, dst_y0], [dst_x1, dst_y1]], mask, filter);
}

impl Context {
    /// A buffer that either framebuffer lacks is left out.
    fn blit(&mut self, from: [[i32; 2]; 2], to: [[i32; 2]; 2], mask: u32, filter: u32) -> Result {
        self.prepare_to_write()?;
        let read = self.surfaces(Role::Read)?;
        let draw = self.renderer.framebuffer().clone();
        let filter = match filter {
            GL_NEAREST => Filter::Nearest,
            GL_LINEAR => Filter::Linear,
            _ => return Err(Error::invalid_enum("filter", filter)),
        };
        let unknown = mask & !(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        if unknown != 0 {
            return Err(Error::invalid_value(format_args!("got bits that name no buffer, {unknown:#x}")));
        }
        if filter == Filter::Linear && mask & !GL_COLOR_BUFFER_BIT != 0 {
            return Err(Error::invalid_operation("can copy depths and stencil values only with GL_NEAREST"));
        }
        let size = |[first, second]: [[i32; 2]; 2]| [0, 1].map(|axis| first[axis].abs_diff(second[axis]));
        if (read.samples() > 1 || draw.samples() > 1) && size(from) != size(to) {
            return Err(Error::invalid_operation("cannot stretch a rectangle that has several samples in each pixel"));
        }
        if let (Some(read), Some(draw)) = (&read.depth, &draw.depth)
            && mask & GL_DEPTH_BUFFER_BIT != 0
            && read.format() != draw.format()
        {
            return Err(Error::invalid_operation("cannot copy between fixed-point and floating-point depths"));
        }

        let color_bits = self.color_targets().map(|is_target| if is_target { GL_COLOR_BUFFER_BIT } else { 0 });
        let copies = [
            (color_bits[0], &read.colors[0], &draw.colors[0]),
            (color_bits[1], &read.colors[0], &draw.colors[1]),
            (GL_DEPTH_BUFFER_BIT, &read.depth, &draw.depth),
            (GL_STENCIL_BUFFER_BIT, &read.stencil, &draw.stencil),
        ];
        let scissor = self.scissor_box();
        let [from, to] = [(from, Role::Read), (to, Role::Draw)].map(|(corners, role)| {
            corners.map(|corner| corner.map(|at| at.saturating_mul(self.scale_of(role) as i32)))
        });
        for (_, source, destination) in copies.into_iter().filter(|(bit, ..)| mask & bit != 0) {
            if let (Some(source), Some(destination)) = (source, destination) {
                self.renderer.blit(&Blit { source, from, destination, to, filter, scissor })?;
            }
        }
        Ok(())
    }
}
