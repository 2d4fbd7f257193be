//! The edges that the sweep line crosses, from the bottom up.

/// A block that grows past this is halved. Edits then move few items, and the blocks are few too.
const LONGEST_BLOCK: usize = 256;

/// A sorted list, kept in blocks, with a cursor at which it is edited.
pub(super) struct ActiveList<T> {
    /// Only the cursor's may be empty.
    blocks: Vec<Vec<T>>,
    block: usize,
    index: usize,
}

impl<T> ActiveList<T> {
    pub(super) fn new() -> Self {
        Self { blocks: vec![Vec::new()], block: 0, index: 0 }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.blocks.iter().all(Vec::is_empty)
    }

    /// Puts the cursor just above the items that are below something.
    pub(super) fn seek(&mut self, is_below: impl Fn(&T) -> bool) {
        let length = self.blocks[self.block].len();
        if length > LONGEST_BLOCK {
            let upper = self.blocks[self.block].split_off(length / 2);
            self.blocks.insert(self.block + 1, upper);
        } else if length == 0 && self.blocks.len() > 1 {
            self.blocks.remove(self.block);
        }
        self.block = self.blocks[1..].partition_point(|block| is_below(&block[0]));
        self.index = self.blocks[self.block].partition_point(is_below);
    }

    /// Removes the item just below the cursor.
    pub(super) fn take_below(&mut self) -> Option<T> {
        if self.index > 0 {
            self.index -= 1;
            return Some(self.blocks[self.block].remove(self.index));
        }
        let lower = self.block.checked_sub(1)?;
        let item = self.blocks[lower].pop();
        if self.blocks[lower].is_empty() {
            self.blocks.remove(lower);
            self.block = lower;
        }
        item
    }

    /// Removes the item just above the cursor.
    pub(super) fn take_above(&mut self) -> Option<T> {
        if self.index < self.blocks[self.block].len() {
            return Some(self.blocks[self.block].remove(self.index));
        }
        let upper = self.blocks.get_mut(self.block + 1)?;
        let item = upper.remove(0);
        if upper.is_empty() {
            self.blocks.remove(self.block + 1);
        }
        Some(item)
    }

    /// Inserts an item just below the cursor.
    pub(super) fn put(&mut self, item: T) {
        self.blocks[self.block].insert(self.index, item);
        self.index += 1;
    }
}
