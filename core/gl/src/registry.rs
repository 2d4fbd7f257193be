//! Names from the Khronos registry. Each table is sorted by name.

use std::fmt;

/// Every constant that glbegin has, such as `("GL_TRIANGLES", 4)`.
pub static CONSTANTS: &[(&str, u32)] = include!(concat!(env!("OUT_DIR"), "/constant_names.rs"));

/// The constants of OpenGL 2.0 to 4.6 that glbegin lacks: name, value and first version.
pub static LATER_CONSTANTS: &[(&str, u64, &str)] = include!(concat!(env!("OUT_DIR"), "/later_constants.rs"));

/// The commands of OpenGL 2.0 to 4.6 that glbegin lacks, such as `("glCreateShader", "2.0")`.
pub static LATER_COMMANDS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/later_commands.rs"));

/// Each command of an extension, and the core command that it is: `("glActiveTextureARB", "glActiveTexture")`.
pub static ALIASES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/aliases.rs"));

/// The versions that glbegin offers, in order, and then its extensions.
pub static FEATURES: &[Feature] = include!(concat!(env!("OUT_DIR"), "/features.rs"));

/// A version or an extension, and the names that it brings.
#[derive(Debug)]
pub struct Feature {
    /// `GL_VERSION_1_3` or `GL_ARB_multitexture`.
    pub name: &'static str,
    pub commands: &'static [&'static str],
    pub constants: &'static [&'static str],
}

/// The names of the extensions that glbegin offers.
pub fn extensions() -> impl Iterator<Item = &'static str> {
    FEATURES.iter().map(|feature| feature.name).filter(|name| !name.starts_with("GL_VERSION_"))
}

/// The value of a constant in [`CONSTANTS`].
pub fn constant(name: &str) -> Option<u32> {
    CONSTANTS.binary_search_by_key(&name, |entry| entry.0).ok().map(|index| CONSTANTS[index].1)
}

/// The version that brought a command (`glCreateShader`) or a constant (`GL_VERTEX_SHADER`) that glbegin lacks.
pub fn later_version(name: &str) -> Option<&'static str> {
    let command = LATER_COMMANDS.iter().find(|entry| entry.0 == name).map(|entry| entry.1);
    command.or_else(|| LATER_CONSTANTS.iter().find(|entry| entry.0 == name).map(|entry| entry.2))
}

/// The name before any suffix in a row's pattern, such as `Vertex` in `Vertex{234}{sifd}[v]`.
pub(crate) fn family_name(pattern: &'static str) -> &'static str {
    pattern.split(['{', '[']).next().unwrap_or(pattern)
}

/// The candidate that `name` is most likely a misspelling of, if any is close.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 80;
    if name.len() > LONGEST_NAME {
        return None;
    }
    let name = name.to_lowercase();
    let scored = candidates.into_iter().map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), other));
    scored.min().filter(|&(distance, _)| distance <= 1 + name.len() / 3).map(|(_, other)| other)
}

/// Shows an enumerant by its name. Small values have many names, so they show as numbers.
#[derive(Clone, Copy, Debug)]
pub struct Named(pub u32);

impl fmt::Display for Named {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = self.0;
        if value < 0x100 {
            return write!(formatter, "{value}");
        }
        let is_unlikely = |name: &str| ["_BIT", "_ARB", "_EXT", "_SGIS"].iter().any(|end| name.ends_with(end));
        let known = CONSTANTS.iter().filter(|entry| entry.1 == value).min_by_key(|entry| is_unlikely(entry.0));
        if let Some((name, _)) = known {
            return formatter.write_str(name);
        }
        match LATER_CONSTANTS.iter().find(|entry| entry.1 == u64::from(value) && !entry.0.contains("_BIT")) {
            Some((name, _, version)) => write!(formatter, "{name} (OpenGL {version})"),
            None => write!(formatter, "{value:#06x}"),
        }
    }
}
