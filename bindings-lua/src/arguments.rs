//! Converts Lua's values to a command's arguments, as the kind of each parameter says.

use std::any::Any;
use std::sync::Arc;

use glbegin_gl::table::{
    Arg, ArgumentError, ClientArray, Command, Kept, Kind, Param, Pointer, Value, buffer_scalar, scalar_of,
};
use glbegin_gl::{Context, Scalar};

use crate::catalog::Signature;
use crate::classes::{expected, text, value_of};
use crate::grid::flatten;
use crate::names::Library;
use crate::packing::{Checked, copy, no_memory, pack, unpack};
use crate::raw::{Item, Stack, Table};
use crate::session::Session;

/// `TexSubImage3D` and `NurbsSurface` have this many.
const MOST_PARAMETERS: usize = 11;

/// How many numbers the session keeps room for between calls.
const KEPT_NUMBERS: usize = 1 << 16;

/// One converted argument.
#[derive(Clone, Copy)]
enum Slot<'a> {
    Null,
    Number(f64),
    /// A range of the session's numbers.
    Numbers(usize, usize),
    Bytes(&'a [u8]),
    Offset(usize),
    /// The next of the owned values.
    Owned,
    /// The session's object with this address.
    Object(usize),
}

enum Owned {
    Bytes(Vec<u8>),
    Array(Arc<dyn ClientArray>),
    Runs(Vec<Pointer<Vec<u8>>>),
    Text(String),
    Kept(Kept),
    Object(Box<dyn Any + Send>),
}

pub(crate) struct Arguments<'call, 'a> {
    session: &'call Session,
    /// Whose constants a string may name.
    library: Library,
    stack: Stack<'a>,
    slots: [Slot<'a>; MOST_PARAMETERS],
    numbers: &'call mut Vec<f64>,
    owned: Vec<Owned>,
    /// What the last [`Kind::Type`] parameter named.
    element: Scalar,
    /// The table that stands for C's result pointer.
    pub(crate) target: Option<Table<'a>>,
}

impl<'call, 'a> Arguments<'call, 'a> {
    #[inline]
    pub(crate) fn new(
        session: &'call Session,
        library: Library,
        stack: Stack<'a>,
        numbers: &'call mut Vec<f64>,
    ) -> Self {
        numbers.clear();
        numbers.shrink_to(KEPT_NUMBERS);
        let slots = [Slot::Null; MOST_PARAMETERS];
        Self { session, library, stack, slots, numbers, owned: Vec::new(), element: Scalar::U8, target: None }
    }

