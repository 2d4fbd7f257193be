//! The maps: control points for a position, a colour, a normal or texture coordinates.

use std::sync::Arc;

use super::bezier::{Axis, MAX_ORDER, Point};
use crate::constants::*;
use crate::table::{Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Gives a curve its control points, stride numbers apart, for parameters from u1 to u2.
    Compiled "Map1{fd}" map_1(
        target: Enum, u1: Real, u2: Real, stride: Int, order: Int,
        points: Numbers[reach(target, &[(stride, order)])],
    ) => |gl| gl.submit_map(target, GL_MAP1_COLOR_4, [([u1, u2], stride, order), ([0.0, 1.0], 4, 1)], points.0);
    /// Gives a surface its grid of control points, for parameters from u1 to u2 and from v1 to v2.
    Compiled "Map2{fd}" map_2(
        target: Enum, u1: Real, u2: Real, ustride: Int, uorder: Int,
        v1: Real, v2: Real, vstride: Int, vorder: Int,
        points: Numbers[reach(target, &[(ustride, uorder), (vstride, vorder)])],
    ) => |gl| gl.submit_map(target, GL_MAP2_COLOR_4, [([u1, u2], ustride, uorder), ([v1, v2], vstride, vorder)], points.0);
    /// Returns a map's GL_COEFF, GL_ORDER or GL_DOMAIN.
    Unlisted "GetMap{ifd}v" get_map(target: Enum, query: Enum) -> Query => |gl| gl.maps.describe(target, query);
}

/// How many components each map has, and its first point. They are in the order of `GL_MAP1_COLOR_4` to `GL_MAP1_VERTEX_4`.
const KINDS: [(usize, Point); 9] = {
    const ORIGIN: Point = [0.0, 0.0, 0.0, 1.0];
    let white = [1.0; 4];
    let forward = [0.0, 0.0, 1.0, 0.0];
    [(4, white), (1, white), (3, forward), (1, ORIGIN), (2, ORIGIN), (3, ORIGIN), (4, ORIGIN), (3, ORIGIN), (4, ORIGIN)]
};

/// A curve is a surface with one control point along v.
#[derive(Debug)]
pub(super) struct Map {
    pub components: usize,
    /// Along u and v.
    pub axes: [Axis; 2],
    /// Those for each u are together.
    pub points: Vec<Point>,
}

/// An axis as a command gives it: the domain, the stride and the order.
type GivenAxis = ([f64; 2], i32, i32);

impl Map {
    fn new(components: usize, given: [GivenAxis; 2], numbers: &[f64]) -> Result<Self> {
        let [u, v] = given.map(|axis| checked_axis(axis, components));
        let [(u, u_stride), (v, v_stride)] = [u?, v?];
        let needed =
            (u.order as u64 - 1) * u_stride as u64 + (v.order as u64 - 1) * v_stride as u64 + components as u64;
        if (numbers.len() as u64) < needed {
            return Err(Error::too_short(needed, numbers.len(), "numbers"));
        }
        let starts = (0..u.order).flat_map(|i| (0..v.order).map(move |j| i * u_stride + j * v_stride));
        let point =
            |start: usize| std::array::from_fn(|at| if at < components { numbers[start + at] as f32 } else { 0.0 });
        Ok(Self { components, axes: [u, v], points: starts.map(point).collect() })
    }
}

/// The axis and its stride.
fn checked_axis((domain, stride, order): GivenAxis, components: usize) -> Result<(Axis, usize)> {
    let domain = domain.map(|end| end as f32);
    if domain[0] == domain[1] {
        return Err(Error::invalid_value(format_args!("needs a domain whose ends differ, but both are {}", domain[0])));
    }
    if !(1..=MAX_ORDER as i32).contains(&order) {
        return Err(Error::invalid_value(format_args!("needs an order from 1 to {MAX_ORDER}, but got {order}")));
    }
    if stride < components as i32 {
        return Err(Error::invalid_value(format_args!("needs a stride of {components} or more, but got {stride}")));
    }
    Ok((Axis { order: order as usize, domain }, stride as usize))
}

/// How many numbers the control points reach over, given each axis's stride and order. 0 if they would be refused.
fn reach(target: u32, axes: &[(i32, i32)]) -> usize {
    let Some(components) = map_components(target) else { return 0 };
    let span = |&(stride, order): &(i32, i32)| {
        checked_axis(([0.0, 1.0], stride, order), components).map(|(axis, stride)| (axis.order - 1) * stride)
    };
    axes.iter().map(span).sum::<Result<usize>>().map_or(0, |spans| spans + components)
}

/// The curves, and then the surfaces. A display list shares its maps with these.
#[derive(Debug)]
pub(crate) struct Maps([[Arc<Map>; 9]; 2]);

impl Default for Maps {
    fn default() -> Self {
        let maps = KINDS
            .map(|(components, point)| Arc::new(Map { components, axes: Default::default(), points: vec![point] }));
        Self([maps.clone(), maps])
    }
}

/// Whether a target is a surface's, as 0 or 1, and its place in [`KINDS`].
fn locate(target: u32) -> Option<(usize, usize)> {
    match target {
        GL_MAP1_COLOR_4..=GL_MAP1_VERTEX_4 => Some((0, (target - GL_MAP1_COLOR_4) as usize)),
        GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => Some((1, (target - GL_MAP2_COLOR_4) as usize)),
        _ => None,
    }
}

/// How many numbers a control point has for a target such as `GL_MAP2_VERTEX_3`.
pub fn map_components(target: u32) -> Option<usize> {
    locate(target).map(|(_, kind)| KINDS[kind].0)
}

impl Maps {
    pub(super) fn get(&self, target: u32) -> Option<&Map> {
        locate(target).map(|(family, kind)| &*self.0[family][kind])
    }

    fn describe(&self, target: u32, query: u32) -> Result<Values> {
        let map = self.get(target).ok_or_else(|| Error::invalid_enum("target", target))?;
        let axes = map.axes.iter().take(if target < GL_MAP2_COLOR_4 { 1 } else { 2 });
        match query {
            GL_COEFF => Ok(Values::floats(map.points.iter().flat_map(|point| &point[..map.components]).copied())),
            GL_ORDER => Ok(Values::integers(axes.map(|axis| axis.order as u32))),
            GL_DOMAIN => Ok(Values::floats(axes.flat_map(|axis| axis.domain))),
            _ => Err(Error::invalid_enum("query", query)),
        }
    }
}

impl Context {
    /// `first` is the lowest of the targets that the command takes.
    fn submit_map(&mut self, target: u32, first: u32, axes: [GivenAxis; 2], numbers: &[f64]) -> Result {
        let place = locate(target).filter(|&(_, kind)| target == first + kind as u32);
        let place = place.ok_or_else(|| Error::invalid_enum("target", target));
        let loaded =
            place.and_then(|(family, kind)| Ok((family, kind, Arc::new(Map::new(KINDS[kind].0, axes, numbers)?))));
        self.listed(move |gl| loaded.clone().map(|(family, kind, map)| gl.maps.0[family][kind] = map))
    }
}
