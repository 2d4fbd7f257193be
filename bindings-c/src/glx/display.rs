//! What GLX keeps for each of a program's displays, and how a call reaches it and reports an error.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, AtomicU32};
use std::sync::{Arc, Mutex};

use x11rb::connection::{Connection as _, RequestConnection};
use x11rb::protocol::xproto::{self, VisualClass};

use super::Xid;
use crate::api::{Handles, guard, lock};
use crate::context::Context;
use crate::surface::Surface;
use crate::x11::{Connection, DisplayPointer, XScreen};

static DISPLAYS: Handles<Display> = Handles::new();

pub(super) struct Display {
    pub(super) pointer: DisplayPointer,
    pub(super) connection: Arc<Connection>,
    pub(super) codes: Codes,
    pub(super) screens: Vec<Visuals>,
    pub(super) drawables: Handles<Drawable>,
}

/// The numbers that the server has given to GLX.
#[derive(Clone, Copy)]
pub(super) struct Codes {
    pub(super) opcode: u8,
    pub(super) first_event: u8,
    pub(super) first_error: u8,
}

/// A config on a screen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct FbConfig {
    pub(super) screen: usize,
    pub(super) index: usize,
}

/// The visuals of a screen, and the config that each stands for.
///
/// GLX 1.2 names a config by its visual, but a server with no GLX of its own has too few. Then configs share them,
/// and a visual stands for the config that it was last handed out for.
pub(super) struct Visuals {
    /// Those of the screen's own depth, the default first.
    pub(super) ids: Vec<u32>,
    /// Also has any deeper visuals, with which a window is translucent.
    pub(super) configs: Mutex<BTreeMap<u32, usize>>,
}

pub(super) struct GlxContext {
    pub(super) context: Arc<Context>,
    pub(super) config: FbConfig,
    /// It lasts for as long as it is current.
    pub(super) is_destroyed: AtomicBool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// An X window that is drawn in with no `GLXWindow`, as in GLX 1.2.
    BareWindow,
    Window,
    Pixmap,
    Pbuffer { is_largest: bool },
}

pub(super) struct Drawable {
    pub(super) kind: Kind,
    pub(super) config: FbConfig,
    pub(super) surface: Arc<Surface>,
    /// A pbuffer has none.
    pub(super) screen: Option<Arc<XScreen>>,
    pub(super) event_mask: AtomicU32,
}

/// An X error, and the id or the value at fault.
pub(super) struct Error(pub(super) Code, pub(super) usize);

pub(super) type Result<T = ()> = std::result::Result<T, Error>;

#[derive(Clone, Copy)]
pub(super) enum Code {
    Core(u8),
    /// Counted from the extension's first.
    Glx(u8),
}

pub(super) const BAD_VALUE: Code = Code::Core(xproto::VALUE_ERROR);
pub(super) const BAD_WINDOW: Code = Code::Core(xproto::WINDOW_ERROR);
pub(super) const BAD_PIXMAP: Code = Code::Core(xproto::PIXMAP_ERROR);
pub(super) const BAD_FONT: Code = Code::Core(xproto::FONT_ERROR);
pub(super) const BAD_MATCH: Code = Code::Core(xproto::MATCH_ERROR);
pub(super) const BAD_ACCESS: Code = Code::Core(xproto::ACCESS_ERROR);
pub(super) const BAD_ALLOC: Code = Code::Core(xproto::ALLOC_ERROR);
pub(super) const GLX_BAD_CONTEXT: Code = Code::Glx(0);
pub(super) const GLX_BAD_DRAWABLE: Code = Code::Glx(2);
pub(super) const GLX_BAD_PIXMAP: Code = Code::Glx(3);
pub(super) const GLX_BAD_FBCONFIG: Code = Code::Glx(9);
pub(super) const GLX_BAD_PBUFFER: Code = Code::Glx(10);
pub(super) const GLX_BAD_WINDOW: Code = Code::Glx(12);
pub(super) const GLX_BAD_PROFILE: Code = Code::Glx(13);

