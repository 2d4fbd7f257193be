//! A tiled, multithreaded SIMD rasterizer for the fixed-function pipeline.
//!
//! Five modules are the phases of a primitive's way to the screen. Between them stand the data that
//! one hands to the next. No phase imports an earlier one.
//!
//! ```text
//! phase        makes          on
//! renderer     batch          the calling thread: calls become vertices and changes of state
//! schedule                    hands batches, and later tiles, to the threads
//! geometry     transformed    any thread: transform, light, assemble, cull, clip
//! setup        chunk          the same thread: primitives become shapes, binned by tile
//! tile         surface        any thread, one to a tile: walk, test, shade, blend
//! ```
//!
//! Below them all lie `state` (what the caller sets), `pipeline` (what is worked out from it once for
//! many fragments), `shade` and `texture` (a fragment's colour), and `simd`, which runs every phase
//! sixteen lanes wide. The output is the same, bit for bit, at every thread count and SIMD level.
//! Beside them, `journal` keeps copies of a frame's draws for a caller who wants to know their fate.
//!
//! Colours in memory are `u32` as made by [`pack_rgba`], depths are `u32` in their [`DepthFormat`], and
//! rows run from the bottom unless said otherwise. Section numbers are those of the OpenGL 1.1
//! specification, or of the version that is named.

// Kernels index several arrays of vectors in step, and must not call closures; see `simd`.
#![allow(clippy::needless_range_loop)]

mod attribute;
mod batch;
mod chunk;
mod color;
mod compare;
mod config;
mod depth;
mod edge;
mod error;
mod geometry;
mod grid;
mod grow;
mod journal;
mod matrix;
mod pipeline;
mod recent;
mod rect;
mod renderer;
mod schedule;
mod setup;
mod shade;
mod shape;
mod simd;
mod state;
mod surface;
mod texture;
mod tile;
mod transformed;

pub use attribute::{Attribute, Attributes, TEXTURE_UNITS, Vertex, WindowVertex};
pub use batch::{Array, Arrays, Elements, Image, Mesh, Mode, Pixels, Scalar, SharedArray, SharedElements, VertexList};
pub use color::{Rgba, pack_rgba};
pub use compare::Compare;
pub use config::ConfigError;
pub use depth::{DepthFormat, MAX_DEPTH};
pub use error::{Fault, OutOfMemory, OutOfRange};
pub use geometry::{Captured, CapturedVertex};
pub use grid::{MAX_SIDE, MAX_STROKE, SUBPIXEL_BITS};
pub use journal::{Content, Journal, KeptImage, Primitive, Primitives, Record, Settings, Sieve, Tally};
pub use matrix::Matrix;
pub use rect::Rect;
pub use renderer::{Blit, Renderer};
pub use state::*;
pub use surface::{Framebuffer, Surface, SurfaceFormat};
pub use texture::{Channels, Dimension, ImageIndex, ImageShape, TexelRows, Texture};
pub use tile::RowOrder;
