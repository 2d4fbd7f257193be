//! The matrix stacks: modelview, projection, and one for each texture unit (§2.10.2).

use glbegin_raster::Matrix;

use super::Tracked;
use crate::constants::*;
use crate::registry::Named;
use crate::table::{Values, commands};
use crate::texture::TEXTURE_UNITS;
use crate::{Context, Error, Result};

commands! {
    /// Chooses the matrix that later commands change: GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE.
    Listed "MatrixMode" matrix_mode(mode: Enum) => |gl| gl.choose_matrix(mode);
    /// Saves the current matrix, for PopMatrix.
    Listed "PushMatrix" push_matrix() => |gl| gl.stack().push();
    /// Restores the matrix that the last PushMatrix saved.
    Listed "PopMatrix" pop_matrix() => |gl| gl.stack().pop();
    /// Replaces the current matrix with the identity.
    Listed "LoadIdentity" load_identity() => |gl| gl.load(Matrix::IDENTITY);
    /// Replaces the current matrix with 16 numbers, given column by column.
    Listed "LoadMatrix{fd}" load_matrix(m: Vector<16>) => |gl| gl.load(from_columns(m));
    /// Multiplies the current matrix by 16 numbers, given column by column.
    Compiled "MultMatrix{fd}" mult_matrix(m: Vector<16>) => |gl| gl.multiply(from_columns(m));
    /// Replaces the current matrix with 16 numbers, given row by row.
    Listed "LoadTransposeMatrix{fd}" load_transpose_matrix(m: Vector<16>) => |gl| gl.load(from_columns(m).transposed());
    /// Multiplies the current matrix by 16 numbers, given row by row.
    Compiled "MultTransposeMatrix{fd}" mult_transpose_matrix(m: Vector<16>) => |gl| gl.multiply(from_columns(m).transposed());
    /// Moves what is drawn next by x, y and z.
    Listed "Translate{fd}" translate(x: Real, y: Real, z: Real) => |gl| Ok(gl.stack().translate([x, y, z]));
    /// Stretches what is drawn next along each axis.
    Listed "Scale{fd}" scale(x: Real, y: Real, z: Real) => |gl| Ok(gl.stack().scale([x, y, z]));
    /// Turns what is drawn next by an angle in degrees, anticlockwise about the axis x, y, z.
    Compiled "Rotate{fd}" rotate(angle: Real, x: Real, y: Real, z: Real) => |gl| {
        gl.check_rotation(angle, [x, y, z]);
        gl.multiply(rotation(angle, [x, y, z]))
    };
    /// Multiplies the current matrix by a parallel projection of the given box.
    Listed "Ortho" ortho(left: Double, right: Double, bottom: Double, top: Double, near: Double, far: Double)
        => |gl| parallel([left, bottom, near], [right, top, far]).map(|matrix| gl.stack().multiply(&matrix));
    /// Multiplies the current matrix by a perspective projection through the given near rectangle.
    Listed "Frustum" frustum(left: Double, right: Double, bottom: Double, top: Double, near: Double, far: Double)
        => |gl| perspective([left, bottom, near], [right, top, far]).map(|matrix| {
            gl.note_perspective();
            gl.stack().multiply(&matrix);
        });
}

#[derive(Debug)]
pub(crate) struct Stack {
    top: Matrix,
    below: Vec<Matrix>,
    mode: u32,
    max_depth: u32,
    /// Whether the lowest matrix has been replaced, since that was last asked.
    is_loaded: bool,
}

impl Stack {
    fn new(mode: u32, max_depth: u32) -> Self {
        Self { top: Matrix::IDENTITY, below: Vec::new(), mode, max_depth, is_loaded: false }
    }

    pub(crate) fn top(&self) -> &Matrix {
        &self.top
    }

    pub(crate) fn take_loaded(&mut self) -> bool {
        std::mem::take(&mut self.is_loaded)
    }

