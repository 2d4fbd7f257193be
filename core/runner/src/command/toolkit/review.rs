//! Hints for a program with windows of its own, each of which has a context.

use std::any::Any;
use std::sync::{Arc, Mutex, Weak};

use glbegin_gl::{Context, Moment, Spelling};

use super::binding::{Binding, Result};
use crate::command::hints::Teller;
use crate::command::{Object, lock};

pub(super) struct Review {
    binding: &'static dyn Binding,
    /// The oldest first.
    contexts: Mutex<Vec<Reviewed>>,
    mouse: Mutex<[i32; 2]>,
}

#[derive(Clone)]
struct Reviewed {
    context: Weak<dyn Any + Send + Sync>,
    teller: Arc<Mutex<Teller>>,
}

impl Review {
    pub(super) fn new(binding: &'static dyn Binding) -> Self {
        Self { binding, contexts: Mutex::default(), mouse: Mutex::default() }
    }

    pub(super) fn add(&self, context: &Object) {
        let mut contexts = lock(&self.contexts);
        contexts.retain(|other| other.context.strong_count() > 0);
        contexts.push(Reviewed {
            context: Arc::downgrade(context),
            teller: Arc::new(Mutex::new(Teller::new(Spelling::C))),
        });
    }

    pub(super) fn end_frame(&self, moment: Moment) -> Result {
        self.each(|_, teller, context| teller.end_frame(context, moment))
    }

    /// For a program that is waiting.
    pub(super) fn tell_due(&self, moment: Moment) -> Result {
        if moment == Moment::Live { self.each(|_, teller, context| teller.tell_due(context, moment)) } else { Ok(()) }
    }

    /// `why` is a pixel of the oldest window. A program may be told to end many times, and only the first counts.
    pub(super) fn end_run(&self, mut why: Option<[i32; 2]>) {
        // A hint must not change how the program ends.
        let _ = self.each(|_, teller, context| teller.end_run(context, why.take()));
        lock(&self.contexts).clear();
    }

    pub(super) fn note_mouse(&self, pixel: [i32; 2]) {
        *lock(&self.mouse) = pixel;
    }

    /// Answers F4 in the window whose context is `asked`.
    pub(super) fn ask(&self, asked: &Object) -> Result {
        let pixel = *lock(&self.mouse);
        self.each(|object, teller, context| {
            if Arc::ptr_eq(object, asked) {
                teller.ask(context, pixel);
            }
        })
    }

    /// No lock of ours is held while the binding waits for a context.
    fn each(&self, mut work: impl FnMut(&Object, &mut Teller, &mut Context) + Send) -> Result {
        let contexts = lock(&self.contexts).clone();
        for Reviewed { context, teller } in contexts {
            if let Some(object) = context.upgrade() {
                self.binding.lend(&object, &mut |context| work(&object, &mut lock(&teller), context))?;
            }
        }
        Ok(())
    }
}
