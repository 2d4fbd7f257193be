//! What the threads of one renderer share, and how each of them works through the queue.

use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::queue::{Job, WorkQueue};
use super::target::Target;
use super::{Scratch, lock, pool};
use crate::chunk::Chunk;
use crate::geometry::{self, Carry, Work};
use crate::simd::SimdLevel;

/// How long a thread with no work watches for more. Waking a sleeping one takes about as long.
const PATIENCE: Duration = Duration::from_micros(100);
/// How long a worker stays with one renderer while another is waiting for it.
const TIME_SLICE: Duration = Duration::from_millis(2);
const INTERRUPT_INTERVAL: Duration = Duration::from_millis(5);

pub(super) struct Workers {
    pub(super) simd: SimdLevel,
    /// The calling thread is one of them.
    pub(super) threads: usize,
    pub(super) queue: Mutex<WorkQueue>,
    pub(super) interrupt_check: Mutex<fn() -> bool>,
    /// While set, jobs end without doing their work.
    pub(super) is_interrupted: AtomicBool,
    pub(super) ran_out_of_memory: AtomicBool,
    /// Counts changes to the queue, for threads that watch it without the lock.
    changes: AtomicUsize,
    changed: Condvar,
    panic: Mutex<Option<Box<dyn Any + Send>>>,
}

impl Workers {
    pub(super) fn new(simd: SimdLevel, threads: usize) -> Self {
        Self {
            simd,
            threads,
            queue: Mutex::default(),
            interrupt_check: Mutex::new(|| false),
            is_interrupted: AtomicBool::new(false),
            ran_out_of_memory: AtomicBool::new(false),
            changes: AtomicUsize::new(0),
            changed: Condvar::new(),
            panic: Mutex::new(None),
        }
    }

    /// Runs the geometry phase into `chunk`, which is empty.
    pub(super) fn make_chunk(&self, work: Work<'_>, carry: &mut Carry, scratch: &mut Scratch, chunk: &mut Chunk) {
        self.simd.run(geometry::Job { work, scratch: &mut scratch.geometry, carry, chunk });
        if chunk.ran_out_of_memory {
            self.ran_out_of_memory.store(true, Relaxed);
        }
    }

    /// Makes the chunk that has this number reserved, and queues it.
    pub(super) fn make_and_queue(&self, number: u64, work: Work<'_>, carry: &mut Carry, scratch: &mut Scratch) {
        let mut chunk = lock(&self.queue).spare_chunks.pop().unwrap_or_default();
        // Someone may be waiting for this chunk, so it is queued whatever happens.
        if self.is_interrupted.load(Relaxed) || !self.contain(|| self.make_chunk(work, carry, scratch, &mut chunk)) {
            chunk = Chunk::default();
        }
        chunk.number = number;
        lock(&self.queue).add_chunk(chunk);
    }

