//! What only Rust can see of buffer objects and vertex arrays: threads, addresses, and what a draw borrows.

use std::ops::Range;
use std::sync::{Arc, Barrier, Mutex};

use glbegin_gl::constants::*;
use glbegin_gl::table::{ClientArray, Pointer};
use glbegin_gl::{Config, Context};

const WIDTH: usize = 16;
/// Enough elements for a draw to be left to the workers, whatever its buffer's history.
const MANY: usize = 30_000;

/// One row of pixels, in which x is the pixel's number.
fn row(shared_with: Option<&Context>) -> Context {
    let config = Config { threads: Some(2), ..Config::sized(WIDTH as u32, 1) };
    let mut gl = shared_with.map_or_else(|| Context::new(config), |other| Context::sharing(config, other)).unwrap();
    gl.ortho(-0.5, WIDTH as f64 - 0.5, -1.0, 1.0, -1.0, 1.0);
    gl.enable_client_state(GL_VERTEX_ARRAY);
    gl
}

fn points(xs: impl IntoIterator<Item = usize>) -> Vec<u8> {
    xs.into_iter().flat_map(|x| [x as f32, 0.0]).flat_map(f32::to_ne_bytes).collect()
}

fn fill(gl: &mut Context, bytes: &[u8]) {
    gl.bind_buffer(GL_ARRAY_BUFFER, 1);
    gl.buffer_data(GL_ARRAY_BUFFER, bytes.len() as isize, Some(bytes), GL_DYNAMIC_DRAW);
    gl.vertex_pointer(2, GL_FLOAT, 0, Pointer::Null);
}

/// The pixels that have been drawn, which are then cleared.
fn lit(gl: &mut Context) -> Vec<usize> {
    let mut pixels = [0; 4 * WIDTH];
    gl.read_frame(&mut pixels);
    gl.clear(GL_COLOR_BUFFER_BIT);
    assert_eq!(gl.take_report(), None);
    (0..WIDTH).filter(|x| pixels[4 * x] != 0).collect()
}

/// Where the bound buffer's bytes are. That changes when they are copied.
fn address(gl: &mut Context) -> *mut u8 {
    let address = gl.map_buffer(GL_ARRAY_BUFFER, GL_READ_WRITE).unwrap().address();
    assert!(gl.unmap_buffer(GL_ARRAY_BUFFER));
    address
}

#[test]
fn another_thread_changes_a_buffer_for_later_draws_only() {
    let mut drawer = row(None);
    let mut writer = row(Some(&drawer));
    fill(&mut drawer, &points(vec![0; MANY]));
    writer.bind_buffer(GL_ARRAY_BUFFER, 1);
    let turn = Barrier::new(2);
    let mut drawn = Vec::new();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            for x in 1..=WIDTH {
                let bytes = points(vec![x; MANY]);
                let size = bytes.len() as isize;
                turn.wait();
                match x % 3 {
                    0 => writer.buffer_data(GL_ARRAY_BUFFER, size, Some(&bytes), GL_DYNAMIC_DRAW),
                    1 => [0, size / 2].into_iter().for_each(|offset| {
                        writer.buffer_sub_data(GL_ARRAY_BUFFER, offset, size / 2, Some(&bytes));
                    }),
                    _ => {
                        let mapping = writer.map_buffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY).unwrap();
                        mapping.with_bytes(|mapped| mapped.copy_from_slice(&bytes));
                        writer.unmap_buffer(GL_ARRAY_BUFFER);
                    }
                }
                turn.wait();
            }
        });
        for x in 0..WIDTH {
            drawer.draw_arrays(GL_POINTS, 0, [MANY, 100][x % 2] as i32);
            turn.wait();
            turn.wait();
            drawn.push(lit(&mut drawer));
        }
    });
    assert_eq!(drawn, (0..WIDTH).map(|x| [x]).collect::<Vec<_>>());
}

#[test]
fn a_buffer_that_another_context_deletes_lives_while_it_is_bound() {
    let mut gl = row(None);
    let mut other = row(Some(&gl));
    fill(&mut gl, &points([3]));
    let mapping = gl.map_buffer(GL_ARRAY_BUFFER, GL_READ_WRITE).unwrap();
    other.delete_buffers(1, &[1.0]);
    assert!(!gl.is_buffer(1));
    assert!(mapping.address().is_null() && mapping.with_bytes(|_| ()).is_none());
    fill(&mut other, &points([9]));
    gl.draw_arrays(GL_POINTS, 0, 1);
    assert_eq!(lit(&mut gl), [3]);
}

