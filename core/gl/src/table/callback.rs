//! A script's own values inside an object, and the calls that the object makes back to the script.
//!
//! No row calls a script. It returns the calls, and the binding makes them once it holds no lock or borrow, so that
//! a callback is free to raise, yield, draw or use the object again.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

/// A value of the script's, which only the binding that made it can look into.
pub type Kept = Arc<dyn Any + Send + Sync>;

/// One argument of a callback.
#[derive(Clone, Debug)]
pub enum CallbackArg {
    Nothing,
    Boolean(bool),
    Integer(u32),
    Floats(Vec<f32>),
    Doubles(Vec<f64>),
    Kept(Kept),
    /// The result of an earlier call, counted among those that [keep theirs](Call::keeps_result).
    Result(usize),
    List(Vec<CallbackArg>),
}

impl From<Option<Kept>> for CallbackArg {
    fn from(kept: Option<Kept>) -> Self {
        kept.map_or(Self::Nothing, Self::Kept)
    }
}

#[derive(Debug)]
pub struct Call {
    pub function: Kept,
    pub args: Vec<CallbackArg>,
    pub keeps_result: bool,
}

/// The calls to make, in order. There may be millions, so each is put together when it is wanted.
#[derive(Default)]
pub struct Calls(Option<Box<dyn Iterator<Item = Call> + Send>>);

impl Calls {
    pub fn new(calls: impl IntoIterator<Item = Call, IntoIter: Send + 'static>) -> Self {
        Self(Some(Box::new(calls.into_iter())))
    }
}

impl Iterator for Calls {
    type Item = Call;

    fn next(&mut self) -> Option<Call> {
        self.0.as_mut()?.next()
    }
}

impl fmt::Debug for Calls {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Calls")
    }
}
