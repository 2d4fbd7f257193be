//! Cameras, and mapping between object and window coordinates (GLU 1.3, chapter 4).

use std::array::from_fn;

use glbegin_gl::Context;
use glbegin_gl::constants::*;

use crate::error::{Result, require};
use crate::vector::{Vec3, blend, cross, normalize, scale, sub};

/// Column by column, as in GL.
type Matrix = [f64; 16];

pub(crate) fn perspective(gl: &mut Context, fovy: f64, aspect: f64, near: f64, far: f64) -> Result {
    let (sin, cos) = libm::sincos(fovy.to_radians() / 2.0);
    require(sin != 0.0, "the field of view must not be 0")?;
    require(aspect != 0.0, "the aspect ratio must not be 0")?;
    require(near != far, "the near and far planes must differ")?;
    check_perspective(gl, fovy, near, far);
    let focus = cos / sin;
    let depth = far - near;
    multiply(
        gl,
        [
            [focus / aspect, 0.0, 0.0, 0.0],
            [0.0, focus, 0.0, 0.0],
            [0.0, 0.0, -(far + near) / depth, -1.0],
            [0.0, 0.0, -2.0 * near * far / depth, 0.0],
        ],
    );
    Ok(())
}

/// Gives a hint for numbers that GLU accepts, and that cannot be what was meant.
fn check_perspective(gl: &mut Context, fovy: f64, near: f64, far: f64) {
    let as_degrees = fovy.to_degrees();
    let is_in_radians =
        (20.0..=120.0).contains(&as_degrees) && (as_degrees - (as_degrees / 5.0).round() * 5.0).abs() < 1e-3;
    if near <= 0.0 || far <= 0.0 {
        gl.warn_of_camera(format_args!(
            "gluPerspective needs a near and a far above 0, as distances from the camera, but got {near} and {far}. \
             Try a near of 0.1"
        ));
    } else if fovy >= 180.0 {
        gl.warn_of_camera(format_args!("gluPerspective needs a field of view under 180 degrees, but got {fovy}"));
    } else if is_in_radians {
        gl.warn_of_camera(format_args!(
            "gluPerspective takes degrees, not radians: for {fovy:.3}, give {as_degrees:.0}"
        ));
    }
    gl.note_perspective();
}

pub(crate) fn look_at(gl: &mut Context, eye: Vec3, centre: Vec3, up: Vec3) {
    let forward = normalize(sub(centre, eye));
    let side = normalize(cross(forward, up));
    if eye == centre {
        gl.warn_of_camera("gluLookAt has no direction to look in, since the eye and the centre are the same point");
    } else if cross(forward, up) == [0.0; 3] {
        gl.warn_of_camera(
            "gluLookAt cannot tell which way is up, since its up vector is 0 or parallel to the line of sight",
        );
    }
    let up = cross(side, forward);
    let column = |axis: usize| [side[axis], up[axis], -forward[axis], 0.0];
    multiply(gl, [column(0), column(1), column(2), [0.0, 0.0, 0.0, 1.0]]);
    gl.translate(-eye[0], -eye[1], -eye[2]);
}

pub(crate) fn pick_matrix(gl: &mut Context, [x, y]: [f64; 2], [width, height]: [f64; 2], viewport: [f64; 4]) -> Result {
    require(width > 0.0 && height > 0.0, "the picking region's width and height must be positive")?;
    let [left, bottom, full_width, full_height] = viewport;
    gl.translate((full_width - 2.0 * (x - left)) / width, (full_height - 2.0 * (y - bottom)) / height, 0.0);
    gl.scale(full_width / width, full_height / height, 1.0);
    Ok(())
}

fn multiply(gl: &mut Context, columns: [[f64; 4]; 4]) {
    gl.mult_matrix(from_fn(|at| columns[at / 4][at % 4]));
}

/// What takes a point from object to window coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub model: Matrix,
    pub projection: Matrix,
    pub viewport: [i32; 4],
}

