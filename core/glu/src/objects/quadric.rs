//! The functions of a quadric.

use glbegin_gl::families;
use glbegin_gl::table::{Calls, Family, Kept};

use super::{Keeper, Subject, WithCallbacks};
use crate::callbacks::Callbacks;
use crate::quadric::Quadric;

pub type QuadricObject = WithCallbacks<Quadric>;

impl Subject for Quadric {
    const NAME: &'static str = "Quadric";

    fn callbacks() -> Callbacks<Kept> {
        Callbacks::for_quadric()
    }
}

pub(super) const COMMANDS: &[Family] = families! {
    /// Returns a new quadric, which draws filled spheres, cylinders and disks with smooth normals.
    Utility "NewQuadric"() -> Object<QuadricObject> where any_context => |_| QuadricObject::default();
    /// Lets go of what a quadric holds now, which the garbage collector would do later.
    Utility "DeleteQuadric"(quad: Object<QuadricObject>) where any_context => |_| quad.clear();
    /// Sets or removes the GLU_ERROR callback.
    Utility "QuadricCallback"(quad: Object<QuadricObject>, which: Enum, function: Function) -> Calls where any_context
        => |gl| quad.set_callback(gl, "QuadricCallback", which, function);
    /// Chooses GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT.
    Utility "QuadricDrawStyle"(quad: Object<QuadricObject>, draw: Enum) -> Calls where any_context
        => |gl| quad.run(gl, "QuadricDrawStyle", |quad, _| quad.set_draw_style(draw));
    /// Chooses GLU_SMOOTH, GLU_FLAT or GLU_NONE.
    Utility "QuadricNormals"(quad: Object<QuadricObject>, normal: Enum) -> Calls where any_context
        => |gl| quad.run(gl, "QuadricNormals", |quad, _| quad.set_normals(normal));
    /// Chooses whether normals point to the GLU_OUTSIDE or the GLU_INSIDE.
    Utility "QuadricOrientation"(quad: Object<QuadricObject>, orientation: Enum) -> Calls where any_context
        => |gl| quad.run(gl, "QuadricOrientation", |quad, _| quad.set_orientation(orientation));
    /// Chooses whether shapes have texture coordinates.
    Utility "QuadricTexture"(quad: Object<QuadricObject>, texture: Boolean) where any_context
        => |_| quad.subject.set_texture(texture);
    /// Draws a sphere about the origin, with a quadric's settings.
    Utility "Sphere"(quad: Object<QuadricObject>, radius: Double, slices: Int, stacks: Int) -> Calls
        => |gl| quad.run(gl, "Sphere", |quad, gl| quad.sphere(gl, radius, slices, stacks));
    /// Draws an open cylinder or cone along the z axis, from z = 0.
    Utility "Cylinder"(
        quad: Object<QuadricObject>, base: Double, top: Double, height: Double, slices: Int, stacks: Int,
    ) -> Calls => |gl| quad.run(gl, "Cylinder", |quad, gl| quad.cylinder(gl, base, top, height, slices, stacks));
    /// Draws a disk or ring at z = 0.
    Utility "Disk"(quad: Object<QuadricObject>, inner: Double, outer: Double, slices: Int, loops: Int) -> Calls
        => |gl| quad.run(gl, "Disk", |quad, gl| quad.disk(gl, inner, outer, slices, loops));
    /// Draws part of a disk, in degrees clockwise from the y axis.
    Utility "PartialDisk"(
        quad: Object<QuadricObject>, inner: Double, outer: Double, slices: Int, loops: Int,
        start: Double, sweep: Double,
    ) -> Calls
        => |gl| quad.run(gl, "PartialDisk", |quad, gl| quad.partial_disk(gl, inner, outer, slices, loops, start, sweep));
};
