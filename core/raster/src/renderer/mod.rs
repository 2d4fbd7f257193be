//! The renderer: the calling thread's side of the pipeline.
//!
//! It keeps the current state, and turns draws and changes of state into batches for the workers. A call here
//! costs little more than copying its arguments.

mod arrays;
mod journal;
mod setters;
mod stream;
mod transfer;

use std::fmt;
use std::sync::Arc;

use self::stream::Stream;
pub use self::transfer::Blit;
use crate::batch::{Batch, Command, Part, PixelRect};
use crate::config::{simd_level, thread_count};
use crate::geometry::{Carry, Work};
use crate::recent::Recent;
use crate::schedule::Scheduler;
use crate::simd::prefetch_to_write;
use crate::state::{Change, State};
use crate::tile::TileTask;
use crate::{
    Captured, Clear, ConfigError, Fault, Framebuffer, Image, Journal, Mesh, Mode, Shading, Vertex, WindowVertex,
};

/// A batch goes to the workers at this weight. A lighter one would have too few entries for each
/// tile; a heavier one would keep the workers waiting.
const BATCH_WEIGHT: usize = 4096;
/// So many bytes of an image weigh as much as a vertex.
const BYTES_A_VERTEX: usize = 64;

/// Draws in the surfaces of a [`Framebuffer`]. It is `Send`, and survives `fork`.
///
/// Setters are cheap, and affect only what is drawn after them. Of them, only
/// [`Self::set_materials`] may be called between `begin` and `end`.
pub struct Renderer {
    state: State,
    stream: Stream,
    batch: Batch,
    carry: Carry,
    scheduler: Scheduler,
    journal: Option<Box<Journal>>,
    /// These two are since the last finish.
    recent_shadings: Recent<Arc<Shading>>,
    orphaned_bytes: usize,
}

impl fmt::Debug for Renderer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Renderer").field("framebuffer", self.framebuffer()).finish_non_exhaustive()
    }
}

impl Renderer {
    /// It starts with no surfaces to draw in. With no `threads` it takes `GLBEGIN_THREADS`, or else every core
    /// that the process may use.
    pub fn new(threads: Option<usize>) -> Result<Self, ConfigError> {
        Ok(Self {
            state: State::default(),
            stream: Stream::default(),
            batch: Batch::default(),
            carry: Carry::default(),
            scheduler: Scheduler::new(simd_level()?, thread_count(threads)?),
            journal: None,
            recent_shadings: Recent::default(),
            orphaned_bytes: 0,
        })
    }

    pub fn framebuffer(&self) -> &Framebuffer {
        self.scheduler.framebuffer()
    }

    /// Finishes what was drawn in the last one, if this is another.
    pub fn set_framebuffer(&mut self, framebuffer: &Framebuffer) {
        if framebuffer != self.framebuffer() {
            self.finish();
            self.scheduler.set_framebuffer(framebuffer.clone());
            self.state.framebuffer = framebuffer.format();
            self.state.update_layout();
        }
    }

    pub fn threads(&self) -> usize {
        self.scheduler.threads()
    }

