//! A context as GLX, EGL and OSMesa see it, and the versions that one can be asked for.

use std::sync::{Arc, Mutex, Once};

use glbegin_gl::ShareGroup;

use crate::api::{Handle, lock, new_handle};
use crate::config::Config;
use crate::message::{audience, tell, tell_once};

/// Which API made a context.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Api {
    Glx,
    Egl,
    OsMesa,
}

pub(crate) struct Context {
    pub(crate) handle: Handle,
    pub(crate) api: Api,
    share_group: ShareGroup,
    /// The thread that it is current in has taken this.
    gl: Mutex<Option<Box<glbegin_gl::Context>>>,
}

/// The context is current in another thread.
pub(crate) struct Busy;

impl Context {
    /// On failure it has said why.
    pub(crate) fn new(api: Api, config: Config, sharing: Option<&Self>) -> Option<Arc<Self>> {
        let share_group = sharing.map(|other| other.share_group.clone()).unwrap_or_default();
        let mut gl = glbegin_gl::Context::without_drawable(config.visual(), None, &share_group).map_err(tell_once).ok()?;
        gl.set_audience(audience());
        Some(Arc::new(Self { handle: new_handle(), api, share_group, gl: Mutex::new(Some(Box::new(gl))) }))
    }

    pub(crate) fn take(&self) -> Result<Box<glbegin_gl::Context>, Busy> {
        lock(&self.gl).take().ok_or(Busy)
    }

    pub(crate) fn put_back(&self, gl: Box<glbegin_gl::Context>) {
        *lock(&self.gl) = Some(gl);
    }
}

/// The version of OpenGL that a program asks for.
#[derive(Clone, Copy)]
pub(crate) struct Version {
    pub(crate) major: i32,
    pub(crate) minor: i32,
    pub(crate) is_forward_compatible: bool,
}

impl Version {
    pub(crate) const DEFAULT: Self = Self { major: 1, minor: 0, is_forward_compatible: false };

    /// Whether there is such a version at all.
    pub(crate) fn is_defined(self) -> bool {
        let is_numbered = matches!((self.major, self.minor), (1, 0..=5) | (2, 0..=1) | (3, 0..=3) | (4, 0..=6));
        is_numbered && (self.major >= 3 || !self.is_forward_compatible)
    }

    pub(crate) fn has_profiles(self) -> bool {
        (self.major, self.minor) >= (3, 2)
    }

    /// Whether glbegin has this version, which is defined. It says so the first time that it has not, as a program may
    /// well try each version in turn.
    pub(crate) fn is_offered(self) -> bool {
        static TOLD: Once = Once::new();
        let Self { major, minor, .. } = self;
        if major > 1 {
            TOLD.call_once(|| {
                tell(format_args!("this program asks for OpenGL {major}.{minor}, and glbegin has 1.5, without shaders"));
            });
        }
        major == 1
    }
}
