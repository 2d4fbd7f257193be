//! The pixel path in a framebuffer of colour indices (§3.6.5, §4.3.2).

use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;
use glbegin_gl::{Config, Context, Scalar, Visual};

/// One row, which holds the indices 0, 1, 2 and 3.
fn indexed() -> Context {
    let mut gl = Context::new(Config::sized(4, 1)).unwrap();
    gl.set_visual(Visual { is_indexed: true, ..gl.visual() }).unwrap();
    gl.draw_pixels(4, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, Pointer::Memory(&[0, 1, 2, 3]));
    gl
}

fn read(gl: &mut Context, format: u32) -> Vec<u8> {
    gl.read_pixels(0, 0, 4, 1, format, GL_UNSIGNED_BYTE, Pointer::Null).unwrap().bytes
}

fn map(gl: &mut Context, map: u32, entries: &[f64]) {
    gl.pixel_map(map, entries.len() as i32, (Pointer::Memory(entries), Scalar::F32));
}

#[test]
fn indices_are_shifted_and_then_mapped_when_read_copied_and_drawn() {
    let mut gl = indexed();
    assert_eq!(read(&mut gl, GL_COLOR_INDEX), [0, 1, 2, 3]);
    gl.pixel_transfer(GL_INDEX_SHIFT, 1.into());
    gl.pixel_transfer(GL_INDEX_OFFSET, 1.into());
    assert_eq!(read(&mut gl, GL_COLOR_INDEX), [1, 3, 5, 7]);

    map(&mut gl, GL_PIXEL_MAP_I_TO_I, &[0.0, 10.0, 0.0, 299.6]);
    gl.pixel_transfer(GL_MAP_COLOR, 1.into());
    gl.copy_pixels(1, 0, 3, 1, GL_COLOR);
    gl.draw_pixels(1, 1, GL_COLOR_INDEX, GL_BITMAP, Pointer::Memory(&[0]));
    gl.reset();
    assert_eq!(read(&mut gl, GL_COLOR_INDEX), [10, 10, (300 % 256) as u8, 3]);
}

#[test]
fn indices_become_colours_through_the_maps_with_no_scale() {
    let mut gl = indexed();
    map(&mut gl, GL_PIXEL_MAP_I_TO_R, &[0.2, 1.0]);
    gl.pixel_transfer(GL_RED_SCALE, 0.into());
    assert_eq!(read(&mut gl, GL_RED), [51, 255, 51, 255]);
    assert_eq!(read(&mut gl, GL_RGBA)[..8], [51, 0, 0, 0, 255, 0, 0, 0]);
    gl.copy_tex_image_1d(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 4, 0);
    let texels = gl.get_tex_image(GL_TEXTURE_1D, 0, GL_RED, GL_UNSIGNED_BYTE, Pointer::Null).unwrap();
    assert_eq!(texels.bytes, [51, 255, 51, 255]);
}

#[test]
fn colours_cannot_be_drawn_or_accumulated() {
    let mut gl = indexed();
    gl.draw_pixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Pointer::Memory(&[9; 4]));
    assert_eq!(gl.get_error(), GL_INVALID_OPERATION);
    gl.accum(GL_RETURN, 1.0);
    assert_eq!(gl.get_error(), GL_INVALID_OPERATION);
    assert_eq!(read(&mut gl, GL_COLOR_INDEX), [0, 1, 2, 3]);
}
