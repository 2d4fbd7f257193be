//! What a context draws on: a window, a pixmap, a pbuffer or OSMesa's image.

use std::sync::{Arc, Mutex};

use glbegin_gl::{Context as Gl, Drawable, MAX_SIDE, RowOrder};

use crate::api::{Handle, lock};
use crate::config::Config;
use crate::message::tell_once;

pub(crate) type Size = (u32, u32);

/// Where a surface's picture is shown.
pub(crate) trait Screen: Send + Sync {
    /// The size that the surface should have now. `None` if there is no telling.
    fn size(&self) -> Option<Size>;

    /// `read` fills a slice with the picture, as R, G, B and A bytes.
    fn show(&self, size: Size, read: &mut dyn FnMut(RowOrder, &mut [u8]));
}

pub(crate) struct Surface {
    pub(crate) handle: Handle,
    pub(crate) config: Config,
    pub(crate) drawable: Drawable,
    screen: Option<Arc<dyn Screen>>,
    /// Two threads may draw in one window, and neither may resize it while the other shows it.
    size_lock: Mutex<()>,
}

/// EGL and GLX allow a pbuffer of no pixels, and X11 a window of too many.
fn possible((width, height): Size) -> Size {
    (width.clamp(1, MAX_SIDE), height.clamp(1, MAX_SIDE))
}

impl Surface {
    /// On failure it has said why.
    pub(crate) fn new(handle: Handle, config: Config, size: Size, screen: Option<Arc<dyn Screen>>) -> Option<Arc<Self>> {
        let (width, height) = possible(size);
        let drawable = Drawable::new(width, height, config.visual()).map_err(tell_once).ok()?;
        Some(Arc::new(Self { handle, config, drawable, screen, size_lock: Mutex::default() }))
    }

    pub(crate) fn size(&self) -> Size {
        self.drawable.size()
    }

    /// Takes the size of its screen, if that has changed. `gl` must then be given the drawable again.
    pub(crate) fn follow_screen(&self, gl: &mut Gl) {
        let size = self.screen.as_ref().and_then(|screen| screen.size()).map(possible);
        if let Some((width, height)) = size.filter(|&size| size != self.size()) {
            gl.wait();
            let _size = lock(&self.size_lock);
            self.drawable.resize(width, height).unwrap_or_else(tell_once);
        }
    }

    /// Shows the front buffer, if `gl`, which is drawing here, has changed it.
    pub(crate) fn show_changes(&self, gl: &mut Gl) {
        if let Some(screen) = self.screen.as_deref().filter(|_| gl.take_front_changed()) {
            self.show_on(screen, &mut |order, out| gl.read_frame_in(order, out));
        }
    }

    /// For a surface that this thread is not drawing on.
    pub(crate) fn swap_and_show(&self) {
        if self.config.is_double_buffered {
            self.drawable.swap_buffers().unwrap_or_else(tell_once);
            if let Some(screen) = self.screen.as_deref() {
                self.show_on(screen, &mut |order, out| self.drawable.read_frame(order, out).unwrap_or_else(tell_once));
            }
        }
    }

    pub(crate) fn show_on(&self, screen: &dyn Screen, read: &mut dyn FnMut(RowOrder, &mut [u8])) {
        let _size = lock(&self.size_lock);
        screen.show(self.size(), read);
    }
}
