//! Keeps the window, the context and the last good frame in step.

use super::{Live, View};
use crate::Picture;
use crate::command::{Script, Stop};

impl Live {
    pub(super) fn capture(&mut self, script: &mut impl Script) -> Result<(), Stop> {
        let picture = &mut self.picture;
        script.with_context(|context| picture.capture(context)).map_err(Stop::runner)?;
        self.is_stale = false;
        self.needs_present = true;
        Ok(())
    }

    /// Passes the script's `window.size` and `window.title` on to the window.
    pub(super) fn follow_requests(&mut self) {
        let title = self.host().window().new_title.take();
        if let Some(title) = title.filter(|title| *title != self.title) {
            self.window().inspect(|window| window.set_title(&title));
            self.title = title;
        }
        let size = self.host().window().new_size.take();
        if let Some(size) = size.filter(|size| *size != self.window_size) {
            let (width, height) = self.host().options().scaled(size);
            self.window().inspect(|window| window.set_size(width, height));
            self.window_size = size;
        }
    }

    pub(super) fn fit_context(&mut self, script: &mut impl Script) -> Result<(), Stop> {
        self.follow_requests();
        let size = self.window_size;
        let host = self.host();
        if host.size() == size {
            return Ok(());
        }
        script.with_context(|context| host.resize(context, size)).map_err(Stop::runner)
    }

    /// Nothing will draw a still picture again, so it is stretched as the viewport is.
    pub(super) fn fit_still(&mut self, script: &mut impl Script) -> Result<(), Stop> {
        if self.host().size() == self.window_size {
            return Ok(());
        }
        let original = match self.unstretched.take() {
            Some(original) => original,
            None => script.with_context(Picture::of).map_err(Stop::runner)?,
        };
        let stretched = original.stretched(self.host().options().scaled(self.window_size)).map_err(Stop::runner)?;
        self.fit_context(script)?;
        script.with_context(|context| context.write_frame(&stretched.rgba));
        self.unstretched = Some(original);
        self.is_stale = true;
        Ok(())
    }

    pub(super) fn present(&mut self) -> Result<(), Stop> {
        let has_changed = std::mem::take(&mut self.needs_present) | self.overlay.expire();
        let size = self.host().options().scaled(self.window_size);
        let window = match &mut self.view {
            View::Window(window) if has_changed => window,
            _ => return Ok(()),
        };
        let presented = if self.picture.size() == size && !self.overlay.is_visible() {
            window.present(&self.picture)
        } else {
            let is_blank = self.picture.rgba.is_empty();
            let shown = if is_blank { Picture::new(size.0, size.1) } else { self.picture.stretched(size) };
            let mut shown = shown.map_err(Stop::runner)?;
            self.overlay.draw(&mut shown, window.scale_factor());
            window.present(&shown)
        };
        presented.map_err(|error| self.lose_display(error))
    }
}
