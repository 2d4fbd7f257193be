//! Quadrics, tessellators and NURBS renderers as a script holds them: with its callbacks and its data.
//!
//! When a call fails, the error goes to the object's error callback. Without one libGLU says nothing, so programs
//! expect to go on, and the person gets a warning.

mod nurbs;
mod quadric;
mod tessellator;

use std::any::Any;

use glbegin_gl::Context;
use glbegin_gl::table::param::Class;
use glbegin_gl::table::{Call, CallbackArg, Calls, Family, Kept};

use crate::callbacks::Callbacks;
use crate::constants::glu;
use crate::error::{Error, Result};

pub use nurbs::NurbsObject;
pub use quadric::QuadricObject;
pub use tessellator::TessellatorObject;

pub(crate) const COMMANDS: [&[Family]; 3] = [quadric::COMMANDS, tessellator::COMMANDS, nurbs::COMMANDS];

/// What a garbage collector needs of an object.
pub trait Keeper: Any + Send {
    /// The script's values that it holds, each once.
    fn kept(&self) -> Vec<&Kept>;

    /// Makes it as new, which lets go of them all.
    fn clear(&mut self);
}

/// `object` as a [`Keeper`], if it is one of GLU's.
pub fn keeper(object: &mut dyn Any) -> Option<&mut dyn Keeper> {
    fn of<T: Keeper>(object: &mut dyn Any) -> Option<&mut dyn Keeper> {
        Some(object.downcast_mut::<T>()?)
    }
    if object.is::<QuadricObject>() {
        of::<QuadricObject>(object)
    } else if object.is::<TessellatorObject>() {
        of::<TessellatorObject>(object)
    } else {
        of::<NurbsObject>(object)
    }
}

/// What tells one class of object from another.
pub trait Subject: Default + Send + 'static {
    const NAME: &'static str;

    fn callbacks() -> Callbacks<Kept>;

    /// The script's values that it holds itself.
    fn kept(&self) -> &[Option<Kept>] {
        &[]
    }
}

/// A script's callbacks, and the last argument of those whose names end in `_DATA`.
#[derive(Clone, Debug)]
struct Listener {
    callbacks: Callbacks<Kept>,
    data: Option<Kept>,
}

impl Listener {
    /// A call of the callback with the plain name `name`, if it or its `_DATA` twin is set.
    fn call(&self, name: u32, mut args: Vec<CallbackArg>) -> Option<Call> {
        let (function, takes_data) = self.callbacks.get(name)?;
        args.extend(takes_data.then(|| self.data.clone().into()));
        Some(Call { function: function.clone(), args, keeps_result: name == glu::TESS_COMBINE })
    }

    fn error_call(&self, error: &Error) -> Option<Call> {
        self.call(glu::ERROR, vec![CallbackArg::Integer(error.code)])
    }

    fn warn_if_deaf(&self, gl: &mut Context, name: &str, error: &Error) {
        if self.callbacks.get(glu::ERROR).is_none() {
            gl.warn(format_args!("glu{name}: {error}"));
        }
    }

    /// Tells of the failure of the function `name`.
    fn report(&self, gl: &mut Context, name: &str, error: &Error) -> Calls {
        self.warn_if_deaf(gl, name, error);
        Calls::new(self.error_call(error))
    }
}

#[derive(Debug)]
pub struct WithCallbacks<T> {
    subject: T,
    listener: Listener,
}

impl<T: Subject> Default for WithCallbacks<T> {
    fn default() -> Self {
        Self { subject: T::default(), listener: Listener { callbacks: T::callbacks(), data: None } }
    }
}

impl<T: Subject> Class for WithCallbacks<T> {
    const NAME: &'static str = T::NAME;
}

impl<T: Subject> Keeper for WithCallbacks<T> {
    fn kept(&self) -> Vec<&Kept> {
        let Listener { callbacks, data } = &self.listener;
        callbacks.functions().chain(data).chain(self.subject.kept().iter().flatten()).collect()
    }

    fn clear(&mut self) {
        *self = Self::default();
    }
}

impl<T: Subject> WithCallbacks<T> {
    /// Does the work of the function `name`.
    fn run(&mut self, gl: &mut Context, name: &str, work: impl FnOnce(&mut T, &mut Context) -> Result) -> Calls {
        work(&mut self.subject, gl).map_or_else(|error| self.listener.report(gl, name, &error), |()| Calls::default())
    }

    fn set_callback(&mut self, gl: &mut Context, name: &str, which: u32, function: Option<Kept>) -> Calls {
        let outcome = self.listener.callbacks.set(which, function);
        self.run(gl, name, |_, _| outcome)
    }

    fn answer(&self, gl: &mut Context, name: &str, value: Result<f64>) -> std::result::Result<f64, Calls> {
        value.map_err(|error| self.listener.report(gl, name, &error))
    }
}
