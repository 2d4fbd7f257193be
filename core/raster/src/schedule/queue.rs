//! The work that is waiting, and the rule for which of it a free thread takes.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::Arc;

use super::LentTask;
use super::progress::{Progress, ThreadIndex};
use super::target::Target;
use crate::batch::Batch;
use crate::chunk::Chunk;

/// Chunks are drawn once they hold this many bytes. Sooner would bring each tile into the cache
/// more often; later would push the chunks out of it.
const BUDGET: usize = 6 << 20;
/// A worker with nothing else to do draws the chunks once they cost this many blocks.
const WORTH_A_PASS: usize = 20_000;
/// A draw from shared arrays may leave this many batches waiting before its caller has to help.
const MOST_BATCHES: usize = 256;

#[derive(Default)]
pub(super) struct WorkQueue {
    /// What every queued chunk is to be drawn in.
    pub(super) target: Arc<Target>,
    /// With the number of the chunk that each will make.
    batches: VecDeque<(u64, Batch)>,
    /// How many of those hold vertices or pixels of their own.
    heavy_batches: usize,
    /// From number `first_chunk` on; `None` until it is made.
    chunks: VecDeque<Option<Arc<Chunk>>>,
    first_chunk: u64,
    bytes: usize,
    cost: usize,
    /// The first chunks, being drawn in every tile.
    pass: Option<(Arc<Pass>, Progress)>,
    scoped: Option<(LentTask, Progress)>,
    /// Jobs that have been claimed and have not ended.
    pub(super) running: usize,
    /// Workers that have been sent for and have not left.
    pub(super) workers: usize,
    pub(super) is_caller_asleep: bool,
    /// The caller is about to draw all the chunks, so no pass should start for want of work.
    pub(super) is_finishing: bool,
    pub(super) spare_batches: Vec<Batch>,
    pub(super) spare_chunks: Vec<Chunk>,
}

pub(super) struct Pass {
    pub(super) target: Arc<Target>,
    pub(super) chunks: Vec<Arc<Chunk>>,
}

#[expect(clippy::large_enum_variant, reason = "a job lives on the stack for as long as it runs")]
pub(super) enum Job {
    Geometry(u64, Batch),
    Tiles(Arc<Pass>, Range<usize>),
    Scoped(LentTask, Range<usize>),
}

impl WorkQueue {
    /// Takes the next `count` chunk numbers, and gives the first.
    pub(super) fn reserve(&mut self, count: usize) -> u64 {
        let first = self.first_chunk + self.chunks.len() as u64;
        self.chunks.resize(self.chunks.len() + count, None);
        first
    }

    pub(super) fn add_batch(&mut self, batch: Batch) {
        let number = self.reserve(1);
        self.heavy_batches += usize::from(!batch.is_light());
        self.batches.push_back((number, batch));
    }

    pub(super) fn add_chunk(&mut self, chunk: Chunk) {
        self.bytes += chunk.bytes();
        self.cost += chunk.cost;
        let at = (chunk.number - self.first_chunk) as usize;
        self.chunks[at] = Some(Arc::new(chunk));
    }

    pub(super) fn add_scoped(&mut self, task: LentTask, count: usize, shares: usize) {
        self.scoped = (count > 0).then(|| (task, Progress::new(count, shares)));
    }

    pub(super) fn has_scoped(&self) -> bool {
        self.scoped.is_some()
    }

    pub(super) fn are_chunks_made(&self) -> bool {
        self.chunks.iter().all(Option::is_some)
    }

    /// Whether the caller must help before it adds more.
    pub(super) fn is_full(&self, threads: usize) -> bool {
        let helpers = threads - 1;
        self.heavy_batches > 2 * helpers
            || self.batches.len() > MOST_BATCHES * helpers.min(1)
            || self.bytes > 2 * BUDGET
    }

    pub(super) fn claim(&mut self, thread: ThreadIndex, threads: usize) -> Option<Job> {
        let mut job = None;
        if self.bytes > BUDGET {
            self.start_pass(threads);
            job = self.claim_tiles(thread, threads);
        }
        if job.is_none() && (self.bytes <= 2 * BUDGET || self.pass.is_none()) {
            job = self.claim_batch().or_else(|| {
                let (task, progress) = self.scoped.as_mut()?;
                Some(Job::Scoped(Arc::clone(task), progress.claim(thread, threads)?))
            });
        }
        if job.is_none() {
            if thread > 0 && self.cost > WORTH_A_PASS && !self.is_finishing && !self.has_scoped() {
                self.start_pass(threads);
            }
            job = self.claim_tiles(thread, threads);
        }
        self.running += usize::from(job.is_some());
        job
    }

    pub(super) fn end_scoped(&mut self, steps: usize) {
        self.scoped.take_if(|(_, progress)| progress.finish(steps));
    }

    pub(super) fn end_tiles(&mut self, pass: Arc<Pass>, tiles: usize) {
        let ended = self.pass.take_if(|(current, progress)| Arc::ptr_eq(current, &pass) && progress.finish(tiles));
        let count = pass.chunks.len();
        if let Some(ended) = ended {
            drop((ended, pass));
            let chunks = self.take_chunks(count);
            self.recycle(chunks);
        }
    }

    /// Takes every chunk, and stops the pass that has some of them. They must all be made.
    pub(super) fn take_all_chunks(&mut self) -> Vec<Arc<Chunk>> {
        self.pass = None;
        self.take_chunks(self.chunks.len())
    }

    /// Gives the number of a chunk that is drawn without being queued. There must be no others.
    pub(super) fn skip_chunk(&mut self) -> u64 {
        self.first_chunk += 1;
        self.first_chunk - 1
    }

    pub(super) fn recycle(&mut self, chunks: Vec<Arc<Chunk>>) {
        for mut chunk in chunks.into_iter().filter_map(Arc::into_inner) {
            chunk.clear();
            self.spare_chunks.push(chunk);
        }
    }

    fn take_chunks(&mut self, count: usize) -> Vec<Arc<Chunk>> {
        let chunks: Vec<_> = self.chunks.drain(..count).flatten().collect();
        self.first_chunk += count as u64;
        for chunk in &chunks {
            self.bytes -= chunk.bytes();
            self.cost -= chunk.cost;
        }
        chunks
    }

    fn start_pass(&mut self, threads: usize) {
        if self.pass.is_none() && self.chunks.front().is_some_and(Option::is_some) {
            let chunks = self.chunks.iter().map_while(Clone::clone).collect();
            let progress = Progress::new(self.target.grid.tile_count(), threads);
            self.pass = Some((Arc::new(Pass { target: self.target.clone(), chunks }), progress));
        }
    }

    fn claim_batch(&mut self) -> Option<Job> {
        let (number, batch) = self.batches.pop_front()?;
        self.heavy_batches -= usize::from(!batch.is_light());
        Some(Job::Geometry(number, batch))
    }

    fn claim_tiles(&mut self, thread: ThreadIndex, threads: usize) -> Option<Job> {
        let (pass, progress) = self.pass.as_mut()?;
        let tiles = progress.claim(thread, threads)?;
        Some(Job::Tiles(pass.clone(), tiles))
    }
}