    /// The name of the SIMD level in use, as `GLBEGIN_SIMD` spells it.
    pub fn simd_level(&self) -> &'static str {
        self.scheduler.simd().name()
    }

    /// Opens a primitive of any length. Too few or leftover vertices are dropped here.
    #[inline]
    pub fn begin(&mut self, mode: Mode) {
        self.stream.begin(mode, self.state.layout.quads());
    }

    /// Adds a vertex at `position`, with the other attributes of `current`. Ignored if no primitive is open.
    #[inline(always)]
    pub fn vertex(&mut self, position: [f32; 4], current: &Vertex) {
        if self.stream.takes_common() {
            // Its place in the batch then arrives while the script runs.
            prefetch_to_write(
                self.batch.quads.as_ptr().wrapping_add(self.batch.quads.len() + self.stream.quad_count()),
            );
            self.stream.push_common(position, current);
        } else {
            // One by one, so that the other branch need not have them in memory.
            let [x, y, z, w] = position;
            self.push_with_care(x, y, z, w, current);
        }
    }

    pub fn end(&mut self) {
        if self.journal.is_some() {
            self.record_stream(true);
        }
        if let Some(&materials) = self.stream.end(&mut self.batch, &mut self.state) {
            self.set_materials(&materials);
        }
        self.submit_if_heavy();
    }

    pub fn draw_mesh(&mut self, mesh: &Arc<Mesh>, current: &Vertex) {
        if self.journal.is_some() {
            self.record_mesh(mesh, current);
        }
        for part in &mesh.parts {
            self.batch.is_linked |= part.is_linked && self.state.rasterization.line_stipple.is_some();
            self.draw_part(part.clone(), current);
        }
    }

    /// `raster` gives the fragments all that the image does not; its x and y are not used.
    pub fn draw_image(&mut self, image: &Image<'_>, raster: &WindowVertex) {
        if let Some(journal) = &mut self.journal {
            journal.add_image(&self.state, self.scheduler.framebuffer(), image, raster);
        }
        let bounds = self.state.bounds();
        if bounds.is_empty() || !self.state.draws() || self.write_image(image, bounds) {
            return;
        }
        match PixelRect::new(image, raster, bounds) {
            Ok(None) => {}
            Ok(Some(mut pixels)) => {
                if self.state.framebuffer.is_indexed() {
                    pixels.raster.color = [(raster.index.round() as i64 & 0xFF) as f32 / 255.0, 0.0, 0.0, 0.0];
                }
                let weight = 4 + pixels.bytes() / BYTES_A_VERTEX;
                self.draw(Command::PixelRect(Box::new(pixels)), weight);
            }
            Err(error) => self.scheduler.report(error),
        }
    }

    pub fn clear(&mut self, clear: &Clear) {
        if let Some(journal) = &mut self.journal {
            journal.add_clear(&self.state, self.scheduler.framebuffer(), clear);
        }
        if self.state.draws() {
            self.draw(Command::Clear(*clear), 16);
        }
    }

    /// Transforms and lights one vertex, as for the raster position. `None` if it is clipped.
    pub fn locate(&mut self, vertex: &Vertex) -> Option<WindowVertex> {
        let was_capturing = std::mem::replace(&mut self.state.capturing, true);
        let layout = self.state.layout;
        self.state.update_layout();
        let located = self.scheduler.locate(&self.state, vertex);
        self.state.capturing = was_capturing;
        self.state.layout = layout;
        located
    }

    /// While on, primitives are not drawn but kept for [`Self::take_captured`].
    pub fn set_capturing(&mut self, on: bool) {
        if on != self.state.capturing {
            self.submit();
            self.state.capturing = on;
            self.state.update_layout();
        }
    }

    /// The primitives captured since the last call, in order. Within an open primitive it gives
    /// those that are ready, so that a caller can keep memory bounded.
    pub fn take_captured(&mut self) -> Vec<Captured> {
        if self.state.capturing {
            self.submit();
        }
        std::mem::take(&mut self.carry.captured)
    }

    /// Returns once everything asked for is in the framebuffer. An open primitive stays open.
    pub fn finish(&mut self) {
        self.finish_with(None);
    }

    /// Long work polls `check` on the calling thread, at most every few milliseconds. When it
    /// returns true, queued drawing is dropped and the fault is [`Fault::Interrupted`].
    pub fn set_interrupt_check(&mut self, check: fn() -> bool) {
        self.scheduler.replace_interrupt_check(check);
    }

    /// What went wrong since the last call. It is cheap enough to ask after every draw.
    #[inline]
    pub fn take_fault(&mut self) -> Option<Fault> {
        if self.scheduler.has_fault() { self.scheduler.take_fault() } else { None }
    }

    /// Adds a vertex of any layout, and first cuts a piece from the open primitive if that is due.
    #[inline(never)]
    fn push_with_care(&mut self, x: f32, y: f32, z: f32, w: f32, current: &Vertex) {
        if !self.stream.is_open() {
            if let Some(journal) = &mut self.journal {
                journal.stray_vertices += 1;
            }
            return;
        }
        if self.stream.is_full() {
            if self.journal.is_some() {
                self.record_stream(false);
            }
            self.stream.cut(&mut self.batch, &mut self.state);
            self.submit_if_heavy();
        }
        self.stream.push([x, y, z, w], current);
    }

    #[inline]
    fn draw_part(&mut self, part: Arc<Part>, current: &Vertex) {
        let current = self.batch.add_current(current, self.state.layout.quads());
        let weight = part.weight();
        self.draw(Command::Part { part, current }, weight);
    }

    #[inline]
    fn draw(&mut self, command: Command, weight: usize) {
        self.batch.open(&self.state);
        self.batch.add(command, weight);
        self.submit_if_heavy();
    }

    #[inline]
    fn change(&mut self, change: Change) {
        self.state.apply(&change);
        if self.batch.state.is_some() {
            self.batch.add(Command::Change(change), 1);
            self.submit_if_heavy();
        }
    }

    #[inline]
    fn submit_if_heavy(&mut self) {
        if self.batch.weight >= BATCH_WEIGHT {
            self.submit();
        }
    }

    fn submit(&mut self) {
        if self.batch.state.is_none() {
            return;
        }
        if self.state.capturing {
            self.scheduler.capture(&mut self.batch, &mut self.carry);
        } else if self.batch.is_linked {
            self.scheduler.run_here(Work::Batch(&mut self.batch), &mut self.carry);
            self.batch.clear();
        } else {
            self.scheduler.submit(&mut self.batch);
        }
    }

    fn finish_with(&mut self, task: Option<&dyn TileTask>) {
        if self.state.capturing {
            self.submit();
        }
        self.scheduler.finish(&mut self.batch, &mut self.carry, task);
        self.recent_shadings.clear();
        self.orphaned_bytes = 0;
    }
}
