//! Sorting arrays whose elements compare without running any code.

use super::{
    Answer, Args, Failure, OrReject, Table, require,
    tables::{is_plain_string, require_plain_comparisons},
};
use crate::eval::{Vm, value::Value};

/// This many numbers, or strings of this many characters in all, are sorted in a few tens of
/// milliseconds. More are left to the kernel, which can be stopped.
const MAX_SORTED_AT_ONCE: usize = 1 << 20;

pub const PRIMITIVES: Table = &[("sortPlainElements", 0, sort_plain_elements)];

fn sort_plain_elements(vm: &mut Vm, args: Args<'_>) -> Answer {
    require_plain_comparisons(vm)?;
    let array = args.object()?;
    require(array.shape().named == 0 && array.len() <= MAX_SORTED_AT_ONCE)?;
    let mut elements = vm.elements(args.receiver()).or_reject()?.to_vec();
    let is_ordered_float = |it: &Value| it.as_small_float().is_some_and(|it| !it.is_nan());
    if elements.iter().all(|it| it.as_int().is_some()) {
        elements.sort_unstable_by_key(|it| it.as_int());
    } else if elements.iter().all(|it| it.as_character().is_some()) {
        elements.sort_unstable_by_key(|it| it.as_character());
    } else if elements.iter().all(is_ordered_float) {
        // Adding zero makes the two zeros tie, as they do for `<=`.
        let key = |it: &Value| it.as_small_float().unwrap_or_default() + 0.0;
        elements.sort_by(|left, right| key(left).total_cmp(&key(right)));
    } else {
        elements = sorted_strings(vm, &elements)?;
    }
    vm.heap.contents_mut(array).or_reject()?.copy_from_slice(&elements);
    Ok(Value::TRUE)
}

fn sorted_strings(vm: &Vm, strings: &[Value]) -> Result<Vec<Value>, Failure> {
    let with_text = |&it| Some((vm.characters(it).filter(|_| is_plain_string(it))?, it));
    let mut pairs: Vec<_> = strings.iter().map(with_text).collect::<Option<_>>().or_reject()?;
    require(pairs.iter().map(|(text, _)| text.len() + 1).sum::<usize>() <= MAX_SORTED_AT_ONCE)?;
    pairs.sort_by_key(|&(text, _)| text);
    Ok(pairs.into_iter().map(|(_, string)| string).collect())
}
