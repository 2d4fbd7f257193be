//! Tables of named objects: textures, display lists, buffers and the rest.
//!
//! A name is unused, or reserved (`glGen…` has handed it out), or an object's. [`Names`] is a table that one
//! context owns, and [`SharedNames`] is one context's view of a table that a share group has in common.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::non_negative;
use crate::{Error, Result};

/// One past the last name.
const END: u64 = 1 << 32;
/// More names than this at once would take gigabytes just to return.
const MOST_GENERATED: u32 = 1 << 24;

/// Names in use are kept as runs, so that `GenLists` of two billion costs what `GenLists` of one does.
#[derive(Debug)]
pub(crate) struct Names<T> {
    /// The start and end of each run of names that are reserved or have objects. No two touch.
    used: BTreeMap<u64, u64>,
    objects: BTreeMap<u32, T>,
    last_generated: u32,
    /// A run that is generated starts above it.
    passed_over: u32,
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self { used: BTreeMap::new(), objects: BTreeMap::new(), last_generated: 0, passed_over: 0 }
    }
}

impl<T> Names<T> {
    #[inline]
    pub(crate) fn get(&self, name: u32) -> Option<&T> {
        self.objects.get(&name)
    }

    pub(crate) fn get_mut(&mut self, name: u32) -> Option<&mut T> {
        self.objects.get_mut(&name)
    }

    /// The object of this name, which `create` makes if there is none: what `glBind…` does.
    pub(crate) fn get_or_create(&mut self, name: u32, create: impl FnOnce() -> T) -> &mut T {
        if !self.has_object(name) {
            self.mark(name.into(), u64::from(name) + 1);
        }
        self.objects.entry(name).or_insert_with(create)
    }

    /// What `glIsTexture` asks.
    pub(crate) fn has_object(&self, name: u32) -> bool {
        self.objects.contains_key(&name)
    }

    /// Whether the name is reserved or has an object.
    pub(crate) fn is_used(&self, name: u32) -> bool {
        self.end_of_run(name.into()).is_some()
    }

    /// Those with objects, and those only reserved, unless in a run too long to go through.
    pub(crate) fn all(&self) -> BTreeSet<u32> {
        let runs = self.used.iter().filter(|&(start, end)| end - start <= 1 << 16);
        let reserved = runs.flat_map(|(&start, &end)| start..end).map(|name| name as u32);
        reserved.chain(self.objects.keys().copied()).collect()
    }

    /// Returns the object that had the name before.
    pub(crate) fn insert(&mut self, name: u32, object: T) -> Option<T> {
        self.mark(name.into(), u64::from(name) + 1);
        self.objects.insert(name, object)
    }

    /// Reserves `count` names. They go up from call to call, so a script's stale name reaches no other object.
    pub(crate) fn generate(&mut self, count: i32) -> Result<Vec<u32>> {
        let count = non_negative("count", count)?;
        let used: u64 = self.used.iter().map(|(start, end)| end - start).sum();
        if count > MOST_GENERATED || used + u64::from(count) >= END {
            return Err(Error::out_of_memory());
        }
        let mut names = Vec::new();
        names.try_reserve_exact(count as usize)?;
        while names.len() < count as usize {
            let next = u64::from(self.last_generated) + 1;
            let start = self.end_of_run(next).unwrap_or(next);
            let gap_end = self.used.range(start..).next().map_or(END, |(&start, _)| start);
            let end = gap_end.min(start + (count as usize - names.len()) as u64);
            names.extend((start..end).map(|name| name as u32));
            self.mark(start, end);
            self.last_generated = if end == END { 0 } else { end as u32 - 1 };
        }
        Ok(names)
    }

    /// Reserves `count` consecutive names and returns the first, or 0 if there are not so many. Freed names come last.
    pub(crate) fn generate_run(&mut self, count: u32) -> u32 {
        let count = u64::from(count);
        let least = u64::from(self.passed_over) + 1;
        let gap_starts = self.used.values().copied().rev().chain([1]).map(|start| start.max(least));
        let gap_ends = [END].into_iter().chain(self.used.keys().copied().rev());
        let Some((start, _)) = gap_starts.zip(gap_ends).find(|&(start, end)| count > 0 && end >= start + count) else {
            return 0;
        };
        self.mark(start, start + count);
        start as u32
    }

    /// Has the names that are generated from now on be above `last`.
    pub(crate) fn pass_over(&mut self, last: u32) {
        self.last_generated = self.last_generated.max(last);
        self.passed_over = last;
    }

    /// Frees a name, and returns its object.
    pub(crate) fn remove(&mut self, name: u32) -> Option<T> {
        self.unmark(name.into(), u64::from(name) + 1);
        self.objects.remove(&name)
    }

    /// Frees `count` consecutive names.
    pub(crate) fn remove_run(&mut self, first: u32, count: u32) {
        let Some(last) = count.checked_sub(1).map(|more| first.saturating_add(more)) else { return };
        self.unmark(first.into(), u64::from(last) + 1);
        self.objects.extract_if(first..=last, |_, _| true).for_each(drop);
    }

    fn end_of_run(&self, name: u64) -> Option<u64> {
        self.used.range(..=name).next_back().map(|(_, &end)| end).filter(|&end| name < end)
    }

    fn mark(&mut self, start: u64, end: u64) {
        let (start, end) = self.take_touching(start, end);
        self.used.insert(start, end);
    }

