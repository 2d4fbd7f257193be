//! The last few of something. Scenes go back and forth among a few states, and need not make each afresh.

const CAPACITY: usize = 8;

#[derive(Debug)]
pub(crate) struct Recent<T> {
    items: Vec<T>,
    oldest: usize,
}

impl<T> Default for Recent<T> {
    fn default() -> Self {
        Self { items: Vec::new(), oldest: 0 }
    }
}

impl<T> Recent<T> {
    #[inline]
    pub(crate) fn find(&self, suits: impl Fn(&T) -> bool) -> Option<&T> {
        self.items.iter().find(|item| suits(item))
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.items.clear();
        self.oldest = 0;
    }

    /// It takes the place of the oldest, if there is no room.
    pub(crate) fn add(&mut self, item: T) -> &T {
        let place = self.oldest;
        match self.items.get_mut(place) {
            Some(old) => *old = item,
            None => self.items.push(item),
        }
        self.oldest = (place + 1) % CAPACITY;
        &self.items[place]
    }
}
