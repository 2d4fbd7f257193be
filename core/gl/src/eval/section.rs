//! The enabled maps at one value of v, from which vertices are made.

use glbegin_raster::{Attribute, Vertex};

use super::bezier::{Axis, MAX_ORDER, Point, Weights, blend, normal};
use super::map::{Map, Maps};
use crate::constants::*;
use crate::state::enable::Enabled;

/// What maps can give, beside the position.
const ATTRIBUTES: [Attribute; 4] = [Attribute::COLOR, Attribute::NORMAL, Attribute::tex_coord(0), Attribute::INDEX];

/// Which maps a command evaluates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Curve,
    Surface,
}

/// What is left of a map once v is fixed.
#[derive(Clone, Debug)]
struct Curve {
    axis: Axis,
    components: usize,
    points: [Point; MAX_ORDER],
}

impl Curve {
    fn new(map: &Map, weights: &[f32]) -> Self {
        let mut curve = Self { axis: map.axes[0], components: map.components, points: [[0.0; 4]; MAX_ORDER] };
        for (point, column) in curve.points.iter_mut().zip(map.points.chunks_exact(map.axes[1].order)) {
            *point = blend(column, weights);
        }
        curve
    }

    #[inline]
    fn at(&self, weights: &[f32]) -> Point {
        blend(&self.points[..self.axis.order], weights)
    }

    /// The components that the map lacks are 0, but a fourth is 1.
    #[inline]
    fn homogeneous_at(&self, weights: &Weights) -> Point {
        let [x, y, z, w] = self.at(&weights.value);
        [x, y, z, if self.components == 4 { w } else { 1.0 }]
    }
}

/// What a [`Section`] needs of one value of u. It suits every section of the same maps.
#[derive(Clone, Debug)]
pub(super) struct Column {
    position: Weights,
    attributes: [Option<Weights>; ATTRIBUTES.len()],
}

#[derive(Clone, Debug)]
pub(super) struct Section {
    position: Curve,
    /// How the position changes with v, for an automatic normal.
    slope: Option<Curve>,
    attributes: [Option<Curve>; ATTRIBUTES.len()],
}

impl Section {
    /// `None` if no map of positions is enabled, and so there are no vertices.
    pub(super) fn new(maps: &Maps, enabled: &Enabled, shape: Shape, v: f32) -> Option<Self> {
        let offset = if shape == Shape::Surface { GL_MAP2_COLOR_4 - GL_MAP1_COLOR_4 } else { 0 };
        // Of several maps for one thing, that with the most components wins.
        let best =
            |first: u32, last: u32| maps.get((first + offset..=last + offset).rev().find(|&map| enabled.has(map))?);
        let cut = |map: &Map| Curve::new(map, &map.axes[1].weights(v).value);

        let position = best(GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4)?;
        let weights = position.axes[1].weights(v);
        let has_auto_normal = shape == Shape::Surface && enabled.has(GL_AUTO_NORMAL);
        Some(Self {
            position: Curve::new(position, &weights.value),
            slope: has_auto_normal.then(|| Curve::new(position, &weights.slope)),
            attributes: [
                best(GL_MAP1_COLOR_4, GL_MAP1_COLOR_4).map(cut),
                best(GL_MAP1_NORMAL, GL_MAP1_NORMAL).filter(|_| !has_auto_normal).map(cut),
                best(GL_MAP1_TEXTURE_COORD_1, GL_MAP1_TEXTURE_COORD_4).map(cut),
                best(GL_MAP1_INDEX, GL_MAP1_INDEX).map(cut),
            ],
        })
    }

    pub(super) fn column(&self, u: f32) -> Column {
        let attributes = self.attributes.each_ref().map(|curve| curve.as_ref().map(|curve| curve.axis.weights(u)));
        Column { position: self.position.axis.weights(u), attributes }
    }

    /// What no map gives is taken from `current`.
    #[inline]
    pub(super) fn vertex(&self, column: &Column, current: &Vertex) -> Vertex {
        let position = self.position.homogeneous_at(&column.position);
        let mut vertex = current.with(Attribute::POSITION, position);
        for (at, attribute) in ATTRIBUTES.into_iter().enumerate() {
            if let (Some(curve), Some(weights)) = (&self.attributes[at], &column.attributes[at]) {
                vertex.set(attribute, curve.homogeneous_at(weights));
            }
        }
        if let Some(slope) = &self.slope {
            let slopes = [self.position.at(&column.position.slope), slope.at(&column.position.value)];
            let [x, y, z] = normal(position, slopes, self.position.components == 4);
            vertex.set(Attribute::NORMAL, [x, y, z, 0.0]);
        }
        vertex
    }
}
