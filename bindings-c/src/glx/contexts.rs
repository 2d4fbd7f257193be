//! Contexts (§3.3.7), with `GLX_ARB_create_context`.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use glbegin_gl::Error as GlError;
use glbegin_gl::constants::{GL_COMPILE, GL_LIST_INDEX};

use super::constants::{
    GLX_COLOR_INDEX_TYPE, GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB,
    GLX_CONTEXT_DEBUG_BIT_ARB, GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB,
    GLX_CONTEXT_MAJOR_VERSION_ARB, GLX_CONTEXT_MINOR_VERSION_ARB, GLX_CONTEXT_PROFILE_MASK_ARB, GLX_BAD_ATTRIBUTE,
    GLX_FBCONFIG_ID, GLX_RENDER_TYPE, GLX_RGBA_TYPE, GLX_SCREEN,
};
use super::display::{
    BAD_ACCESS, BAD_ALLOC, BAD_FONT, BAD_MATCH, BAD_VALUE, Display, Error, FbConfig, GLX_BAD_CONTEXT,
    GLX_BAD_FBCONFIG, GLX_BAD_PROFILE, GlxContext, Request, Result, require, run,
};
use super::{Boolean, Xid, constants};
use crate::api::{Functions, Handle, Handles, functions, guard};
use crate::context::{Api, Context, Version};
use crate::current::{self, Binding};
use crate::raw::{Attributes, In, Out};
use crate::x11::{DisplayPointer, Font, Glyph, VisualInfo};

pub(super) const FUNCTIONS: Functions = functions![
    glXCopyContext,
    glXCreateContext,
    glXCreateContextAttribsARB,
    glXCreateNewContext,
    glXDestroyContext,
    glXGetCurrentContext,
    glXGetCurrentDisplay,
    glXGetCurrentDrawable,
    glXGetCurrentReadDrawable,
    glXGetCurrentReadDrawableSGI = glXGetCurrentReadDrawable,
    glXIsDirect,
    glXMakeContextCurrent,
    glXMakeCurrent,
    glXMakeCurrentReadSGI = glXMakeContextCurrent,
    glXQueryContext,
    glXUseXFont,
];

/// A context may be used through any display.
static CONTEXTS: Handles<GlxContext> = Handles::new();

fn find(context: Handle) -> Result<Arc<GlxContext>> {
    CONTEXTS.get(context).ok_or(Error(GLX_BAD_CONTEXT, context))
}

fn remove_destroyed() {
    CONTEXTS.retain(|it| !it.is_destroyed.load(Relaxed) || current::binding_of(&it.context).is_some());
}

fn check_attributes(attributes: impl IntoIterator<Item = (i32, i32)>) -> Result {
    const FLAGS: i32 = GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB;
    let mut version = Version::DEFAULT;
    let mut is_rgba = true;
    for (name, value) in attributes {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => version.major = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => version.minor = value,
            (GLX_CONTEXT_FLAGS_ARB, flags) if flags & !FLAGS == 0 => {
                version.is_forward_compatible = flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB != 0;
            }
            (GLX_RENDER_TYPE, GLX_RGBA_TYPE | GLX_COLOR_INDEX_TYPE) => is_rgba = value == GLX_RGBA_TYPE,
            // No version of ours has profiles.
            (GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB | GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB)
            | (GLX_SCREEN, _) => {}
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => return Err(Error(GLX_BAD_PROFILE, value as usize)),
            _ => return Err(Error(BAD_VALUE, name as usize)),
        }
    }
    require(version.is_defined() && is_rgba, BAD_MATCH, 0)?;
    require(version.is_offered(), GLX_BAD_FBCONFIG, 0)
}

fn create(config: FbConfig, sharing: Handle, attributes: impl IntoIterator<Item = (i32, i32)>) -> Result<Handle> {
    let sharing = (sharing != 0).then(|| find(sharing)).transpose()?;
    check_attributes(attributes)?;
    let context = Context::new(Api::Glx, config.buffers(), sharing.as_ref().map(|other| &*other.context));
    let context = context.ok_or(Error(BAD_ALLOC, 0))?;
    Ok(CONTEXTS.insert(context.handle, GlxContext { context, config, is_destroyed: false.into() }))
}

// Every context is direct, whatever the program asks.

extern "C" fn glXCreateContext(display: DisplayPointer, visual: In<VisualInfo>, sharing: Handle, _: Boolean) -> Handle {
    run(display, Request::CreateContext, |display| {
        let config = visual.get().and_then(|visual| FbConfig::of_visual_info(display, visual));
        create(config.ok_or(Error(BAD_VALUE, 0))?, sharing, [])
    })
}

extern "C" fn glXCreateNewContext(
    display: DisplayPointer,
    config: Handle,
    render_type: i32,
    sharing: Handle,
    _: Boolean,
) -> Handle {
    run(display, Request::CreateNewContext, |display| {
        create(FbConfig::get(display, config)?, sharing, [(GLX_RENDER_TYPE, render_type)])
    })
}

