//! A Lua script as the runner sees it. `lua/sketch.lua` and `lua/prompt.lua` are the other half.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use glbegin_gl::Context;
use glbegin_runner::interrupt::is_pending;
use glbegin_runner::{CALLBACKS, Entry, Host, Script, ScriptError, Stop, Value, read_source};
use mlua::{BString, FromLuaMulti, Function, IntoLuaMulti, Lua, ObjectLike, Table, Variadic};

use super::values::to_lua;
use super::{manual, windowing};
use crate::library::{self, OwnCode};
use crate::raw::{Interpreter, interrupt};
use crate::session::{Session, Settings};

pub(super) struct Sketch {
    /// What `lua/sketch.lua` returned.
    half: Table,
    session: &'static Session,
    interpreter: Interpreter,
}

impl Sketch {
    pub(super) fn new(host: Host) -> Result<Self, String> {
        let options = host.options();
        let mut context = Context::new(options.config()).map_err(|error| error.to_string())?;
        context.set_interrupt_check(is_pending);
        context.set_locator(crate::session::locate);
        let folder = options.script.as_deref().and_then(Path::parent).map(Path::to_owned).unwrap_or_default();
        let watcher = host.clone();
        let on_load = Box::new(move |path: &Path| watcher.watch(path));
        let session = Session::start(context, Settings { strict: options.strict, folder, on_load });
        crate::forms::set_host(host.clone());

        let interpreter = Interpreter::new().ok_or("there is not enough memory to start Lua")?;
        let half = open(interpreter.lua(), session, &host).map_err(|error| error.to_string())?;
        Ok(Self { half, session, interpreter })
    }

    /// Calls a function of the Lua half that runs the script's code. That returns a flag, or a failure.
    fn run(&mut self, name: &str, arguments: impl IntoLuaMulti) -> Result<bool, Stop> {
        let result = self.interpreter.interruptibly(|| self.half.call_function::<mlua::Value>(name, arguments));
        if let Some(status) = interrupt::take_exit_status() {
            return Err(Stop::Exit(status));
        }
        match result {
            Ok(mlua::Value::Table(_)) | Err(_) if is_pending() => Err(Stop::Interrupted),
            Ok(mlua::Value::Table(failure)) => Err(script_error(&failure).map_or_else(Stop::error, Stop::Error)),
            Ok(flag) => Ok(flag.as_boolean().unwrap_or_default()),
            Err(error) => Err(Stop::error(error)),
        }
    }

    /// Calls a function of the Lua half that only looks at the script's values.
    fn ask<T: FromLuaMulti + Default>(&self, name: &str, arguments: impl IntoLuaMulti) -> T {
        self.half.call_function(name, arguments).unwrap_or_default()
    }
}

fn open(lua: &Lua, session: &'static Session, host: &Host) -> mlua::Result<Table> {
    interrupt::install(lua)?;
    let own = OwnCode::new(lua)?;
    let libraries = library::open(&own, session)?;

    let arg =
        lua.create_sequence_from(host.options().args.iter().map(|text| BString::from(text.as_encoded_bytes())))?;
    arg.raw_set(0, host.options().script.as_deref().map(bytes_of))?;
    lua.globals().raw_set("arg", arg)?;

    let natives = lua.create_table()?;
    natives.set("callbacks", CALLBACKS)?;
    natives.set("prompt_source", include_str!("../../lua/prompt.lua"))?;
    let exit = lua.create_function(|_, status: i64| {
        interrupt::exit(status as u8);
        Ok(())
    })?;
    natives.set("exit", exit)?;
    let watcher = host.clone();
    let watch = lua.create_function(move |_, path: PathBuf| {
        watcher.watch(&path);
        Ok(())
    })?;
    natives.set("watch", watch)?;
    natives.set("describe", lua.create_function(|_, name: BString| Ok(manual::help(&name.to_string())))?)?;
    natives.set("read_local", lua.create_function(|_, name: BString| Ok(read_local(session, &name.to_string())))?)?;
    let half: Table = own.run(include_str!("../../lua/sketch.lua"), (natives, libraries))?;

    let natives = windowing::natives(lua, session, host)?;
    natives.set("memarray_source", include_str!("../../lua/memarray.lua"))?;
    let helpers: (Function, Function) = (half.get("protected")?, half.get("rethrow")?);
    own.run::<()>(include_str!("../../lua/luaglut.lua"), (natives, helpers.0, helpers.1))?;
    Ok(half)
}

/// The path of a file beside the script, and its text or why it cannot be read. Neither, if it does not exist.
fn read_local(session: &Session, name: &str) -> (BString, Option<String>, Option<String>) {
    let path = session.locate(name);
    match read_source(&path) {
        Ok(source) => (bytes_of(&path), Some(source), None),
        Err(error) => (bytes_of(&path), None, path.exists().then(|| error.to_string())),
    }
}

fn bytes_of(path: &Path) -> BString {
    path.as_os_str().as_encoded_bytes().into()
}

fn script_error(failure: &Table) -> mlua::Result<ScriptError> {
    let text = |key| failure.raw_get::<Option<BString>>(key).map(|text| text.map(|text| text.to_string()));
    let location = failure.raw_get::<Option<PathBuf>>("file")?.zip(failure.raw_get("line")?);
    Ok(ScriptError { message: text("message")?.unwrap_or_default(), location, report: text("report")? })
}

impl Script for Sketch {
    fn with_context<T: Send>(&mut self, work: impl FnOnce(&mut Context) -> T + Send) -> T {
        work(&mut self.session.context.borrow_mut())
    }

    fn load(&mut self, path: &Path, source: &str) -> Result<(), Stop> {
        self.session.forget_errors("");
        let loaded = self.run("load", (bytes_of(path), source)).map(drop);
        if matches!(loaded, Ok(()) | Err(Stop::Exit(0))) {
            windowing::finish()?;
        }
        loaded
    }

    fn defines(&mut self, callback: &str) -> bool {
        self.ask("defines", callback)
    }

    fn call(&mut self, callback: &str, arguments: &[Value]) -> Result<(), Stop> {
        let convert = |argument| to_lua(self.interpreter.lua(), argument);
        let arguments = arguments.iter().map(convert).collect::<mlua::Result<Variadic<_>>>().map_err(Stop::error)?;
        self.run("call", (callback, arguments)).map(drop)
    }

    fn evaluate(&mut self, source: &str) -> Result<Entry, Stop> {
        self.session.forget_errors("stdin:");
        self.run("evaluate", source).map(|needs_more| if needs_more { Entry::Incomplete } else { Entry::Complete })
    }

    fn complete(&mut self, word: &str) -> Vec<String> {
        self.ask("complete", word)
    }

    fn held_numbers(&mut self) -> HashSet<u32> {
        self.ask("held_numbers", ())
    }

    fn interrupter(&self) -> fn() {
        interrupt::arm
    }
}
