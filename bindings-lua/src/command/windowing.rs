//! The runner's GLUT for a Lua program. `lua/luaglut.lua` is the other half.
//!
//! Every GL function draws in the session's one context. So the context of the current window is moved there, and
//! back to its window's slot when another becomes current.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::{Arc, Mutex, PoisonError};

use glbegin_gl::Context;
use glbegin_runner::glut::{COMMANDS, Command, Glut, Kind};
use glbegin_runner::interrupt::is_pending;
use glbegin_runner::toolkit::{Binding, Error, FlushHook, Result, Screen};
use glbegin_runner::{Host, Object, Stop, Value};
use mlua::{Function, IntoLua, Lua, MultiValue, RegistryKey, Table, WeakLua};

use super::values::to_lua;
use crate::raw::interrupt;
use crate::session::Session;

struct Windowing {
    lua: WeakLua,
    session: &'static Session,
    screen: &'static Screen,
    /// Prints a warning after the script's file and line.
    warn: OnceCell<RegistryKey>,
    current: RefCell<Option<Arc<Slot>>>,
}

/// While its context is in the session, it holds the one that was there, which nothing shows.
struct Slot {
    context: Mutex<Context>,
    on_flush: FlushHook,
}

thread_local! {
    static WINDOWING: OnceCell<Rc<Windowing>> = const { OnceCell::new() };
}

fn windowing() -> Rc<Windowing> {
    WINDOWING.with(|windowing| Rc::clone(windowing.get().expect("a Lua state has one thread, on which it was opened")))
}

/// What `lua/luaglut.lua` is given.
pub(super) fn natives(lua: &Lua, session: &'static Session, host: &Host) -> mlua::Result<Table> {
    let screen = Screen::start(host.clone(), &LuaBinding);
    let state = Windowing { lua: lua.weak(), session, screen, warn: OnceCell::new(), current: RefCell::default() };
    WINDOWING.with(|windowing| _ = windowing.set(Rc::new(state)));

    let natives = lua.create_table()?;
    let start = lua.create_function(move |lua, warn: Function| {
        _ = windowing().warn.set(lua.create_registry_value(warn)?);
        let glut = Glut::start(screen);
        let functions = lua.create_table()?;
        for command in COMMANDS.into_iter().flatten() {
            let kinds = lua.create_sequence_from(command.params.iter().map(|(_, kind)| format!("{kind:?}")))?;
            kinds.set("call", lua.create_function(move |lua, arguments| call(lua, glut, command, arguments))?)?;
            functions.set(command.name, kinds)?;
        }
        Ok(functions)
    })?;
    natives.set("start", start)?;
    let has = |_: &Lua, name: mlua::BString| Ok(COMMANDS.into_iter().flatten().any(|command| name == command.name));
    natives.set("has", lua.create_function(has)?)?;
    let flushed = lua.create_function(|lua, ()| {
        let current = windowing().current.borrow().clone();
        answer(lua, current.map_or(Ok(()), |slot| (slot.on_flush)()).map(|()| Value::Nothing))
    })?;
    natives.set("flushed", flushed)?;
    Ok(natives)
}

/// Says that the script has ended well. If it has windows and has ended no frame, what it drew is its picture.
pub(super) fn finish() -> std::result::Result<(), Stop> {
    match windowing().screen.program.finish() {
        Ok(_) => Ok(()),
        Err(Error::Io(error)) => Err(Stop::error(format_args!("glbegin: {error}"))),
        Err(_) => Err(Stop::Interrupted),
    }
}

/// The Lua half has given each argument its parameter's type.
fn call(
    lua: &Lua,
    glut: &'static Glut,
    command: &Command,
    arguments: MultiValue,
) -> mlua::Result<(mlua::Value, mlua::Value)> {
    let values = arguments.into_iter().zip(command.params).map(|(argument, (_, kind))| {
        Ok(match kind {
            Kind::Integer | Kind::Optional => Value::Integer(lua.unpack::<f64>(argument)? as i64),
            Kind::Number => Value::Number(lua.unpack(argument)?),
            Kind::Text => Value::Text(lua.unpack::<mlua::BString>(argument)?.to_string()),
            _ if argument.is_nil() => Value::Nothing,
            Kind::Callback | Kind::Data | Kind::Nothing => {
                Value::Object(Arc::new(lua.create_registry_value(argument)?))
            }
        })
    });
    answer(lua, command.call(glut, values.collect::<mlua::Result<_>>()?))
}

