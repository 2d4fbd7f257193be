//! From C's arguments to the table's.

use std::sync::Arc;

use glbegin_gl::table::{Arg, ClientArray, Command, Kind, Pointer, Value, read_scalar};
use glbegin_gl::{Context, Error, Scalar};

use super::memory::{Address, Word};
use super::results;

/// `CompressedTexSubImage3D` and `TexSubImage3D` have the most.
const MOST_PARAMS: usize = 11;

type Args<'a> = [Arg<'a>; MOST_PARAMS];

/// Runs `command`, stores its results where `words` point, and gives what C returns.
pub(super) fn call(command: &'static Command, gl: &mut Context, words: &[Word]) -> usize {
    let mut args: Args<'_> = [const { Arg::Null }; MOST_PARAMS];
    let mut has_pointers = false;
    for (arg, word) in args.iter_mut().zip(&words[..command.params.len()]) {
        match *word {
            Word::Number(number) => *arg = Arg::Number(number),
            Word::Address(_) => has_pointers = true,
        }
    }
    let value =
        if has_pointers { call_with_pointers(command, gl, words, args) } else { run(command, gl, &mut args) };
    match value {
        Ok(Value::Nothing) => 0,
        Ok(value) => results::give(command, value, words.last().map(|word| word.address()).unwrap_or_default()),
        Err(error) => {
            gl.raise(command.family_name(), error);
            0
        }
    }
}

/// The table refuses the arguments of a C call only if a pointer is null.
fn run(command: &Command, gl: &mut Context, args: &mut Args<'_>) -> Result<Value, Error> {
    command.call(gl, &mut args[..command.params.len()]).map_err(Error::invalid_value)
}

fn call_with_pointers(command: &Command, gl: &mut Context, words: &[Word], args: Args<'_>) -> Result<Value, Error> {
    // What the arguments borrow. No command has more than two vectors, or one of anything else.
    let mut vectors = [Vector::EMPTY; 2];
    let mut array: Option<Arc<dyn ClientArray>> = None;
    let mut runs = Vec::new();

    let mut args = args;
    let mut vectors = vectors.iter_mut();
    let mut array = Some(&mut array);
    let mut runs = Some(&mut runs);
    for (place, param) in command.params.iter().enumerate() {
        let Word::Address(address) = words[place] else { continue };
        let is_offset = param.buffer.is_some_and(|target| gl.bound_buffer(target) != 0);
        let length = || command.length(place, gl, &args[..command.params.len()]).unwrap_or(0);
        args[place] = match param.kind {
            Kind::DataRuns => {
                let runs = runs.take().expect("one array of pointers");
                runs.try_reserve_exact(length())?;
                runs.extend(address.addresses(length()).enumerate().map(|(index, run)| match run.value() {
                    offset if is_offset || offset == 0 => Pointer::at(offset),
                    _ => Pointer::Memory(run.bytes(command.run_length(index, &args))),
                }));
                Arg::Pointers(runs)
            }
            _ if is_offset => Arg::Offset(address.value()),
            Kind::Parameters(scalar) | Kind::Vector { scalar, .. } | Kind::Numbers(scalar) => {
                Arg::Numbers(vectors.next().expect("two vectors").read(address, scalar, length())?)
            }
            _ if address.is_null() => Arg::Null,
            Kind::Array(_) | Kind::Sink(_) => Arg::Array(array.take().expect("one array").insert(Arc::new(address))),
            Kind::Out => Arg::Out(address.bytes_mut(length())),
            _ => Arg::Bytes(address.bytes(length())),
        };
    }
    run(command, gl, &mut args)
}

/// Numbers from the program's memory. A matrix or less takes nothing from the heap.
struct Vector {
    short: [f64; 16],
    long: Vec<f64>,
}

impl Vector {
    const EMPTY: Self = Self { short: [0.0; 16], long: Vec::new() };

    fn read(&mut self, address: Address, scalar: Scalar, count: usize) -> Result<&[f64], Error> {
        let elements = address.bytes(count.saturating_mul(scalar.size())).chunks_exact(scalar.size());
        let count = elements.len();
        let numbers = elements.map(|element| read_scalar(element, scalar).unwrap_or_default());
        if let Some(room) = self.short.get_mut(..count) {
            room.iter_mut().zip(numbers).for_each(|(place, number)| *place = number);
            return Ok(room);
        }
        self.long.try_reserve_exact(count)?;
        self.long.extend(numbers);
        Ok(&self.long)
    }
}
