//! Reading and storing in a Dictionary without a frame, which is much of what programs do.

use super::{
    ANY_COUNT, Answer, Args, Failure, OrReject, Table, require,
    tables::{ARRAY_SLOT, scan_dictionary},
};
use crate::eval::{Vm, classes::ClassIndex, heap::Object, value::Value};

const TALLY_SLOT: usize = 0;
/// Of an Association.
const VALUE_SLOT: usize = 1;

pub const PRIMITIVES: Table = &[("dictionaryAt", ANY_COUNT, at), ("dictionaryAtPut", 2, at_put)];

/// Leaves an absent key, and any further arguments, to the method's body.
fn at(vm: &mut Vm, args: Args<'_>) -> Answer {
    require(!args.arguments().is_empty())?;
    let (array, slot) = place(vm, args)?;
    array.slot(slot).and_then(|entry| entry.as_object()?.slot(VALUE_SLOT)).or_reject()
}

/// Leaves growing to the method's body.
fn at_put(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (array, slot) = place(vm, args)?;
    if let Some(entry) = array.slot(slot).and_then(Value::as_object) {
        require(!entry.is_read_only())?;
        return vm.heap.set_slot(entry, VALUE_SLOT, args[1]).map(|()| args[1]).or_reject();
    }
    let table = args.object()?;
    let tally = table.slot(TALLY_SLOT).and_then(Value::as_count).or_reject()? + 1;
    require(tally * 4 < array.len() * 3 && !table.is_read_only() && !array.is_read_only())?;
    let entry =
        vm.heap.allocate_with(vm.classes[ClassIndex::ASSOCIATION].shape, args.arguments())?;
    vm.heap.set_slot(array, slot, entry.into()).or_reject()?;
    vm.heap.set_slot(table, TALLY_SLOT, Value::count(tally)).or_reject()?;
    Ok(args[1])
}

#[inline(always)]
fn place(vm: &mut Vm, args: Args<'_>) -> Result<(Object, usize), Failure> {
    let slot = scan_dictionary(vm, args)?;
    let array = args.object()?.slot(ARRAY_SLOT).filter(|it| it.class() == ClassIndex::ARRAY);
    Ok((array.and_then(Value::as_object).or_reject()?, slot))
}
