//! Configs (§3.4).

use std::cmp::Reverse;

use x11rb::connection::Connection;
use x11rb::protocol::xproto::VisualClass;

use super::constants::*;
use super::displays::Display;
use super::{Boolean, Result, attempt, require};
use crate::api::{Functions, Handle, functions};
use crate::config::Match::{AtLeast, Exact, Ignore, Mask};
use crate::config::{COLOR_BITS, Config, Criterion, DONT_CARE, MAX_SIDE, Wishes};
use crate::message::tell_once;
use crate::x11::MAX_SWAP_INTERVAL;
use crate::raw::{Attributes, Out};

pub(super) const FUNCTIONS: Functions = functions![eglChooseConfig, eglGetConfigAttrib, eglGetConfigs];

/// Table 3.4.
const CRITERIA: &[Criterion] = &[
    (EGL_ALPHA_MASK_SIZE, AtLeast, 0),
    (EGL_ALPHA_SIZE, AtLeast, 0),
    (EGL_BIND_TO_TEXTURE_RGB, Exact, DONT_CARE),
    (EGL_BIND_TO_TEXTURE_RGBA, Exact, DONT_CARE),
    (EGL_BLUE_SIZE, AtLeast, 0),
    (EGL_BUFFER_SIZE, AtLeast, 0),
    (EGL_COLOR_BUFFER_TYPE, Exact, EGL_RGB_BUFFER),
    (EGL_CONFIG_CAVEAT, Exact, DONT_CARE),
    (EGL_CONFIG_ID, Exact, DONT_CARE),
    (EGL_CONFORMANT, Mask, 0),
    (EGL_DEPTH_SIZE, AtLeast, 0),
    (EGL_GREEN_SIZE, AtLeast, 0),
    (EGL_LEVEL, Exact, 0),
    (EGL_LUMINANCE_SIZE, AtLeast, 0),
    (EGL_MATCH_NATIVE_PIXMAP, Exact, EGL_NONE),
    (EGL_MAX_PBUFFER_HEIGHT, Ignore, 0),
    (EGL_MAX_PBUFFER_PIXELS, Ignore, 0),
    (EGL_MAX_PBUFFER_WIDTH, Ignore, 0),
    (EGL_MAX_SWAP_INTERVAL, Exact, DONT_CARE),
    (EGL_MIN_SWAP_INTERVAL, Exact, DONT_CARE),
    (EGL_NATIVE_RENDERABLE, Exact, DONT_CARE),
    (EGL_NATIVE_VISUAL_ID, Ignore, 0),
    (EGL_NATIVE_VISUAL_TYPE, Ignore, 0),
    (EGL_RED_SIZE, AtLeast, 0),
    // The table has OpenGL ES, which a program that leaves this out gets from other drivers in the same config.
    (EGL_RENDERABLE_TYPE, Mask, EGL_OPENGL_BIT),
    (EGL_SAMPLES, AtLeast, 0),
    (EGL_SAMPLE_BUFFERS, AtLeast, 0),
    (EGL_STENCIL_SIZE, AtLeast, 0),
    (EGL_SURFACE_TYPE, Mask, EGL_WINDOW_BIT),
    (EGL_TRANSPARENT_BLUE_VALUE, Ignore, 0),
    (EGL_TRANSPARENT_GREEN_VALUE, Ignore, 0),
    (EGL_TRANSPARENT_RED_VALUE, Ignore, 0),
    (EGL_TRANSPARENT_TYPE, Exact, EGL_NONE),
];

const HANDLE_BASE: Handle = 0x2_0000;

#[derive(Clone, Copy)]
pub(super) struct EglConfig {
    /// From 1.
    pub(super) id: i32,
    pub(super) config: Config,
}

impl EglConfig {
    /// In EGL a surface says whether there is a back buffer, and there is no accumulation buffer.
    fn all() -> impl Iterator<Item = Self> {
        let configs = (0..Config::COUNT).map(Config::at).filter(|it| !it.is_double_buffered && it.accumulation_bits == 0);
        configs.zip(1..).map(|(config, id)| Self { id, config })
    }

    pub(super) fn get(handle: Handle) -> Result<Self> {
        Self::all().find(|config| config.handle() == handle).ok_or(EGL_BAD_CONFIG)
    }

    fn handle(&self) -> Handle {
        HANDLE_BASE + 16 * self.id as Handle
    }

