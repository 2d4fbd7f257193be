//! Makes random GL, GLU and GLUT calls. Any panic, overflow or call that ignores interruption is a finding.
#![no_main]

#[path = "../../core/gl/tests/gl/random_calls/mod.rs"]
mod random_calls;

use std::sync::LazyLock;

use random_calls::Generator;

static GENERATOR: LazyLock<Generator> = LazyLock::new(|| {
    Generator::new([glbegin_gl::commands(), glbegin_glu::glu_commands(), glbegin_glu::glut_commands()].into_iter().flatten())
});

libfuzzer_sys::fuzz_target!(init: LazyLock::force(&GENERATOR), |bytes: &[u8]| {
    GENERATOR.run(bytes, |_, _| {});
});
