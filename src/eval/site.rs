//! A send in compiled code, with its inline cache.

use std::cell::Cell;

use super::{
    classes::ClassIndex,
    code::CodeRef,
    heap::{Root, Shape},
    pinned::Pinned,
    stack::Link,
    value::Value,
};
use crate::syntax::{Name, TextSize};

pub type SiteRef = Pinned<Site>;

#[repr(C)]
pub struct Site {
    pub link: Link,
    cache: [Cell<(ClassIndex, Target)>; 4],
    pub selector: Name,
    pub argument_count: u16,
    pub is_super: bool,
    /// Where the selector starts in its file.
    pub offset: TextSize,
}

/// The quickest way to run the method that a send reaches. All but `Method` need no frame of their
/// own, and those that can fail name the method to fall back on.
#[derive(Debug, Clone, Copy)]
pub enum Target {
    Method(CodeRef),
    Getter(u16),
    Setter(u16),
    Receiver,
    Constant(Value),
    Root(Root),
    Identical,
    BlockValue(CodeRef),
    BasicNew(Shape),
    Primitive(CodeRef),
}

/// One cache for all the sites that see more classes than their own can hold.
#[derive(Default)]
pub struct Overflow {
    /// Empty until needed. An entry makes way for any later one with the same place.
    entries: Vec<Option<(ClassIndex, Name, Target)>>,
}

const OVERFLOW_ENTRIES: usize = 1 << 12;

const EMPTY: (ClassIndex, Target) = (ClassIndex::NONE, Target::Receiver);

impl Site {
    pub fn new(
        selector: Name,
        arguments: u16,
        link: Link,
        is_super: bool,
        offset: TextSize,
    ) -> Site {
        let cache = [const { Cell::new(EMPTY) }; 4];
        Site { link, cache, selector, argument_count: arguments, is_super, offset }
    }

    #[inline(always)]
    pub fn cached(&self, class: ClassIndex) -> Option<Target> {
        self.cache.iter().find(|entry| entry.get().0 == class).map(|entry| entry.get().1)
    }

    /// Whether it is full and may use the `Overflow`. A `super` send reaches other methods.
    pub fn overflows(&self) -> bool {
        let [.., last] = &self.cache;
        last.get().0 != ClassIndex::NONE && !self.is_super
    }

    /// The earliest classes keep their places, and the rest take turns in the last.
    pub fn remember(&self, class: ClassIndex, target: Target) {
        let [.., last] = &self.cache;
        let free = self.cache.iter().find(|entry| entry.get().0 == ClassIndex::NONE);
        free.unwrap_or(last).set((class, target));
    }

    pub fn forget(&self) {
        self.cache.iter().for_each(|entry| entry.set(EMPTY));
    }
}

impl Overflow {
    /// Whether it had the class, which the site now has too.
    #[inline(never)]
    pub fn refill(&self, site: SiteRef, class: ClassIndex) -> bool {
        match self.entries.get(Overflow::place(site, class)) {
            Some(&Some((known, selector, target)))
                if (known, selector) == (class, site.selector) && site.overflows() =>
            {
                site.remember(class, target);
                true
            }
            _ => false,
        }
    }

    pub fn insert(&mut self, site: SiteRef, class: ClassIndex, target: Target) {
        self.entries.resize(OVERFLOW_ENTRIES, None);
        self.entries[Overflow::place(site, class)] = Some((class, site.selector, target));
    }

    fn place(site: SiteRef, class: ClassIndex) -> usize {
        (site.selector.id() as usize * 67 + class.0 as usize) % OVERFLOW_ENTRIES
    }
}
