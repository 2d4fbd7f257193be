//! A NURBS object's properties, and the parameters at which they make it sample a spline.

use super::spline::{Point, Spline, cartesian};
use crate::constants::glu;
use crate::error::{Error, Result, require};
use crate::mesh::MeshBuilder;
use crate::projection::View;
use crate::vector::{Vec3, length, sub};

/// A piece that crosses the plane of the eye has no length in the window. It gets no more steps than this.
const MAX_ADAPTIVE_STEPS: f64 = 256.0;

#[derive(Clone, Debug)]
pub(super) struct Properties {
    pub(super) auto_load_matrix: bool,
    pub(super) culling: bool,
    pub(super) display_mode: u32,
    pub(super) mode: u32,
    method: u32,
    sampling_tolerance: f64,
    parametric_tolerance: f64,
    steps_per_unit: [f64; 2],
}

impl Default for Properties {
    fn default() -> Self {
        Self {
            auto_load_matrix: true,
            culling: false,
            display_mode: glu::FILL,
            mode: glu::NURBS_RENDERER,
            method: glu::PATH_LENGTH,
            sampling_tolerance: 50.0,
            parametric_tolerance: 0.5,
            steps_per_unit: [100.0; 2],
        }
    }
}

impl Properties {
    pub(super) fn set(&mut self, property: u32, value: f64) -> Result {
        let positive = || require(value > 0.0, "the value must be positive").map(|()| value);
        let one_of = |choices: &[u32]| {
            let choice = choices.iter().copied().find(|&choice| f64::from(choice) == value);
            choice.ok_or_else(|| Error::invalid_value(format!("{value} is not a value of this property")))
        };
        match property {
            glu::AUTO_LOAD_MATRIX => self.auto_load_matrix = value != 0.0,
            glu::CULLING => self.culling = value != 0.0,
            glu::DISPLAY_MODE => self.display_mode = one_of(&[glu::FILL, glu::OUTLINE_POLYGON, glu::OUTLINE_PATCH])?,
            glu::NURBS_MODE => self.mode = one_of(&[glu::NURBS_RENDERER, glu::NURBS_TESSELLATOR])?,
            glu::SAMPLING_METHOD => {
                self.method = one_of(&[
                    glu::PATH_LENGTH,
                    glu::PARAMETRIC_ERROR,
                    glu::DOMAIN_DISTANCE,
                    glu::OBJECT_PATH_LENGTH,
                    glu::OBJECT_PARAMETRIC_ERROR,
                ])?;
            }
            glu::SAMPLING_TOLERANCE => self.sampling_tolerance = positive()?,
            glu::PARAMETRIC_TOLERANCE => self.parametric_tolerance = positive()?,
            glu::U_STEP => self.steps_per_unit[0] = positive()?,
            glu::V_STEP => self.steps_per_unit[1] = positive()?,
            _ => return Err(unknown(property)),
        }
        Ok(())
    }

    pub(super) fn get(&self, property: u32) -> Result<f64> {
        Ok(match property {
            glu::AUTO_LOAD_MATRIX => self.auto_load_matrix.into(),
            glu::CULLING => self.culling.into(),
            glu::DISPLAY_MODE => self.display_mode.into(),
            glu::NURBS_MODE => self.mode.into(),
            glu::SAMPLING_METHOD => self.method.into(),
            glu::SAMPLING_TOLERANCE => self.sampling_tolerance,
            glu::PARAMETRIC_TOLERANCE => self.parametric_tolerance,
            glu::U_STEP => self.steps_per_unit[0],
            glu::V_STEP => self.steps_per_unit[1],
            _ => return Err(unknown(property)),
        })
    }

