//! Spreads the two phases over threads, and keeps their results in order.
//!
//! Batches become numbered chunks on any thread, in any order. Each tile then draws the chunks by
//! number, so the picture does not depend on who did what. Workers start while the script is still
//! calling; the calling thread joins them whenever it has to wait, and does a small frame alone.
//!
//! The scheduler only orders work. The pixels belong to the framebuffer's surfaces, and all that is queued is
//! for one framebuffer.

mod loan;
mod pool;
mod progress;
mod queue;
mod target;
mod workers;

use std::cell::Cell;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use self::loan::{Loan, Task};
use self::target::Target;
use self::workers::Workers;
use crate::batch::Batch;
use crate::chunk::Chunk;
use crate::geometry::{self, Carry, Locate, Work};
use crate::grid::Grid;
use crate::simd::SimdLevel;
use crate::state::State;
use crate::tile::{self, TileTask};
use crate::{Fault, Framebuffer, OutOfMemory, Vertex, WindowVertex};

/// Less drawing than this, in blocks, is done before a worker could wake.
const SMALL_COST: usize = 8_000;
/// Likewise for a task on tiles, in pixels.
pub(crate) const SMALL_TASK: usize = 1 << 17;

/// Work in numbered steps that borrows from the calling thread.
type LentTask = Arc<Loan<Scratch>>;

/// A thread's working memory.
#[derive(Default)]
struct Scratch {
    geometry: geometry::Scratch,
    tile: tile::Scratch,
}

impl Scratch {
    fn with<R>(work: impl FnOnce(&mut Self) -> R) -> R {
        thread_local!(static SCRATCH: Cell<Option<Box<Scratch>>> = const { Cell::new(None) });
        // It is taken out, because an interrupt check may draw with another renderer.
        let mut scratch = SCRATCH.try_with(Cell::take).ok().flatten().unwrap_or_default();
        let result = work(&mut scratch);
        _ = SCRATCH.try_with(|slot| slot.set(Some(scratch)));
        result
    }
}

pub(crate) struct Scheduler {
    workers: Arc<Workers>,
    target: Arc<Target>,
    /// Whether anything has been queued since the last finish.
    has_queued: bool,
    /// For the chunks that never reach the queue.
    own_chunk: Chunk,
}

impl Scheduler {
    pub(crate) fn new(simd: SimdLevel, threads: usize) -> Self {
        let workers = Arc::new(Workers::new(simd, threads));
        let target = lock(&workers.queue).target.clone();
        Self { workers, target, has_queued: false, own_chunk: Chunk::default() }
    }

    pub(crate) fn framebuffer(&self) -> &Framebuffer {
        self.target.framebuffer()
    }

    /// Nothing may be queued.
    pub(crate) fn set_framebuffer(&mut self, framebuffer: Framebuffer) {
        self.target = Arc::new(Target::new(framebuffer));
        lock(&self.workers.queue).target = self.target.clone();
    }

    pub(crate) fn has_queued(&self) -> bool {
        self.has_queued
    }

    pub(crate) fn simd(&self) -> SimdLevel {
        self.workers.simd
    }

    pub(crate) fn threads(&self) -> usize {
        self.workers.threads
    }

    pub(crate) fn replace_interrupt_check(&mut self, check: fn() -> bool) -> fn() -> bool {
        std::mem::replace(&mut lock(&self.workers.interrupt_check), check)
    }

    #[inline]
    pub(crate) fn has_fault(&self) -> bool {
        self.workers.is_interrupted.load(Relaxed) | self.workers.ran_out_of_memory.load(Relaxed)
    }

    pub(crate) fn report(&self, _: OutOfMemory) {
        self.workers.ran_out_of_memory.store(true, Relaxed);
    }

    #[cold]
    pub(crate) fn take_fault(&mut self) -> Option<Fault> {
        if self.workers.is_interrupted.load(Relaxed) {
            self.finish(&mut Batch::default(), &mut Carry::default(), None);
            self.workers.is_interrupted.store(false, Relaxed);
            return Some(Fault::Interrupted);
        }
        self.workers.ran_out_of_memory.swap(false, Relaxed).then_some(Fault::OutOfMemory)
    }

    /// Hands a batch to the workers, and leaves an empty one.
    pub(crate) fn submit(&mut self, batch: &mut Batch) {
        let mut queue = lock(&self.workers.queue);
        let spare = queue.spare_batches.pop().unwrap_or_default();
        queue.add_batch(std::mem::replace(batch, spare));
        self.workers.announce(queue);
        self.keep_up();
    }

    /// Runs the geometry phase on this thread, after which `carry` is up to date.
    pub(crate) fn run_here(&mut self, work: Work<'_>, carry: &mut Carry) {
        let number = lock(&self.workers.queue).reserve(1);
        Scratch::with(|scratch| self.workers.make_and_queue(number, work, carry, scratch));
        self.workers.announce(lock(&self.workers.queue));
        self.keep_up();
    }

    /// Runs a batch that only captures.
    pub(crate) fn capture(&mut self, batch: &mut Batch, carry: &mut Carry) {
        Scratch::with(|scratch| self.workers.make_chunk(Work::Batch(batch), carry, scratch, &mut self.own_chunk));
        self.own_chunk.clear();
    }

