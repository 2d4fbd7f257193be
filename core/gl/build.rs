//! Writes the names and values that `constants` and `registry` include, from the Khronos registry.
//!
//! glbegin offers the versions up to [`VERSION`] and the extensions in extensions.txt. Where a later version took a
//! name from one of those extensions and dropped its suffix, the shorter name is offered too.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::error::Error;
use std::fmt::Write;
use std::path::Path;

use roxmltree::{Document, Node};

const VERSION: &str = "1.5";
const EXTENSIONS: &str = include_str!("extensions.txt");
/// Names of later versions that are offered alone, since the rest of their extension needs shaders.
const STRAYS: [&str; 3] = ["glTexImage2DMultisample", "GL_TEXTURE_2D_MULTISAMPLE", "GL_TEXTURE_BINDING_2D_MULTISAMPLE"];
const VENDOR_SUFFIXES: [&str; 4] = ["ARB", "EXT", "NV", "SGIS"];

/// A version or an extension, and the names that it brings.
struct Feature<'a> {
    name: &'a str,
    /// `None` for an extension.
    version: Option<&'a str>,
    commands: BTreeSet<&'a str>,
    constants: BTreeSet<&'a str>,
}

impl<'a> Feature<'a> {
    fn read(node: Node<'a, 'a>) -> Self {
        let names = |tag| {
            let items = children(node, "require").filter(is_desktop).flat_map(move |group| children(group, tag));
            items.filter_map(|item| item.attribute("name")).collect()
        };
        Self {
            name: node.attribute("name").unwrap_or_default(),
            version: node.attribute("number"),
            commands: names("command"),
            constants: names("enum"),
        }
    }

    fn is_offered(&self) -> bool {
        match self.version {
            Some(version) => version <= VERSION,
            None => EXTENSIONS.lines().any(|name| name == self.name),
        }
    }

    fn names(&self) -> impl Iterator<Item = &'a str> {
        self.commands.iter().chain(&self.constants).copied()
    }
}

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

/// It is not for OpenGL ES alone.
fn is_desktop(node: &Node<'_, '_>) -> bool {
    node.attribute("api").is_none_or(|api| api == "gl")
}

fn without_vendor(name: &str) -> &str {
    let stem = VENDOR_SUFFIXES.iter().find_map(|suffix| name.strip_suffix(suffix));
    stem.map_or(name, |stem| stem.trim_end_matches('_'))
}

fn main() -> Result<(), Box<dyn Error>> {
    let document = Document::parse(std::str::from_utf8(khronos_api::GL_XML)?)?;
    let registry = document.root_element();
    let values: HashMap<_, _> = children(registry, "enums")
        .flat_map(|group| children(group, "enum"))
        .filter(is_desktop)
        .filter_map(|item| item.attribute("name").zip(item.attribute("value")))
        .collect();
    let versions = children(registry, "feature").filter(is_desktop);
    let extensions = children(registry, "extensions").flat_map(|group| children(group, "extension"));
    let features: Vec<_> = versions.chain(extensions).map(Feature::read).collect();

    let mut first_versions = BTreeMap::new();
    for feature in &features {
        for (name, version) in feature.names().zip(feature.version.into_iter().cycle()) {
            first_versions.entry(name).or_insert(version);
        }
    }
    let mut offered: BTreeSet<_> = features.iter().filter(|it| it.is_offered()).flat_map(Feature::names).collect();
    let twins = offered.iter().map(|name| without_vendor(name)).filter(|name| first_versions.contains_key(name));
    offered.extend(twins.collect::<Vec<_>>());
    offered.extend(STRAYS);

    let [mut code, mut constants, mut aliases] = [const { String::new() }; 3];
    for &name in &offered {
        if let Some(value) = values.get(name) {
            writeln!(code, "pub const {name}: u32 = {value};")?;
            writeln!(constants, "({name:?}, {value}),")?;
        } else if without_vendor(name) != name {
            writeln!(aliases, "({name:?}, {:?}),", without_vendor(name))?;
        }
    }
    let [mut later_constants, mut later_commands] = [const { String::new() }; 2];
    for (name, version) in first_versions.iter().filter(|(name, _)| !offered.contains(*name)) {
        match values.get(name) {
            Some(value) => writeln!(later_constants, "({name:?}, {value}, {version:?}),")?,
            None => writeln!(later_commands, "({name:?}, {version:?}),")?,
        }
    }
    let mut offered_features = String::new();
    for Feature { name, commands, constants, .. } in features.iter().filter(|feature| feature.is_offered()) {
        let commands = Vec::from_iter(commands);
        let constants = Vec::from_iter(constants);
        writeln!(
            offered_features,
            "Feature {{ name: {name:?}, commands: &{commands:?}, constants: &{constants:?} }},"
        )?;
    }

    let folder = std::env::var("OUT_DIR")?;
    let write = |name: &str, text: String| std::fs::write(Path::new(&folder).join(name), text);
    write("constants.rs", code)?;
    write("constant_names.rs", format!("&[{constants}]"))?;
    write("aliases.rs", format!("&[{aliases}]"))?;
    write("features.rs", format!("&[{offered_features}]"))?;
    write("later_constants.rs", format!("&[{later_constants}]"))?;
    write("later_commands.rs", format!("&[{later_commands}]"))?;
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-changed=extensions.txt");
    Ok(())
}
