//! Windows, pixmaps and pbuffers (§3.3.4 to §3.3.6).

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::Arc;

use x11rb::connection::Connection;
use x11rb::protocol::xproto::ConnectionExt;

use super::Xid;
use super::constants::*;
use super::display::{
    BAD_ALLOC, BAD_MATCH, BAD_PIXMAP, BAD_VALUE, BAD_WINDOW, Code, Display, Drawable, Error, FbConfig,
    GLX_BAD_DRAWABLE, GLX_BAD_PBUFFER, GLX_BAD_PIXMAP, GLX_BAD_WINDOW, Kind, Request, Result, require, run,
};
use crate::api::{Functions, Handle, functions};
use crate::config::{Config, MAX_SIDE};
use crate::raw::{Attributes, In, Out};
use crate::surface::{Screen, Size, Surface};
use crate::x11::{DisplayPointer, MAX_SWAP_INTERVAL, VisualInfo, XScreen};

pub(super) const FUNCTIONS: Functions = functions![
    glXCreateGLXPixmap,
    glXCreatePbuffer,
    glXCreatePixmap,
    glXCreateWindow,
    glXDestroyGLXPixmap = glXDestroyPixmap,
    glXDestroyPbuffer,
    glXDestroyPixmap,
    glXDestroyWindow,
    glXGetSelectedEvent,
    glXQueryDrawable,
    glXSelectEvent,
];

impl Drawable {
    fn is_gone(&self) -> bool {
        self.screen.as_ref().is_some_and(|screen| screen.size().is_none())
    }
}

impl Display {
    /// A drawable of GLX's, or any X window, which becomes one. That takes `config`, or else its visual's.
    pub(super) fn drawable_or_window(&self, id: Xid, config: Option<FbConfig>) -> Result<Arc<Drawable>> {
        if let Some(drawable) = self.drawable(id) {
            return Ok(drawable);
        }
        let own = self.window_config(id).map_err(|_| Error(GLX_BAD_DRAWABLE, id))?;
        let config = config.or(own).ok_or(Error(BAD_MATCH, id))?;
        // Nothing tells us when a bare window is destroyed.
        self.drawables.retain(|drawable| drawable.kind != Kind::BareWindow || !drawable.is_gone());
        self.add_on_screen(Kind::BareWindow, config, id)?;
        self.drawable(id).ok_or(Error(GLX_BAD_DRAWABLE, id))
    }

    /// The config that a window's visual stands for, if any.
    fn window_config(&self, window: Xid) -> Result<Option<FbConfig>> {
        let visual = self.connection.with(|xcb| {
            let visual = xcb.get_window_attributes(window.try_into().ok()?).ok()?.reply().ok()?.visual;
            Some((visual, xcb.setup().roots.len()))
        });
        let (visual, screens) = visual.ok_or(Error(BAD_WINDOW, window))?;
        Ok((0..screens).find_map(|screen| FbConfig::of_visual(self, screen, visual)))
    }

    fn add_on_screen(&self, kind: Kind, config: FbConfig, target: Xid) -> Result<Xid> {
        let missing = || Error(if kind == Kind::Pixmap { BAD_PIXMAP } else { BAD_WINDOW }, target);
        let screen = Arc::new(XScreen::new(&self.connection, target as u32).ok_or_else(missing)?);
        self.add(kind, config, screen.size().ok_or_else(missing)?, Some(screen))
    }

    fn add(&self, kind: Kind, config: FbConfig, size: Size, screen: Option<Arc<XScreen>>) -> Result<Xid> {
        let id = match &screen {
            Some(window) if kind == Kind::BareWindow => window.drawable,
            _ => self.connection.new_id().ok_or(Error(BAD_ALLOC, 0))?,
        } as Xid;
        // What is drawn in a pixmap is to show there, and swapping it does nothing.
        let is_double_buffered = config.buffers().is_double_buffered && kind != Kind::Pixmap;
        let buffers = Config { is_double_buffered, ..config.buffers() };
        let surface = Surface::new(id, buffers, size, screen.clone().map(|screen| screen as _));
        let drawable = Drawable {
            kind,
            config,
            surface: surface.ok_or(Error(BAD_ALLOC, 0))?,
            screen,
            event_mask: AtomicU32::new(0),
        };
        Ok(self.drawables.insert(id, drawable))
    }

    fn destroy(&self, id: Xid, is_right: impl FnOnce(Kind) -> bool, error: Code) -> Result {
        require(self.drawables.get(id).is_some_and(|drawable| is_right(drawable.kind)), error, id)?;
        // It has gone already if its X window has.
        let window = self.drawables.remove(id).filter(|drawable| drawable.kind == Kind::Window);
        require(!window.is_some_and(|window| window.is_gone()), error, id)
    }
}

