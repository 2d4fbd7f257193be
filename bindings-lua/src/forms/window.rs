//! The `window` table. Under the command it asks the runner; in the rock it is just the context's picture.

use std::path::Path;

use glbegin_gl::table::Family;
use glbegin_gl::{Context, families};
use glbegin_runner::{Picture, open_begin_warning};

use crate::packing::{Checked, failed};
use crate::session::Session;

pub(super) const FORMS: &[Family] = families! {
    /// Sets the size of the window and the viewport, in pixels, unless `--size` was given.
    Utility "size"(width: Int, height: Int) => |gl| resize(gl, width, height)?;
    /// Writes what has been drawn so far to an image file.
    Utility "save"(path: Text) => |gl| save(gl, path, false)?;
    /// Writes what has been drawn so far to an image file, which is transparent if `alpha` is true.
    Utility "save"(path: Text, alpha: Boolean) => |gl| save(gl, path, alpha)?;
};

fn save(gl: &mut Context, path: &str, alpha: bool) -> Checked<()> {
    if gl.is_in_primitive() {
        gl.warn(open_begin_warning("the picture was saved", None));
    }
    let saved = Picture::of(gl).and_then(|picture| picture.save_with(Path::new(path), alpha));
    saved.map_err(failed)
}

/// `window.width`, `window.height` and `window.frame`.
pub(crate) fn window_field(session: &Session, name: &[u8]) -> Option<u64> {
    let (width, height) = session.context.borrow().script_size();
    match name {
        b"width" => Some(width.into()),
        b"height" => Some(height.into()),
        b"frame" => frame(),
        _ => None,
    }
}

#[cfg(feature = "command")]
pub(crate) use with_runner::set_host;
#[cfg(feature = "command")]
pub(super) use with_runner::*;
#[cfg(not(feature = "command"))]
pub(super) use without_runner::*;

#[cfg(feature = "command")]
mod with_runner {
    use std::cell::RefCell;

    use glbegin_gl::table::ArgumentError;
    use glbegin_runner::Host;

    use super::*;
    use crate::reply::{Reply, results};

    thread_local! {
        static HOST: RefCell<Option<Host>> = const { RefCell::new(None) };
    }

    pub(crate) fn set_host(host: Host) {
        HOST.set(Some(host));
    }

    fn with_host<T>(ask: impl FnOnce(&Host) -> T) -> T {
        HOST.with_borrow(|host| ask(host.as_ref().expect("the host is set before a script runs")))
    }

    results! {
        Flag = "boolean";
        FileName = "string";
        Position = "integer, integer";
    }

    pub(crate) const RUNNER_FORMS: &[Family] = families! {
        /// Turns multisampling on with 4, or off with 1, unless `--samples` was given. A change clears the picture.
        Utility "samples"(count: Int) => |gl| with_host(|host| host.set_samples(gl, count.into())).map_err(ArgumentError)?;
        /// Sets the window's title.
        Utility "title"(text: Text) => |_| with_host(|host| host.set_title(text));
        /// Returns whether a key, such as `"space"`, is held down.
        Utility "isdown"(key: Text) -> Flag
            => |_| Reply::Boolean(with_host(|host| host.is_down(key)).map_err(ArgumentError)?);
        /// Chooses whether a held key calls `keypressed(key, isrepeat)` again and again.
        Utility "keyrepeat"(on: Boolean) => |_| with_host(|host| host.set_key_repeat(on));
        /// Returns the path of a file beside the script. Saving that file reloads the sketch.
        Utility "path"(name: Text) -> FileName => |_| {
            Reply::String(with_host(|host| host.path(Path::new(name))).into_os_string().into_encoded_bytes())
        };
        /// Returns the mouse's x and y, in pixels from the top left.
        Utility "mouse"() -> Position => |_| {
            let (x, y) = with_host(Host::mouse);
            Reply::Several(vec![Reply::Integer(x.into()), Reply::Integer(y.into())])
        };
        /// Makes this frame the last.
        Utility "quit"() => |_| with_host(Host::quit);
    };

    pub(crate) fn resize(gl: &mut Context, width: i32, height: i32) -> Checked<()> {
        with_host(|host| host.set_size(gl, width.into(), height.into())).map_err(ArgumentError)
    }

    pub(crate) fn frame() -> Option<u64> {
        Some(with_host(Host::frame))
    }
}

#[cfg(not(feature = "command"))]
mod without_runner {
    use super::*;

    pub(crate) const RUNNER_FORMS: &[Family] = &[];

    pub(crate) fn resize(gl: &mut Context, width: i32, height: i32) -> Checked<()> {
        gl.resize(width.max(0) as u32, height.max(0) as u32).map_err(failed)?;
        gl.fit_viewport();
        Ok(())
    }

    pub(crate) fn frame() -> Option<u64> {
        None
    }
}