    fn attribute(&self, display: &Display, name: i32) -> Option<i32> {
        let config = &self.config;
        let visual = || display.connection().and_then(|it| it.with(|xcb| Some(xcb.setup().roots[it.screen].root_visual)));
        Some(match name {
            EGL_CONFIG_ID => self.id,
            EGL_BUFFER_SIZE => config.color_buffer_bits(),
            EGL_RED_SIZE | EGL_GREEN_SIZE | EGL_BLUE_SIZE => COLOR_BITS,
            EGL_ALPHA_SIZE => config.alpha_bits,
            EGL_DEPTH_SIZE => config.depth_bits,
            EGL_STENCIL_SIZE => config.stencil_bits,
            EGL_SAMPLES => config.samples,
            EGL_SAMPLE_BUFFERS => config.samples.min(1),
            EGL_COLOR_BUFFER_TYPE => EGL_RGB_BUFFER,
            EGL_RENDERABLE_TYPE | EGL_CONFORMANT => EGL_OPENGL_BIT,
            EGL_SURFACE_TYPE => surface_types(display),
            EGL_NATIVE_VISUAL_ID => visual().unwrap_or(0) as i32,
            EGL_NATIVE_VISUAL_TYPE => visual().map_or(EGL_NONE, |_| u8::from(VisualClass::TRUE_COLOR).into()),
            EGL_MAX_PBUFFER_WIDTH | EGL_MAX_PBUFFER_HEIGHT => MAX_SIDE,
            EGL_MAX_PBUFFER_PIXELS => MAX_SIDE * MAX_SIDE,
            EGL_MAX_SWAP_INTERVAL => MAX_SWAP_INTERVAL as i32,
            EGL_CONFIG_CAVEAT | EGL_MATCH_NATIVE_PIXMAP | EGL_TRANSPARENT_TYPE => EGL_NONE,
            _ => return CRITERIA.iter().any(|criterion| criterion.0 == name).then_some(0),
        })
    }
}

fn surface_types(display: &Display) -> i32 {
    EGL_PBUFFER_BIT | display.connection().map_or(0, |_| EGL_WINDOW_BIT | EGL_PIXMAP_BIT)
}

fn choose(display: &Display, given: impl Iterator<Item = (i32, i32)>) -> Result<Vec<EglConfig>> {
    let wishes = Wishes::new(CRITERIA, given).ok_or(EGL_BAD_ATTRIBUTE)?;
    require(wishes.get(EGL_LEVEL) != DONT_CARE && wishes.get(EGL_MATCH_NATIVE_PIXMAP) != DONT_CARE, EGL_BAD_ATTRIBUTE)?;
    if let id @ 0.. = wishes.get(EGL_CONFIG_ID) {
        return Ok(EglConfig::all().filter(|config| config.id == id).collect());
    }
    if !matches!(wishes.get(EGL_RENDERABLE_TYPE), DONT_CARE | 0 | EGL_OPENGL_BIT) {
        tell_once("this program asks EGL for OpenGL ES, and glbegin has only OpenGL 1.5");
    } else if wishes.get(EGL_SURFACE_TYPE) == EGL_WINDOW_BIT && display.connection().is_none() {
        tell_once("this program asks EGL for a window, on a display that has only pbuffers");
    }
    let mut configs: Vec<_> = EglConfig::all().filter(|it| wishes.are_met_by(|name| it.attribute(display, name))).collect();
    // §3.4.1.2, less what all configs have alike.
    configs.sort_by_key(|EglConfig { id, config }| {
        let wanted_alpha = if wishes.get(EGL_ALPHA_SIZE) > 0 { config.alpha_bits } else { 0 };
        (Reverse(wanted_alpha), config.color_buffer_bits(), config.samples, config.depth_bits, config.stencil_bits, *id)
    });
    Ok(configs)
}

fn give(configs: &[EglConfig], out: &Out<Handle>, room: i32, count: &Out<i32>) -> Result {
    require(!count.is_null(), EGL_BAD_PARAMETER)?;
    let room = if out.is_null() { usize::MAX } else { room.max(0) as usize };
    let handles: Vec<_> = configs.iter().take(room).map(EglConfig::handle).collect();
    out.set_all(&handles);
    count.set(handles.len() as i32);
    Ok(())
}

extern "C" fn eglGetConfigs(display: Handle, configs: Out<Handle>, room: i32, count: Out<i32>) -> Boolean {
    attempt(|| Display::get(display).and_then(|_| give(&Vec::from_iter(EglConfig::all()), &configs, room, &count)))
}

extern "C" fn eglChooseConfig(
    display: Handle,
    attributes: Attributes,
    configs: Out<Handle>,
    room: i32,
    count: Out<i32>,
) -> Boolean {
    attempt(|| Display::get(display).and_then(|it| give(&choose(&it, attributes.pairs(EGL_NONE))?, &configs, room, &count)))
}

extern "C" fn eglGetConfigAttrib(display: Handle, config: Handle, name: i32, value: Out<i32>) -> Boolean {
    attempt(|| {
        let display = Display::get(display)?;
        let answer = EglConfig::get(config)?.attribute(&display, name).filter(|_| name != EGL_MATCH_NATIVE_PIXMAP);
        answer.map(|answer| value.set(answer)).ok_or(EGL_BAD_ATTRIBUTE)
    })
}
