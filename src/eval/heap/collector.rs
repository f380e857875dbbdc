//! Copies what is reachable: the nursery's survivors often, and everything now and then.

use std::{mem, slice};

use super::{Format, Heap, NURSERY_BYTES, Object, object::flag, space::OldSpace};
use crate::eval::{Halt, classes::ClassIndex, value::Value};

pub(super) const FIRST_FULL_COLLECTION: usize = 32 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Collection {
    Young,
    Full,
}

/// Brings the values that it is shown up to date.
pub struct Tracer<'heap> {
    pub collection: Collection,
    nursery: usize,
    old: &'heap mut OldSpace,
    /// Reached, with contents still to trace. A list, since objects nest deeper than Rust's stack.
    pending: Vec<Object>,
}

impl Heap {
    /// The collection that allocation has asked for, if any.
    pub fn wanted_collection(&self) -> Option<Collection> {
        // Eager collections are mostly young ones, or tests would take minutes.
        let eager_turn = self.collects_eagerly && self.old.bytes().is_multiple_of(8 * 61);
        let is_full = self.used() > self.full_collection_at || eager_turn;
        self.wants_collection.then_some(if is_full { Collection::Full } else { Collection::Young })
    }

    /// `trace_roots` must show the tracer every value outside the heap and its `Root`s. A full
    /// collection clears the elements of weak objects that nothing else reaches.
    pub fn collect(
        &mut self,
        collection: Collection,
        is_weak: impl Fn(ClassIndex) -> bool,
        trace_roots: impl FnOnce(&mut Tracer<'_>),
    ) -> Result<(), Halt> {
        let mut pending = mem::take(&mut self.remembered);
        let evacuated = (collection == Collection::Full).then(|| {
            pending.clear();
            self.old.begin_evacuation()
        });
        let nursery = self.nursery.start();
        let mut tracer = Tracer { collection, nursery, old: &mut self.old, pending };
        for root in &mut self.roots {
            root.set(tracer.traced(root.get()));
        }
        trace_roots(&mut tracer);
        for holder in tracer.drain(|class| collection == Collection::Full && is_weak(class)) {
            update_weak_elements(holder);
        }
        self.remembered = tracer.pending;
        self.nursery.clear();
        self.wants_collection = false;
        if let Some(evacuated) = evacuated {
            self.old.end_evacuation(evacuated);
            let ceiling = self.budget.saturating_add(self.budget / 8);
            self.full_collection_at = (self.used() * 3).max(FIRST_FULL_COLLECTION).min(ceiling);
            if self.used() > self.budget {
                return Err(Halt::OutOfMemory);
            }
        }
        Ok(())
    }

    /// Every object, garbage included unless a full collection has just run.
    pub fn objects(&self) -> impl Iterator<Item = Object> {
        self.nursery.objects().chain(self.old.objects())
    }

    /// Passes each value in the heap and its roots through `replace`, with the object that holds it.
    pub fn rewrite(&mut self, mut replace: impl FnMut(Option<(Object, usize)>, Value) -> Value) {
        for root in &self.roots {
            root.set(replace(None, root.get()));
        }
        let holders: Vec<Object> = self.objects().filter(|it| it.format().holds_values()).collect();
        for holder in holders {
            for index in 0..holder.len() {
                let Some(old) = holder.slot(index) else { continue };
                let new = replace(Some((holder, index)), old);
                if new != old {
                    self.set_slot(holder, index, new);
                }
            }
        }
    }
}

impl Tracer<'_> {
    #[inline]
    pub fn trace(&mut self, values: &mut [Value]) {
        for value in values {
            *value = self.traced(*value);
        }
    }

    #[inline(always)]
    pub fn traced(&mut self, value: Value) -> Value {
        let Some(object) = value.as_object() else { return value };
        let is_young = object.address().wrapping_sub(self.nursery) < NURSERY_BYTES;
        if is_young || self.collection == Collection::Full {
            self.keep(object).into()
        } else {
            value
        }
    }

    #[inline(always)]
    fn keep(&mut self, object: Object) -> Object {
        let forwarding_address = object.memory().cast::<Object>();
        if object.has_flag(flag::FORWARDED) {
            // SAFETY: written below, together with the flag.
            return unsafe { forwarding_address.read() };
        }
        if object.has_flag(flag::LARGE) {
            if !object.has_flag(flag::MARKED) {
                object.set_flag(flag::MARKED, true);
                self.pending.push(object);
            }
            return object;
        }
        let words = object.words();
        let copy = Object::at(self.old.take(words));
        // SAFETY: the copy was just given this many words, and the original is dead afterwards.
        unsafe {
            copy.memory().copy_from_nonoverlapping(object.memory(), words);
            forwarding_address.write(copy);
        }
        object.set_flag(flag::FORWARDED, true);
        self.pending.push(copy);
        copy
    }

    /// Answers the weak objects that it met, whose elements it has left alone.
    fn drain(&mut self, is_weak: impl Fn(ClassIndex) -> bool) -> Vec<Object> {
        let mut weak = Vec::new();
        while let Some(object) = self.pending.pop() {
            object.set_flag(flag::WATCHED, true);
            if object.format().holds_values() {
                let mut strong = object.len();
                if object.format() == Format::Indexed && is_weak(object.class()) {
                    strong -= object.element_count();
                    weak.push(object);
                }
                // SAFETY: the format says so; tracing touches headers, never other contents.
                self.trace(unsafe { slice::from_raw_parts_mut(object.contents(), strong) });
            }
        }
        weak
    }
}

/// For the end of a full collection, when all that survives has been moved or marked.
fn update_weak_elements(holder: Object) {
    // SAFETY: `drain` saw that the holder is indexed; only headers are read besides.
    let slots: &mut [Value] = unsafe { slice::from_raw_parts_mut(holder.contents(), holder.len()) };
    for slot in slots.iter_mut().skip(holder.shape().named.into()) {
        let Some(object) = slot.as_object() else { continue };
        if object.has_flag(flag::FORWARDED) {
            // SAFETY: `keep` wrote the new address together with the flag.
            *slot = unsafe { object.memory().cast::<Object>().read() }.into();
        } else if !object.has_flag(flag::MARKED) {
            *slot = Value::NIL;
        }
    }
}