    /// The parameters to sample along u and along v. A whole row or column of pieces is stepped as
    /// finely as the one that needs it most, so that no cracks open between pieces.
    pub(super) fn grid(&self, spline: &Spline, view: &View) -> Result<[Vec<f64>; 2]> {
        let spans = spline.knots.each_ref().map(|knots| knots.spans().collect::<Vec<_>>());
        MeshBuilder::check_size(spans[0].len() as f64 * spans[1].len() as f64 * spline.knots[0].order as f64)?;
        let mut steps = spans.each_ref().map(|spans| vec![1.0_f64; spans.len()]);
        for (row, &u_span) in spans[0].iter().enumerate() {
            for (column, &v_span) in spans[1].iter().enumerate() {
                let [along_u, along_v] = self.steps(spline, [u_span, v_span], view);
                steps[0][row] = steps[0][row].max(along_u);
                steps[1][column] = steps[1][column].max(along_v);
            }
        }
        MeshBuilder::check_size(4.0 * steps.iter().map(|steps| steps.iter().sum::<f64>()).product::<f64>())?;
        Ok([0, 1].map(|axis| {
            let divide = |(&[start, end], &steps): (&[f64; 2], &f64)| {
                (0..steps as usize).map(move |step| start + (end - start) * step as f64 / steps)
            };
            spans[axis].iter().zip(&steps[axis]).flat_map(divide).chain([spline.knots[axis].domain()[1]]).collect()
        }))
    }

    /// How many steps one piece needs along u and v, rounded as libGLU rounds them.
    fn steps(&self, spline: &Spline, spans: [[f64; 2]; 2], view: &View) -> [f64; 2] {
        let is_curve = spline.knots[1].order == 1;
        if self.method == glu::DOMAIN_DISTANCE {
            let [along_u, along_v] = [0, 1].map(|axis| (spans[axis][1] - spans[axis][0]) * self.steps_per_unit[axis]);
            return if is_curve { [1.0 + along_u.floor(), 1.0] } else { [along_u.floor(), along_v.floor()] };
        }
        let in_window = matches!(self.method, glu::PATH_LENGTH | glu::PARAMETRIC_ERROR);
        let place = |point: Point| {
            if !in_window {
                return cartesian(point);
            }
            let [x, y, _] = cartesian(view.to_clip(point));
            [x * f64::from(view.viewport[2]) / 2.0, y * f64::from(view.viewport[3]) / 2.0, 0.0]
        };
        let net = Net(spline.bezier_net(spans).into_iter().map(|row| row.into_iter().map(place).collect()).collect());
        let slopes = [net.derivative(0), net.derivative(1)];
        [0, 1].map(|axis| {
            let steps = if matches!(self.method, glu::PATH_LENGTH | glu::OBJECT_PATH_LENGTH) {
                // A cell's diagonal is no longer than its two sides together.
                slopes[axis].bound() * if is_curve { 1.0 } else { 2.0 } / self.sampling_tolerance
            } else {
                let bend = slopes[axis].derivative(axis).bound() + slopes[0].derivative(1).bound();
                (bend / self.parametric_tolerance / if is_curve { 8.0 } else { 4.0 }).sqrt()
            };
            (1.0 + steps.floor()).min(MAX_ADAPTIVE_STEPS)
        })
    }
}

fn unknown(property: u32) -> Error {
    Error::invalid_enum(property, "a NURBS property")
}

/// The control points of a Bézier patch, row by row.
struct Net(Vec<Vec<Vec3>>);

impl Net {
    /// The net of the patch's derivative along u (0) or v (1).
    fn derivative(&self, axis: usize) -> Self {
        let slope = |from: Vec3, to: Vec3, order: usize| sub(to, from).map(|value| value * (order - 1) as f64);
        let rows = &self.0;
        Self(if axis == 0 {
            let between = |pair: &[Vec<Vec3>]| {
                pair[0].iter().zip(&pair[1]).map(|(&from, &to)| slope(from, to, rows.len())).collect()
            };
            rows.windows(2).map(between).collect()
        } else {
            rows.iter().map(|row| row.windows(2).map(|pair| slope(pair[0], pair[1], row.len())).collect()).collect()
        })
    }

    /// A patch lies within the hull of its net, so it gets no farther than this from the origin.
    fn bound(&self) -> f64 {
        self.0.iter().flatten().map(|&point| length(point)).fold(0.0, f64::max)
    }
}

/// Whether every control point is beyond one plane of the view volume.
pub(super) fn is_out_of_view(spline: &Spline, view: &View) -> bool {
    let clip: Vec<_> = spline.points.iter().map(|&point| view.to_clip(point)).collect();
    (0..3).any(|axis| [1.0, -1.0].iter().any(|side| clip.iter().all(|point| side * point[axis] > point[3])))
}
