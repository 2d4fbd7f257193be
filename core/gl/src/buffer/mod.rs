//! Buffer objects (§2.9): bytes that GL keeps, for vertices, indices and pixels.

mod object;
mod pixels;
mod pointer;
mod store;

use std::sync::Arc;

pub(crate) use self::object::{Bound, BufferObject, name_of, unbind};
pub(crate) use self::pixels::{Extent, PixelBuffers};
pub(crate) use self::pointer::{memory_of, offset_of};
pub(crate) use self::store::{Snapshot, copy};
use crate::constants::*;
use crate::names::counted_names;
use crate::registry::Named;
use crate::table::{Mapping, PixelData, Values, commands};
use crate::{Context, Error, Result, Scalar};

commands! {
    /// Returns names for new buffer objects.
    Unlisted "GenBuffers" gen_buffers(n: Int) -> Names => |gl| gl.shared.buffers.generate(n);
    /// Makes a buffer the one that a target, such as GL_ARRAY_BUFFER, stands for. 0 is the script's own memory.
    Unlisted "BindBuffer" bind_buffer(target: Enum, buffer: UInt) => |gl| gl.bind_buffer_to(target, buffer);
    /// Frees buffers. Wherever one of them was bound in this context, 0 is.
    Unlisted "DeleteBuffers" delete_buffers(n: Count, buffers: Names)
        => |gl| counted_names(n, buffers).map(|names| names.for_each(|name| gl.delete_buffer(name)));
    /// Returns whether a name is that of a buffer that has been bound.
    Unlisted "IsBuffer" is_buffer(buffer: UInt) -> Boolean => |gl| Ok(gl.shared.buffers.has_object(buffer));
    /// Gives the bound buffer a size in bytes, and a copy of the data if there is any.
    Unlisted "BufferData" buffer_data(target: Enum, size: Size, data: Raw[size], usage: Enum) where long
        => |gl| one_of(&USAGES, "usage", usage).and_then(|()| gl.buffer_at(target))?.define(size, data, usage);
    /// Replaces some of the bound buffer's bytes. What has been drawn from them is not affected.
    Unlisted "BufferSubData" buffer_sub_data(target: Enum, offset: Size, size: Size, data: Raw[size])
        => |gl| gl.buffer_at(target)?.write(offset, size, data, &mut gl.renderer);
    /// Returns some of the bound buffer's bytes.
    Unlisted "GetBufferSubData" get_buffer_sub_data(target: Enum, offset: Size, size: Size, data: Out[size]) -> Pixels
        => |gl| gl.buffer_at(target)?.read(offset, size, |bytes| give(bytes, data));
    /// Lends the bound buffer's bytes until UnmapBuffer, with GL_READ_ONLY, GL_WRITE_ONLY or GL_READ_WRITE.
    Unlisted "MapBuffer" map_buffer(target: Enum, access: Enum) -> Mapped
        => |gl| gl.map_buffer_at(target, access).map(Some);
    /// Ends the bound buffer's mapping, and returns whether its bytes are intact, which here they always are.
    Unlisted "UnmapBuffer" unmap_buffer(target: Enum) -> Boolean => |gl| gl.unmap_buffer_at(target);
    /// Returns the bound buffer's GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS or GL_BUFFER_MAPPED.
    Unlisted "GetBufferParameter{i}v" get_buffer_parameter(target: Enum, pname: Enum) -> Query
        => |gl| BufferObject::getter(pname).and_then(|get| Ok(get(&*gl.buffer_at(target)?)));
    /// Returns the bound buffer's mapping, for GL_BUFFER_MAP_POINTER.
    Unlisted "GetBufferPointerv" get_buffer_pointer(target: Enum, pname: Enum) -> MappedOut
        => |gl| gl.mapping_at(target, pname);
}

const USAGES: [u32; 9] = [
    GL_STREAM_DRAW,
    GL_STREAM_READ,
    GL_STREAM_COPY,
    GL_STATIC_DRAW,
    GL_STATIC_READ,
    GL_STATIC_COPY,
    GL_DYNAMIC_DRAW,
    GL_DYNAMIC_READ,
    GL_DYNAMIC_COPY,
];
const ACCESSES: [u32; 3] = [GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE];

fn one_of(constants: &[u32], parameter: &str, value: u32) -> Result {
    if constants.contains(&value) { Ok(()) } else { Err(Error::invalid_enum(parameter, value)) }
}

/// Stores `bytes` in `out`, or without that returns them.
fn give(bytes: &[u8], out: Option<&mut [u8]>) -> Result<Option<PixelData>> {
    let Some(out) = out else {
        let width = bytes.len();
        return Ok(Some(PixelData {
            width,
            height: 1,
            depth: None,
            components: 1,
            scalar: Scalar::U8,
            bytes: copy(bytes)?,
        }));
    };
    let room = out.len();
    out.get_mut(..bytes.len()).ok_or_else(|| Error::too_short(bytes.len(), room, "bytes"))?.copy_from_slice(bytes);
    Ok(None)
}

