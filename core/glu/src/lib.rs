//! GLU 1.3, and GLUT's shapes and fonts, on the public interface of `glbegin-gl`.
//!
//! Commands that take only numbers and data are rows of [`GLU`] and [`GLUT`]. A binding wraps the
//! rest by hand: [`Quadric`], [`Tessellator`], [`Nurbs`], [`View`], [`Font`] and [`load_texture`].
//! When an object's method fails, the binding gives the [`Error`]'s code to the script's error
//! callback if there is one, and otherwise warns with its message.

mod callbacks;
mod commands;
pub mod constants;
mod errand;
mod error;
mod figure;
mod font;
mod image;
mod nurbs;
mod projection;
mod quadric;
mod shapes;
mod tess;
mod vector;

pub use self::image::{LoadedTexture, Pixels, load_texture, load_texture_from_file, load_texture_from_pixels};
pub use callbacks::Callbacks;
pub use commands::{GLU, GLUT};
pub use constants::glu::ALL as GLU_CONSTANTS;
pub use constants::glut::ALL as GLUT_CONSTANTS;
pub use error::{Error, Result, check_extension, error_string, get_string};
pub use font::{BitmapFont, Font, StrokeFont};
pub use nurbs::{Nurbs, NurbsEvent, map_components};
pub use projection::View;
pub use quadric::Quadric;
pub use tess::{TESS_MAX_COORD, TessEvent, Tessellation, Tessellator};