    /// An `Err` has the position of the argument at fault, and the cause.
    #[inline]
    pub(crate) fn read(&mut self, signature: &Signature) -> Result<(), (usize, ArgumentError)> {
        let command = signature.command;
        for (at, (place, param)) in signature.params().enumerate() {
            self.slots[place] = match (param.kind, self.stack.get(at)) {
                (Kind::Number(_) | Kind::Enum | Kind::Bitfield, Item::Number(number)) => Slot::Number(number),
                (_, item) if signature.spreads_at(at) && self.is_spread(at, item) => self.spread(at, param)?,
                (_, item) => self.convert(command, param, at, item).map_err(|cause| (at, cause))?,
            };
        }
        if let Some(place) = signature.implied_count {
            let length = |slot: &Slot<'_>| if let Slot::Numbers(start, end) = slot { Some(end - start) } else { None };
            self.slots[place] = Slot::Number(self.slots.iter().filter_map(length).min().unwrap_or(0) as f64);
        }
        let at = command.params.len();
        if signature.takes_target {
            self.take_target(self.stack.get(at)).map_err(|cause| (at, cause))?;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn call(&mut self, command: &Command, gl: &mut Context) -> Checked<Value> {
        let mut objects = self.session.objects.borrow_mut();
        let mut objects = Some(&mut *objects);
        let mut owned = self.owned.iter_mut();
        let mut runs = Vec::new();
        let mut runs = Some(&mut runs);
        let mut args: [Arg<'_>; MOST_PARAMETERS] = Default::default();
        let args = &mut args[..command.params.len()];
        for (arg, slot) in args.iter_mut().zip(self.slots) {
            *arg = match slot {
                Slot::Null => Arg::Null,
                Slot::Number(number) => Arg::Number(number),
                Slot::Numbers(start, end) => Arg::Numbers(&self.numbers[start..end]),
                Slot::Bytes(bytes) => Arg::Bytes(bytes),
                Slot::Offset(offset) => Arg::Offset(offset),
                Slot::Object(address) => {
                    let object = objects.take().and_then(|objects| objects.get_mut(&address));
                    object.map_or(Arg::Null, |object| Arg::Object(object.as_mut()))
                }
                Slot::Owned => match owned.next() {
                    Some(Owned::Bytes(bytes)) => Arg::Bytes(bytes),
                    Some(Owned::Array(array)) => Arg::Array(array),
                    Some(Owned::Runs(owned)) => runs.take().map_or(Arg::Null, |runs| {
                        runs.extend(owned.iter().map(Pointer::as_deref));
                        Arg::Pointers(runs)
                    }),
                    Some(Owned::Text(text)) => Arg::Text(text),
                    Some(Owned::Kept(kept)) => Arg::Kept(kept),
                    Some(Owned::Object(object)) => Arg::Object(object.as_mut()),
                    None => Arg::Null,
                },
            };
        }
        command.call(gl, args)
    }

    fn convert(&mut self, command: &Command, param: &Param, at: usize, item: Item<'a>) -> Checked<Slot<'a>> {
        let start = self.numbers.len();
        Ok(match (param.kind, item) {
            (Kind::DataRuns, _) => self.runs(item)?,
            (Kind::Numbers(_), Item::Nil) if param.buffer.is_some() => Slot::Null,
            // One number is an offset, though elsewhere it is a table of one.
            (_, Item::Number(_)) if param.buffer.is_some() => Slot::Offset(offset(item)?),
            (Kind::Vector { .. } | Kind::Parameters(_) | Kind::Numbers(_), Item::Table(table)) => {
                flatten(table, self.numbers)?;
                if let Kind::Vector { max, .. } = param.kind
                    && command.family.traits.fast.is_some()
                {
                    // LuaGL lets a colour's or a vertex's table hold more.
                    self.numbers.truncate(start + max);
                }
                Slot::Numbers(start, self.numbers.len())
            }
            (Kind::Vector { scalar, .. } | Kind::Parameters(scalar) | Kind::Numbers(scalar), Item::String(bytes))
                if !command.is_short && self.scalar(param, at).is_err() =>
            {
                unpack(bytes, scalar, self.numbers)?;
                Slot::Numbers(start, self.numbers.len())
            }
            (Kind::Numbers(_), Item::Number(number)) => {
                self.numbers.push(number);
                Slot::Numbers(start, start + 1)
            }
            (Kind::Vector { .. } | Kind::Numbers(_), _) => return Err(expected("table", item)),

            (Kind::Data(_) | Kind::Raw | Kind::Array(_) | Kind::Sink(_), Item::Nil) => Slot::Null,
            (Kind::Data(_) | Kind::Raw, Item::String(bytes)) => Slot::Bytes(bytes),
            (Kind::Raw, _) => {
                let scalar = if let Slot::Number(target) = self.slots[0] { buffer_scalar(target as u32) } else { None };
                let bytes = self.bytes(item, scalar.or(Some(Scalar::F32)))?;
                self.own(Owned::Bytes(bytes))
            }
            (Kind::Data(scalar), _) => {
                let bytes = self.bytes(item, scalar)?;
                self.own(Owned::Bytes(bytes))
            }
            (Kind::Array(scalar), _) => {
                let bytes = self.bytes(item, scalar)?;
                self.own(Owned::Array(Arc::new(bytes)))
            }
            (Kind::Out | Kind::Sink(_), _) => self.take_target(item).map(|()| Slot::Null)?,
            (Kind::Text, _) => self.own(Owned::Text(text(item)?)),
            (Kind::Character, Item::String(_)) => Slot::Number(text(item)?.chars().next().map_or(0, u32::from).into()),
            (Kind::Character, Item::Number(code)) => Slot::Number(code),
            (Kind::Character, _) => return Err(expected("integer or string", item)),
            // lua/objects.lua keeps the value, and passes its key.
            (Kind::Function | Kind::Anything, Item::Number(key)) => self.own(Owned::Kept(Arc::new(key as i64))),
            (Kind::Function | Kind::Anything, _) => Slot::Null,
            (Kind::Object(class), _) => self.object(class, item)?,
            _ => Slot::Number(self.scalar(param, at)?),
        })
    }

    fn scalar(&mut self, param: &Param, at: usize) -> Checked<f64> {
        let is_plain =
            matches!(param.kind, Kind::Number(_) | Kind::Count | Kind::Size | Kind::Vector { .. } | Kind::Numbers(_));
        let number = match self.stack.get(at) {
            Item::Number(number) => number,
            Item::Boolean(flag) if matches!(param.kind, Kind::Boolean | Kind::Parameter(_) | Kind::Parameters(_)) => {
                flag.into()
            }
            Item::String(digits) if matches!(param.name, "mask" | "pattern") && is_plain => bits(digits)?,
            Item::String(name) => match self.stack.number(at) {
                Some(number) => number,
                // An internal format is an integer in C, but takes constants.
                None if is_plain && !param.name.starts_with("internal") => {
                    return Err(expected("number", Item::String(name)));
                }
                None => self.library.constants_in(name).map_err(ArgumentError)?.into(),
            },
            other if param.kind == Kind::Boolean => return Err(expected("boolean", other)),
            other => return Err(expected(if is_plain { "number" } else { "number or constant" }, other)),
        };
        if param.kind == Kind::Type {
            self.element = scalar_of(number as u32).unwrap_or(Scalar::U8);
        }
        Ok(number)
    }

    fn is_spread(&self, at: usize, item: Item<'_>) -> bool {
        self.stack.count() > at + 1 || !matches!(item, Item::Table(_))
    }

    /// A short form's last parameter, given as one number after another.
    fn spread(&mut self, first: usize, param: &Param) -> Result<Slot<'a>, (usize, ArgumentError)> {
        let start = self.numbers.len();
        for at in first..self.stack.count() {
            let number = self.scalar(param, at).map_err(|cause| (at, cause))?;
            self.numbers.push(number);
        }
        Ok(Slot::Numbers(start, self.numbers.len()))
    }

    fn take_target(&mut self, item: Item<'a>) -> Checked<()> {
        match item {
            Item::Table(table) => self.target = Some(table),
            Item::Missing | Item::Nil => {}
            other => return Err(expected("table to fill", other)),
        }
        Ok(())
    }

    /// A copy of a string, or a table's numbers in the C type that the call names.
    fn bytes(&mut self, item: Item<'_>, scalar: Option<Scalar>) -> Checked<Vec<u8>> {
        match item {
            Item::String(bytes) => copy(bytes),
            Item::Table(table) => {
                let start = self.numbers.len();
                flatten(table, self.numbers)?;
                pack(&self.numbers[start..], scalar.unwrap_or(self.element))
            }
            other => Err(expected("table or string", other)),
        }
    }

    /// A table whose entries are each data or an offset.
    fn runs(&mut self, item: Item<'_>) -> Checked<Slot<'a>> {
        let Item::Table(table) = item else { return Err(expected("table", item)) };
        let mut runs = Vec::new();
        for key in table.keys() {
            let run = table.with_entry(key, |entry| match entry {
                Item::Number(_) => offset(entry).map(Pointer::at),
                _ => self.bytes(entry, None).map(Pointer::Memory),
            });
            runs.try_reserve(1).map_err(no_memory)?;
            runs.extend(run.transpose()?);
        }
        Ok(self.own(Owned::Runs(runs)))
    }

    fn object(&mut self, class: &str, item: Item<'_>) -> Checked<Slot<'a>> {
        let session = self.session;
        if let Some(value) = value_of(class, item, session)? {
            return Ok(self.own(Owned::Object(value)));
        }
        match item {
            Item::Table(table) if session.objects.borrow().contains_key(&table.address()) => {
                Ok(Slot::Object(table.address()))
            }
            _ => Err(expected(class, item)),
        }
    }

    fn own(&mut self, value: Owned) -> Slot<'a> {
        self.owned.push(value);
        Slot::Owned
    }
}

fn offset(item: Item<'_>) -> Checked<usize> {
    match item {
        Item::Number(number) if number >= 0.0 && number.fract() == 0.0 => Ok(number as usize),
        _ => Err(ArgumentError("an offset must be a whole number, and not negative".into())),
    }
}

/// LuaGL's spelling of a mask: `"1111000011110000"`.
fn bits(digits: &[u8]) -> Checked<f64> {
    let mask = str::from_utf8(digits).ok().and_then(|digits| u32::from_str_radix(digits, 2).ok());
    mask.map(f64::from).ok_or_else(|| ArgumentError("number or string of 0s and 1s expected".into()))
}
