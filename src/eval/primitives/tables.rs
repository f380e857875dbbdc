//! Finds the slots of keys in a hash table without running any code, for keys that allow it.
//!
//! The answers are those of the kernel's own `scanFor:`, which takes over for all other keys.

use super::{
    Answer, Args, Failure, OrReject, Table, numbers::integers::scramble, objects::identity_hash_of,
    require, strings,
};
use crate::{
    eval::{Vm, classes::ClassIndex, heap::Format, value::Value},
    model::Origin,
    syntax::Name,
};

/// Where a HashedCollection keeps its `array`.
pub(super) const ARRAY_SLOT: usize = 1;

/// A table whose keys all collide must not keep one primitive busy for long.
const MAX_PROBES: usize = 1 << 10;

/// This many entries are moved in a few tens of milliseconds; more are left to the kernel.
const MAX_REFILLED_AT_ONCE: usize = 1 << 20;

/// The classes whose instances the primitives hash, compare and sort by themselves.
const PLAIN_CLASSES: [ClassIndex; 7] = [
    ClassIndex::SMALL_INTEGER,
    ClassIndex::SMALL_FLOAT,
    ClassIndex::CHARACTER,
    ClassIndex::BYTE_STRING,
    ClassIndex::WIDE_STRING,
    ClassIndex::BYTE_SYMBOL,
    ClassIndex::WIDE_SYMBOL,
];

pub const PRIMITIVES: Table = &[
    ("setScan", 1, |vm, args| scan_by_equality(vm, args, Some).map(one_based)),
    ("dictionaryScan", 1, |vm, args| scan_by_equality(vm, args, key_of_association).map(one_based)),
    ("identitySetScan", 1, |vm, args| {
        require(args[0] != Value::NIL)?;
        scan_by_identity(vm, args, Some).map(one_based)
    }),
    ("identityDictionaryScan", 1, |vm, args| {
        scan_by_identity(vm, args, key_of_association).map(one_based)
    }),
    ("tableRefill", 3, refill),
];

/// Rejects once users' code redefines how numbers, characters or strings hash or compare, or how
/// the plain dictionaries find and add their entries.
#[inline]
pub(super) fn require_plain_comparisons(vm: &mut Vm) -> Result<(), Failure> {
    if vm.methods.has_plain_comparisons.is_none() {
        vm.methods.has_plain_comparisons = Some(are_comparisons_built_in(vm));
    }
    require(vm.methods.has_plain_comparisons == Some(true))
}

pub(super) fn is_plain_string(value: Value) -> bool {
    use ClassIndex as Class;
    matches!(
        value.class(),
        Class::BYTE_STRING | Class::WIDE_STRING | Class::BYTE_SYMBOL | Class::WIDE_SYMBOL
    )
}

#[cold]
fn are_comparisons_built_in(vm: &Vm) -> bool {
    let are_built_in = |classes: &[ClassIndex], selectors: &[&str]| {
        let sends = classes.iter().flat_map(|&class| selectors.iter().map(move |it| (class, it)));
        let mut methods = sends
            .filter_map(|(class, it)| vm.model.lookup(vm.classes[class].behavior, Name::new(it)));
        methods.all(|found| vm.model.file(found.method.file).origin == Origin::Kernel)
    };
    are_built_in(&PLAIN_CLASSES, &["hash", "hashMultiply", "identityHash", "=", "<="])
        && are_built_in(&[ClassIndex::ASSOCIATION], &["key", "value", "value:", "key:value:"])
        && are_built_in(
            &[ClassIndex::DICTIONARY, ClassIndex::IDENTITY_DICTIONARY],
            &["scanFor:", "at:ifAbsent:", "atNewIndex:put:"],
        )
}

/// Where the key is or belongs in the receiver's array, for exactly the two plain dictionaries.
#[inline(always)]
pub(super) fn scan_dictionary(vm: &mut Vm, args: Args<'_>) -> Result<usize, Failure> {
    match args.receiver().class() {
        ClassIndex::DICTIONARY => scan_by_equality(vm, args, key_of_association),
        ClassIndex::IDENTITY_DICTIONARY => scan_by_identity(vm, args, key_of_association),
        _ => Err(Failure::Rejected),
    }
}

#[inline(always)]
fn scan_by_equality(vm: &mut Vm, args: Args<'_>, key_of: impl KeyOf) -> Result<usize, Failure> {
    require_plain_comparisons(vm)?;
    let (vm, key) = (&*vm, args[0]);
    if is_plain_string(key) {
        let text = strings::characters(vm, key)?;
        return probe(vm, args, strings::hash_of_characters(text), |entry| match key_of(entry)? {
            other if other == key => Some(true),
            other if is_plain_string(other) => Some(vm.characters(other)? == text),
            other => is_exact_immediate(other).then_some(false),
        });
    }
    probe(vm, args, equality_hash(vm, key).or_reject()?, |entry| {
        let other = key_of(entry)?;
        (is_exact_immediate(other) || is_plain_string(other)).then_some(other == key)
    })
}

