//! The polygon tessellator (GLU 1.3, chapter 5).
//!
//! It calls no callback itself. Ending a polygon returns the events, and the binding delivers them
//! once it holds no borrow, so that a script's callback may raise, draw or tessellate again.

mod combine;
mod crossings;
mod large;
pub(crate) mod libtess;
mod polygon;
pub(crate) mod triangulation;

use std::mem::take;

use tess2_rust::WindingRule;

use crate::callbacks::Callbacks;
use crate::constants::glu;
use crate::error::{Error, Result, require};
use crate::interruptible;
use crate::vector::Vec3;

/// `GLU_TESS_MAX_COORD`: larger coordinates are clamped to it.
pub const TESS_MAX_COORD: f64 = 1e150;

/// The rules in the order of their constants.
const WINDING_RULES: [WindingRule; 5] =
    [WindingRule::Odd, WindingRule::NonZero, WindingRule::Positive, WindingRule::Negative, WindingRule::AbsGeqTwo];

/// One call to make to a script's callback.
#[derive(Clone, Debug, PartialEq)]
pub enum TessEvent {
    /// A new vertex, made from up to four of [`Tessellation::vertices`]. Push what the callback
    /// returns onto those, since later events count on it. These come before any other output.
    Combine {
        position: Vec3,
        sources: [Option<usize>; 4],
        weights: [f32; 4],
    },
    /// A GL primitive mode.
    Begin(u32),
    EdgeFlag(bool),
    /// An index into [`Tessellation::vertices`].
    Vertex(usize),
    End,
    Error(Error),
}

impl TessEvent {
    /// The name to look up in [`Callbacks`].
    pub fn callback(&self) -> u32 {
        match self {
            Self::Combine { .. } => glu::TESS_COMBINE,
            Self::Begin(_) => glu::TESS_BEGIN,
            Self::EdgeFlag(_) => glu::TESS_EDGE_FLAG,
            Self::Vertex(_) => glu::TESS_VERTEX,
            Self::End => glu::TESS_END,
            Self::Error(_) => glu::TESS_ERROR,
        }
    }
}

#[derive(Debug)]
pub struct Tessellation<D> {
    /// The data that came with each vertex, in the order given.
    pub vertices: Vec<D>,
    pub events: Vec<TessEvent>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stage {
    Idle,
    InPolygon,
    InContour,
}

/// Collects a polygon whose vertices each carry a script's value of type `D`.
///
/// A call out of order returns its error, but also acts as if the missing calls had been made.
#[derive(Debug)]
pub struct Tessellator<D> {
    stage: Stage,
    contours: Vec<Vec<Vec3>>,
    data: Vec<D>,
    normal: Vec3,
    rule: usize,
    boundary_only: bool,
    tolerance: f64,
}

impl<D> Default for Tessellator<D> {
    fn default() -> Self {
        Self {
            stage: Stage::Idle,
            contours: Vec::new(),
            data: Vec::new(),
            normal: [0.0; 3],
            rule: 0,
            boundary_only: false,
            tolerance: 0.0,
        }
    }
}

impl<D> Tessellator<D> {
    pub fn set_property(&mut self, property: u32, value: f64) -> Result {
        match property {
            glu::TESS_WINDING_RULE => {
                let rule = (0..WINDING_RULES.len()).find(|&rule| f64::from(rule_constant(rule)) == value);
                self.rule = rule.ok_or_else(|| Error::invalid_value(format!("{value} is not a winding rule")))?;
            }
            glu::TESS_BOUNDARY_ONLY => self.boundary_only = value != 0.0,
            glu::TESS_TOLERANCE => {
                require((0.0..=1.0).contains(&value), "the tolerance must be between 0 and 1")?;
                self.tolerance = value;
            }
            _ => return Err(unknown_property(property)),
        }
        Ok(())
    }

    pub fn property(&self, property: u32) -> Result<f64> {
        match property {
            glu::TESS_WINDING_RULE => Ok(rule_constant(self.rule).into()),
            glu::TESS_BOUNDARY_ONLY => Ok(self.boundary_only.into()),
            glu::TESS_TOLERANCE => Ok(self.tolerance),
            _ => Err(unknown_property(property)),
        }
    }

    /// With a zero normal, the contours decide which way the polygon faces.
    pub fn set_normal(&mut self, normal: Vec3) {
        self.normal = if normal.iter().all(|value| value.is_finite()) { normal } else { [0.0; 3] };
    }