    pub(crate) fn depth(&self) -> u32 {
        self.below.len() as u32 + 1
    }

    fn push(&mut self) -> Result {
        if self.depth() == self.max_depth {
            let mode = Named(self.mode);
            let depth = self.max_depth;
            let cause = format!("found the {mode} stack full, at a depth of {depth}: is a glPopMatrix missing?");
            return Err(Error::new(GL_STACK_OVERFLOW, cause));
        }
        self.below.push(self.top);
        Ok(())
    }

    fn pop(&mut self) -> Result {
        self.top = self.below.pop().ok_or_else(|| {
            Error::new(
                GL_STACK_UNDERFLOW,
                format_args!("has no glPushMatrix to undo on the {} stack", Named(self.mode)),
            )
        })?;
        Ok(())
    }

    #[inline]
    fn multiply(&mut self, matrix: &Matrix) {
        self.top = &self.top * matrix;
    }

    #[inline]
    fn translate(&mut self, [x, y, z]: [f64; 3]) {
        self.top.0[3] = self.top.transform([x as f32, y as f32, z as f32, 1.0]);
    }

    #[inline]
    fn scale(&mut self, factors: [f64; 3]) {
        for (column, factor) in self.top.0.iter_mut().zip(factors) {
            *column = column.map(|number| number * factor as f32);
        }
    }
}

#[derive(Debug)]
pub(crate) struct Matrices {
    pub(crate) modelview: Tracked<Stack>,
    pub(crate) projection: Tracked<Stack>,
    pub(crate) texture: Tracked<[Stack; TEXTURE_UNITS]>,
}

impl Default for Matrices {
    fn default() -> Self {
        Self {
            modelview: Tracked::new(Stack::new(GL_MODELVIEW, 32)),
            projection: Tracked::new(Stack::new(GL_PROJECTION, 32)),
            texture: Tracked::new(std::array::from_fn(|_| Stack::new(GL_TEXTURE, 10))),
        }
    }
}

impl Matrices {
    /// A plane in object coordinates, in eye coordinates. A singular modelview leaves it as it is.
    pub(crate) fn plane_to_eye(&self, plane: [f32; 4]) -> [f32; 4] {
        self.modelview.top.inverse().map_or(plane, |inverse| inverse.transposed().transform(plane))
    }

    pub(crate) fn query(&self, pname: u32, unit: usize) -> Option<Values> {
        let top = |stack: &Stack| Values::floats(stack.top.0.into_iter().flatten());
        let by_rows = |stack: &Stack| Values::floats(stack.top.transposed().0.into_iter().flatten());
        Some(match pname {
            GL_TRANSPOSE_MODELVIEW_MATRIX => by_rows(&self.modelview),
            GL_TRANSPOSE_PROJECTION_MATRIX => by_rows(&self.projection),
            GL_TRANSPOSE_TEXTURE_MATRIX => by_rows(&self.texture[unit]),
            GL_MODELVIEW_MATRIX => top(&self.modelview),
            GL_PROJECTION_MATRIX => top(&self.projection),
            GL_TEXTURE_MATRIX => top(&self.texture[unit]),
            GL_MODELVIEW_STACK_DEPTH => Values::integer(self.modelview.depth()),
            GL_PROJECTION_STACK_DEPTH => Values::integer(self.projection.depth()),
            GL_TEXTURE_STACK_DEPTH => Values::integer(self.texture[unit].depth()),
            GL_MAX_MODELVIEW_STACK_DEPTH => Values::integer(self.modelview.max_depth),
            GL_MAX_PROJECTION_STACK_DEPTH => Values::integer(self.projection.max_depth),
            GL_MAX_TEXTURE_STACK_DEPTH => Values::integer(self.texture[unit].max_depth),
            _ => return None,
        })
    }
}