    /// Draws in a tile those of `chunks` that it has not drawn yet.
    pub(super) fn draw<'c>(
        &self,
        target: &Target,
        tile: usize,
        chunks: impl Iterator<Item = &'c Chunk> + Clone,
        scratch: &mut Scratch,
    ) {
        while !self.is_interrupted.load(Relaxed) {
            match target.draw_stint(tile, chunks.clone(), self.simd, &mut scratch.tile) {
                Ok(true) => break,
                Ok(false) => self.poll_interrupt(),
                Err(_) => self.ran_out_of_memory.store(true, Relaxed),
            }
        }
        scratch.tile.prefetcher.clear();
    }

    /// Tells the other threads that the queue has changed, and sends for workers if too few are here.
    pub(super) fn announce(self: &Arc<Self>, mut queue: MutexGuard<'_, WorkQueue>) {
        let missing = self.threads - 1 - std::mem::replace(&mut queue.workers, self.threads - 1);
        self.changes.fetch_add(1, Relaxed);
        drop(queue);
        for _ in 0..missing {
            // A worker that comes late must not keep a dropped renderer's memory.
            let workers = Arc::downgrade(self);
            if !pool::spawn(self.threads - 1, move || workers.upgrade().into_iter().for_each(Self::serve)) {
                lock(&self.queue).workers -= 1;
            }
        }
    }

    /// Works on the calling thread until `is_done`.
    pub(super) fn help_until(self: &Arc<Self>, is_done: impl Fn(&WorkQueue) -> bool) -> MutexGuard<'_, WorkQueue> {
        let mut queue = lock(&self.queue);
        while !is_done(&queue) {
            queue = match queue.claim(0, self.threads) {
                Some(job) => self.perform(job, queue),
                None => {
                    let (mut queue, has_changed) = self.watch(queue);
                    if !has_changed {
                        queue.is_caller_asleep = true;
                        queue = self
                            .changed
                            .wait_timeout(queue, INTERRUPT_INTERVAL)
                            .unwrap_or_else(PoisonError::into_inner)
                            .0;
                        queue.is_caller_asleep = false;
                    }
                    queue
                }
            };
            if is_poll_due() {
                drop(queue);
                self.contain(|| self.check_interrupt());
                queue = lock(&self.queue);
            }
        }
        queue
    }

    /// Raises on the calling thread a panic from any job.
    pub(super) fn forward_panic(&self) {
        let panic = lock(&self.panic).take();
        if let Some(panic) = panic {
            resume_unwind(panic);
        }
    }

    /// No lock may be held. The check may wait for an interpreter's lock, whose holder may be waiting in a fork
    /// for a worker, which may be waiting for ours.
    pub(super) fn poll_interrupt(&self) {
        if pool::worker_number().is_none() && is_poll_due() {
            self.check_interrupt();
        }
    }

    fn check_interrupt(&self) {
        let check = *lock(&self.interrupt_check);
        if check() {
            self.is_interrupted.store(true, Relaxed);
        }
    }

    /// A worker's visit: it stays until there has been no work for a while, or it is wanted elsewhere.
    fn serve(self: Arc<Self>) {
        let mut queue = lock(&self.queue);
        let thread = 1 + pool::worker_number().unwrap_or(0) % (self.threads - 1);
        let mut is_wanted = true;
        let arrival = Instant::now();
        while is_wanted && !pool::is_fork_waiting() && !(pool::has_waiting_job() && arrival.elapsed() > TIME_SLICE) {
            (queue, is_wanted) = match queue.claim(thread, self.threads) {
                Some(job) => (self.perform(job, queue), true),
                None => self.watch(queue),
            };
        }
        queue.workers -= 1;
    }

    /// Lets go of the queue until it changes or patience runs out, and says whether it changed.
    fn watch<'a>(&'a self, queue: MutexGuard<'a, WorkQueue>) -> (MutexGuard<'a, WorkQueue>, bool) {
        let seen = self.changes.load(Relaxed);
        let start = Instant::now();
        drop(queue);
        while self.changes.load(Relaxed) == seen && start.elapsed() < PATIENCE {
            std::thread::yield_now();
        }
        let queue = lock(&self.queue);
        (queue, self.changes.load(Relaxed) != seen)
    }

    fn perform<'a>(self: &'a Arc<Self>, mut job: Job, queue: MutexGuard<'a, WorkQueue>) -> MutexGuard<'a, WorkQueue> {
        // Workers may have left before this work came, or to give another renderer its turn. One that sent for
        // them from the pool itself would only jump that pool's queue.
        if queue.workers < self.threads - 1 && (pool::worker_number().is_none() || !pool::has_waiting_job()) {
            self.announce(queue);
        } else {
            self.changes.fetch_add(1, Relaxed);
            drop(queue);
        }
        self.contain(|| {
            Scratch::with(|scratch| match &mut job {
                Job::Geometry(number, batch) => {
                    self.make_and_queue(*number, Work::Batch(batch), &mut Carry::default(), scratch)
                }
                Job::Tiles(pass, tiles) => {
                    for tile in tiles.clone() {
                        self.draw(&pass.target, tile, pass.chunks.iter().map(Arc::as_ref), scratch);
                    }
                }
                Job::Scoped(task, steps) => task.run(steps.clone(), scratch),
            });
        });
        let mut queue = lock(&self.queue);
        match job {
            Job::Geometry(_, mut batch) => {
                batch.clear();
                queue.spare_batches.push(batch);
            }
            Job::Tiles(pass, tiles) => queue.end_tiles(pass, tiles.len()),
            Job::Scoped(_, steps) => queue.end_scoped(steps.len()),
        }
        queue.running -= 1;
        self.changes.fetch_add(1, Relaxed);
        if queue.is_caller_asleep {
            self.changed.notify_one();
        }
        queue
    }

    /// Runs `work`, and says whether it did not panic. A panic is kept for the caller.
    fn contain(&self, work: impl FnOnce()) -> bool {
        catch_unwind(AssertUnwindSafe(work)).map_err(|panic| *lock(&self.panic) = Some(panic)).is_ok()
    }
}

fn is_poll_due() -> bool {
    thread_local!(static LAST_POLL: Cell<Instant> = Cell::new(Instant::now()));
    let is_due = LAST_POLL.get().elapsed() >= INTERRUPT_INTERVAL;
    if is_due {
        LAST_POLL.set(Instant::now());
    }
    is_due
}
