//! The modes of `glPixelStore`, which say where an image's pixels lie in a script's memory.

use super::{ImageLayout, PixelFormat};
use crate::constants::*;
use crate::error::non_negative;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

/// The modes for one direction.
#[derive(Clone, Copy, Debug)]
pub(super) struct Packing {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub row_length: u32,
    pub skip_rows: u32,
    pub skip_pixels: u32,
    pub alignment: u32,
}

impl Packing {
    pub(super) const TIGHT: Self =
        Self { swap_bytes: false, lsb_first: false, row_length: 0, skip_rows: 0, skip_pixels: 0, alignment: 1 };
}

impl Default for Packing {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// The state of `GL_CLIENT_PIXEL_STORE_BIT`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PixelStore {
    pub(super) pack: Packing,
    pub(super) unpack: Packing,
}

impl PixelStore {
    fn set(&mut self, pname: u32, value: f64) -> Result {
        let is_pack = (GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT).contains(&pname);
        let packing = if is_pack { &mut self.pack } else { &mut self.unpack };
        let whole = value.round() as i32;
        match pname {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => packing.swap_bytes = value != 0.0,
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => packing.lsb_first = value != 0.0,
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => packing.row_length = non_negative("row length", whole)?,
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => packing.skip_rows = non_negative("row count", whole)?,
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => packing.skip_pixels = non_negative("pixel count", whole)?,
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => match whole {
                1 | 2 | 4 | 8 => packing.alignment = whole as u32,
                _ => return Err(Error::invalid_value(format_args!("needs an alignment of 1, 2, 4 or 8, not {value}"))),
            },
            _ => return Err(Error::invalid_enum("pname", pname)),
        }
        Ok(())
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let is_pack = (GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT).contains(&pname);
        let packing = if is_pack { &self.pack } else { &self.unpack };
        Some(match pname {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => Values::boolean(packing.swap_bytes),
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => Values::boolean(packing.lsb_first),
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => Values::integer(packing.row_length),
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => Values::integer(packing.skip_rows),
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => Values::integer(packing.skip_pixels),
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => Values::integer(packing.alignment),
            _ => return None,
        })
    }
}

impl Context {
    /// Runs `work` with a pixel store that has no padding, skipping or swapping, and then restores the script's.
    pub fn with_tight_pixel_store<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let tight = PixelStore { pack: Packing::TIGHT, unpack: Packing::TIGHT };
        let own = std::mem::replace(&mut self.client.pixel_store, tight);
        let result = work(self);
        self.client.pixel_store = own;
        result
    }

    /// Where a command would now look for the pixels of an image that it is given.
    pub fn unpack_layout(&self, width: i32, height: i32, format: u32, data_type: u32) -> Result<ImageLayout> {
        ImageLayout::new(width, height, PixelFormat::new(format, data_type)?, &self.client.pixel_store.unpack)
    }

    /// Where a command would now put the pixels of an image that it gives back.
    pub fn pack_layout(&self, width: i32, height: i32, format: u32, data_type: u32) -> Result<ImageLayout> {
        ImageLayout::new(width, height, PixelFormat::new(format, data_type)?, &self.client.pixel_store.pack)
    }

    /// The bytes that a command would now read for an image of this width, height and depth. 0 if it would refuse.
    pub(crate) fn unpacked_length(&self, [width, height, _]: [i32; 3], format: u32, data_type: u32) -> usize {
        self.unpack_layout(width, height, format, data_type).map_or(0, |layout| layout.byte_len())
    }

    /// As [`Self::unpacked_length`], for an image that a command gives back.
    pub(crate) fn packed_length(&self, [width, height, _]: [i32; 3], format: u32, data_type: u32) -> usize {
        self.pack_layout(width, height, format, data_type).map_or(0, |layout| layout.byte_len())
    }
}

commands! {
    /// Sets how images are laid out in the script's memory.
    Unlisted "PixelStore{if}" pixel_store(pname: Enum, param: Parameters) => |gl| {
        gl.client.pixel_store.set(pname, param.number()?)
    };
}
