//! The order in which a sketch's code runs, with or without a window.

mod objects;
mod reload;

use std::io;
use std::path::{Path, PathBuf};

use self::objects::Objects;
use self::reload::{Matrices, SetupEffects};
use super::{Host, Script, Stop, Value, interrupt, tell};
use crate::{open_begin_warning, read_source};

pub(super) struct ScriptFile {
    /// As the user wrote it, which is how errors should name it.
    pub(super) name: PathBuf,
    /// The same file after the script has changed directory.
    path: PathBuf,
    first_version: String,
}

impl ScriptFile {
    /// Starts watching before it reads, so that no save is missed.
    pub(super) fn open(name: &Path, host: &Host) -> io::Result<Self> {
        if !host.options().is_windowless() {
            host.watcher().start()?;
            host.watch(name);
        }
        Ok(Self { first_version: read_source(name)?, name: name.to_owned(), path: std::path::absolute(name)? })
    }
}

pub(super) struct Sketch {
    pub(super) host: Host,
    /// `Some` once `setup` has run to its end.
    setup: Option<SetupEffects>,
    objects: Objects,
    /// The size that `resize` was last told.
    announced_size: Option<(u32, u32)>,
    /// Whether the last version that loaded was animated.
    was_animated: bool,
    /// `Some` once this version has been told of an open Begin, and true if that was with an error.
    warned: Option<bool>,
}

impl Sketch {
    pub(super) fn new(host: Host) -> Self {
        Self { host, setup: None, objects: Objects::default(), announced_size: None, was_animated: false, warned: None }
    }

    pub(super) fn load(&mut self, script: &mut impl Script, file: &ScriptFile) -> Result<(), Stop> {
        self.run_top_level(script, &file.name, &file.first_version)
    }

    /// Runs a new version of the top level, on a context as near to a new one as `setup` and `state` allow.
    pub(super) fn reload(&mut self, script: &mut impl Script, file: &ScriptFile) -> Result<(), Stop> {
        let source = read_source(&file.path).map_err(Stop::runner)?;
        let held = script.held_numbers();
        script.with_context(|context| {
            reload::prepare(context, self.setup.as_ref(), !self.was_animated);
            self.objects.sweep(context, &held);
        });
        self.announced_size = None;
        self.host.window().is_reloading = true;
        let loaded = self.run_top_level(script, &file.name, &source);
        self.host.window().is_reloading = false;
        if let Some(setup) = self.setup.as_ref().filter(|_| loaded.is_ok()) {
            script.with_context(|context| setup.restore_matrices(context));
        }
        loaded
    }

    /// Calls `setup` if it is due, and returns whether it was.
    pub(super) fn set_up(&mut self, script: &mut impl Script) -> Result<bool, Stop> {
        let is_due = self.setup.is_none() && !self.host.window().is_claimed && script.defines("setup");
        if is_due {
            let before = script.with_context(Matrices::of);
            call(script, "setup", &[])?;
            script.with_context(|context| {
                self.setup = Some(SetupEffects::since(&before, context));
                self.objects.keep_all(context);
            });
        }
        Ok(is_due)
    }

    /// Calls `setup` and `resize` if they are due, and returns whether either was.
    pub(super) fn catch_up(&mut self, script: &mut impl Script) -> Result<bool, Stop> {
        let sets_up = self.set_up(script)?;
        let size = self.host.size();
        let resizes = self.announced_size != Some(size) && script.defines("resize");
        if resizes {
            call(script, "resize", &[Value::Integer(size.0.into()), Value::Integer(size.1.into())])?;
            self.announced_size = Some(size);
        }
        Ok(sets_up || resizes)
    }

    pub(super) fn frame(&mut self, script: &mut impl Script, time: f64, step: f64) -> Result<(), Stop> {
        self.catch_up(script)?;
        call(script, "update", &[Value::Number(step)])?;
        call(script, "draw", &[Value::Number(time)])?;
        let what = if script.defines("draw") { "draw ended" } else { "the script ended" };
        self.check_begin_is_ended(script, what)
    }

    fn run_top_level(&mut self, script: &mut impl Script, name: &Path, source: &str) -> Result<(), Stop> {
        self.warned = None;
        settle(script.load(name, source))?;
        if !self.host.window().is_claimed {
            self.was_animated = is_animated(script);
            self.check_begin_is_ended(script, "the script ended")?;
        }
        Ok(())
    }

    /// A forgotten End is no GL error until a later call, and there may be none to explain the missing shape.
    pub(super) fn check_begin_is_ended(&mut self, script: &mut impl Script, what: &str) -> Result<(), Stop> {
        if !script.with_context(|context| context.is_in_primitive()) {
            return Ok(());
        }
        let held_error = script.held_error();
        let warning = open_begin_warning(what, held_error.as_deref());
        if self.host.options().strict && held_error.is_some() {
            return Err(Stop::runner(warning));
        }
        let news = Some(held_error.is_some());
        if self.warned < news && (self.host.options().hints || held_error.is_some()) {
            // The second time, the news is the error.
            let label = if std::mem::replace(&mut self.warned, news).is_none() { "hint" } else { "glbegin" };
            tell(format_args!("{label}: {warning}"));
        }
        Ok(())
    }
}

pub(super) fn is_animated(script: &mut impl Script) -> bool {
    script.defines("draw") || script.defines("update")
}

pub(super) fn call(script: &mut impl Script, callback: &str, arguments: &[Value]) -> Result<(), Stop> {
    settle(script.call(callback, arguments))
}

/// Code that an interrupt reached may have failed oddly or drawn only in part, so its outcome does not count.
pub(super) fn settle<T>(outcome: Result<T, Stop>) -> Result<T, Stop> {
    match outcome {
        Ok(_) | Err(Stop::Error(_)) if interrupt::is_pending() => Err(Stop::Interrupted),
        outcome => outcome,
    }
}
