//! Scaling images, and building mipmaps.

use glbegin_gl::table::Family;
use glbegin_gl::{Context, families};

use crate::constants::glu;
use crate::image::{Levels, Source, Target, build_mipmaps, scale_image};

pub(super) const COMMANDS: &[Family] = families! {
    /// Resizes an image with a box filter.
    Utility "ScaleImage"(
        format: Enum, width_in: Int, height_in: Int, type_in: Type, data_in: Data,
        width_out: Int, height_out: Int, type_out: Enum, data_out: Out,
    ) -> Pixels where long => |gl| {
        let source = Source::flat([width_in, height_in], format, type_in, data_in);
        scale_image(gl, source, [width_out, height_out], type_out, data_out).unwrap_or_else(|error| {
            gl.raise("ScaleImage", error);
            None
        })
    };
    /// Scales a row of pixels to a power of two, and loads it and all its smaller levels as a texture.
    Utility "Build1DMipmaps"(
        target: Enum, internal_format: Enum, width: Int, format: Enum, r#type: Type, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source::flat([width, 1], format, r#type, data);
        mipmaps(gl, Target::Line(target), internal_format, source, None)
    };
    /// Scales an image to powers of two, and loads it and all its smaller levels as a texture.
    Utility "Build2DMipmaps"(
        target: Enum, internal_format: Enum, width: Int, height: Int, format: Enum, r#type: Type, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source::flat([width, height], format, r#type, data);
        mipmaps(gl, Target::Plane(target), internal_format, source, None)
    };
    /// Scales a volume to powers of two, and loads it and all its smaller levels as a 3D texture.
    Utility "Build3DMipmaps"(
        target: Enum, internal_format: Enum, width: Int, height: Int, depth: Int, format: Enum, r#type: Type,
        data: Data,
    ) -> UInt where long => |gl| {
        let source = Source::volume([width, height, depth], format, r#type, data);
        mipmaps(gl, Target::Volume(target), internal_format, source, None)
    };
    /// Loads the levels from base to max of a 1D texture, made from the row of pixels at a level.
    Utility "Build1DMipmapLevels"(
        target: Enum, internal_format: Enum, width: Int, format: Enum, r#type: Type,
        level: Int, base: Int, max: Int, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source::flat([width, 1], format, r#type, data);
        mipmaps(gl, Target::Line(target), internal_format, source, Some(Levels { given: level, wanted: base..=max }))
    };
    /// Loads the levels from base to max of a 2D texture, made from the image at a level.
    Utility "Build2DMipmapLevels"(
        target: Enum, internal_format: Enum, width: Int, height: Int, format: Enum, r#type: Type,
        level: Int, base: Int, max: Int, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source::flat([width, height], format, r#type, data);
        mipmaps(gl, Target::Plane(target), internal_format, source, Some(Levels { given: level, wanted: base..=max }))
    };
    /// Loads the levels from base to max of a 3D texture, made from the volume at a level.
    Utility "Build3DMipmapLevels"(
        target: Enum, internal_format: Enum, width: Int, height: Int, depth: Int, format: Enum, r#type: Type,
        level: Int, base: Int, max: Int, data: Data,
    ) -> UInt where long => |gl| {
        let source = Source::volume([width, height, depth], format, r#type, data);
        mipmaps(gl, Target::Volume(target), internal_format, source, Some(Levels { given: level, wanted: base..=max }))
    };
};

/// Builds mipmaps, and returns 0 or GLU's error code.
fn mipmaps(gl: &mut Context, target: Target, internal_format: u32, source: Source<'_>, levels: Option<Levels>) -> u32 {
    let Err(error) = build_mipmaps(gl, target, internal_format as i32, source, levels) else { return 0 };
    let code = match error.code() {
        glbegin_gl::constants::GL_INVALID_ENUM => glu::INVALID_ENUM,
        glbegin_gl::constants::GL_OUT_OF_MEMORY => glu::OUT_OF_MEMORY,
        _ => glu::INVALID_VALUE,
    };
    gl.raise("Build", error);
    code
}
