//! Runs each of many kinds of work again and again, with an allocator that fails each of its large allocations in
//! turn. One that is not fallible aborts the process, and `RUST_BACKTRACE=1` shows where it was made.
//!
//! It is a binary of its own, with one test, because the allocator is the whole process's.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::Arc;
use std::sync::atomic::AtomicIsize;
use std::sync::atomic::Ordering::SeqCst;

use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;
use glbegin_gl::{Config, Context};

/// Work whose size a script chooses soon needs this much. Smaller allocations are bounded, and may abort.
const LARGE: usize = 256 << 10;
const SIDE: i32 = 600;

/// How many more large allocations succeed before one fails. None fails once it is negative.
static SUCCESSES_LEFT: AtomicIsize = AtomicIsize::new(-1);

struct Failing;

#[global_allocator]
static ALLOCATOR: Failing = Failing;

// SAFETY: it is the system's allocator, but that it may report failure, as any allocator may.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Failing {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if layout.size() >= LARGE && SUCCESSES_LEFT.fetch_sub(1, SeqCst) == 0 {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// Small floats, which will do for pixels, vertices and indices alike.
type Data = Arc<Vec<u8>>;
type Work = fn(&mut Context, &Data);

fn load(gl: &mut Context, data: &Data, format: u32, kind: u32) {
    gl.tex_image_2d(GL_TEXTURE_2D, 0, format as i32, SIDE, SIDE, 0, format, kind, Pointer::Memory(data));
    gl.tex_parameter(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR.into());
    gl.enable(GL_TEXTURE_2D);
}

fn cover(gl: &mut Context) {
    gl.rect(-1.0, -1.0, 1.0, 1.0);
}

fn scatter(gl: &mut Context, mode: u32, count: usize) {
    gl.begin(mode);
    for at in 0..count {
        gl.vertex([(at % 199) as f32 / 100.0 - 1.0, (at % 2 + at / 400) as f32 / 100.0 - 1.0, 0.0, 1.0]);
    }
    gl.end();
}

fn draw_arrays(gl: &mut Context, data: &Data) {
    gl.enable_client_state(GL_VERTEX_ARRAY);
    gl.draw_arrays(GL_TRIANGLE_STRIP, 0, 30_000);
    gl.draw_elements(GL_LINES, 200_000, GL_UNSIGNED_BYTE, Pointer::Memory(data));
}

