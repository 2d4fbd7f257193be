//! Buffers that are ready for use, which random calls would seldom make.

use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;
use glbegin_gl::{Context, Scalar};

use super::argument::{packed, traced};
use super::source::Source;

const TARGETS: [u32; 6] = [
    GL_ARRAY_BUFFER,
    GL_ARRAY_BUFFER,
    GL_ELEMENT_ARRAY_BUFFER,
    GL_ELEMENT_ARRAY_BUFFER,
    GL_PIXEL_PACK_BUFFER,
    GL_PIXEL_UNPACK_BUFFER,
];

/// Binds one of a few buffers and fills it with floats, or with small indices. Vertices are then drawn.
pub(super) fn fill_and_draw(gl: &mut Context, source: &mut Source<'_>) {
    let floats = packed(source, Scalar::F32);
    let target = source.pick(&TARGETS);
    let indices = [source.below(4) as u8, 0, 1, 0, 2, 0].repeat(source.pick(&[2, 100, 3000]));
    let bytes = if target == GL_ELEMENT_ARRAY_BUFFER { &indices } else { &floats };
    let name = source.below(4) as u32;
    traced("BindBuffer and BufferData", (target, name, bytes));
    gl.bind_buffer(target, name);
    gl.buffer_data(target, bytes.len() as isize, Some(bytes), GL_DYNAMIC_DRAW);
    if target == GL_ARRAY_BUFFER {
        let format = traced("InterleavedArrays", GL_V2F + source.below(14) as u32);
        gl.interleaved_arrays(format, 0, Pointer::Null);
    }
    let mode = source.below(GL_POLYGON as usize + 1) as u32;
    let count = source.pick(&[4, 30, 300, 9000]);
    match traced("mode, count and use", (mode, count, source.below(5))).2 {
        0 | 1 => gl.draw_arrays(mode, 0, count),
        2 | 3 => gl.draw_elements(mode, count, GL_UNSIGNED_SHORT, Pointer::Null),
        _ => drop(gl.map_buffer(target, GL_READ_WRITE)),
    }
}
