//! Selection: the name stack, and a record of each set of names under which something was in view (§5.2).

use glbegin_raster::{Hit, Scalar};

use super::record::Record;
use crate::constants::*;
use crate::table::{Records, Values};
use crate::{Error, Result};

const MAX_NAMES: usize = 64;
const MOST_CLOSED: usize = 1 << 14;

/// Workers widen each hit while the script goes on. Records are written only once they have finished.
#[derive(Debug, Default)]
pub(super) struct Selection {
    pub record: Record,
    names: Vec<u32>,
    /// That of the names as they are now, if anything has been drawn under them.
    open: Option<Hit>,
    /// The earlier ones that have no record yet, and the number of each one's names in `closed_names`.
    closed: Vec<(Hit, usize)>,
    closed_names: Vec<u32>,
    hits: usize,
}

impl Selection {
    pub(super) fn open_hit(&mut self) -> &Hit {
        self.open.get_or_insert_default()
    }

    fn close_hit(&mut self) {
        if let Some(hit) = self.open.take() {
            self.closed.push((hit, self.names.len()));
            self.closed_names.extend(&self.names);
        }
    }

    pub(super) fn has_backlog(&self) -> bool {
        self.closed.len() >= MOST_CLOSED
    }

    /// The renderer must have finished.
    pub(super) fn write_records(&mut self) {
        let mut rest = self.closed_names.as_slice();
        for (hit, len) in self.closed.drain(..) {
            let names = rest.split_off(..len).unwrap_or_default();
            if let Some(depths) = hit.depths() {
                let [near, far] = depths.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32);
                self.record.extend(&[len as u32, near, far]);
                self.record.extend(names);
                self.hits += 1;
            }
        }
        self.closed_names.clear();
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

    /// The renderer must have finished.
    pub(super) fn finish(&mut self) -> Records {
        self.close_hit();
        self.write_records();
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
