//! Objects, and a generational copying collector for them.
//!
//! Allocation never collects. When the nursery is full it carries on in the old space and asks the
//! interpreter for a safepoint, so primitives need not protect the values that they hold.
#![allow(unsafe_code)]

mod collector;
mod journal;
mod object;
mod space;

use std::{cell::Cell, ptr::NonNull, slice, sync::Arc};

pub use collector::{Collection, Tracer};
pub use object::{Format, Object, Shape};

use self::{
    journal::Journal,
    object::{Header, flag},
    space::{Block, LARGE_WORDS, OldSpace},
};
use super::{Halt, classes::ClassIndex, interrupts::Attention, value::Value};

const NURSERY_BYTES: usize = 4 << 20;

pub struct Heap {
    nursery: Block,
    old: OldSpace,
    /// Old objects that may point at young ones.
    remembered: Vec<Object>,
    #[expect(clippy::vec_box, reason = "compiled code holds the address of each root")]
    roots: Vec<Box<Cell<Value>>>,
    budget: usize,
    /// Memory that running code holds outside the heap: stacks, symbols' keys and compiled code.
    outside: usize,
    full_collection_at: usize,
    wants_collection: bool,
    collects_eagerly: bool,
    attention: Arc<Attention>,
    hashes_given: u32,
    journal: Option<Journal>,
}

/// A variable that the collector keeps up to date, good for as long as its heap.
#[derive(Debug, Clone, Copy)]
pub struct Root(NonNull<Cell<Value>>);

impl Root {
    #[inline(always)]
    pub fn get(self) -> Value {
        self.cell().get()
    }

    #[inline(always)]
    fn cell(&self) -> &Cell<Value> {
        // SAFETY: the heap frees its roots only when it is dropped, with the `Vm` that uses them.
        unsafe { self.0.as_ref() }
    }
}

impl Heap {
    pub fn new(budget: usize, attention: Arc<Attention>) -> Heap {
        Heap {
            nursery: Block::new(NURSERY_BYTES / 8),
            old: OldSpace::default(),
            remembered: Vec::new(),
            roots: Vec::new(),
            budget,
            outside: 0,
            full_collection_at: collector::FIRST_FULL_COLLECTION.min(budget),
            wants_collection: false,
            collects_eagerly: false,
            attention,
            hashes_given: 0,
            journal: None,
        }
    }

    /// Makes every allocation ask for a collection, which flushes out values that no root holds.
    pub fn collect_eagerly(&mut self) {
        self.collects_eagerly = true;
        self.nursery.close();
    }

    /// A new object with `elements` beside its named variables, all nil or zero.
    pub fn allocate(&mut self, shape: Shape, elements: usize) -> Result<Object, Halt> {
        let len = elements.saturating_add(shape.named.into());
        let object = self.allocate_checked(shape, len)?;
        // SAFETY: the object was just given this many words.
        unsafe {
            match shape.format.holds_values() {
                true => slice::from_raw_parts_mut(object.contents(), len).fill(Value::NIL),
                false => {
                    object.contents::<u64>().write_bytes(0, object.words() - object::HEADER_WORDS)
                }
            }
        }
        Ok(object)
    }

    /// A new object that holds exactly `contents`.
    pub fn allocate_with<T: Element>(
        &mut self,
        shape: Shape,
        contents: &[T],
    ) -> Result<Object, Halt> {
        assert!(T::fits(shape.format) && contents.len() >= shape.named.into());
        let object = self.allocate_checked(shape, contents.len())?;
        // SAFETY: the object was just given room for these elements, and overlaps nothing.
        unsafe {
            object.contents::<T>().copy_from_nonoverlapping(contents.as_ptr(), contents.len())
        };
        Ok(object)
    }

    /// A writable copy with an identity of its own.
    pub fn copy(&mut self, original: Object) -> Result<Object, Halt> {
        let copy = self.allocate_checked(original.shape(), original.len())?;
        let words = original.words() - object::HEADER_WORDS;
        // SAFETY: both objects have this size.
        unsafe { copy.contents::<u64>().copy_from_nonoverlapping(original.contents(), words) };
        Ok(copy)
    }

