//! The clock, the Transcript, globals, and the end of a run.

use std::{
    thread,
    time::{Duration, Instant},
};

use super::{Answer, Args, Failure, OrReject, Table, require};
use crate::{
    eval::{
        Halt, Vm, calls::with_line_feeds, compiler::Instrumentation, contexts::Context,
        interrupts::TICK, value::Value,
    },
    model::{Binding, Origin},
    syntax::Name,
};

/// What one run may write to the Transcript. The rest is dropped, with a line that says so.
pub const MAX_TRANSCRIPT_BYTES: usize = 16 << 20;

pub const PRIMITIVES: Table = &[
    ("clockMicroseconds", 0, |vm, _| Ok(Value::count(vm.started.elapsed().as_micros() as usize))),
    ("sleepUntil", 1, sleep_until),
    ("alarmAt", 1, alarm_at),
    ("transcriptWrite", 1, transcript_write),
    ("runFinish", 1, finish),
    ("runFail", 3, fail),
    ("runBreak", 2, break_into_debugger),
    ("globalAt", 1, global_at),
    ("globalAtIfAbsent", 2, global_at),
    ("globalAtPut", 2, global_at_put),
    ("globalRemove", 1, global_remove),
    ("globalNames", 0, global_names),
];

fn instant(vm: &Vm, args: Args<'_>) -> Result<Instant, Failure> {
    vm.started.checked_add(Duration::from_micros(args.int(0)?.max(0) as u64)).or_reject()
}

fn sleep_until(vm: &mut Vm, args: Args<'_>) -> Answer {
    let due = instant(vm, args)?;
    while let Some(left) = due.checked_duration_since(Instant::now()) {
        vm.check_interrupts()?;
        thread::sleep(left.min(TICK));
    }
    Ok(args.receiver())
}

fn alarm_at(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.refuse_while_journaled()?;
    vm.alarm = (args[0] != Value::NIL).then(|| instant(vm, args)).transpose()?;
    Ok(args.receiver())
}

fn transcript_write(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.characters(args[0]).or_reject()?;
    if vm.transcript_bytes > MAX_TRANSCRIPT_BYTES || vm.heap.has_journal() {
        return Ok(args.receiver());
    }
    let mut text = with_line_feeds(&vm.text(args[0]).or_reject()?);
    let room = MAX_TRANSCRIPT_BYTES - vm.transcript_bytes;
    vm.transcript_bytes += text.len();
    if text.len() > room {
        text.truncate(text.floor_char_boundary(room));
        text += &format!("\n[The Transcript is cut at {} MB.]\n", MAX_TRANSCRIPT_BYTES >> 20);
    }
    (vm.transcript)(&text);
    Ok(args.receiver())
}

fn finish(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.heap.set_root(vm.result, args[0]);
    Err(Halt::Finished.into())
}

fn fail(vm: &mut Vm, args: Args<'_>) -> Answer {
    let text = vm.text(args[1]).or_reject()?;
    let (stack, base) =
        Context::of(args[2]).and_then(|it| it.place(vm)).unwrap_or((&vm.stack, vm.stack.base));
    let trace = vm.trace(stack.frames().skip_while(|frame| frame.base > base));
    vm.raised_at = Some((stack.id, base));
    vm.error = Some((text, trace));
    vm.heap.set_root(vm.result, args[0]);
    Err(Halt::Failed.into())
}

/// Fails unless a debugger is there to stop for.
fn break_into_debugger(vm: &mut Vm, args: Args<'_>) -> Answer {
    require(vm.methods.instrumentation == Instrumentation::Everything && !vm.is_aside)?;
    let (_, base) = Context::of(args[1]).and_then(|it| it.place(vm)).or_reject()?;
    let (text, answer) = vm.text(args[0]).zip(vm.pending_answer()).or_reject()?;
    vm.stack.set_register(vm.stack.base, answer, Value::TRUE);
    vm.halt_request = Some((text, base));
    Err(Halt::Observed.into())
}

fn global_at(vm: &mut Vm, args: Args<'_>) -> Answer {
    let name = vm.existing_name(args[0]).or_reject()?;
    if let Some(value) = vm.global(name) {
        return Ok(value);
    }
    let class = vm.model.class_named(name, Origin::Workspace).or_reject()?;
    Ok(vm.class_object(class.instance_side())?)
}

fn global_at_put(vm: &mut Vm, args: Args<'_>) -> Answer {
    let text = vm.text(args[0]).or_reject()?;
    vm.heap.charge(text.len());
    let root = vm.variable(Binding::Global(Name::new(&text)));
    vm.heap.set_root(root, args[1]);
    Ok(args[1])
}

fn global_remove(vm: &mut Vm, args: Args<'_>) -> Answer {
    let name = vm.existing_name(args[0]).or_reject()?;
    let value = vm.global(name).or_reject()?;
    let root = vm.variable(Binding::Global(name));
    vm.heap.set_root(root, Value::UNBOUND);
    Ok(value)
}

/// With the names of the classes.
fn global_names(vm: &mut Vm, _: Args<'_>) -> Answer {
    let globals = vm.variables().filter_map(|(binding, _)| match binding {
        Binding::Global(name) => Some(name),
        _ => None,
    });
    let mut names: Vec<&str> =
        globals.chain(vm.model.classes().map(|it| it.name)).map(Name::as_str).collect();
    names.sort_unstable();
    names.dedup();
    let symbols: Vec<Value> =
        names.into_iter().map(|it| vm.symbol(it)).collect::<Result<_, _>>()?;
    Ok(vm.new_array(&symbols)?)
}
