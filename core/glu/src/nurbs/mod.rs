//! NURBS curves and trimmed surfaces (GLU 1.3, chapter 7).
//!
//! Maps and trimming loops are collected between a begin and an end. The end picks a grid of
//! parameters (`sampling`), cuts it by the loops (`trim`) and evaluates what is left (`trace`).

mod events;
mod knots;
mod sampling;
mod spline;
mod trace;
mod trim;

use glbegin_gl::Context;
use glbegin_gl::constants::{GL_AUTO_NORMAL, GL_LIST_INDEX};

pub use events::NurbsEvent;
pub use spline::map_components;

use crate::constants::glu;
use crate::error::{Error, Result};
use crate::interruptible;
use crate::mesh::MeshBuilder;
use crate::projection::View;
use knots::Knots;
use sampling::{Properties, is_out_of_view};
use spline::{MapType, Role, Spline};
use trace::Tracer;
use trim::{Loop, Pieces};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Curve,
    Surface,
}

/// A curve or surface that has been begun.
#[derive(Debug)]
struct Shape {
    kind: Kind,
    maps: Vec<Spline>,
    loops: Vec<Loop>,
    open_loop: Option<Loop>,
    /// One of its calls failed, so it is not drawn.
    is_spoilt: bool,
}

/// A NURBS renderer. The calls that can finish a shape draw it and return no events, unless the
/// mode is `GLU_NURBS_TESSELLATOR`.
#[derive(Debug, Default)]
pub struct Nurbs {
    properties: Properties,
    loaded_view: Option<View>,
    shape: Option<Shape>,
}

impl Nurbs {
    pub fn set_property(&mut self, property: u32, value: f64) -> Result {
        self.properties.set(property, value)
    }

    pub fn property(&self, property: u32) -> Result<f64> {
        self.properties.get(property)
    }

    /// The view to sample and cull by while `GLU_AUTO_LOAD_MATRIX` is off.
    pub fn load_sampling_matrices(&mut self, view: View) {
        self.loaded_view = Some(view);
    }

    pub fn begin_curve(&mut self) -> Result {
        self.begin(Kind::Curve)
    }

    pub fn begin_surface(&mut self) -> Result {
        self.begin(Kind::Surface)
    }

    pub fn end_curve(&mut self, gl: &mut Context) -> Result<Vec<NurbsEvent>> {
        self.end(gl, Kind::Curve)
    }

    pub fn end_surface(&mut self, gl: &mut Context) -> Result<Vec<NurbsEvent>> {
        self.end(gl, Kind::Surface)
    }

    /// `gluNurbsCurve`: a map of a curve, or part of a trimming loop. Outside any shape it is a whole curve.
    pub fn curve(
        &mut self,
        gl: &mut Context,
        knots: &[f64],
        stride: i32,
        control: &[f64],
        order: i32,
        map_type: u32,
    ) -> Result<Vec<NurbsEvent>> {
        let spline = Knots::new(knots, order)
            .and_then(|knots| Spline::new(map_type, [knots, Knots::constant()], [stride, 0], control));
        self.add(gl, Kind::Curve, spline)
    }

    /// `gluNurbsSurface`, with each pair given as u and v. Outside any shape it is a whole surface.
    pub fn surface(
        &mut self,
        gl: &mut Context,
        knots: [&[f64]; 2],
        strides: [i32; 2],
        control: &[f64],
        orders: [i32; 2],
        map_type: u32,
    ) -> Result<Vec<NurbsEvent>> {
        let spline = Knots::new(knots[0], orders[0])
            .and_then(|along_u| Spline::new(map_type, [along_u, Knots::new(knots[1], orders[1])?], strides, control));
        self.add(gl, Kind::Surface, spline)
    }

    pub fn begin_trim(&mut self) -> Result {
        self.change(glu::NURBS_ERROR15, |shape| match (shape.kind, shape.open_loop.replace(Loop::default())) {
            (Kind::Curve, _) => Err(Error::plain(glu::NURBS_ERROR15)),
            (Kind::Surface, Some(_)) => Err(Error::plain(glu::NURBS_ERROR16)),
            (Kind::Surface, None) => Ok(()),
        })
    }

    /// `gluPwlCurve`: straight segments of a trimming loop.
    pub fn pwl_curve(&mut self, count: i32, points: &[f64], stride: i32, map_type: u32) -> Result {
        self.change(glu::NURBS_ERROR19, |shape| {
            let path = shape.open_loop.as_mut().ok_or_else(|| Error::plain(glu::NURBS_ERROR19))?;
            let count = usize::try_from(count).map_err(|_| Error::plain(glu::NURBS_ERROR33))?;
            MeshBuilder::check_size(count as f64)?;
            match MapType::new(map_type)? {
                map_type @ MapType { role: Role::Trim, .. } => {
                    path.add_points(map_type.read(points, [count, 1], [stride, 0])?)
                }
                _ => Err(Error::plain(glu::NURBS_ERROR14)),
            }
        })
    }

