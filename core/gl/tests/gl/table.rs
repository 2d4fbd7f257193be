//! The table against the Khronos registry, and what it tells a binding.

use std::collections::HashSet;

use glbegin_gl::constants::*;
use glbegin_gl::registry::{self, FEATURES};
use glbegin_gl::table::{Arg, Command, FastPath, Kind};
use glbegin_gl::{Config, Context, commands};

fn context() -> Context {
    Context::new(Config { threads: Some(1), ..Config::sized(1, 1) }).unwrap()
}

fn command(name: &str) -> &'static Command {
    commands().iter().find(|command| command.name == name).unwrap()
}

#[test]
fn every_command_and_constant_that_we_claim_is_there() {
    let names = |command: &'static Command| command.aliases.iter().copied().chain([command.name.as_str()]);
    let known: HashSet<_> = commands().iter().flat_map(names).collect();
    let claimed: HashSet<_> = FEATURES.iter().flat_map(|feature| feature.commands).collect();
    let mut lacking: Vec<_> = claimed.iter().filter(|name| !known.contains(&name[2..])).collect();
    lacking.sort();
    assert!(lacking.is_empty(), "{lacking:?}");
    let of_versions = FEATURES.iter().filter(|feature| feature.name.starts_with("GL_VERSION"));
    assert_eq!(of_versions.map(|feature| feature.commands.len()).collect::<Vec<_>>(), [306, 30, 4, 46, 47, 19]);
    assert!(FEATURES.iter().flat_map(|feature| feature.constants).all(|name| registry::constant(name).is_some()));
}

#[test]
fn the_strings_name_the_version_and_each_extension() {
    let mut gl = context();
    assert!(gl.get_string(GL_VERSION).unwrap().starts_with("1.5 "));
    let offered = gl.get_string(GL_EXTENSIONS).unwrap();
    let listed: HashSet<_> = include_str!("../../extensions.txt").lines().collect();
    assert_eq!(offered.split(' ').collect::<HashSet<_>>(), listed);
}

#[test]
fn every_pointer_but_a_vertex_array_has_a_length() {
    let gl = context();
    for command in commands() {
        let args: Vec<_> = command.params.iter().map(|_| Arg::Number(1.0)).collect();
        for (place, param) in command.params.iter().enumerate() {
            let has_length = !param.kind.is_scalar() && !matches!(param.kind, Kind::Array(_));
            assert_eq!(command.length(place, &gl, &args).is_some(), has_length, "{} of {}", param.name, command.name);
        }
    }
}

#[test]
fn a_length_follows_the_other_arguments_and_the_pixel_store() {
    let mut gl = context();
    let length = |gl: &Context, name, numbers: &[u32]| {
        let args: Vec<_> = numbers.iter().map(|&number| Arg::Number(number.into())).collect();
        command(name).length(numbers.len(), gl, &args).unwrap()
    };
    assert_eq!(length(&gl, "Lightfv", &[GL_LIGHT0, GL_SPOT_DIRECTION]), 3);
    assert_eq!(length(&gl, "Lightfv", &[GL_LIGHT0, GL_SPOT_CUTOFF]), 1);
    assert_eq!(length(&gl, "CallLists", &[5, GL_3_BYTES]), 15);
    assert_eq!(length(&gl, "DrawElements", &[GL_POINTS, 5, GL_UNSIGNED_SHORT]), 10);
    assert_eq!(length(&gl, "Map1f", &[GL_MAP1_VERTEX_3, 0, 1, 5, 4]), 3 * 5 + 3);
    // Rows of 9 bytes start 12 apart, and the last has no padding.
    let image = [3, 2, GL_RGB, GL_UNSIGNED_BYTE];
    assert_eq!(length(&gl, "DrawPixels", &image), 12 + 9);
    gl.pixel_store(GL_UNPACK_SKIP_ROWS, 2.into());
    assert_eq!(length(&gl, "DrawPixels", &image), 3 * 12 + 9);
    assert_eq!(length(&gl, "ReadPixels", &[0, 0, 3, 2, GL_RGB, GL_UNSIGNED_BYTE]), 12 + 9);
}

#[test]
fn each_attribute_in_floats_goes_straight_to_the_context() {
    for name in ["Vertex3f", "Color4dv", "Normal", "TexCoord2f", "SecondaryColor3f", "FogCoordf"] {
        assert!(matches!(command(name).fast_path, FastPath::Direct(..)), "{name}");
    }
    assert!(matches!(command("MultiTexCoord2f").fast_path, FastPath::DirectToUnit(..)));
    assert!(matches!(command("Color3ub").fast_path, FastPath::Row { .. }));
}
