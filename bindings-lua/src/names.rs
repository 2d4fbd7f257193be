//! The libraries' constants by name, and what to say of a name that does not exist.

use std::collections::HashMap;
use std::sync::LazyLock;

use glbegin_gl::registry::{CONSTANTS, later_version, nearest};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Library {
    Gl,
    Glu,
    Glut,
    Window,
}

impl Library {
    pub(crate) const ALL: [Self; 4] = [Self::Gl, Self::Glu, Self::Glut, Self::Window];

    pub(crate) fn name(self) -> &'static str {
        ["gl", "glu", "glut", "window"][self as usize]
    }

    /// What its constants' names start with as globals.
    pub(crate) fn prefix(self) -> &'static str {
        ["GL_", "GLU_", "GLUT_", ""][self as usize]
    }

    /// Its constants, without the prefix.
    pub(crate) fn constants(self) -> impl Iterator<Item = (&'static str, u32)> {
        let all = [CONSTANTS, glbegin_glu::GLU_CONSTANTS, glbegin_glu::GLUT_CONSTANTS, &[]][self as usize];
        all.iter().map(move |&(name, value)| (name.strip_prefix(self.prefix()).unwrap_or(name), value))
    }

    /// The value of LuaGL's spelling of constants: `"TRIANGLES"`, `"COLOR_BUFFER_BIT,DEPTH_BUFFER_BIT"`.
    pub(crate) fn constants_in(self, text: &[u8]) -> Result<u32, String> {
        let text = String::from_utf8_lossy(text);
        text.split([',', '|']).map(str::trim_ascii).try_fold(0, |mask, name| {
            let value = self.constant(name).or_else(|| Self::Gl.constant(name));
            Ok(mask | value.ok_or_else(|| self.no_constant(name))?)
        })
    }

    fn constant(self, name: &str) -> Option<u32> {
        static VALUES: LazyLock<[HashMap<&str, u32>; 4]> =
            LazyLock::new(|| Library::ALL.map(|library| library.constants().collect()));
        VALUES[self as usize].get(name.strip_prefix(self.prefix()).unwrap_or(name)).copied()
    }

    fn no_constant(self, name: &str) -> String {
        let bare = name.strip_prefix(self.prefix()).unwrap_or(name);
        let candidates = self.constants().chain(Self::Gl.constants()).map(|(name, _)| name);
        let shown: String = name.chars().take(60).collect();
        let suggestion = nearest(bare, candidates).map(|other| format!("\"{other}\""));
        absence(&format!("\"{shown}\""), "constant", later_version(&format!("GL_{bare}")), suggestion)
    }

    /// Why there is no `gl.Vertx` or `gl.TRIANGLE`.
    pub(crate) fn no_member(self, key: &str, functions: impl Iterator<Item = &'static str>) -> String {
        let bare = key.strip_prefix(self.prefix()).or_else(|| key.strip_prefix(self.name())).unwrap_or(key);
        let is_constant = !bare.contains(char::is_lowercase);
        let functions = functions.chain(["width", "height", "frame"].into_iter().filter(|_| self == Self::Window));
        let constants = self.constants().map(|(name, _)| name);
        // Case is all that tells gl.Viewport from gl.VIEWPORT.
        let suggestion = if is_constant { nearest(bare, constants) } else { nearest(bare, functions) };
        let c_name = [if is_constant { self.prefix() } else { self.name() }, bare].concat();
        let kind = match self {
            _ if is_constant => "constant",
            Self::Window => "field",
            _ => "function",
        };
        let suggestion = suggestion.map(|other| format!("{}.{other}", self.name()));
        absence(&format!("{}.{key}", self.name()), kind, later_version(&c_name), suggestion)
    }
}

/// Why there is no global `GL_TRIANGLE`. `None` for a name that does not look like a constant's.
pub(crate) fn no_global(name: &str) -> Option<String> {
    let libraries = [Library::Gl, Library::Glu, Library::Glut];
    libraries.iter().find(|library| name.starts_with(library.prefix()))?;
    let globals: Vec<String> = libraries
        .iter()
        .flat_map(|library| library.constants().map(|(bare, _)| [library.prefix(), bare].concat()))
        .collect();
    let suggestion = nearest(name, globals.iter().map(String::as_str));
    Some(absence(name, "constant", later_version(name), suggestion.map(String::from)))
}

/// Why a GLU object has no `Spere`.
pub(crate) fn no_method(name: &str, methods: &[String]) -> String {
    absence(name, "method", None, nearest(name, methods.iter().map(String::as_str)).map(String::from))
}

fn absence(name: &str, kind: &str, later_version: Option<&str>, suggestion: Option<String>) -> String {
    match (later_version, suggestion) {
        (Some(version), _) => format!("{name} is from OpenGL {version}, and glbegin has OpenGL 1.5, with no shaders"),
        (None, Some(other)) => format!("there is no {kind} {name}; did you mean {other}?"),
        (None, None) => format!("there is no {kind} {name}"),
    }
}