#[test]
fn threads_that_race_over_one_buffer_get_at_worst_an_error() {
    let first = row(None);
    let contexts = [row(Some(&first)), row(Some(&first)), first];
    std::thread::scope(|scope| {
        for (seed, mut gl) in (0..).zip(contexts) {
            scope.spawn(move || {
                let mut random = fastrand::Rng::with_seed(seed);
                for _ in 0..2000 {
                    match random.u8(..7) {
                        0 => fill(&mut gl, &points(0..random.usize(..200))),
                        1 => gl.buffer_sub_data(GL_ARRAY_BUFFER, random.isize(0..800), 8, Some(&points([1]))),
                        2 => drop(gl.map_buffer(GL_ARRAY_BUFFER, GL_READ_WRITE)),
                        3 => drop(gl.unmap_buffer(GL_ARRAY_BUFFER)),
                        4 => drop(gl.get_buffer_sub_data(GL_ARRAY_BUFFER, 0, random.isize(0..800), None)),
                        5 => gl.draw_arrays(GL_POINTS, 0, random.i32(0..100)),
                        _ if random.u8(..8) == 0 => gl.delete_buffers(1, &[1.0]),
                        _ => {}
                    }
                }
                while gl.take_report().is_some() {}
                lit(&mut gl);
                gl.bind_buffer(GL_ARRAY_BUFFER, 0);
                gl.vertex_pointer(2, GL_FLOAT, 0, Pointer::Memory(Arc::new(points([5]))));
                gl.draw_arrays(GL_POINTS, 0, 1);
                assert_eq!(lit(&mut gl), [5]);
            });
        }
    });
}

#[test]
fn writes_between_draws_never_copy_a_far_larger_buffer() {
    for count in [4, 300, MANY] {
        let mut gl = row(None);
        fill(&mut gl, &points(vec![0; 20 * MANY]));
        let before = address(&mut gl);
        for x in 0..WIDTH {
            let bytes = points(vec![x; count]);
            gl.buffer_sub_data(GL_ARRAY_BUFFER, 0, 8, Some(&bytes));
            gl.draw_arrays(GL_POINTS, 0, count as i32);
            assert_eq!(address(&mut gl), before, "{count} vertices");
        }
        assert_eq!(lit(&mut gl), (0..WIDTH).collect::<Vec<_>>());
    }
}

/// Stands for a C pointer, and notes what is borrowed.
#[derive(Default)]
struct Unbounded {
    borrowed: Mutex<Vec<Range<usize>>>,
}

impl ClientArray for Unbounded {
    fn with_bytes(&self, _: &mut dyn FnMut(&[u8])) {
        panic!("a C pointer has no length");
    }

    fn with_range(&self, range: Range<usize>, visit: &mut dyn FnMut(&[u8])) {
        self.borrowed.lock().unwrap().push(range.clone());
        visit(&points(0..WIDTH)[range]);
    }

    fn address(&self) -> Option<usize> {
        Some(0x1000)
    }
}

#[test]
fn a_draw_borrows_from_a_c_pointer_only_the_elements_that_it_reads() {
    let draws: [fn(&mut Context); 4] = [
        |gl| gl.draw_arrays(GL_POINTS, 2, 2),
        |gl| gl.draw_elements(GL_POINTS, 2, GL_UNSIGNED_BYTE, Pointer::Memory(&[3, 2, 99])),
        |gl| gl.draw_elements(GL_POINTS, 200_000, GL_UNSIGNED_BYTE, Pointer::Memory(&[3, 2].repeat(100_000))),
        |gl| gl.draw_range_elements(GL_POINTS, 0, 99, 2, GL_UNSIGNED_BYTE, Pointer::Memory(&[2, 3])),
    ];
    let mut gl = row(None);
    let array = Arc::new(Unbounded::default());
    // Every other point, so elements 2 and 3 are bytes 32 to 40 and 48 to 56.
    gl.vertex_pointer(2, GL_FLOAT, 16, Pointer::Memory(array.clone()));
    for draw in draws {
        draw(&mut gl);
        assert_eq!(lit(&mut gl), [4, 6]);
        gl.new_list(1, GL_COMPILE_AND_EXECUTE);
        draw(&mut gl);
        gl.end_list();
        assert_eq!(lit(&mut gl), [4, 6]);
        assert_eq!(std::mem::take(&mut *array.borrowed.lock().unwrap()), [32..56, 32..56]);
    }
    gl.interleaved_arrays(GL_C3F_V3F, 0, Pointer::Memory(array));
    assert!(matches!(gl.get_pointer(GL_VERTEX_ARRAY_POINTER), Pointer::Offset(0x100C)));
}
