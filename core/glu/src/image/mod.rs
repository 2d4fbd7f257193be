//! Scaling images, building mipmaps (GLU 1.3, chapter 3), and loading a texture from a file.

mod decode;
mod element;
mod load;
mod mipmaps;
mod resample;

use std::borrow::Cow;

use bytemuck::{cast_slice, try_cast_slice};
use glbegin_gl::constants::{GL_UNPACK_SWAP_BYTES, GL_UNSIGNED_BYTE};
use glbegin_gl::table::PixelData;
use glbegin_gl::{Context, Error, ImageLayout, PixelFormat, Result};

pub use decode::Pixels;
use element::Element;
pub use load::{LoadedTexture, load_texture, load_texture_from_file, load_texture_from_pixels};
pub(crate) use mipmaps::{Levels, Target, build_mipmaps};
use resample::{Filter, Image};

/// An image in a script's memory, laid out as the unpacking modes say.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    /// The width, height and depth.
    pub(crate) size: [i32; 3],
    /// Whether it is a 3D image, to which two more unpacking modes apply.
    pub(crate) is_volume: bool,
    pub(crate) format: u32,
    pub(crate) data_type: u32,
    pub(crate) data: Option<&'a [u8]>,
}

impl<'a> Source<'a> {
    pub(crate) fn flat([width, height]: [i32; 2], format: u32, data_type: u32, data: Option<&'a [u8]>) -> Self {
        Self { size: [width, height, 1], is_volume: false, format, data_type, data }
    }

    pub(crate) fn volume(size: [i32; 3], format: u32, data_type: u32, data: Option<&'a [u8]>) -> Self {
        Self { size, is_volume: true, format, data_type, data }
    }

    fn read<T: Element>(&self, gl: &mut Context) -> Result<Image<'a, T>> {
        let [width, height, depth] = self.size;
        let size = sides(width, height)?;
        if depth < 1 {
            return Err(Error::invalid_value(format_args!("needs a depth of at least 1, but got {depth}")));
        }
        let format = PixelFormat::new(self.format, self.data_type)?;
        let layout = if self.is_volume {
            gl.unpacked_layout(self.size, format)
        } else {
            gl.unpacked_layout([width, height], format)
        }?;
        let depth = depth as usize;
        let components = format.components();
        let count = [size[1], depth, components].into_iter().fold(size[0], usize::saturating_mul);
        let bytes = self.data.unwrap_or_default();
        // With nothing to convert, skip or swap, the script's own memory will do.
        let is_plain = self.data_type == T::DATA_TYPE
            && layout.byte_len() / size_of::<T>() == count
            && gl.get(GL_UNPACK_SWAP_BYTES).to_array::<1>() == [0.0];
        let in_place = bytes.get(..layout.byte_len()).filter(|_| is_plain).and_then(|bytes| try_cast_slice(bytes).ok());
        let elements = match in_place {
            Some(elements) => Cow::Borrowed(elements),
            None => Cow::Owned(T::read(&layout, bytes, count)?),
        };
        Ok(Image { size, depth, components, elements })
    }
}

fn sides(width: i32, height: i32) -> Result<[usize; 2]> {
    if width < 1 || height < 1 {
        return Err(Error::invalid_value(format_args!("needs an image of at least 1x1, but got {width}x{height}")));
    }
    Ok([width as usize, height as usize])
}

impl<T: Element> Image<'_, T> {
    /// Its bytes with no padding.
    fn tight_bytes(&self, format: u32, data_type: u32) -> Result<Cow<'_, [u8]>> {
        if data_type == T::DATA_TYPE {
            return Ok(cast_slice(&self.elements).into());
        }
        let rows = self.size[1] * self.depth;
        let layout = ImageLayout::tight(self.size[0] as i32, rows as i32, PixelFormat::new(format, data_type)?)?;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(layout.byte_len())?;
        bytes.resize(layout.byte_len(), 0);
        // Only floats are held for a type that is not their own.
        layout.write_elements(cast_slice(&self.elements), &mut bytes).map(|()| bytes.into())
    }
}

/// `gluScaleImage`. It fills `out` as the packing modes say, or without one returns the pixels.
pub(crate) fn scale_image(
    gl: &mut Context,
    source: Source<'_>,
    [width, height]: [i32; 2],
    data_type: u32,
    out: Option<&mut [u8]>,
) -> Result<Option<PixelData>> {
    if source.size.contains(&0) || width == 0 || height == 0 {
        return Ok(None);
    }
    let layout = gl.pack_layout(width, height, source.format, data_type)?;
    let size = sides(width, height)?;
    let format = PixelFormat::new(source.format, data_type)?;
    if let Some(out) = out {
        // Too little room is refused before the work is done.
        layout.rows(out).map(drop)?;
        let scaled = source.read::<f32>(gl)?.resized(gl, size, Filter::Smooth)?;
        return layout.write_elements(&scaled.elements, out).map(|()| None);
    }
    let bytes = if [source.data_type, data_type] == [GL_UNSIGNED_BYTE; 2] {
        owned(source.read::<u8>(gl)?.resized(gl, size, Filter::Smooth)?.elements)?
    } else {
        owned(source.read::<f32>(gl)?.resized(gl, size, Filter::Smooth)?.tight_bytes(source.format, data_type)?)?
    };
    let scalar = format.element().unwrap_or(glbegin_gl::Scalar::U8);
    Ok(Some(PixelData { width: size[0], height: size[1], depth: None, components: format.components(), scalar, bytes }))
}

fn owned(bytes: Cow<'_, [u8]>) -> Result<Vec<u8>> {
    let Cow::Borrowed(borrowed) = bytes else { return Ok(bytes.into_owned()) };
    let mut copy = Vec::new();
    copy.try_reserve_exact(borrowed.len())?;
    copy.extend_from_slice(borrowed);
    Ok(copy)
}
