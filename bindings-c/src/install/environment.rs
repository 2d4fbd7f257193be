//! The variables that lead a program to the libraries.

use std::ffi::OsString;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::Path;

fn variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

pub(super) fn variables(folder: &Path) -> Vec<(&'static str, OsString)> {
    // One is for running programs, and one for linking them.
    let searches = ["LD_LIBRARY_PATH", "LIBRARY_PATH"].map(|name| (name, search_first(folder, name)));
    let defaults = toolkit_defaults().into_iter().filter(|(name, _)| variable(name).is_none());
    searches.into_iter().chain(defaults.map(|(name, value)| (name, value.into()))).collect()
}

fn search_first(folder: &Path, name: &str) -> OsString {
    let folder = folder.as_os_str().as_bytes();
    let old = variable(name);
    let others = old.iter().flat_map(|old| old.as_bytes().split(|&byte| byte == b':'));
    let folders: Vec<_> = std::iter::once(folder).chain(others.filter(|&other| other != folder)).collect();
    OsString::from_vec(folders.join(&b':'))
}

/// Steers toolkits away from a kind of window that cannot open. The user's own choice stands.
fn toolkit_defaults() -> Vec<(&'static str, &'static str)> {
    match (variable("DISPLAY"), variable("WAYLAND_DISPLAY")) {
        (None, _) => {
            // MuJoCo refuses to differ from PyOpenGL.
            let wants_egl = variable("PYOPENGL_PLATFORM").is_some_and(|platform| platform == "egl");
            vec![("MUJOCO_GL", if wants_egl { "egl" } else { "osmesa" }), ("PYGLET_HEADLESS", "1")]
        }
        // Our windows are X11's.
        (Some(_), Some(_)) => vec![("GDK_BACKEND", "x11"), ("QT_QPA_PLATFORM", "xcb"), ("SDL_VIDEODRIVER", "x11")],
        (Some(_), None) => Vec::new(),
    }
}