#[inline(always)]
fn scan_by_identity(vm: &mut Vm, args: Args<'_>, key_of: impl KeyOf) -> Result<usize, Failure> {
    require_plain_comparisons(vm)?;
    let (key, hash) = (args[0], identity_hash(vm, args[0]));
    probe(vm, args, hash, |entry| Some(key_of(entry)? == key))
}

/// Moves the entries of a table's old array into its new, empty one. The arguments say whether they
/// are associations, and whether keys go by identity. Keys are distinct, so none is compared.
fn refill(vm: &mut Vm, args: Args<'_>) -> Answer {
    require_plain_comparisons(vm)?;
    let old = vm.elements(args[0]).filter(|it| it.len() <= MAX_REFILLED_AT_ONCE).or_reject()?;
    let entries: Vec<Value> = old.iter().copied().filter(|it| *it != Value::NIL).collect();
    let (is_keyed, by_identity) = (args[1] == Value::TRUE, args[2] == Value::TRUE);
    let mut characters_left = strings::MAX_ELEMENTS_AT_ONCE;
    let mut hash_of = |&entry: &Value| {
        let key = if is_keyed { key_of_association(entry)? } else { entry };
        if by_identity {
            return Some(identity_hash(vm, key));
        }
        characters_left =
            characters_left.checked_sub(vm.characters(key).map_or(0, <[u32]>::len))?;
        equality_hash(vm, key)
    };
    let hashes: Vec<u32> = entries.iter().map(&mut hash_of).collect::<Option<_>>().or_reject()?;
    let array = args.object()?.slot(ARRAY_SLOT).and_then(|it| it.with_format(Format::Indexed));
    let slots: &mut [Value] = vm.heap.contents_mut(array.or_reject()?).or_reject()?;
    for (entry, hash) in entries.into_iter().zip(hashes) {
        let home = hash.checked_rem(slots.len() as u32).or_reject()? as usize;
        let mut candidates = (home..slots.len()).chain(0..home).take(MAX_PROBES);
        slots[candidates.find(|&it| slots[it] == Value::NIL).or_reject()?] = entry;
    }
    Ok(Value::TRUE)
}

#[inline(always)]
fn equality_hash(vm: &Vm, key: Value) -> Option<u32> {
    let of_text = || vm.characters(key).filter(|_| is_plain_string(key));
    let of_immediate = key.as_int().map(hash_of_int).or(key.as_character());
    of_immediate.or_else(|| of_text().map(strings::hash_of_characters))
}

#[inline(always)]
fn identity_hash(vm: &mut Vm, key: Value) -> u32 {
    key.as_int().map_or_else(|| identity_hash_of(vm, key), hash_of_int)
}

/// The slot of the first entry that `is_match` accepts, or of the first free one. Rejects
/// when `is_match` cannot tell.
#[inline(always)]
fn probe(
    vm: &Vm,
    args: Args<'_>,
    hash: u32,
    is_match: impl Fn(Value) -> Option<bool>,
) -> Result<usize, Failure> {
    let entries = args.object()?.slot(ARRAY_SLOT).and_then(|it| vm.elements(it)).or_reject()?;
    let mut slot = hash.checked_rem(entries.len() as u32).or_reject()? as usize;
    for _ in 0..MAX_PROBES {
        if entries[slot] == Value::NIL || is_match(entries[slot]).or_reject()? {
            return Ok(slot);
        }
        slot = if slot + 1 == entries.len() { 0 } else { slot + 1 };
    }
    Err(Failure::Rejected)
}

trait KeyOf: Fn(Value) -> Option<Value> {}
impl<F: Fn(Value) -> Option<Value>> KeyOf for F {}

#[inline(always)]
fn key_of_association(entry: Value) -> Option<Value> {
    entry.with_format(Format::Fixed).filter(|it| it.class() == ClassIndex::ASSOCIATION)?.slot(0)
}

/// Whether the value equals no other one. A float is not, since 1.0 = 1.
#[inline(always)]
fn is_exact_immediate(value: Value) -> bool {
    value.as_int().is_some() || value.as_character().is_some()
}

#[inline(always)]
fn one_based(slot: usize) -> Value {
    Value::count(slot + 1)
}

fn hash_of_int(number: i64) -> u32 {
    scramble(number as u32)
}
