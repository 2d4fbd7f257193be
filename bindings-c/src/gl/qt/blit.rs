//! Qt's program for drawing a texture, in fixed-function state.

use glbegin_gl::Context;
use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;

/// The matrices are column by column.
#[derive(Clone, Copy, Default)]
pub(super) struct Uniforms {
    pub(super) vertex_transform: [f64; 16],
    pub(super) texture_transform: [f64; 9],
    pub(super) unit: u32,
    pub(super) opacity: f32,
    pub(super) exchanges_red_and_blue: bool,
}

/// An array in a buffer object.
#[derive(Clone, Copy, Default)]
pub(super) struct Attribute {
    pub(super) buffer: u32,
    pub(super) size: i32,
    pub(super) data_type: u32,
    pub(super) stride: i32,
    pub(super) offset: usize,
}

/// Runs `draw` with the unit's texture, and leaves the state as it was.
pub(super) fn draw(gl: &mut Context, uniforms: &Uniforms, attributes: [Attribute; 2], draw: impl FnOnce(&mut Context)) {
    let [a, b, _, c, d, _, e, f, _] = uniforms.texture_transform;
    let matrices = [
        (GL_PROJECTION, uniforms.vertex_transform),
        (GL_MODELVIEW, std::array::from_fn(|at| f64::from(at % 5 == 0))),
        (GL_TEXTURE, [a, b, 0.0, 0.0, c, d, 0.0, 0.0, 0.0, 0.0, 1.0, 0.0, e, f, 0.0, 1.0]),
    ];
    gl.push_attrib(GL_CURRENT_BIT | GL_ENABLE_BIT | GL_TEXTURE_BIT | GL_TRANSFORM_BIT);
    gl.push_client_attrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    gl.active_texture(GL_TEXTURE0.wrapping_add(uniforms.unit));
    gl.client_active_texture(GL_TEXTURE0.wrapping_add(uniforms.unit));
    for (mode, matrix) in matrices {
        gl.matrix_mode(mode);
        gl.push_matrix();
        gl.load_matrix(matrix);
    }
    let [corners, tex_coords] = attributes;
    gl.bind_buffer(GL_ARRAY_BUFFER, corners.buffer);
    gl.vertex_pointer(corners.size, corners.data_type, corners.stride, Pointer::at(corners.offset));
    gl.bind_buffer(GL_ARRAY_BUFFER, tex_coords.buffer);
    gl.tex_coord_pointer(tex_coords.size, tex_coords.data_type, tex_coords.stride, Pointer::at(tex_coords.offset));
    gl.enable_client_state(GL_VERTEX_ARRAY);
    gl.enable_client_state(GL_TEXTURE_COORD_ARRAY);
    gl.disable(GL_FOG);
    gl.disable(GL_LIGHTING);
    gl.enable(GL_TEXTURE_2D);
    gl.tex_env(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_MODULATE.into());
    gl.color([1.0, 1.0, 1.0, uniforms.opacity]);

    let copy = uniforms.exchanges_red_and_blue.then(|| bind_exchanged_copy(gl)).flatten();
    draw(gl);

    for (mode, _) in matrices {
        gl.matrix_mode(mode);
        gl.pop_matrix();
    }
    gl.pop_client_attrib();
    gl.pop_attrib();
    if let Some(copy) = copy {
        gl.delete_textures(1, &[copy.into()]);
    }
}

/// Gives the copy's name.
fn bind_exchanged_copy(gl: &mut Context) -> Option<u32> {
    let [width, height] = [GL_TEXTURE_WIDTH, GL_TEXTURE_HEIGHT]
        .map(|side| gl.get_tex_level_parameter(GL_TEXTURE_2D, 0, side).to_array::<1>()[0] as i32);
    let texels = gl.get_tex_image(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_BYTE, Pointer::Null)?.bytes;
    let name = *gl.gen_textures(1).first()?;
    gl.bind_texture(GL_TEXTURE_2D, name);
    gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST.into());
    gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST.into());
    let texels = Pointer::Memory(&texels[..]);
    gl.tex_image_2d(GL_TEXTURE_2D, 0, GL_RGBA as i32, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    Some(name)
}
