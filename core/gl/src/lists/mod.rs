//! Display lists (§5.4): their commands, what they hold, and running them.

mod names;
mod pack;
mod record;

use std::sync::Arc;

use glbegin_raster::Mesh;

use crate::constants::*;
use crate::error::non_negative;
use crate::state::current::Datum;
use crate::table::{Values, commands};
use crate::{Context, Result};

commands! {
    /// Starts recording commands in a display list, with GL_COMPILE or GL_COMPILE_AND_EXECUTE.
    Unlisted "NewList" new_list(list: UInt, mode: Enum) => |gl| gl.lists.open(list, mode);
    /// Ends the recording, and replaces any earlier list of that name.
    Unlisted "EndList" end_list() => |gl| gl.close_list();
    /// Runs a display list.
    CompiledAnywhere "CallList" call_list(list: UInt) where runs_lists => |gl| gl.listed_opaque(move |gl| Ok(gl.run_list(list)));
    /// Runs several display lists, adding the ListBase to each name.
    CompiledAnywhere "CallLists" call_lists(n: Count, r#type: Type, lists: Data) where runs_lists
        => |gl| gl.submit_lists(names::decode(n, r#type, lists.unwrap_or_default()));
    /// Sets what CallLists adds to each name.
    Listed "ListBase" list_base(base: UInt) => |gl| Ok(gl.state.list_base = base);
    /// Makes a run of empty display lists, and returns the first one's name.
    Unlisted "GenLists" gen_lists(range: Int) -> UInt => |gl| Ok(gl.shared.lists.generate_run(non_negative("range", range)?));
    /// Deletes a run of display lists.
    Unlisted "DeleteLists" delete_lists(list: UInt, range: Int)
        => |gl| Ok(gl.shared.lists.remove_run(list, non_negative("range", range)?));
    /// Returns whether a name is a display list's.
    Unlisted "IsList" is_list(list: UInt) -> Boolean => |gl| Ok(gl.shared.lists.is_used(list));
}

const MAX_NESTING: u32 = 64;
/// Steps between two polls of the interrupt check. Few, since a step may be a whole image to draw.
const POLL_INTERVAL: u32 = 64;

pub(crate) type Behaviour = Box<dyn Fn(&mut Context) -> Result + Send + Sync>;

/// One step of a list.
pub(crate) enum Op {
    Datum(Datum),
    Begin(u32),
    End,
    Rect(Box<[[f32; 4]; 4]>),
    /// Whole primitives, and the row of the command that began them.
    Mesh(&'static str, Arc<Mesh>),
    /// Any other command, and its row.
    Command(&'static str, Behaviour),
    /// One that may change the current attributes.
    Opaque(&'static str, Behaviour),
}

#[derive(Default)]
pub(crate) struct Lists {
    recording: Option<record::Recording>,
    headroom: record::Headroom,
    /// The innermost running list.
    running: Option<u32>,
    nesting: u32,
    steps: u32,
}

impl Lists {
    pub(crate) fn running(&self) -> Option<u32> {
        self.running
    }

    pub(crate) fn query(&self, pname: u32) -> Option<Values> {
        let recording = self.recording.as_ref();
        Some(Values::integer(match pname {
            GL_LIST_INDEX => recording.map_or(0, |recording| recording.name),
            GL_LIST_MODE => recording.map_or(0, |recording| recording.mode),
            GL_MAX_LIST_NESTING => MAX_NESTING,
            _ => return None,
        }))
    }
}

impl Context {
    fn submit_lists(&mut self, offsets: Result<impl ExactSizeIterator<Item = u32>>) -> Result {
        match offsets {
            Ok(offsets) if self.is_compiling() => {
                let mut kept = Vec::new();
                kept.try_reserve_exact(offsets.len())?;
                kept.extend(offsets);
                self.listed_opaque(move |gl| gl.run_lists(kept.iter().copied()))
            }
            Ok(offsets) => self.run_lists(offsets),
            Err(error) => self.listed_opaque(move |_| Err(error.clone())),
        }
    }

    #[inline]
    fn run_op(&mut self, op: &Op) {
        let (pattern, result) = match op {
            Op::Datum(datum) => return self.apply(*datum),
            Op::Begin(mode) => ("Begin", self.begin_primitive(*mode)),
            Op::End => ("End", self.end_primitive()),
            Op::Rect(corners) => ("Rect", self.draw_rect(corners)),
            Op::Mesh(pattern, mesh) => (*pattern, self.run_mesh(mesh)),
            Op::Command(pattern, behaviour) | Op::Opaque(pattern, behaviour) => (*pattern, behaviour(self)),
        };
        self.conclude(pattern, result);
    }

    /// Draws ready primitives as a command would: it goes into an open list, and is illegal between
    /// Begin and End. The current values stay as they are.
    pub fn draw_mesh(&mut self, mesh: &Arc<Mesh>) {
        let result = if self.is_compiling() {
            self.compile_op(Op::Mesh("Begin", Arc::clone(mesh)))
        } else {
            self.run_mesh(mesh)
        };
        self.conclude("Begin", result);
    }

    fn run_mesh(&mut self, mesh: &Arc<Mesh>) -> Result {
        self.outside_primitive()?;
        self.prepare_to_draw()?;
        self.renderer.draw_mesh(mesh, &self.state.current);
        Ok(())
    }

    /// Counts a step of a list's work, and says whether to give up.
    #[inline]
    fn step(&mut self) -> bool {
        self.lists.steps = self.lists.steps.wrapping_add(1);
        if self.lists.steps.is_multiple_of(POLL_INTERVAL) {
            self.is_interrupted()
        } else {
            self.errors.is_interrupted()
        }
    }

    fn run_list(&mut self, name: u32) {
        if self.lists.nesting == MAX_NESTING {
            return;
        }
        let Some(ops) = self.shared.lists.get(name) else {
            return self.note_loss("no list", format_args!("display list {name} was never made with glNewList"));
        };
        let caller = self.lists.running.replace(name);
        let was_in_primitive = self.is_in_primitive();
        self.lists.nesting += 1;
        for op in ops.iter() {
            if self.step() {
                // The script cannot know to end a primitive that the list began.
                if !was_in_primitive && self.is_in_primitive() {
                    self.end_primitive().ok();
                }
                break;
            }
            self.run_op(op);
        }
        self.lists.nesting -= 1;
        self.lists.running = caller;
    }

    fn run_lists(&mut self, offsets: impl Iterator<Item = u32>) -> Result {
        let base = self.state.list_base;
        for offset in offsets {
            if self.step() {
                break;
            }
            self.run_list(base.wrapping_add(offset));
        }
        Ok(())
    }
}
