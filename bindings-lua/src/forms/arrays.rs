//! Calls whose table gives the count, the type and the strides: arrays, lists of names, and evaluators.

use std::sync::Arc;

use glbegin_gl::constants::*;
use glbegin_gl::table::{ArgumentError, ClientArray, Family, Pointer, scalar_of};
use glbegin_gl::{Context, Scalar, families};
use glbegin_glu::map_components;

use crate::grid::{Grid, groups};
use crate::packing::{Checked, pack};
use crate::reply::{Reply, results};

results! {
    Entries = "number[]?";
}

type Array = Pointer<Arc<dyn ClientArray>>;

pub(super) const FORMS: &[Family] = families! {
    /// Copies the vertex array from a table of vertices.
    Utility "VertexPointer"(vertices: Object<Grid>) => |gl| bind(gl, vertices, None, Context::vertex_pointer)?;
    /// Copies the vertex array from a flat table, with `size` numbers to a vertex.
    Utility "VertexPointer"(vertices: Object<Grid>, size: Int)
        => |gl| bind(gl, vertices, Some(size), Context::vertex_pointer)?;
    /// Copies the colour array from a table of colours.
    Utility "ColorPointer"(colors: Object<Grid>) => |gl| bind(gl, colors, None, Context::color_pointer)?;
    /// Copies the colour array from a flat table, with `size` numbers to a colour.
    Utility "ColorPointer"(colors: Object<Grid>, size: Int)
        => |gl| bind(gl, colors, Some(size), Context::color_pointer)?;
    /// Copies the texture coordinate array from a table of coordinates.
    Utility "TexCoordPointer"(coords: Object<Grid>) => |gl| bind(gl, coords, None, Context::tex_coord_pointer)?;
    /// Copies the texture coordinate array from a flat table, with `size` numbers to a vertex.
    Utility "TexCoordPointer"(coords: Object<Grid>, size: Int)
        => |gl| bind(gl, coords, Some(size), Context::tex_coord_pointer)?;
    /// Copies the normal array from a table, nested or flat.
    Utility "NormalPointer"(normals: FloatArray) => |gl| gl.normal_pointer(GL_FLOAT, 0, normals.into());
    /// Copies the secondary colour array from a table, nested or flat.
    Utility "SecondaryColorPointer"(colors: FloatArray)
        => |gl| gl.secondary_color_pointer(3, GL_FLOAT, 0, colors.into());
    /// Copies the fog coordinate array from a table.
    Utility "FogCoordPointer"(coords: FloatArray) => |gl| gl.fog_coord_pointer(GL_FLOAT, 0, coords.into());
    /// Copies the colour index array from a table.
    Utility "IndexPointer"(indices: FloatArray) => |gl| gl.index_pointer(GL_FLOAT, 0, indices.into());
    /// Copies the edge flag array from a table of booleans.
    Utility "EdgeFlagPointer"(flags: ByteArray) => |gl| gl.edge_flag_pointer(0, flags.into());
    /// Copies several arrays from one table with no gaps.
    Utility "InterleavedArrays"(format: Enum, numbers: FloatArray)
        => |gl| gl.interleaved_arrays(format, 0, numbers.into());
    /// Returns up to `n` numbers from the start of a bound array.
    Utility "GetPointer"(pname: Enum, n: Int) -> Entries => |gl| bound_numbers(gl, pname, n)?;

    /// Draws the array elements at these indices, which count from 0.
    Utility "DrawElements"(mode: Enum, indices: Names) => |gl| {
        gl.draw_elements(mode, indices.len() as i32, GL_UNSIGNED_INT, Pointer::Memory(&pack(indices, Scalar::U32)?))
    };
    /// Draws a run of the arrays' elements for each first element and count.
    Utility "MultiDrawArrays"(mode: Enum, firsts: Ints, counts: Ints)
        => |gl| gl.multi_draw_arrays(mode, firsts, counts, counts.len() as i32);
    /// Runs the display lists in a table, each offset by the list base.
    Utility "CallLists"(lists: Names)
        => |gl| gl.call_lists(lists.len() as i32, GL_INT, Some(&pack(lists, Scalar::I32)?));

    /// Defines a curve's evaluator from a table of control points.
    Utility "Map"(target: Enum, u1: Double, u2: Double, points: Floats) => |gl| map_1(gl, target, [u1, u2], points)?;
    /// Defines a surface's evaluator from rows of control points. u runs along a row, and v from row to row.
    Utility "Map"(target: Enum, u1: Double, u2: Double, v1: Double, v2: Double, rows: Object<Grid>)
        => |gl| map_2(gl, target, [u1, u2, v1, v2], rows)?;
    /// Defines a curve's grid.
    Utility "MapGrid"(un: Int, u1: Double, u2: Double) => |gl| gl.map_grid_1(un, u1, u2);
    /// Defines a surface's grid.
    Utility "MapGrid"(un: Int, u1: Double, u2: Double, vn: Int, v1: Double, v2: Double)
        => |gl| gl.map_grid_2(un, u1, u2, vn, v1, v2);
    /// Draws part of a curve's grid.
    Utility "EvalMesh"(mode: Enum, i1: Int, i2: Int) => |gl| gl.eval_mesh_1(mode, i1, i2);
    /// Draws part of a surface's grid.
    Utility "EvalMesh"(mode: Enum, i1: Int, i2: Int, j1: Int, j2: Int) => |gl| gl.eval_mesh_2(mode, i1, i2, j1, j2);
    /// Evaluates a point of a curve's grid.
    Utility "EvalPoint"(i: Int) => |gl| gl.eval_point_1(i);
    /// Evaluates a point of a surface's grid.
    Utility "EvalPoint"(i: Int, j: Int) => |gl| gl.eval_point_2(i, j);
    /// Evaluates a curve at u.
    Utility "EvalCoord"(u: Double) => |gl| eval_coord(gl, &[u])?;
    /// Evaluates a surface at u and v.
    Utility "EvalCoord"(u: Double, v: Double) => |gl| eval_coord(gl, &[u, v])?;
    /// Evaluates a curve at a table of u, or a surface at a table of u and v.
    Utility "EvalCoord"(coords: Floats) => |gl| eval_coord(gl, coords)?;
};

