//! The layout of an object in memory: a two-word header, then its contents.

use std::ptr::{self, NonNull};

use crate::eval::{
    classes::ClassIndex,
    value::{Value, tag},
};

/// A pointer to an object in the heap, good for as long as the [`Value`] that it came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Object(NonNull<Header>);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
pub enum Format {
    /// Named variables only.
    Fixed,
    /// Named variables, then elements.
    Indexed,
    /// The next three hold values that only the evaluator may read or write.
    Closure,
    Context,
    Cell,
    Bytes,
    Words,
    /// Code points of 32 bits, in every kind of string.
    Characters,
}

/// What all instances of a class have in common.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Shape {
    pub class: ClassIndex,
    pub format: Format,
    pub named: u16,
}

#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub(super) struct Header {
    pub class: ClassIndex,
    /// Values, bytes or words, as the format says. Named variables count.
    pub len: u32,
    /// Zero until someone asks.
    pub hash: u32,
    pub named: u16,
    pub format: Format,
    pub flags: u8,
}

pub(super) const HEADER_WORDS: usize = size_of::<Header>() / 8;

pub(super) mod flag {
    /// Old, and not in the remembered set.
    pub const WATCHED: u8 = 1;
    /// Moved by the collection under way: the first word is the new address.
    pub const FORWARDED: u8 = 2;
    /// Has a block of memory to itself, and never moves.
    pub const LARGE: u8 = 4;
    /// Large, and reached by the collection under way.
    pub const MARKED: u8 = 8;
    pub const READ_ONLY: u8 = 16;
}

impl Format {
    #[inline(always)]
    pub fn holds_values(self) -> bool {
        (self as u8) < Format::Bytes as u8
    }

    /// Whether reflection must keep its hands off.
    pub fn is_opaque(self) -> bool {
        matches!(self, Format::Closure | Format::Context | Format::Cell)
    }

    #[inline(always)]
    pub(super) fn words_for(self, len: usize) -> usize {
        HEADER_WORDS
            + match self {
                Format::Bytes => len.div_ceil(8),
                Format::Words | Format::Characters => len.div_ceil(2),
                _ => len,
            }
    }
}

impl Value {
    #[inline(always)]
    pub fn as_object(self) -> Option<Object> {
        // SAFETY: the tag was just checked.
        self.has_tag(tag::OBJECT).then(|| unsafe { self.as_object_unchecked() })
    }

    /// # Safety
    /// The value must be an object.
    #[inline(always)]
    pub(in crate::eval) unsafe fn as_object_unchecked(self) -> Object {
        let header = ptr::with_exposed_provenance_mut((self.bits() - tag::OBJECT) as usize);
        // SAFETY: only `Value::from(Object)` makes this tag, from an address that is not null.
        Object(unsafe { NonNull::new_unchecked(header) })
    }

    /// The object, if this is one and has that format.
    #[inline(always)]
    pub fn with_format(self, format: Format) -> Option<Object> {
        self.as_object().filter(|object| object.format() == format)
    }
}

impl Object {
    #[inline(always)]
    pub fn class(self) -> ClassIndex {
        self.header().class
    }

    #[inline(always)]
    pub fn format(self) -> Format {
        self.header().format
    }

    #[inline(always)]
    pub fn shape(self) -> Shape {
        let Header { class, format, named, .. } = self.header();
        Shape { class, format, named }
    }

    /// The number of values, bytes or words, named variables included.
    #[inline(always)]
    pub fn len(self) -> usize {
        self.header().len as usize
    }

    /// What `basicSize` answers.
    #[inline(always)]
    pub fn element_count(self) -> usize {
        if self.format().is_opaque() { 0 } else { self.len() - usize::from(self.header().named) }
    }

    #[inline(always)]
    pub fn is_read_only(self) -> bool {
        self.has_flag(flag::READ_ONLY)
    }

    /// The value at a zero-based index that counts named variables too.
    #[inline(always)]
    pub fn slot(self, index: usize) -> Option<Value> {
        let exists = self.format().holds_values() && index < self.len();
        // SAFETY: the format and the bounds were just checked.
        exists.then(|| unsafe { self.slot_unchecked(index) })
    }

    /// # Safety
    /// The object must hold more than `index` values.
    #[inline(always)]
    pub(in crate::eval) unsafe fn slot_unchecked(self, index: usize) -> Value {
        // SAFETY: the caller vouches for the bounds.
        unsafe { self.contents::<Value>().add(index).read() }
    }

    #[inline(always)]
    pub(in crate::eval) fn contents<T>(self) -> *mut T {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    #[inline(always)]
    pub(in crate::eval) fn address(self) -> usize {
        self.0.as_ptr().expose_provenance()
    }

    /// # Safety
    /// `memory` must have room for the object that `header` describes.
    #[inline(always)]
    pub(super) unsafe fn place(memory: NonNull<u64>, header: Header) -> Object {
        let object = Object(memory.cast());
        // SAFETY: the caller vouches for the room.
        unsafe { object.0.write(header) };
        object
    }

    #[inline(always)]
    pub(super) fn at(memory: NonNull<u64>) -> Object {
        Object(memory.cast())
    }

    #[inline(always)]
    pub(super) fn memory(self) -> NonNull<u64> {
        self.0.cast()
    }

    #[inline(always)]
    pub(super) fn header(self) -> Header {
        // SAFETY: an `Object` points at a header until the next collection.
        unsafe { self.0.read() }
    }

    #[inline(always)]
    pub(super) fn edit_header(self, edit: impl FnOnce(&mut Header)) {
        // SAFETY: as in `header`; no other reference to a header outlives a call.
        edit(unsafe { &mut *self.0.as_ptr() });
    }

    #[inline(always)]
    pub(super) fn has_flag(self, flag: u8) -> bool {
        self.header().flags & flag != 0
    }

    #[inline(always)]
    pub(super) fn set_flag(self, flag: u8, on: bool) {
        self.edit_header(|header| header.flags = header.flags & !flag | if on { flag } else { 0 });
    }

    #[inline(always)]
    pub(super) fn words(self) -> usize {
        self.format().words_for(self.len())
    }
}
