//! Puts `gl`, `glu`, `glut`, `window` and the constants into a Lua state.

use glbegin_gl::table::Kind;
use mlua::{FromLuaMulti, IntoLuaMulti, Lua, Table, Value};

use crate::catalog::{CATALOG, Entry};
use crate::function::Function;
use crate::names::{Library, no_global, no_method};
use crate::raw::create_function;
use crate::reply::key_of;
use crate::session::{OWN_CHUNK, Session};

/// Runs the binding's own Lua files. They see a copy of the globals, since a script may have its own `type` or `table`.
pub(crate) struct OwnCode<'a> {
    lua: &'a Lua,
    environment: Table,
}

impl<'a> OwnCode<'a> {
    pub(crate) fn new(lua: &'a Lua) -> mlua::Result<Self> {
        let environment = lua.create_table()?;
        lua.globals().for_each(|name: Value, value: Value| environment.raw_set(name, value))?;
        Ok(Self { lua, environment })
    }

    pub(crate) fn run<R: FromLuaMulti>(&self, source: &str, args: impl IntoLuaMulti) -> mlua::Result<R> {
        self.lua.load(source).set_name(OWN_CHUNK).set_environment(self.environment.clone()).call(args)
    }
}

/// Sets the globals, and returns a table of the libraries.
pub(crate) fn open(own: &OwnCode<'_>, session: &'static Session) -> mlua::Result<Table> {
    let lua = own.lua;
    let globals = lua.globals();
    let libraries = lua.create_table()?;
    let values = lua.create_table()?;
    for library in Library::ALL {
        let table = lua.create_table()?;
        for entry in CATALOG.iter().filter(|entry| entry.library == library) {
            let function: &Function = Box::leak(Box::new(Function::new(session, entry)));
            let function = create_function(lua, function)?;
            entry.aliases().chain([entry.key()]).try_for_each(|key| table.raw_set(key, &function))?;
        }
        let define = |name: &str, value: Value| {
            table.raw_set(name, &value)?;
            globals.raw_set([library.prefix(), name].concat(), &value)?;
            values.raw_set(&value, &value)
        };
        library.constants().try_for_each(|(name, value)| define(name, Value::Integer(value.into())))?;
        if library == Library::Glu {
            define("TESS_MAX_COORD", Value::Number(glbegin_glu::TESS_MAX_COORD))?;
        }
        libraries.raw_set(library.name(), &table)?;
        own.environment.raw_set(library.name(), &table)?;
        globals.raw_set(library.name(), table)?;
    }

    let no_member = lua.create_function(|_, (name, key): (String, mlua::BString)| {
        let library = Library::ALL.into_iter().find(|library| library.name() == name);
        let functions = CATALOG.iter().filter(|entry| Some(entry.library) == library).map(Entry::key);
        Ok(library.map(|library| library.no_member(&key.to_string(), functions)))
    })?;
    let no_global = lua.create_function(|_, name: mlua::BString| Ok(no_global(&name.to_string())))?;
    let window_field = lua.create_function(|_, name: mlua::BString| Ok(crate::forms::window_field(session, &name)))?;
    own.run::<()>(include_str!("../lua/names.lua"), (values, no_member, no_global, window_field))?;

    complete_objects(own, session)?;
    own.run::<()>(include_str!("../lua/buffers.lua"), ())?;
    let drop_surplus = lua.create_function(|_, ()| {
        session.drops_surplus.set(true);
        Ok(())
    })?;
    own.run::<()>(include_str!("../lua/luagl.lua"), drop_surplus)?;
    #[cfg(feature = "command")]
    own.run::<()>(include_str!("../lua/lua51.lua"), ())?;
    Ok(libraries)
}

/// Runs `lua/objects.lua` on the functions that take one of GLU's objects, and `lua/mapping.lua`.
fn complete_objects(own: &OwnCode<'_>, session: &'static Session) -> mlua::Result<()> {
    let lua = own.lua;
    let functions = lua.create_table()?;
    for entry in CATALOG.iter().filter(|entry| entry.class().is_some()) {
        let params = &entry.signatures[0].command.params;
        let last = params.last().map(|param| param.kind);
        let about = lua.create_table()?;
        about.set("class", entry.class())?;
        about.set("method", entry.method())?;
        about.set("kept_at", matches!(last, Some(Kind::Function | Kind::Anything)).then_some(params.len()))?;
        about.set("keeps_function", last == Some(Kind::Function))?;
        functions.set(entry.key(), about)?;
    }
    let kept_keys = lua.create_function(|_, object: Table| {
        let mut objects = session.objects.borrow_mut();
        let keeper = objects.get_mut(&object.to_pointer().addr()).and_then(|object| glbegin_glu::keeper(&mut **object));
        Ok(keeper.map_or_else(Vec::new, |keeper| keeper.kept().into_iter().map(key_of).collect()))
    })?;
    let release = lua.create_function(|_, object: Table| {
        session.objects.borrow_mut().remove(&object.to_pointer().addr());
        Ok(())
    })?;
    let no_method = lua.create_function(|_, (name, methods): (mlua::BString, Vec<String>)| {
        Ok(no_method(&name.to_string(), &methods))
    })?;
    own.run::<()>(include_str!("../lua/mapping.lua"), &release)?;
    own.run(include_str!("../lua/objects.lua"), (functions, kept_keys, release, no_method))
}