/// A result, and what went wrong: a message, or the failure of a callback.
fn answer(lua: &Lua, outcome: Result<Value>) -> mlua::Result<(mlua::Value, mlua::Value)> {
    let problem = match outcome {
        Ok(value) => return Ok((to_lua(lua, &value)?, mlua::Nil)),
        Err(Error::Ignored(message) | Error::Misuse(message) | Error::Unsupported(message)) => message.into_lua(lua)?,
        Err(Error::Io(error)) => error.to_string().into_lua(lua)?,
        Err(Error::Raised(failure)) => to_lua(lua, &Value::Object(failure))?,
        Err(Error::Finished { status, .. }) => {
            interrupt::exit(status);
            mlua::Nil
        }
    };
    Ok((mlua::Nil, problem))
}

struct LuaBinding;

impl Slot {
    fn of(context: &Object) -> Arc<Self> {
        Arc::clone(context).downcast().expect("every context comes from `adopt`")
    }

    fn trade_with(&self, session: &Session) {
        let mut own = self.context.lock().unwrap_or_else(PoisonError::into_inner);
        std::mem::swap(&mut *own, &mut session.context.borrow_mut());
    }
}

impl Binding for LuaBinding {
    fn adopt(&self, mut context: Context, on_flush: FlushHook) -> Result<Object> {
        context.set_interrupt_check(is_pending);
        context.set_locator(crate::session::locate);
        Ok(Arc::new(Slot { context: Mutex::new(context), on_flush }))
    }

    fn lend(&self, context: &Object, work: &mut (dyn FnMut(&mut Context) + Send)) -> Result {
        let windowing = windowing();
        let slot = Slot::of(context);
        if windowing.current.borrow().as_ref().is_some_and(|current| Arc::ptr_eq(current, &slot)) {
            work(&mut windowing.session.context.borrow_mut());
        } else {
            work(&mut slot.context.lock().unwrap_or_else(PoisonError::into_inner));
        }
        Ok(())
    }

    fn make_current(&self, context: Option<&Object>) -> Result {
        let windowing = windowing();
        let slot = context.map(Slot::of);
        if let Some(previous) = windowing.current.replace(slot.clone()) {
            previous.trade_with(windowing.session);
        }
        slot.inspect(|slot| slot.trade_with(windowing.session));
        Ok(())
    }

    /// The function is one that the Lua half has wrapped, to return a failure and not raise it.
    fn call(&self, function: &Object, arguments: &[Value]) -> Result<bool> {
        let lua = windowing().lua.upgrade();
        let run = || {
            let function: Function = lua.unpack(to_lua(&lua, &Value::Object(Arc::clone(function)))?)?;
            let arguments =
                arguments.iter().map(|argument| to_lua(&lua, argument)).collect::<mlua::Result<MultiValue>>()?;
            function.call::<Option<Table>>(arguments)?.map(|failure| lua.create_registry_value(failure)).transpose()
        };
        match run() {
            Ok(None) => Ok(true),
            Ok(Some(failure)) => Err(Error::Raised(Arc::new(failure))),
            Err(error) => Err(Error::Unsupported(error.to_string())),
        }
    }

    fn check_interrupt(&self) -> Result {
        if is_pending() { Err(Error::Unsupported("interrupted".into())) } else { Ok(()) }
    }

    fn warn(&self, text: &str) -> Result {
        let windowing = windowing();
        let Some(warn) = windowing.warn.get() else { return Ok(()) };
        let warn = windowing.lua.upgrade().registry_value::<Function>(warn);
        warn.and_then(|warn| warn.call(text)).map_err(|error| Error::Unsupported(error.to_string()))
    }
}
