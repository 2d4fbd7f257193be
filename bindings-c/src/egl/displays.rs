//! Displays (§3.2), and the one device. Each platform has one display, and they are all alike.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use super::constants::*;
use super::{Boolean, Result, attempt, require, run};
use crate::api::{Functions, Handle, Handles, functions, static_text};
use crate::context::Context;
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
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_KHR_client_get_all_proc_addresses \
    EGL_MESA_platform_surfaceless";
const DISPLAY_EXTENSIONS: &str =
    "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context EGL_KHR_surfaceless_context";
const DEVICE_EXTENSIONS: &str = "EGL_MESA_device_software";

const DEVICE: Handle = 0x1_0000;
const DEFAULT_DISPLAY: Handle = 0x1_1000;
const SURFACELESS_DISPLAY: Handle = 0x1_2000;
const DEVICE_DISPLAY: Handle = 0x1_3000;

pub(super) struct EglContext {
    pub(super) context: Arc<Context>,
    /// 0 if it was made with none.
    pub(super) config_id: i32,
}

pub(super) struct Pbuffer {
    pub(super) surface: Arc<Surface>,
    pub(super) config_id: i32,
    /// Unlike the surface's, it may be 0.
    pub(super) size: Size,
    pub(super) is_largest: bool,
}

pub(super) struct Display {
    is_initialized: AtomicBool,
    pub(super) contexts: Handles<EglContext>,
    pub(super) pbuffers: Handles<Pbuffer>,
    pub(super) fences: Handles<()>,
}

impl Display {
    /// A display that may not be initialized.
    pub(super) fn find(handle: Handle) -> Result<&'static Self> {
        static DISPLAYS: [Display; 3] = [const {
            Display {
                is_initialized: AtomicBool::new(false),
                contexts: Handles::new(),
                pbuffers: Handles::new(),
                fences: Handles::new(),
            }
        }; 3];
        let place = [DEFAULT_DISPLAY, SURFACELESS_DISPLAY, DEVICE_DISPLAY].iter().position(|&known| known == handle);
        Ok(&DISPLAYS[place.ok_or(EGL_BAD_DISPLAY)?])
    }

    pub(super) fn get(handle: Handle) -> Result<&'static Self> {
        let display = Self::find(handle)?;
        require(display.is_initialized.load(SeqCst), EGL_NOT_INITIALIZED).map(|()| display)
    }

    pub(super) fn context(&self, handle: Handle) -> Result<Arc<EglContext>> {
        self.contexts.get(handle).ok_or(EGL_BAD_CONTEXT)
    }

    pub(super) fn pbuffer(&self, handle: Handle) -> Result<Arc<Pbuffer>> {
        self.pbuffers.get(handle).ok_or(EGL_BAD_SURFACE)
    }
}

/// A program may name its X11 display and then use only pbuffers.
extern "C" fn eglGetDisplay(_native_display: usize) -> Handle {
    run(|| Ok(DEFAULT_DISPLAY))
}

fn platform_display(platform: i32, native_display: usize, has_attributes: bool) -> Result<Handle> {
    let display = match (platform, native_display) {
        (EGL_PLATFORM_DEVICE_EXT, DEVICE) => DEVICE_DISPLAY,
        (EGL_PLATFORM_SURFACELESS_MESA, 0) => SURFACELESS_DISPLAY,
        _ => return Err(EGL_BAD_PARAMETER),
    };
    require(!has_attributes, EGL_BAD_ATTRIBUTE).map(|()| display)
}

extern "C" fn eglGetPlatformDisplay(platform: i32, native_display: usize, attributes: Attributes<i64>) -> Handle {
    run(|| platform_display(platform, native_display, !attributes.pairs(EGL_NONE).is_empty()))
}

extern "C" fn eglGetPlatformDisplayEXT(platform: i32, native_display: usize, attributes: Attributes) -> Handle {
    run(|| platform_display(platform, native_display, !attributes.pairs(EGL_NONE).is_empty()))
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
        display.pbuffers.retain(|_| false);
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
