//! Quadrics: spheres, cylinders and disks (GLU 1.3, chapter 6).

mod cylinder;
mod disk;
mod sphere;

use glbegin_gl::Context;

use crate::constants::glu;
use crate::error::{Error, Result, require};
use crate::mesh::{Key, MeshBuilder, cached};
use crate::vector::Vec3;

/// libGLU divides a circle no more finely than this, whatever it is asked for.
const MAX_DIVISIONS: i32 = 239;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Style {
    #[default]
    Fill,
    Line,
    Silhouette,
    Point,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Normals {
    #[default]
    Smooth,
    Flat,
    None,
}

/// The settings with which quadrics are drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Quadric {
    style: Style,
    normals: Normals,
    inside: bool,
    textured: bool,
}

impl Quadric {
    pub fn set_draw_style(&mut self, style: u32) -> Result {
        self.style = match style {
            glu::FILL => Style::Fill,
            glu::LINE => Style::Line,
            glu::SILHOUETTE => Style::Silhouette,
            glu::POINT => Style::Point,
            _ => return Err(Error::invalid_enum(style, "GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT")),
        };
        Ok(())
    }

    pub fn set_normals(&mut self, normals: u32) -> Result {
        self.normals = match normals {
            glu::SMOOTH => Normals::Smooth,
            glu::FLAT => Normals::Flat,
            glu::NONE => Normals::None,
            _ => return Err(Error::invalid_enum(normals, "GLU_SMOOTH, GLU_FLAT or GLU_NONE")),
        };
        Ok(())
    }

    pub fn set_orientation(&mut self, orientation: u32) -> Result {
        self.inside = match orientation {
            glu::OUTSIDE => false,
            glu::INSIDE => true,
            _ => return Err(Error::invalid_enum(orientation, "GLU_OUTSIDE or GLU_INSIDE")),
        };
        Ok(())
    }

    pub fn set_texture(&mut self, textured: bool) {
        self.textured = textured;
    }

    pub fn sphere(&self, gl: &mut Context, radius: f64, slices: i32, stacks: i32) -> Result {
        require(radius >= 0.0, "the radius must not be negative")?;
        let (slices, stacks) = divisions(slices, stacks.min(MAX_DIVISIONS))?;
        let arguments = [radius, slices as f64, stacks as f64];
        self.draw(gl, "quadric sphere", arguments, (slices, stacks), |pen| sphere::trace(pen, radius, slices, stacks))
    }

    pub fn cylinder(&self, gl: &mut Context, base: f64, top: f64, height: f64, slices: i32, stacks: i32) -> Result {
        require(base >= 0.0 && top >= 0.0 && height >= 0.0, "the radii and the height must not be negative")?;
        require(base != top || height > 0.0, "a cylinder with equal radii needs a height")?;
        let (slices, stacks) = divisions(slices, stacks)?;
        let arguments = [base, top, height, slices as f64, stacks as f64];
        self.draw(gl, "quadric cylinder", arguments, (slices, stacks), |pen| {
            cylinder::trace(pen, [base, top], height, slices, stacks);
        })
    }

    pub fn disk(&self, gl: &mut Context, inner: f64, outer: f64, slices: i32, loops: i32) -> Result {
        self.partial_disk(gl, inner, outer, slices, loops, 0.0, 360.0)
    }

    /// Angles are in degrees, clockwise from the y axis.
    pub fn partial_disk(
        &self,
        gl: &mut Context,
        inner: f64,
        outer: f64,
        slices: i32,
        loops: i32,
        start: f64,
        sweep: f64,
    ) -> Result {
        require(outer > 0.0, "the outer radius must be positive")?;
        require((0.0..=outer).contains(&inner), "the inner radius must be between 0 and the outer radius")?;
        let (slices, loops) = divisions(slices, loops)?;
        let arguments = [inner, outer, slices as f64, loops as f64, start, sweep];
        self.draw(gl, "quadric disk", arguments, (slices, loops), |pen| {
            disk::trace(pen, [inner, outer], slices, loops, start, sweep);
        })
    }

    fn draw<const N: usize>(
        &self,
        gl: &mut Context,
        shape: &'static str,
        arguments: [f64; N],
        (slices, stacks): (usize, usize),
        trace: impl FnOnce(&mut Pen),
    ) -> Result {
        let settings =
            u32::from_le_bytes([self.style as u8, self.normals as u8, self.inside as u8, self.textured as u8]);
        let packed = cached(Key::new(shape, settings, arguments), || {
            let mut pen = Pen { mesh: MeshBuilder::for_grid(slices, stacks)?, quadric: *self };
            trace(&mut pen);
            Ok(pen.mesh)
        })?;
        packed.draw_as_immediate(gl);
        Ok(())
    }
}

fn divisions(slices: i32, stacks: i32) -> Result<(usize, usize)> {
    require(slices >= 2, "there must be at least 2 slices")?;
    require(stacks >= 1, "there must be at least 1 stack or loop")?;
    Ok((slices.min(MAX_DIVISIONS) as usize, stacks as usize))
}

/// Draws into a mesh, leaving out the attributes that the quadric does not ask for.
struct Pen {
    mesh: MeshBuilder,
    quadric: Quadric,
}

impl Pen {
    /// Gives the normal of a vertex or that of its facet, as the quadric asks.
    fn normal(&mut self, smooth: Vec3, flat: Vec3) {
        match self.quadric.normals {
            Normals::Smooth => self.mesh.normal(smooth),
            Normals::Flat => self.mesh.normal(flat),
            Normals::None => {}
        }
    }

    fn vertex(&mut self, position: Vec3, [s, t]: [f64; 2]) {
        if self.quadric.textured {
            self.mesh.tex_coord([s, t, 0.0, 1.0]);
        }
        self.mesh.vertex(position);
    }

    /// The two edges of a strip, in the order that makes it face the way the quadric does.
    fn facing(&self, [first, second]: [usize; 2]) -> [usize; 2] {
        if self.quadric.inside { [second, first] } else { [first, second] }
    }

    /// -1 if normals point inwards, else 1.
    fn direction(&self) -> f64 {
        if self.quadric.inside { -1.0 } else { 1.0 }
    }
}
