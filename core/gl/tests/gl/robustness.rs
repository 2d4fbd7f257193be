//! A short, seeded run of what the fuzz target does at length.

use std::collections::BTreeSet;

use glbegin_gl::constants::*;
use glbegin_gl::{Context, commands};

use crate::random_calls::Generator;

/// Covers the frame with one colour, and returns the pixels.
fn painted(gl: &mut Context) -> Vec<u8> {
    gl.set_interrupt_check(|| false);
    gl.reset();
    gl.color([1.0, 0.0, 1.0, 1.0]);
    gl.rect(-1.0, -1.0, 1.0, 1.0);
    gl.swap_buffers();
    let (width, height) = gl.size();
    let mut pixels = vec![0; 4 * (width * height) as usize];
    gl.read_frame(&mut pixels);
    pixels
}

#[test]
fn random_calls_leave_a_working_context() {
    let generator = Generator::new(commands());
    let mut untried: BTreeSet<_> = commands().iter().map(|command| command.family.pattern).collect();
    // Every texture is stored uncompressed, so this one can only refuse.
    untried.remove("GetCompressedTexImage");
    for seed in 0..400 {
        let mut bytes = vec![0; 3000];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        let mut gl = generator.run(&bytes, |command, has_succeeded| {
            if has_succeeded {
                untried.remove(command.family.pattern);
            }
        });
        assert!(painted(&mut gl).chunks(4).all(|pixel| pixel == [255, 0, 255, 255]), "seed {seed}");
        assert_eq!(gl.get_error(), GL_NO_ERROR, "seed {seed}");
    }
    assert!(untried.is_empty(), "no random call got past the checks of {untried:?}");
}
