//! Undoes writes, so that showing a value cannot change the run that it comes from.
//!
//! Nothing is collected while a journal is open, so the addresses in it stay good.

use std::{ops::Range, slice};

use rustc_hash::FxHashMap;

use super::{
    Heap, NURSERY_BYTES, Object, Root,
    object::{HEADER_WORDS, Header, flag},
};
use crate::eval::{Halt, value::Value};

/// How much may be allocated while a journal is open.
const MAX_JOURNALED_BYTES: usize = 32 << 20;

#[derive(Default)]
pub(super) struct Journal {
    objects: FxHashMap<Object, (Header, Box<[u64]>)>,
    roots: Vec<(Root, Value)>,
    hashes_given: u32,
    used_before: usize,
    /// Objects made since the journal was opened need no undoing, and may be shown afterwards.
    fresh: Range<usize>,
}

impl Journal {
    pub fn save_root(&mut self, root: Root) {
        self.roots.push((root, root.get()));
    }

    #[cold]
    fn save(&mut self, object: Object) {
        if self.fresh.contains(&object.address()) {
            return;
        }
        self.objects.entry(object).or_insert_with(|| {
            let words = object.words() - HEADER_WORDS;
            // SAFETY: the object has this many words after its header.
            (object.header(), unsafe { slice::from_raw_parts(object.contents(), words) }.into())
        });
    }
}

impl Heap {
    pub fn open_journal(&mut self) {
        let (hashes_given, used_before) = (self.hashes_given, self.used());
        let fresh = self.nursery.unused();
        self.journal = Some(Journal { hashes_given, used_before, fresh, ..Journal::default() });
    }

    /// Stands in for a collection while a journal is open.
    pub fn postpone_collection(&self) -> Result<(), Halt> {
        let before = self.journal.as_ref().map_or(0, |journal| journal.used_before);
        if self.used() > before + MAX_JOURNALED_BYTES { Err(Halt::OutOfMemory) } else { Ok(()) }
    }

    /// Whether to collect before opening a journal, so that what it makes is young.
    pub fn is_nursery_tight(&self) -> bool {
        self.nursery.unused().len() < NURSERY_BYTES / 2
    }

    pub fn has_journal(&self) -> bool {
        self.journal.is_some()
    }

    /// Puts back what every object and root held when the journal was opened.
    pub fn roll_back(&mut self) {
        let Some(journal) = self.journal.take() else { return };
        self.hashes_given = journal.hashes_given;
        for (root, value) in journal.roots.into_iter().rev() {
            self.set_root(root, value);
        }
        for (object, (header, contents)) in journal.objects {
            object.edit_header(|now| (now.class, now.hash) = (header.class, header.hash));
            object.set_flag(flag::READ_ONLY, header.flags & flag::READ_ONLY != 0);
            // SAFETY: these words were read from this object, whose size cannot change.
            unsafe { object.contents::<u64>().copy_from(contents.as_ptr(), contents.len()) };
        }
    }

    /// Must come before each change to an object.
    #[inline(always)]
    pub(in crate::eval) fn note_write(&mut self, object: Object) {
        if let Some(journal) = &mut self.journal {
            journal.save(object);
        }
    }
}