    pub fn end_trim(&mut self) -> Result {
        self.change(glu::NURBS_ERROR17, |shape| {
            let path = shape.open_loop.take().ok_or_else(|| Error::plain(glu::NURBS_ERROR17))?;
            shape.loops.push(path.close()?);
            Ok(())
        })
    }

    fn begin(&mut self, kind: Kind) -> Result {
        let shape = Shape { kind, maps: Vec::new(), loops: Vec::new(), open_loop: None, is_spoilt: false };
        match self.shape.replace(shape).map(|unfinished| unfinished.kind) {
            Some(Kind::Curve) => Err(Error::plain(glu::NURBS_ERROR6)),
            Some(Kind::Surface) => Err(Error::plain(glu::NURBS_ERROR27)),
            None => Ok(()),
        }
    }

    /// Changes the open shape, which a failure spoils. `missing` is the error if there is none.
    fn change(&mut self, missing: u32, change: impl FnOnce(&mut Shape) -> Result) -> Result {
        let shape = self.shape.as_mut().ok_or_else(|| Error::plain(missing))?;
        change(shape).inspect_err(|_| shape.is_spoilt = true)
    }

    fn add(&mut self, gl: &mut Context, kind: Kind, spline: Result<Spline>) -> Result<Vec<NurbsEvent>> {
        if self.shape.is_none() {
            let spline = spline?;
            self.begin(kind)?;
            return self.add(gl, kind, Ok(spline)).and(self.end(gl, kind));
        }
        self.change(not_begun(kind), |shape| {
            let spline = spline?;
            let code = match (&mut shape.open_loop, spline.role) {
                (Some(path), Role::Trim) => return path.add_spline(&spline),
                (Some(_), _) => glu::NURBS_ERROR14,
                (None, Role::Trim) => glu::NURBS_ERROR22,
                (None, _) if shape.kind != kind => not_begun(kind),
                (None, _) => {
                    shape.maps.push(spline);
                    return Ok(());
                }
            };
            Err(Error::plain(code))
        })?;
        Ok(Vec::new())
    }

    fn end(&mut self, gl: &mut Context, kind: Kind) -> Result<Vec<NurbsEvent>> {
        let shape =
            self.shape.take().filter(|shape| shape.kind == kind).ok_or_else(|| Error::plain(not_begun(kind)))?;
        if shape.open_loop.is_some() {
            return Err(Error::plain(glu::NURBS_ERROR12));
        }
        if shape.is_spoilt || shape.maps.is_empty() {
            return Ok(Vec::new());
        }
        let mesh = self.trace(gl, &shape)?;
        if self.properties.mode == glu::NURBS_TESSELLATOR {
            return Ok(NurbsEvent::list(&mesh));
        }
        mesh.pack()?.draw(gl);
        Ok(Vec::new())
    }

    fn trace(&self, gl: &mut Context, shape: &Shape) -> Result<MeshBuilder> {
        let (vertices, attributes): (Vec<_>, Vec<_>) = shape.maps.iter().partition(|map| map.role == Role::Vertex);
        let [vertices] = vertices[..] else { return Err(Error::plain(glu::NURBS_ERROR8)) };
        let view = self.loaded_view.filter(|_| !self.properties.auto_load_matrix).unwrap_or_else(|| View::current(gl));
        if self.properties.culling && is_out_of_view(vertices, &view) {
            return Ok(MeshBuilder::default());
        }
        let grid = self.properties.grid(vertices, &view)?;
        if shape.kind == Kind::Curve {
            return Tracer { vertices, attributes, auto_normal: false, grid }.curve();
        }
        // Whether a list will be called with GL_AUTO_NORMAL on is not known yet, and a lit surface is likelier.
        let for_later = self.properties.mode == glu::NURBS_TESSELLATOR || gl.get(GL_LIST_INDEX).to_array() != [0.0];
        let has_normals = attributes.iter().any(|map| map.role == Role::Normal);
        let auto_normal = gl.is_enabled(GL_AUTO_NORMAL) || (for_later && !has_normals);
        let lines = grid.clone();
        let loops = shape.loops.clone();
        let corners = loops.iter().map(Loop::len).sum();
        let Some(pieces) = interruptible::run(corners, || gl.is_interrupted(), move || Pieces::new(&lines, &loops))?
        else {
            return Ok(MeshBuilder::default());
        };
        Tracer { vertices, attributes, auto_normal, grid }.surface(&pieces, self.properties.display_mode)
    }
}

fn not_begun(kind: Kind) -> u32 {
    match kind {
        Kind::Curve => glu::NURBS_ERROR7,
        Kind::Surface => glu::NURBS_ERROR13,
    }
}
