//! Drawing in a framebuffer of colour indices, against the specification's arithmetic.

use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;
use glbegin_gl::{Config, Context, Params, Visual};

/// One row of four pixels, cleared to 0b1100.
fn indexed() -> Context {
    let mut gl = Context::new(Config::sized(4, 1)).unwrap();
    gl.set_visual(Visual { is_indexed: true, ..gl.visual() }).unwrap();
    gl.clear_index(12.0);
    gl.clear(GL_COLOR_BUFFER_BIT);
    gl
}

fn read(gl: &mut Context) -> Vec<u8> {
    assert_eq!(gl.get_error(), GL_NO_ERROR);
    gl.read_pixels(0, 0, 4, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, Pointer::Null).unwrap().bytes
}

/// Covers the row with indices that run from `left` to `right`.
fn cover(gl: &mut Context, [left, right]: [f32; 2], z: f32) -> Vec<u8> {
    gl.begin(GL_QUADS);
    for (index, x, y) in [(left, -1.0, -1.0), (right, 1.0, -1.0), (right, 1.0, 1.0), (left, -1.0, 1.0)] {
        gl.index([index; 4]);
        gl.vertex([x, y, z, 1.0]);
    }
    gl.end();
    read(gl)
}

#[test]
fn indices_are_masked_to_eight_bits_and_interpolated() {
    let mut gl = indexed();
    assert_eq!(read(&mut gl), [12; 4]);
    assert_eq!(cover(&mut gl, [256.0 + 16.0, 96.0], 0.0), [26, 46, 66, 86]);
}

#[test]
fn the_mask_and_the_logic_operation_act_on_bits() {
    let mut gl = indexed();
    gl.index_mask(0b0110);
    assert_eq!(cover(&mut gl, [3.0; 2], 0.0), [0b1010; 4]);
    gl.index_mask(u32::MAX);
    gl.enable(GL_INDEX_LOGIC_OP);
    gl.logic_op(GL_XOR);
    assert_eq!(cover(&mut gl, [3.0; 2], 0.0), [0b1001; 4]);
}

/// §3.10: the index gains (1 − f) times the fog's.
#[test]
fn fog_adds_a_share_of_its_index() {
    let mut gl = indexed();
    gl.enable(GL_FOG);
    gl.fog(GL_FOG_MODE, GL_LINEAR.into());
    gl.fog(GL_FOG_INDEX, 40.into());
    assert_eq!(cover(&mut gl, [100.0; 2], -0.25), [110; 4]);
}

/// §2.13.5: the index runs from the ambient one to the diffuse one, by the light's intensity and its angle.
#[test]
fn lighting_chooses_between_the_materials_indices() {
    let mut gl = indexed();
    gl.enable(GL_LIGHTING);
    gl.enable(GL_LIGHT0);
    gl.light(GL_LIGHT0, GL_SPECULAR, Params::from([0.0, 0.0, 0.0, 1.0]));
    gl.light(GL_LIGHT0, GL_DIFFUSE, Params::from([1.0, 0.0, 0.0, 1.0]));
    gl.material(GL_FRONT, GL_COLOR_INDEXES, Params::from([20.0, 120.0, 200.0]));
    gl.normal([0.6, 0.0, 0.8, 0.0]);
    assert_eq!(cover(&mut gl, [0.0; 2], 0.0), [20 + (100.0_f32 * 0.3 * 0.8).round() as u8; 4]);
}
