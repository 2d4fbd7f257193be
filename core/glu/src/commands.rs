//! The commands that need no object, as rows of GL's table, so that a binding gets them by looping.

use glbegin_gl::table::Family;
use glbegin_gl::{Context, families};

use crate::constants::glu;
use crate::error::Result;
use crate::image::{Levels, Source, Target, build_mipmaps, scale_image};
use crate::projection::{look_at, perspective, pick_matrix};
use crate::shapes::Style::{Solid, Wire};
use crate::shapes::*;

/// The real libraries ignore these mistakes in silence, so they are not GL errors, but the person is told.
fn or_warn(gl: &mut Context, name: &str, command: impl FnOnce(&mut Context) -> Result) {
    if let Err(error) = command(gl) {
        gl.warn(format_args!("{name} did nothing: {error}"));
    }
}

/// Builds mipmaps, and returns 0 or GLU's error code.
fn mipmaps(gl: &mut Context, target: Target, internal_format: u32, source: Source<'_>, levels: Option<Levels>) -> u32 {
    let Err(error) = build_mipmaps(gl, target, internal_format as i32, source, levels) else { return 0 };
    let code = match error.code() {
        glbegin_gl::constants::GL_INVALID_ENUM => glu::INVALID_ENUM,
        glbegin_gl::constants::GL_OUT_OF_MEMORY => glu::OUT_OF_MEMORY,
        _ => glu::INVALID_VALUE,
    };
    gl.raise("Build", error);
    code
}

