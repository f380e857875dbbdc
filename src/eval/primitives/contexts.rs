//! Reading frames, and the few moves on which exceptions and unwinding are built.

use super::{Answer, Args, Failure, OrReject, Table, blocks};
use crate::{
    eval::{
        Vm,
        bytecode::SELF,
        closures::Closure,
        code::{CodeKind, Marker, Variable},
        contexts::Context,
        value::Value,
    },
    syntax::LineIndex,
};

pub const PRIMITIVES: Table = &[
    ("contextSender", 0, |vm, args| Ok(context(args)?.sender(vm)?)),
    ("contextReceiver", 0, |vm, args| Ok(context(args)?.register(vm, SELF))),
    ("contextMethod", 0, |vm, args| blocks::method(vm, &context(args)?.code())),
    ("contextClosure", 0, |vm, args| Ok(closure(vm, context(args)?).into())),
    ("contextHome", 0, home),
    ("contextPc", 0, |vm, args| Ok(Value::count(context(args)?.pc(vm) + 1))),
    ("contextIsDead", 0, |vm, args| Ok(context(args)?.place(vm).is_none().into())),
    ("contextNumArgs", 0, |_, args| Ok(Value::count(context(args)?.code().parameter_count.into()))),
    ("contextTempNames", 0, temp_names),
    ("contextTempAt", 1, |vm, args| Ok(context(args)?.read(vm, &variable(vm, args)?))),
    ("contextTempAtPut", 2, temp_at_put),
    ("contextCopy", 0, |vm, args| Ok(context(args)?.frozen(vm)?)),
    ("contextLabel", 0, |vm, args| Ok(vm.new_string(&vm.label(&context(args)?.code()))?)),
    ("contextLocation", 0, location),
    ("contextNextHandler", 0, |vm, args| next_marked(vm, context(args)?, Marker::Handler, None)),
    ("contextNextUnwindUpTo", 1, |vm, args| {
        next_marked(vm, context(args)?, Marker::Unwind, Context::of(args[0]))
    }),
    ("contextReturn", 1, return_value),
    ("contextResume", 1, resume),
    ("contextRestart", 0, restart),
];

fn context(args: Args<'_>) -> Result<Context, Failure> {
    Context::of(args.receiver()).or_reject()
}

fn closure(vm: &Vm, context: Context) -> Option<Value> {
    let code = context.code();
    let register = code.closure_register().filter(|_| code.kind == CodeKind::Block)?;
    Some(context.register(vm, register))
}

fn home(vm: &mut Vm, args: Args<'_>) -> Answer {
    match closure(vm, context(args)?).and_then(Closure::of) {
        Some(closure) => blocks::home(vm, closure),
        None => Ok(args.receiver()),
    }
}

fn temp_names(vm: &mut Vm, args: Args<'_>) -> Answer {
    let context = context(args)?;
    let code = context.code();
    let names = code.variables_at(context.pc(vm)).map(|it| vm.symbol(it.name.as_str()));
    let names: Vec<Value> = names.collect::<Result<_, _>>()?;
    Ok(vm.new_array(&names)?)
}

fn variable(vm: &Vm, args: Args<'_>) -> Result<Variable, Failure> {
    let (context, index) = (context(args)?, args.offset(0)?);
    let code = context.code();
    // Unwinding asks this of frames far down, and finding their pc means a walk from the top.
    let pc = if code.marker.is_some() && code.variables.get(index).is_some_and(|it| !it.in_block) {
        code.instructions.len()
    } else {
        context.pc(vm)
    };
    code.variables_at(pc).nth(index).cloned().or_reject()
}

fn temp_at_put(vm: &mut Vm, args: Args<'_>) -> Answer {
    let variable = variable(vm, args)?;
    let context = context(args)?;
    if context.place(vm).is_some_and(|(stack, _)| stack.id != vm.stack.id) {
        vm.refuse_while_journaled()?;
    }
    context.write(vm, &variable, args[1]).or_reject()?;
    Ok(args[1])
}

fn location(vm: &mut Vm, args: Args<'_>) -> Answer {
    let context = context(args)?;
    let code = context.code();
    let file = &code.home.source.file;
    let line = LineIndex::new(&file.text).line(code.ranges[context.pc(vm)].start());
    let parts = [vm.new_string(&file.path.to_string_lossy())?, Value::count(line as usize + 1)];
    Ok(vm.new_array(&parts)?)
}

fn next_marked(vm: &mut Vm, start: Context, marker: Marker, end: Option<Context>) -> Answer {
    let Some((stack, base)) = start.place(vm) else { return Ok(Value::NIL) };
    let end = end.and_then(|end| end.place(vm)).filter(|(it, _)| it.id == stack.id);
    let lowest = end.map_or(0, |(_, base)| base);
    let mut between = stack.frames_below(base).take_while(|frame| frame.base > lowest);
    let found = between.find(|frame| frame.code.marker == Some(marker));
    let id = stack.id;
    drop(between);
    Ok(vm.context_or_nil(id, found)?)
}

/// The base of the receiver's frame, which must be on the running stack.
fn running_base(vm: &Vm, args: Args<'_>) -> Result<usize, Failure> {
    let (stack, base) = context(args)?.place(vm).or_reject()?;
    (stack.id == vm.stack.id).then_some(base).or_reject()
}

fn return_value(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.return_from(running_base(vm, args)?, args[0]);
    Err(Failure::Transferred)
}

fn resume(vm: &mut Vm, args: Args<'_>) -> Answer {
    let base = running_base(vm, args)?;
    let Some(callee) = vm.stack.frames().take_while(|frame| frame.base > base).last() else {
        return Ok(args[0]);
    };
    vm.return_from(callee.base, args[0]);
    Err(Failure::Transferred)
}

fn restart(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.restart_frame(running_base(vm, args)?);
    Err(Failure::Transferred)
}
