//! The functions of a tessellator, whose callbacks get back the very values that went in.

use glbegin_gl::table::{ArgumentError, CallbackArg, Calls, Family, Kept};
use glbegin_gl::{Context, families};

use super::{Keeper, Subject, WithCallbacks};
use crate::callbacks::Callbacks;
use crate::error::Result;
use crate::tess::{TessEvent, Tessellation, Tessellator};

/// What the script gave with a vertex.
type VertexData = Option<Kept>;
type Tess = Tessellator<VertexData>;

pub type TessellatorObject = WithCallbacks<Tess>;

impl Subject for Tess {
    const NAME: &'static str = "Tessellator";

    fn callbacks() -> Callbacks<Kept> {
        Callbacks::for_tessellator()
    }

    fn kept(&self) -> &[VertexData] {
        self.data()
    }
}

pub(super) const COMMANDS: &[Family] = families! {
    /// Returns a new tessellator, which cuts polygons into triangles.
    Utility "NewTess"() -> Object<TessellatorObject> where any_context => |_| TessellatorObject::default();
    /// Lets go of what a tessellator holds now, which the garbage collector would do later.
    Utility "DeleteTess"(tess: Object<TessellatorObject>) where any_context => |_| tess.clear();
    /// Sets or removes a callback, such as GLU_TESS_VERTEX.
    Utility "TessCallback"(tess: Object<TessellatorObject>, which: Enum, function: Function) -> Calls where any_context
        => |gl| tess.set_callback(gl, "TessCallback", which, function);
    /// Sets the winding rule, the tolerance, or whether only the boundary is given.
    Utility "TessProperty"(tess: Object<TessellatorObject>, which: Enum, data: Parameters) -> Calls where any_context
        => |gl| tess.run(gl, "TessProperty", |tess, _| tess.set_property(which, data.number().unwrap_or_default()));
    /// Returns a property of a tessellator.
    Utility "GetTessProperty"(tess: Object<TessellatorObject>, which: Enum) -> Property where any_context
        => |gl| tess.answer(gl, "GetTessProperty", tess.subject.property(which));
    /// Says which way the polygons face. With zeros, their contours decide.
    Utility "TessNormal"(tess: Object<TessellatorObject>, x: Double, y: Double, z: Double) where any_context
        => |_| tess.subject.set_normal([x, y, z]);

    /// Begins a polygon. The callbacks whose names end in _DATA get the data.
    Utility "TessBeginPolygon"(tess: Object<TessellatorObject>, data: Anything) -> Calls where any_context
        => |gl| tess.begin(gl, "TessBeginPolygon", data, Tess::begin_polygon);
    /// Begins one closed outline of the polygon.
    Utility "TessBeginContour"(tess: Object<TessellatorObject>) -> Calls where any_context
        => |gl| tess.run(gl, "TessBeginContour", |tess, _| tess.begin_contour());
    /// Adds a vertex at x, y and perhaps z. The vertex callback gets the data.
    Utility "TessVertex"(tess: Object<TessellatorObject>, location: Numbers, data: Anything) -> Calls where any_context
        => |gl| {
            let position = position(location.0)?;
            tess.run(gl, "TessVertex", |tess, _| tess.vertex(position, data))
        };
    /// Ends an outline.
    Utility "TessEndContour"(tess: Object<TessellatorObject>) -> Calls where any_context
        => |gl| tess.run(gl, "TessEndContour", |tess, _| tess.end_contour());
    /// Ends the polygon, and gives its triangles to the callbacks.
    Utility "TessEndPolygon"(tess: Object<TessellatorObject>) -> Calls where any_context
        => |gl| tess.end(gl, "TessEndPolygon", Tess::end_polygon);

    /// Begins a polygon and its first outline, as in GLU 1.1.
    Utility "BeginPolygon"(tess: Object<TessellatorObject>) -> Calls where any_context
        => |gl| tess.begin(gl, "BeginPolygon", None, Tess::begin_polygon_and_contour);
    /// Ends an outline and begins the next, as in GLU 1.1. The winding rule makes the type needless.
    Utility "NextContour"(tess: Object<TessellatorObject>, _type: Enum) -> Calls where any_context
        => |gl| tess.run(gl, "NextContour", |tess, _| tess.next_contour());
    /// Ends the last outline and the polygon, as in GLU 1.1.
    Utility "EndPolygon"(tess: Object<TessellatorObject>) -> Calls where any_context
        => |gl| tess.end(gl, "EndPolygon", Tess::end_contour_and_polygon);
};

fn position(location: &[f64]) -> std::result::Result<[f64; 3], ArgumentError> {
    match *location {
        [x, y] => Ok([x, y, 0.0]),
        [x, y, z, ..] => Ok([x, y, z]),
        _ => Err(ArgumentError(format!("needs 2 or 3 numbers, but got {}", location.len()))),
    }
}

impl TessellatorObject {
    fn begin(&mut self, gl: &mut Context, name: &str, data: Option<Kept>, begin: fn(&mut Tess) -> Result) -> Calls {
        let calls = self.run(gl, name, |tess, _| begin(tess));
        self.listener.data = data;
        calls
    }

    fn end(
        &mut self,
        gl: &mut Context,
        name: &str,
        end: impl FnOnce(&mut Tess, &Callbacks<Kept>, &mut dyn FnMut() -> bool) -> Tessellation<VertexData>,
    ) -> Calls {
        // A callback may begin another polygon, which must not change what the rest of these calls get.
        let listener = self.listener.clone();
        let Tessellation { vertices, events } =
            end(&mut self.subject, &listener.callbacks, &mut || gl.is_interrupted());
        for event in &events {
            if let TessEvent::Error(error) = event {
                listener.warn_if_deaf(gl, name, error);
            }
        }
        Calls::new(events.into_iter().filter_map(move |event| listener.call(event.callback(), args(event, &vertices))))
    }
}

fn args(event: TessEvent, given: &[VertexData]) -> Vec<CallbackArg> {
    // The vertices after those that were given are the combine callback's.
    let vertex =
        |at: usize| given.get(at).map_or_else(|| CallbackArg::Result(at - given.len()), |data| data.clone().into());
    match event {
        TessEvent::Begin(mode) => vec![CallbackArg::Integer(mode)],
        TessEvent::EdgeFlag(flag) => vec![CallbackArg::Boolean(flag)],
        TessEvent::Vertex(at) => vec![vertex(at)],
        TessEvent::End => Vec::new(),
        TessEvent::Error(error) => vec![CallbackArg::Integer(error.code)],
        TessEvent::Combine { position, sources, weights } => vec![
            CallbackArg::Doubles(position.into()),
            CallbackArg::List(sources.map(|source| source.map_or(CallbackArg::Nothing, vertex)).into()),
            CallbackArg::Floats(weights.into()),
        ],
    }
}
