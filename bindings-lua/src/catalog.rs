//! Every function that a script can call, with its signatures.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

use glbegin_gl::table::param::Class;
use glbegin_gl::table::{Command, Family, Kind, Param, Returns, expand};
use glbegin_glu::{NurbsObject, OutlineFont, QuadricObject, TessellatorObject};

use crate::classes::Opaque;
use crate::forms;
use crate::names::Library;

/// Each class of GLU's objects, and the word in its functions' names that its methods leave out.
const CLASSES: [(&str, &str); 4] = [
    (QuadricObject::NAME, "Quadric"),
    (TessellatorObject::NAME, "Tess"),
    (NurbsObject::NAME, "Nurbs"),
    (OutlineFont::NAME, "Font"),
];

pub(crate) static CATALOG: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let expanded = |families: &[&'static [Family]]| &*expand(families).leak();
    let libraries = [
        (Library::Gl, glbegin_gl::commands(), forms::GL),
        (Library::Glu, glbegin_glu::glu_commands(), forms::GLU),
        (Library::Glut, glbegin_glu::glut_commands(), &[]),
        (Library::Window, &[], forms::WINDOW),
    ];
    libraries.into_iter().flat_map(|(library, core, forms)| entries(library, core, expanded(forms))).collect()
});

/// One Lua function.
pub(crate) struct Entry {
    pub(crate) library: Library,
    /// With its library: `gl.Vertex3f`.
    pub(crate) name: String,
    /// At least one.
    pub(crate) signatures: Vec<Signature>,
}

impl Entry {
    /// Its name within its library: `Vertex3f`.
    pub(crate) fn key(&self) -> &'static str {
        &self.signatures[0].command.name
    }

    /// The other names that extensions give it.
    pub(crate) fn aliases(&self) -> impl Iterator<Item = &'static str> {
        self.signatures.iter().take(1).flat_map(|signature| &signature.command.aliases).copied()
    }

    /// The class of GLU object that it works on.
    pub(crate) fn class(&self) -> Option<&'static str> {
        let first = self.signatures[0].command.params.first()?;
        CLASSES.iter().map(|&(class, _)| class).find(|&class| first.kind == Kind::Object(class))
    }

    /// Its name as a method of its class.
    pub(crate) fn method(&self) -> Option<String> {
        let (_, word) = CLASSES.iter().find(|&&(class, _)| Some(class) == self.class())?;
        match self.key() {
            // GLU 1.1's calls for polygons would take the names of their successors.
            "BeginPolygon" | "EndPolygon" => None,
            key if key.starts_with("Delete") => Some("Delete".to_owned()),
            key => Some(key.replacen(word, "", 1)),
        }
    }
}

/// The dialect's forms come after a name's C form, but replace one that has as many parameters.
fn entries(library: Library, core: &'static [Command], forms: &'static [Command]) -> Vec<Entry> {
    let mut entries: Vec<Entry> = Vec::with_capacity(core.len() + forms.len());
    let mut places = HashMap::with_capacity(entries.capacity());
    for (at, command) in core.iter().chain(forms).enumerate() {
        let place = *places.entry(command.name.as_str()).or_insert(entries.len());
        if place == entries.len() {
            let name = [library.name(), ".", &command.name].concat();
            entries.push(Entry { library, name, signatures: Vec::new() });
        }
        let signatures = &mut entries[place].signatures;
        let is_form = at >= core.len();
        signatures.retain(|other| other.is_form || other.params().count() != command.params.len());
        signatures.push(Signature::new(command, is_form));
        signatures.extend(command.implied_count().map(|place| Signature::without_count(command, place)));
    }
    entries
}

/// A parameter's name, unless Lua has reserved that.
fn lua_name(name: &str) -> &str {
    match name {
        "function" => "callback",
        "end" => "last",
        other => other,
    }
}

/// One way to call a function.
pub(crate) struct Signature {
    pub(crate) command: &'static Command,
    /// How many arguments it takes.
    pub(crate) counts: RangeInclusive<usize>,
    /// It may be given one more argument, a table to fill, where C has a pointer for the results.
    pub(crate) takes_target: bool,
    /// The parameter whose numbers may be given one by one.
    spread: Option<usize>,
    /// The count that is left out, since a table tells it.
    pub(crate) implied_count: Option<usize>,
    is_form: bool,
}

impl Signature {
    fn new(command: &'static Command, is_form: bool) -> Self {
        let count = command.params.len();
        let has_out = command.params.iter().any(|param| param.kind == Kind::Out);
        let takes_target =
            !command.is_short && !has_out && matches!(command.returns, Returns::Values(_) | Returns::Names);
        let (counts, spreads) = match command.params.last().map(|param| param.kind) {
            // An image's call with one argument less is one of the dialect's forms.
            Some(Kind::Out) if command.returns == Returns::Pixels => (count..=count, false),
            Some(kind) if kind.is_optional() => (count - 1..=count, false),
            _ if takes_target => (count..=count + 1, false),
            Some(Kind::Vector { max, .. }) if command.is_short => (count..=count - 1 + max, true),
            Some(Kind::Parameters(_)) if command.is_short => (count..=count + 3, true),
            Some(Kind::Object(Opaque::NAME)) => (count - 1..=count, false),
            _ => (count..=count, false),
        };
        Self { command, counts, takes_target, spread: spreads.then(|| count - 1), implied_count: None, is_form }
    }

    fn without_count(command: &'static Command, place: usize) -> Self {
        let count = command.params.len() - 1;
        let implied_count = Some(place);
        Self { command, counts: count..=count, takes_target: false, spread: None, implied_count, is_form: false }
    }

    /// The parameters that a script gives, each with its place in the command.
    #[inline]
    pub(crate) fn params(&self) -> impl Iterator<Item = (usize, &'static Param)> {
        self.command.params.iter().enumerate().filter(|&(place, _)| Some(place) != self.implied_count)
    }

    #[inline]
    pub(crate) fn spreads_at(&self, at: usize) -> bool {
        self.spread == Some(at)
    }

    /// Its name has no suffix.
    #[cfg(feature = "command")]
    pub(crate) fn is_plain(&self) -> bool {
        self.command.name == self.command.family_name()
    }

    /// The names of the arguments when a vector's numbers are given one by one, and how many of them are needed.
    pub(crate) fn components(&self) -> Option<(Vec<String>, usize)> {
        let Kind::Vector { min, max, .. } = self.command.params[self.spread?].kind else { return None };
        let (letters, _) = self.command.family.params.last()?;
        let leading = self.command.params[..self.spread?].iter().map(|param| param.name.to_owned());
        let names = leading.chain(letters.chars().map(String::from)).collect();
        (letters.len() == max).then_some((names, self.spread? + min))
    }

    /// Its parameters' names, and how many of them are needed.
    pub(crate) fn parameter_names(&self) -> (Vec<String>, usize) {
        self.components().unwrap_or_else(|| {
            let names =
                self.params().map(|(_, param)| lua_name(param.name)).chain(self.takes_target.then_some("results"));
            (names.map(String::from).collect(), *self.counts.start())
        })
    }

    /// Such as `gl.Vertex(x, y [, z [, w]])`.
    pub(crate) fn usage(&self, entry: &Entry) -> String {
        let (names, needed) = self.parameter_names();
        let mut list = names[..needed].join(", ");
        for name in &names[needed..] {
            list += if list.is_empty() { "[" } else { " [, " };
            list += name;
        }
        format!("{}({list}{})", entry.name, "]".repeat(names.len() - needed))
    }
}
