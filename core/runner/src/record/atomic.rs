//! Files that appear whole or not at all: each is written under a hidden name, then renamed.

use std::ffi::CString;
use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

/// The hidden files on disk, in the form that a signal handler needs to remove them.
pub(crate) static UNCOMMITTED: Mutex<Vec<CString>> = Mutex::new(Vec::new());

/// As many links as Linux follows in one path.
const MOST_LINKS: usize = 40;

/// Removed when dropped, unless committed.
pub(super) struct AtomicFile {
    path: PathBuf,
    /// `None` if `path` is the real name, as it is for a pipe or a device.
    destination: Option<PathBuf>,
}

impl AtomicFile {
    pub(super) fn create(destination: &Path) -> io::Result<(Self, File)> {
        static COUNT: AtomicU64 = AtomicU64::new(0);

        let earlier = fs::metadata(destination).ok();
        if let Some(earlier) = &earlier {
            // Renaming would get past a read-only file, which its owner meant to keep.
            let file = File::options().write(true).open(destination)?;
            if !earlier.is_file() {
                return Ok((Self { path: destination.to_owned(), destination: None }, file));
            }
        }
        let destination = follow_links(destination)?;
        let number = COUNT.fetch_add(1, Ordering::Relaxed);
        let salt = std::time::UNIX_EPOCH.elapsed().unwrap_or_default().subsec_nanos();
        let path = destination.with_file_name(format!(".glbegin-{}-{number}-{salt}.tmp", std::process::id()));
        let file = File::create_new(&path)?;
        let atomic = Self { path, destination: Some(destination) };
        change_uncommitted(|paths| paths.push(atomic.c_path()));
        if let Some(earlier) = earlier {
            // Some file systems have no permissions to set.
            let _ = file.set_permissions(earlier.permissions());
        }
        Ok((atomic, file))
    }

    /// Finds out whether `destination` can be written, and leaves nothing behind.
    pub(super) fn check(destination: &Path) -> io::Result<()> {
        match fs::metadata(destination) {
            // Opening and closing a pipe would end its reader.
            Ok(special) if !special.is_file() && !special.is_dir() => Ok(()),
            _ => Self::create(destination).map(drop),
        }
    }

    pub(super) fn path(&self) -> &Path {
        &self.path
    }

    pub(super) fn commit(self) -> io::Result<()> {
        let Some(destination) = &self.destination else { return Ok(()) };
        if fs::metadata(destination).is_ok_and(|earlier| has_other_names(&earlier)) {
            // A rename would leave those with the old picture.
            return fs::copy(&self.path, destination).map(drop);
        }
        fs::rename(&self.path, destination)
    }

    fn c_path(&self) -> CString {
        CString::new(self.path.as_os_str().as_encoded_bytes()).unwrap_or_default()
    }
}

impl Drop for AtomicFile {
    fn drop(&mut self) {
        if self.destination.is_some() {
            // After a rename there is nothing to remove.
            let _ = fs::remove_file(&self.path);
            let own = self.c_path();
            change_uncommitted(|paths| paths.retain(|path| *path != own));
        }
    }
}

/// The absolute name at the end of a chain of symbolic links. No file need have it yet.
fn follow_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { return Ok(path) };
        path.pop();
        path.push(target);
    }
    Err(io::Error::other("Too many levels of symbolic links"))
}

fn has_other_names(file: &Metadata) -> bool {
    cfg_select! {
        unix => std::os::unix::fs::MetadataExt::nlink(file) > 1,
        _ => {
            let _ = file;
            false
        }
    }
}

/// It never waits for long: in a forked child, the lock may be held by a thread that is not there.
fn change_uncommitted(change: impl FnOnce(&mut Vec<CString>)) {
    for _ in 0..1000 {
        if let Ok(mut paths) = UNCOMMITTED.try_lock() {
            return change(&mut paths);
        }
        std::thread::yield_now();
    }
}
