//! NURBS curves and surfaces whose tables give the counts and strides.

use glbegin_gl::families;
use glbegin_gl::table::{Calls, Family};
use glbegin_glu::NurbsObject;

use super::arrays::point_size;
use crate::grid::{Grid, groups};

pub(super) const FORMS: &[Family] = families! {
    /// Returns a property of a NURBS renderer.
    Utility "NurbsProperty"(nurb: Object<NurbsObject>, property: Enum) -> Property => |gl| nurb.property(gl, property);
    /// Gives a curve, whose order is the number of knots less that of control points.
    Utility "NurbsCurve"(nurb: Object<NurbsObject>, knots: Floats, control: Floats, r#type: Enum) -> Calls => |gl| {
        let stride = point_size(r#type);
        let order = knots.len() as i32 - groups(control.len(), stride)?;
        nurb.curve(gl, knots, stride as i32, control, order, r#type)
    };
    /// Gives a surface from rows of control points. s runs along a row, and t from row to row.
    Utility "NurbsSurface"(
        nurb: Object<NurbsObject>, s_knots: Floats, t_knots: Floats, rows: Object<Grid>, r#type: Enum,
    ) -> Calls => |gl| {
        let (s_count, t_count) = rows.size_in_groups(point_size(r#type))?;
        let strides = [point_size(r#type) as i32, rows.row_length() as i32];
        let orders = [s_knots.len() as i32 - s_count, t_knots.len() as i32 - t_count];
        nurb.surface(gl, [s_knots, t_knots], strides, &rows.numbers, orders, r#type)
    };
    /// Adds straight segments to a trimming loop, from a table of points.
    Utility "PwlCurve"(nurb: Object<NurbsObject>, points: Floats, r#type: Enum) -> Calls => |gl| {
        let stride = point_size(r#type);
        nurb.pwl_curve(gl, groups(points.len(), stride)?, points, stride as i32, r#type)
    };
};
