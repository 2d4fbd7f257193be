//! GLUT's shapes.

use glbegin_gl::families;
use glbegin_gl::table::Family;

use super::or_warn;
use crate::shapes::Style::{Solid, Wire};
use crate::shapes::*;

pub(super) const COMMANDS: &[Family] = families! {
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
