//! Displays (§3.2), and the one device.

use std::mem::discriminant;
use std::sync::{Arc, Mutex, OnceLock};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use super::constants::*;
use super::{Boolean, Result, attempt, require, run};
use crate::api::{Functions, Handle, Handles, functions, lock, new_handle, static_text};
use crate::context::Context;
use crate::message::tell_once;
use crate::x11::{Connection, DisplayPointer, XScreen};
use crate::raw::{Attributes, Out};
use crate::surface::{Size, Surface};

pub(super) const FUNCTIONS: Functions = functions![
    eglGetDisplay,
    eglGetPlatformDisplay,
    eglGetPlatformDisplayEXT,
    eglInitialize,
    eglQueryDeviceAttribEXT,
    eglQueryDeviceStringEXT,
    eglQueryDevicesEXT,
    eglQueryDisplayAttribEXT,
    eglQueryString,
    eglTerminate,
];

const CLIENT_EXTENSIONS: &str = "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";
const DISPLAY_EXTENSIONS: &str =
    "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context EGL_KHR_surfaceless_context";
const DEVICE_EXTENSIONS: &str = "EGL_MESA_device_software";

const DEVICE: Handle = 0x1_0000;

pub(super) struct EglContext {
    pub(super) context: Arc<Context>,
    /// 0 if it was made with none.
    pub(super) config_id: i32,
}

pub(super) struct EglSurface {
    pub(super) surface: Arc<Surface>,
    pub(super) config_id: i32,
    pub(super) kind: Kind,
}

pub(super) enum Kind {
    Window(Arc<XScreen>),
    Pixmap(Arc<XScreen>),
    /// Unlike the surface's, its size may be 0.
    Pbuffer { size: Size, is_largest: bool },
}

enum Platform {
    Device,
    Surfaceless,
    /// X11 if there is a server, and otherwise none.
    Default(OnceLock<Option<Arc<Connection>>>),
    X11(Arc<Connection>),
}

pub(super) struct Display {
    handle: Handle,
    platform: Platform,
    is_initialized: AtomicBool,
    pub(super) contexts: Handles<EglContext>,
    pub(super) surfaces: Handles<EglSurface>,
    pub(super) fences: Handles<()>,
}

static DISPLAYS: Handles<Display> = Handles::new();

impl Display {
    /// The same platform always gives the same display.
    fn handle_for(platform: Platform) -> Handle {
        static ADDING: Mutex<()> = Mutex::new(());
        let _adding = lock(&ADDING);
        let is_it = |display: &Arc<Self>| match (&display.platform, &platform) {
            (Platform::X11(one), Platform::X11(other)) => Arc::ptr_eq(one, other),
            (one, other) => discriminant(one) == discriminant(other),
        };
        if let Some(display) = DISPLAYS.all().into_iter().find(is_it) {
            return display.handle;
        }
        let display = Self {
            handle: new_handle(),
            platform,
            is_initialized: AtomicBool::new(false),
            contexts: Handles::new(),
            surfaces: Handles::new(),
            fences: Handles::new(),
        };
        DISPLAYS.insert(display.handle, display)
    }

    /// A display that may not be initialized.
    pub(super) fn find(handle: Handle) -> Result<Arc<Self>> {
        DISPLAYS.get(handle).ok_or(EGL_BAD_DISPLAY)
    }

    pub(super) fn get(handle: Handle) -> Result<Arc<Self>> {
        let display = Self::find(handle)?;
        require(display.is_initialized.load(SeqCst), EGL_NOT_INITIALIZED).map(|()| display)
    }

    pub(super) fn connection(&self) -> Option<&Arc<Connection>> {
        match &self.platform {
            Platform::Device | Platform::Surfaceless => None,
            Platform::Default(connection) => connection.get_or_init(Connection::open).as_ref(),
            Platform::X11(connection) => Some(connection),
        }
    }

    pub(super) fn context(&self, handle: Handle) -> Result<Arc<EglContext>> {
        self.contexts.get(handle).ok_or(EGL_BAD_CONTEXT)
    }

    pub(super) fn surface(&self, handle: Handle) -> Result<Arc<EglSurface>> {
        self.surfaces.get(handle).ok_or(EGL_BAD_SURFACE)
    }
}

