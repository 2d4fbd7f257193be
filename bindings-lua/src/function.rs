//! A call from Lua: choose the signature, convert the arguments, run the command, pass on its reports.

use std::any::Any;

use glbegin_gl::table::{ArgumentError, Command, FastPath};

use crate::arguments::Arguments;
use crate::catalog::{Entry, Signature};
use crate::raw::{Answer, Callee, Progress, Stack, Value};
use crate::reply::Reply;
use crate::session::{Session, place};
use crate::shortcut;

pub(crate) struct Function {
    session: &'static Session,
    entry: &'static Entry,
    /// The first signature's, and a copy of its fast path.
    command: &'static Command,
    fast_path: FastPath,
}

impl Callee for Function {
    fn is_per_vertex(&self) -> bool {
        matches!(self.fast_path, FastPath::Direct(..))
    }

    #[inline(always)]
    fn start<const IS_PER_VERTEX: bool>(&self, arguments: &[Value]) -> Progress {
        let context = &self.session.context;
        let progress = match &self.fast_path {
            FastPath::Direct(attribute, counts) if IS_PER_VERTEX => {
                shortcut::direct(*attribute, counts, context, arguments)
            }
            FastPath::DirectToUnit(counts) if !IS_PER_VERTEX => shortcut::direct_to_unit(counts, context, arguments),
            FastPath::Row { .. } if !IS_PER_VERTEX => shortcut::through_row(self.command, context, arguments),
            _ => None,
        };
        progress.unwrap_or(Progress::NotStarted)
    }

    #[inline]
    fn finish<'a>(&self, stack: Stack<'a>, progress: Progress) -> Result<Answer<'a>, String> {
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

    fn adopt(&self, address: usize, object: Box<dyn Any + Send>) {
        self.session.objects.borrow_mut().insert(address, object);
    }
}

impl Function {
    pub(crate) fn new(session: &'static Session, entry: &'static Entry) -> Self {
        let command = entry.signatures[0].command;
        Self { session, entry, command, fast_path: command.fast_path.clone() }
    }

    /// The count of arguments chooses among the signatures, and then their types do.
    #[inline]
    fn dispatch<'a>(&self, stack: Stack<'a>) -> Result<Answer<'a>, String> {
        let stack = if self.session.drops_surplus.get() { self.without_surplus(stack) } else { stack };
        let mut numbers = self.session.numbers.borrow_mut();
        let mut furthest: Option<(usize, ArgumentError)> = None;
        for signature in self.entry.signatures.iter().filter(|signature| signature.counts.contains(&stack.count())) {
            let mut arguments = Arguments::new(self.session, self.entry.library, stack, &mut numbers);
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

    /// As many of the arguments as the longest signature that they fill takes.
    fn without_surplus<'a>(&self, stack: Stack<'a>) -> Stack<'a> {
        let filled = self.entry.signatures.iter().filter(|signature| *signature.counts.start() <= stack.count());
        filled.map(|signature| *signature.counts.end()).max().map_or(stack, |most| stack.first(most))
    }

    #[cold]
    fn wrong_count(&self, count: usize) -> String {
        let usages: Vec<String> = self.entry.signatures.iter().map(|signature| signature.usage(self.entry)).collect();
        format!("wrong number of arguments to '{}' (got {count}); use {}", self.entry.name, usages.join(" or "))
    }
}
