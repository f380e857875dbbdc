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
