//! Turns any bytes into a sequence of calls from the command table. The fuzz target shares this module.

mod argument;
mod buffers;
mod enums;
mod scenes;
mod source;

use glbegin_gl::constants::*;
use glbegin_gl::table::Command;
use glbegin_gl::{Config, Context};

use argument::{Owned, arguments, call, is_out_of_patience, renew_patience, traced};
use source::Source;

/// Allocations past this fail, so that a huge size tests `GL_OUT_OF_MEMORY` and not the machine.
#[global_allocator]
static ALLOCATOR: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, 768 << 20);

#[derive(Clone)]
struct Family {
    commands: Vec<&'static Command>,
    /// For each parameter, the constants that it takes.
    enums: Vec<Vec<u32>>,
}

/// How much more often than others a family is called. Most state does nothing until these have run.
fn weight(family: &str) -> usize {
    match family {
        "Enable" => 16,
        "TexImage2D" | "TexParameter" | "EnableClientState" | "CallList" | "UnmapBuffer" => 4,
        _ => 1,
    }
}

pub(crate) struct Generator {
    families: Vec<Family>,
}

impl Generator {
    pub(crate) fn new(commands: impl IntoIterator<Item = &'static Command>) -> Self {
        let commands: Vec<_> = commands.into_iter().collect();
        let families = commands.chunk_by(|a, b| a.family.pattern == b.family.pattern);
        let weighted = families.flat_map(|commands| {
            let family = Family { commands: commands.to_vec(), enums: enums::learn(commands[0]) };
            std::iter::repeat_n(family, weight(commands[0].family_name()))
        });
        Self { families: weighted.collect() }
    }

    /// Makes the calls that `bytes` spell on a new context. `observe` hears of each, and whether it succeeded.
    pub(crate) fn run(&self, bytes: &[u8], mut observe: impl FnMut(&'static Command, bool)) -> Context {
        let mut source = Source::new(bytes);
        let config = Config {
            samples: source.pick(&[1, 1, 1, 4]),
            threads: Some(source.pick(&[1, 1, 1, 2])),
            double_buffered: source.chance(4),
            ..Config::sized(source.side(), source.side())
        };
        let mut gl = Context::new(traced("new", config)).expect("the configuration is valid");
        gl.set_interrupt_check(is_out_of_patience);
        while !source.is_empty() {
            if source.chance(6) {
                stir(&mut gl, &mut source);
                scenes::MADE.take().into_iter().for_each(|(command, has_succeeded)| observe(command, has_succeeded));
                continue;
            }
            let family = &self.families[source.below(self.families.len())];
            let command = source.pick(&family.commands);
            let mut arguments = traced(&command.name, arguments(&gl, command, &family.enums, &mut source));
            let errors = call(&mut gl, command, &mut arguments);
            observe(command, errors.is_some_and(|errors| errors.is_empty()));
        }
        read_frame(&mut gl);
        gl
    }
}

fn read_frame(gl: &mut Context) {
    let (width, height) = gl.size();
    gl.read_frame(&mut vec![0; 4 * (width * height) as usize]);
}

type Interlude = fn(&mut Context);

/// What a host does between calls, and the ends that random calls would seldom match with their beginnings.
const INTERLUDES: [(&str, Interlude); 7] = [
    ("swap_buffers", Context::swap_buffers),
    ("read_frame", read_frame),
    ("recover", Context::recover),
    ("reset", Context::reset),
    ("roll_back", |gl| {
        let checkpoint = gl.checkpoint();
        gl.roll_back(&checkpoint);
    }),
    ("EndList", Context::end_list),
    ("End", Context::end),
];

/// A resize, an interlude, a scene, or most often a whole primitive.
fn stir(gl: &mut Context, source: &mut Source<'_>) {
    renew_patience();
    match source.below(32) {
        0 => {
            let (width, height) = traced("resize", (source.side(), source.side()));
            gl.resize(width, height).expect("the size is valid");
        }
        choice @ 1..10 => {
            let (name, interlude) = source.pick(if choice < 4 { &INTERLUDES } else { &INTERLUDES[5..] });
            traced(name, ());
            interlude(gl);
        }
        10..14 => buffers::fill_and_draw(gl, source),
        14..19 => source.pick(&scenes::SCENES)(gl, source),
        _ => {
            gl.begin(traced("Begin", source.below(GL_POLYGON as usize + 1) as u32));
            for _ in 0..source.below(9) {
                match source.below(5) {
                    0 => gl.color(traced("Color", source.components())),
                    1 => gl.normal(traced("Normal", source.components())),
                    2 => {
                        let name = source.pick(&["SecondaryColor3fv", "FogCoordfv"]);
                        scenes::run(gl, name, &[], [Owned::Numbers(source.components().map(f64::from).into())]);
                    }
                    3 => {
                        let unit = GL_TEXTURE0 + source.pick(&[1, 2, 7]);
                        let coords = Owned::Numbers(source.components().map(f64::from).into());
                        scenes::run(gl, "MultiTexCoord4fv", &[unit], [coords]);
                    }
                    _ => gl.tex_coord(traced("TexCoord", source.components())),
                }
                gl.vertex(traced("Vertex", source.components()));
            }
            traced("End", ());
            gl.end();
        }
    }
    while gl.take_report().is_some() {}
}
