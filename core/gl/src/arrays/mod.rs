//! Vertex arrays (§2.8): where each one is, how it is laid out, and drawing from them.

mod array;
mod draw;
mod elements;
mod interleaved;
mod kind;
mod object;
mod state;

use self::elements::{Run, runs_of_indices, runs_of_ranges};
use self::kind::Kind;
pub(crate) use self::object::VertexArrayObject;
pub(crate) use self::state::ArrayState;
use crate::constants::*;
use crate::names::counted_names;
use crate::table::commands;

commands! {
    /// Sets the array of vertex positions. A stride of 0 means that they are packed.
    Unlisted "VertexPointer" vertex_pointer(size: Int, r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::Position, size, r#type, stride, pointer);
    /// Sets the array of normals. A stride of 0 means that they are packed.
    Unlisted "NormalPointer" normal_pointer(r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::Normal, 3, r#type, stride, pointer);
    /// Sets the array of colours. A stride of 0 means that they are packed.
    Unlisted "ColorPointer" color_pointer(size: Int, r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::Color, size, r#type, stride, pointer);
    /// Sets the array of secondary colours, whose size is 3. A stride of 0 means that they are packed.
    Unlisted "SecondaryColorPointer" secondary_color_pointer(size: Int, r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::SecondaryColor, size, r#type, stride, pointer);
    /// Sets the array of colour indices. A stride of 0 means that they are packed.
    Unlisted "IndexPointer" index_pointer(r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::Index, 1, r#type, stride, pointer);
    /// Sets the array of fog coordinates. A stride of 0 means that they are packed.
    Unlisted "FogCoordPointer" fog_coord_pointer(r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::FogCoord, 1, r#type, stride, pointer);
    /// Sets the array of texture coordinates. A stride of 0 means that they are packed.
    Unlisted "TexCoordPointer" tex_coord_pointer(size: Int, r#type: Type, stride: Int, pointer: Vertices)
        => |gl| gl.client.arrays.point(Kind::TexCoord, size, r#type, stride, pointer);
    /// Sets the array of edge flags. A stride of 0 means that they are packed.
    Unlisted "EdgeFlagPointer" edge_flag_pointer(stride: Int, pointer: ByteVertices)
        => |gl| gl.client.arrays.point(Kind::EdgeFlag, 1, GL_UNSIGNED_BYTE, stride, pointer);
    /// Sets and enables several arrays that share one buffer, in a layout such as GL_C3F_V3F.
    Unlisted "InterleavedArrays" interleaved_arrays(format: Enum, stride: Int, pointer: FloatVertices)
        => |gl| gl.client.arrays.interleave(format, stride, pointer);
    /// Chooses the texture unit, such as GL_TEXTURE1, whose array TexCoordPointer and EnableClientState mean.
    Unlisted "ClientActiveTexture" client_active_texture(texture: Enum) => |gl| gl.client.arrays.select_unit(texture);
    /// Switches on an array, such as GL_VERTEX_ARRAY.
    Unlisted "EnableClientState" enable_client_state(array: Enum) => |gl| gl.client.arrays.switch(array, true);
    /// Switches off an array.
    Unlisted "DisableClientState" disable_client_state(array: Enum) => |gl| gl.client.arrays.switch(array, false);
    /// Returns the array or offset last given for a pointer, such as GL_VERTEX_ARRAY_POINTER.
    Unlisted "GetPointerv" get_pointer(pname: Enum) -> Vertices
        => |gl| gl.capture.pointer(pname).map_or_else(|| gl.client.arrays.pointer(pname), |sink| Ok(sink.into()));

    /// Returns names for new vertex array objects, each of which remembers a set of arrays.
    Unlisted "GenVertexArrays" gen_vertex_arrays(n: Int) -> Names => |gl| gl.vertex_array_objects.generate(n);
    /// Switches to the arrays, and the element buffer, that a vertex array object remembers.
    Unlisted "BindVertexArray" bind_vertex_array(array: UInt) => |gl| gl.bind_vertex_array_object(array);
    /// Frees vertex array objects. If one of them was bound, 0 is.
    Unlisted "DeleteVertexArrays" delete_vertex_arrays(n: Count, arrays: Names)
        => |gl| counted_names(n, arrays)?.try_for_each(|name| gl.delete_vertex_array_object(name));
    /// Returns whether a name is that of a vertex array object that has been bound.
    Unlisted "IsVertexArray" is_vertex_array(array: UInt) -> Boolean => |gl| Ok(gl.is_vertex_array_object(array));

    /// Gives one element of each enabled array, as Color, Normal, Vertex and the rest would.
    CompiledAnywhere "ArrayElement" array_element(i: Int) => |gl| gl.submit_element(i);
    /// Draws primitives from consecutive elements of the enabled arrays.
    Compiled "DrawArrays" draw_arrays(mode: Enum, first: Int, count: Count) where long_if_many
        => |gl| gl.submit_runs(mode, Run::range(first, count).map(|run| [run]));
    /// Draws primitives from the elements of the enabled arrays that the indices name.
    Compiled "DrawElements" draw_elements(mode: Enum, count: Count, r#type: Type, indices: Indices) where long_if_many
        => |gl| gl.submit_runs(mode, Run::indices(count, r#type, indices).map(|run| [run]));
    /// As DrawElements, with a promise that every index is from start to end.
    Compiled "DrawRangeElements"
        draw_range_elements(mode: Enum, start: UInt, end: UInt, count: Count, r#type: Type, indices: Indices)
        where long_if_many
        => |gl| gl.submit_runs(mode, Run::indices_within(start, end, count, r#type, indices).map(|run| [run]));
    /// Calls DrawArrays for each first element and count.
    Compiled "MultiDrawArrays" multi_draw_arrays(mode: Enum, first: Ints, count: Ints, drawcount: Count) where long
        => |gl| gl.submit_runs(mode, runs_of_ranges(first, count, drawcount));
    /// Calls DrawElements for each count and array of indices.
    Compiled "MultiDrawElements"
        multi_draw_elements(mode: Enum, count: Ints, r#type: Type, indices: IndexRuns, drawcount: Count) where long
        => |gl| gl.submit_runs(mode, runs_of_indices(count, r#type, indices, drawcount));
}
