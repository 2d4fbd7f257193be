//! Turns any bytes into a sequence of calls from the command table. The fuzz target shares this module.

mod buffers;
mod enums;
mod source;

use std::cell::Cell;
use std::fmt::Debug;
use std::sync::{Arc, LazyLock};

use glbegin_gl::constants::*;
use glbegin_gl::table::{Arg, ClientArray, Command, Kind, Pointer, push_scalar, scalar_of};
use glbegin_gl::{Config, Context, Scalar, Severity};

use source::Source;

/// Allocations past this fail, so that a huge size tests `GL_OUT_OF_MEMORY` and not the machine.
#[global_allocator]
static ALLOCATOR: cap::Cap<std::alloc::System> = cap::Cap::new(std::alloc::System, 768 << 20);

/// How often a call may poll the interrupt check.
const POLLS: u32 = 8;

thread_local! {
    /// How many more times the running call may poll before it is interrupted, as Ctrl-C would.
    static PATIENCE: Cell<u32> = const { Cell::new(0) };
}

fn is_out_of_patience() -> bool {
    PATIENCE.replace(PATIENCE.get().saturating_sub(1)) == 0
}

/// Prints a call if `TRACE` is set in the environment, which shows what a failing input does.
fn traced<T: Debug>(name: &str, arguments: T) -> T {
    static IS_ON: LazyLock<bool> = LazyLock::new(|| std::env::var_os("TRACE").is_some());
    if *IS_ON {
        eprintln!("{name} {:.200}", format!("{arguments:?}"));
    }
    arguments
}

/// An argument that owns its data.
#[derive(Debug)]
enum Owned {
    Null,
    Number(f64),
    Numbers(Vec<f64>),
    Bytes(Vec<u8>),
    Out(Vec<u8>),
    Offset(usize),
    Runs(&'static [Pointer<&'static [u8]>]),
    Array(Arc<dyn ClientArray>),
}

impl Owned {
    fn lend(&mut self) -> Arg<'_> {
        match self {
            Self::Null => Arg::Null,
            Self::Number(number) => Arg::Number(*number),
            Self::Numbers(numbers) => Arg::Numbers(numbers),
            Self::Bytes(bytes) => Arg::Bytes(bytes),
            Self::Out(bytes) => Arg::Out(bytes),
            Self::Offset(offset) => Arg::Offset(*offset),
            Self::Runs(runs) => Arg::Pointers(runs),
            Self::Array(array) => Arg::Array(array),
        }
    }
}

/// Calls `command`, and returns the messages of the errors that it left, or `None` if it refused its arguments.
fn call(gl: &mut Context, command: &Command, arguments: &mut [Owned]) -> Option<Vec<String>> {
    PATIENCE.set(POLLS);
    command.call(gl, &mut arguments.iter_mut().map(Owned::lend).collect::<Vec<_>>()).ok()?;
    let errors = std::iter::from_fn(|| gl.take_report()).filter(|report| matches!(report.severity, Severity::Error(_)));
    Some(errors.map(|report| report.message(&command.name, glbegin_gl::Spelling::C)).collect())
}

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

/// A resize, an interlude, a buffer, or most often a whole primitive.
fn stir(gl: &mut Context, source: &mut Source<'_>) {
    PATIENCE.set(POLLS);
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
        10..14 => {
            let floats = packed(source, Scalar::F32);
            buffers::fill_and_draw(gl, source, &floats);
        }
        _ => {
            gl.begin(traced("Begin", source.below(GL_POLYGON as usize + 1) as u32));
            for _ in 0..source.below(9) {
                match source.below(3) {
                    0 => gl.color(traced("Color", source.components())),
                    1 => gl.normal(traced("Normal", source.components())),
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

/// For `MultiDrawElements`.
const RUNS: [&[Pointer<&[u8]>]; 3] = [
    &[Pointer::Memory(&[0, 1, 2, 3]), Pointer::Memory(&[0; 64]), Pointer::Memory(&[255; 8])],
    &[Pointer::Null, Pointer::Offset(2), Pointer::Offset(usize::MAX)],
    &[],
];

fn arguments(gl: &Context, command: &Command, enums: &[Vec<u32>], source: &mut Source<'_>) -> Vec<Owned> {
    let mut element = Scalar::U8;
    let argument = |(at, param): (usize, &glbegin_gl::table::Param)| match param.kind {
        Kind::DataRuns => Owned::Runs(source.pick(&RUNS)),
        _ if param.buffer.is_some_and(|target| gl.bound_buffer(target) != 0) && !source.chance(8) => {
            Owned::Offset(source.pick(&[0, 0, 0, 1, 4, 24, 4096, usize::MAX - 3]))
        }
        Kind::Enum | Kind::Type => {
            let constant = source.constant(&enums[at]);
            element = scalar_of(constant).unwrap_or(element);
            Owned::Number(constant.into())
        }
        Kind::Bitfield => Owned::Number(source.mask().into()),
        Kind::Boolean => Owned::Number(source.chance(2).into()),
        Kind::Count | Kind::Size => Owned::Number(source.number(Scalar::I32)),
        Kind::Number(_) if param.name.starts_with("internal") => Owned::Number(source.constant(enums::FORMATS).into()),
        Kind::Number(scalar) => Owned::Number(source.number(scalar)),
        Kind::Parameter(_) | Kind::Parameters(_) if source.chance(3) => {
            Owned::Number(source.constant(enums::SETTINGS).into())
        }
        Kind::Parameter(scalar) => Owned::Number(source.number(scalar)),
        Kind::Parameters(scalar) => Owned::Numbers(source.numbers(scalar, 4)),
        Kind::Vector { scalar, max, .. } => Owned::Numbers(source.numbers(scalar, max)),
        Kind::Numbers(scalar) => Owned::Numbers(source.run(scalar)),
        Kind::Character => Owned::Number(source.below(300) as f64),
        Kind::Text | Kind::Object(_) | Kind::Function | Kind::Anything => Owned::Null,
        _ if source.chance(8) => Owned::Null,
        Kind::Raw => Owned::Bytes(packed(source, Scalar::F32)),
        Kind::Data(scalar) => Owned::Bytes(packed(source, scalar.unwrap_or(element))),
        Kind::Array(scalar) => Owned::Array(Arc::new(packed(source, scalar.unwrap_or(element)))),
        Kind::Sink(scalar) => Owned::Array(Arc::new(packed(source, scalar))),
        Kind::Out => Owned::Out(packed(source, element)),
    };
    command.params.iter().enumerate().map(argument).collect()
}

fn packed(source: &mut Source<'_>, scalar: Scalar) -> Vec<u8> {
    let mut bytes = Vec::new();
    source.run(scalar).into_iter().for_each(|number| push_scalar(&mut bytes, number, scalar));
    bytes
}
