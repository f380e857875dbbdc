//! How the dispatch loop reads, writes and makes objects. It trusts the compiler as `core` does.
#![allow(unsafe_code)]

use super::cursor::{Cursor, stay_a_branch};
use crate::eval::{
    Vm,
    bytecode::SELF,
    classes::ClassIndex,
    closures::{self, CLOSURE},
    code::{CodeKind, CodeRef},
    heap::{Heap, Object, Shape},
    value::Value,
};

/// Reads an instance variable of a receiver, or a cell.
#[inline(always)]
pub fn load(holder: Value, index: usize) -> Value {
    // SAFETY: code runs only on receivers that have its variables, and names only its own cells.
    unsafe { holder.as_object_unchecked().slot_unchecked(index) }
}

#[inline(always)]
pub fn is_read_only(holder: Value) -> bool {
    // SAFETY: as in `load`.
    unsafe { holder.as_object_unchecked().is_read_only() }
}

#[inline(always)]
pub fn store<const JOURNALED: bool>(heap: &mut Heap, holder: Value, index: usize, value: Value) {
    // SAFETY: as in `load`; `at_put` checks the bounds itself.
    unsafe {
        let holder = holder.as_object_unchecked();
        if JOURNALED {
            heap.note_write(holder);
        }
        heap.set_slot_unchecked(holder, index, value);
    }
}

/// The object and a zero-based index that lies within it.
#[inline(always)]
fn element(collection: Value, index: Value) -> Option<(Object, usize)> {
    let (object, index) = (collection.as_object()?, (index.as_int()? - 1) as usize);
    (index < object.len()).then_some((object, index))
}

#[inline(always)]
pub fn at(collection: Value, index: Value) -> Option<Value> {
    let (object, index) = element(collection, index)?;
    match object.class() {
        ClassIndex::ARRAY => Some(load(collection, index)),
        ClassIndex::BYTE_STRING => {
            // SAFETY: a ByteString holds code points, and `element` checked the bounds.
            Some(Value::character(unsafe { object.contents::<u32>().add(index).read() }))
        }
        _ => None,
    }
}

#[inline(always)]
pub fn at_put<const JOURNALED: bool>(
    heap: &mut Heap,
    array: Value,
    index: Value,
    value: Value,
) -> Option<Value> {
    let (object, index) = element(array, index).filter(|(object, _)| !object.is_read_only())?;
    match object.class() {
        ClassIndex::ARRAY => store::<JOURNALED>(heap, array, index, value),
        ClassIndex::BYTE_STRING if !JOURNALED => {
            let code = value.as_character().filter(|code| *code <= 0xFF)?;
            // SAFETY: as in `at`.
            unsafe { object.contents::<u32>().add(index).write(code) };
        }
        _ => return None,
    }
    Some(value)
}

/// `shape` must hold values.
#[inline(always)]
pub fn new_of_nils(heap: &mut Heap, shape: Shape, len: usize) -> Value {
    // SAFETY: the loop fills in every slot.
    unsafe {
        let object = heap.allocate_values(shape, len);
        for index in 0..len {
            object.contents::<Value>().add(index).write(Value::NIL);
            stay_a_branch();
        }
        object.into()
    }
}

#[inline(always)]
pub fn new_closure(vm: &mut Vm, frame: Cursor, code: CodeRef) -> Value {
    let maker = frame.code();
    let home = if maker.kind == CodeKind::Block {
        load(frame.get(maker.parameter_count + 1), closures::HOME)
    } else {
        Value::count(frame.serial(|| vm.next_serial()) as usize)
    };
    // SAFETY: every slot is filled in before the heap is used again.
    unsafe {
        let closure = vm.heap.allocate_values(CLOSURE, closures::CAPTURED + code.captures.len());
        let slots = closure.contents::<Value>();
        slots.add(closures::CODE).write(Value::from_bits(code.address()));
        slots.add(closures::RECEIVER).write(frame.get(SELF));
        slots.add(closures::HOME).write(home);
        for (index, register) in code.captures.iter().enumerate() {
            slots.add(closures::CAPTURED + index).write(frame.get(*register));
            stay_a_branch();
        }
        closure.into()
    }
}
