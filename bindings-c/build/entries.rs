//! Writes an entry for each GL command: a function with C's signature, which hands its arguments to the command of
//! that name in glbegin's table. An entry knows nothing but types, so a new row in the table needs no change here.

use std::fmt::Write;

use crate::Result;
use crate::registry::{CType, Prototype, Registry};

/// The families that take the short cut, the attribute that each sets, and what converts its numbers in `gl::vertex`.
const PER_VERTEX: [(&str, &str, &str); 5] = [
    ("glVertex", "POSITION", "components"),
    ("glColor", "COLOR", "fractions"),
    ("glSecondaryColor", "SECONDARY_COLOR", "fractions"),
    ("glNormal", "NORMAL", "fractions"),
    ("glTexCoord", "TEX_COORD", "components"),
];

pub(crate) struct Entry<'a> {
    /// Its own name, and then its aliases.
    pub(crate) names: Vec<&'a str>,
    params: Vec<CType<'a>>,
}

/// Every version's commands, the ARB's, and the EXT forms of core commands. Those that the table lacks have an entry
/// so that it can say their name.
pub(crate) fn choose<'a>(gl: &Registry<'a>) -> Vec<Entry<'a>> {
    let core = gl.core_names();
    let has_entry = |prototype: &Prototype<'_>| {
        let name = prototype.name;
        let is_near_core = name.ends_with("ARB") || name.strip_suffix("EXT").is_some_and(|stem| core.contains(stem));
        core.contains(name) || (is_near_core && prototype.alias_of.is_none())
    };
    let (own, others): (Vec<_>, Vec<_>) = gl.prototypes().partition(has_entry);
    let entry = |Prototype { name, params, .. }| {
        let aliases = others.iter().filter(|other| other.alias_of == Some(name)).map(|other| other.name);
        Entry { names: std::iter::once(name).chain(aliases).collect(), params }
    };
    own.into_iter().map(entry).collect()
}

pub(crate) fn source(entries: &[Entry<'_>]) -> Result<String> {
    let mut source = String::new();
    for (number, entry) in entries.iter().enumerate() {
        source += &per_vertex(entry).unwrap_or_else(|| general(number, entry));
    }
    let names: Vec<_> = entries.iter().map(|entry| entry.names.join(" ")).collect();
    writeln!(source, "pub(super) const NAMES: &str = {:?};", names.join("\n"))?;
    let addresses: String = entries.iter().map(|entry| format!("{} as *const (),", entry.names[0])).collect();
    writeln!(source, "pub(super) const ADDRESSES: &[*const ()] = &[{addresses}];")?;
    Ok(source)
}

/// Every result is an integer or a pointer, which comes back in the register that a `usize` does.
fn general(number: usize, entry: &Entry<'_>) -> String {
    let name = entry.names[0];
    let params = list(entry, |at, param| format!("a{at}: {}", rust_type(param)));
    let words = list(entry, |at, _| format!("a{at}.into()"));
    format!("extern \"C\" fn {name}({params}) -> usize {{ call({number}, &[{words}]) }}\n")
}

fn per_vertex(entry: &Entry<'_>) -> Option<String> {
    let name = entry.names[0];
    let (family, suffix) = name.split_at(name.find(|letter: char| letter.is_ascii_digit())?);
    let (_, attribute, convert) = PER_VERTEX.iter().find(|row| row.0 == family)?;
    let (params, numbers) = if suffix.ends_with('v') {
        (format!("v: &[{}; {}]", number_type(entry.params[0].name), &suffix[..1]), "*v".to_owned())
    } else {
        let params = list(entry, |at, param| format!("a{at}: {}", rust_type(param)));
        (params, format!("[{}]", list(entry, |at, _| format!("a{at}"))))
    };
    Some(format!("extern \"C\" fn {name}({params}) {{ submit(Fast::{attribute}, {convert}({numbers})) }}\n"))
}

fn list(entry: &Entry<'_>, item: impl Fn(usize, &CType<'_>) -> String) -> String {
    entry.params.iter().enumerate().map(|(at, param)| item(at, param)).collect::<Vec<_>>().join(", ")
}

fn rust_type(param: &CType<'_>) -> &'static str {
    if param.is_pointer { "Address" } else { number_type(param.name) }
}

fn number_type(name: &str) -> &'static str {
    match name {
        "GLbyte" => "i8",
        "GLubyte" | "GLboolean" => "u8",
        "GLshort" => "i16",
        "GLushort" => "u16",
        "GLint" | "GLsizei" => "i32",
        "GLuint" | "GLenum" | "GLbitfield" | "GLhandleARB" => "u32",
        "GLfloat" | "GLclampf" => "f32",
        "GLdouble" | "GLclampd" => "f64",
        // Sizes, offsets, 64-bit integers and opaque pointers.
        _ => "isize",
    }
}
