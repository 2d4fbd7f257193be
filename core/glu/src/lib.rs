//! GLU 1.3, and GLUT's shapes and fonts, on the public interface of `glbegin-gl`.
//!
//! Nearly every function is a row of a table: see [`glu_commands`] and [`glut_commands`]. The languages differ in how
//! they give back a projected point and how they find a file, so each wraps [`View`], [`load_texture`] and [`OutlineFont`] itself.

mod callbacks;
mod commands;
pub mod constants;
mod error;
mod font;
mod image;
mod interruptible;
mod memory;
mod mesh;
mod nurbs;
mod objects;
mod projection;
mod quadric;
mod shapes;
mod tess;
mod vector;

pub use self::image::{LoadedTexture, Pixels, load_texture, load_texture_from_file, load_texture_from_pixels};
pub use callbacks::Callbacks;
pub use commands::{glu_commands, glut_commands};
pub use constants::glu::ALL as GLU_CONSTANTS;
pub use constants::glut::ALL as GLUT_CONSTANTS;
pub use error::{Error, Result, error_string};
pub use font::{BitmapFont, Contour, Font, OutlineFont, StrokeFont};
pub use nurbs::{Nurbs, NurbsEvent, map_components};
pub use objects::{Keeper, NurbsObject, QuadricObject, TessellatorObject, keeper};
pub use projection::{View, linearize_depths};
pub use quadric::Quadric;
pub use tess::{TESS_MAX_COORD, TessEvent, Tessellation, Tessellator};
