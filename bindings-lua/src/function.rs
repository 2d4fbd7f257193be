//! A call from Lua: choose the signature, convert the arguments, run the command, pass on its reports.

use glbegin_gl::table::{ArgumentError, Command, FastPath};

use crate::arguments::Arguments;
use crate::catalog::{Entry, Signature};
use crate::raw::{Stack, Table};
use crate::reply::Reply;
use crate::session::{Session, place};
use crate::shortcut::Progress;

/// The results of a call, and the script's table that they go into, if it passed one.
type Answer<'a> = (Reply, Option<Table<'a>>);

pub(crate) struct Function {
    pub(crate) session: &'static Session,
    pub(crate) entry: &'static Entry,
    /// The first signature's, and a copy of its fast path.
    pub(crate) command: &'static Command,
    pub(crate) fast_path: FastPath,
}

impl Function {
    pub(crate) fn new(session: &'static Session, entry: &'static Entry) -> Self {
        let command = entry.signatures[0].command;
        Self { session, entry, command, fast_path: command.fast_path.clone() }
    }

    /// Does what the shortcut left undone. An `Err` is the message of a Lua error.
    #[inline]
    pub(crate) fn finish<'a>(&self, stack: Stack<'a>, progress: Progress) -> Result<Answer<'a>, String> {
        let name = &self.entry.name;
        let answer = match progress {
            Progress::NotStarted => self.dispatch(stack),
            Progress::Done | Progress::Reported => {
                let gl = &mut *self.session.context.borrow_mut();
                self.session.take_reports(gl, name, stack).map(|()| (Reply::Nothing, None))
            }
            Progress::Panicked => Err(format!("{name} met a fault in glbegin")),
        };
        answer.map_err(|message| place(stack) + &message)
    }

    /// The count of arguments chooses among the signatures, and then their types do.
    #[inline]
    fn dispatch<'a>(&self, stack: Stack<'a>) -> Result<Answer<'a>, String> {
        let mut numbers = self.session.numbers.borrow_mut();
        let mut furthest: Option<(usize, ArgumentError)> = None;
        for signature in self.entry.signatures.iter().filter(|signature| signature.counts.contains(&stack.count())) {
            let mut arguments = Arguments::new(self, stack, &mut numbers);
            match arguments.read(signature) {
                Ok(()) => return self.run(signature, &mut arguments, stack),
                Err((at, _)) if furthest.as_ref().is_some_and(|(best, _)| *best >= at) => {}
                Err(refusal) => furthest = Some(refusal),
            }
        }
        let name = &self.entry.name;
        Err(match furthest {
            Some((at, cause)) => format!("bad argument #{} to '{name}' ({cause})", at + 1),
            None => self.wrong_count(stack.count()),
        })
    }

    #[inline]
    fn run<'a>(
        &self,
        signature: &Signature,
        arguments: &mut Arguments<'_, 'a>,
        stack: Stack<'a>,
    ) -> Result<Answer<'a>, String> {
        let name = &self.entry.name;
        let gl = &mut *self.session.context.borrow_mut();
        let value = arguments.call(signature.command, gl);
        if gl.has_report() {
            self.session.take_reports(gl, name, stack)?;
        }
        let named = |ArgumentError(cause)| if cause.starts_with(name) { cause } else { format!("{name} {cause}") };
        Ok((value.and_then(Reply::from_value).map_err(named)?, arguments.target))
    }

    #[cold]
    fn wrong_count(&self, count: usize) -> String {
        let usages: Vec<String> = self.entry.signatures.iter().map(|signature| signature.usage(self.entry)).collect();
        format!("wrong number of arguments to '{}' (got {count}); use {}", self.entry.name, usages.join(" or "))
    }
}
