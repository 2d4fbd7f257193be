//! Where primitives are when they are not in view, or cover no pixel, in the terms of the camera that missed them.
//!
//! The sentences here are for [`super::hint::Subject::fill`].

use glbegin_raster::{Attribute, Fill, Matrix, Primitives, Rect, Settings};

use super::frame::{all_positions, positions};
use super::hint::number;

/// Why a primitive is clipped whole. If several hold, the first is the one to mend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Miss {
    NotANumber,
    Behind,
    Near,
    Far,
    Left,
    Right,
    Below,
    Above,
    /// Each primitive is outside, but not all in one way.
    Around,
}

/// The least and the greatest of some numbers.
#[derive(Clone, Copy)]
pub(super) struct Extent(pub(super) f32, pub(super) f32);

impl Extent {
    pub(super) fn of(values: impl IntoIterator<Item = f32>) -> Self {
        values.into_iter().fold(Self(f32::INFINITY, f32::NEG_INFINITY), |all, own| Self(all.0.min(own), all.1.max(own)))
    }

    pub(super) fn len(self) -> f32 {
        self.1 - self.0
    }
}

impl std::fmt::Display for Extent {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let [least, greatest] = [self.0, self.1].map(number);
        if least == greatest { write!(formatter, "{least}") } else { write!(formatter, "{least} to {greatest}") }
    }
}

pub(super) fn is_perspective(matrix: &Matrix) -> bool {
    matrix.0[..3].iter().any(|column| column[3] != 0.0)
}

fn is_affine(matrix: &Matrix) -> bool {
    !is_perspective(matrix) && matrix.0[3][3] > 0.0
}

impl Miss {
    const PLANES: [Self; 8] =
        [Self::NotANumber, Self::Behind, Self::Near, Self::Far, Self::Left, Self::Right, Self::Below, Self::Above];

    /// `None` if any of the primitives may be in view.
    pub(super) fn of(settings: &Settings, primitives: &Primitives) -> Option<Self> {
        let transform = settings.transform();
        let mut shared = u8::MAX;
        for primitive in &primitives.list {
            let own =
                planes(settings, positions(primitives, primitive.vertices.clone()).map(|it| transform.transform(it)));
            if own == 0 {
                return None;
            }
            shared &= own;
        }
        Some(Self::first_of(shared))
    }

    pub(super) fn of_point(settings: &Settings, position: [f32; 4]) -> Self {
        Self::first_of(planes(settings, [settings.transform().transform(position)].into_iter()))
    }

    fn first_of(planes: u8) -> Self {
        Self::PLANES.get(planes.trailing_zeros() as usize).copied().unwrap_or(Self::Around)
    }

