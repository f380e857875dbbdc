//! Coroutines. The kernel builds processes, semaphores and generators on them.

use std::mem;

use super::{Answer, Args, Failure, OrReject, Table, require};
use crate::eval::{Vm, closures::Closure, stack::Stack, value::Value};

/// How many processes and generators may be unfinished at once.
pub const MAX_STACKS: usize = 100_000;

pub const PRIMITIVES: Table = &[
    ("stackNew", 1, new),
    ("stackCurrent", 0, |vm, _| Ok(Value::count(vm.stack.id))),
    ("stackSwitch", 1, switch),
    ("stackFree", 1, free),
    ("stackTop", 1, top),
    ("stacksKeep", 0, keep),
];

fn new(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.refuse_while_journaled()?;
    require(vm.suspended.len() < MAX_STACKS)?;
    let mut stack = vm.new_stack();
    start_block(vm, &mut stack, args[0])?;
    let id = stack.id;
    vm.suspended.insert(id, stack);
    Ok(Value::count(id))
}

fn switch(vm: &mut Vm, args: Args<'_>) -> Answer {
    require(!vm.is_aside)?;
    let id = args.count(0)?;
    if id == vm.stack.id {
        return Ok(Value::NIL);
    }
    let answer = vm.pending_answer().or_reject()?;
    let next = vm.suspended.remove(&id).or_reject()?;
    vm.stack.set_register(vm.stack.base, answer, Value::NIL);
    let previous = vm.switch_stack(next);
    if mem::take(&mut vm.frees_stack_on_switch) {
        vm.discard_stack(previous);
    } else {
        vm.suspended.insert(previous.id, previous);
    }
    Err(Failure::Transferred)
}

fn free(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.refuse_while_journaled()?;
    let id = args.count(0)?;
    vm.frees_stack_on_switch |= id == vm.stack.id;
    if let Some(stack) = vm.suspended.remove(&id) {
        vm.discard_stack(stack);
    }
    Ok(args.receiver())
}

fn top(vm: &mut Vm, args: Args<'_>) -> Answer {
    let id = args.count(0)?;
    Ok(vm.context_or_nil(id, vm.stack_with_id(id).and_then(Stack::top))?)
}

fn keep(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.refuse_while_journaled()?;
    vm.keeps_stacks = true;
    Ok(args.receiver())
}

fn start_block(vm: &mut Vm, stack: &mut Stack, block: Value) -> Result<(), Failure> {
    let closure = Closure::of(block).or_reject()?;
    let registers = closure.registers(&[]).or_reject()?;
    mem::swap(&mut vm.stack, stack);
    let pushed = vm.push_frame(closure.code(), &registers, None);
    mem::swap(&mut vm.stack, stack);
    vm.attention.request();
    Ok(pushed?)
}
