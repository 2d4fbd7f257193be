//! The GL commands.
//!
//! `entries` has a function with C's signature for each, written by the build from the Khronos registry. Most hand
//! their arguments to [`call`], which runs the table's command of the same name. Those that a program calls for each
//! vertex take a short cut, in `vertex`.

mod arguments;
mod memory;
mod qt;
mod results;
mod vertex;

#[allow(clippy::all)]
mod entries {
    use glbegin_gl::table::Fast;

    use super::call;
    use super::memory::Address;
    use super::vertex::{components, fractions, submit};

    include!(concat!(env!("OUT_DIR"), "/entries.rs"));
}

use std::collections::HashMap;
use std::sync::LazyLock;

use glbegin_gl::table::Command;
use glbegin_gl::{Context, Error, registry};

use self::memory::Word;
use crate::api::functions;
use crate::current;
use crate::message::{pass_on_reports, tell_of_shaders, tell_once};

/// What stands behind an entry.
struct Target {
    name: &'static str,
    /// `None` if glbegin lacks it.
    command: Option<&'static Command>,
}

static TARGETS: LazyLock<Vec<Target>> = LazyLock::new(|| {
    let mut commands = HashMap::new();
    for command in glbegin_gl::commands().iter().filter(|command| !command.is_short) {
        commands.insert(command.name.as_str(), command);
        commands.extend(command.aliases.iter().map(|&alias| (alias, command)));
    }
    let names = entries::NAMES.lines().filter_map(|names| names.split(' ').next());
    names.map(|name| Target { name, command: commands.get(&name["gl".len()..]).copied() }).collect()
});

/// Each name and its function. Where a name comes twice, the later function is meant.
pub(crate) fn functions() -> impl Iterator<Item = (&'static str, *const ())> {
    LazyLock::force(&TARGETS);
    let entries = entries::NAMES.lines().zip(entries::ADDRESSES);
    let generated = entries.flat_map(|(names, &address)| names.split(' ').map(move |name| (name, address)));
    generated.chain(functions![glBegin, glDrawArrays, glEnd, glViewport].iter().copied())
}

/// Runs the command behind the entry of this number, and gives what C returns.
fn call(number: usize, words: &[Word]) -> usize {
    let Target { name, command } = TARGETS[number];
    let result = run(name, |gl| match command {
        Some(command) => arguments::call(command, gl, words),
        None => qt::call(name, gl, words).unwrap_or_else(|| refuse(name, gl)),
    });
    if command.is_some_and(|command| command.family.traits.flushes) {
        current::show_front();
    }
    result.unwrap_or(0)
}

#[inline(always)]
fn run<T>(name: &str, work: impl FnOnce(&mut Context) -> T) -> Option<T> {
    current::with_gl(|gl| {
        let result = work(gl);
        if gl.has_report() {
            pass_on_reports(gl, name);
        }
        result
    })
}

/// As Mesa does with a command that its version lacks.
#[cold]
fn refuse(name: &'static str, gl: &mut Context) -> usize {
    const OF_SHADERS: [&str; 5] = ["Shader", "Program", "Uniform", "VertexAttrib", "AttribLocation"];
    let cause = match registry::later_version(name) {
        Some(version) => format!("is from OpenGL {version}, and glbegin has OpenGL 1.5"),
        None => "is from an extension that glbegin lacks".to_owned(),
    };
    if OF_SHADERS.iter().any(|word| name.contains(word)) {
        tell_of_shaders(name, &cause);
    } else {
        tell_once(format_args!("{name} does nothing: it {cause}"));
    }
    gl.raise(&name["gl".len()..], Error::invalid_operation(cause));
    0
}

extern "C" fn glBegin(mode: u32) {
    run("glBegin", |gl| gl.begin(mode));
}

extern "C" fn glEnd() {
    run("glEnd", Context::end);
}

extern "C" fn glDrawArrays(mode: u32, first: i32, count: i32) {
    run("glDrawArrays", |gl| qt::draw_arrays(gl, mode, first, count));
}

/// No event tells us that a window has been resized, but a program then sets the viewport.
extern "C" fn glViewport(x: i32, y: i32, width: i32, height: i32) {
    current::follow_window();
    run("glViewport", |gl| gl.viewport(x, y, width, height));
}
