//! Surfaces (§3.5, §3.6 and §3.10). No config has windows, pixmaps or textures, so their functions only fail.

use super::configs::EglConfig;
use super::constants::*;
use super::displays::{Display, Pbuffer};
use super::{Boolean, Result, attempt, require, run};
use crate::api::{Functions, Handle, functions, new_handle};
use crate::config::MAX_SIDE;
use crate::context::Api;
use crate::current;
use crate::raw::{Attributes, Out};
use crate::surface::Surface;

pub(super) const FUNCTIONS: Functions = functions![
    eglBindTexImage,
    eglCopyBuffers,
    eglCreatePbufferFromClientBuffer,
    eglCreatePbufferSurface,
    eglCreatePixmapSurface,
    eglCreatePlatformPixmapSurface = eglCreatePixmapSurface,
    eglCreatePlatformPixmapSurfaceEXT = eglCreatePixmapSurface,
    eglCreatePlatformWindowSurface = eglCreateWindowSurface,
    eglCreatePlatformWindowSurfaceEXT = eglCreateWindowSurface,
    eglCreateWindowSurface,
    eglDestroySurface,
    eglQuerySurface,
    eglReleaseTexImage = eglBindTexImage,
    eglSurfaceAttrib,
    eglSwapBuffers,
    eglSwapInterval,
];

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
                | (EGL_MIPMAP_TEXTURE, EGL_FALSE)
                | (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR)
                | (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_SRGB)
                | (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_NONPRE) => {}
                (EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB)
                | (EGL_VG_COLORSPACE, EGL_VG_COLORSPACE_LINEAR)
                | (EGL_VG_ALPHA_FORMAT, EGL_VG_ALPHA_FORMAT_PRE) => return Err(EGL_BAD_MATCH),
                _ => return Err(EGL_BAD_ATTRIBUTE),
            }
        }
        require(is_largest || sides.iter().all(|&side| side <= MAX_SIDE), EGL_BAD_ALLOC)?;
        let size = sides.map(|side| side.min(MAX_SIDE) as u32).into();
        let surface = Surface::new(new_handle(), config, size, None).ok_or(EGL_BAD_ALLOC)?;
        Ok(display.pbuffers.insert(surface.handle, Pbuffer { surface, config_id, size, is_largest }))
    })
}

fn refuse(display: Handle, error: i32) -> Handle {
    run(|| Display::get(display).and(Err(error)))
}

extern "C" fn eglCreateWindowSurface(display: Handle, _config: Handle, _window: usize, _: usize) -> Handle {
    refuse(display, EGL_BAD_NATIVE_WINDOW)
}

extern "C" fn eglCreatePixmapSurface(display: Handle, _config: Handle, _pixmap: usize, _: usize) -> Handle {
    refuse(display, EGL_BAD_NATIVE_PIXMAP)
}

/// Only OpenVG has such buffers.
extern "C" fn eglCreatePbufferFromClientBuffer(display: Handle, _type: i32, _: usize, _: Handle, _: usize) -> Handle {
    refuse(display, EGL_BAD_PARAMETER)
}

extern "C" fn eglCopyBuffers(display: Handle, surface: Handle, _pixmap: usize) -> Boolean {
    attempt(|| Display::get(display)?.pbuffer(surface).and(Err(EGL_BAD_NATIVE_PIXMAP)))
}

extern "C" fn eglBindTexImage(display: Handle, surface: Handle, _buffer: i32) -> Boolean {
    attempt(|| Display::get(display)?.pbuffer(surface).and(Err(EGL_BAD_SURFACE)))
}

extern "C" fn eglDestroySurface(display: Handle, surface: Handle) -> Boolean {
    attempt(|| Display::get(display)?.pbuffers.remove(surface).map(drop).ok_or(EGL_BAD_SURFACE))
}

extern "C" fn eglQuerySurface(display: Handle, surface: Handle, name: i32, value: Out<i32>) -> Boolean {
    const UNKNOWN: i32 = -1;
    attempt(|| {
        let pbuffer = Display::get(display)?.pbuffer(surface)?;
        value.set(match name {
            EGL_CONFIG_ID => pbuffer.config_id,
            EGL_WIDTH => pbuffer.size.0 as i32,
            EGL_HEIGHT => pbuffer.size.1 as i32,
            EGL_LARGEST_PBUFFER => pbuffer.is_largest.into(),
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
    attempt(|| match Display::get(display)?.pbuffer(surface).map(|_| (name, value))? {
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

/// It has no effect on a pbuffer.
extern "C" fn eglSwapBuffers(display: Handle, surface: Handle) -> Boolean {
    attempt(|| {
        Display::get(display)?.pbuffer(surface)?;
        require(current_surface() == Ok(surface), EGL_BAD_SURFACE)
    })
}

/// It has no effect on a pbuffer.
extern "C" fn eglSwapInterval(display: Handle, _interval: i32) -> Boolean {
    attempt(|| Display::get(display).and(current_surface()).map(drop))
}