const WORKS: &[(&str, Work)] = &[
    ("textures", |gl, data| {
        load(gl, data, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
        cover(gl);
        gl.generate_mipmap(GL_TEXTURE_2D);
        gl.copy_tex_image_2d(GL_TEXTURE_2D, 1, GL_RGBA, 0, 0, 2 * SIDE, SIDE, 0);
        gl.get_tex_image(GL_TEXTURE_2D, 1, GL_RGB, GL_UNSIGNED_BYTE, Pointer::Null);
        gl.tex_image_3d(GL_TEXTURE_3D, 0, 4, 64, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, Pointer::Memory(data));
    }),
    ("a texture that another context draws with", |gl, data| {
        gl.bind_texture(GL_TEXTURE_2D, 1);
        load(gl, data, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8);
        let Ok(mut other) = Context::sharing(Config::sized(1, 1), gl) else { return };
        other.bind_texture(GL_TEXTURE_2D, 1);
        other.enable(GL_TEXTURE_2D);
        cover(&mut other);
        gl.copy_tex_sub_image_2d(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    }),
    ("pixels", |gl, data| {
        gl.draw_pixels(SIDE, SIDE, GL_RGB, GL_UNSIGNED_BYTE, Pointer::Memory(data));
        gl.pixel_store(GL_UNPACK_LSB_FIRST, 1.into());
        gl.bitmap(2000, 2000, 0.0, 0.0, 0.0, 0.0, Pointer::Memory(data));
        gl.pixel_zoom(1.5, 1.5);
        gl.copy_pixels(0, 0, SIDE, SIDE, GL_DEPTH_STENCIL);
        gl.read_pixels(0, 0, SIDE, SIDE, GL_DEPTH_COMPONENT, GL_FLOAT, Pointer::Null);
        gl.accum(GL_LOAD, 1.0);
        gl.accum(GL_RETURN, 1.0);
    }),
    ("immediate mode", |gl, _| {
        for mode in [GL_TRIANGLE_STRIP, GL_LINE_STRIP, GL_POINTS] {
            scatter(gl, mode, 9_000);
        }
    }),
    ("many changes of state", |gl, _| {
        for at in 0..2100 {
            gl.blend_func(GL_ONE, [GL_ONE, GL_ZERO][at % 2]);
            gl.enable(GL_BLEND);
            scatter(gl, GL_POINTS, 1);
        }
    }),
    ("framebuffer objects", |gl, data| {
        gl.bind_texture(GL_TEXTURE_2D, 1);
        load(gl, data, GL_RGBA, GL_UNSIGNED_BYTE);
        gl.bind_framebuffer_ext(GL_DRAW_FRAMEBUFFER, 1);
        gl.framebuffer_texture_2d(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
        gl.blit_framebuffer(0, 0, SIDE, SIDE, 0, SIDE, SIDE, 0, GL_COLOR_BUFFER_BIT, GL_LINEAR);
        gl.bind_framebuffer(GL_FRAMEBUFFER, 0);
        cover(gl);
    }),
    ("client arrays", |gl, data| {
        gl.vertex_pointer(2, GL_FLOAT, 0, Pointer::Memory(data.clone()));
        draw_arrays(gl, data);
    }),
    ("buffers", |gl, data| {
        gl.bind_buffer(GL_ARRAY_BUFFER, 1);
        gl.buffer_data(GL_ARRAY_BUFFER, data.len() as isize, Some(data), GL_STATIC_DRAW);
        gl.vertex_pointer(2, GL_FLOAT, 0, Pointer::Null);
        draw_arrays(gl, data);
        gl.buffer_sub_data(GL_ARRAY_BUFFER, 0, 8, Some(data));
        gl.get_buffer_sub_data(GL_ARRAY_BUFFER, 0, data.len() as isize, None);
    }),
    ("display lists", |gl, data| {
        gl.new_list(1, GL_COMPILE);
        gl.call_lists(100_000, GL_UNSIGNED_INT, Some(data));
        gl.draw_pixels(SIDE, SIDE, GL_RED, GL_UNSIGNED_BYTE, Pointer::Memory(data));
        gl.vertex_pointer(2, GL_FLOAT, 0, Pointer::Memory(data.clone()));
        draw_arrays(gl, data);
        scatter(gl, GL_TRIANGLES, 9_000);
        gl.end_list();
        gl.call_list(1);
    }),
    ("selection and feedback", |gl, _| {
        gl.select_buffer(100_000, None);
        gl.feedback_buffer(100_000, GL_4D_COLOR_TEXTURE, None);
        for mode in [GL_SELECT, GL_FEEDBACK] {
            gl.render_mode(mode);
            scatter(gl, GL_TRIANGLES, 9_000);
        }
        gl.render_mode(GL_RENDER);
    }),
    ("evaluators", |gl, _| {
        gl.enable(GL_MAP2_VERTEX_3);
        gl.map_grid_2(20_000, 0.0, 1.0, 1, 0.0, 1.0);
        gl.eval_mesh_2(GL_FILL, 0, 20_000, 0, 1);
    }),
    ("names", |gl, _| drop(gl.gen_textures(100_000))),
];

/// Says whether an allocation failed, and checks that the context then still draws.
fn attempt(name: &str, work: Work, data: &Data, successes: isize) -> bool {
    let mut gl = Context::new(Config { threads: Some(2), ..Config::sized(SIDE as u32, SIDE as u32) }).unwrap();
    SUCCESSES_LEFT.store(successes, SeqCst);
    // A new thread has none of the working memory that an earlier attempt left.
    let run = || {
        work(&mut gl, data);
        gl.finish();
    };
    std::thread::scope(|scope| scope.spawn(run).join()).unwrap();
    let has_failed = SUCCESSES_LEFT.swap(-1, SeqCst) < 0;
    let error = gl.get_error();
    // Some failures only cost speed.
    assert!(error == GL_NO_ERROR || (has_failed && error == GL_OUT_OF_MEMORY), "{name}, {successes}: {error:#x}");

    gl.reset();
    gl.color([0.0, 1.0, 0.0, 1.0]);
    cover(&mut gl);
    let middle = gl.read_pixels(SIDE / 2, SIDE / 2, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, Pointer::Null);
    assert_eq!(middle.unwrap().bytes, [0, 255, 0], "{name}, {successes}");
    has_failed
}

#[test]
fn a_context_outlives_the_failure_of_any_large_allocation() {
    let data = Arc::new((0..SIDE * SIDE).flat_map(|at| ((at % 7) as f32 / 500.0).to_ne_bytes()).collect());
    let mut failures = 0;
    for &(name, work) in WORKS {
        failures += (0..).take_while(|&successes| attempt(name, work, &data, successes)).count();
    }
    assert!(failures > WORKS.len(), "the allocator failed only {failures} times");
}
