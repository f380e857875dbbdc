//! What the kernel cannot say in Smalltalk: `<primitive: 'name'>`.
//!
//! A primitive may be called on anything, so it checks its receiver and arguments, and rejects what
//! it does not expect. Its method's body then runs. No collection happens inside a primitive.

mod blocks;
mod calendar;
mod characters;
mod classes;
mod compiling;
mod contexts;
mod dictionaries;
mod encodings;
mod files;
mod methods;
#[cfg(test)]
mod misuse;
mod numbers;
mod objects;
mod packages;
mod regex;
mod scrambling;
mod sorting;
mod stacks;
mod streams;
mod strings;
mod system;
mod tables;
mod variables;

use std::{ops::Index, sync::LazyLock};

use rustc_hash::FxHashMap;

use super::{Halt, Vm, heap::Object, value::Value};

/// Each row has a name, a number of arguments and a function.
type Table = &'static [(&'static str, usize, Function)];
type Function = fn(&mut Vm, Args<'_>) -> Answer;
pub type Answer = Result<Value, Failure>;

/// In a table, for a primitive that takes any number of arguments.
const ANY_COUNT: usize = usize::MAX;

#[rustfmt::skip]
const TABLES: &[Table] = &[
    blocks::PRIMITIVES,
    calendar::PRIMITIVES,
    characters::PRIMITIVES,
    classes::PRIMITIVES,
    compiling::PRIMITIVES,
    contexts::PRIMITIVES,
    dictionaries::PRIMITIVES,
    encodings::PRIMITIVES,
    files::PRIMITIVES,
    methods::PRIMITIVES,
    objects::PRIMITIVES,
    packages::PRIMITIVES,
    regex::PRIMITIVES,
    scrambling::PRIMITIVES,
    sorting::PRIMITIVES,
    stacks::PRIMITIVES,
    streams::PRIMITIVES,
    strings::PRIMITIVES,
    system::PRIMITIVES,
    tables::PRIMITIVES,
    variables::PRIMITIVES,
    numbers::arithmetic::PRIMITIVES,
    numbers::floats::PRIMITIVES,
    numbers::integers::PRIMITIVES,
];

#[derive(Debug, Clone, Copy)]
pub struct Primitive {
    pub name: &'static str,
    pub function: Function,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Failure {
    /// The method's body runs instead.
    Rejected,
    /// The primitive has changed the stack, and the answer will come from there.
    Transferred,
    Halt(Halt),
}

/// The receiver and arguments of a send. Index 0 is the first argument.
#[derive(Clone, Copy)]
pub struct Args<'a>(&'a [Value]);

/// `None` too if the method has another number of arguments than the primitive.
pub fn named(name: &str, argument_count: usize) -> Option<Primitive> {
    static BY_NAME: LazyLock<FxHashMap<&str, (&str, usize, Function)>> =
        LazyLock::new(|| TABLES.iter().copied().flatten().map(|row| (row.0, *row)).collect());
    let &(name, count, function) = BY_NAME.get(name)?;
    if count == argument_count || count == ANY_COUNT {
        return Some(Primitive { name, function });
    }
    let mirror = objects::MIRRORS.iter().find(|row| (row.0, row.1) == (name, argument_count))?;
    // Under another name, since the interpreter has shortcuts for some of the originals.
    Some(Primitive { name: "mirror", function: mirror.2 })
}

/// The primitives of Pharo's that libraries use, in proxies and collections of their own.
pub fn numbered(number: u32) -> Option<&'static str> {
    Some(match number {
        60 | 63 => "at",
        61 | 64 => "atPut",
        62 => "size",
        70 => "basicNew",
        71 => "basicNewSized",
        73 | 173 => "instVarAt",
        74 | 174 => "instVarAtPut",
        75 => "identityHash",
        83 => "perform",
        84 => "performWithArguments",
        100 => "performInSuperclass",
        105 => "replaceFromToWithStartingAt",
        110 => "identical",
        111 => "class",
        132 => "pointsTo",
        148 => "shallowCopy",
        160 => "adoptInstance",
        188 => "executeMethod",
        240 => "clockUtcMicroseconds",
        _ => return None,
    })
}

impl<'a> Args<'a> {
    #[inline(always)]
    pub(super) fn new(operands: &'a [Value]) -> Args<'a> {
        Args(operands)
    }

    #[inline(always)]
    pub fn receiver(self) -> Value {
        self.0[0]
    }

    /// With the first argument as the receiver.
    fn mirrored(self) -> Args<'a> {
        Args(self.arguments())
    }

    pub fn arguments(self) -> &'a [Value] {
        &self.0[1..]
    }

    /// The receiver, unless it is immediate or one of the evaluator's own.
    #[inline(always)]
    pub fn object(self) -> Result<Object, Failure> {
        self.receiver().as_object().filter(|it| !it.format().is_opaque()).or_reject()
    }

    #[inline(always)]
    pub fn int(self, index: usize) -> Result<i64, Failure> {
        self[index].as_int().or_reject()
    }

    #[inline(always)]
    pub fn count(self, index: usize) -> Result<usize, Failure> {
        self[index].as_count().or_reject()
    }

    /// A one-based index, as a zero-based one.
    #[inline(always)]
    pub fn offset(self, index: usize) -> Result<usize, Failure> {
        self.count(index)?.checked_sub(1).or_reject()
    }
}

impl Index<usize> for Args<'_> {
    type Output = Value;

    #[inline(always)]
    fn index(&self, index: usize) -> &Value {
        &self.0[index + 1]
    }
}

pub trait OrReject<T> {
    fn or_reject(self) -> Result<T, Failure>;
}

impl<T> OrReject<T> for Option<T> {
    #[inline(always)]
    fn or_reject(self) -> Result<T, Failure> {
        self.ok_or(Failure::Rejected)
    }
}

/// Rejects unless the condition holds.
pub fn require(condition: bool) -> Result<(), Failure> {
    condition.then_some(()).or_reject()
}

impl From<Halt> for Failure {
    fn from(halt: Halt) -> Failure {
        Failure::Halt(halt)
    }
}
