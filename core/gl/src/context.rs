//! A context: every group of state, and the renderer.

use glbegin_raster::{ConfigError, Fault, Mode, Rect, Renderer};

use crate::arrays::VertexArrayObject;
use crate::attributes::AttributeStack;
use crate::attributes::State;
use crate::capture::Capture;
use crate::client::{ClientStack, ClientState};
use crate::constants::*;
use crate::diagnosis::Diagnosis;
use crate::error::Errors;
use crate::eval::map::Maps;
use crate::framebuffer::{Drawable, Framebuffers, Visual};
use crate::lists::Lists;
use crate::names::Names;
use crate::occlusion::Queries;
use crate::pixel::accumulation::Accumulation;
use crate::place::{Locator, Place};
use crate::share::ShareGroup;
use crate::state::matrices::Matrices;
use crate::texture::completeness::Explainer;
use crate::texture::units::Textures;
use crate::{Error, Report, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    pub width: u32,
    pub height: u32,
    /// 1 or 4.
    pub samples: u32,
    /// `None` takes `GLBEGIN_THREADS`, or else every core that the process may use.
    pub threads: Option<usize>,
    /// Drawing shows only after [`Context::swap_buffers`]. Otherwise `GL_FRONT` and `GL_BACK` are one buffer.
    pub double_buffered: bool,
}

impl Config {
    /// One sample, one colour buffer, and every core.
    pub const fn sized(width: u32, height: u32) -> Self {
        Self { width, height, samples: 1, threads: None, double_buffered: false }
    }
}

/// An OpenGL context. Its commands are methods, named after their families.
///
/// A command that fails sets the error flag and leaves a [`Report`].
pub struct Context {
    pub(crate) renderer: Renderer,
    pub(crate) errors: Errors,
    /// The mode of the open Begin.
    pub(crate) primitive: Option<Mode>,
    /// The row of the last command to compile itself.
    pub(crate) running: &'static str,
    pub(crate) interrupt_check: fn() -> bool,
    pub(crate) locator: Locator,
    pub(crate) state: State,
    pub(crate) matrices: Matrices,
    pub(crate) attribute_stack: AttributeStack,
    pub(crate) client: ClientState,
    pub(crate) client_stack: ClientStack,
    pub(crate) shared: ShareGroup,
    pub(crate) vertex_array_objects: Names<VertexArrayObject>,
    pub(crate) framebuffers: Framebuffers,
    pub(crate) queries: Queries,
    pub(crate) lists: Lists,
    pub(crate) textures: Textures,
    pub(crate) explainer: Explainer,
    pub(crate) diagnosis: Diagnosis,
    pub(crate) accumulation: Accumulation,
    pub(crate) maps: Maps,
    pub(crate) capture: Capture,
}

impl Context {
    /// A context with a drawable and objects of its own.
    pub fn new(config: Config) -> std::result::Result<Self, ConfigError> {
        Self::in_group(config, &ShareGroup::default())
    }

    /// A context for drawables like `visual`, which [`Self::set_drawables`] is to give it. See [`Config::threads`].
    pub fn without_drawable(
        visual: Visual,
        threads: Option<usize>,
        group: &ShareGroup,
    ) -> std::result::Result<Self, ConfigError> {
        let renderer = Renderer::new(threads)?;
        let mut context = Self {
            renderer,
            errors: Errors::default(),
            primitive: None,
            running: "",
            interrupt_check: || false,
            locator: Locator::default(),
            state: State::new(Rect::default(), visual.double_buffered),
            matrices: Matrices::default(),
            attribute_stack: AttributeStack::default(),
            client: ClientState::default(),
            client_stack: ClientStack::default(),
            shared: group.clone(),
            vertex_array_objects: Names::default(),
            framebuffers: Framebuffers::new(visual),
            queries: Queries::default(),
            lists: Lists::default(),
            textures: Textures::default(),
            explainer: Explainer::default(),
            diagnosis: Diagnosis::default(),
            accumulation: Accumulation::default(),
            maps: Maps::default(),
            capture: Capture::default(),
        };
        context.restart_diagnosis();
        Ok(context)
    }

