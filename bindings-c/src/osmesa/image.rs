//! The program's own image, and how a picture is copied to it.

use std::sync::Mutex;

use glbegin_gl::RowOrder;
use glbegin_gl::constants::*;

use crate::api::lock;
use crate::message::tell_once;
use crate::raw::ImageBuffer;
use crate::surface::{Screen, Size};

const OSMESA_BGRA: u32 = 0x1;
const OSMESA_ARGB: u32 = 0x2;
const OSMESA_BGR: u32 = 0x4;
pub(super) const OSMESA_RGB_565: u32 = 0x5;

/// The program's image, and how it is laid out.
#[derive(Default)]
pub(super) struct Image {
    pub(super) buffer: Option<ImageBuffer>,
    pub(super) format: u32,
    pub(super) data_type: u32,
    pub(super) size: Size,
    /// In pixels. 0 means the width.
    pub(super) row_length: usize,
    pub(super) is_top_first: bool,
    /// The picture on its way, kept for its memory.
    pub(super) frame: Vec<u8>,
}

/// The places in an RGBA pixel of a format's components.
pub(super) fn component_order(format: u32) -> Option<&'static [usize]> {
    Some(match format {
        GL_RGBA => &[0, 1, 2, 3],
        OSMESA_BGRA => &[2, 1, 0, 3],
        OSMESA_ARGB => &[3, 0, 1, 2],
        GL_RGB | OSMESA_RGB_565 => &[0, 1, 2],
        OSMESA_BGR => &[2, 1, 0],
        _ => return None,
    })
}

impl Image {
    /// Gives a row of RGBA bytes as the image stores it.
    fn convert<'a>(&self, rgba: &'a [u8], row: &'a mut Vec<u8>) -> &'a [u8] {
        let pixels = rgba.as_chunks::<4>().0.iter();
        let order = component_order(self.format).unwrap_or_default();
        let components = pixels.clone().flat_map(|pixel| order.iter().map(|&place| pixel[place]));
        let narrow = |component: u8, most: u16| (u16::from(component) * most + 127) / 255;
        row.clear();
        match self.data_type {
            GL_UNSIGNED_BYTE if self.format == GL_RGBA => return rgba,
            GL_UNSIGNED_BYTE => row.extend(components),
            GL_UNSIGNED_SHORT => row.extend(components.flat_map(|component| [component; 2])),
            GL_FLOAT => row.extend(components.flat_map(|component| (f32::from(component) / 255.0).to_ne_bytes())),
            _ => row.extend(
                pixels.flat_map(|&[r, g, b, _]| (narrow(r, 31) << 11 | narrow(g, 63) << 5 | narrow(b, 31)).to_ne_bytes()),
            ),
        }
        row
    }
}

impl Screen for Mutex<Image> {
    fn size(&self) -> Option<Size> {
        Some(lock(self).size)
    }

    fn show(&self, size: Size, read: &mut dyn FnMut(RowOrder, &mut [u8])) {
        let mut image = lock(self);
        let Some(buffer) = image.buffer.filter(|_| size == image.size) else { return };
        let width = size.0 as usize;
        let height = size.1 as usize;
        let row_length = if image.row_length == 0 { width } else { image.row_length };
        let order = if image.is_top_first { RowOrder::TopFirst } else { RowOrder::BottomFirst };
        if (image.format, image.data_type, row_length) == (GL_RGBA, GL_UNSIGNED_BYTE, width) {
            return buffer.edit(0, 4 * width * height, |bytes| read(order, bytes));
        }
        image.frame.clear();
        if image.frame.try_reserve_exact(4 * width * height).is_err() {
            return tell_once("there is no memory to copy the picture to OSMesa's image");
        }
        image.frame.resize(4 * width * height, 0);
        read(order, &mut image.frame);

        let mut converted = Vec::new();
        for (index, rgba) in image.frame.chunks(4 * width).enumerate() {
            let row = image.convert(rgba, &mut converted);
            let pixel_size = row.len() / width;
            let row = &row[..width.min(row_length) * pixel_size];
            buffer.edit(index * row_length * pixel_size, row.len(), |bytes| bytes.copy_from_slice(row));
        }
    }
}
