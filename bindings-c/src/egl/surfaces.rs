//! Surfaces (§3.5, §3.6 and §3.10). No config can be bound to a texture, so those functions only fail.

use std::sync::Arc;
use std::time::Duration;

use super::configs::EglConfig;
use super::constants::*;
use super::displays::{Display, EglSurface, Kind};
use super::{Boolean, Result, attempt, require, run};
use crate::api::{Functions, Handle, functions, new_handle};
use crate::config::{Config, MAX_SIDE};
use crate::context::Api;
use crate::current;
use crate::raw::{Attributes, In, Out};
use crate::surface::{Screen, Surface};
use crate::x11::XScreen;

pub(super) const FUNCTIONS: Functions = functions![
    eglBindTexImage,
    eglCopyBuffers,
    eglCreatePbufferFromClientBuffer,
    eglCreatePbufferSurface,
    eglCreatePixmapSurface = create::<EGL_PIXMAP_BIT>,
    eglCreatePlatformPixmapSurface = create_on_platform::<EGL_PIXMAP_BIT, i64>,
    eglCreatePlatformPixmapSurfaceEXT = create_on_platform::<EGL_PIXMAP_BIT, i32>,
    eglCreatePlatformWindowSurface = create_on_platform::<EGL_WINDOW_BIT, i64>,
    eglCreatePlatformWindowSurfaceEXT = create_on_platform::<EGL_WINDOW_BIT, i32>,
    eglCreateWindowSurface = create::<EGL_WINDOW_BIT>,
    eglDestroySurface,
    eglQuerySurface,
    eglReleaseTexImage = eglBindTexImage,
    eglSurfaceAttrib,
    eglSwapBuffers,
    eglSwapInterval,
];

/// Those that any kind of surface takes.
fn check_color_attribute(name: i32, value: i32) -> Result {
    match (name, value) {
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR)
        | (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_SRGB)
        | (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE) => Ok(()),
        (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB)
        | (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR)
        | (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE) => Err(EGL_BAD_MATCH),
        _ => Err(EGL_BAD_ATTRIBUTE),
    }
}

extern "C" fn eglCreatePbufferSurface(display: Handle, config: Handle, attributes: Attributes) -> Handle {
    run(|| {
        let display = Display::get(display)?;
        let EglConfig { id: config_id, config } = EglConfig::get(config)?;
        let mut sides = [0; 2];
        let mut is_largest = false;
        for (name, value) in attributes.pairs(EGL_NONE) {
            match (name, value) {
                (EGL_WIDTH | EGL_HEIGHT, ..0) => return Err(EGL_BAD_PARAMETER),
                (EGL_WIDTH, _) => sides[0] = value,
                (EGL_HEIGHT, _) => sides[1] = value,
                (EGL_LARGEST_PBUFFER, _) => is_largest = value != 0,
                (EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET, EGL_NO_TEXTURE)
                | (EGL_MIPMAP_TEXTURE, EGL_FALSE) => {}
                _ => check_color_attribute(name, value)?,
            }
        }
        require(is_largest || sides.iter().all(|&side| side <= MAX_SIDE), EGL_BAD_ALLOC)?;
        let size = sides.map(|side| side.min(MAX_SIDE) as u32).into();
        let surface = Surface::new(new_handle(), config, size, None).ok_or(EGL_BAD_ALLOC)?;
        Ok(display.surfaces.insert(surface.handle, EglSurface { surface, config_id, kind: Kind::Pbuffer { size, is_largest } }))
    })
}

