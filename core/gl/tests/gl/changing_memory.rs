//! A script's other threads may change its memory during a call. What is then drawn is undefined, but nothing panics.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU8};

use glbegin_gl::constants::*;
use glbegin_gl::table::Pointer;
use glbegin_gl::{Config, Context};

#[test]
fn indices_that_change_during_a_draw_reach_nothing_outside_the_arrays() {
    let indices: Vec<_> = (0..9000).map(|_| AtomicU8::new(0)).collect();
    // SAFETY: the bytes are there, and any value will do. That they change breaks Rust's rules, as a script can.
    #[allow(unsafe_code)]
    let bytes = unsafe { std::slice::from_raw_parts(indices.as_ptr().cast::<u8>(), indices.len()) };
    let is_over = AtomicBool::new(false);
    std::thread::scope(|scope| {
        let drawer = scope.spawn(|| {
            let mut gl = Context::new(Config::sized(4, 4)).unwrap();
            gl.enable_client_state(GL_VERTEX_ARRAY);
            gl.vertex_pointer(2, GL_FLOAT, 0, Pointer::Memory(Arc::new(vec![0; 16])));
            // One count for each way that a draw takes.
            for count in [12, 3000, 9000].repeat(100) {
                gl.draw_elements(GL_TRIANGLES, count, GL_UNSIGNED_BYTE, Pointer::Memory(bytes));
                gl.finish();
                assert!(matches!(gl.get_error(), GL_NO_ERROR | GL_INVALID_OPERATION));
            }
        });
        scope.spawn(|| {
            while !is_over.load(Relaxed) {
                [255, 0].into_iter().for_each(|index| indices[5].store(index, Relaxed));
            }
        });
        let result = drawer.join();
        is_over.store(true, Relaxed);
        result.unwrap();
    });
}
