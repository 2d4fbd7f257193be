//! The OpenGL 1.5 state machine.
//!
//! Every command is a row of the [`table`], written beside the state that it changes. The row gives
//! [`Context`] a typed method, and gives the bindings a description from which they make their functions.

mod arrays;
mod attributes;
mod buffer;
mod capture;
mod client;
mod context;
mod diagnosis;
mod draw;
mod error;
mod eval;
mod framebuffer;
mod host;
mod lists;
mod names;
mod occlusion;
mod pixel;
mod place;
mod query;
pub mod registry;
mod scale;
mod share;
mod state;
pub mod table;
mod texture;
mod vertex;

/// The constants of OpenGL 1.5 and of the extensions that glbegin offers.
pub mod constants {
    include!(concat!(env!("OUT_DIR"), "/constants.rs"));
}

use std::sync::OnceLock;

pub use context::{Config, Context};
pub use diagnosis::{Audience, Hint, Moment};
pub use error::{Error, Report, Result, Severity, Spelling};
pub use eval::map::map_components;
pub use framebuffer::{Drawable, Visual};
pub use glbegin_raster::{
    Attribute, Attributes, ConfigError, MAX_SIDE, Mesh, Mode, RowOrder, Scalar, Vertex, VertexList,
};
pub use host::Checkpoint;
pub use pixel::{ImageLayout, ImageSize, PixelFormat};
pub use place::Place;
pub use share::ShareGroup;
pub use table::Params;

const FAMILIES: &[&[table::Family]] = &[
    vertex::COMMANDS,
    arrays::COMMANDS,
    buffer::COMMANDS,
    client::COMMANDS,
    lists::COMMANDS,
    query::COMMANDS,
    attributes::COMMANDS,
    state::blending::COMMANDS,
    state::buffers::COMMANDS,
    state::enable::COMMANDS,
    state::fog::COMMANDS,
    state::fragment::COMMANDS,
    state::hints::COMMANDS,
    state::lighting::COMMANDS,
    state::material::COMMANDS,
    state::matrices::COMMANDS,
    state::points::COMMANDS,
    state::rasterization::COMMANDS,
    state::view::COMMANDS,
    texture::COMMANDS,
    texture::compressed::COMMANDS,
    texture::copy::COMMANDS,
    texture::environment::COMMANDS,
    texture::generation::COMMANDS,
    texture::image::COMMANDS,
    texture::mipmaps::COMMANDS,
    texture::multisample::COMMANDS,
    texture::query::COMMANDS,
    texture::units::COMMANDS,
    pixel::accumulation::COMMANDS,
    pixel::draw::COMMANDS,
    pixel::maps::COMMANDS,
    pixel::position::COMMANDS,
    pixel::read::COMMANDS,
    pixel::stipple::COMMANDS,
    pixel::store::COMMANDS,
    pixel::transfer::COMMANDS,
    eval::COMMANDS,
    eval::map::COMMANDS,
    capture::COMMANDS,
    framebuffer::COMMANDS,
    framebuffer::attach::COMMANDS,
    framebuffer::blit::COMMANDS,
    framebuffer::renderbuffer::COMMANDS,
    occlusion::COMMANDS,
];

/// Every command of OpenGL 1.5, and the short forms.
pub fn commands() -> &'static [table::Command] {
    static COMMANDS: OnceLock<Vec<table::Command>> = OnceLock::new();
    COMMANDS.get_or_init(|| table::expand(FAMILIES))
}
