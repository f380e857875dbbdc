//! Storage for what instructions and frames point at.
#![allow(unsafe_code)]

use std::{fmt, ops::Deref, ptr::NonNull};

/// Only grows, and never moves an item. Each lives in a `Vm`, which nothing that it hands out may
/// outlive.
pub struct Pinboard<T>(Vec<Pinned<T>>);

pub struct Pinned<T>(NonNull<T>);

impl<T> Pinboard<T> {
    pub fn pin(&mut self, item: T) -> Pinned<T> {
        let pinned = Pinned(NonNull::from(Box::leak(Box::new(item))));
        self.0.push(pinned);
        pinned
    }

    pub fn iter(&self) -> impl Iterator<Item = Pinned<T>> {
        self.0.iter().copied()
    }
}

impl<T> Default for Pinboard<T> {
    fn default() -> Self {
        Pinboard(Vec::new())
    }
}

impl<T> Drop for Pinboard<T> {
    fn drop(&mut self) {
        for pinned in &self.0 {
            // SAFETY: `pin` leaked this box, and nothing else frees it.
            drop(unsafe { Box::from_raw(pinned.0.as_ptr()) });
        }
    }
}

impl<T> Pinned<T> {
    #[inline(always)]
    pub(super) fn address(self) -> u64 {
        self.0.as_ptr().expose_provenance() as u64
    }

    /// # Safety
    /// `address` must come from `Pinned::<T>::address`.
    #[inline(always)]
    pub(super) unsafe fn from_address(address: u64) -> Pinned<T> {
        let pointer = std::ptr::with_exposed_provenance_mut(address as usize);
        // SAFETY: the caller vouches that it is the address of a pinned item.
        Pinned(unsafe { NonNull::new_unchecked(pointer) })
    }
}

impl<T> Deref for Pinned<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: the item lives as long as its pinboard, and is only ever shared.
        unsafe { self.0.as_ref() }
    }
}

impl<T> Clone for Pinned<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Pinned<T> {}

impl<T> fmt::Debug for Pinned<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
