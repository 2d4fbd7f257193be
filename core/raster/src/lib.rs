//! A tiled, multithreaded SIMD rasterizer for the fixed-function pipeline.
//!
//! The modules follow a primitive's way to the screen:
//!
//! ```text
//! calling thread    renderer → input                        calls become batches
//! any thread        geometry → setup → chunk                a batch becomes binned shapes
//! any thread        tile (walk → shade → merge)             each tile draws the chunks in order
//! ```
//!
//! `schedule` hands out that work, and `simd` runs it sixteen lanes wide. The output is the same,
//! bit for bit, at every thread count and SIMD level.
//!
//! Colours in memory are `u32` as made by [`pack_rgba`], depths are `u32` up to [`MAX_DEPTH`], and
//! rows run from the bottom unless said otherwise. Section numbers are those of the OpenGL 1.1
//! specification.

// Kernels index several arrays of vectors in step, and must not call closures; see `simd`.
#![allow(clippy::needless_range_loop)]

mod chunk;
mod config;
mod depth;
mod frame;
mod geometry;
mod input;
mod matrix;
mod renderer;
mod schedule;
mod setup;
mod shade;
mod shape;
mod simd;
mod state;
mod style;
mod texture;
mod tile;

pub use config::{Config, ConfigError, Fault, OutOfMemory};
pub use depth::DepthFormat;
pub use frame::{MAX_DEPTH, MAX_SIDE, MAX_STROKE, SUBPIXEL_BITS};
pub use geometry::{Captured, WindowVertex};
pub use input::{Array, Arrays, Attributes, Elements, Image, Mesh, Mode, OutOfRange, Pixels, Scalar, Vertex};
pub use matrix::Matrix;
pub use renderer::Renderer;
pub use state::*;
pub use texture::{Channels, Dimension, ImageIndex, ImageShape, Texture};
pub use tile::{Buffer, RowOrder};
