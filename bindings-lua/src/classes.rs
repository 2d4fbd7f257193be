//! The dialect's own kinds of parameter, which its rows take as objects.

use std::any::Any;
use std::path::PathBuf;

use glbegin_gl::table::ArgumentError;
use glbegin_gl::table::param::Class;

use crate::grid::Grid;
use crate::packing::Checked;
use crate::raw::Item;
use crate::session::Session;

/// A file to load, from the script's folder.
pub(crate) struct File(pub(crate) PathBuf);

impl Class for File {
    const NAME: &'static str = "string";
}

/// A parameter that the Lua half of a function deals with.
pub(crate) struct Opaque;

impl Class for Opaque {
    const NAME: &'static str = "any";
}

/// `item` as a value of `class`. `None` if it is not one, or if the class is one of GLU's.
pub(crate) fn value_of(class: &str, item: Item<'_>, session: &Session) -> Checked<Option<Box<dyn Any + Send>>> {
    Ok(Some(match (class, item) {
        (Grid::NAME, Item::Table(table)) => Box::new(Grid::read(table)?),
        (Grid::NAME, Item::Nil) => Box::new(Grid::default()),
        (File::NAME, _) => Box::new(File(session.locate(&text(item)?))),
        (Opaque::NAME, _) => Box::new(Opaque),
        _ => return Ok(None),
    }))
}

/// A string that is not UTF-8 is taken for Latin-1, as GLUT takes it.
pub(crate) fn text(item: Item<'_>) -> Checked<String> {
    /// Far more than a line of text or a path, and few enough that copying them cannot run out of memory.
    const MOST_BYTES: usize = 1 << 24;
    match item {
        Item::String(bytes) if bytes.len() > MOST_BYTES => {
            Err(ArgumentError(format!("the string has more than {MOST_BYTES} bytes")))
        }
        Item::String(bytes) => {
            Ok(str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(char::from).collect(), str::to_owned))
        }
        Item::Number(number) => Ok(number.to_string()),
        other => Err(expected("string", other)),
    }
}

pub(crate) fn expected(what: &str, item: Item<'_>) -> ArgumentError {
    ArgumentError(format!("{what} expected, got {}", item.type_name()))
}
