//! The render modes in which primitives are reported and not drawn: selection (§5.2) and feedback (§5.3).

mod feedback;
mod record;
mod selection;

use std::sync::Arc;

use glbegin_raster::{CapturedVertex, Hit, WindowVertex};

use self::feedback::Feedback;
use self::selection::Selection;
use crate::constants::*;
use crate::registry::Named;
use crate::table::{ClientArray, Values, commands};
use crate::{Context, Error, Result};

commands! {
    /// Switches to GL_RENDER, GL_SELECT or GL_FEEDBACK, and returns what the mode before it recorded.
    Unlisted "RenderMode" render_mode(mode: Enum) -> crate::table::Records => |gl| gl.switch_render_mode(mode);
    /// Gives selection room for this many numbers of hit records.
    Unlisted "SelectBuffer" select_buffer(size: Int, buffer: UIntSink[size])
        => |gl| gl.capture.not_in(GL_SELECT)?.selection.record.replace(size, buffer);
    /// Gives feedback room for this many numbers, and says what it records of each vertex, such as GL_3D_COLOR.
    Unlisted "FeedbackBuffer" feedback_buffer(size: Int, r#type: Enum, buffer: FloatSink[size])
        => |gl| gl.capture.not_in(GL_FEEDBACK)?.feedback.set_buffer(size, r#type, buffer);
    /// Puts a marker in the feedback.
    Listed "PassThrough" pass_through(token: Float) => |gl| Ok(gl.mark_feedback(token));
    /// Empties the stack of names that selection reports hits with.
    Listed "InitNames" init_names() => |gl| gl.change_names(Selection::clear_names);
    /// Replaces the name on top of the name stack.
    Listed "LoadName" load_name(name: UInt) => |gl| gl.change_names(|selection| selection.load(name));
    /// Pushes a name onto the name stack.
    Listed "PushName" push_name(name: UInt) => |gl| gl.change_names(|selection| selection.push(name));
    /// Pops a name off the name stack.
    Listed "PopName" pop_name() => |gl| gl.change_names(Selection::pop);
}

#[derive(Debug)]
pub(crate) struct Capture {
    mode: u32,
    selection: Selection,
    feedback: Feedback,
    /// Vertices since the renderer's primitives were last collected.
    backlog: u32,
}

impl Default for Capture {
    fn default() -> Self {
        Self { mode: GL_RENDER, selection: Selection::default(), feedback: Feedback::default(), backlog: 0 }
    }
}

impl Capture {
    #[inline(always)]
    pub(crate) fn is_on(&self) -> bool {
        self.mode != GL_RENDER
    }

    #[inline(always)]
    pub(crate) fn is_feedback(&self) -> bool {
        self.mode == GL_FEEDBACK
    }

    /// A valid raster position is a hit.
    pub(crate) fn hit(&mut self, vertex: &WindowVertex) {
        if self.mode == GL_SELECT {
            self.selection.open_hit().widen(vertex.position[2]);
        }
    }

    /// A bitmap or an image shows in feedback alone.
    pub(crate) fn image(&mut self, token: u32, raster: &WindowVertex) {
        if self.is_feedback() {
            let color = if self.feedback.is_indexed { [raster.index; 4] } else { raster.color };
            let vertex = CapturedVertex { position: raster.position, color, tex_coord: raster.tex_coords[0] };
            self.feedback.add(&[token], &[vertex]);
        }
    }

    fn not_in(&mut self, mode: u32) -> Result<&mut Self> {
        if self.mode == mode {
            return Err(Error::invalid_operation(format_args!("is not allowed in the {} mode", Named(mode))));
        }
        Ok(self)
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let own = (pname == GL_RENDER_MODE).then(|| Values::integer(self.mode));
        own.or_else(|| self.selection.query(pname)).or_else(|| self.feedback.query(pname))
    }

    /// For `GetPointerv`. `None` if `pname` is neither of the buffers.
    pub(crate) fn pointer(&self, pname: u32) -> Option<Option<Arc<dyn ClientArray>>> {
        match pname {
            GL_SELECTION_BUFFER_POINTER => Some(self.selection.record.sink()),
            GL_FEEDBACK_BUFFER_POINTER => Some(self.feedback.record.sink()),
            _ => None,
        }
    }
}

impl Context {
    /// Call before a draw in either mode.
    #[cold]
    pub(crate) fn prepare_to_capture(&mut self) {
        match self.capture.mode {
            GL_SELECT => self.renderer.set_hit(Some(self.capture.selection.open_hit())),
            _ => self.collect_captured(),
        }
    }

    /// Moves the primitives that the renderer has kept into the feedback.
    #[cold]
    pub(crate) fn collect_captured(&mut self) {
        self.capture.backlog = 0;
        for primitive in self.renderer.take_captured() {
            self.capture.feedback.add_primitive(&primitive);
        }
    }

    /// Call after each vertex, so that a primitive of any length takes constant memory.
    #[inline(always)]
    pub(crate) fn limit_captured(&mut self) {
        const MOST_VERTICES: u32 = 1 << 14;

        if self.capture.is_feedback() {
            self.capture.backlog += 1;
            if self.capture.backlog == MOST_VERTICES {
                self.collect_captured();
            }
        }
    }

    pub(crate) fn switch_render_mode(&mut self, mode: u32) -> Result<crate::table::Records> {
        match mode {
            GL_RENDER => {}
            GL_SELECT => self.capture.selection.record.require("glSelectBuffer")?,
            GL_FEEDBACK => self.capture.feedback.record.require("glFeedbackBuffer")?,
            _ => return Err(Error::invalid_enum("mode", mode)),
        }
        match self.capture.mode {
            GL_SELECT => self.renderer.finish(),
            GL_FEEDBACK => self.collect_captured(),
            _ => {}
        }
        self.capture.feedback.is_indexed = self.is_indexed();
        self.rescale();
        self.renderer.set_capturing(mode == GL_FEEDBACK);
        // Even before there is a hit to widen, nothing may be drawn or cleared.
        self.renderer.set_hit((mode == GL_SELECT).then(Hit::default).as_ref());
        Ok(match std::mem::replace(&mut self.capture.mode, mode) {
            GL_SELECT => self.capture.selection.finish(),
            GL_FEEDBACK => self.capture.feedback.finish(),
            _ => crate::table::Records { mode: GL_RENDER, ..Default::default() },
        })
    }

    fn mark_feedback(&mut self, token: f32) {
        if self.capture.is_feedback() {
            self.collect_captured();
            self.capture.feedback.pass_through(token);
        }
    }

    /// Outside selection the name stack ignores its commands, errors and all.
    fn change_names(&mut self, change: impl FnOnce(&mut Selection) -> Result) -> Result {
        if self.capture.mode != GL_SELECT {
            return Ok(());
        }
        if self.capture.selection.has_backlog() {
            self.renderer.finish();
            self.capture.selection.write_records();
        }
        change(&mut self.capture.selection)
    }
}
