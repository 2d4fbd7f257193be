//! Random arguments of each kind, and making a call with them.

use std::cell::Cell;
use std::fmt::Debug;
use std::sync::{Arc, LazyLock};

use glbegin_gl::table::{Arg, ClientArray, Command, Kind, Param, Pointer, Value, push_scalar, scalar_of};
use glbegin_gl::{Context, Scalar, Severity};

use super::source::{FORMATS, SETTINGS, Source};

/// How often a call may poll the interrupt check.
const POLLS: u32 = 8;

thread_local! {
    /// How many more times the running call may poll before it is interrupted, as Ctrl-C would.
    static PATIENCE: Cell<u32> = const { Cell::new(0) };
}

pub(super) fn renew_patience() {
    PATIENCE.set(POLLS);
}

pub(super) fn is_out_of_patience() -> bool {
    PATIENCE.replace(PATIENCE.get().saturating_sub(1)) == 0
}

/// Prints a call if `TRACE` is set in the environment, which shows what a failing input does.
pub(super) fn traced<T: Debug>(name: &str, arguments: T) -> T {
    static IS_ON: LazyLock<bool> = LazyLock::new(|| std::env::var_os("TRACE").is_some());
    if *IS_ON {
        eprintln!("{name} {:.200}", format!("{arguments:?}"));
    }
    arguments
}

/// An argument that owns its data.
#[derive(Debug)]
pub(super) enum Owned {
    Null,
    Number(f64),
    Numbers(Vec<f64>),
    Bytes(Vec<u8>),
    Out(Vec<u8>),
    Offset(usize),
    Runs(Vec<Pointer<Vec<u8>>>),
    Text(String),
    Array(Arc<dyn ClientArray>),
}

/// Calls `command`, and returns the messages of the errors that it left, or `None` if it refused its arguments.
pub(super) fn call(gl: &mut Context, command: &Command, arguments: &mut [Owned]) -> Option<Vec<String>> {
    renew_patience();
    let mut runs = Vec::new();
    let mut room = Some(&mut runs);
    let lend = |argument| match argument {
        &mut Owned::Null => Arg::Null,
        &mut Owned::Number(number) => Arg::Number(number),
        &mut Owned::Offset(offset) => Arg::Offset(offset),
        Owned::Numbers(numbers) => Arg::Numbers(numbers),
        Owned::Bytes(bytes) => Arg::Bytes(bytes),
        Owned::Out(bytes) => Arg::Out(bytes),
        Owned::Array(array) => Arg::Array(array),
        Owned::Text(text) => Arg::Text(text),
        Owned::Runs(runs) => room.take().map_or(Arg::Null, |room| {
            room.extend(runs.iter().map(Pointer::as_deref));
            Arg::Pointers(room)
        }),
    };
    let mut args: Vec<_> = arguments.iter_mut().map(lend).collect();
    // The C binding asks this before every call, whatever the numbers are.
    (0..args.len()).for_each(|place| _ = command.length(place, gl, &args));
    if let Value::Mapping(Some(mapping)) = command.call(gl, &mut args).ok()? {
        mapping.with_bytes(<[u8]>::reverse);
    }
    let errors = std::iter::from_fn(|| gl.take_report()).filter(|report| matches!(report.severity, Severity::Error(_)));
    Some(errors.map(|report| report.message(&command.name, glbegin_gl::Spelling::C)).collect())
}

pub(super) fn arguments(gl: &Context, command: &Command, enums: &[Vec<u32>], source: &mut Source<'_>) -> Vec<Owned> {
    let mut element = Scalar::U8;
    let argument = |(at, param): (usize, &Param)| match param.kind {
        Kind::DataRuns => {
            let run = |source: &mut Source<'_>| match source.chance(2) {
                true => Pointer::at(source.offset()),
                false => Pointer::Memory(packed(source, element)),
            };
            Owned::Runs((0..source.below(9)).map(|_| run(source)).collect())
        }
        // Mostly an offset while a buffer is bound, and mostly memory otherwise.
        _ if param.buffer.is_some_and(|target| (gl.bound_buffer(target) != 0) != source.chance(12)) => {
            Owned::Offset(source.offset())
        }
        Kind::Enum | Kind::Type => {
            let constant = source.constant(&enums[at]);
            element = scalar_of(constant).unwrap_or(element);
            Owned::Number(constant.into())
        }
        Kind::Bitfield => Owned::Number(source.mask().into()),
        Kind::Boolean => Owned::Number(source.chance(2).into()),
        Kind::Size if source.chance(2) => Owned::Number(source.offset() as f64),
        Kind::Count | Kind::Size => Owned::Number(source.number(Scalar::I32)),
        Kind::Number(_) if param.name.starts_with("internal") => Owned::Number(source.constant(FORMATS).into()),
        Kind::Number(scalar) => Owned::Number(source.number(scalar)),
        Kind::Parameter(_) | Kind::Parameters(_) if source.chance(3) => Owned::Number(source.constant(SETTINGS).into()),
        Kind::Parameter(scalar) => Owned::Number(source.number(scalar)),
        Kind::Parameters(scalar) => Owned::Numbers(source.numbers(scalar, 4)),
        Kind::Vector { scalar, max, .. } => Owned::Numbers(source.numbers(scalar, max)),
        Kind::Numbers(scalar) => Owned::Numbers(source.run(scalar)),
        Kind::Character => Owned::Number(source.below(300) as f64),
        Kind::Text => Owned::Text(packed(source, Scalar::U8).into_iter().map(char::from).collect()),
        Kind::Object(_) | Kind::Function | Kind::Anything => Owned::Null,
        _ if source.chance(8) => Owned::Null,
        Kind::Raw => Owned::Bytes(packed(source, Scalar::F32)),
        Kind::Data(scalar) => Owned::Bytes(packed(source, scalar.unwrap_or(element))),
        Kind::Array(scalar) => Owned::Array(Arc::new(packed(source, scalar.unwrap_or(element)))),
        Kind::Sink(scalar) => Owned::Array(Arc::new(packed(source, scalar))),
        Kind::Out => Owned::Out(packed(source, element)),
    };
    command.params.iter().enumerate().map(argument).collect()
}

pub(super) fn packed(source: &mut Source<'_>, scalar: Scalar) -> Vec<u8> {
    let mut bytes = Vec::new();
    source.run(scalar).into_iter().for_each(|number| push_scalar(&mut bytes, number, scalar));
    bytes
}