extern "C" fn glXCreateContextAttribsARB(
    display: DisplayPointer,
    config: Handle,
    sharing: Handle,
    _: Boolean,
    attributes: Attributes,
) -> Handle {
    run(display, Request::CreateContextAttribs, |display| {
        create(FbConfig::get(display, config)?, sharing, attributes.pairs(0))
    })
}

extern "C" fn glXIsDirect(display: DisplayPointer, context: Handle) -> Boolean {
    run(display, Request::IsDirect, |_| find(context).map(|_| 1))
}

extern "C" fn glXDestroyContext(display: DisplayPointer, context: Handle) {
    run(display, Request::DestroyContext, |_| {
        if context != 0 {
            find(context)?.is_destroyed.store(true, Relaxed);
        }
        remove_destroyed();
        Ok(())
    });
}

extern "C" fn glXMakeContextCurrent(display: DisplayPointer, draw: Xid, read: Xid, context: Handle) -> Boolean {
    run(display, Request::MakeCurrent, |display| {
        if context == 0 {
            require([draw, read] == [0; 2], BAD_MATCH, draw)?;
            current::release(Api::Glx);
            remove_destroyed();
            return Ok(1);
        }
        require(draw != 0 && read != 0, BAD_MATCH, 0)?;
        // Toolkits ask for this in every frame.
        if current_ids() == [context, display.pointer.address(), draw, read] {
            return Ok(1);
        }
        let GlxContext { context, config, .. } = &*find(context)?;
        let surface = |id| display.drawable_or_window(id, Some(*config)).map(|it| Some(Arc::clone(&it.surface)));
        let binding =
            Binding { context: Arc::clone(context), draw: surface(draw)?, read: surface(read)?, display: display.pointer.address() };
        current::make_current(binding).map_err(|_| Error(BAD_ACCESS, context.handle))?;
        remove_destroyed();
        Ok(1)
    })
}

extern "C" fn glXMakeCurrent(display: DisplayPointer, drawable: Xid, context: Handle) -> Boolean {
    // Programs often release a context and still name its window, and Mesa once let them.
    let drawable = if context == 0 { 0 } else { drawable };
    glXMakeContextCurrent(display, drawable, drawable, context)
}

/// The context, the display, and the drawables for drawing and reading.
fn current_ids() -> [usize; 4] {
    let Some(Binding { context, display, draw, read }) = current::binding(Api::Glx) else { return [0; 4] };
    let [draw, read] = [draw, read].map(|surface| surface.map_or(0, |surface| surface.handle));
    [context.handle, display, draw, read]
}

extern "C" fn glXGetCurrentContext() -> Handle {
    current_ids()[0]
}

extern "C" fn glXGetCurrentDisplay() -> usize {
    current_ids()[1]
}

extern "C" fn glXGetCurrentDrawable() -> Xid {
    current_ids()[2]
}

extern "C" fn glXGetCurrentReadDrawable() -> Xid {
    current_ids()[3]
}

extern "C" fn glXQueryContext(display: DisplayPointer, context: Handle, name: i32, value: Out<i32>) -> i32 {
    let status = run(display, Request::QueryContext, |_| {
        let config = find(context)?.config;
        value.set(match name {
            GLX_FBCONFIG_ID => config.id(),
            GLX_RENDER_TYPE => GLX_RGBA_TYPE,
            GLX_SCREEN => config.screen as i32,
            _ => return Ok(Some(GLX_BAD_ATTRIBUTE)),
        });
        Ok(Some(0))
    });
    status.unwrap_or(constants::GLX_BAD_CONTEXT)
}

extern "C" fn glXCopyContext(display: DisplayPointer, source: Handle, destination: Handle, mask: u64) {
    run(display, Request::CopyContext, |_| {
        let busy = |context| move |_| Error(BAD_ACCESS, context);
        let attributes = current::with_gl_of(&find(source)?.context, |gl| gl.checkpoint()).map_err(busy(source))?;
        let context = &find(destination)?.context;
        let mut gl = context.take().map_err(busy(destination))?;
        gl.copy_attributes(&attributes, mask as u32);
        context.put_back(gl);
        Ok(())
    });
}

extern "C" fn glXUseXFont(font: Xid, first: i32, count: i32, first_list: i32) {
    let Some(display) = guard(|| current::binding(Api::Glx)).flatten().map(|binding| binding.display) else { return };
    let Some(pointer) = guard(|| Display::at(display)).flatten().map(|display| display.pointer) else { return };
    run(pointer, Request::UseXFont, |display| {
        let font = Font::open(&display.connection, font as u32).ok_or(Error(BAD_FONT, font))?;
        current::with_gl(|gl| {
            if gl.get(GL_LIST_INDEX).to_array() != [0.0] {
                return gl.raise("XUseXFont", GlError::invalid_operation("is not allowed while a list is open"));
            }
            for offset in 0..count {
                let glyph = u16::try_from(first.wrapping_add(offset)).ok().and_then(|code| font.glyph(code));
                gl.new_list(first_list.wrapping_add(offset) as u32, GL_COMPILE);
                if let Some(Glyph { width, height, origin, advance, bits }) = glyph {
                    gl.packed_bitmap(width.into(), height.into(), origin, [advance, 0.0], &bits);
                }
                gl.end_list();
            }
        });
        Ok(())
    });
}
