//! From the name of a function to its address, for the libraries as they load and for `GetProcAddress`.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::api::{Functions, functions, guard};
use crate::message::tell_once;
use crate::raw::Text;
use crate::{egl, gl, glx, osmesa};

const LOOKUPS: Functions =
    functions![
    glXGetProcAddress = look_up,
    glXGetProcAddressARB = look_up,
    eglGetProcAddress = look_up,
    OSMesaGetProcAddress = look_up,
];

static ADDRESSES: LazyLock<HashMap<&str, usize>> = LazyLock::new(|| {
    let groups = glx::FUNCTIONS.iter().chain(egl::FUNCTIONS).chain([&osmesa::FUNCTIONS, &LOOKUPS]);
    let others = groups.flat_map(|functions| functions.iter().copied());
    gl::functions().chain(others).map(|(name, address)| (name, address as usize)).collect()
});

/// The one symbol that glbegin exports to its libraries. Every name has an address.
#[allow(unsafe_code)]
// SAFETY: no other symbol has this name.
#[unsafe(no_mangle)]
pub(crate) extern "C" fn glbegin_resolve(name: Text) -> usize {
    let found = guard(|| ADDRESSES.get(name.get()?).copied()).flatten();
    found.unwrap_or(unknown_function as *const () as usize)
}

/// As with Mesa, any name that could be GL's has an address, since loaders such as glad give up at a null one.
/// Programs are to learn what works from the version and the extensions.
extern "C" fn look_up(name: Text) -> usize {
    let address = || {
        // Programs test this one for null, and not for its extension.
        let name = name.get().filter(|name| !name.starts_with("glDebugMessageCallback"))?;
        let could_be_gl = name.starts_with("gl") && !name.starts_with("glX");
        ADDRESSES.get(name).copied().or(could_be_gl.then_some(unknown_function as *const () as usize))
    };
    guard(address).flatten().unwrap_or(0)
}

extern "C" fn unknown_function() -> usize {
    tell_once("this program calls a function of an extension that glbegin lacks, and the call does nothing");
    0
}