    pub fn begin_polygon(&mut self) -> Result {
        let result = self.expect(Stage::Idle);
        self.stage = Stage::InPolygon;
        result
    }

    pub fn begin_contour(&mut self) -> Result {
        let result = self.expect(Stage::InPolygon);
        self.contours.push(Vec::new());
        self.stage = Stage::InContour;
        result
    }

    pub fn vertex(&mut self, position: Vec3, data: D) -> Result {
        let result = self.expect(Stage::InContour);
        let clamp = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-TESS_MAX_COORD, TESS_MAX_COORD) };
        let clamped = position.map(clamp);
        if let Some(contour) = self.contours.last_mut() {
            contour.try_reserve(1).and(self.data.try_reserve(1))?;
            contour.push(clamped);
            self.data.push(data);
        }
        result.and(if clamped == position { Ok(()) } else { Err(Error::plain(glu::TESS_COORD_TOO_LARGE)) })
    }

    pub fn end_contour(&mut self) -> Result {
        let result = self.expect(Stage::InContour);
        self.stage = Stage::InPolygon;
        result
    }

    /// Tessellates the polygon. What comes out depends on whether there are edge flag and combine callbacks.
    /// If it is interrupted, nothing does.
    pub fn end_polygon<F>(
        &mut self,
        callbacks: &Callbacks<F>,
        is_interrupted: &mut dyn FnMut() -> bool,
    ) -> Tessellation<D> {
        let mut events = Vec::from_iter(self.expect(Stage::InPolygon).err().map(TessEvent::Error));
        self.stage = Stage::Idle;
        let polygon = polygon::Polygon {
            contours: take(&mut self.contours),
            normal: self.normal,
            rule: WINDING_RULES[self.rule],
            boundary_only: self.boundary_only,
            flags_edges: callbacks.get(glu::TESS_EDGE_FLAG).is_some(),
            can_combine: callbacks.get(glu::TESS_COMBINE).is_some(),
        };
        match interruptible::run(self.data.len(), is_interrupted, || polygon.events()) {
            Ok(Some(output)) if events.is_empty() => events = output,
            Ok(output) => events.extend(output.into_iter().flatten()),
            Err(error) => events.push(TessEvent::Error(error)),
        }
        Tessellation { vertices: take(&mut self.data), events }
    }

    /// GLU 1.1's `gluBeginPolygon`, which also begins the first contour.
    pub fn begin_polygon_and_contour(&mut self) -> Result {
        self.begin_polygon().and(self.begin_contour())
    }

    /// GLU 1.1's `gluNextContour`.
    pub fn next_contour(&mut self) -> Result {
        self.end_contour().and(self.begin_contour())
    }

    /// GLU 1.1's `gluEndPolygon`, which also ends the last contour.
    pub fn end_contour_and_polygon<F>(
        &mut self,
        callbacks: &Callbacks<F>,
        is_interrupted: &mut dyn FnMut() -> bool,
    ) -> Tessellation<D> {
        let error = self.end_contour().err();
        let mut tessellation = self.end_polygon(callbacks, is_interrupted);
        tessellation.events.splice(0..0, error.map(TessEvent::Error));
        tessellation
    }

    /// The data of the vertices given so far, for a garbage collector to visit.
    pub fn data(&self) -> &[D] {
        &self.data
    }

    /// Moves to the stage that a call needs, and says which call was missing if that was a move.
    fn expect(&mut self, needed: Stage) -> Result {
        let missing = match (self.stage, needed) {
            (stage, _) if stage == needed => return Ok(()),
            (Stage::Idle, _) => glu::TESS_MISSING_BEGIN_POLYGON,
            (Stage::InContour, _) => glu::TESS_MISSING_END_CONTOUR,
            (Stage::InPolygon, Stage::Idle) => glu::TESS_MISSING_END_POLYGON,
            (Stage::InPolygon, _) => glu::TESS_MISSING_BEGIN_CONTOUR,
        };
        match needed {
            Stage::Idle => {
                self.contours = Vec::new();
                self.data = Vec::new();
            }
            Stage::InPolygon => {}
            Stage::InContour => self.contours.push(Vec::new()),
        }
        self.stage = needed;
        Err(Error::plain(missing))
    }
}

fn rule_constant(rule: usize) -> u32 {
    glu::TESS_WINDING_ODD + rule as u32
}

fn unknown_property(property: u32) -> Error {
    Error::invalid_enum(property, "GLU_TESS_WINDING_RULE, GLU_TESS_BOUNDARY_ONLY or GLU_TESS_TOLERANCE")
}
