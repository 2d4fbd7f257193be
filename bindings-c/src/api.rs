//! What the functions of GLX, EGL and OSMesa have in common: a guard at the border, and handles for their objects.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::ffi::CString;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, Once, PoisonError, RwLock, RwLockWriteGuard};

/// Lists functions as `(name, address)`. `name = function` gives a function another name.
macro_rules! functions {
    ($($name:ident $(= $function:expr)?),* $(,)?) => {
        &[$((stringify!($name), functions!(@address $($function,)? $name))),*]
    };
    (@address $function:expr $(, $name:ident)?) => { $function as *const () };
}

pub(crate) use functions;

pub(crate) type Functions = &'static [(&'static str, *const ())];

/// Each call shares it, and `fork` waits to have it alone, so that a child inherits none of our locks held.
static CALLS: RwLock<()> = RwLock::new(());

/// Runs the body of a C function. After a panic, which has been printed, it gives `None`.
pub(crate) fn guard<T>(body: impl FnOnce() -> T) -> Option<T> {
    static WATCHING: Once = Once::new();
    WATCHING.call_once(watch_forks);
    // A second share would wait behind a fork that is waiting for the first.
    thread_local!(static IS_INSIDE: Cell<bool> = const { Cell::new(false) });
    let was_inside = IS_INSIDE.replace(true);
    let _call = (!was_inside).then(|| CALLS.read());
    let result = catch_unwind(AssertUnwindSafe(body)).ok();
    IS_INSIDE.set(was_inside);
    result
}

#[allow(unsafe_code)]
fn watch_forks() {
    thread_local!(static HELD: Cell<Option<RwLockWriteGuard<'static, ()>>> = const { Cell::new(None) });
    extern "C" fn before() {
        let _ = HELD.try_with(|held| held.set(CALLS.write().ok()));
    }
    extern "C" fn after() {
        let _ = HELD.try_with(Cell::take);
    }
    // SAFETY: the handlers are never unloaded. There is no safe way to hear of a fork before it happens.
    unsafe { libc::pthread_atfork(Some(before), Some(after), Some(after)) };
}

/// Locks a mutex whose data is valid at every step, so that a panic elsewhere does not spread.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What C holds in place of an object. It takes it for a pointer, but it is a number that is never used twice, so a
/// stale or wild one is an error and not a crash. Zero is null.
pub(crate) type Handle = usize;

pub(crate) fn new_handle() -> Handle {
    /// Well above the handles of configs and displays, which are constants.
    static NEXT: AtomicUsize = AtomicUsize::new(0x100_0000);
    NEXT.fetch_add(16, Relaxed)
}

/// The objects of one kind that have a handle. One that is current lives on after its handle is removed.
pub(crate) struct Handles<T>(Mutex<BTreeMap<Handle, Arc<T>>>);

impl<T> Handles<T> {
    pub(crate) const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub(crate) fn insert(&self, handle: Handle, object: T) -> Handle {
        lock(&self.0).insert(handle, Arc::new(object));
        handle
    }

    pub(crate) fn get(&self, handle: Handle) -> Option<Arc<T>> {
        lock(&self.0).get(&handle).cloned()
    }

    pub(crate) fn remove(&self, handle: Handle) -> Option<Arc<T>> {
        lock(&self.0).remove(&handle)
    }

    pub(crate) fn all(&self) -> Vec<Arc<T>> {
        lock(&self.0).values().cloned().collect()
    }

    pub(crate) fn retain(&self, mut keep: impl FnMut(&T) -> bool) {
        lock(&self.0).retain(|_, object| keep(object));
    }
}

/// The address of a C string that lasts for ever. Equal texts share one.
pub(crate) fn static_text(text: &str) -> usize {
    static TEXTS: Mutex<BTreeMap<String, CString>> = Mutex::new(BTreeMap::new());
    let mut texts = lock(&TEXTS);
    texts.entry(text.to_owned()).or_insert_with(|| CString::new(text).unwrap_or_default()).as_ptr() as usize
}
