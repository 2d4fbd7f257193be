//! OSMesa, as GL/osmesa.h describes it. The picture is copied to the program's image by Flush and Finish.

mod image;

use std::sync::{Arc, Mutex};

use glbegin_gl::Error;
use glbegin_gl::constants::*;

use self::image::{Image, OSMESA_RGB_565, component_order};
use crate::api::{Functions, Handle, Handles, functions, guard, lock};
use crate::config::{ACCUMULATION_BITS, COLOR_BITS, Config, DEPTH_BITS, MAX_SIDE, STENCIL_BITS};
use crate::context::{Api, Context, Version};
use crate::current::{self, Binding};
use crate::message::{pass_on_reports, tell_once};
use crate::raw::{Attributes, ImageBuffer, Out};
use crate::surface::Surface;

pub(crate) const FUNCTIONS: Functions = functions![
    OSMesaColorClamp,
    OSMesaCreateContext,
    OSMesaCreateContextAttribs,
    OSMesaCreateContextExt,
    OSMesaDestroyContext,
    OSMesaGetColorBuffer,
    OSMesaGetCurrentContext,
    OSMesaGetDepthBuffer,
    OSMesaGetIntegerv,
    OSMesaMakeCurrent,
    OSMesaPixelStore,
    OSMesaPostprocess,
];

const OSMESA_ROW_LENGTH: i32 = 0x10;
const OSMESA_Y_UP: i32 = 0x11;
const OSMESA_WIDTH: i32 = 0x20;
const OSMESA_HEIGHT: i32 = 0x21;
const OSMESA_FORMAT: i32 = 0x22;
const OSMESA_TYPE: i32 = 0x23;
const OSMESA_MAX_WIDTH: i32 = 0x24;
const OSMESA_MAX_HEIGHT: i32 = 0x25;
const OSMESA_DEPTH_BITS: i32 = 0x30;
const OSMESA_STENCIL_BITS: i32 = 0x31;
const OSMESA_ACCUM_BITS: i32 = 0x32;
const OSMESA_PROFILE: i32 = 0x33;
const OSMESA_CORE_PROFILE: i32 = 0x34;
const OSMESA_COMPAT_PROFILE: i32 = 0x35;
const OSMESA_CONTEXT_MAJOR_VERSION: i32 = 0x36;
const OSMESA_CONTEXT_MINOR_VERSION: i32 = 0x37;

static CONTEXTS: Handles<OsMesaContext> = Handles::new();

struct OsMesaContext {
    context: Arc<Context>,
    surface: Arc<Surface>,
    image: Arc<Mutex<Image>>,
    /// What `OSMesaGetDepthBuffer` last pointed at.
    depths: Mutex<Vec<u32>>,
}

fn run<T: Default>(body: impl FnOnce() -> Option<T>) -> T {
    guard(body).flatten().unwrap_or_default()
}

fn create(format: u32, [depth, stencil, accumulation]: [i32; 3], sharing: Handle) -> Option<Handle> {
    let bits = |wanted: i32, offered: i32| if wanted > 0 { offered } else { 0 };
    let config = Config {
        is_double_buffered: false,
        alpha_bits: bits(component_order(format)?.len() as i32 - 3, COLOR_BITS),
        depth_bits: bits(depth, DEPTH_BITS),
        stencil_bits: bits(stencil, STENCIL_BITS),
        accumulation_bits: bits(accumulation, ACCUMULATION_BITS),
        samples: 0,
    };
    let sharing = if sharing == 0 { None } else { Some(CONTEXTS.get(sharing)?) };
    let context = Context::new(Api::OsMesa, config, sharing.as_ref().map(|other| &*other.context))?;
    let image = Arc::new(Mutex::new(Image { format, ..Image::default() }));
    let surface = Surface::new(context.handle, config, (1, 1), Some(image.clone()))?;
    Some(CONTEXTS.insert(context.handle, OsMesaContext { context, surface, image, depths: Mutex::default() }))
}