/// `kind` is `EGL_WINDOW_BIT` or `EGL_PIXMAP_BIT`.
fn create_native<T>(kind: i32, display: Handle, config: Handle, native: impl FnOnce() -> Option<usize>, attributes: &Attributes<T>) -> Handle
where
    T: Copy + PartialEq + From<i32> + Into<i64>,
{
    let is_window = kind == EGL_WINDOW_BIT;
    let bad_native = if is_window { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
    run(|| {
        let display = Display::get(display)?;
        let connection = display.connection().ok_or(bad_native)?;
 let native = native().ok_or(bad_native)?;
        let EglConfig { id: config_id, config } = EglConfig::get(config)?;
        for (name, value) in attributes.pairs(EGL_NONE) {
            match (name.into() as i32, value.into() as i32) {
                // A wish for a single buffer need not be met.
                (EGL_RENDER_BUFFER, EGL_BACK_BUFFER | EGL_SINGLE_BUFFER) if is_window => {}
                (name, value) => check_color_attribute(name, value)?,
            }
        }
        let is_on_it = |other: &Arc<EglSurface>| {
            matches!(&other.kind, Kind::Window(screen) | Kind::Pixmap(screen) if screen.drawable as usize == native)
        };
        require(!display.surfaces.all().iter().any(is_on_it), EGL_BAD_ALLOC)?;
        let screen = Arc::new(XScreen::new(connection, native as u32).ok_or(bad_native)?);
        let size = screen.size().ok_or(bad_native)?;
        let config = Config { is_double_buffered: is_window, ..config };
        let surface = Surface::new(new_handle(), config, size, Some(screen.clone())).ok_or(EGL_BAD_ALLOC)?;
        let kind = if is_window { Kind::Window(screen) } else { Kind::Pixmap(screen) };
        Ok(display.surfaces.insert(surface.handle, EglSurface { surface, config_id, kind }))
    })
}

extern "C" fn create<const KIND: i32>(display: Handle, config: Handle, native: usize, list: Attributes) -> Handle {
    create_native(KIND, display, config, || Some(native), &list)
}

/// These take the id by its address, and the core ones have wider attributes.
extern "C" fn create_on_platform<const KIND: i32, T>(display: Handle, config: Handle, native: In<usize>, list: Attributes<T>) -> Handle
where
    T: Copy + PartialEq + From<i32> + Into<i64>,
{
    create_native(KIND, display, config, || native.get(), &list)
}

/// Only OpenVG has such buffers.
extern "C" fn eglCreatePbufferFromClientBuffer(display: Handle, _type: i32, _: usize, _: Handle, _: usize) -> Handle {
    run(|| Display::get(display).and(Err(EGL_BAD_PARAMETER)))
}

extern "C" fn eglCopyBuffers(display: Handle, surface: Handle, pixmap: usize) -> Boolean {
    attempt(|| {
        let display = Display::get(display)?;
        let source = display.surface(surface)?;
        require(current_surface() == Ok(surface), EGL_BAD_SURFACE)?;
        let target = display.connection().and_then(|it| XScreen::new(it, pixmap as u32)).ok_or(EGL_BAD_NATIVE_PIXMAP)?;
        require(target.size() == Some(source.surface.size()), EGL_BAD_MATCH)?;
        current::with_gl(|gl| {
            // A window's picture is in its back buffer. Its front buffer is only for us, on the way to the screen.
            gl.swap_buffers();
            source.surface.show_on(&target, &mut |order, out| gl.read_frame_in(order, out));
            gl.take_front_changed();
        });
        Ok(())
    })
}

extern "C" fn eglBindTexImage(display: Handle, surface: Handle, _buffer: i32) -> Boolean {
    attempt(|| Display::get(display)?.surface(surface).and(Err(EGL_BAD_SURFACE)))
}

extern "C" fn eglDestroySurface(display: Handle, surface: Handle) -> Boolean {
    attempt(|| Display::get(display)?.surfaces.remove(surface).map(drop).ok_or(EGL_BAD_SURFACE))
}

extern "C" fn eglQuerySurface(display: Handle, surface: Handle, name: i32, value: Out<i32>) -> Boolean {
    const UNKNOWN: i32 = -1;
    attempt(|| {
        let EglSurface { surface, config_id, kind } = &*Display::get(display)?.surface(surface)?;
        let size = || match kind {
            Kind::Window(screen) | Kind::Pixmap(screen) => screen.size().unwrap_or(surface.size()),
            Kind::Pbuffer { size, .. } => *size,
        };
        let is_pbuffer = matches!(kind, Kind::Pbuffer { .. });
        value.set(match name {
            EGL_CONFIG_ID => *config_id,
            EGL_WIDTH => size().0 as i32,
            EGL_HEIGHT => size().1 as i32,
            EGL_LARGEST_PBUFFER | EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL | EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET if !is_pbuffer => {
                return Ok(());
            }
            EGL_LARGEST_PBUFFER => matches!(kind, Kind::Pbuffer { is_largest: true, .. }).into(),
            EGL_RENDER_BUFFER if matches!(kind, Kind::Pixmap(_)) => EGL_SINGLE_BUFFER,
            EGL_HORIZONTAL_RESOLUTION | EGL_VERTICAL_RESOLUTION | EGL_PIXEL_ASPECT_RATIO => UNKNOWN,
            EGL_GL_COLORSPACE => EGL_GL_COLORSPACE_LINEAR,
            EGL_MIPMAP_TEXTURE | EGL_MIPMAP_LEVEL => 0,
            EGL_MULTISAMPLE_RESOLVE => EGL_MULTISAMPLE_RESOLVE_DEFAULT,
            EGL_RENDER_BUFFER => EGL_BACK_BUFFER,
            EGL_SWAP_BEHAVIOR => EGL_BUFFER_DESTROYED,
            EGL_TEXTURE_FORMAT | EGL_TEXTURE_TARGET => EGL_NO_TEXTURE,
            EGL_VG_ALPHA_FORMAT => EGL_VG_ALPHA_FORMAT_NONPRE,
            EGL_VG_COLORSPACE => EGL_VG_COLORSPACE_SRGB,
            _ => return Err(EGL_BAD_ATTRIBUTE),
        });
        Ok(())
    })
}

/// Each attribute has only one value that these configs allow.
extern "C" fn eglSurfaceAttrib(display: Handle, surface: Handle, name: i32, value: i32) -> Boolean {
    attempt(|| match Display::get(display)?.surface(surface).map(|_| (name, value))? {
        (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_DEFAULT) | (EGL_SWAP_BEHAVIOR, EGL_BUFFER_DESTROYED) => Ok(()),
        (EGL_MULTISAMPLE_RESOLVE, EGL_MULTISAMPLE_RESOLVE_BOX) | (EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED) => {
            Err(EGL_BAD_MATCH)
        }
        (EGL_MULTISAMPLE_RESOLVE | EGL_SWAP_BEHAVIOR | EGL_MIPMAP_LEVEL, _) => Err(EGL_BAD_PARAMETER),
        _ => Err(EGL_BAD_ATTRIBUTE),
    })
}

fn current_surface() -> Result<Handle> {
    Ok(current::binding(Api::Egl).ok_or(EGL_BAD_CONTEXT)?.draw.ok_or(EGL_BAD_SURFACE)?.handle)
}

/// It has no effect but on a window.
extern "C" fn eglSwapBuffers(display: Handle, surface: Handle) -> Boolean {
    let pause = run(|| {
        let found = Display::get(display)?.surface(surface)?;
        require(current_surface() == Ok(surface), EGL_BAD_SURFACE)?;
        let Kind::Window(screen) = &found.kind else { return Ok(Some(Duration::ZERO)) };
        current::swap(&found.surface);
        Ok(Some(screen.pace_swap()))
    });
    pause.map(std::thread::sleep).is_some().into()
}

extern "C" fn eglSwapInterval(display: Handle, interval: i32) -> Boolean {
    attempt(|| {
        if let Kind::Window(screen) = &Display::get(display)?.surface(current_surface()?)?.kind {
            screen.set_swap_interval(interval.max(0) as u32);
        }
        Ok(())
    })
}
