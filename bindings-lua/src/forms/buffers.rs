//! Calls on buffer objects whose data gives the size, and the methods of a mapping.

use glbegin_gl::families;
use glbegin_gl::table::Family;

use crate::mapping::MappedBuffer;
use crate::reply::{Reply, results};

results! {
    Contents = "string?";
}

pub(super) const FORMS: &[Family] = families! {
    /// Fills the bound buffer with a string, or a table: of floats, or of unsigned ints for indices.
    Utility "BufferData"(target: Enum, data: Raw, usage: Enum)
        => |gl| gl.buffer_data(target, length_of(data), data, usage);
    /// Replaces the bound buffer's bytes from an offset on.
    Utility "BufferSubData"(target: Enum, offset: Size, data: Raw)
        => |gl| gl.buffer_sub_data(target, offset, length_of(data), data);
    /// Returns some of the bound buffer's bytes.
    Utility "GetBufferSubData"(target: Enum, offset: Size, size: Size) -> Contents => |gl| {
        gl.get_buffer_sub_data(target, offset, size, None).map_or(Reply::Nothing, |data| Reply::String(data.bytes))
    };
    /// Returns some of a mapped buffer's bytes. It is the mapping's method `Read`.
    Utility "ReadMapping"(mapping: Object<MappedBuffer>, offset: Size, size: Size) -> Contents
        => |_| Reply::String(mapping.read(offset, size)?);
    /// Stores a string, or a table as floats, in a mapped buffer. It is the mapping's method `Write`.
    Utility "WriteMapping"(mapping: Object<MappedBuffer>, offset: Size, data: Raw)
        => |_| mapping.write(offset, data.unwrap_or_default())?;
};

fn length_of(data: Option<&[u8]>) -> isize {
    data.map_or(0, |bytes| bytes.len() as isize)
}
