//! Notices when a sketch's files are saved.
//!
//! It polls by name. A sketch has a handful of files, and unlike the systems' notifications this
//! sees saves by renaming, through links, and on network and container mounts.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread;
use std::time::{Duration, SystemTime};

use super::interrupt::{self, Cause};
use super::{display, lock, process};

const INTERVAL: Duration = Duration::from_millis(25);
/// A change counts once it has held this long, so that a file is not read half written.
const SETTLING: Duration = Duration::from_millis(12);
/// How many intervals a running frame gets to end by itself before a save breaks it.
const PATIENCE: u32 = 2;
/// How many intervals pass before it breaks in again, in case the script caught the first attempt.
const INSISTENCE: u32 = 20;

/// Enough of a file's metadata to tell two saves apart.
#[derive(Clone, Copy, PartialEq)]
struct Stamp {
    modified: Option<SystemTime>,
    length: u64,
    #[cfg(unix)]
    inode_and_change: (u64, i64, i64),
}

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        #[cfg(unix)]
        use std::os::unix::fs::MetadataExt;
        let metadata = fs::metadata(path).ok()?;
        Some(Self {
            modified: metadata.modified().ok(),
            length: metadata.len(),
            #[cfg(unix)]
            inode_and_change: (metadata.ino(), metadata.ctime(), metadata.ctime_nsec()),
        })
    }
}

struct File {
    loaded: Option<Stamp>,
    last_seen: Option<Stamp>,
}

#[derive(Default)]
struct State {
    is_running: bool,
    files: HashMap<PathBuf, File>,
    /// For how many intervals a save has waited for its reload.
    waited: Option<u32>,
}

#[derive(Default)]
pub(super) struct Watcher(Arc<Mutex<State>>);

impl Watcher {
    pub(super) fn start(&self) -> std::io::Result<()> {
        lock(&self.0).is_running = true;
        let state = Arc::clone(&self.0);
        let watch = move || {
            // Not `while let`, which would hold the lock through the sleep.
            std::iter::from_fn(|| lock(&state).poll()).for_each(thread::sleep);
        };
        thread::Builder::new().name("watcher".into()).spawn(watch).map(drop)
    }

    pub(super) fn stop(&self) {
        if let Some(mut state) = self.state() {
            *state = State::default();
        }
        interrupt::take(Cause::Save);
    }

    pub(super) fn add(&self, path: &Path) {
        if let Some(mut state) = self.state()
            && state.is_running
            && let Ok(path) = std::path::absolute(path)
        {
            state.files.entry(path).or_insert_with_key(|path| {
                let stamp = Stamp::of(path);
                File { loaded: stamp, last_seen: stamp }
            });
        }
    }

    /// Whether a file was saved since the last call.
    pub(super) fn take_save(&self) -> bool {
        let Some(mut state) = self.state() else { return false };
        interrupt::take(Cause::Save);
        if state.waited.take().is_none() {
            return false;
        }
        // The reload reads every file as it is now, so a change that was still settling needs no reload of its own.
        for (path, file) in &mut state.files {
            file.loaded = Stamp::of(path);
        }
        true
    }

    /// A forked child watches nothing. The polling thread, which it lacks, may have held the lock at the fork.
    fn state(&self) -> Option<MutexGuard<'_, State>> {
        (!process::is_forked()).then(|| lock(&self.0))
    }
}

impl State {
    /// Returns how long to wait for the next poll, if there is to be one.
    fn poll(&mut self) -> Option<Duration> {
        if let Some(waited) = &mut self.waited {
            *waited += 1;
            if *waited % INSISTENCE == PATIENCE {
                process::interrupt_script(Cause::Save);
            }
        }
        for (path, file) in &mut self.files {
            let stamp = Stamp::of(path);
            // A file that is gone is most likely about to be replaced.
            if stamp.is_some() && stamp == file.last_seen && stamp != file.loaded {
                file.loaded = stamp;
                self.waited = Some(0);
                display::wake();
            }
            file.last_seen = stamp;
        }
        let is_changing = self.files.values().any(|file| file.last_seen.is_some() && file.last_seen != file.loaded);
        self.is_running.then_some(if is_changing { SETTLING } else { INTERVAL })
    }
}