extern "C" fn glXCreateWindow(display: DisplayPointer, config: Handle, window: Xid, _: Attributes) -> Xid {
    run(display, Request::CreateWindow, |display| {
        let config = FbConfig::get(display, config)?;
        require(display.window_config(window)?.is_some_and(|own| own.screen == config.screen), BAD_MATCH, window)?;
        let is_on_it = |drawable: &Arc<Drawable>| {
            drawable.kind == Kind::Window && drawable.screen.as_ref().is_some_and(|it| it.drawable as Xid == window)
        };
        require(!display.drawables.all().iter().any(is_on_it), BAD_ALLOC, window)?;
        display.add_on_screen(Kind::Window, config, window)
    })
}

extern "C" fn glXCreatePixmap(display: DisplayPointer, config: Handle, pixmap: Xid, _: Attributes) -> Xid {
    run(display, Request::CreatePixmap, |display| {
        display.add_on_screen(Kind::Pixmap, FbConfig::get(display, config)?, pixmap)
    })
}

extern "C" fn glXCreateGLXPixmap(display: DisplayPointer, visual: In<VisualInfo>, pixmap: Xid) -> Xid {
    run(display, Request::CreateGlxPixmap, |display| {
        let config = visual.get().and_then(|visual| FbConfig::of_visual_info(display, visual));
        display.add_on_screen(Kind::Pixmap, config.ok_or(Error(BAD_VALUE, 0))?, pixmap)
    })
}

extern "C" fn glXCreatePbuffer(display: DisplayPointer, config: Handle, attributes: Attributes) -> Xid {
    run(display, Request::CreatePbuffer, |display| {
        let config = FbConfig::get(display, config)?;
        let given: Vec<_> = attributes.pairs(0).collect();
        let value = |name: i32| given.iter().rfind(|pair| pair.0 == name).map_or(0, |pair| pair.1);
        let sides = [value(GLX_PBUFFER_WIDTH), value(GLX_PBUFFER_HEIGHT)];
        let is_largest = value(GLX_LARGEST_PBUFFER) != 0;
        require(sides.iter().all(|&side| side >= 0 && (is_largest || side <= MAX_SIDE)), BAD_ALLOC, 0)?;
        display.add(Kind::Pbuffer { is_largest }, config, sides.map(|side| side.min(MAX_SIDE) as u32).into(), None)
    })
}

extern "C" fn glXDestroyWindow(display: DisplayPointer, window: Xid) {
    run(display, Request::DestroyWindow, |display| display.destroy(window, |it| it == Kind::Window, GLX_BAD_WINDOW));
}

extern "C" fn glXDestroyPixmap(display: DisplayPointer, pixmap: Xid) {
    run(display, Request::DestroyPixmap, |display| display.destroy(pixmap, |it| it == Kind::Pixmap, GLX_BAD_PIXMAP));
}

extern "C" fn glXDestroyPbuffer(display: DisplayPointer, pbuffer: Xid) {
    let is_pbuffer = |kind| matches!(kind, Kind::Pbuffer { .. });
    run(display, Request::DestroyPbuffer, |display| display.destroy(pbuffer, is_pbuffer, GLX_BAD_PBUFFER));
}

extern "C" fn glXQueryDrawable(display: DisplayPointer, id: Xid, name: i32, value: Out<u32>) {
    run(display, Request::GetDrawableAttributes, |display| {
        let drawable = display.drawable_or_window(id, None)?;
        let size = || {
            let size = drawable.screen.as_ref().map_or(Some(drawable.surface.size()), |screen| screen.size());
            size.ok_or(Error(GLX_BAD_DRAWABLE, id))
        };
        value.set(match name {
            GLX_WIDTH => size()?.0,
            GLX_HEIGHT => size()?.1,
            GLX_FBCONFIG_ID => drawable.config.id() as u32,
            GLX_SCREEN => drawable.config.screen as u32,
            GLX_PRESERVED_CONTENTS => 1,
            GLX_LARGEST_PBUFFER => (drawable.kind == Kind::Pbuffer { is_largest: true }).into(),
            GLX_EVENT_MASK => drawable.event_mask.load(Relaxed),
            GLX_SWAP_INTERVAL_EXT => drawable.screen.as_ref().map_or(0, |screen| screen.swap_interval()),
            GLX_MAX_SWAP_INTERVAL_EXT => MAX_SWAP_INTERVAL,
            _ => 0,
        });
        Ok(())
    });
}

/// No event is ever due, since a pbuffer's contents are never lost.
extern "C" fn glXSelectEvent(display: DisplayPointer, id: Xid, mask: u64) {
    run(display, Request::ChangeDrawableAttributes, |display| {
        display.drawable_or_window(id, None).map(|drawable| drawable.event_mask.store(mask as u32, Relaxed))
    });
}

extern "C" fn glXGetSelectedEvent(display: DisplayPointer, id: Xid, mask: Out<u64>) {
    run(display, Request::GetDrawableAttributes, |display| {
        display.drawable_or_window(id, None).map(|drawable| mask.set(drawable.event_mask.load(Relaxed).into()))
    });
}
