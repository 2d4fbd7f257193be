//! Selection: the name stack, and a record of each set of names under which something was in view (§5.2).

use glbegin_raster::{Captured, Scalar};

use super::record::Record;
use crate::constants::*;
use crate::state::unit;
use crate::table::{Records, Values};
use crate::{Error, Result};

const MAX_NAMES: usize = 64;

#[derive(Debug, Default)]
pub(super) struct Selection {
    pub record: Record,
    names: Vec<u32>,
    /// The nearest and farthest depths since the names last changed, if anything was hit.
    depths: Option<[f32; 2]>,
    hits: usize,
}

impl Selection {
    pub(super) fn add_primitive(&mut self, primitive: &Captured) {
        match primitive {
            Captured::Point(vertex) => self.hit(vertex.position[2]),
            Captured::Line { ends, .. } => ends.iter().for_each(|vertex| self.hit(vertex.position[2])),
            Captured::Triangle(corners) => corners.iter().for_each(|vertex| self.hit(vertex.position[2])),
        }
    }

    pub(super) fn hit(&mut self, depth: f32) {
        let depth = unit(depth);
        self.depths = Some(self.depths.map_or([depth; 2], |[near, far]| [near.min(depth), far.max(depth)]));
    }

    /// Writes a hit record, if one is due.
    fn close_hit(&mut self) {
        if let Some(depths) = self.depths.take() {
            let [near, far] = depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32);
            self.record.extend(&[self.names.len() as u32, near, far]);
            self.record.extend(&self.names);
            self.hits += 1;
        }
    }

    pub(super) fn clear_names(&mut self) -> Result {
        self.close_hit();
        self.names.clear();
        Ok(())
    }

    pub(super) fn load(&mut self, name: u32) -> Result {
        if self.names.is_empty() {
            return Err(Error::invalid_operation("has no name to replace: call glPushName first"));
        }
        self.pop().and_then(|()| self.push(name))
    }

    pub(super) fn push(&mut self, name: u32) -> Result {
        if self.names.len() == MAX_NAMES {
            let cause = format_args!("found the name stack full, at a depth of {MAX_NAMES}: is a glPopName missing?");
            return Err(Error::new(GL_STACK_OVERFLOW, cause));
        }
        self.close_hit();
        self.names.push(name);
        Ok(())
    }

    pub(super) fn pop(&mut self) -> Result {
        if self.names.is_empty() {
            return Err(Error::new(GL_STACK_UNDERFLOW, "has no glPushName to undo"));
        }
        self.close_hit();
        self.names.pop();
        Ok(())
    }

    pub(super) fn finish(&mut self) -> Records {
        self.close_hit();
        self.names.clear();
        self.record.finish(GL_SELECT, Scalar::U32, std::mem::take(&mut self.hits))
    }

    pub(super) fn query(&self, pname: u32) -> Option<Values> {
        Some(Values::integer(match pname {
            GL_NAME_STACK_DEPTH => self.names.len() as u32,
            GL_MAX_NAME_STACK_DEPTH => MAX_NAMES as u32,
            GL_SELECTION_BUFFER_SIZE => self.record.size(),
            _ => return None,
        }))
    }
}
