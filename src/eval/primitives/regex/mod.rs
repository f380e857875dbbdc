//! Regular expressions in Pharo's syntax.

mod search;
mod translate;

use std::{
    sync::{
        Arc,
        mpsc::{self, RecvTimeoutError},
    },
    thread,
};

use super::{Answer, Args, Failure, OrReject, Table, require};
use crate::eval::{Halt, Vm, interrupts::TICK, value::Value};
use search::{Bounds, Scope, Search};
use translate::{Alphabet, Group, translate};

pub const PRIMITIVES: Table = &[("regexOutline", 1, outline), ("regexFind", 5, find)];

/// In characters.
pub const MAX_REGEX_LENGTH: usize = 100_000;
/// The length of the text times the weight of the pattern, which counts as at least `LEAST_WEIGHT`.
/// It bounds how long the thread of a stopped search goes on.
pub const MAX_REGEX_WORK: usize = 1 << 32;
const LEAST_WEIGHT: usize = 128;

/// A search within both of these ends in a few milliseconds, and needs no thread.
const QUICK_WEIGHT: usize = 256;
const QUICK_LENGTH: usize = 1024;

/// Answers `{groups. selectors. numbering}`, or `{message. position}` for a pattern that is not well formed.
fn outline(vm: &mut Vm, args: Args) -> Answer {
    let parts = match pattern(vm, args[0]).map(|it| translate(&it, &Alphabet::default())) {
        Ok(Ok(pattern)) => vec![
            array_of(vm, &pattern.groups, group_outline)?,
            array_of(vm, &pattern.predicates, |vm, selector| vm.new_string(selector))?,
            array_of(vm, &pattern.numbering, |_, index| Ok(Value::count(index + 1)))?,
        ],
        Ok(Err(error)) => vec![vm.new_string(&error.message)?, Value::count(error.position)],
        Err(failure) if vm.characters(args[0]).is_none() => return Err(failure),
        Err(_) => {
            let message = format!("the pattern is longer than {MAX_REGEX_LENGTH} characters");
            vec![vm.new_string(&message)?, Value::count(MAX_REGEX_LENGTH)]
        }
    };
    Ok(vm.new_array(&parts)?)
}

fn group_outline(vm: &mut Vm, group: &Group) -> Result<Value, Halt> {
    let [open, close, end] = [group.open, group.close, group.quantifier_end].map(Value::count);
    vm.new_array(&[open, close, end, group.repeats.into()])
}

/// Takes a pattern, whether to ignore case, its predicates' members, a scope and a text. Answers an
/// array of bounds for each match, or a string that says why it gave up.
fn find(vm: &mut Vm, args: Args) -> Answer {
    let characters = vm.characters(args[4]).or_reject()?;
    let members = vm.elements(args[2]).or_reject()?.iter().map(|it| pattern(vm, *it));
    let alphabet = Alphabet {
        is_ascii: characters.iter().all(|code| *code < 0x80),
        members: members.collect::<Result<_, _>>()?,
    };
    let pattern = translate(&pattern(vm, args[0])?, &alphabet).ok().or_reject()?;
    if pattern.weight.max(LEAST_WEIGHT).saturating_mul(characters.len()) > MAX_REGEX_WORK {
        return Ok(vm.new_string("the text is too long for a regular expression of this size")?);
    }
    let bounds_per_match = 2 * (pattern.groups.len() + 1);
    let search = Search {
        pattern,
        ignores_case: args[1].as_bool().or_reject()?,
        scope: scope(vm, args[3]).or_reject()?,
        text: vm.text(args[4]).or_reject()?,
    };
    let bounds = match run(vm, search)? {
        Ok(bounds) => bounds,
        Err(reason) => return Ok(vm.new_string(&reason)?),
    };
    vm.heap.check_room(bounds.len() * size_of::<Value>())?;
    Ok(array_of(vm, bounds.chunks(bounds_per_match), |vm, found| {
        array_of(vm, found, |_, bound| Ok(bound.map(|it| Value::count(it as usize)).into()))
    })?)
}

/// The regex crates cannot be interrupted, so a search that may be slow gets a thread to be left on.
fn run(vm: &Vm, search: Search) -> Result<Result<Bounds, String>, Halt> {
    let is_small = search.pattern.weight <= QUICK_WEIGHT && search.text.len() <= QUICK_LENGTH;
    if is_small && !search.pattern.has_look_around && search.text.is_ascii() {
        return Ok(search.run(|_| true));
    }
    let most_bounds = vm.budgets.heap_bytes / size_of::<Value>();
    let waiting = Arc::new(());
    let waiter = Arc::downgrade(&waiting);
    let (sender, receiver) = mpsc::channel();
    let goes_on = move |bounds| bounds <= most_bounds && waiter.strong_count() > 0;
    let spawned = thread::Builder::new().name("regex".into()).spawn(move || {
        // Nobody listens once the run has been stopped.
        _ = sender.send(search.run(goes_on));
    });
    if let Err(error) = spawned {
        return Ok(Err(format!("the search could not start: {error}")));
    }
    loop {
        match receiver.recv_timeout(TICK) {
            Ok(outcome) => return Ok(outcome),
            Err(RecvTimeoutError::Timeout) => vm.check_interrupts()?,
            Err(RecvTimeoutError::Disconnected) => return Ok(Err("the search failed".to_owned())),
        }
    }
}

fn pattern(vm: &Vm, value: Value) -> Result<String, Failure> {
    require(vm.characters(value).is_some_and(|it| it.len() <= MAX_REGEX_LENGTH))?;
    vm.text(value).or_reject()
}

fn scope(vm: &Vm, name: Value) -> Option<Scope> {
    match vm.text(name)?.as_str() {
        "whole" => Some(Scope::Whole),
        "prefix" => Some(Scope::Prefix),
        "first" => Some(Scope::First),
        "all" => Some(Scope::All),
        _ => None,
    }
}

fn array_of<T>(
    vm: &mut Vm,
    items: impl IntoIterator<Item = T>,
    convert: impl Fn(&mut Vm, T) -> Result<Value, Halt>,
) -> Result<Value, Halt> {
    let mut elements = Vec::new();
    for item in items {
        elements.push(convert(vm, item)?);
        if elements.len() % (1 << 16) == 0 {
            vm.check_interrupts()?;
        }
    }
    vm.new_array(&elements)
}
