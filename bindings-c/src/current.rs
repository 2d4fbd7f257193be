//! Each thread's current context, which GLX, EGL and OSMesa share.
//!
//! A thread owns its context's GL while that is current, so a GL call takes no lock. Even finding a thread-local is a
//! function call in a library that is loaded late, and costs as much as a vertex. So the first thread to make a context
//! current also puts it in a static, and knows it again by the CPU's thread register.

#![allow(unsafe_code)]

use std::cell::{Cell, RefCell};
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};
use std::sync::{Arc, Mutex, OnceLock};

use glbegin_gl::Context as Gl;

use crate::api::{guard, lock};
use crate::context::{Api, Busy, Context};
use crate::surface::Surface;

/// A context, and the surfaces that it is current with.
#[derive(Clone)]
pub(crate) struct Binding {
    pub(crate) context: Arc<Context>,
    pub(crate) draw: Option<Arc<Surface>>,
    pub(crate) read: Option<Arc<Surface>>,
    /// The `Display` or `EGLDisplay` that it was made current through.
    pub(crate) display: usize,
}

// Neither has a destructor, which `exit` would run before the program's own last GL calls.
thread_local! {
    static BINDING: ManuallyDrop<RefCell<Option<Binding>>> = const { ManuallyDrop::new(RefCell::new(None)) };
    /// The box that was taken from the binding's context.
    static GL: Cell<*mut Gl> = const { Cell::new(null_mut()) };
}

/// A copy of every thread's binding.
static BINDINGS: Mutex<Vec<(usize, Binding)>> = Mutex::new(Vec::new());

/// The thread that has claimed `FIRST_GL`, or 0. Only that thread touches it.
static FIRST_THREAD: AtomicUsize = AtomicUsize::new(0);
static FIRST_GL: AtomicPtr<Gl> = AtomicPtr::new(null_mut());

/// Differs among living threads, and is never 0.
#[inline(always)]
fn thread_register() -> usize {
    let value;
    // SAFETY: each ABI keeps the address of the thread's control block there.
    unsafe {
        cfg_select! {
            target_arch = "x86_64" => std::arch::asm!("mov {}, fs:0", out(reg) value, options(nostack, preserves_flags, pure, readonly)),
            _ => std::arch::asm!("mrs {}, tpidr_el0", out(reg) value, options(nostack, preserves_flags, pure, nomem)),
        }
    }
    value
}

#[inline(always)]
fn first_gl() -> Option<*mut Gl> {
    (FIRST_THREAD.load(Relaxed) == thread_register()).then(|| FIRST_GL.load(Relaxed))
}

/// `gl` is this thread's, and `work` does not come back to this module for it.
#[inline(always)]
fn enter<T>(gl: *mut Gl, work: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    // SAFETY: it is a box that only this thread can reach, and GL calls nothing of the program's.
    catch_unwind(AssertUnwindSafe(|| work(unsafe { &mut *gl }))).ok()
}

/// Runs `work` on the current context. `None` if there is none, or after a panic.
#[inline(always)]
pub(crate) fn with_gl<T>(work: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    let gl = first_gl().unwrap_or_else(|| GL.get());
    if gl.is_null() { None } else { enter(gl, work) }
}

/// As [`with_gl`], but it does nothing and gives `None` in all threads but one.
#[inline(always)]
pub(crate) fn with_first_gl(work: impl FnOnce(&mut Gl)) -> Option<()> {
    enter(first_gl()?, work);
    Some(())
}

/// Makes `gl` this thread's, and gives the one that was.
fn replace_gl(gl: Option<Box<Gl>>) -> Option<Box<Gl>> {
    let gl = gl.map_or(null_mut(), Box::into_raw);
    if first_gl().is_some() {
        FIRST_THREAD.store(0, Release);
    }
    if !gl.is_null() && FIRST_THREAD.compare_exchange(0, thread_register(), Acquire, Relaxed).is_ok() {
        FIRST_GL.store(gl, Relaxed);
    }
    let old = GL.replace(gl);
    // SAFETY: it came from `Box::into_raw` above, and this was the last copy in use.
    (!old.is_null()).then(|| unsafe { Box::from_raw(old) })
}

fn any_binding() -> Option<Binding> {
    BINDING.with(|binding| binding.borrow().clone())
}

/// Gives the old one.
fn replace_binding(new: Option<Binding>) -> Option<Binding> {
    let mut bindings = lock(&BINDINGS);
    bindings.retain(|(thread, _)| *thread != thread_register());
    bindings.extend(new.clone().map(|new| (thread_register(), new)));
    BINDING.with(|binding| binding.replace(new))
}