fn bind(
    gl: &mut Context,
    grid: &Grid,
    size: Option<i32>,
    pointer: fn(&mut Context, i32, u32, i32, Array),
) -> Checked<()> {
    if grid.numbers.is_empty() {
        // LuaGL's way to let an array go. Every array may have size 4.
        pointer(gl, size.unwrap_or(4), GL_FLOAT, 0, Pointer::Null);
        return Ok(());
    }
    let size = size.or(grid.rows.map(|_| grid.row_length() as i32));
    let size = size.ok_or_else(|| ArgumentError("needs a table of tables, or the size after a flat table".into()))?;
    pointer(gl, size, GL_FLOAT, 0, Pointer::Memory(Arc::new(pack(&grid.numbers, Scalar::F32)?)));
    Ok(())
}

fn bound_numbers(gl: &mut Context, pname: u32, count: i32) -> Checked<Reply> {
    let Pointer::Memory(array) = gl.get_pointer(pname) else { return Ok(Reply::Nothing) };
    let type_name = match pname {
        GL_VERTEX_ARRAY_POINTER => Some(GL_VERTEX_ARRAY_TYPE),
        GL_NORMAL_ARRAY_POINTER => Some(GL_NORMAL_ARRAY_TYPE),
        GL_COLOR_ARRAY_POINTER => Some(GL_COLOR_ARRAY_TYPE),
        GL_SECONDARY_COLOR_ARRAY_POINTER => Some(GL_SECONDARY_COLOR_ARRAY_TYPE),
        GL_FOG_COORD_ARRAY_POINTER => Some(GL_FOG_COORD_ARRAY_TYPE),
        GL_INDEX_ARRAY_POINTER => Some(GL_INDEX_ARRAY_TYPE),
        GL_TEXTURE_COORD_ARRAY_POINTER => Some(GL_TEXTURE_COORD_ARRAY_TYPE),
        _ => None,
    };
    let scalar = type_name.and_then(|name| scalar_of(gl.get(name).to_array::<1>()[0] as u32)).unwrap_or(Scalar::U8);
    let mut outcome = Ok(Reply::Nothing);
    array.with_bytes(&mut |bytes| {
        outcome = Reply::elements(&bytes[..bytes.len().min(count.max(0) as usize * scalar.size())], scalar);
    });
    outcome
}

/// How many numbers a control point has. GL reports a target that has none.
pub(super) fn point_size(target: u32) -> usize {
    map_components(target).unwrap_or(1)
}

fn map_1(gl: &mut Context, target: u32, [u1, u2]: [f64; 2], points: &[f64]) -> Checked<()> {
    let size = point_size(target);
    gl.map_1(target, u1, u2, size as i32, groups(points.len(), size)?, (points, Scalar::F64));
    Ok(())
}

fn map_2(gl: &mut Context, target: u32, [u1, u2, v1, v2]: [f64; 4], rows: &Grid) -> Checked<()> {
    let (u_order, v_order) = rows.size_in_groups(point_size(target))?;
    let u_stride = point_size(target) as i32;
    let v_stride = rows.row_length() as i32;
    gl.map_2(target, u1, u2, u_stride, u_order, v1, v2, v_stride, v_order, (&rows.numbers, Scalar::F64));
    Ok(())
}

fn eval_coord(gl: &mut Context, coords: &[f64]) -> Checked<()> {
    match *coords {
        [u] => gl.eval_coord_1([u as f32, 0.0, 0.0, 1.0]),
        [u, v] => gl.eval_coord_2([u as f32, v as f32, 0.0, 1.0]),
        _ => return Err(ArgumentError(format!("needs 1 or 2 numbers, but got {}", coords.len()))),
    }
    Ok(())
}