/// The request of the GLX protocol that a call stands for, by which Xlib names it in an error.
#[derive(Clone, Copy)]
pub(super) enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    MakeCurrent = 5,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGlxPixmap = 13,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribs = 34,
}

pub(super) fn require(condition: bool, code: Code, culprit: usize) -> Result {
    if condition { Ok(()) } else { Err(Error(code, culprit)) }
}

/// Runs the body of a function that has no X errors. It gives zero if there is no display.
pub(super) fn ask<T: Default>(display: DisplayPointer, body: impl FnOnce(&Display) -> Option<T>) -> T {
    guard(|| body(&*Display::get(display)?)).flatten().unwrap_or_default()
}

/// Runs the body of a function, which gives zero if it fails.
pub(super) fn run<T: Default>(display: DisplayPointer, request: Request, body: impl FnOnce(&Display) -> Result<T>) -> T {
    let Some((result, codes)) = ask(display, |display| Some(Some((body(display), display.codes)))) else {
        return T::default();
    };
    // The handler may call GLX, or never return, so no lock is held now.
    result.unwrap_or_else(|Error(code, culprit)| {
        let code = match code {
            Code::Core(code) => code,
            Code::Glx(code) => codes.first_error + code,
        };
        display.send_error(code, [codes.opcode, request as u8], culprit);
        T::default()
    })
}

impl Display {
    fn get(pointer: DisplayPointer) -> Option<Arc<Self>> {
        static OPENING: Mutex<()> = Mutex::new(());
        Self::at(pointer.address()).or_else(|| {
            let _opening = lock(&OPENING);
            DISPLAYS.retain(|display| display.connection.is_open());
            Self::at(pointer.address()).or_else(|| Self::at(DISPLAYS.insert(pointer.address(), Self::new(pointer)?)))
        })
    }

    fn new(pointer: DisplayPointer) -> Option<Self> {
        /// Above what a server gives out.
        const SPARE_CODES: Codes = Codes { opcode: 255, first_event: 110, first_error: 240 };
        let connection = pointer.connection()?;
        let screens = connection.with(|xcb| Some(xcb.setup().roots.iter().map(Visuals::of).collect()))?;
        let codes = connection.with(|xcb| xcb.extension_information("GLX").ok()?).map_or(SPARE_CODES, |glx| Codes {
            opcode: glx.major_opcode,
            first_event: glx.first_event,
            first_error: glx.first_error,
        });
        Some(Self { pointer, connection, codes, screens, drawables: Handles::new() })
    }

    /// `None` if the program has closed it.
    pub(super) fn at(address: usize) -> Option<Arc<Self>> {
        DISPLAYS.get(address).filter(|display| display.connection.is_open())
    }

    /// An id means the same on every connection to a server.
    pub(super) fn drawable(&self, id: Xid) -> Option<Arc<Drawable>> {
        let others = || DISPLAYS.all().into_iter().filter(|it| it.connection.is_open() && it.connection.name == self.connection.name);
        self.drawables.get(id).or_else(|| others().find_map(|other| other.drawables.get(id)))
    }
}

impl Visuals {
    fn of(screen: &xproto::Screen) -> Self {
        let true_colors = |depth: u8| {
            let visuals = screen.allowed_depths.iter().filter(move |it| it.depth == depth).flat_map(|it| &it.visuals);
            visuals.filter(|visual| visual.class == VisualClass::TRUE_COLOR).map(|visual| visual.visual_id)
        };
        let mut ids: Vec<_> = true_colors(screen.root_depth).collect();
        ids.sort_by_key(|&id| id != screen.root_visual);
        let own = ids.iter().copied().zip((0..crate::config::Config::COUNT).cycle());
        let configs = Mutex::new(true_colors(32).map(|id| (id, 0)).chain(own).collect());
        Self { ids, configs }
    }
}