extern "C" fn OSMesaCreateContext(format: u32, sharing: Handle) -> Handle {
    run(|| create(format, [DEPTH_BITS, STENCIL_BITS, 0], sharing))
}

extern "C" fn OSMesaCreateContextExt(format: u32, depth: i32, stencil: i32, accumulation: i32, sharing: Handle) -> Handle {
    run(|| create(format, [depth, stencil, accumulation], sharing))
}

extern "C" fn OSMesaCreateContextAttribs(attributes: Attributes, sharing: Handle) -> Handle {
    run(|| {
        let mut format = GL_RGBA;
        let mut bits = [0; 3];
        let mut version = Version::DEFAULT;
        let mut is_core = false;
        for (name, value) in attributes.pairs(0) {
            match (name, value) {
                (OSMESA_FORMAT, _) => format = value as u32,
                (OSMESA_DEPTH_BITS, 0..) => bits[0] = value,
                (OSMESA_STENCIL_BITS, 0..) => bits[1] = value,
                (OSMESA_ACCUM_BITS, 0..) => bits[2] = value,
                (OSMESA_PROFILE, OSMESA_CORE_PROFILE | OSMESA_COMPAT_PROFILE) => is_core = value == OSMESA_CORE_PROFILE,
                (OSMESA_CONTEXT_MAJOR_VERSION, _) => version.major = value,
                (OSMESA_CONTEXT_MINOR_VERSION, _) => version.minor = value,
                _ => return None,
            }
        }
        if is_core && !version.has_profiles() {
            version = Version { major: 3, minor: 2, ..version };
        }
        (version.is_defined() && version.is_offered()).then(|| create(format, bits, sharing))?
    })
}

fn current_context() -> Option<Arc<OsMesaContext>> {
    CONTEXTS.get(current::binding(Api::OsMesa)?.context.handle)
}

extern "C" fn OSMesaGetCurrentContext() -> Handle {
    run(|| Some(current_context()?.context.handle))
}

extern "C" fn OSMesaDestroyContext(context: Handle) {
    guard(|| {
        if current_context().is_some_and(|current| current.context.handle == context) {
            current::release(Api::OsMesa);
        }
        CONTEXTS.remove(context);
    });
}

extern "C" fn OSMesaMakeCurrent(context: Handle, buffer: ImageBuffer, data_type: u32, width: i32, height: i32) -> bool {
    run(|| {
        if context == 0 && buffer.address() == 0 {
            current::release(Api::OsMesa);
            return Some(true);
        }
        let OsMesaContext { context, surface, image, .. } = &*CONTEXTS.get(context)?;
        let is_typed = match lock(image).format {
            OSMESA_RGB_565 => data_type == GL_UNSIGNED_SHORT_5_6_5,
            _ => matches!(data_type, GL_UNSIGNED_BYTE | GL_UNSIGNED_SHORT | GL_FLOAT),
        };
        if buffer.address() == 0 || !is_typed || ![width, height].iter().all(|side| (1..=MAX_SIDE).contains(side)) {
            return None;
        }
        // It must not be another thread's image that changes.
        current::with_gl_of(context, |_| ()).ok()?;
        let mut image = lock(image);
        image.buffer = Some(buffer);
        image.data_type = data_type;
        image.size = (width as u32, height as u32);
        drop(image);
        let draw = Some(Arc::clone(surface));
        current::make_current(Binding { context: Arc::clone(context), read: draw.clone(), draw, display: 0 }).ok()?;
        Some(true)
    })
}

fn raise(name: &'static str, error: Error) {
    current::with_gl(|gl| {
        gl.raise(name, error);
        pass_on_reports(gl, name);
    });
}

