//! The functions of a NURBS renderer.

use glbegin_gl::table::{ArgumentError, CallbackArg, Calls, Family, Kept};
use glbegin_gl::{Context, families};

use super::{Keeper, Subject, WithCallbacks};
use crate::callbacks::Callbacks;
use crate::error::Result;
use crate::nurbs::{Nurbs, NurbsEvent};
use crate::projection::View;

pub type NurbsObject = WithCallbacks<Nurbs>;

impl Subject for Nurbs {
    const NAME: &'static str = "Nurbs";

    fn callbacks() -> Callbacks<Kept> {
        Callbacks::for_nurbs()
    }
}

pub(super) const COMMANDS: &[Family] = families! {
    /// Returns a new NURBS renderer.
    Utility "NewNurbsRenderer"() -> Object<NurbsObject> where any_context => |_| NurbsObject::default();
    /// Lets go of what a NURBS renderer holds now, which the garbage collector would do later.
    Utility "DeleteNurbsRenderer"(nurb: Object<NurbsObject>) where any_context => |_| nurb.clear();
    /// Sets or removes the callback that gets a renderer's errors, or one that gets its output.
    Utility "NurbsCallback"(nurb: Object<NurbsObject>, which: Enum, function: Function) -> Calls where any_context
        => |gl| nurb.set_callback(gl, "NurbsCallback", which, function);
    /// Sets what the callbacks whose names end in _DATA get.
    Utility "NurbsCallbackData"(nurb: Object<NurbsObject>, user_data: Anything) where any_context
        => |_| nurb.listener.data = user_data;
    /// Sets how finely a renderer samples, or how it shows the result.
    Utility "NurbsProperty"(nurb: Object<NurbsObject>, property: Enum, value: Parameters) -> Calls where any_context
        => |gl| nurb.run(gl, "NurbsProperty", |nurb, _| nurb.set_property(property, value.number().unwrap_or_default()));
    /// Returns a property of a NURBS renderer.
    Utility "GetNurbsProperty"(nurb: Object<NurbsObject>, property: Enum) -> Property where any_context
        => |gl| nurb.property(gl, property);
    /// Sets the view to sample by while GLU_AUTO_LOAD_MATRIX is off.
    Utility "LoadSamplingMatrices"(
        nurb: Object<NurbsObject>, model: Vector<16>, perspective: Vector<16>, view: Vector<4>,
    ) where any_context => |_| nurb.subject.load_sampling_matrices(View::new(model, perspective, view));

    /// Begins a curve.
    Utility "BeginCurve"(nurb: Object<NurbsObject>) -> Calls where any_context
        => |gl| nurb.run(gl, "BeginCurve", |nurb, _| nurb.begin_curve());
    /// Gives a map of a curve, or part of a trimming loop.
    Utility "NurbsCurve"(
        nurb: Object<NurbsObject>, knot_count: Int, knots: Floats, stride: Int, control: Floats, order: Int,
        r#type: Enum,
    ) -> Calls => |gl| nurb.curve(gl, first_knots(knots, knot_count)?, stride, control, order, r#type);
    /// Ends a curve, and draws it.
    Utility "EndCurve"(nurb: Object<NurbsObject>) -> Calls => |gl| nurb.trace(gl, "EndCurve", Nurbs::end_curve);

    /// Begins a surface.
    Utility "BeginSurface"(nurb: Object<NurbsObject>) -> Calls where any_context
        => |gl| nurb.run(gl, "BeginSurface", |nurb, _| nurb.begin_surface());
    /// Gives a map of a surface.
    Utility "NurbsSurface"(
        nurb: Object<NurbsObject>, s_knot_count: Int, s_knots: Floats, t_knot_count: Int, t_knots: Floats,
        s_stride: Int, t_stride: Int, control: Floats, s_order: Int, t_order: Int, r#type: Enum,
    ) -> Calls => |gl| {
        let knots = [first_knots(s_knots, s_knot_count)?, first_knots(t_knots, t_knot_count)?];
        nurb.surface(gl, knots, [s_stride, t_stride], control, [s_order, t_order], r#type)
    };
    /// Ends a surface, and draws it.
    Utility "EndSurface"(nurb: Object<NurbsObject>) -> Calls => |gl| nurb.trace(gl, "EndSurface", Nurbs::end_surface);

    /// Begins a trimming loop of a surface.
    Utility "BeginTrim"(nurb: Object<NurbsObject>) -> Calls where any_context
        => |gl| nurb.run(gl, "BeginTrim", |nurb, _| nurb.begin_trim());
    /// Adds straight segments to a trimming loop.
    Utility "PwlCurve"(nurb: Object<NurbsObject>, count: Int, data: Floats, stride: Int, r#type: Enum) -> Calls
        where any_context => |gl| nurb.pwl_curve(gl, count, data, stride, r#type);
    /// Ends a trimming loop.
    Utility "EndTrim"(nurb: Object<NurbsObject>) -> Calls where any_context
        => |gl| nurb.run(gl, "EndTrim", |nurb, _| nurb.end_trim());
};

fn first_knots(knots: &[f64], count: i32) -> std::result::Result<&[f64], ArgumentError> {
    let first = usize::try_from(count).ok().and_then(|count| knots.get(..count));
    first.ok_or_else(|| ArgumentError(format!("needs {count} knots, but got {}", knots.len())))
}

/// The public methods are for a language's shorter forms of these functions.
impl NurbsObject {
    pub fn property(&self, gl: &mut Context, property: u32) -> std::result::Result<f64, Calls> {
        self.answer(gl, "GetNurbsProperty", self.subject.property(property))
    }

    pub fn curve(
        &mut self,
        gl: &mut Context,
        knots: &[f64],
        stride: i32,
        control: &[f64],
        order: i32,
        map_type: u32,
    ) -> Calls {
        self.trace(gl, "NurbsCurve", |nurb, gl| nurb.curve(gl, knots, stride, control, order, map_type))
    }

    pub fn surface(
        &mut self,
        gl: &mut Context,
        knots: [&[f64]; 2],
        strides: [i32; 2],
        control: &[f64],
        orders: [i32; 2],
        map_type: u32,
    ) -> Calls {
        self.trace(gl, "NurbsSurface", |nurb, gl| nurb.surface(gl, knots, strides, control, orders, map_type))
    }

    pub fn pwl_curve(&mut self, gl: &mut Context, count: i32, points: &[f64], stride: i32, map_type: u32) -> Calls {
        self.run(gl, "PwlCurve", |nurb, _| nurb.pwl_curve(count, points, stride, map_type))
    }

    /// Does the work of a function that may finish a shape.
    fn trace(
        &mut self,
        gl: &mut Context,
        name: &str,
        work: impl FnOnce(&mut Nurbs, &mut Context) -> Result<Vec<NurbsEvent>>,
    ) -> Calls {
        let listener = self.listener.clone();
        match work(&mut self.subject, gl) {
            Ok(events) => {
                Calls::new(events.into_iter().filter_map(move |event| listener.call(event.callback(), args(&event))))
            }
            Err(error) => listener.report(gl, name, &error),
        }
    }
}

fn args(event: &NurbsEvent) -> Vec<CallbackArg> {
    match event {
        NurbsEvent::Begin(mode) => vec![CallbackArg::Integer(*mode)],
        NurbsEvent::End => Vec::new(),
        _ => vec![CallbackArg::Floats(event.numbers().into())],
    }
}
