//! A window that shows pictures.

use std::num::NonZeroU32;
use std::sync::Arc;

use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event_loop::ActiveEventLoop;
use winit::window::{CursorGrabMode, CursorIcon, Fullscreen};

use super::{Error, guard};
use crate::Picture;

pub type WindowId = u64;

type Native = Arc<winit::window::Window>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WindowSpec {
    pub title: String,
    pub size: (u32, u32),
    pub position: Option<(i32, i32)>,
    pub resizable: bool,
    pub decorated: bool,
    /// Whether it takes the keyboard when it opens, on systems that let a program choose.
    pub focused: bool,
}

impl Default for WindowSpec {
    fn default() -> Self {
        Self {
            title: "glbegin".to_owned(),
            size: (800, 600),
            position: None,
            resizable: true,
            decorated: true,
            focused: true,
        }
    }
}

/// Closes when dropped. Its setters are requests, which the system may refuse: events tell what happened.
pub(in crate::command) struct Window {
    id: WindowId,
    /// `None` only while dropping.
    surface: Option<softbuffer::Surface<Native, Native>>,
}

/// C libraries end a title at a NUL.
fn clean(title: &str) -> String {
    title.replace('\0', " ")
}

fn physical((width, height): (u32, u32)) -> PhysicalSize<u32> {
    let side = |side: u32| side.clamp(1, glbegin_gl::MAX_SIDE);
    PhysicalSize::new(side(width), side(height))
}

impl Window {
    pub(super) fn create(event_loop: &ActiveEventLoop, spec: &WindowSpec) -> Result<Self, Error> {
        let mut attributes = winit::window::Window::default_attributes()
            .with_title(clean(&spec.title))
            .with_inner_size(physical(spec.size))
            .with_resizable(spec.resizable)
            .with_decorations(spec.decorated)
            .with_active(spec.focused);
        attributes.position = spec.position.map(|(x, y)| PhysicalPosition::new(x, y).into());
        let native = Arc::new(event_loop.create_window(attributes).map_err(Error::other)?);
        let id = native.id().into();
        let context = softbuffer::Context::new(Arc::clone(&native)).map_err(Error::other)?;
        Ok(Self { id, surface: Some(softbuffer::Surface::new(&context, native).map_err(Error::other)?) })
    }

    pub(in crate::command) fn id(&self) -> WindowId {
        self.id
    }

    /// Shows `picture` at the top left, pixel for pixel.
    pub(in crate::command) fn present(&mut self, picture: &Picture) -> Result<(), Error> {
        picture.check().map_err(Error::other)?;
        let size = NonZeroU32::new(picture.width).zip(NonZeroU32::new(picture.height));
        let Some((surface, (width, height))) = self.surface.as_mut().zip(size) else { return Ok(()) };
        guard(|| {
            surface.resize(width, height)?;
            let mut buffer = surface.buffer_mut()?;
            for (shown, &pixel) in buffer.iter_mut().zip(picture.pixels()) {
                *shown = u32::from_be_bytes(pixel) >> 8;
            }
            buffer.present()
        })?
        // A failure is most often the first sign that the display has gone, which only a pump confirms.
        .map_err(|error| super::confirm_loss().unwrap_or_else(|| Error::other(error)))
    }

    /// Of the drawing area's top left, on the screen.
    pub(in crate::command) fn position(&self) -> (i32, i32) {
        self.ask(|native| native.inner_position().unwrap_or_default().into())
    }

    /// Physical pixels to one of the desktop's: 2 on a typical HiDPI screen.
    pub(in crate::command) fn scale_factor(&self) -> f64 {
        self.ask(|native| Some(native.scale_factor())).unwrap_or(1.0)
    }

    pub(in crate::command) fn set_title(&self, title: &str) {
        self.ask(|native| native.set_title(&clean(title)));
    }

    pub(in crate::command) fn set_size(&self, width: u32, height: u32) {
        self.ask(|native| native.request_inner_size(physical((width, height))));
    }

    pub(in crate::command) fn set_position(&self, x: i32, y: i32) {
        self.ask(|native| native.set_outer_position(PhysicalPosition::new(x, y)));
    }

    pub(in crate::command) fn set_fullscreen(&self, on: bool) {
        self.ask(|native| native.set_fullscreen(on.then_some(Fullscreen::Borderless(None))));
    }

    pub(in crate::command) fn set_visible(&self, on: bool) {
        self.ask(|native| native.set_visible(on));
    }

    pub(in crate::command) fn set_minimized(&self, on: bool) {
        self.ask(|native| native.set_minimized(on));
    }

    pub(in crate::command) fn set_maximized(&self, on: bool) {
        self.ask(|native| native.set_maximized(on));
    }

    /// Brings the window to the front, with the keyboard.
    pub(in crate::command) fn focus(&self) {
        self.ask(|native| native.focus_window());
    }

    /// Takes the shape's CSS name. `None` hides the cursor while it is over the window.
    pub(in crate::command) fn set_cursor(&self, shape: Option<&str>) {
        let icon = shape.map(|name| name.parse::<CursorIcon>().unwrap_or_default());
        self.ask(|native| {
            native.set_cursor(icon.unwrap_or_default());
            native.set_cursor_visible(icon.is_some());
        });
    }

    /// Keeps the cursor within the window, or holds it still on a system that cannot do that.
    pub(in crate::command) fn set_grab(&self, on: bool) {
        let modes: &[_] =
            if on { &[CursorGrabMode::Confined, CursorGrabMode::Locked] } else { &[CursorGrabMode::None] };
        self.ask(|native| modes.iter().any(|&mode| native.set_cursor_grab(mode).is_ok()));
    }

    /// Moves the cursor, to a place counted from the window's top left.
    pub(in crate::command) fn warp(&self, x: f64, y: f64) {
        self.ask(|native| native.set_cursor_position(PhysicalPosition::new(x, y)).is_ok());
    }

    /// A failure gives the default, and is left for the next pump to report.
    fn ask<T: Default>(&self, request: impl FnOnce(&winit::window::Window) -> T) -> T {
        self.surface.as_ref().and_then(|surface| guard(|| request(surface.window())).ok()).unwrap_or_default()
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        let _ = guard(|| self.surface = None);
        // What is left belongs to a display that has gone, and cannot be handed back to it.
        std::mem::forget(self.surface.take());
        // The request to close must reach the display even if no one pumps again.
        super::confirm_loss();
    }
}
