//! Appending a string to a WriteStream, which is most of what building text comes to.

use super::{Answer, Args, OrReject, Table, require, strings, tables::is_plain_string};
use crate::eval::{Vm, classes::ClassIndex, value::Value};

/// The instance variables of a WriteStream.
const COLLECTION_SLOT: usize = 0;
const POSITION_SLOT: usize = 1;
const WRITE_LIMIT_SLOT: usize = 3;

pub const PRIMITIVES: Table = &[("streamAppendString", 1, append_string)];

/// Rejects where the buffer would have to grow or widen.
fn append_string(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (stream, text) = (args.object()?, args[0]);
    let buffer = stream.slot(COLLECTION_SLOT).and_then(Value::as_object).or_reject()?;
    require(match buffer.class() {
        ClassIndex::WIDE_STRING => is_plain_string(text),
        ClassIndex::BYTE_STRING => {
            matches!(text.class(), ClassIndex::BYTE_STRING | ClassIndex::BYTE_SYMBOL)
        }
        _ => false,
    })?;
    let count_at = |slot| stream.slot(slot).and_then(Value::as_count).or_reject();
    let (position, count) = (count_at(POSITION_SLOT)?, strings::characters(vm, text)?.len());
    require(position + count <= count_at(WRITE_LIMIT_SLOT)?)?;
    let source = text.as_object().or_reject()?;
    vm.heap.copy_elements((buffer, position), (source, 0), count).or_reject()?;
    vm.heap.set_slot(stream, POSITION_SLOT, Value::count(position + count)).or_reject()?;
    Ok(text)
}
