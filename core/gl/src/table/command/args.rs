//! A call's arguments, as a row takes them.

use std::sync::Arc;

use glbegin_raster::Scalar;

use super::Command;
use crate::table::{Arg, ArgumentError, ClientArray, Fast, Kept, Kind, Params, Pointer, narrow};

pub(in crate::table) type Taken<T> = Result<T, ArgumentError>;

/// The arguments of a call, taken in order.
pub struct Args<'call, 'a> {
    pub(in crate::table) command: &'call Command,
    args: &'call mut [Arg<'a>],
    taken: usize,
}

impl<'call, 'a> Args<'call, 'a> {
    #[inline]
    pub(in crate::table) fn new(command: &'call Command, args: &'call mut [Arg<'a>]) -> Self {
        Self { command, args, taken: 0 }
    }

    #[inline]
    pub(in crate::table) fn next(&mut self) -> Arg<'a> {
        self.taken += 1;
        self.args.get_mut(self.taken - 1).map(std::mem::take).unwrap_or_default()
    }

    /// The type that the suffix names.
    pub(in crate::table) fn scalar(&self) -> Scalar {
        self.command.form.scalar.unwrap_or(Scalar::F64)
    }

    #[cold]
    pub(in crate::table) fn needs(&self, what: &str) -> ArgumentError {
        ArgumentError(format!("needs {what} for {}", self.command.params[self.taken - 1].name))
    }

    #[inline]
    pub(in crate::table) fn number(&mut self) -> Taken<f64> {
        match self.next() {
            Arg::Number(number) => Ok(number),
            _ => Err(self.needs("a number")),
        }
    }

    pub(in crate::table) fn numbers(&mut self) -> Taken<&'a [f64]> {
        match self.next() {
            Arg::Numbers(numbers) => Ok(numbers),
            _ => Err(self.needs("a sequence of numbers")),
        }
    }

    /// A C form reads the start of a longer vector, as C does. A short form cannot know how much is meant.
    pub(in crate::table) fn vector(&mut self) -> Taken<&'a [f64]> {
        let numbers = self.numbers()?;
        let Kind::Vector { min, max, .. } = self.command.params[self.taken - 1].kind else { return Ok(numbers) };
        let given = numbers.len();
        if given < min || (given > max && self.command.is_short) {
            let needed = if min == max { min.to_string() } else { format!("{min} to {max}") };
            return Err(ArgumentError(format!("needs {needed} numbers, but got {given}")));
        }
        Ok(&numbers[..given.min(max)])
    }

    pub(in crate::table) fn components(&mut self, convert: impl Fn(f64, Scalar) -> f64) -> Taken<[f32; 4]> {
        let form = self.command.form;
        let scalar = self.scalar();
        let convert = |number| convert(narrow(number, scalar), scalar) as f32;
        let mut components = Fast::DEFAULTS;
        if form.is_vector {
            components.iter_mut().zip(self.vector()?).for_each(|(component, &number)| *component = convert(number));
        } else {
            for component in &mut components[..form.count.unwrap_or_default()] {
                *component = convert(self.number()?);
            }
        }
        Ok(components)
    }

    pub(in crate::table) fn params(&mut self) -> Taken<Params> {
        let scalar = self.scalar();
        let is_vector = self.command.form.is_vector;
        match self.next() {
            Arg::Number(number) => Ok(Params::new(&[number], scalar, is_vector)),
            Arg::Numbers(numbers) => Ok(Params::new(numbers, scalar, is_vector)),
            _ => Err(self.needs("a number or a sequence of them")),
        }
    }

    pub(in crate::table) fn bytes(&mut self) -> Taken<Option<&'a [u8]>> {
        match self.next() {
            Arg::Bytes(bytes) => Ok(Some(bytes)),
            Arg::Null => Ok(None),
            _ => Err(self.needs("data")),
        }
    }

    pub(in crate::table) fn array(&mut self) -> Taken<Option<Arc<dyn ClientArray>>> {
        match self.next() {
            Arg::Array(array) => Ok(Some(Arc::clone(array))),
            Arg::Null => Ok(None),
            _ => Err(self.needs("an array")),
        }
    }

    pub(in crate::table) fn out(&mut self) -> Taken<Option<&'a mut [u8]>> {
        match self.next() {
            Arg::Out(bytes) => Ok(Some(bytes)),
            Arg::Null => Ok(None),
            _ => Err(self.needs("a writable buffer")),
        }
    }

    pub(in crate::table) fn kept(&mut self) -> Option<Kept> {
        if let Arg::Kept(kept) = self.next() { Some(Arc::clone(kept)) } else { None }
    }

    /// An offset, or else what `take` makes of the argument.
    pub(in crate::table) fn pointer<T>(
        &mut self,
        take: impl FnOnce(&mut Self) -> Taken<Option<T>>,
    ) -> Taken<Pointer<T>> {
        let pointer = match self.args.get(self.taken) {
            Some(Arg::Null | Arg::Offset(0)) => Pointer::Null,
            Some(&Arg::Offset(offset)) => Pointer::Offset(offset),
            _ => return take(self).map(Pointer::from),
        };
        self.next();
        Ok(pointer)
    }
}