fn x11(native: DisplayPointer) -> Option<Platform> {
    if native.address() == 0 {
        return Some(Platform::Default(OnceLock::new()));
    }
    if !native.is_xlibs() {
        tell_once("this program asks EGL for a display that is not X11's, and glbegin has windows only there");
        return None;
    }
    native.connection().map(Platform::X11)
}

extern "C" fn eglGetDisplay(native: DisplayPointer) -> Handle {
    run(|| Ok(x11(native).map_or(0, Display::handle_for)))
}

fn platform_display(platform: i32, native: DisplayPointer, attributes: impl IntoIterator<Item = i64>) -> Result<Handle> {
    let found = match (platform, native.address()) {
        (EGL_PLATFORM_DEVICE_EXT, DEVICE) => Platform::Device,
        (EGL_PLATFORM_SURFACELESS_MESA, 0) => Platform::Surfaceless,
        (EGL_PLATFORM_X11_KHR, _) => x11(native).ok_or(EGL_BAD_PARAMETER)?,
        _ => return Err(EGL_BAD_PARAMETER),
    };
    // A window may be on any screen.
    let is_known = |name| platform == EGL_PLATFORM_X11_KHR && name == EGL_PLATFORM_X11_SCREEN_KHR.into();
    require(attributes.into_iter().all(is_known), EGL_BAD_ATTRIBUTE).map(|()| Display::handle_for(found))
}

extern "C" fn eglGetPlatformDisplay(platform: i32, native: DisplayPointer, attributes: Attributes<i64>) -> Handle {
    run(|| platform_display(platform, native, attributes.pairs(EGL_NONE).map(|(name, _)| name)))
}

extern "C" fn eglGetPlatformDisplayEXT(platform: i32, native: DisplayPointer, attributes: Attributes) -> Handle {
    run(|| platform_display(platform, native, attributes.pairs(EGL_NONE).map(|(name, _)| name.into())))
}

extern "C" fn eglInitialize(display: Handle, major: Out<i32>, minor: Out<i32>) -> Boolean {
    attempt(|| {
        Display::find(display)?.is_initialized.store(true, SeqCst);
        major.set(1);
        minor.set(5);
        Ok(())
    })
}

extern "C" fn eglTerminate(display: Handle) -> Boolean {
    attempt(|| {
        let display = Display::find(display)?;
        display.is_initialized.store(false, SeqCst);
        display.contexts.retain(|_| false);
        display.surfaces.retain(|_| false);
        display.fences.retain(|_| false);
        Ok(())
    })
}

extern "C" fn eglQueryString(display: Handle, name: i32) -> usize {
    const VERSION: &str = concat!("1.5 glbegin ", env!("CARGO_PKG_VERSION"));
    run(|| {
        let text = match (display, name) {
            (0, EGL_EXTENSIONS) => CLIENT_EXTENSIONS,
            (0, EGL_VERSION) => VERSION,
            _ => match Display::get(display).map(|_| name)? {
                EGL_CLIENT_APIS => "OpenGL",
                EGL_EXTENSIONS => DISPLAY_EXTENSIONS,
                EGL_VENDOR => "glbegin",
                EGL_VERSION => VERSION,
                _ => return Err(EGL_BAD_PARAMETER),
            },
        };
        Ok(static_text(text))
    })
}

extern "C" fn eglQueryDevicesEXT(room: i32, devices: Out<Handle>, count: Out<i32>) -> Boolean {
    attempt(|| {
        require(!count.is_null() && (devices.is_null() || room > 0), EGL_BAD_PARAMETER)?;
        devices.set(DEVICE);
        count.set(1);
        Ok(())
    })
}

/// Only other extensions give a device attributes.
extern "C" fn eglQueryDeviceAttribEXT(device: Handle, _name: i32, _value: Out<isize>) -> Boolean {
    attempt(|| Err(if device == DEVICE { EGL_BAD_ATTRIBUTE } else { EGL_BAD_DEVICE_EXT }))
}

extern "C" fn eglQueryDeviceStringEXT(device: Handle, name: i32) -> usize {
    run(|| {
        require(device == DEVICE, EGL_BAD_DEVICE_EXT)?;
        require(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER).map(|()| static_text(DEVICE_EXTENSIONS))
    })
}

extern "C" fn eglQueryDisplayAttribEXT(display: Handle, name: i32, value: Out<Handle>) -> Boolean {
    attempt(|| {
        Display::get(display)?;
        require(name == EGL_DEVICE_EXT, EGL_BAD_ATTRIBUTE).map(|()| value.set(DEVICE))
    })
}