pub const GLU: &[Family] = families! {
    /// Multiplies the current matrix by a perspective projection with a vertical field of view in degrees.
    Utility "Perspective"(fovy: Double, aspect: Double, z_near: Double, z_far: Double)
        => |gl| or_warn(gl, "gluPerspective", |gl| perspective(gl, fovy, aspect, z_near, z_far));
    /// Multiplies the current matrix by a parallel projection that keeps z from -1 to 1.
    Utility "Ortho2D"(left: Double, right: Double, bottom: Double, top: Double)
        => |gl| gl.ortho(left, right, bottom, top, -1.0, 1.0);
    /// Multiplies the current matrix by the view from an eye towards a centre.
    Utility "LookAt"(
        eye_x: Double, eye_y: Double, eye_z: Double,
        center_x: Double, center_y: Double, center_z: Double,
        up_x: Double, up_y: Double, up_z: Double,
    ) => |gl| look_at(gl, [eye_x, eye_y, eye_z], [center_x, center_y, center_z], [up_x, up_y, up_z]);
    /// Multiplies the current matrix so that a small region of the window fills the view, for picking.
    Utility "PickMatrix"(x: Double, y: Double, width: Double, height: Double, viewport: Vector<4>)
        => |gl| or_warn(gl, "gluPickMatrix", |gl| pick_matrix(gl, [x, y], [width, height], viewport));

    /// Resizes an image with a box filter.
    Utility "ScaleImage"(
        format: Enum, width_in: Int, height_in: Int, type_in: Type, data_in: Data,
        width_out: Int, height_out: Int, type_out: Enum, data_out: Out,
    ) -> Pixels where long => |gl| {
        let source = Source { width: width_in, height: height_in, format, data_type: type_in, data: data_in };
        scale_image(gl, source, [width_out, height_out], type_out, data_out).unwrap_or_else(|error| {
            gl.raise("ScaleImage", error);
            None
        })
    };
    /// Scales a row of pixels to a power of two, and loads it and all its smaller levels as a texture.
    Utility "Build1DMipmaps"(
        target: Enum, internal_format: Enum, width: Int, format: Enum, r#type: Type, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source { width, height: 1, format, data_type: r#type, data };
        mipmaps(gl, Target::Line(target), internal_format, source, None)
    };
    /// Scales an image to powers of two, and loads it and all its smaller levels as a texture.
    Utility "Build2DMipmaps"(
        target: Enum, internal_format: Enum, width: Int, height: Int, format: Enum, r#type: Type, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source { width, height, format, data_type: r#type, data };
        mipmaps(gl, Target::Plane(target), internal_format, source, None)
    };
    /// Loads the levels from base to max of a 1D texture, made from the row of pixels at a level.
    Utility "Build1DMipmapLevels"(
        target: Enum, internal_format: Enum, width: Int, format: Enum, r#type: Type,
        level: Int, base: Int, max: Int, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source { width, height: 1, format, data_type: r#type, data };
        mipmaps(gl, Target::Line(target), internal_format, source, Some(Levels { given: level, wanted: base..=max }))
    };
    /// Loads the levels from base to max of a 2D texture, made from the image at a level.
    Utility "Build2DMipmapLevels"(
        target: Enum, internal_format: Enum, width: Int, height: Int, format: Enum, r#type: Type,
        level: Int, base: Int, max: Int, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source { width, height, format, data_type: r#type, data };
        mipmaps(gl, Target::Plane(target), internal_format, source, Some(Levels { given: level, wanted: base..=max }))
    };
};

pub const GLUT: &[Family] = families! {
    /// Draws a cube about the origin.
    Utility "SolidCube"(size: Double) => |gl| or_warn(gl, "glutSolidCube", |gl| Solid.polyhedron(gl, &CUBE, size));
    /// Outlines a cube about the origin.
    Utility "WireCube"(size: Double) => |gl| or_warn(gl, "glutWireCube", |gl| Wire.polyhedron(gl, &CUBE, size));
    /// Draws a sphere about the origin.
    Utility "SolidSphere"(radius: Double, slices: Int, stacks: Int)
        => |gl| or_warn(gl, "glutSolidSphere", |gl| Solid.sphere(gl, radius, slices, stacks));
    /// Outlines a sphere about the origin.
    Utility "WireSphere"(radius: Double, slices: Int, stacks: Int)
        => |gl| or_warn(gl, "glutWireSphere", |gl| Wire.sphere(gl, radius, slices, stacks));
    /// Draws a cone along the z axis, with its base at z = 0.
    Utility "SolidCone"(base: Double, height: Double, slices: Int, stacks: Int)
        => |gl| or_warn(gl, "glutSolidCone", |gl| Solid.cone(gl, base, height, slices, stacks));
    /// Outlines a cone along the z axis, with its base at z = 0.
    Utility "WireCone"(base: Double, height: Double, slices: Int, stacks: Int)
        => |gl| or_warn(gl, "glutWireCone", |gl| Wire.cone(gl, base, height, slices, stacks));
    /// Draws a cylinder along the z axis, from z = 0.
    Utility "SolidCylinder"(radius: Double, height: Double, slices: Int, stacks: Int)
        => |gl| or_warn(gl, "glutSolidCylinder", |gl| Solid.cylinder(gl, radius, height, slices, stacks));
    /// Outlines a cylinder along the z axis, from z = 0.
    Utility "WireCylinder"(radius: Double, height: Double, slices: Int, stacks: Int)
        => |gl| or_warn(gl, "glutWireCylinder", |gl| Wire.cylinder(gl, radius, height, slices, stacks));
    /// Draws a torus round the z axis; the inner radius is that of its tube.
    Utility "SolidTorus"(inner_radius: Double, outer_radius: Double, sides: Int, rings: Int)
        => |gl| or_warn(gl, "glutSolidTorus", |gl| Solid.torus(gl, inner_radius, outer_radius, sides, rings));
    /// Outlines a torus round the z axis; the inner radius is that of its tube.
    Utility "WireTorus"(inner_radius: Double, outer_radius: Double, sides: Int, rings: Int)
        => |gl| or_warn(gl, "glutWireTorus", |gl| Wire.torus(gl, inner_radius, outer_radius, sides, rings));
    /// Draws a tetrahedron of radius 1.
    Utility "SolidTetrahedron"()
        => |gl| or_warn(gl, "glutSolidTetrahedron", |gl| Solid.polyhedron(gl, &TETRAHEDRON, 1.0));
    /// Outlines a tetrahedron of radius 1.
    Utility "WireTetrahedron"() => |gl| or_warn(gl, "glutWireTetrahedron", |gl| Wire.polyhedron(gl, &TETRAHEDRON, 1.0));
    /// Draws an octahedron of radius 1.
    Utility "SolidOctahedron"() => |gl| or_warn(gl, "glutSolidOctahedron", |gl| Solid.polyhedron(gl, &OCTAHEDRON, 1.0));
    /// Outlines an octahedron of radius 1.
    Utility "WireOctahedron"() => |gl| or_warn(gl, "glutWireOctahedron", |gl| Wire.polyhedron(gl, &OCTAHEDRON, 1.0));
    /// Draws a dodecahedron whose radius is the square root of 3.
    Utility "SolidDodecahedron"()
        => |gl| or_warn(gl, "glutSolidDodecahedron", |gl| Solid.polyhedron(gl, &DODECAHEDRON, 1.0));
    /// Outlines a dodecahedron whose radius is the square root of 3.
    Utility "WireDodecahedron"()
        => |gl| or_warn(gl, "glutWireDodecahedron", |gl| Wire.polyhedron(gl, &DODECAHEDRON, 1.0));
    /// Draws an icosahedron of radius 1.
    Utility "SolidIcosahedron"()
        => |gl| or_warn(gl, "glutSolidIcosahedron", |gl| Solid.polyhedron(gl, &ICOSAHEDRON, 1.0));
    /// Outlines an icosahedron of radius 1.
    Utility "WireIcosahedron"() => |gl| or_warn(gl, "glutWireIcosahedron", |gl| Wire.polyhedron(gl, &ICOSAHEDRON, 1.0));
    /// Draws a rhombic dodecahedron of radius 1.
    Utility "SolidRhombicDodecahedron"()
        => |gl| or_warn(gl, "glutSolidRhombicDodecahedron", |gl| Solid.polyhedron(gl, &RHOMBIC_DODECAHEDRON, 1.0));
    /// Outlines a rhombic dodecahedron of radius 1.
    Utility "WireRhombicDodecahedron"()
        => |gl| or_warn(gl, "glutWireRhombicDodecahedron", |gl| Wire.polyhedron(gl, &RHOMBIC_DODECAHEDRON, 1.0));
    /// Draws a Sierpinski tetrahedron about the offset.
    Utility "SolidSierpinskiSponge"(num_levels: Int, offset: Vector<3>, scale: Double)
        => |gl| or_warn(gl, "glutSolidSierpinskiSponge", |gl| Solid.sponge(gl, num_levels, offset, scale));
    /// Outlines a Sierpinski tetrahedron about the offset.
    Utility "WireSierpinskiSponge"(num_levels: Int, offset: Vector<3>, scale: Double)
        => |gl| or_warn(gl, "glutWireSierpinskiSponge", |gl| Wire.sponge(gl, num_levels, offset, scale));
    /// Draws the Utah teapot.
    Utility "SolidTeapot"(size: Double) => |gl| or_warn(gl, "glutSolidTeapot", |gl| Solid.tea_piece(gl, &TEAPOT, size));
    /// Outlines the Utah teapot.
    Utility "WireTeapot"(size: Double) => |gl| or_warn(gl, "glutWireTeapot", |gl| Wire.tea_piece(gl, &TEAPOT, size));
    /// Draws the teapot's cup.
    Utility "SolidTeacup"(size: Double) => |gl| or_warn(gl, "glutSolidTeacup", |gl| Solid.tea_piece(gl, &TEACUP, size));
    /// Outlines the teapot's cup.
    Utility "WireTeacup"(size: Double) => |gl| or_warn(gl, "glutWireTeacup", |gl| Wire.tea_piece(gl, &TEACUP, size));
    /// Draws the teapot's spoon.
    Utility "SolidTeaspoon"(size: Double)
        => |gl| or_warn(gl, "glutSolidTeaspoon", |gl| Solid.tea_piece(gl, &TEASPOON, size));
    /// Outlines the teapot's spoon.
    Utility "WireTeaspoon"(size: Double)
        => |gl| or_warn(gl, "glutWireTeaspoon", |gl| Wire.tea_piece(gl, &TEASPOON, size));
};
