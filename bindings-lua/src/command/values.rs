//! The runner's values, as Lua's.

use glbegin_runner::Value;
use mlua::{IntoLua, Lua, RegistryKey};

/// An object is a key of Lua's registry.
pub(super) fn to_lua(lua: &Lua, value: &Value) -> mlua::Result<mlua::Value> {
    match value {
        Value::Nothing => Ok(mlua::Nil),
        Value::Boolean(boolean) => boolean.into_lua(lua),
        Value::Integer(integer) => integer.into_lua(lua),
        Value::Number(number) => number.into_lua(lua),
        Value::Text(text) => text.as_str().into_lua(lua),
        Value::Character(code) => code.into_lua(lua),
        Value::Object(object) => object.downcast_ref::<RegistryKey>().into_lua(lua),
    }
}
