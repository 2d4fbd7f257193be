//! Making a list.
//!
//! A method named `listed` or `compile` takes a behaviour that may later run while another list is open, so
//! that behaviour must never call a command's public method, which would record it again.

use std::collections::TryReserveError;

use super::pack::Packer;
use super::{Behaviour, Lists, Op};
use crate::constants::*;
use crate::state::current::Datum;
use crate::{Context, Error, Result};

pub(super) struct Recording {
    pub(super) name: u32,
    pub(super) mode: u32,
    /// `None` once memory has run out.
    ops: Option<Vec<Op>>,
}

/// Lists are made of many small allocations, and Rust aborts when one of those fails. So they are made
/// only while a large one, which can fail safely, shows that there is room.
#[derive(Default)]
pub(super) struct Headroom {
    allowance: u32,
}

impl Headroom {
    const BYTES: usize = 1 << 20;
    const STEPS: u32 = 256;

    #[inline]
    fn step(&mut self) -> std::result::Result<(), TryReserveError> {
        if self.allowance == 0 {
            std::hint::black_box(&mut Vec::<u8>::new()).try_reserve_exact(Self::BYTES)?;
            self.allowance = Self::STEPS;
        }
        self.allowance -= 1;
        Ok(())
    }
}

impl Lists {
    pub(super) fn open(&mut self, name: u32, mode: u32) -> Result {
        if name == 0 {
            return Err(Error::invalid_value("needs a name other than 0: glGenLists gives one"));
        }
        if !matches!(mode, GL_COMPILE | GL_COMPILE_AND_EXECUTE) {
            return Err(Error::invalid_enum("mode", mode));
        }
        if let Some(Recording { name, .. }) = self.recording {
            return Err(Error::invalid_operation(format_args!("is not allowed before glEndList ends list {name}")));
        }
        self.recording = Some(Recording { name, mode, ops: self.headroom.step().ok().map(|()| Vec::new()) });
        Ok(())
    }

    pub(crate) fn abandon(&mut self) {
        self.recording = None;
    }

    #[inline]
    fn record(&mut self, op: Op) {
        let Some(Recording { ops: kept, .. }) = &mut self.recording else { return };
        let Some(ops) = kept else { return };
        match ops.try_reserve(1).and_then(|()| self.headroom.step()) {
            Ok(()) => ops.push(op),
            Err(_) => *kept = None,
        }
    }
}

impl Context {
    /// Whether NewList has been called, and EndList has not.
    #[inline(always)]
    pub fn is_compiling(&self) -> bool {
        self.lists.recording.is_some()
    }

    /// Runs `behaviour` as a command that is illegal between Begin and End, or records it, or both.
    /// For a row that is `Compiled`, once it has copied what it needs from the script.
    #[inline]
    pub(crate) fn listed(&mut self, behaviour: impl Fn(&mut Self) -> Result + Send + Sync + 'static) -> Result {
        let guarded = move |gl: &mut Self| gl.outside_primitive().and_then(|()| behaviour(gl));
        if self.is_compiling() { self.compile(self.running, Box::new(guarded)) } else { guarded(self) }
    }

    /// As [`Self::listed`], for a behaviour that may change the current values. It is not guarded.
    #[inline]
    pub(crate) fn listed_opaque(&mut self, behaviour: impl Fn(&mut Self) -> Result + Send + Sync + 'static) -> Result {
        if self.is_compiling() {
            self.compile_op(Op::Opaque(self.running, Box::new(behaviour)))
        } else {
            behaviour(self)
        }
    }

    pub(crate) fn compile(&mut self, pattern: &'static str, behaviour: Behaviour) -> Result {
        self.compile_op(Op::Command(pattern, behaviour))
    }

    #[inline(never)]
    pub(crate) fn compile_datum(&mut self, datum: Datum) {
        if self.is_also_executing() {
            self.apply(datum);
        }
        self.lists.record(Op::Datum(datum));
    }

    /// Adds `op` to the open list, and runs it too if that is the list's mode. It reports its own errors.
    pub(crate) fn compile_op(&mut self, op: Op) -> Result {
        if self.is_also_executing() {
            self.run_op(&op);
        }
        self.lists.record(op);
        Ok(())
    }

    fn is_also_executing(&self) -> bool {
        matches!(self.lists.recording, Some(Recording { mode: GL_COMPILE_AND_EXECUTE, .. }))
    }

    /// If memory ran out, or the work is interrupted, any earlier list of that name stays (§5.4).
    pub(super) fn close_list(&mut self) -> Result {
        let recording = self.lists.recording.take();
        let Recording { name, ops, .. } =
            recording.ok_or_else(|| Error::invalid_operation("has no glNewList to end"))?;
        let mut ops = ops.ok_or_else(Error::out_of_memory)?.into_iter();
        let mut packer = Packer::default();
        let mut polled_at = ops.len();
        while ops.len() > 0 {
            if polled_at - ops.len() > 1 << 16 {
                polled_at = ops.len();
                if self.is_interrupted() {
                    return Ok(());
                }
            }
            self.lists.headroom.step()?;
            packer.advance(&mut ops)?;
        }
        self.shared.lists.insert(name, packer.finish()?);
        Ok(())
    }
}