impl Context {
    /// The name of the buffer that is bound to `target`, such as `GL_ARRAY_BUFFER`. A pointer that goes with a
    /// target is an offset unless this is 0.
    pub fn bound_buffer(&self, target: u32) -> u32 {
        name_of(match target {
            GL_ARRAY_BUFFER => self.client.arrays.array_buffer.as_ref(),
            GL_ELEMENT_ARRAY_BUFFER => self.client.arrays.object.element_buffer.as_ref(),
            GL_PIXEL_PACK_BUFFER => self.client.pixel_buffers.pack.as_ref(),
            GL_PIXEL_UNPACK_BUFFER => self.client.pixel_buffers.unpack.as_ref(),
            _ => None,
        })
    }

    /// The names of the buffers that exist.
    pub fn buffer_names(&self) -> Vec<u32> {
        self.shared.buffers.all()
    }

    pub(crate) fn query_buffers(&self, pname: u32) -> Option<Values> {
        Some(Values::integer(self.bound_buffer(match pname {
            GL_ARRAY_BUFFER_BINDING => GL_ARRAY_BUFFER,
            GL_ELEMENT_ARRAY_BUFFER_BINDING => GL_ELEMENT_ARRAY_BUFFER,
            GL_PIXEL_PACK_BUFFER_BINDING => GL_PIXEL_PACK_BUFFER,
            GL_PIXEL_UNPACK_BUFFER_BINDING => GL_PIXEL_UNPACK_BUFFER,
            _ => return None,
        })))
    }

    fn buffer_binding(&mut self, target: u32) -> Result<&mut Bound> {
        Ok(match target {
            GL_ARRAY_BUFFER => &mut self.client.arrays.array_buffer,
            GL_ELEMENT_ARRAY_BUFFER => &mut self.client.arrays.object.element_buffer,
            GL_PIXEL_PACK_BUFFER => &mut self.client.pixel_buffers.pack,
            GL_PIXEL_UNPACK_BUFFER => &mut self.client.pixel_buffers.unpack,
            _ => return Err(Error::invalid_enum("target", target)),
        })
    }

    fn buffer_at(&mut self, target: u32) -> Result<Arc<BufferObject>> {
        let unbound = || format!("needs glBindBuffer to bind a buffer to {} first", Named(target));
        self.buffer_binding(target)?.clone().ok_or_else(|| Error::invalid_operation(unbound()))
    }

    fn bind_buffer_to(&mut self, target: u32, name: u32) -> Result {
        // A wrong target must not make an object.
        self.buffer_binding(target)?;
        let buffer = (name != 0).then(|| self.shared.buffers.get_or_create(name, || BufferObject::new(name)));
        *self.buffer_binding(target)? = buffer;
        Ok(())
    }

    /// Other contexts, and vertex array objects that are not bound, go on using it (§2.9.2).
    fn delete_buffer(&mut self, name: u32) {
        let Some(deleted) = self.shared.buffers.remove(name) else { return };
        deleted.unmap();
        self.client.arrays.unbind(&deleted);
        unbind(&mut self.client.pixel_buffers.pack, &deleted);
        unbind(&mut self.client.pixel_buffers.unpack, &deleted);
        self.renderer.note_orphan(deleted.bytes_in_use());
    }

    /// Binds 0 wherever a saved binding has brought back a buffer that was deleted meanwhile.
    pub(crate) fn unbind_deleted_buffers(&mut self, targets: [u32; 2]) -> Result {
        for target in targets {
            let Some(buffer) = self.buffer_binding(target)?.clone() else { continue };
            if self.shared.buffers.get(buffer.name).is_none_or(|named| !Arc::ptr_eq(&named, &buffer)) {
                *self.buffer_binding(target)? = None;
            }
        }
        Ok(())
    }

    fn map_buffer_at(&mut self, target: u32, access: u32) -> Result<Arc<Mapping>> {
        one_of(&ACCESSES, "access", access)?;
        self.buffer_at(target)?.map(access, &mut self.renderer)
    }

    fn unmap_buffer_at(&mut self, target: u32) -> Result<bool> {
        let buffer = self.buffer_at(target)?;
        let not_mapped = || Error::invalid_operation(format_args!("found buffer {} not mapped", buffer.name));
        buffer.unmap().then_some(true).ok_or_else(not_mapped)
    }

    fn mapping_at(&mut self, target: u32, pname: u32) -> Result<Option<Arc<Mapping>>> {
        if pname != GL_BUFFER_MAP_POINTER {
            return Err(Error::invalid_enum("pname", pname));
        }
        Ok(self.buffer_at(target)?.mapping())
    }
}
