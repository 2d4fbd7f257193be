//! Materials, and the part of them that follows the current colour (§2.13.2, §2.13.3).
//!
//! The renderer takes a tracked colour from each vertex, so `Color` need not touch the materials.
//! They catch up in `State::settle_materials`, before they are read or the tracking changes.

use glbegin_raster::{Material, Rgba, Tracking};

use super::enable::Enabled;
use super::{Choice, FACES, Faces, within};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Context, Error, Params, Result};

commands! {
    /// Sets how the front or back of a surface reflects light, such as its GL_DIFFUSE colour.
    ListedAnywhere "Material{if}[v]" material(face: Enum, pname: Enum, params: Parameters)
        => |gl| gl.set_material(face, pname, params);
    /// Chooses the material colours that follow Color while GL_COLOR_MATERIAL is on.
    Listed "ColorMaterial" color_material(face: Enum, mode: Enum) => |gl| gl.track_color(face, mode);
    /// Returns a parameter of the front or back material.
    Unlisted "GetMaterial{if}v" get_material(face: Enum, pname: Enum) -> Query => |gl| gl.query_material(face, pname);
}

const COLORS: [Choice<Tracking>; 5] = [
    Choice(GL_AMBIENT_AND_DIFFUSE, Tracking::AmbientAndDiffuse),
    Choice(GL_AMBIENT, Tracking::Ambient),
    Choice(GL_DIFFUSE, Tracking::Diffuse),
    Choice(GL_SPECULAR, Tracking::Specular),
    Choice(GL_EMISSION, Tracking::Emission),
];

/// Pairs are `[front, back]`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Materials {
    pub(crate) faces: [Material; 2],
}

pub(crate) fn paint(material: &mut Material, which: Tracking, color: Rgba) {
    match which {
        Tracking::AmbientAndDiffuse => (material.ambient, material.diffuse) = (color, color),
        Tracking::Ambient => material.ambient = color,
        Tracking::Diffuse => material.diffuse = color,
        Tracking::Specular => material.specular = color,
        Tracking::Emission => material.emission = color,
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct ColorMaterial {
    faces: Faces,
    colors: Choice<Tracking>,
}

impl Default for ColorMaterial {
    fn default() -> Self {
        Self { faces: Choice(GL_FRONT_AND_BACK, [true; 2]), colors: COLORS[0] }
    }
}

impl ColorMaterial {
    pub(crate) fn tracking(&self, enabled: &Enabled) -> [Option<Tracking>; 2] {
        self.faces.1.map(|follows| (follows && enabled.has(GL_COLOR_MATERIAL)).then_some(self.colors.1))
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        match pname {
            GL_COLOR_MATERIAL_FACE => Some(self.faces.query()),
            GL_COLOR_MATERIAL_PARAMETER => Some(self.colors.query()),
            _ => None,
        }
    }
}

impl Context {
    fn track_color(&mut self, face: u32, mode: u32) -> Result {
        let chosen =
            ColorMaterial { faces: Choice::of(&FACES, "face", face)?, colors: Choice::of(&COLORS, "mode", mode)? };
        self.state.settle_materials();
        self.state.color_material = chosen;
        self.state.lighting.touch();
        Ok(())
    }

    fn query_material(&mut self, face: u32, pname: u32) -> Result<Values> {
        let face = usize::from(Choice::of(&FACES[..2], "face", face)?.0 == GL_BACK);
        self.state.settle_materials();
        let material = &self.state.materials.faces[face];
        Ok(match pname {
            GL_AMBIENT => Values::fractions(material.ambient),
            GL_DIFFUSE => Values::fractions(material.diffuse),
            GL_SPECULAR => Values::fractions(material.specular),
            GL_EMISSION => Values::fractions(material.emission),
            GL_SHININESS => Values::float(material.shininess),
            GL_COLOR_INDEXES => Values::floats(material.indices),
            _ => return Err(Error::invalid_enum("pname", pname)),
        })
    }

    fn set_material(&mut self, face: u32, pname: u32, params: Params) -> Result {
        let chosen = Choice::of(&FACES, "face", face)?.1;
        let materials = &mut *self.state.materials;
        for face in (0..2).filter(|&face| chosen[face]) {
            match pname {
                GL_SHININESS => materials.faces[face].shininess = within(0.0..=128.0, pname, params.float()?)?,
                GL_COLOR_INDEXES => materials.faces[face].indices = params.vector()?,
                _ => paint(&mut materials.faces[face], Choice::of(&COLORS, "pname", pname)?.1, params.color()?),
            }
        }
        if self.is_in_primitive() {
            self.renderer.set_materials(&self.state.materials.faces);
        }
        Ok(())
    }
}
