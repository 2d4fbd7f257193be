//! The modes of `glPixelStore`, which say where an image's pixels lie in a script's memory.

use super::layout::Packing;
use super::{ImageLayout, ImageSize, PixelFormat};
use crate::constants::*;
use crate::error::non_negative;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Sets how images are laid out in the script's memory.
    Unlisted "PixelStore{if}" pixel_store(pname: Enum, param: Parameters)
        => |gl| gl.client.pixel_store.set(pname, param.number()?);
}

/// The state of `GL_CLIENT_PIXEL_STORE_BIT`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PixelStore {
    pub(super) pack: Packing,
    pub(super) unpack: Packing,
}

fn is_for_packing(pname: u32) -> bool {
    matches!(pname, GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT)
}

impl PixelStore {
    fn set(&mut self, pname: u32, value: f64) -> Result {
        let packing = if is_for_packing(pname) { &mut self.pack } else { &mut self.unpack };
        let whole = value.round() as i32;
        match pname {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => packing.swap_bytes = value != 0.0,
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => packing.lsb_first = value != 0.0,
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => packing.row_length = non_negative("row length", whole)?,
            GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => packing.image_height = non_negative("height", whole)?,
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => packing.skip_pixels = non_negative("pixel count", whole)?,
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => packing.skip_rows = non_negative("row count", whole)?,
            GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => packing.skip_images = non_negative("image count", whole)?,
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => match whole {
                1 | 2 | 4 | 8 => packing.alignment = whole as u32,
                _ => return Err(Error::invalid_value(format_args!("needs an alignment of 1, 2, 4 or 8, not {value}"))),
            },
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let packing = if is_for_packing(pname) { &self.pack } else { &self.unpack };
        Some(match pname {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => Values::boolean(packing.swap_bytes),
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => Values::boolean(packing.lsb_first),
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => Values::integer(packing.row_length),
            GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => Values::integer(packing.image_height),
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => Values::integer(packing.skip_pixels),
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => Values::integer(packing.skip_rows),
            GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => Values::integer(packing.skip_images),
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => Values::integer(packing.alignment),
            _ => return None,
        })
    }
}

impl Context {
    /// Runs `work` with no pixel buffer, padding, skipping or swapping, and then restores the script's pixel store.
    pub fn with_tight_pixel_store<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let tight = PixelStore { pack: Packing::TIGHT, unpack: Packing::TIGHT };
        let own = std::mem::replace(&mut self.client.pixel_store, tight);
        let buffers = std::mem::take(&mut self.client.pixel_buffers);
        let result = work(self);
        self.client.pixel_buffers = buffers;
        self.client.pixel_store = own;
        result
    }

    /// Where a command would now look for the pixels of an image that it is given.
    pub fn unpack_layout(&self, width: i32, height: i32, format: u32, data_type: u32) -> Result<ImageLayout> {
        self.unpacked_layout([width, height], PixelFormat::new(format, data_type)?)
    }

    /// Where a command would now put the pixels of an image that it gives back.
    pub fn pack_layout(&self, width: i32, height: i32, format: u32, data_type: u32) -> Result<ImageLayout> {
        self.packed_layout([width, height], PixelFormat::new(format, data_type)?)
    }

    /// As [`Self::unpack_layout`], for an image that may have a depth.
    pub fn unpacked_layout(&self, size: impl Into<ImageSize>, format: PixelFormat) -> Result<ImageLayout> {
        ImageLayout::new(size.into(), format, &self.client.pixel_store.unpack)
    }

    /// As [`Self::pack_layout`], for an image that may have a depth.
    pub fn packed_layout(&self, size: impl Into<ImageSize>, format: PixelFormat) -> Result<ImageLayout> {
        ImageLayout::new(size.into(), format, &self.client.pixel_store.pack)
    }

    /// The bytes that a command would now read for an image. 0 if it would refuse.
    pub(crate) fn unpacked_length(&self, size: impl Into<ImageSize>, format: u32, data_type: u32) -> usize {
        let layout = PixelFormat::new(format, data_type).and_then(|format| self.unpacked_layout(size, format));
        layout.map_or(0, |layout| layout.byte_len())
    }

    /// As [`Self::unpacked_length`], for an image that a command gives back.
    pub(crate) fn packed_length(&self, size: impl Into<ImageSize>, format: u32, data_type: u32) -> usize {
        let layout = PixelFormat::new(format, data_type).and_then(|format| self.packed_layout(size, format));
        layout.map_or(0, |layout| layout.byte_len())
    }
}
