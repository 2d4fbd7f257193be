//! Compressed images (§3.8.3). They come and go only in specific compressed formats, of which the specification asks
//! for none and glbegin has none. So each of these commands can only tell why it fails.

use super::target::{Slot, is_proxy};
use crate::constants::*;
use crate::registry::Named;
use crate::table::commands;
use crate::{Context, Error, Result};

commands! {
    /// Would give a one-dimensional texture compressed texels, but there is no format that it takes.
    Compiled "CompressedTexImage1D" compressed_tex_image_1d(
        target: Enum, level: Int, internalformat: Enum, width: Int, border: Int, size: Int, data: UnpackedBytes[0],
    ) => |gl| gl.refuse_format(Slot::to_define(1, target, level), target, internalformat, (width, border, size, data));
    /// Would give a texture compressed texels, but there is no format that it takes.
    Compiled "CompressedTexImage2D" compressed_tex_image_2d(
        target: Enum, level: Int, internalformat: Enum, width: Int, height: Int, border: Int,
        size: Int, data: UnpackedBytes[0],
    ) => |gl| gl.refuse_format(Slot::to_define(2, target, level), target, internalformat, (width, height, border, size, data));
    /// Would give a three-dimensional texture compressed texels, but there is no format that it takes.
    Compiled "CompressedTexImage3D" compressed_tex_image_3d(
        target: Enum, level: Int, internalformat: Enum, width: Int, height: Int, depth: Int, border: Int,
        size: Int, data: UnpackedBytes[0],
    ) => |gl| {
        gl.refuse_format(Slot::to_define(3, target, level), target, internalformat, (width, height, depth, border, size, data))
    };
    /// Would replace a run of compressed texels, but there is no format that it takes.
    Compiled "CompressedTexSubImage1D" compressed_tex_sub_image_1d(
        target: Enum, level: Int, xoffset: Int, width: Int, format: Enum, size: Int, data: UnpackedBytes[0],
    ) => |gl| gl.refuse_format(Slot::to_change(1, target, level), target, format, (xoffset, width, size, data));
    /// Would replace a rectangle of compressed texels, but there is no format that it takes.
    Compiled "CompressedTexSubImage2D" compressed_tex_sub_image_2d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int, format: Enum,
        size: Int, data: UnpackedBytes[0],
    ) => |gl| gl.refuse_format(Slot::to_change(2, target, level), target, format, (xoffset, yoffset, width, height, size, data));
    /// Would replace a box of compressed texels, but there is no format that it takes.
    Compiled "CompressedTexSubImage3D" compressed_tex_sub_image_3d(
        target: Enum, level: Int, xoffset: Int, yoffset: Int, zoffset: Int, width: Int, height: Int, depth: Int,
        format: Enum, size: Int, data: UnpackedBytes[0],
    ) => |gl| {
        let unread = (xoffset, yoffset, zoffset, width, height, depth, size, data);
        gl.refuse_format(Slot::to_change(3, target, level), target, format, unread)
    };
    /// Would return a level's compressed texels, but every level is stored uncompressed.
    Unlisted "GetCompressedTexImage" get_compressed_tex_image(target: Enum, level: Int, img: Packed[0]) -> Pixels => |gl| {
        let _ = (gl, img);
        Slot::to_read(target, level).and(Err(not_compressed()))
    };
}

pub(super) fn not_compressed() -> Error {
    Error::invalid_operation("needs a compressed image, and glbegin stores every image uncompressed")
}

impl Context {
    /// `_unread` is the arguments that only a format could give a meaning to.
    fn refuse_format<T>(&mut self, slot: Result<Slot>, target: u32, format: u32, _unread: T) -> Result {
        let error = slot.err().unwrap_or_else(|| {
            let cause = format_args!("does not take {}: glbegin has no specific compressed formats", Named(format));
            Error::new(GL_INVALID_ENUM, cause)
        });
        if is_proxy(target) {
            self.outside_primitive().and(Err(error))
        } else {
            self.listed(move |_| Err(error.clone()))
        }
    }
}
