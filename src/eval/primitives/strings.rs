//! Comparing, hashing, searching and copying strings.

use super::{Answer, Args, Failure, OrReject, Table, numbers::integers::scramble, require};
use crate::eval::{Vm, classes::ClassIndex, value::Value};

/// How many elements one primitive works through, in a few milliseconds. Longer work is left to the
/// method's body, which can be stopped.
pub const MAX_ELEMENTS_AT_ONCE: usize = 1 << 23;

/// With these, strings and bytes hash as they do in Pharo, so a Set of them has the same order.
const STRING_SEED: u32 = 13_312;
const BYTES_SEED: u32 = 12_800;

pub const PRIMITIVES: Table = &[
    ("stringEquals", 1, |vm, args| both(vm, args).map(|(left, right)| (left == right).into())),
    ("stringLess", 1, |vm, args| both(vm, args).map(|(left, right)| (left < right).into())),
    ("stringAtMost", 1, |vm, args| both(vm, args).map(|(left, right)| (left <= right).into())),
    ("stringCompare", 1, compare),
    ("stringHash", 0, |vm, args| as_integer(hash_of_characters(characters(vm, args.receiver())?))),
    ("bytesHash", 0, |vm, args| as_integer(hash(BYTES_SEED, bytes(vm, args.receiver())?))),
    ("stringIndexOf", 2, index_of),
    ("stringFind", 2, find),
    ("stringConcatenate", 1, concatenate),
    ("stringSlice", 2, slice),
    ("asciiLowercase", 0, |vm, args| map_ascii(vm, args, u8::to_ascii_lowercase)),
    ("asciiUppercase", 0, |vm, args| map_ascii(vm, args, u8::to_ascii_uppercase)),
];

pub(super) fn characters(vm: &Vm, string: Value) -> Result<&[u32], Failure> {
    vm.characters(string).filter(|it| it.len() <= MAX_ELEMENTS_AT_ONCE).or_reject()
}

pub(super) fn bytes(vm: &Vm, array: Value) -> Result<&[u8], Failure> {
    vm.bytes(array).filter(|it| it.len() <= MAX_ELEMENTS_AT_ONCE).or_reject()
}

pub(super) fn hash_of_characters(text: &[u32]) -> u32 {
    hash(STRING_SEED, text)
}

fn both<'vm>(vm: &'vm Vm, args: Args<'_>) -> Result<(&'vm [u32], &'vm [u32]), Failure> {
    Ok((characters(vm, args.receiver())?, characters(vm, args[0])?))
}

fn compare(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (left, right) = both(vm, args)?;
    Value::int(left.cmp(right) as i64).or_reject()
}

fn hash<T: Copy + Into<u32>>(seed: u32, elements: &[T]) -> u32 {
    elements.iter().fold(seed, |hash, &it| scramble(hash.wrapping_add(it.into())))
}

fn as_integer(hash: u32) -> Answer {
    Ok(Value::count(hash as usize))
}

fn index_of(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (wanted, start) = (args[0].as_character().or_reject()?, args.offset(1)?);
    let rest = vm.characters(args.receiver()).or_reject()?.get(start..).unwrap_or_default();
    match rest.iter().take(MAX_ELEMENTS_AT_ONCE).position(|&it| it == wanted) {
        Some(distance) => Ok(Value::count(start + distance + 1)),
        None => require(rest.len() <= MAX_ELEMENTS_AT_ONCE).map(|()| Value::ZERO),
    }
}

fn find(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (needle, start) = (characters(vm, args[0])?, args.offset(1)?);
    let rest = vm.characters(args.receiver()).or_reject()?.get(start..).unwrap_or_default();
    let Some(first) = needle.first() else { return Ok(Value::ZERO) };
    let mut work = 0;
    for (distance, window) in rest.windows(needle.len()).enumerate() {
        let is_candidate = window[0] == *first;
        if is_candidate && window == needle {
            return Ok(Value::count(start + distance + 1));
        }
        work += if is_candidate { needle.len() } else { 1 };
        if work > MAX_ELEMENTS_AT_ONCE {
            vm.check_interrupts()?;
            work = 0;
        }
    }
    Ok(Value::ZERO)
}

fn concatenate(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (left, right) = both(vm, args).map(|(left, right)| (left.len(), right.len()))?;
    let class = match (species(args.receiver())?, species(args[0])?) {
        (ClassIndex::BYTE_STRING, class) | (class, _) => class,
    };
    let (first, second) = (args.object()?, args[0].as_object().or_reject()?);
    let result = vm.heap.allocate(vm.classes[class].shape, left + right)?;
    vm.heap.copy_elements((result, 0), (first, 0), left).or_reject()?;
    vm.heap.copy_elements((result, left), (second, 0), right).or_reject()?;
    Ok(result.into())
}

/// A slice of a WideString is a ByteString if it can be.
fn slice(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (class, range) = (species(args.receiver())?, args.offset(0)?..args.count(1)?);
    let part = vm.characters(args.receiver()).and_then(|it| it.get(range.clone())).or_reject()?;
    require(part.len() <= MAX_ELEMENTS_AT_ONCE)?;
    if class == ClassIndex::WIDE_STRING {
        let part = part.to_vec();
        return Ok(vm.new_string_of(&part)?);
    }
    let result = vm.heap.allocate(vm.classes[class].shape, range.len())?;
    vm.heap.copy_elements((result, 0), (args.object()?, range.start), range.len()).or_reject()?;
    Ok(result.into())
}

/// Beyond ASCII, Character decides what the other case is.
fn map_ascii(vm: &mut Vm, args: Args<'_>, convert: fn(&u8) -> u8) -> Answer {
    species(args.receiver())?;
    let convert = |&code| u8::try_from(code).ok().filter(u8::is_ascii).map(|it| convert(&it));
    let mapped = characters(vm, args.receiver())?.iter().map(|it| convert(it).map(u32::from));
    let mapped: Vec<u32> = mapped.collect::<Option<_>>().or_reject()?;
    Ok(vm.new_string_of(&mapped)?)
}

/// Rejects the instances of users' subclasses, whose methods choose the class of a copy.
fn species(string: Value) -> Result<ClassIndex, Failure> {
    match string.class() {
        ClassIndex::BYTE_STRING | ClassIndex::BYTE_SYMBOL => Ok(ClassIndex::BYTE_STRING),
        ClassIndex::WIDE_STRING | ClassIndex::WIDE_SYMBOL => Ok(ClassIndex::WIDE_STRING),
        _ => Err(Failure::Rejected),
    }
}