    /// # Safety
    /// The shape must hold values, and the caller must fill them in before the heap is used again.
    #[inline(always)]
    pub(super) unsafe fn allocate_values(&mut self, shape: Shape, len: usize) -> Object {
        self.allocate_uninitialized(shape, len, object::HEADER_WORDS + len)
    }

    #[inline(always)]
    fn allocate_uninitialized(&mut self, shape: Shape, len: usize, words: usize) -> Object {
        let Shape { class, format, named } = shape;
        let header = Header { class, len: len as u32, hash: 0, named, format, flags: 0 };
        match (words < LARGE_WORDS).then(|| self.nursery.take(words)).flatten() {
            // SAFETY: the memory was taken for this header.
            Some(memory) => unsafe { Object::place(memory, header) },
            None => self.allocate_slowly(header, words),
        }
    }

    /// Everything that the object holds, named variables first; `None` if it holds another type.
    #[inline(always)]
    pub fn contents<T: Element>(&self, object: Object) -> Option<&[T]> {
        // SAFETY: the format says what the object holds, and writing needs `&mut self`.
        T::fits(object.format())
            .then(|| unsafe { slice::from_raw_parts(object.contents(), object.len()) })
    }

    /// As `contents`, and `None` for a read-only object too.
    pub fn contents_mut<T: Element>(&mut self, object: Object) -> Option<&mut [T]> {
        if !T::fits(object.format()) || object.is_read_only() {
            return None;
        }
        self.note_write(object);
        if object.format().holds_values() {
            self.remember(object);
        }
        // SAFETY: the format says what the object holds, and `&mut self` excludes other views.
        Some(unsafe { slice::from_raw_parts_mut(object.contents(), object.len()) })
    }

    /// Stores at a zero-based index that counts named variables too; `None` if there is no such slot.
    #[inline(always)]
    pub fn set_slot(&mut self, object: Object, index: usize, value: Value) -> Option<()> {
        object.slot(index)?;
        self.note_write(object);
        // SAFETY: the slot was just read.
        unsafe { self.set_slot_unchecked(object, index, value) };
        Some(())
    }

    /// # Safety
    /// The object must hold more than `index` values.
    #[inline(always)]
    pub(super) unsafe fn set_slot_unchecked(&mut self, object: Object, index: usize, value: Value) {
        // SAFETY: the caller vouches for the bounds.
        unsafe { object.contents::<Value>().add(index).write(value) };
        if self.is_young(value) {
            self.remember(object);
        }
    }

    /// Copies `count` elements between objects of one format, or within one. Indices are zero-based
    /// and leave out named variables. `None` if that is out of bounds or not allowed.
    pub fn copy_elements(
        &mut self,
        (target, to): (Object, usize),
        (source, from): (Object, usize),
        count: usize,
    ) -> Option<()> {
        let width = match target.format() {
            Format::Indexed => 8,
            Format::Words | Format::Characters => 4,
            Format::Bytes => 1,
            _ => return None,
        };
        let start = |object: Object, index: usize| {
            let offset = (usize::from(object.shape().named) + index).checked_mul(width)?;
            (index.checked_add(count)? <= object.element_count())
                .then(|| object.contents::<u8>().wrapping_add(offset))
        };
        if source.format() != target.format() || target.is_read_only() {
            return None;
        }
        let (to, from) = (start(target, to)?, start(source, from)?);
        self.note_write(target);
        // SAFETY: both ranges were just checked, and `copy_from` allows overlap.
        unsafe { to.copy_from(from, count * width) };
        if target.format().holds_values() {
            self.remember(target);
        }
        Some(())
    }

    pub fn set_read_only(&mut self, object: Object, is_read_only: bool) {
        self.note_write(object);
        object.set_flag(flag::READ_ONLY, is_read_only);
    }

    /// For an object that was just made: no rollback thaws it.
    pub fn frozen(&mut self, object: Object) -> Object {
        object.set_flag(flag::READ_ONLY, true);
        object
    }

    /// `None` unless the instances of the new class are laid out as this object is.
    pub fn set_class(&mut self, object: Object, shape: Shape) -> Option<()> {
        (Shape { class: shape.class, ..object.shape() } == shape).then(|| {
            self.note_write(object);
            object.edit_header(|header| header.class = shape.class);
        })
    }