impl Context {
    fn choose_matrix(&mut self, mode: u32) -> Result {
        if !matches!(mode, GL_MODELVIEW | GL_PROJECTION | GL_TEXTURE) {
            return Err(Error::invalid_enum("mode", mode));
        }
        self.state.matrix_mode = mode;
        Ok(())
    }

    #[inline]
    fn stack(&mut self) -> &mut Stack {
        match self.state.matrix_mode {
            GL_MODELVIEW => &mut self.matrices.modelview,
            GL_PROJECTION => &mut self.matrices.projection,
            _ => &mut self.matrices.texture[self.state.active_texture],
        }
    }

    fn load(&mut self, matrix: Matrix) -> Result {
        let stack = self.stack();
        stack.top = matrix;
        stack.is_loaded |= stack.below.is_empty();
        Ok(())
    }

    /// A list holds the matrix, so that it is made only once.
    fn multiply(&mut self, matrix: Matrix) -> Result {
        self.listed(move |gl| {
            gl.stack().multiply(&matrix);
            Ok(())
        })
    }
}

fn narrowed(columns: [[f64; 4]; 4]) -> Matrix {
    Matrix(columns.map(|column| column.map(|number| number as f32)))
}

fn from_columns(numbers: [f64; 16]) -> Matrix {
    narrowed(bytemuck::cast(numbers))
}

/// An axis of no length turns nothing.
fn rotation(degrees: f64, axis: [f64; 3]) -> Matrix {
    let length = axis.iter().map(|component| component * component).sum::<f64>().sqrt();
    if length == 0.0 {
        return Matrix::IDENTITY;
    }
    let [x, y, z] = axis.map(|component| component / length);
    let (sin, cos) = libm::sincos(degrees.to_radians());
    let rest = 1.0 - cos;
    narrowed([
        [x * x * rest + cos, x * y * rest + z * sin, x * z * rest - y * sin, 0.0],
        [x * y * rest - z * sin, y * y * rest + cos, y * z * rest + x * sin, 0.0],
        [x * z * rest + y * sin, y * z * rest - x * sin, z * z * rest + cos, 0.0],
        [0.0, 0.0, 0.0, 1.0],
    ])
}

/// The width, height and depth of a view volume, none of which may be 0.
fn extent(low: [f64; 3], high: [f64; 3]) -> Result<[f64; 3]> {
    const SIDES: [&str; 3] = ["left and right", "bottom and top", "near and far"];
    match (0..3).find(|&axis| low[axis] == high[axis]) {
        Some(axis) => {
            Err(Error::invalid_value(format_args!("needs {} to differ, but both are {}", SIDES[axis], low[axis])))
        }
        None => Ok(std::array::from_fn(|axis| high[axis] - low[axis])),
    }
}

fn parallel(low: [f64; 3], high: [f64; 3]) -> Result<Matrix> {
    let sides @ [width, height, depth] = extent(low, high)?;
    let [x, y, z] = std::array::from_fn(|axis| -(high[axis] + low[axis]) / sides[axis]);
    Ok(narrowed([
        [2.0 / width, 0.0, 0.0, 0.0],
        [0.0, 2.0 / height, 0.0, 0.0],
        [0.0, 0.0, -2.0 / depth, 0.0],
        [x, y, z, 1.0],
    ]))
}

fn perspective(low: [f64; 3], high: [f64; 3]) -> Result<Matrix> {
    let [left, bottom, near] = low;
    let [right, top, far] = high;
    if near <= 0.0 || far <= 0.0 {
        return Err(Error::invalid_value(format_args!("needs a positive near and far, but got {near} and {far}")));
    }
    let [width, height, depth] = extent(low, high)?;
    Ok(narrowed([
        [2.0 * near / width, 0.0, 0.0, 0.0],
        [0.0, 2.0 * near / height, 0.0, 0.0],
        [(right + left) / width, (top + bottom) / height, -(far + near) / depth, -1.0],
        [0.0, 0.0, -2.0 * far * near / depth, 0.0],
    ]))
}
