//! A window's context, and the picture that it shows.

use std::sync::{Arc, Mutex, OnceLock};

use glbegin_gl::constants::*;
use glbegin_gl::{Context, Drawable, MAX_SIDE, Visual};

use super::{Error, Program, Result, Size};
use crate::command::clock::Pacer;
use crate::command::{Object, hints, lock};
use crate::{Picture, open_begin_warning};

/// What a program asks its window to have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Buffers {
    pub double: bool,
    pub depth: bool,
    pub stencil: bool,
    pub alpha: bool,
    pub multisample: bool,
    /// Pixels are colour indices, which a colour map turns into colours.
    pub indexed: bool,
}

/// What a new canvas has in common with another.
#[derive(Clone, Copy)]
pub enum Sharing<'a> {
    Nothing,
    /// Its textures, lists and buffers.
    Objects(&'a Canvas),
    /// Its very context, with all the state in it.
    Context(&'a Canvas),
}

pub struct Canvas {
    program: &'static Program,
    /// Set as soon as the binding has adopted it.
    context: OnceLock<Object>,
    pub(in crate::command) drawable: Drawable,
    /// What it has, which may be more than was asked for.
    pub buffers: Buffers,
    state: Mutex<State>,
}

struct State {
    size: Size,
    /// Whether the program has ever swapped, or drawn in the front buffer.
    has_shown: bool,
    has_flushed: bool,
    /// `Some` once it has been told of an open Begin, and true if that was with an error.
    warned: Option<bool>,
    pacer: Pacer,
}

impl Canvas {
    /// `on_flush` is called when the program flushes drawing that is to be seen without a swap.
    pub(super) fn new(
        program: &'static Program,
        size: Size,
        asked: Buffers,
        sharing: Sharing<'_>,
        on_flush: impl Fn() -> Result + Send + Sync + 'static,
    ) -> Result<Arc<Self>> {
        let options = program.options();
        let asked = if let Sharing::Context(other) = sharing { other.buffers } else { asked };
        let buffers = Buffers {
            // Drivers keep the two together, so a program that asks for stencil alone can use depth too.
            depth: asked.depth || asked.stencil,
            alpha: (asked.alpha || options.alpha) && !asked.indexed,
            // An average of indices is no colour.
            multisample: (asked.multisample || options.samples == Some(4)) && !asked.indexed,
            ..asked
        };
        let visual = Visual {
            samples: if buffers.multisample { 4 } else { 1 },
            double_buffered: buffers.double,
            has_alpha: buffers.alpha,
            has_depth: buffers.depth,
            has_stencil: buffers.stencil,
            has_accum: true,
            is_indexed: buffers.indexed,
        };
        let (width, height) = pixels(program, size)?;
        let drawable = Drawable::new(width, height, visual).map_err(unsupported)?;
        let state =
            State { size, has_shown: !buffers.double, has_flushed: false, warned: None, pacer: Pacer::default() };
        let canvas = Arc::new(Self { program, context: OnceLock::new(), drawable, buffers, state: Mutex::new(state) });

        let group = match sharing {
            Sharing::Nothing => Default::default(),
            Sharing::Objects(other) => other.with(|context| context.share_group())?,
            Sharing::Context(other) => {
                canvas.context.get_or_init(|| Arc::clone(other.context()));
                return Ok(canvas);
            }
        };
        let mut context = Context::without_drawable(visual, options.threads, &group).map_err(unsupported)?;
        attach(&mut context, Some(&canvas.drawable));
        context.set_scale(options.scale);
        hints::prepare(&mut context, options);
        let weak = Arc::downgrade(&canvas);
        let hook = move || match weak.upgrade() {
            Some(canvas) if canvas.note_flush()? => on_flush(),
            _ => Ok(()),
        };
        let context = program.binding.adopt(context, Box::new(hook))?;
        program.review.add(&context);
        canvas.context.get_or_init(|| context);
        Ok(canvas)
    }

    /// The context, as the script knows it.
    pub fn context(&self) -> &Object {
        self.context.get().expect("a canvas is handed out only once it has its context")
    }

    pub fn size(&self) -> Size {
        lock(&self.state).size
    }

    /// Has the script's GL calls draw here.
    pub(in crate::command) fn make_current(&self) -> Result {
        self.program.binding.lend(self.context(), &mut |context| attach(context, Some(&self.drawable)))?;
        self.program.binding.make_current(Some(self.context()))
    }

    /// Lends the context, drawing here.
    pub(in crate::command) fn with<T: Send>(&self, work: impl FnOnce(&mut Context) -> T + Send) -> Result<T> {
        let mut work = Some(work);
        let mut result = None;
        self.program.binding.lend(self.context(), &mut |context| {
            let previous = context.drawable().cloned();
            attach(context, Some(&self.drawable));
            result = work.take().map(|work| work(context));
            attach(context, previous.as_ref());
        })?;
        Ok(result.expect("a binding that does not fail does the work"))
    }

    /// Keeps the viewport, as a driver does.
    pub(in crate::command) fn resize(&self, size: Size) -> Result {
        if size != self.size() {
            let (width, height) = pixels(self.program, size)?;
            self.with(|context| context.resize(width, height))?.map_err(unsupported)?;
            lock(&self.state).size = size;
        }
        Ok(())
    }

    /// Shows the back buffer. If `interval` is not 0, it first waits until so many refreshes of a screen have passed.
    pub(super) fn swap(&self, interval: u32) -> Result {
        self.check_begin_is_ended("the buffers were swapped")?;
        self.with(Context::swap_buffers)?;
        self.note_shown();
        if interval > 0 {
            let wait = lock(&self.state).pacer.until_due();
            self.program.sleep(wait)?;
            lock(&self.state).pacer.tick(f64::from(interval) / self.program.options().fps);
        }
        Ok(())
    }

    /// Whether drawing has been flushed to the front buffer since the last call.
    pub(in crate::command) fn take_flush(&self) -> bool {
        std::mem::take(&mut lock(&self.state).has_flushed)
    }

    /// Reports an open Begin at the moment when `what` happens, and the error that it was holding back.
    pub(in crate::command) fn check_begin_is_ended(&self, what: &str) -> Result {
        if !self.with(|context| context.is_in_primitive())? {
            return Ok(());
        }
        let held_error = self.program.binding.held_error(self.context());
        let warning = open_begin_warning(what, held_error.as_deref());
        if self.program.options().strict && held_error.is_some() {
            return Err(Error::Unsupported(warning));
        }
        let news = Some(held_error.is_some());
        let mut state = lock(&self.state);
        let told = state.warned;
        state.warned = told.max(news);
        drop(state);
        match told {
            None if self.program.options().hints => self.program.hint(&warning),
            // The error is no hint, and must be told.
            _ if held_error.is_some() && told < news => self.program.binding.warn(&warning),
            _ => Ok(()),
        }
    }

    /// The front buffer; or the back, for a program that has not swapped yet and may never.
    pub(in crate::command) fn picture(&self, is_visible: bool) -> Result<Picture> {
        let shows_back = !lock(&self.state).has_shown;
        if shows_back && is_visible {
            self.program.note_missing_swap(self.key(), true);
        }
        let picture = self.with(|context| {
            if shows_back {
                context.swap_buffers();
            }
            Picture::of(context)
        });
        Ok(picture??)
    }

    /// Returns whether what was flushed is to be seen.
    fn note_flush(&self) -> Result<bool> {
        let draws_in_front = |context: &mut Context| {
            !context.is_in_primitive() && {
                let [buffer] = context.get(GL_DRAW_BUFFER).to_array();
                matches!(buffer as u32, GL_FRONT | GL_FRONT_LEFT | GL_FRONT_AND_BACK | GL_LEFT)
            }
        };
        let is_seen = !self.buffers.double || self.with(draws_in_front)?;
        if is_seen {
            self.note_shown();
            lock(&self.state).has_flushed = true;
        }
        Ok(is_seen)
    }

    fn note_shown(&self) {
        lock(&self.state).has_shown = true;
        self.program.note_missing_swap(self.key(), false);
    }

    fn key(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

/// Changes the drawable of a context that several canvases have.
fn attach(context: &mut Context, drawable: Option<&Drawable>) {
    if context.drawable() != drawable {
        context.set_drawables(drawable.cloned(), drawable.cloned());
    }
}

fn unsupported(error: impl ToString) -> Error {
    Error::Unsupported(error.to_string())
}

/// The size of the framebuffer for a window of `size`.
fn pixels(program: &Program, size: Size) -> Result<Size> {
    let longest = MAX_SIDE / program.options().scale;
    if [size.0, size.1].iter().any(|side| !(1..=longest).contains(side)) {
        return Err(Error::Unsupported(format!(
            "a window's sides must be from 1 to {longest}, not {}x{}",
            size.0, size.1
        )));
    }
    Ok(program.options().scaled(size))
}