    /// Runs the geometry phase of `count` pieces on every thread, and returns when all are done.
    pub(crate) fn run_pieces<'a>(&mut self, count: usize, piece: impl Fn(usize) -> Work<'a> + Sync) {
        let workers = &self.workers;
        let first = lock(&self.workers.queue).reserve(count);
        self.run_scoped(count, 1, &|step, scratch| {
            workers.make_and_queue(first + step as u64, piece(step), &mut Carry::default(), scratch)
        });
        self.has_queued = true;
    }

    /// Runs `count` steps on every thread.
    pub(crate) fn for_each(&self, count: usize, step: impl Fn(usize) + Sync) {
        self.run_scoped(count, self.threads(), &|number, _| step(number));
    }

    /// See [`Locate`].
    pub(crate) fn locate(&self, state: &State, vertex: &Vertex) -> Option<WindowVertex> {
        Scratch::with(|scratch| self.simd().run(Locate { state, vertex, scratch: &mut scratch.geometry }))
    }

    /// Draws all that is queued and then `batch`, and runs the task on each of its tiles.
    pub(crate) fn finish(&mut self, batch: &mut Batch, carry: &mut Carry, task: Option<&dyn TileTask>) {
        let is_task_small = task.is_none_or(|task| task.rect().area() <= SMALL_TASK);
        if self.has_queued {
            lock(&self.workers.queue).is_finishing = true;
            if batch.state.is_some() {
                self.run_here(Work::Batch(batch), carry);
            }
            batch.clear();
        } else if batch.state.is_some() {
            self.draw_alone_or_queue(batch, carry, is_task_small);
        }
        if self.has_queued || !is_task_small {
            self.draw_together(task);
        } else if let Some(task) = task {
            for tile in task.rect().tile_indices() {
                task.run(self.simd(), tile).unwrap_or_else(|error| self.report(error));
            }
        }
    }

    fn draw_alone_or_queue(&mut self, batch: &mut Batch, carry: &mut Carry, is_task_small: bool) {
        let Self { workers, target, own_chunk: chunk, .. } = self;
        if !is_task_small {
            // The workers will be needed, and can wake meanwhile.
            workers.announce(lock(&workers.queue));
        }
        Scratch::with(|scratch| {
            workers.make_chunk(Work::Batch(batch), carry, scratch, chunk);
            let mut queue = lock(&workers.queue);
            if chunk.cost < SMALL_COST && is_task_small {
                chunk.number = queue.skip_chunk();
                drop(queue);
                for &tile in &chunk.touched {
                    workers.draw(target, tile as usize, [&*chunk].into_iter(), scratch);
                }
                chunk.clear();
            } else {
                chunk.number = queue.reserve(1);
                queue.is_finishing = true;
                self.has_queued = true;
                let spare = queue.spare_chunks.pop().unwrap_or_default();
                queue.add_chunk(std::mem::replace(chunk, spare));
            }
        });
    }

    /// The last pass. The task follows the drawing in each tile, while that is in the cache.
    fn draw_together(&mut self, task: Option<&dyn TileTask>) {
        let Self { workers, target, .. } = &*self;
        let chunks = workers.help_until(queue::WorkQueue::are_chunks_made).take_all_chunks();
        let drawn = if chunks.is_empty() { Grid::default() } else { target.grid };
        // The task's surface may be the larger.
        let wanted = task.map(TileTask::rect).unwrap_or_default();
        let width = drawn.width.max(wanted.x as u32 + wanted.width);
        let both = Grid { width, height: drawn.height.max(wanted.y as u32 + wanted.height), ..drawn };
        self.run_scoped(both.tile_count(), workers.threads, &|step, scratch| {
            let tile = both.tile(step);
            let task = task.filter(|_| tile.touches(wanted));
            if tile.touches(drawn.rect()) {
                if let Some(task) = task {
                    task.plan_prefetch(tile, &mut scratch.tile.prefetcher);
                }
                workers.draw(target, drawn.number_of(tile), chunks.iter().map(Arc::as_ref), scratch);
            }
            if task.is_some_and(|task| task.run(workers.simd, tile).is_err()) {
                workers.ran_out_of_memory.store(true, Relaxed);
            }
        });
        let mut queue = workers.help_until(|queue| queue.running == 0);
        queue.recycle(chunks);
        queue.is_finishing = false;
        drop(queue);
        self.has_queued = false;
    }

    /// Helps for as long as too much is queued.
    fn keep_up(&mut self) {
        self.has_queued = true;
        drop(self.workers.help_until(|queue| !queue.is_full(self.workers.threads)));
        self.workers.poll_interrupt();
        self.workers.forward_panic();
    }

    fn run_scoped(&self, count: usize, shares: usize, task: &Task<'_, Scratch>) {
        Loan::scope(task, |loan| {
            let mut queue = lock(&self.workers.queue);
            queue.add_scoped(Arc::clone(loan), count, shares);
            self.workers.announce(queue);
            drop(self.workers.help_until(|queue| !queue.has_scoped()));
        });
        self.workers.forward_panic();
    }
}

impl Drop for Scheduler {
    /// Workers drop what is still queued.
    fn drop(&mut self) {
        self.workers.is_interrupted.store(true, Relaxed);
    }
}

/// A panic in a job is passed on to the caller, so a poisoned lock has no more to say.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
