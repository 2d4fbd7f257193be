//! GLU and GLUT as rows of GL's table, so that a binding gets them by looping.

mod images;
mod shapes;
mod text;

use std::sync::LazyLock;

use glbegin_gl::table::{Command, Family, expand};
use glbegin_gl::{Context, families};

use crate::error::{Result, check_extension, error_string, get_string};
use crate::objects;
use crate::projection::{look_at, perspective, pick_matrix};

pub fn glu_commands() -> &'static [Command] {
    static COMMANDS: LazyLock<Vec<Command>> =
        LazyLock::new(|| expand(&[&[CAMERAS, STRINGS, images::COMMANDS], &objects::COMMANDS[..]].concat()));
    &COMMANDS
}

/// GLUT's shapes and text. Its windows are the runner's.
pub fn glut_commands() -> &'static [Command] {
    static COMMANDS: LazyLock<Vec<Command>> = LazyLock::new(|| expand(&[shapes::COMMANDS, text::COMMANDS]));
    &COMMANDS
}

/// The real libraries ignore these mistakes in silence, so they are not GL errors, but the person is told.
fn or_warn(gl: &mut Context, name: &str, command: impl FnOnce(&mut Context) -> Result) {
    if let Err(error) = command(gl) {
        gl.warn(format_args!("{name} did nothing: {error}"));
    }
}

const CAMERAS: &[Family] = families! {
    /// Multiplies the current matrix by a perspective projection with a vertical field of view in degrees.
    Utility "Perspective"(fovy: Double, aspect: Double, z_near: Double, z_far: Double)
        => |gl| if let Err(error) = perspective(gl, fovy, aspect, z_near, z_far) {
            gl.warn_of_camera(format_args!("gluPerspective did nothing: {error}"));
        };
    /// Multiplies the current matrix by a parallel projection that keeps z from -1 to 1.
    Utility "Ortho2D"(left: Double, right: Double, bottom: Double, top: Double)
        => |gl| gl.ortho(left, right, bottom, top, -1.0, 1.0);
    /// Multiplies the current matrix by the view from an eye towards a centre.
    Utility "LookAt"(
        eye_x: Double, eye_y: Double, eye_z: Double,
        center_x: Double, center_y: Double, center_z: Double,
        up_x: Double, up_y: Double, up_z: Double,
    ) => |gl| look_at(gl, [eye_x, eye_y, eye_z], [center_x, center_y, center_z], [up_x, up_y, up_z]);
    /// Multiplies the current matrix so that a small region of the window fills the view, for picking.
    Utility "PickMatrix"(x: Double, y: Double, width: Double, height: Double, viewport: Vector<4>)
        => |gl| or_warn(gl, "gluPickMatrix", |gl| pick_matrix(gl, [x, y], [width, height], viewport));
};

const STRINGS: &[Family] = families! {
    /// Returns a GL or GLU error code in words.
    Utility "ErrorString"(error: Enum) -> Text where any_context => |_| error_string(error).map(String::from);
    /// Returns GLU's version or extensions.
    Utility "GetString"(name: Enum) -> Text where any_context => |_| get_string(name).map(String::from);
    /// Returns whether a name is one of the words in a list of extensions.
    Utility "CheckExtension"(ext_name: Text, ext_string: Text) -> Boolean where any_context
        => |_| check_extension(ext_name.as_bytes(), ext_string.as_bytes());
};
