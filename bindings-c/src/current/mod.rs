//! Each thread's current context. GLX, EGL and OSMesa share it, and so does a script's binding in the same process.

mod owner;
mod script;

use std::cell::RefCell;
use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::sync::{Arc, Mutex};

use glbegin_gl::{Context as Gl, Moment};

pub(crate) use self::owner::with_first;
pub use self::script::{Script, Suspended, current_id, flush, lend, share_current_context, suspend};
use crate::api::{guard, lock};
use crate::context::{Api, Busy, Context};
use crate::message::pass_on_hints;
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

// It has no destructor, which `exit` would run before the program's own last calls.
thread_local! {
    static BINDING: ManuallyDrop<RefCell<Option<Binding>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// A copy of every thread's binding.
static BINDINGS: Mutex<Vec<(usize, Binding)>> = Mutex::new(Vec::new());

/// Runs `work` on the current context. `None` if there is none, or after a panic.
#[inline(always)]
pub(crate) fn with_gl<T>(work: impl FnOnce(&mut Gl) -> T) -> Option<T> {
    owner::with(work).unwrap_or_else(script::with_gl)
}

/// Runs `work` on a context that is current in this thread or in none.
pub(crate) fn with_gl_of<T>(context: &Context, work: impl FnOnce(&mut Gl) -> T) -> Result<T, Busy> {
    if is_current_here(context) {
        return owner::with(work).ok().flatten().ok_or(Busy);
    }
    let mut gl = context.take()?;
    let result = work(&mut gl);
    context.put_back(gl);
    Ok(result)
}

fn any_binding() -> Option<Binding> {
    BINDING.with(|binding| binding.borrow().clone())
}

/// This thread's binding, if `api` made it.
pub(crate) fn binding(api: Api) -> Option<Binding> {
    any_binding().filter(|binding| binding.context.api == api)
}

fn is_current_here(context: &Context) -> bool {
    BINDING.with(|binding| binding.borrow().as_ref().is_some_and(|binding| binding.context.handle == context.handle))
}

/// The binding that `context` is in, in any thread.
pub(crate) fn binding_of(context: &Context) -> Option<Binding> {
    lock(&BINDINGS).iter().map(|(_, binding)| binding).find(|it| it.context.handle == context.handle).cloned()
}

pub(crate) fn is_in_other_thread(surface: &Surface) -> bool {
    let has_it = |binding: &Binding| binding.draw.iter().chain(&binding.read).any(|it| it.handle == surface.handle);
    lock(&BINDINGS).iter().any(|(thread, binding)| *thread != owner::thread() && has_it(binding))
}

/// Gives the old one.
fn replace_binding(new: Option<Binding>) -> Option<Binding> {
    let mut bindings = lock(&BINDINGS);
    bindings.retain(|(thread, _)| *thread != owner::thread());
    bindings.extend(new.clone().map(|new| (owner::thread(), new)));
    BINDING.with(|binding| binding.replace(new))
}

/// On failure nothing has changed.
pub(crate) fn make_current(new: Binding) -> Result<(), Busy> {
    extern "C" fn release_at_exit(_: *mut c_void) {
        guard(unbind);
    }
    if is_current_here(&new.context) {
        flush_before_leaving();
    } else {
        let gl = new.context.take()?;
        unbind();
        owner::replace(Some(gl));
        owner::at_thread_exit(release_at_exit);
        script::displace();
    }
    let _ = owner::with(|gl| attach(&new, gl, true));
    replace_binding(Some(new));
    Ok(())
}

/// Releases the current context, unless it is another API's.
pub(crate) fn release(api: Api) {
    if binding(api).is_some() {
        unbind();
        script::restore();
    }
}

fn unbind() -> Option<Binding> {
    flush_before_leaving();
    let binding = replace_binding(None)?;
    if let Some(mut gl) = owner::replace(None) {
        pass_on_hints(&mut gl, Moment::Last);
        binding.context.put_back(gl);
    }
    Some(binding)
}

/// OSMesa's image is left alone, since programs free it first.
fn flush_before_leaving() {
    if any_binding().is_some_and(|binding| binding.context.api != Api::OsMesa) {
        show_front();
    }
    let _ = owner::with(Gl::wait);
}

/// Shows what has been drawn in the front buffer.
pub(crate) fn show_front() {
    match any_binding() {
        Some(Binding { draw: Some(draw), .. }) => drop(guard(|| owner::with(|gl| draw.show_changes(gl)).is_ok())),
        Some(_) => {}
        None => script::flush_own(),
    }
}

/// Gives `gl` the binding's surfaces, at the sizes of their screens.
fn attach(binding: &Binding, gl: &mut Gl, is_new: bool) {
    let Binding { draw, read, .. } = binding;
    let is_apart = |read: &&Arc<Surface>| draw.as_ref().is_none_or(|draw| !Arc::ptr_eq(draw, read));
    let other = read.as_ref().filter(is_apart);
    draw.iter().chain(other).for_each(|surface| surface.follow_screen(gl));
    if is_new || other.is_some() || draw.as_ref().is_some_and(|draw| draw.size() != gl.size()) {
        let [draw, read] = [draw, read].map(|surface| surface.as_ref().map(|surface| surface.drawable.clone()));
        gl.set_drawables(draw, read);
    }
}

/// Asks the window's size, which costs a round trip to the server, unless the program is drawing elsewhere.
pub(crate) fn follow_window() {
    let Some(binding) = any_binding() else { return };
    let follow = |gl: &mut Gl| {
        if gl.is_drawing_to_window() && !gl.is_in_primitive() {
            attach(&binding, gl, false);
        }
    };
    guard(|| owner::with(follow).is_ok());
}

pub(crate) fn swap(surface: &Arc<Surface>) {
    let is_drawn_on = |binding: &Binding| binding.draw.as_ref().is_some_and(|draw| Arc::ptr_eq(draw, surface));
    let Some(binding) = any_binding().filter(is_drawn_on) else { return surface.swap_and_show() };
    let _ = owner::with(|gl| {
        gl.swap_buffers();
        pass_on_hints(gl, Moment::Live);
        surface.show_changes(gl);
        attach(&binding, gl, false);
    });
}
