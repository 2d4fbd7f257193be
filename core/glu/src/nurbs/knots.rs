//! A B-spline's knots along one axis, and the weights that they give to its control points.

use crate::constants::glu;
use crate::error::{Error, Result};

/// libGLU's limit.
const MAX_ORDER: usize = 24;

#[derive(Clone, Debug)]
pub(super) struct Knots {
    values: Vec<f64>,
    pub(super) order: usize,
}

/// How much each control point counts at one parameter.
pub(super) struct Weights {
    /// The first control point that counts. `order` of them do.
    pub(super) first: usize,
    pub(super) values: Vec<f64>,
    pub(super) slopes: Vec<f64>,
}

impl Knots {
    pub(super) fn new(values: &[f64], order: i32) -> Result<Self> {
        let order = usize::try_from(order).unwrap_or(0);
        let code = if !(1..=MAX_ORDER).contains(&order) {
            glu::NURBS_ERROR1
        } else if values.len() < 2 * order {
            glu::NURBS_ERROR2
        } else if !values.iter().all(|value| value.is_finite()) {
            glu::NURBS_ERROR32
        } else if values[order - 1] >= values[values.len() - order] {
            glu::NURBS_ERROR3
        } else if !values.is_sorted() {
            glu::NURBS_ERROR4
        } else if values.windows(order + 1).any(|run| run[0] == run[order]) {
            glu::NURBS_ERROR5
        } else {
            return Ok(Self { values: values.to_vec(), order });
        };
        Err(Error::plain(code))
    }

    /// The knots of a single point, which make a curve a surface with one row.
    pub(super) fn constant() -> Self {
        Self { values: vec![0.0, 1.0], order: 1 }
    }

    pub(super) fn point_count(&self) -> usize {
        self.values.len() - self.order
    }

    /// The first and last parameters of the spline.
    pub(super) fn domain(&self) -> [f64; 2] {
        [self.values[self.order - 1], self.values[self.point_count()]]
    }

    /// The range of each polynomial piece.
    pub(super) fn spans(&self) -> impl Iterator<Item = [f64; 2]> {
        let inside = &self.values[self.order - 1..=self.point_count()];
        inside.windows(2).map(|pair| [pair[0], pair[1]]).filter(|[start, end]| start < end)
    }

    pub(super) fn weights(&self, at: f64) -> Weights {
        let span = self.span_of(at);
        let degree = self.order - 1;
        let values = self.blossom(span, |_| at);
        // A blossom is linear in each argument, so a unit step in one of them gives the slope exactly.
        let stepped = self.blossom(span, |argument| if argument == 0 { at + 1.0 } else { at });
        let slopes = stepped.iter().zip(&values).map(|(stepped, value)| (stepped - value) * degree as f64).collect();
        Weights { first: span - degree, values, slopes }
    }

    /// The weights of each Bézier control point of the piece over `[start, end]`.
    pub(super) fn bezier_weights(&self, [start, end]: [f64; 2]) -> impl Iterator<Item = Weights> {
        let span = self.span_of(start);
        (0..self.order).map(move |point| Weights {
            first: span + 1 - self.order,
            values: self.blossom(span, |argument| if argument < point { end } else { start }),
            slopes: Vec::new(),
        })
    }

    /// The index of the knot that starts the piece which holds `at`, or the nearest piece.
    fn span_of(&self, at: f64) -> usize {
        let [start, end] = self.domain();
        let at = at.max(start);
        self.values.partition_point(|&knot| knot <= at && knot < end) - 1
    }

    /// The Cox-de Boor recurrence, with its own parameter at each level.
    fn blossom(&self, span: usize, argument: impl Fn(usize) -> f64) -> Vec<f64> {
        let mut weights = vec![0.0; self.order];
        weights[0] = 1.0;
        for level in 1..self.order {
            let at = argument(level - 1);
            let mut carried = 0.0;
            for (index, weight) in weights[..level].iter_mut().enumerate() {
                let left = self.values[span + index + 1 - level];
                let right = self.values[span + index + 1];
                let share = *weight * ((at - left) / (right - left));
                *weight = carried + (*weight - share);
                carried = share;
            }
            weights[level] = carried;
        }
        weights
    }
}