    /// `eye` has the vertices in eye coordinates.
    pub(super) fn explain(self, settings: &Settings, eye: &[[f32; 4]]) -> String {
        let projection = &settings.projection.matrix;
        let transform = settings.transform();
        let place = match self {
            Self::NotANumber if transform.0.as_flattened().iter().all(|number| number.is_finite()) => {
                return "$ [has a coordinate that is|have coordinates that are] infinite or NaN. Look for a division by 0".into();
            }
            Self::NotANumber => {
                return "$ [is|are] drawn with a matrix that holds NaN or infinity. Look for a division by 0".into();
            }
            Self::Behind if eye.iter().all(|vertex| vertex[3] <= 0.0) && is_affine(&settings.modelview) => {
                return "$ [has|have] vertices whose fourth coordinate, w, is not positive. It is 1 for a position"
                    .into();
            }
            Self::Behind
                if !is_perspective(&transform) || is_perspective(projection) && !is_affine(&settings.modelview) =>
            {
                return "$ [is|are] drawn with a matrix whose last row is not (0, 0, 0, 1), and that makes w 0 or less"
                    .into();
            }
            Self::Behind => "behind the camera",
            // Without a projection +z is away from the viewer, so which plane it is would only confuse.
            Self::Near | Self::Far if *projection == Matrix::IDENTITY && !is_perspective(&transform) => {
                "outside the near and far planes"
            }
            Self::Near => "nearer than the near plane",
            Self::Far => "beyond the far plane",
            Self::Left => "outside the view, to the left",
            Self::Right => "outside the view, to the right",
            Self::Below => "outside the view, below it",
            Self::Above => "outside the view, above it",
            Self::Around => "outside the view",
        };
        let along = |axis: usize| Extent::of(eye.iter().map(|vertex| vertex[axis] / vertex[3]));
        if is_perspective(&transform) {
            let distance = Extent::of(eye.iter().map(|&vertex| projection.transform(vertex)[3]));
            let [near, far] = clip_distances(&transform).map(number);
            return match self {
                Self::Behind if distance.0 > -1e-6 => format!(
                    "$ [is|are] level with the camera, and so behind its near plane, which is {near} away. \
                     Move [it|them] down -z with glTranslate, or the camera back with gluLookAt"
                ),
                Self::Behind => "$ [is|are] behind the camera, which looks down -z".into(),
                Self::Near => format!("$ [is|are] {place}: {distance} from the camera, where near is {near}"),
                Self::Far => format!("$ [is|are] {place}: {distance} from the camera, where far is {far}"),
                _ if is_perspective(&settings.modelview) => format!("$ [is|are] {place}"),
                _ => format!(
                    "$ [is|are] {place}: at x = {}, y = {} and z = {} from the camera",
                    along(0),
                    along(1),
                    along(2)
                ),
            };
        }
        let kept = |axis: usize| {
            let inverse = projection.inverse().unwrap_or_default();
            Extent::of([-1.0, 1.0].map(|side| inverse.transform([side, side, side, 1.0])[axis]))
        };
        let detail = match self {
            Self::Near | Self::Far => format!("at z = {}, where the view has z from {}", along(2), kept(2)),
            _ => format!(
                "at x = {} and y = {}, where the view has x from {} and y from {}",
                along(0),
                along(1),
                kept(0),
                kept(1)
            ),
        };
        format!("$ [is|are] {place}: {detail}")
    }
}

/// A bit for each of [`Miss::PLANES`] that puts the whole primitive outside.
fn planes(settings: &Settings, clip_positions: impl Iterator<Item = [f32; 4]>) -> u8 {
    let clips_depth = !settings.projection.clamps_depth;
    let mut shared = u8::MAX;
    for position @ [x, y, z, w] in clip_positions {
        if !position.iter().all(|coordinate| coordinate.is_finite()) {
            return 1;
        }
        let near = if settings.projection.is_zero_to_one { 0.0 } else { -w };
        let sides = [false, w <= 0.0, clips_depth && z < near, clips_depth && z > w, x < -w, x > w, y < -w, y > w];
        shared &= sides.into_iter().rev().fold(0, |bits, is_outside| bits << 1 | u8::from(is_outside));
    }
    shared
}

/// How far the near and the far plane are from the eye. In a perspective, clip z is `slope · w + offset`, whichever
/// matrix holds it, and the planes are where that is −w and w.
pub(super) fn clip_distances(transform: &Matrix) -> [f64; 2] {
    let [.., z, w] = transform.transposed().0.map(|row| row.map(f64::from));
    let dot = |a: [f64; 4], b: [f64; 4]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    let slope = dot(z, w) / dot(w, w);
    let offset = z[3] - slope * w[3];
    [-offset / (slope + 1.0), offset / (1.0 - slope)]
}

pub(super) fn dot(a: [f32; 3], b: [f32; 3]) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

