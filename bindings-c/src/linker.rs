//! Questions for the dynamic linker and the kernel.

#![allow(unsafe_code)]

use std::ffi::{CStr, CString, OsStr, c_int, c_void};
use std::io;
use std::mem::MaybeUninit;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

/// The file that this code is in.
pub(crate) struct Host {
    pub(crate) path: PathBuf,
    /// Otherwise it is the command.
    pub(crate) is_python_module: bool,
}

impl Host {
    /// `address` is that of `glbegin_resolve`.
    pub(crate) fn find(address: u64) -> io::Result<Self> {
        let object = loaded_objects().into_iter().filter(|object| object.base <= address).max_by_key(|it| it.base);
        // The program itself has no name.
        if let Some(object) = object.filter(|object| !object.path.as_os_str().is_empty()) {
            return Ok(Self { path: object.path.canonicalize()?, is_python_module: true });
        }
        // SAFETY: the name is a C string.
        if unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"glbegin_resolve".as_ptr()) }.is_null() {
            return Err(io::Error::other("this command has no C libraries, as its glibc is too old. pip's has them"));
        }
        Ok(Self { path: std::env::current_exe()?, is_python_module: false })
    }
}

struct Object {
    base: u64,
    path: PathBuf,
}

fn loaded_objects() -> Vec<Object> {
    unsafe extern "C" fn note(info: *mut libc::dl_phdr_info, _: usize, objects: *mut c_void) -> c_int {
        // SAFETY: the linker describes an object, whose name is a C string, and passes on the list below.
        unsafe {
            let path = OsStr::from_bytes(CStr::from_ptr((*info).dlpi_name).to_bytes()).into();
            (*objects.cast::<Vec<Object>>()).push(Object { base: (*info).dlpi_addr, path });
        }
        0
    }
    let mut objects: Vec<Object> = Vec::new();
    // SAFETY: `note` runs only during this call.
    unsafe { libc::dl_iterate_phdr(Some(note), (&raw mut objects).cast()) };
    objects
}

/// The file that this process has loaded for a library such as `libGL.so.1`, by that name or as `libGL.so`.
pub(crate) fn loaded_from(soname: &str) -> Option<PathBuf> {
    let stem = soname.trim_end_matches(|letter: char| letter == '.' || letter.is_ascii_digit());
    let is_named = |path: &PathBuf| path.file_name().is_some_and(|name| name.as_bytes().starts_with(stem.as_bytes()));
    loaded_objects().into_iter().map(|object| object.path).find(is_named)
}

/// Loads one of our libraries for good.
pub(crate) fn load(path: &Path) -> io::Result<()> {
    let path = CString::new(path.as_os_str().as_bytes())?;
    // SAFETY: the path is a C string, and the library runs only loader.c.
    if unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_NOW) }.is_null() {
        // SAFETY: after a failure, `dlerror` gives a C string.
        return Err(io::Error::other(unsafe { CStr::from_ptr(libc::dlerror()) }.to_string_lossy()));
    }
    Ok(())
}

pub(crate) fn can_load_from(folder: &Path) -> bool {
    let Ok(path) = CString::new(folder.as_os_str().as_bytes()) else { return false };
    let mut mount = MaybeUninit::uninit();
    // SAFETY: the path is a C string, and `mount` is filled when the call succeeds.
    unsafe { libc::statvfs(path.as_ptr(), mount.as_mut_ptr()) == 0 && mount.assume_init().f_flag & libc::ST_NOEXEC == 0 }
}

pub(crate) fn user() -> u32 {
    // SAFETY: it has no conditions.
    unsafe { libc::geteuid() }
}