extern "C" fn OSMesaPixelStore(pname: i32, value: i32) {
    run(|| {
        let context = current_context()?;
        match (pname, usize::try_from(value)) {
            (OSMESA_ROW_LENGTH, Ok(length)) => lock(&context.image).row_length = length,
            (OSMESA_ROW_LENGTH, _) => raise("OSMesaPixelStore", Error::invalid_value("got a negative row length")),
            (OSMESA_Y_UP, _) => lock(&context.image).is_top_first = value == 0,
            _ => raise("OSMesaPixelStore", Error::invalid_enum("pname", pname as u32)),
        }
        Some(())
    });
}

extern "C" fn OSMesaGetIntegerv(pname: i32, value: Out<i32>) {
    guard(|| {
        let image = current_context().map(|context| Arc::clone(&context.image)).unwrap_or_default();
        let image = lock(&image);
        match pname {
            OSMESA_WIDTH => value.set(image.size.0 as i32),
            OSMESA_HEIGHT => value.set(image.size.1 as i32),
            OSMESA_FORMAT => value.set(image.format as i32),
            OSMESA_TYPE => value.set(image.data_type as i32),
            OSMESA_ROW_LENGTH => value.set(image.row_length as i32),
            OSMESA_Y_UP => value.set((!image.is_top_first).into()),
            OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT => value.set(MAX_SIDE),
            _ => raise("OSMesaGetIntegerv", Error::invalid_enum("pname", pname as u32)),
        }
    });
}

extern "C" fn OSMesaGetColorBuffer(
    context: Handle,
    width: Out<i32>,
    height: Out<i32>,
    format: Out<i32>,
    buffer: Out<usize>,
) -> bool {
    run(|| {
        let image = CONTEXTS.get(context).map(|context| Arc::clone(&context.image)).unwrap_or_default();
        let image = lock(&image);
        width.set(image.size.0 as i32);
        height.set(image.size.1 as i32);
        format.set(image.buffer.map_or(0, |_| image.format as i32));
        buffer.set(image.buffer.map_or(0, ImageBuffer::address));
        Some(image.buffer.is_some())
    })
}

/// Gives a copy, of 24 bits in each 32.
extern "C" fn OSMesaGetDepthBuffer(
    context: Handle,
    width: Out<i32>,
    height: Out<i32>,
    bytes_per_value: Out<i32>,
    buffer: Out<usize>,
) -> bool {
    [&width, &height, &bytes_per_value].iter().for_each(|out| out.set(0));
    buffer.set(0);
    run(|| {
        let context = CONTEXTS.get(context).filter(|context| context.surface.config.depth_bits > 0)?;
        let image = lock(&context.image);
        let size = image.buffer.map(|_| image.size)?;
        let mut fractions = Vec::new();
        fractions.try_reserve_exact(size.0 as usize * size.1 as usize).ok()?;
        fractions.resize(size.0 as usize * size.1 as usize, 0.0);
        current::with_gl_of(&context.context, |gl| gl.read_depths(&mut fractions)).ok()?;

        let mut rows: Vec<_> = fractions.chunks(size.0 as usize).collect();
        if !image.is_top_first {
            rows.reverse();
        }
        let mut depths = lock(&context.depths);
        depths.clear();
        depths.try_reserve_exact(fractions.len()).ok()?;
        let most = f64::from((1 << DEPTH_BITS) - 1);
        depths.extend(rows.into_iter().flatten().map(|&depth| (f64::from(depth) * most).round() as u32));
        width.set(size.0 as i32);
        height.set(size.1 as i32);
        bytes_per_value.set(4);
        buffer.set(depths.as_ptr() as usize);
        Some(true)
    })
}

extern "C" fn OSMesaColorClamp(is_enabled: u8) {
    if is_enabled == 0 {
        tell_once("OSMesaColorClamp cannot turn clamping off, as glbegin's colour buffers have 8 bits");
    }
}

extern "C" fn OSMesaPostprocess(_context: Handle, _filter: usize, is_enabled: u32) {
    if is_enabled != 0 {
        tell_once("OSMesaPostprocess does nothing, as glbegin has none of Mesa's filters");
    }
}