/// The normal of the plane through three points, as long as twice their triangle's area.
pub(super) fn face_normal([a, b, c]: [[f32; 4]; 3]) -> [f32; 3] {
    let [u, v] = [b, c].map(|to| [0, 1, 2].map(|axis| to[axis] - a[axis]));
    [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
}

/// The first three vertices of each polygon.
pub(super) fn faces(primitives: &Primitives) -> impl Iterator<Item = [[f32; 4]; 3]> + Clone {
    primitives.list.iter().filter(|primitive| is_polygon(primitive.mode)).filter_map(|primitive| {
        let mut corners = positions(primitives, primitive.vertices.clone());
        Some([corners.next()?, corners.next()?, corners.next()?])
    })
}

pub(super) fn is_polygon(mode: glbegin_raster::Mode) -> bool {
    use glbegin_raster::Mode::*;
    !matches!(mode, Points | Lines | LineStrip | LineLoop)
}

/// A sentence, if the viewport leaves no pixel to draw in.
pub(super) fn explain_viewport(settings: &Settings) -> Option<String> {
    let viewport @ Rect { x, y, width, height } = settings.projection.viewport.rect;
    let window = settings.framebuffer.rect();
    let fault = match viewport {
        _ if viewport.intersect(&window).area() > 4 || window.area() <= 4 => return None,
        _ if viewport.is_empty() => "which is empty".to_owned(),
        _ if viewport.area() <= 4 => "whose size is in pixels".to_owned(),
        _ => format!("which is outside the window of {}x{}", window.width, window.height),
    };
    Some(format!("$ [is|are] drawn in glViewport({x}, {y}, {width}, {height}), {fault}"))
}

/// For primitives that are not clipped whole, and yet have no fragments. Gives the cause and the sentence.
pub(super) fn explain_no_fragments(settings: &Settings, primitives: &Primitives) -> (&'static str, String) {
    let transform = settings.transform();
    let viewport = settings.projection.viewport.rect;
    let clip: Vec<_> = all_positions(primitives).map(|position| transform.transform(position)).collect();
    let [across, up] = [0, 1].map(|axis| Extent::of(clip.iter().map(|vertex| vertex[axis] / vertex[3])));
    let size = [across.len() * viewport.width as f32 / 2.0, up.len() * viewport.height as f32 / 2.0];
    let is_flat = |face| face_normal(face) == [0.0; 3];
    let has_faces = faces(primitives).next().is_some();
    let first = all_positions(primitives).next();
    let is_edge_on = |face: [[f32; 4]; 3]| {
        let [a, b, c] = face.map(|position| transform.transform(position)).map(|[x, y, _, w]| [x / w, y / w, 0.0, 1.0]);
        let longest = [b, c].map(|to| (to[0] - a[0]).hypot(to[1] - a[1])).into_iter().fold(0.0, f32::max);
        face_normal([a, b, c])[2].abs() <= 2e-3 * longest
    };
    let has_edge = |index| primitives.vertices.get(index).get(Attribute::EDGE_FLAG)[0] != 0.0;
    if has_faces && settings.rasterization.fill != [Fill::Solid; 2] && !(0..primitives.vertices.len()).any(has_edge) {
        ("edge flags", "$ [has|have] no edge for glPolygonMode to draw, since glEdgeFlag is false".into())
    } else if primitives.vertices.len() > 1 && all_positions(primitives).all(|position| Some(position) == first) {
        ("no area", "$ [has|have] no area or length, since all [its|their] vertices are the same point".into())
    } else if has_faces && faces(primitives).all(is_flat) {
        ("no area", "$ [has|have] no area, since [its|their] vertices lie on one line".into())
    } else if transform.inverse().is_none() {
        ("flattened", "$ [is|are] flattened to no area by a matrix that scales by 0. Look at glScale".into())
    } else if size.iter().all(|&side| side < 2.0) {
        let size = number(size[0].max(size[1]));
        (
            "too small",
            format!(
                "$ [is|are] too small to cover a pixel: [it spans|they span] {size} of one. Scale [it|them] up, or look from nearer"
            ),
        )
    } else if has_faces && faces(primitives).all(is_edge_on) {
        ("edge-on", "$ [is|are] seen edge-on, and so [has|have] no area in the window. The camera looks down -z".into())
    } else if [across, up].iter().all(|extent| extent.0 >= -1.0 && extent.1 <= 1.0)
        && clip.iter().all(|it| it[2].abs() <= it[3])
    {
        ("too small", "$ [is|are] too small or too thin to cover the centre of any pixel in the window".into())
    } else {
        ("out of view", "$ [is|are] outside the view, and [passes|pass] it by".into())
    }
}
