//! The catalog in words: `help()`, and definitions for the Lua language server.

use std::fmt::Write;

use glbegin_gl::Scalar;
use glbegin_gl::table::{Kind, Returns};

use crate::catalog::{CATALOG, Entry, Signature};
use crate::names::Library;

/// What is not in the catalog, because it is written in Lua or by the script.
const WRITTEN_IN_LUA: &str = include_str!("../../lua/definitions.lua");

/// What `help` prints for a library or a function, such as `gl` or `gl.Begin`.
pub(super) fn help(name: &str) -> Option<String> {
    if let Some(entry) = CATALOG.iter().find(|entry| entry.name == name) {
        let describe = |signature: &Signature| format!("{}\n    {}", signature.usage(entry), signature.command.doc());
        return Some(entry.signatures.iter().map(describe).collect::<Vec<_>>().join("\n"));
    }
    if let Some(library) = Library::ALL.into_iter().find(|library| library.name() == name) {
        let is_listed = |entry: &&Entry| entry.library == library && entry.signatures.iter().any(Signature::is_plain);
        let mut names: Vec<&str> = CATALOG.iter().filter(is_listed).map(Entry::key).collect();
        names.sort_unstable();
        return Some(format!("The functions of {name}:\n{}", names.join(" ")));
    }
    let block = WRITTEN_IN_LUA.split("\n\n").find(|block| block.contains(&format!("function {name}(")))?;
    let usage = block.lines().last()?.strip_prefix("function ")?.strip_suffix(" end")?;
    Some(format!("{usage}\n    {}", block.lines().next()?.trim_start_matches('-')))
}

/// A `---@meta` file.
pub(super) fn definitions() -> String {
    let mut text = WRITTEN_IN_LUA.to_owned();
    for entry in CATALOG.iter() {
        for signature in &entry.signatures {
            define(&mut text, entry, signature, &entry.name);
            if let Some((class, method)) = entry.class().zip(entry.method()) {
                define(&mut text, entry, signature, &format!("{class}:{method}"));
            }
        }
    }
    text += "\n";
    for name in ["gl.Bitmap", "gl.DrawPixels", "gl.ReadPixels", "gl.GetTexImage", "glu.ScaleImage"] {
        _ = writeln!(text, "{name}Raw = {name}");
    }
    for entry in CATALOG.iter() {
        entry.aliases().for_each(|alias| _ = writeln!(text, "{}.{alias} = {}", entry.library.name(), entry.name));
    }
    for library in Library::ALL {
        for (name, value) in library.constants() {
            let key = if name.starts_with(char::is_numeric) { format!("[\"{name}\"]") } else { format!(".{name}") };
            _ = writeln!(text, "{}{key}, {}{name} = {value}, {value}", library.name(), library.prefix());
        }
    }
    text
}

/// A method leaves out its first parameter.
fn define(text: &mut String, entry: &Entry, signature: &Signature, name: &str) {
    let command = signature.command;
    let (names, needed) = signature.parameter_names();
    let skipped = usize::from(name.contains(':'));
    let is_spread = signature.components().is_some();
    _ = writeln!(text, "\n---{}", command.doc());
    for (at, parameter) in names.iter().enumerate().skip(skipped) {
        let kind = match signature.params().nth(at) {
            _ if is_spread && at + 1 >= command.params.len() => "number",
            Some((_, param)) => type_of(param.kind),
            None => "table",
        };
        _ = writeln!(text, "---@param {parameter}{} {kind}", if at < needed { "" } else { "?" });
    }
    if is_spread && command.params.len() == 1 {
        _ = writeln!(text, "---@overload fun(v: number[])");
    }
    let result = match result_types(command.returns) {
        "" => entry.class().filter(|_| !entry.key().starts_with("Delete")),
        types => Some(types),
    };
    if let Some(types) = result {
        _ = writeln!(text, "---@return {types}");
    }
    let has_more = !is_spread && *signature.counts.end() > names.len();
    let list = names[skipped..].iter().map(String::as_str).chain(has_more.then_some("..."));
    _ = writeln!(text, "function {name}({}) end", list.collect::<Vec<_>>().join(", "));
}

fn type_of(kind: Kind) -> &'static str {
    match kind {
        Kind::Enum | Kind::Type | Kind::Bitfield => "Constant",
        Kind::Boolean => "boolean|integer",
        Kind::Number(_) | Kind::Count | Kind::Size => "number",
        Kind::Parameter(_) => "number|boolean|Constant",
        Kind::Parameters(_) => "number[]|number|boolean|Constant",
        Kind::Vector { .. } | Kind::Numbers(_) => "table|string|number",
        Kind::Data(_) | Kind::DataRuns | Kind::Raw | Kind::Array(_) => "table|string|nil",
        Kind::Out | Kind::Sink(_) => "table|nil",
        Kind::Text => "string",
        Kind::Character => "integer|string",
        Kind::Function => "function|nil",
        Kind::Anything => "any",
        Kind::Object(class) => class,
    }
}

fn result_types(returns: Returns) -> &'static str {
    match returns {
        Returns::Nothing | Returns::Calls => "",
        Returns::Boolean => "boolean",
        Returns::Integer | Returns::Records => "integer",
        Returns::Float | Returns::Property => "number",
        Returns::Text | Returns::Array => "string",
        Returns::Values(Some(Scalar::U8)) => "boolean[]",
        Returns::Values(_) | Returns::Pixels => "number[]",
        Returns::Names => "integer[]",
        Returns::Mapping | Returns::StoredMapping => "Mapping?",
        Returns::Object(types) => types,
    }
}