    /// Turns a ByteString into a WideString, which differs in its class alone.
    pub fn widen(&mut self, string: Object) {
        if string.class() == ClassIndex::BYTE_STRING {
            self.set_class(string, Shape { class: ClassIndex::WIDE_STRING, ..string.shape() });
        }
    }

    /// A number that stays with the object when it moves.
    pub fn identity(&mut self, object: Object) -> u32 {
        if object.header().hash == 0 {
            self.note_write(object);
            self.hashes_given = self.hashes_given.checked_add(1).unwrap_or(1);
            self.set_identity(object, self.hashes_given);
        }
        object.header().hash
    }

    pub(super) fn set_identity(&mut self, object: Object, identity: u32) {
        object.edit_header(|header| header.hash = identity);
    }

    pub fn root(&mut self, value: Value) -> Root {
        self.outside += 32;
        self.roots.push(Box::new(Cell::new(value)));
        Root(NonNull::from(&*self.roots[self.roots.len() - 1]))
    }

    #[inline(always)]
    pub fn set_root(&mut self, root: Root, value: Value) {
        if let Some(journal) = &mut self.journal {
            journal.save_root(root);
        }
        root.cell().set(value);
    }

    /// Counts memory outside the heap against its budget.
    pub fn charge(&mut self, bytes: usize) {
        self.outside = self.outside.saturating_add(bytes);
        if self.used() > self.full_collection_at {
            self.request_collection();
        }
    }

    pub fn refund(&mut self, bytes: usize) {
        self.outside = self.outside.saturating_sub(bytes);
    }

    /// Fails if `bytes` more could not fit whatever a collection freed. A primitive asks before it
    /// builds something big on Rust's side.
    pub fn check_room(&self, bytes: usize) -> Result<(), Halt> {
        let fits = bytes <= self.budget && self.used() + bytes <= self.budget.saturating_mul(2);
        if fits { Ok(()) } else { Err(Halt::OutOfMemory) }
    }

    fn used(&self) -> usize {
        self.old.bytes() + self.outside
    }

    #[inline(always)]
    fn allocate_checked(&mut self, shape: Shape, len: usize) -> Result<Object, Halt> {
        if len >= LARGE_WORDS / 2 || self.wants_collection {
            u32::try_from(len).map_err(|_| Halt::OutOfMemory)?;
            self.check_room(shape.format.words_for(len) * 8)?;
        }
        Ok(self.allocate_uninitialized(shape, len, shape.format.words_for(len)))
    }

    #[cold]
    fn allocate_slowly(&mut self, header: Header, words: usize) -> Object {
        let is_large = words >= LARGE_WORDS;
        if self.collects_eagerly
            && !is_large
            && let Some(memory) = self.nursery.take_although_closed(words)
        {
            self.request_collection();
            // SAFETY: the memory was taken for this header.
            return unsafe { Object::place(memory, header) };
        }
        // SAFETY: the memory is taken for this header.
        let object = unsafe { Object::place(self.old.take(words), header) };
        object.set_flag(flag::LARGE, is_large);
        // Its first contents are written without the barrier.
        self.remembered.push(object);
        if !is_large || self.used() > self.full_collection_at {
            self.request_collection();
        }
        object
    }

    fn request_collection(&mut self) {
        self.wants_collection = true;
        self.attention.request();
    }

    /// A number may pass for young, which costs a needless entry in the remembered set at worst.
    #[inline(always)]
    fn is_young(&self, value: Value) -> bool {
        (value.bits() as usize).wrapping_sub(self.nursery.start()) < NURSERY_BYTES
    }

    #[inline(always)]
    fn remember(&mut self, object: Object) {
        if object.has_flag(flag::WATCHED) {
            self.add_to_remembered(object);
        }
    }

    #[cold]
    fn add_to_remembered(&mut self, object: Object) {
        object.set_flag(flag::WATCHED, false);
        self.remembered.push(object);
    }
}

/// What an object can be a slice of.
pub trait Element: Copy {
    fn fits(format: Format) -> bool;
}

impl Element for Value {
    fn fits(format: Format) -> bool {
        format.holds_values()
    }
}

impl Element for u8 {
    fn fits(format: Format) -> bool {
        format == Format::Bytes
    }
}

impl Element for u32 {
    fn fits(format: Format) -> bool {
        matches!(format, Format::Words | Format::Characters)
    }
}
