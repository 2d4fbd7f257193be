//! A window's context, and the picture that it shows.

use std::sync::{Arc, Mutex, OnceLock};

use glbegin_gl::constants::*;
use glbegin_gl::{Config, Context, MAX_SIDE, Visual};

use super::{Error, Program, Result, Size};
use crate::command::clock::Pacer;
use crate::command::{Object, lock};
use crate::{Picture, open_begin_warning};

/// What a program asks its window to have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Buffers {
    pub double: bool,
    pub depth: bool,
    pub stencil: bool,
    pub multisample: bool,
    /// Pixels are colour indices, which a colour map turns into colours.
    pub indexed: bool,
}

pub struct Canvas {
    program: &'static Program,
    /// Set as soon as the binding has adopted it.
    context: OnceLock<Object>,
    /// What it has, which may be more than was asked for.
    pub buffers: Buffers,
    state: Mutex<State>,
}

struct State {
    size: Size,
    /// Whether the program has ever swapped, or drawn in the front buffer.
    has_shown: bool,
    has_flushed: bool,
    pacer: Pacer,
    colormap: Vec<[f32; 3]>,
}

impl Canvas {
    /// The entries in the colour map of an indexed canvas.
    pub(in crate::command) const COLORS: usize = 256;

    /// `on_flush` is called when the program flushes drawing that is to be seen without a swap.
    pub(super) fn new(
        program: &'static Program,
        size: Size,
        asked: Buffers,
        share: Option<&Self>,
        on_flush: impl Fn() -> Result + Send + Sync + 'static,
    ) -> Result<Arc<Self>> {
        let options = program.options();
        let buffers = Buffers {
            // Drivers keep the two together, so a program that asks for stencil alone can use depth too.
            depth: asked.depth || asked.stencil,
            // An average of indices is no colour.
            multisample: (asked.multisample || options.samples == Some(4)) && !asked.indexed,
            ..asked
        };
        let (width, height) = pixels(program, size)?;
        let samples = if buffers.multisample { 4 } else { 1 };
        let config = Config {
            samples,
            threads: options.threads,
            double_buffered: buffers.double,
            ..Config::sized(width, height)
        };
        let made = match share {
            Some(other) => other.with(|other| Context::sharing(config, other))?,
            None => Context::new(config),
        };
        let mut context = made.map_err(|error| Error::Unsupported(error.to_string()))?;
        let visual = Visual { has_depth: buffers.depth, has_stencil: buffers.stencil, ..context.visual() };
        context.set_visual(visual).map_err(|error| Error::Unsupported(error.to_string()))?;

        let state = State {
            size,
            has_shown: !buffers.double,
            has_flushed: false,
            pacer: Pacer::default(),
            colormap: vec![[0.0; 3]; if buffers.indexed { Self::COLORS } else { 0 }],
        };
        let canvas = Arc::new(Self { program, context: OnceLock::new(), buffers, state: Mutex::new(state) });
        let weak = Arc::downgrade(&canvas);
        let hook = move || match weak.upgrade() {
            Some(canvas) if canvas.note_flush()? => on_flush(),
            _ => Ok(()),
        };
        let context = program.binding.adopt(context, Box::new(hook))?;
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

    pub(in crate::command) fn with<T: Send>(&self, work: impl FnOnce(&mut Context) -> T + Send) -> Result<T> {
        let mut work = Some(work);
        let mut result = None;
        self.program.binding.lend(self.context(), &mut |context| result = work.take().map(|work| work(context)))?;
        Ok(result.expect("a binding that does not fail does the work"))
    }

    /// Keeps the viewport, as a driver does.
    pub(in crate::command) fn resize(&self, size: Size) -> Result {
        if size != self.size() {
            let (width, height) = pixels(self.program, size)?;
            self.with(|context| context.resize(width, height))?
                .map_err(|error| Error::Unsupported(error.to_string()))?;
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
        self.program.binding.warn(&warning)
    }

    /// The front buffer; or the back, for a program that has not swapped yet and may never.
    pub(in crate::command) fn picture(&self, is_visible: bool) -> Result<Picture> {
        let shows_back = !lock(&self.state).has_shown;
        if shows_back && is_visible {
            self.program.note_missing_swap(self.key(), true);
        }
        let mut picture = self.with(|context| {
            if shows_back {
                context.swap_buffers();
            }
            Picture::of(context)
        })??;
        if self.buffers.indexed {
            let byte = |component: f32| (component * 255.0).round() as u8;
            let colors: Vec<_> = lock(&self.state).colormap.iter().map(|color| color.map(byte)).collect();
            for pixel in picture.rgba.as_chunks_mut().0 {
                let [red, green, blue] = colors[usize::from(pixel[0])];
                *pixel = [red, green, blue, 255];
            }
        }
        Ok(picture)
    }

    /// The red, green and blue of each index. It is empty unless the canvas is indexed.
    pub(in crate::command) fn with_colormap<T>(&self, work: impl FnOnce(&mut [[f32; 3]]) -> T) -> T {
        work(&mut lock(&self.state).colormap)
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