    fn unmark(&mut self, start: u64, end: u64) {
        let (outer_start, outer_end) = self.take_touching(start, end);
        self.used.extend([(outer_start, start), (end, outer_end)].into_iter().filter(|(start, end)| start < end));
    }

    /// Removes the runs that overlap or touch this one, and returns the extent of them all.
    fn take_touching(&mut self, start: u64, end: u64) -> (u64, u64) {
        let mut extent = (start, end);
        while let Some((&run_start, &run_end)) = self.used.range(..=end).next_back().filter(|run| *run.1 >= start) {
            self.used.remove(&run_start);
            extent = (extent.0.min(run_start), extent.1.max(run_end));
        }
        extent
    }
}

/// A panic leaves no table or object half changed, so a poisoned lock is as good as any.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

struct Table<T> {
    names: Mutex<Names<Arc<T>>>,
    /// Goes up whenever a name loses its object.
    removals: AtomicU64,
}

/// One context's view of a shared table. An object lives until it has lost its name and nothing is bound to it.
///
/// The view remembers the objects that it has found, so that finding one again takes no lock.
pub(crate) struct SharedNames<T> {
    table: Arc<Table<T>>,
    /// By name. It is right for as long as the table's count of removals is `removals`.
    found: Vec<Option<Arc<T>>>,
    removals: u64,
}

impl<T> Default for SharedNames<T> {
    fn default() -> Self {
        let table = Table { names: Mutex::default(), removals: AtomicU64::new(0) };
        Self { table: Arc::new(table), found: Vec::new(), removals: 0 }
    }
}

/// Another view of the same table.
impl<T> Clone for SharedNames<T> {
    fn clone(&self) -> Self {
        Self { table: Arc::clone(&self.table), found: Vec::new(), removals: 0 }
    }
}

impl<T> SharedNames<T> {
    /// Higher names are not remembered.
    const REMEMBERED: usize = 4096;

    #[inline]
    pub(crate) fn get(&mut self, name: u32) -> Option<Arc<T>> {
        self.recall(name).or_else(|| self.find(name, |names| names.get(name).cloned()))
    }

    /// The object of this name, which `create` makes if there is none: what `glBind…` does.
    #[inline]
    pub(crate) fn get_or_create(&mut self, name: u32, create: impl FnOnce() -> T) -> Arc<T> {
        let create = |names: &mut Names<Arc<T>>| Some(Arc::clone(names.get_or_create(name, || Arc::new(create()))));
        self.recall(name).or_else(|| self.find(name, create)).expect("the object was found or made")
    }

    pub(crate) fn has_object(&self, name: u32) -> bool {
        self.names().has_object(name)
    }

    pub(crate) fn is_used(&self, name: u32) -> bool {
        self.names().is_used(name)
    }

    pub(crate) fn all(&self) -> Vec<u32> {
        self.names().all().into_iter().collect()
    }

    pub(crate) fn generate(&self, count: i32) -> Result<Vec<u32>> {
        self.names().generate(count)
    }

    pub(crate) fn generate_run(&self, count: u32) -> u32 {
        self.names().generate_run(count)
    }

    pub(crate) fn pass_over(&self, last: u32) {
        self.names().pass_over(last);
    }

    /// Replaces any object that had the name.
    pub(crate) fn insert(&mut self, name: u32, object: T) {
        self.removing(|names| names.insert(name, Arc::new(object)));
    }

    /// Frees a name, and returns its object, for the caller to unbind.
    pub(crate) fn remove(&mut self, name: u32) -> Option<Arc<T>> {
        self.removing(|names| names.remove(name))
    }

    pub(crate) fn remove_run(&mut self, first: u32, count: u32) {
        self.removing(|names| names.remove_run(first, count));
    }

    fn names(&self) -> MutexGuard<'_, Names<Arc<T>>> {
        lock(&self.table.names)
    }

    #[inline]
    fn recall(&self, name: u32) -> Option<Arc<T>> {
        let is_current = self.table.removals.load(Ordering::Acquire) == self.removals;
        self.found.get(name as usize).filter(|_| is_current)?.clone()
    }

    fn find(&mut self, name: u32, look: impl FnOnce(&mut Names<Arc<T>>) -> Option<Arc<T>>) -> Option<Arc<T>> {
        // Read before the table, so that a removal in between makes the memory stale and not wrong.
        let removals = self.table.removals.load(Ordering::Acquire);
        if removals != self.removals {
            self.found.clear();
            self.removals = removals;
        }
        let object = look(&mut self.names())?;
        let index = name as usize;
        if index < Self::REMEMBERED {
            self.found.resize(self.found.len().max(index + 1), None);
            self.found[index] = Some(Arc::clone(&object));
        }
        Some(object)
    }

    fn removing<R>(&mut self, change: impl FnOnce(&mut Names<Arc<T>>) -> R) -> R {
        let result = change(&mut self.names());
        self.table.removals.fetch_add(1, Ordering::Release);
        self.found.clear();
        result
    }
}

/// The first `count` of the names that a command such as `glDeleteTextures` was given.
pub(crate) fn counted_names(count: i32, names: &[f64]) -> Result<impl Iterator<Item = u32>> {
    Ok(counted(count, names)?.iter().map(|&name| name as u32))
}

/// The first `count` of `numbers`.
pub(crate) fn counted(count: i32, numbers: &[f64]) -> Result<&[f64]> {
    let found = numbers.get(..non_negative("count", count)? as usize);
    found.ok_or_else(|| Error::too_short(count, numbers.len(), "numbers"))
}
