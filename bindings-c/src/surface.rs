//! What a context draws on: a window, a pixmap, a pbuffer or OSMesa's image.

use std::sync::{Arc, Mutex};

use glbegin_gl::{Context, MAX_SIDE};

use crate::api::{Handle, lock};
use crate::config::Config;

pub(crate) type Size = (u32, u32);

/// Where a surface's picture is shown.
pub(crate) trait Screen: Send + Sync {
    /// The size that the surface should have now. `None` if there is no telling.
    fn size(&self) -> Option<Size>;

    /// `read` fills a slice with the picture: R, G, B and A bytes, top row first.
    fn show(&self, size: Size, read: &mut dyn FnMut(&mut [u8]));
}

pub(crate) struct Surface {
    pub(crate) handle: Handle,
    pub(crate) config: Config,
    size: Mutex<Size>,
    screen: Option<Arc<dyn Screen>>,
}

impl Surface {
    /// `None` if there is no memory for it.
    pub(crate) fn new(handle: Handle, config: Config, size: Size, screen: Option<Arc<dyn Screen>>) -> Option<Arc<Self>> {
        Some(Arc::new(Self { handle, config, size: Mutex::new(size), screen }))
    }

    /// Takes the size of its screen, if that has changed.
    pub(crate) fn follow_screen(&self) {
        if let Some(size) = self.screen.as_ref().and_then(|screen| screen.size()) {
            *lock(&self.size) = size;
        }
    }

    pub(crate) fn attach(&self, gl: &mut Context) {
        let (width, height) = *lock(&self.size);
        let size = (width.clamp(1, MAX_SIDE), height.clamp(1, MAX_SIDE));
        let is_first = gl.size() == (1, 1);
        if size != gl.size() && gl.resize(size.0, size.1).is_ok() && is_first {
            gl.fit_viewport();
            gl.scissor(0, 0, size.0 as i32, size.1 as i32);
        }
    }

    /// Shows the front buffer.
    pub(crate) fn show_front(&self, gl: &mut Context) {
        if let Some(screen) = &self.screen {
            screen.show(gl.size(), &mut |out| gl.read_frame(out));
        }
    }
}

impl Surface {
    pub(crate) fn size(&self) -> Size {
        *lock(&self.size)
    }
}
