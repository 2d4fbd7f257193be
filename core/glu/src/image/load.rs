//! `glu.LoadTexture`, which GLU itself lacks.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use glbegin_gl::Context;
use glbegin_gl::constants::*;

use super::decode::{Cause, FORMATS, Pixels, check_sides, decode};
use super::mipmaps::{Levels, Target};
use super::resample::Image;
use crate::constants::glu;
use crate::error::{Error, Result, require};
use crate::memory::filled;

/// A texture's name, width and height.
pub type LoadedTexture = (u32, u32, u32);

/// Reads an image file into a new mipmapped 2D texture, and leaves that bound.
/// Texture coordinate (0, 0) is the picture's bottom left, and the picture keeps its size.
pub fn load_texture(gl: &mut Context, path: &Path) -> Result<LoadedTexture> {
    let name = path.display().to_string();
    let mut file = File::open(path).map_err(|error| unreadable(&name, error.into()))?;
    load_texture_from_file(gl, &name, &mut file)
}

/// As [`load_texture`], from an open file. `name` is for messages.
pub fn load_texture_from_file(gl: &mut Context, name: &str, file: &mut dyn Read) -> Result<LoadedTexture> {
    load_texture_from_pixels(gl, decode(file).map_err(|cause| unreadable(name, cause))?)
}

/// As [`load_texture`], from a picture in memory.
pub fn load_texture_from_pixels(gl: &mut Context, pixels: Pixels) -> Result<LoadedTexture> {
    check_sides(pixels.size).map_err(|cause| Error::invalid_value(format!("cannot load the picture: {cause}")))?;
    let [width, height] = pixels.size;
    let is_whole = (1..=4).contains(&pixels.channels) && pixels.bytes.len() == width * height * pixels.channels;
    require(is_whole, "the picture's bytes do not match its size")?;
    let image = texels(pixels)?;
    let format = if image.components == 4 { GL_RGBA } else { GL_RGB };

    let Some(&name) = gl.gen_textures(1).first() else {
        return Err(Error::new(glu::INVALID_OPERATION, "cannot make a texture inside a primitive"));
    };
    gl.bind_texture(GL_TEXTURE_2D, name);
    gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR.into());
    let loaded = Levels::ALL.load(gl, Target::Plane(GL_TEXTURE_2D), format as i32, [format, GL_UNSIGNED_BYTE], image);
    loaded.map_err(|_| {
        gl.delete_textures(1, &[name.into()]);
        Error::out_of_memory()
    })?;
    Ok((name, width as u32, height as u32))
}

fn unreadable(name: &str, cause: Cause) -> Error {
    let message = match cause.downcast::<std::io::Error>() {
        // The system's complaint, which has nothing to do with formats.
        Ok(error) => format!("cannot read {name}: {error}"),
        Err(cause) => format!("cannot read {name}: {cause}. The formats are {FORMATS}"),
    };
    Error::invalid_value(message)
}

/// The picture as RGB or RGBA, bottom row first.
fn texels(Pixels { size, channels, mut bytes }: Pixels) -> Result<Image<'static, u8>> {
    let components = if channels % 2 == 0 { 4 } else { 3 };
    if channels < 3 {
        let mut colors = filled(0, size[0] * size[1] * components)?;
        for (color, grey) in colors.chunks_exact_mut(components).zip(bytes.chunks_exact(channels)) {
            color[..3].fill(grey[0]);
            color[3..].copy_from_slice(&grey[1..]);
        }
        bytes = colors;
    }
    let mut rows = bytes.chunks_exact_mut(size[0] * components);
    while let Some((top, bottom)) = rows.next().zip(rows.next_back()) {
        top.swap_with_slice(bottom);
    }
    Ok(Image { size, depth: 1, components, elements: bytes.into() })
}
