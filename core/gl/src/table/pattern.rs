//! From a row's pattern to its commands.

use std::collections::HashMap;

use glbegin_raster::Scalar;

use super::command::Form;
use super::{Command, Declared, Family, FastPath, Kind, Param, Returns};
use crate::registry::{ALIASES, family_name};

/// Every C form of these families, and a short form for each that has suffixes.
pub fn expand(groups: &[&'static [Family]]) -> Vec<Command> {
    let mut commands: Vec<Command> = Vec::new();
    for family in groups.iter().copied().flatten() {
        let stem = family_name(family.pattern);
        let forms = suffixes(&family.pattern[stem.len()..]);
        // Rows that share a name, as Rect's do, are adjacent, and the first gives the short form.
        if stem != family.pattern && commands.last().is_none_or(|last| last.family_name() != stem) {
            let counts = || forms.iter().filter_map(|(_, form)| form.count);
            let form = Form { count: counts().min(), scalar: None, is_vector: true };
            commands.push(command(family, stem.to_owned(), form, counts().max(), true));
        }
        for (suffix, form) in forms {
            commands.push(command(family, [stem, &suffix].concat(), form, None, false));
        }
    }
    add_aliases(&mut commands);
    commands
}

/// Gives each command the names that extensions have for it, unless such a name has a row of its own.
fn add_aliases(commands: &mut [Command]) {
    let places: HashMap<&str, usize> = commands.iter().map(|command| command.name.as_str()).zip(0..).collect();
    let bare = |name: &'static str| name.trim_start_matches("gl");
    let aliases = ALIASES.iter().filter(|(alias, _)| !places.contains_key(bare(alias)));
    let found: Vec<_> = aliases.filter_map(|&(alias, core)| Some((*places.get(bare(core))?, bare(alias)))).collect();
    for (place, alias) in found {
        commands[place].aliases.push(alias);
    }
}

/// Each spelling of the part of a pattern after the name.
fn suffixes(mut pattern: &str) -> Vec<(String, Form)> {
    let mut spellings = vec![(String::new(), Form::default())];
    while !pattern.is_empty() {
        let (piece, rest) = pattern.split_at(pattern.find(['}', ']']).map_or(pattern.len(), |end| end + 1));
        let choices: Vec<&str> = match piece.trim_matches(['{', '}']) {
            "[v]" => vec!["", "v"],
            words if words.contains(',') => words.split(',').collect(),
            letters => (0..letters.len()).map(|at| &letters[at..=at]).collect(),
        };
        let extended = spellings.iter().flat_map(|(text, form)| {
            choices.iter().map(move |choice| ([text, *choice].concat(), with_suffix(*form, choice)))
        });
        spellings = extended.collect();
        pattern = rest;
    }
    spellings
}

fn with_suffix(form: Form, suffix: &str) -> Form {
    let scalar = match suffix {
        "" => return form,
        "v" => return Form { is_vector: true, ..form },
        "b" => Scalar::I8,
        "ub" | "Boolean" => Scalar::U8,
        "s" => Scalar::I16,
        "us" => Scalar::U16,
        "i" | "Integer" => Scalar::I32,
        "ui" => Scalar::U32,
        "f" | "Float" => Scalar::F32,
        "d" | "Double" => Scalar::F64,
        digit => return Form { count: digit.parse().ok(), ..form },
    };
    Form { scalar: Some(scalar), ..form }
}

/// `most` is the longest vector that a short form takes.
fn command(family: &'static Family, name: String, mut form: Form, most: Option<usize>, is_short: bool) -> Command {
    let scalar = form.scalar.unwrap_or(Scalar::F64);
    let vector = |min, max| Kind::Vector { scalar, min, max };
    let mut params = Vec::with_capacity(family.params.len());
    for &(name, declared) in family.params {
        let name = name.trim_start_matches("r#").trim_start_matches('_');
        let (buffer, declared) = match declared {
            Declared::InBuffer(target, &memory) => (Some(target), memory),
            other => (None, other),
        };
        let kind = match declared {
            Declared::InBuffer(..) => unreachable!("a pointer is in one buffer at most"),
            Declared::Fixed(kind) => kind,
            Declared::Real => Kind::Number(scalar),
            Declared::Numbers => Kind::Numbers(scalar),
            Declared::Vector(length) => vector(length, length),
            Declared::Parameters if form.is_vector => Kind::Parameters(scalar),
            Declared::Parameters => Kind::Parameter(scalar),
            Declared::Components => {
                let count = *form.count.get_or_insert(name.len());
                if !form.is_vector {
                    params.extend((0..count).map(|at| Param {
                        name: &name[at..=at],
                        kind: Kind::Number(scalar),
                        buffer,
                    }));
                    continue;
                }
                params.push(Param { name: "v", kind: vector(count, most.unwrap_or(count)), buffer });
                continue;
            }
        };
        params.push(Param { name, kind, buffer });
    }
    let returns = match family.returns {
        Returns::Values(None) if !is_short => Returns::Values(Some(scalar)),
        other => other,
    };
    let fast_path = FastPath::of(family.traits, &params, returns, scalar, is_short);
    Command { name, aliases: Vec::new(), params, returns, is_short, fast_path, family, form }
}
