//! The callbacks that a script gives to a GLU object.

use crate::constants::glu;
use crate::error::{Error, Result};

/// How far each tessellator or NURBS callback's name is from that of its `_DATA` twin.
const DATA_OFFSET: u32 = glu::TESS_BEGIN_DATA - glu::TESS_BEGIN;

/// A script's functions, by `GLU_*` name.
#[derive(Clone, Debug)]
pub struct Callbacks<F> {
    accepts: fn(u32) -> bool,
    functions: Vec<(u32, F)>,
}

impl<F> Callbacks<F> {
    pub fn for_quadric() -> Self {
        Self { accepts: |name| name == glu::ERROR, functions: Vec::new() }
    }

    pub fn for_tessellator() -> Self {
        Self { accepts: |name| matches!(name, glu::TESS_BEGIN..=glu::TESS_COMBINE_DATA), functions: Vec::new() }
    }

    pub fn for_nurbs() -> Self {
        Self {
            accepts: |name| matches!(name, glu::ERROR | glu::NURBS_BEGIN..=glu::NURBS_END_DATA),
            functions: Vec::new(),
        }
    }

    /// Sets the callback called `name`, or with `None` removes it.
    pub fn set(&mut self, name: u32, function: Option<F>) -> Result {
        if !(self.accepts)(name) {
            return Err(Error::invalid_enum(name, "a callback of this object"));
        }
        self.functions.retain(|(held, _)| *held != name);
        self.functions.extend(function.map(|function| (name, function)));
        Ok(())
    }

    /// The function to call for the plain name `name`, and whether it is the `_DATA` twin, which
    /// takes the script's data as a last argument and wins when both are set.
    pub fn get(&self, name: u32) -> Option<(&F, bool)> {
        let find = |name| self.functions.iter().find(|(held, _)| *held == name).map(|(_, function)| function);
        find(name + DATA_OFFSET).map(|function| (function, true)).or_else(|| Some((find(name)?, false)))
    }

    /// Every function held, for a garbage collector to visit.
    pub fn functions(&self) -> impl Iterator<Item = &F> {
        self.functions.iter().map(|(_, function)| function)
    }
}