    /// A new context that has the textures, display lists, buffers and renderbuffers of `other`, and of every
    /// context that shares with that one. They may be used on different threads.
    pub fn sharing(config: Config, other: &Self) -> std::result::Result<Self, ConfigError> {
        Self::in_group(config, &other.shared)
    }

    /// As [`Self::sharing`], for when another thread may be using the other context.
    pub fn in_group(config: Config, group: &ShareGroup) -> std::result::Result<Self, ConfigError> {
        let Config { width, height, samples, threads, double_buffered } = config;
        let drawable = Drawable::new(width, height, Visual { samples, double_buffered, ..Visual::default() })?;
        let mut context = Self::without_drawable(drawable.visual(), threads, group)?;
        context.set_drawables(Some(drawable.clone()), Some(drawable));
        Ok(context)
    }

    /// The objects that this context shares, for [`Self::in_group`]. It keeps them alive.
    pub fn share_group(&self) -> ShareGroup {
        self.shared.clone()
    }

    pub fn threads(&self) -> usize {
        self.renderer.threads()
    }

    /// Whether Begin has been called, and End has not.
    #[inline]
    pub fn is_in_primitive(&self) -> bool {
        self.primitive.is_some()
    }

    /// Returns once all drawing is done. Unlike `Finish`, it is legal at any time.
    pub fn wait(&mut self) {
        self.renderer.finish();
        self.conclude("Finish", Ok(()));
    }

    /// Long calls poll `check` on the calling thread. When it returns true they stop, and leave a
    /// report of [`crate::Severity::Interrupted`]. Lists will not run until that has been taken.
    pub fn set_interrupt_check(&mut self, check: fn() -> bool) {
        self.interrupt_check = check;
        self.renderer.set_interrupt_check(check);
    }

    /// `locate` says where the script is, when it is called on the thread that is making a call.
    pub fn set_locator(&mut self, locate: fn() -> Option<Place>) {
        self.locator = Locator::new(locate);
    }

    /// Where the script made the running call, if its binding can tell.
    pub fn locate(&self) -> Option<Place> {
        self.locator.locate()
    }

    /// For a long loop to ask now and then, and stop if so.
    pub fn is_interrupted(&mut self) -> bool {
        if !self.errors.is_interrupted() && (self.interrupt_check)() {
            self.errors.interrupt();
        }
        self.errors.is_interrupted()
    }

    /// Whether a call has left something to tell the person. It costs one load.
    #[inline]
    pub fn has_report(&self) -> bool {
        self.errors.has_report()
    }

    /// The oldest report, but an interruption first. Only the first few are kept.
    pub fn take_report(&mut self) -> Option<Report> {
        self.errors.take_report()
    }

    /// Clears the error flag and returns it. Unlike `GetError`, it is legal at any time.
    pub fn take_error(&mut self) -> u32 {
        self.errors.take_flag()
    }

    /// Sets the flag and leaves a report for a function above GL, such as `"Sphere"`.
    pub fn raise(&mut self, name: &'static str, error: Error) {
        self.errors.raise(error, name, None);
    }

    #[inline]
    pub(crate) fn outside_primitive(&self) -> Result {
        if self.is_in_primitive() { Err(self.refuse_in_primitive()) } else { Ok(()) }
    }

    #[cold]
    fn refuse_in_primitive(&self) -> Error {
        let begin = self.locator.describe_begin();
        Error::new(GL_INVALID_OPERATION, format_args!("is not allowed between glBegin{begin} and glEnd"))
    }

    /// The last step of a command: reports its error, and any fault of the renderer's.
    #[inline]
    pub(crate) fn conclude<T: Default>(&mut self, pattern: &'static str, result: Result<T>) -> T {
        if let Some(fault) = self.renderer.take_fault() {
            self.report_fault(pattern, fault);
        }
        result.unwrap_or_else(|error| {
            self.errors.raise(error, pattern, self.lists.running());
            T::default()
        })
    }

    #[cold]
    fn report_fault(&mut self, pattern: &'static str, fault: Fault) {
        match fault {
            Fault::OutOfMemory => self.errors.raise(Error::out_of_memory(), pattern, self.lists.running()),
            Fault::Interrupted => self.errors.interrupt(),
        }
    }
}
