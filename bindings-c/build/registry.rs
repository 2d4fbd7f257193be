//! Reads one of Khronos's XML registries.

use std::collections::{BTreeMap, BTreeSet};

use roxmltree::{Document, Node};

pub(crate) struct Registry<'a> {
    root: Node<'a, 'a>,
    /// Which of the registry's APIs is meant: gl.xml also has OpenGL ES.
    api: &'static str,
}

/// A C function.
pub(crate) struct Prototype<'a> {
    pub(crate) name: &'a str,
    /// The function that this is another name for.
    pub(crate) alias_of: Option<&'a str>,
    pub(crate) params: Vec<CType<'a>>,
}

pub(crate) struct CType<'a> {
    /// Such as `GLfloat`, also for a pointer to one.
    pub(crate) name: &'a str,
    pub(crate) is_pointer: bool,
}

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn text_of<'a>(node: Node<'a, 'a>, tag: &'static str) -> Option<&'a str> {
    children(node, tag).next()?.text()
}

impl<'a> Registry<'a> {
    pub(crate) fn new(document: &'a Document<'a>, api: &'static str) -> Self {
        Self { root: document.root_element(), api }
    }

    pub(crate) fn prototypes(&self) -> impl Iterator<Item = Prototype<'a>> {
        let c_type = |param: Node<'a, 'a>| CType {
            name: text_of(param, "ptype").unwrap_or("void"),
            is_pointer: param.children().filter_map(|part| part.text()).any(|text| text.contains(['*', '['])),
        };
        children(self.root, "commands").flat_map(|group| children(group, "command")).filter_map(move |command| {
            Some(Prototype {
                name: text_of(children(command, "proto").next()?, "name")?,
                alias_of: children(command, "alias").next().and_then(|alias| alias.attribute("name")),
                params: children(command, "param").map(c_type).collect(),
            })
        })
    }

    /// The functions of every version, less those that only extensions have.
    pub(crate) fn core_names(&self) -> BTreeSet<&'a str> {
        let versions = children(self.root, "feature").filter(|version| version.attribute("api") == Some(self.api));
        let commands = versions.flat_map(|it| children(it, "require")).flat_map(|group| children(group, "command"));
        commands.filter_map(|command| command.attribute("name")).collect()
    }

    /// The constants that are plain numbers of 32 bits.
    pub(crate) fn values(&self) -> BTreeMap<&'a str, i32> {
        let number = |text: &str| match text.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => text.parse().ok(),
        };
        let items = children(self.root, "enums").flat_map(|group| children(group, "enum"));
        items.filter_map(|item| Some((item.attribute("name")?, number(item.attribute("value")?)? as i32))).collect()
    }

    /// Those, as Rust source.
    pub(crate) fn constants(&self) -> String {
        let values: BTreeMap<_, _> =
            self.values().into_iter().map(|(name, value)| (name.to_uppercase(), value)).collect();
        values.iter().map(|(name, value)| format!("pub(crate) const {name}: i32 = {value};\n")).collect()
    }
}
