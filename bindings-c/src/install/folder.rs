//! The folder of libraries, which is written to the user's cache when it is first needed.
//!
//! It cannot be installed ready-made: a wheel holds no links, and `cargo install` copies only the command. Each
//! installation has one folder, whose name stays the same when it is upgraded. Many processes may write it at once,
//! while others are running on it, so each file is put in place by a rename.

use std::fs::{self, DirBuilder};
use std::io;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, symlink};
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::module;
use crate::api::new_handle;
use crate::linker::{self, Host};
use crate::resolve::glbegin_resolve;

pub(super) struct Library {
    pub(super) soname: &'static str,
    other_names: &'static [&'static str],
    file: &'static [u8],
}

pub(super) static LIBRARIES: [Library; 5] = include!(concat!(env!("OUT_DIR"), "/libraries.rs"));

/// The names that loader.c opens.
const HOST: &str = "glbegin";
const HOST_WITHOUT_PYTHON: &str = "glbegin-without-python";
/// Says which build the folder was written by. It is written last.
const STAMP: &str = "glbegin-stamp";

/// Gives the folder, up to date.
pub(super) fn prepare() -> io::Result<PathBuf> {
    let host = Host::find(glbegin_resolve as *const () as u64)?;
    let metadata = fs::metadata(&host.path)?;
    let stamp = format!("{} {} {}\n", env!("CARGO_PKG_VERSION"), metadata.len(), metadata.mtime());
    let name = format!("{}-{:016x}", std::env::consts::ARCH, hash(host.path.as_os_str().as_bytes()));

    let mut failures = Vec::new();
    for cache in caches() {
        let folder = cache.join(&name);
        match open_cache(&cache).and_then(|()| refresh(&folder, &host, &stamp)) {
            Ok(()) => return Ok(folder),
            Err(error) => failures.push(format!("{}: {error}", cache.display())),
        }
    }
    let failures = failures.join("; ");
    Err(io::Error::other(format!("the C libraries need a folder, so set XDG_CACHE_HOME to one. Tried {failures}")))
}

/// Whether some installation of glbegin wrote this folder.
pub(super) fn is_ours(folder: &Path) -> bool {
    folder.join(STAMP).exists()
}

/// FNV-1a, since the standard library's hashes may change between releases.
fn hash(bytes: &[u8]) -> u64 {
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// A container or a cluster's node often has no home to write in.
fn caches() -> impl Iterator<Item = PathBuf> {
    let named = |name: &str, below: &str| std::env::var_os(name).map(|path| Path::new(&path).join(below));
    let temporary = format!("glbegin-{}", linker::user());
    let own = [named("XDG_CACHE_HOME", "glbegin"), named("HOME", ".cache/glbegin"), named("TMPDIR", &temporary)];
    let shared = ["/tmp", "/var/tmp", "/dev/shm"].map(|path| Path::new(path).join(&temporary));
    own.into_iter().flatten().filter(|path| path.is_absolute()).chain(shared)
}

fn open_cache(cache: &Path) -> io::Result<()> {
    if cache.as_os_str().as_bytes().iter().any(|byte| b":;$".contains(byte)) {
        return Err(io::Error::other("a search path cannot hold this name"));
    }
    DirBuilder::new().recursive(true).mode(0o755).create(cache)?;
    // Whoever may write here chooses the code that programs run.
    let metadata = fs::metadata(cache)?;
    let owners = [metadata.uid(), fs::symlink_metadata(cache)?.uid()];
    if owners.iter().any(|&owner| owner != 0 && owner != linker::user()) || metadata.mode() & 0o022 != 0 {
        return Err(io::Error::other("another user may write in it"));
    }
    if !linker::can_load_from(cache) {
        return Err(io::Error::other("it is mounted noexec"));
    }
    Ok(())
}

fn refresh(folder: &Path, host: &Host, stamp: &str) -> io::Result<()> {
    let libraries = LIBRARIES.iter().flat_map(|library| library.other_names).copied();
    let mut names = libraries.chain([HOST]).chain(host.is_python_module.then_some(HOST_WITHOUT_PYTHON));
    // A cleaner of temporary files takes them one by one.
    if fs::read(folder.join(STAMP)).is_ok_and(|old| old == stamp.as_bytes()) && names.all(|it| folder.join(it).exists())
    {
        return Ok(());
    }
    DirBuilder::new().recursive(true).mode(0o755).create(folder)?;
    place(folder, HOST, |path| symlink(&host.path, path))?;
    if host.is_python_module {
        place(folder, HOST_WITHOUT_PYTHON, |path| fs::write(path, module::without_python(fs::read(&host.path)?)?))?;
    }
    for library in &LIBRARIES {
        place(folder, library.soname, |path| fs::write(path, library.file))?;
        for name in library.other_names {
            place(folder, name, |path| symlink(library.soname, path))?;
        }
    }
    place(folder, STAMP, |path| fs::write(path, stamp))?;
    remove_abandoned(folder.parent().unwrap_or(folder));
    Ok(())
}

fn place(folder: &Path, name: &str, create: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    // Processes in different containers may have one id.
    let time = std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
    let draft = folder.join(format!(".{}-{time}-{}", std::process::id(), new_handle()));
    create(&draft).and_then(|()| fs::rename(&draft, folder.join(name))).inspect_err(|_| drop(fs::remove_file(&draft)))
}

/// Removes the old folders of installations that are gone. A recent one may be another machine's, in a shared home.
fn remove_abandoned(cache: &Path) {
    const MONTH: Duration = Duration::from_secs(30 * 24 * 3600);
    for folder in fs::read_dir(cache).into_iter().flatten().flatten().map(|entry| entry.path()) {
        let age = fs::metadata(folder.join(STAMP)).and_then(|stamp| stamp.accessed()).map(|time| time.elapsed());
        if matches!(age, Ok(Ok(age)) if age > MONTH) && !folder.join(HOST).exists() {
            let _ = fs::remove_dir_all(folder);
        }
    }
}
