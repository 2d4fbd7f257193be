//! Images as tables, which have no padding whatever the pixel store says, and texture calls without a target.

use glbegin_gl::constants::*;
use glbegin_gl::table::{Family, PixelData, Value, scalar_of};
use glbegin_gl::{Context, ImageSize, PixelFormat, Scalar, families};

use crate::grid::Grid;
use crate::packing::{Checked, pack, zeros};
use crate::reply::{Reply, results};

results! {
    Elements = "number[]";
    Stored = "string";
}

pub(super) const FORMS: &[Family] = families! {
    /// Defines a texture from rows of bytes or fractions, bottom row first. A flat table makes a 1D texture.
    Utility "TexImage"(level: Int, internal_format: Enum, format: Enum, rows: Object<Grid>)
        => |gl| Image::untyped(rows, format)?.define(gl, level, internal_format, 0);
    /// Defines a texture from rows of this type. A single row makes a 1D texture.
    Utility "TexImage"(level: Int, internal_format: Enum, format: Enum, r#type: Enum, rows: Object<Grid>)
        => |gl| Image::typed(rows, format, r#type)?.define(gl, level, internal_format, 0);
    /// Defines a texture from rows that include a border.
    Utility "TexImage"(
        level: Int, internal_format: Enum, format: Enum, r#type: Enum, rows: Object<Grid>, border: Int,
    ) => |gl| Image::typed(rows, format, r#type)?.define(gl, level, internal_format, border);
    /// Replaces part of the 1D texture with a row of bytes or fractions.
    Utility "TexSubImage"(level: Int, format: Enum, row: Object<Grid>, xoffset: Int)
        => |gl| Image::untyped(row, format)?.replace(gl, level, xoffset, None);
    /// Replaces part of the 2D texture with rows of bytes or fractions.
    Utility "TexSubImage"(level: Int, format: Enum, rows: Object<Grid>, xoffset: Int, yoffset: Int)
        => |gl| Image::untyped(rows, format)?.replace(gl, level, xoffset, Some(yoffset));
    /// Replaces part of the 1D texture with a row of this type.
    Utility "TexSubImage"(level: Int, format: Enum, r#type: Enum, row: Object<Grid>, xoffset: Int)
        => |gl| Image::typed(row, format, r#type)?.replace(gl, level, xoffset, None);
    /// Replaces part of the 2D texture with rows of this type.
    Utility "TexSubImage"(level: Int, format: Enum, r#type: Enum, rows: Object<Grid>, xoffset: Int, yoffset: Int)
        => |gl| Image::typed(rows, format, r#type)?.replace(gl, level, xoffset, Some(yoffset));

    /// Defines a level of `GL_TEXTURE_1D`.
    Utility "TexImage1D"(
        level: Int, internal_format: Enum, width: Int, border: Int, format: Enum, r#type: Type, pixels: Data,
    ) => |gl| gl.tex_image_1d(GL_TEXTURE_1D, level, internal_format as _, width, border, format, r#type, pixels.into());
    /// Defines a level of `GL_TEXTURE_2D`.
    Utility "TexImage2D"(
        level: Int, internal_format: Enum, width: Int, height: Int, border: Int,
        format: Enum, r#type: Type, pixels: Data,
    ) => |gl| {
        gl.tex_image_2d(GL_TEXTURE_2D, level, internal_format as _, width, height, border, format, r#type, pixels.into())
    };
    /// Replaces part of a level of `GL_TEXTURE_1D`.
    Utility "TexSubImage1D"(level: Int, xoffset: Int, width: Int, format: Enum, r#type: Type, pixels: Data)
        => |gl| gl.tex_sub_image_1d(GL_TEXTURE_1D, level, xoffset, width, format, r#type, pixels.into());
    /// Replaces part of a level of `GL_TEXTURE_2D`.
    Utility "TexSubImage2D"(
        level: Int, xoffset: Int, yoffset: Int, width: Int, height: Int, format: Enum, r#type: Type, pixels: Data,
    ) => |gl| gl.tex_sub_image_2d(GL_TEXTURE_2D, level, xoffset, yoffset, width, height, format, r#type, pixels.into());
    /// Defines the 1D texture from a row of the framebuffer.
    Utility "CopyTexImage"(level: Int, internal_format: Enum, border: Int, x: Int, y: Int, width: Int)
        => |gl| gl.copy_tex_image_1d(GL_TEXTURE_1D, level, internal_format, x, y, width, border);
    /// Defines the 2D texture from a rectangle of the framebuffer.
    Utility "CopyTexImage"(level: Int, internal_format: Enum, border: Int, x: Int, y: Int, width: Int, height: Int)
        => |gl| gl.copy_tex_image_2d(GL_TEXTURE_2D, level, internal_format, x, y, width, height, border);
    /// Replaces part of the 1D texture with a row of the framebuffer.
    Utility "CopyTexSubImage"(level: Int, x: Int, y: Int, xoffset: Int, width: Int)
        => |gl| gl.copy_tex_sub_image_1d(GL_TEXTURE_1D, level, xoffset, x, y, width);
    /// Replaces part of the 2D texture with a rectangle of the framebuffer.
    Utility "CopyTexSubImage"(level: Int, x: Int, y: Int, xoffset: Int, width: Int, yoffset: Int, height: Int)
        => |gl| gl.copy_tex_sub_image_2d(GL_TEXTURE_2D, level, xoffset, yoffset, x, y, width, height);

    /// Draws a table of floats at the raster position.
    Utility "DrawPixels"(width: Int, height: Int, format: Enum, pixels: Floats) => |gl| {
        let bytes = pack(pixels, Scalar::F32)?;
        gl.with_tight_pixel_store(|gl| gl.draw_pixels(width, height, format, GL_FLOAT, Some(bytes.as_slice()).into()))
    };
    /// Draws rows of bytes, each of eight pixels, at the raster position, and moves that.
    Utility "Bitmap"(xorig: Float, yorig: Float, xmove: Float, ymove: Float, rows: Object<Grid>) => |gl| {
        let (width, height) = rows.size_in_groups(1)?;
        let bytes = pack(&rows.numbers, Scalar::U8)?;
        gl.with_tight_pixel_store(|gl| gl.bitmap(8 * width, height, xorig, yorig, xmove, ymove, Some(bytes.as_slice()).into()))
    };
    /// Moves the raster position by so many pixels.
    Utility "Bitmap"(xorig: Float, yorig: Float, xmove: Float, ymove: Float)
        => |gl| gl.bitmap(0, 0, xorig, yorig, xmove, ymove, None.into());

    /// Returns a rectangle of the framebuffer as a flat table of floats, bottom row first.
    Utility "ReadPixels"(x: Int, y: Int, width: Int, height: Int, format: Enum) -> Elements
        => |gl| elements(gl.read_pixels(x, y, width, height, format, GL_FLOAT, None.into()))?;
    /// Returns a rectangle of the framebuffer as the bytes that C would store.
    Utility "ReadPixels"(x: Int, y: Int, width: Int, height: Int, format: Enum, r#type: Enum) -> Stored => |gl| {
        packed(gl, [width, height], format, r#type, |gl, out| gl.read_pixels(x, y, width, height, format, r#type, out.into()))?
    };
    /// Returns a level of the bound texture as a flat table of floats.
    Utility "GetTexImage"(target: Enum, level: Int, format: Enum) -> Elements
        => |gl| elements(gl.get_tex_image(target, level, format, GL_FLOAT, None.into()))?;
    /// Returns a level of the bound texture as the bytes that C would store.
    Utility "GetTexImage"(target: Enum, level: Int, format: Enum, r#type: Enum) -> Stored => |gl| {
        let Some(image) = gl.get_tex_image(target, level, format, r#type, None.into()) else { return Ok(Value::Nothing) };
        let depth = image.depth.map(|depth| depth as i32);
        let size = ImageSize { width: image.width as i32, height: image.height as i32, depth };
        packed(gl, size, format, r#type, |gl, out| gl.get_tex_image(target, level, format, r#type, out.into()))?
    };
    /// Returns the polygon stipple as a table of 128 bytes.
    Utility "GetPolygonStipple"() -> Elements => |gl| elements(gl.get_polygon_stipple(None.into()))?;
};

/// A table of rows as the arguments of a C form.
pub(super) struct Image {
    pub(super) width: i32,
    /// `None` for a 1D image.
    pub(super) height: Option<i32>,
    pub(super) format: u32,
    pub(super) data_type: u32,
    pub(super) bytes: Vec<u8>,
}

impl Image {
    fn new(rows: &Grid, format: u32, data_type: u32) -> Checked<Self> {
        // GL reports a format or a type that is none.
        let components = PixelFormat::new(format, data_type).map_or(1, PixelFormat::elements);
        let bytes = pack(&rows.numbers, scalar_of(data_type).unwrap_or(Scalar::U8))?;
        let (width, height) = rows.size_in_groups(components)?;
        Ok(Self { width, height: rows.rows.and(Some(height)), format, data_type, bytes })
    }

    /// LuaGL's forms have no type, and take bytes in some of its releases and fractions in others.
    pub(super) fn untyped(rows: &Grid, format: u32) -> Checked<Self> {
        let has_bytes = rows.numbers.iter().any(|&number| number >= 2.0);
        Self::new(rows, format, if has_bytes { GL_UNSIGNED_BYTE } else { GL_FLOAT })
    }

    /// GL Galore's forms have a type, and take a single row for a 1D image.
    pub(super) fn typed(rows: &Grid, format: u32, data_type: u32) -> Checked<Self> {
        let image = Self::new(rows, format, data_type)?;
        Ok(Self { height: image.height.filter(|&height| height > 1), ..image })
    }

    fn define(&self, gl: &mut Context, level: i32, internal_format: u32, border: i32) {
        let &Self { width, format, data_type, .. } = self;
        let bytes = Some(&self.bytes[..]);
        let internal = internal_format as _;
        gl.with_tight_pixel_store(|gl| match self.height {
            Some(height) => {
                gl.tex_image_2d(GL_TEXTURE_2D, level, internal, width, height, border, format, data_type, bytes.into());
            }
            None => gl.tex_image_1d(GL_TEXTURE_1D, level, internal, width, border, format, data_type, bytes.into()),
        })
    }

    fn replace(&self, gl: &mut Context, level: i32, x: i32, y: Option<i32>) {
        let &Self { width, format, data_type, .. } = self;
        let bytes = Some(&self.bytes[..]);
        let height = self.height.unwrap_or(1);
        gl.with_tight_pixel_store(|gl| match y.or((height > 1).then_some(0)) {
            Some(y) => gl.tex_sub_image_2d(GL_TEXTURE_2D, level, x, y, width, height, format, data_type, bytes.into()),
            None => gl.tex_sub_image_1d(GL_TEXTURE_1D, level, x, width, format, data_type, bytes.into()),
        })
    }
}

fn elements(image: Option<PixelData>) -> Checked<Reply> {
    image.map_or(Ok(Reply::Nothing), |image| Reply::elements(&image.bytes, image.scalar))
}

/// The bytes that `read` stores, laid out as the pixel store says. Nothing after a GL error.
fn packed(
    gl: &mut Context,
    size: impl Into<ImageSize>,
    format: u32,
    data_type: u32,
    read: impl FnOnce(&mut Context, Option<&mut [u8]>) -> Option<PixelData>,
) -> Checked<Reply> {
    // `read` reports whatever is wrong with the layout.
    let layout = PixelFormat::new(format, data_type).and_then(|format| gl.packed_layout(size, format));
    let mut bytes = zeros(layout.map_or(0, |layout| layout.byte_len()))?;
    read(gl, Some(&mut bytes));
    Ok(if gl.has_report() { Reply::Nothing } else { Reply::String(bytes) })
}
