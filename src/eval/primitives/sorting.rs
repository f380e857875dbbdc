//! Sorting arrays whose elements compare without running any code.

use super::{Answer, Args, OrReject, Table, require};
use crate::eval::{Vm, value::Value};

/// This many are sorted in a few tens of milliseconds. More are left to the kernel, which can be
/// stopped.
const MAX_SORTED_AT_ONCE: usize = 1 << 20;

pub const PRIMITIVES: Table = &[("sortImmediates", 0, sort_immediates)];

fn sort_immediates(vm: &mut Vm, args: Args<'_>) -> Answer {
    let array = args.object()?;
    require(array.shape().named == 0 && array.len() <= MAX_SORTED_AT_ONCE)?;
    let elements: &mut [Value] = vm.heap.contents_mut(array).or_reject()?;
    let is_ordered_float = |it: &Value| it.as_small_float().is_some_and(|it| !it.is_nan());
    if elements.iter().all(|it| it.as_int().is_some()) {
        elements.sort_unstable_by_key(|it| it.as_int());
    } else if elements.iter().all(|it| it.as_character().is_some()) {
        elements.sort_unstable_by_key(|it| it.as_character());
    } else {
        require(elements.iter().all(is_ordered_float))?;
        // Adding zero makes the two zeros tie, as they do for `<=`.
        let key = |it: &Value| it.as_small_float().unwrap_or_default() + 0.0;
        elements.sort_by(|left, right| key(left).total_cmp(&key(right)));
    }
    Ok(Value::TRUE)
}
