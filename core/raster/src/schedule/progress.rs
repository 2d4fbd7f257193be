//! Deals out the numbered steps of one piece of work.

use std::ops::Range;

/// A thread's number: 0 for the caller.
pub(super) type ThreadIndex = usize;

pub(super) struct Progress {
    /// The steps that no thread has taken, in one share or in a share for each thread.
    shares: Vec<Range<usize>>,
    unfinished: usize,
}

impl Progress {
    /// With one share the steps start in order. With one for each, a thread has the same tiles in
    /// every frame, and finds them in its own cache.
    pub(super) fn new(count: usize, shares: usize) -> Self {
        let shares = (0..shares).map(|share| count * share / shares..count * (share + 1) / shares).collect();
        Self { shares, unfinished: count }
    }

    /// Takes from the front of the thread's share: several steps while many are left, and single ones
    /// near the end. After that it takes from the back of the longest.
    pub(super) fn claim(&mut self, thread: ThreadIndex, threads: usize) -> Option<Range<usize>> {
        let count = self.shares.len();
        let rivals = threads.div_ceil(self.shares.len());
        let own = &mut self.shares[thread % count];
        if let Some(first) = own.next() {
            own.start += (own.len() / (24 * rivals)).min(16);
            return Some(first..own.start);
        }
        let last = self.shares.iter_mut().max_by_key(|share| share.len())?.next_back()?;
        Some(last..last + 1)
    }

    /// Notes that some steps are done, and says whether all are.
    pub(super) fn finish(&mut self, steps: usize) -> bool {
        self.unfinished -= steps;
        self.unfinished == 0
    }
}