impl View {
    pub fn new(model: Matrix, projection: Matrix, viewport: [f64; 4]) -> Self {
        Self { model, projection, viewport: viewport.map(|value| value as i32) }
    }

    pub fn current(gl: &mut Context) -> Self {
        let model = gl.get(GL_MODELVIEW_MATRIX).to_array();
        let projection = gl.get(GL_PROJECTION_MATRIX).to_array();
        Self::new(model, projection, gl.get(GL_VIEWPORT).to_array())
    }

    /// `gluProject`. A point in the plane of the eye has no place in the window.
    pub fn project(&self, [x, y, z]: Vec3) -> Option<Vec3> {
        let [x, y, z] = divide(self.to_clip([x, y, z, 1.0]))?.map(|value| value * 0.5 + 0.5);
        let [left, bottom, width, height] = self.viewport.map(f64::from);
        Some([left + x * width, bottom + y * height, z])
    }

    /// `gluUnProject`. There is no answer if the matrices have no inverse.
    pub fn unproject(&self, window: Vec3) -> Option<Vec3> {
        divide(self.unproject4(window, 1.0, 0.0, 1.0)?)
    }

    /// `gluUnProject4`, for any clip w and depth range.
    pub fn unproject4(&self, [x, y, z]: Vec3, clip_w: f64, near: f64, far: f64) -> Option<[f64; 4]> {
        let [left, bottom, width, height] = self.viewport.map(f64::from);
        let shares = [(x - left) / width, (y - bottom) / height, (z - near) / (far - near)];
        let [x, y, z] = shares.map(|share| share * 2.0 - 1.0);
        let columns = from_fn(|axis| self.to_clip(from_fn(|row| f64::from(row == axis))));
        solve(columns, [x, y, z, clip_w]).filter(|object| object[3] != 0.0)
    }

    pub(crate) fn to_clip(self, point: [f64; 4]) -> [f64; 4] {
        let apply = |matrix: &Matrix, point: [f64; 4]| blend(&point, matrix.as_chunks::<4>().0.iter().copied());
        apply(&self.projection, apply(&self.model, point))
    }
}

/// Turns window depths into distances along the line of sight, by the current projection matrix and depth range.
pub fn linearize_depths(gl: &mut Context, depths: &mut [f32]) {
    let projection: Matrix = gl.get(GL_PROJECTION_MATRIX).to_array();
    let [near, far] = gl.get(GL_DEPTH_RANGE).to_array();
    let starts_at_zero = gl.get(GL_CLIP_DEPTH_MODE).to_array() == [f64::from(GL_ZERO_TO_ONE)];
    for depth in depths {
        let share = (f64::from(*depth) - near) / (far - near);
        let z = if starts_at_zero { share } else { 2.0 * share - 1.0 };
        *depth = ((z * projection[15] - projection[14]) / (z * projection[11] - projection[10])) as f32;
    }
}

fn divide([x, y, z, w]: [f64; 4]) -> Option<Vec3> {
    (w != 0.0).then(|| [x / w, y / w, z / w])
}

/// The point that the matrix takes to `image`, by Gauss-Jordan elimination with partial pivoting.
fn solve(columns: [[f64; 4]; 4], image: [f64; 4]) -> Option<[f64; 4]> {
    let mut rows: [[f64; 5]; 4] = from_fn(|row| from_fn(|at| columns.get(at).unwrap_or(&image)[row]));
    for column in 0..4 {
        let best = (column..4).max_by(|&a, &b| rows[a][column].abs().total_cmp(&rows[b][column].abs()))?;
        rows.swap(column, best);
        let divisor = rows[column][column];
        if divisor == 0.0 {
            return None;
        }
        let pivot = rows[column].map(|value| value / divisor);
        rows = rows.map(|row| sub(row, scale(pivot, row[column])));
        rows[column] = pivot;
    }
    Some(rows.map(|row| row[4]))
}
