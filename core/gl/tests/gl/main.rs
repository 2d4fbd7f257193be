//! Tests of the Rust interface. The commands' behaviour is tested through the bindings, under `tests/`.

mod buffers;
mod changing_memory;
mod index_drawing;
mod index_pixels;
mod interruption;
mod random_calls;
mod robustness;
mod sharing;
mod table;
