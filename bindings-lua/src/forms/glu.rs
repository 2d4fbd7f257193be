//! GLU's functions that need no object, where their arguments or results are not C's.

use glbegin_gl::constants::*;
use glbegin_gl::table::{Arg, Family, Value, Values};
use glbegin_gl::{Context, Scalar, families};
use glbegin_glu::constants::glu;
use glbegin_glu::{View, glu_commands, load_texture};

use super::images::Image;
use crate::classes::File;
use crate::grid::Grid;
use crate::packing::{Checked, failed, pack};
use crate::reply::{Reply, results};

results! {
    Code = "integer";
    Point = "integer, number, number, number";
    Point4 = "integer, number, number, number, number";
    Scaled = "integer, number[]";
    Texture = "integer, integer, integer";
}

pub(super) const FORMS: &[Family] = families! {
    /// Loads an image, relative to the script, as a bound texture with mipmaps. Returns its name, width and height.
    Utility "LoadTexture"(path: Object<File>) -> Texture => |gl| {
        let (name, width, height) = load_texture(gl, &path.0).map_err(failed)?;
        Reply::several(&Values::integers([name, width, height]))
    };

    /// Returns 1 and a point's window x, y and z, or 0 if it has none.
    Utility "Project"(x: Double, y: Double, z: Double, model: Vector<16>, projection: Vector<16>, viewport: Vector<4>)
        -> Point => |_| point(View::new(model, projection, viewport).project([x, y, z]));
    /// Projects by the current matrices and viewport.
    Utility "Project"(x: Double, y: Double, z: Double) -> Point => |gl| point(View::current(gl).project([x, y, z]));
    /// Returns 1 and the object x, y and z of a place in the window, or 0 if it has none.
    Utility "UnProject"(x: Double, y: Double, z: Double, model: Vector<16>, projection: Vector<16>, viewport: Vector<4>)
        -> Point => |_| point(View::new(model, projection, viewport).unproject([x, y, z]));
    /// Unprojects by the current matrices and viewport.
    Utility "UnProject"(x: Double, y: Double, z: Double) -> Point => |gl| point(View::current(gl).unproject([x, y, z]));
    /// Unprojects with any clip w and depth range.
    Utility "UnProject4"(
        x: Double, y: Double, z: Double, clip_w: Double,
        model: Vector<16>, projection: Vector<16>, viewport: Vector<4>, near: Double, far: Double,
    ) -> Point4 => |_| point(View::new(model, projection, viewport).unproject4([x, y, z], clip_w, near, far));
    /// Multiplies the current matrix so that a small region of the current viewport fills the view.
    Utility "PickMatrix"(x: Double, y: Double, width: Double, height: Double) => |gl| {
        let viewport = gl.get(GL_VIEWPORT).to_array::<4>();
        call(gl, "PickMatrix", &[x, y, width, height], [Arg::Numbers(&viewport)]).map(drop)?
    };

    /// Builds mipmaps from rows of bytes or fractions, bottom row first. A flat table makes a 1D texture.
    Utility "BuildMipmaps"(internal_format: Enum, format: Enum, rows: Object<Grid>) -> Code
        => |gl| build_mipmaps(gl, internal_format, &Image::untyped(rows, format)?)?;
    /// Builds mipmaps from rows of this type. A single row makes a 1D texture.
    Utility "BuildMipmaps"(internal_format: Enum, format: Enum, r#type: Enum, rows: Object<Grid>) -> Code
        => |gl| build_mipmaps(gl, internal_format, &Image::typed(rows, format, r#type)?)?;
    /// Builds the mipmaps of `GL_TEXTURE_1D`.
    Utility "Build1DMipmaps"(internal_format: Enum, width: Int, format: Enum, r#type: Type, data: Data) -> Code
        => |gl| build(gl, internal_format, width, None, [format, r#type], data)?;
    /// Builds the mipmaps of `GL_TEXTURE_2D`.
    Utility "Build2DMipmaps"(internal_format: Enum, width: Int, height: Int, format: Enum, r#type: Type, data: Data)
        -> Code => |gl| build(gl, internal_format, width, Some(height), [format, r#type], data)?;
    /// Resizes a table of floats. Returns 0 and the new table, or an error code.
    Utility "ScaleImage"(format: Enum, width_in: Int, height_in: Int, pixels: Floats, width_out: Int, height_out: Int)
        -> Scaled => |gl| scale(gl, format, [width_in, height_in], pixels, [width_out, height_out])?;
};

/// C's result comes first, as in LuaGL.
fn point<const N: usize>(point: Option<[f64; N]>) -> Reply {
    let coordinates = point.into_iter().flatten().map(Reply::Number);
    Reply::Several([Reply::Integer(point.is_some().into())].into_iter().chain(coordinates).collect())
}

/// Runs a row of GLU's own table, with some numbers and then the `rest` of its arguments.
fn call<const N: usize>(gl: &mut Context, name: &str, numbers: &[f64], rest: [Arg<'_>; N]) -> Checked<Value> {
    let command = glu_commands().iter().find(|command| command.name == name).expect("GLU has the command");
    let mut args: Vec<Arg<'_>> = numbers.iter().copied().map(Arg::Number).chain(rest).collect();
    command.call(gl, &mut args)
}

fn build(
    gl: &mut Context,
    internal: u32,
    width: i32,
    height: Option<i32>,
    kind: [u32; 2],
    data: Option<&[u8]>,
) -> Checked<Reply> {
    let (name, target) = height.map_or(("Build1DMipmaps", GL_TEXTURE_1D), |_| ("Build2DMipmaps", GL_TEXTURE_2D));
    let mut numbers = vec![target.into(), internal.into(), width.into()];
    numbers.extend(height.map(f64::from).into_iter().chain(kind.map(f64::from)));
    Reply::from_value(call(gl, name, &numbers, [data.map_or(Arg::Null, Arg::Bytes)])?)
}

fn build_mipmaps(gl: &mut Context, internal_format: u32, image: &Image) -> Checked<Reply> {
    let kind = [image.format, image.data_type];
    gl.with_tight_pixel_store(|gl| build(gl, internal_format, image.width, image.height, kind, Some(&image.bytes)))
}

fn scale(gl: &mut Context, format: u32, from: [i32; 2], pixels: &[f64], to: [i32; 2]) -> Checked<Reply> {
    let bytes = pack(pixels, Scalar::F32)?;
    let float = GL_FLOAT.into();
    let source = [format.into(), from[0].into(), from[1].into(), float];
    let rest =
        [Arg::Bytes(&bytes), Arg::Number(to[0].into()), Arg::Number(to[1].into()), Arg::Number(float), Arg::Null];
    Ok(match Reply::from_value(gl.with_tight_pixel_store(|gl| call(gl, "ScaleImage", &source, rest))?)? {
        Reply::Nothing => Reply::Integer(glu::INVALID_VALUE.into()),
        scaled => Reply::Several(vec![Reply::Integer(0), scaled]),
    })
}