pub(crate) fn is_in_other_thread(surface: &Surface) -> bool {
    let has_it = |binding: &Binding| binding.draw.iter().chain(&binding.read).any(|it| it.handle == surface.handle);
    lock(&BINDINGS).iter().any(|(thread, binding)| *thread != thread_register() && has_it(binding))
}

/// Whether it is current with a surface, in any thread.
pub(crate) fn has_surface(context: &Context) -> bool {
    lock(&BINDINGS).iter().any(|(_, binding)| binding.context.handle == context.handle && binding.draw.is_some())
}

/// This thread's binding, if `api` made it.
pub(crate) fn binding(api: Api) -> Option<Binding> {
    any_binding().filter(|binding| binding.context.api == api)
}

/// On failure nothing has changed.
pub(crate) fn make_current(new: Binding) -> Result<(), Busy> {
    if any_binding().is_some_and(|old| Arc::ptr_eq(&old.context, &new.context)) {
        flush_before_leaving();
    } else {
        let gl = new.context.take()?;
        release_any();
        replace_gl(Some(gl));
        watch_thread();
    }
    if let Some(draw) = &new.draw {
        draw.follow_screen();
        with_gl(|gl| draw.attach(gl));
    }
    replace_binding(Some(new));
    Ok(())
}

/// Leaves the thread with no context, unless another API's is current.
pub(crate) fn release(api: Api) {
    if binding(api).is_some() {
        release_any();
    }
}

fn release_any() {
    flush_before_leaving();
    if let Some((binding, gl)) = replace_binding(None).zip(replace_gl(None)) {
        binding.context.put_back(gl);
    }
}

/// OSMesa's image is left alone, since programs free it first.
fn flush_before_leaving() {
    if let Some(Binding { context, draw: Some(draw), .. }) = any_binding()
        && context.api != Api::OsMesa
        && !draw.config.is_double_buffered
    {
        with_gl(|gl| draw.show_front(gl));
    }
}

/// Has a thread release its context as it ends, and a child of `fork` forget the threads that it lacks.
fn watch_thread() {
    extern "C" fn at_thread_exit(_: *mut c_void) {
        guard(release_any);
    }
    extern "C" fn in_child() {
        if first_gl().is_none() {
            FIRST_THREAD.store(0, Relaxed);
        }
    }
    static KEY: OnceLock<Option<libc::pthread_key_t>> = OnceLock::new();
    // SAFETY: the handlers are never unloaded, and the key's value is only ever compared with null.
    unsafe {
        let key = KEY.get_or_init(|| {
            let mut key = 0;
            libc::pthread_atfork(None, None, Some(in_child));
            (libc::pthread_key_create(&mut key, Some(at_thread_exit)) == 0).then_some(key)
        });
        key.map(|key| libc::pthread_setspecific(key, std::ptr::dangling::<u8>().cast()));
    }
}

/// Runs `work` on the surface that is being drawn on, if there is one.
fn with_draw(work: impl FnOnce(&Surface, &mut Gl)) {
    if let Some(draw) = any_binding().and_then(|binding| binding.draw) {
        guard(|| with_gl(|gl| work(&draw, gl)));
    }
}

/// Shows what has been drawn in the front buffer.
pub(crate) fn show_front() {
    with_draw(Surface::show_front);
}

pub(crate) fn follow_window() {
    with_draw(|draw, gl| {
        draw.follow_screen();
        draw.attach(gl);
    });
}

pub(crate) fn resize_surfaces() {
    if let Some(draw) = any_binding().and_then(|binding| binding.draw) {
        draw.follow_screen();
        with_gl(|gl| draw.attach(gl));
    }
}

/// Runs `work` on a context that is current in this thread or in none.
pub(crate) fn with_gl_of<T>(context: &Arc<Context>, work: impl FnOnce(&mut Gl) -> T) -> Result<T, Busy> {
    if any_binding().is_some_and(|binding| Arc::ptr_eq(&binding.context, context)) {
        return enter(GL.get(), work).ok_or(Busy);
    }
    let mut gl = context.take()?;
    let result = work(&mut gl);
    context.put_back(gl);
    Ok(result)
}

pub(crate) fn swap(surface: &Arc<Surface>) {
    if any_binding().and_then(|binding| binding.draw).is_some_and(|draw| Arc::ptr_eq(&draw, surface)) {
        with_gl(|gl| {
            gl.swap_buffers();
            surface.show_front(gl);
        });
        resize_surfaces();
    }
}
