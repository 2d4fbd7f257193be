//! A buffer object's bytes, and when they may be shared with the workers.
//!
//! A queued draw holds a reference to the bytes, so a change to them must first copy them all, or
//! wait. That is nothing for a static mesh, and ruinous for a program that writes a few vertices
//! into a large buffer before each small draw. So new bytes start with a debt of their own size,
//! which draws and writes pay off by the bytes that they handle. While there is a debt, a small draw
//! copies its few vertices and leaves the bytes unshared, and a write that meets a large draw waits
//! for it. The whole is copied only when that is paid for. So the copying, and the memory that old
//! versions hold, stay in proportion to what is drawn.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use crate::Result;

/// The bytes as they were at one moment.
pub(crate) type Snapshot = Arc<Vec<u8>>;

/// Where some indices lie in the bytes, and the size of each.
pub(crate) type IndexRun = (Range<usize>, usize);

/// Enough for a scene whose every object is a part of one buffer.
const MOST_SPANS: usize = 1 << 14;

#[derive(Debug, Default)]
pub(super) struct Store {
    bytes: Snapshot,
    debt: usize,
    /// From the lowest to just past the highest index of the runs that have been drawn since the last write.
    spans: HashMap<IndexRun, Range<usize>>,
}

impl Store {
    pub(super) fn new(bytes: Vec<u8>) -> Self {
        Self { debt: bytes.len(), bytes: Arc::new(bytes), spans: HashMap::new() }
    }

    pub(super) fn size(&self) -> usize {
        self.bytes.len()
    }

    pub(super) fn snapshot(&self) -> Snapshot {
        Arc::clone(&self.bytes)
    }

    /// Counts the handling of `bytes` against the debt, and says whether it is paid off.
    pub(super) fn pay(&mut self, bytes: usize) -> bool {
        self.debt = self.debt.saturating_sub(bytes);
        self.debt == 0
    }

    pub(super) fn is_shared(&self) -> bool {
        Arc::strong_count(&self.bytes) > 1
    }

    /// The bytes, for a change that no snapshot sees.
    pub(super) fn edit(&mut self) -> Result<&mut Vec<u8>> {
        if self.is_shared() {
            *self = Self::new(copy(&self.bytes)?);
        }
        if !self.spans.is_empty() {
            self.spans = HashMap::new();
        }
        Ok(Arc::make_mut(&mut self.bytes))
    }

    /// Undoes the taking of the bytes from [`Self::edit`].
    pub(super) fn put_back(&mut self, bytes: Vec<u8>) {
        *self = Self { debt: self.debt, ..Self::new(bytes) };
    }

    pub(super) fn span(&self, snapshot: &Snapshot, run: &IndexRun) -> Option<Range<usize>> {
        self.spans.get(run).filter(|_| Arc::ptr_eq(snapshot, &self.bytes)).cloned()
    }

    pub(super) fn remember_span(&mut self, snapshot: &Snapshot, run: IndexRun, span: Range<usize>) {
        if self.spans.len() == MOST_SPANS {
            self.spans.clear();
        }
        if Arc::ptr_eq(snapshot, &self.bytes) && self.spans.try_reserve(1).is_ok() {
            self.spans.insert(run, span);
        }
    }
}

/// A copy whose size the program chose.
pub(crate) fn copy(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(bytes.len())?;
    copy.extend_from_slice(bytes);
    Ok(copy)
}
