//! How the renderer learns that state has changed.

use std::ops::{Deref, DerefMut};

/// State of which the renderer has a copy. Any mutable use marks it as changed, so no command can forget to.
#[derive(Clone, Debug)]
pub(crate) struct Tracked<T> {
    value: T,
    is_changed: bool,
}

impl<T> Tracked<T> {
    pub(crate) fn new(value: T) -> Self {
        Self { value, is_changed: true }
    }

    pub(crate) fn set(&mut self, value: &T)
    where
        T: Clone,
    {
        self.deref_mut().clone_from(value);
    }

    /// Marks it as changed, for the sake of other state that the renderer takes together with it.
    pub(crate) fn touch(&mut self) {
        self.is_changed = true;
    }

    #[inline]
    pub(crate) fn is_changed(&self) -> bool {
        self.is_changed
    }

    #[inline]
    pub(crate) fn take_changed(&mut self) -> bool {
        std::mem::take(&mut self.is_changed)
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.is_changed = true;
        &mut self.value
    }
}
