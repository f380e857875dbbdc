//! Evaluating blocks, and asking them about themselves.

use super::{ANY_COUNT, Answer, Args, Failure, OrReject, Table};
use crate::{
    eval::{Vm, closures::Closure, code::Code, value::Value},
    model::Binding,
    syntax::{
        ast::{ExprId, ExprKind},
        with_line_breaks,
    },
};

pub const PRIMITIVES: Table = &[
    ("blockValue", ANY_COUNT, |vm, args| vm.invoke_block(args.receiver(), args.arguments())),
    ("blockValueWithArguments", 1, value_with_arguments),
    ("blockNumArgs", 0, |_, args| Ok(Value::count(closure(args)?.code().parameter_count.into()))),
    ("blockSource", 0, source),
    ("blockReceiver", 0, |_, args| Ok(closure(args)?.receiver())),
    ("blockHome", 0, |vm, args| home(vm, closure(args)?)),
    ("blockMethod", 0, |vm, args| method(vm, &closure(args)?.code())),
    ("blockSite", 0, site),
    ("blockHasReturn", 0, has_return),
    ("blockIsClean", 0, is_clean),
];

/// A Context for the block's home; a dead one if that has returned.
pub fn home(vm: &mut Vm, closure: Closure) -> Answer {
    let found = vm.stacks().find_map(|stack| Some((stack.id, closure.home_frame(stack)?)));
    if let Some((stack, frame)) = found {
        return Ok(vm.context(stack, frame)?);
    }
    let block = closure.code();
    let code = match block.home.method {
        Some((selector, found)) => vm.code_for(block.home.receiver, selector, found)?,
        None => block,
    };
    Ok(vm.lone_context(code, 0, Value::NIL, &[closure.receiver()])?)
}

/// Nil in a script.
pub fn method(vm: &mut Vm, code: &Code) -> Answer {
    Ok(code
        .home
        .method
        .map(|(selector, found)| vm.method_object(selector, found))
        .transpose()?
        .into())
}

fn closure(args: Args<'_>) -> Result<Closure, Failure> {
    Closure::of(args.receiver()).or_reject()
}

fn value_with_arguments(vm: &mut Vm, args: Args<'_>) -> Answer {
    let arguments = vm.elements(args[0]).or_reject()?.to_vec();
    vm.invoke_block(args.receiver(), &arguments)
}

fn source(vm: &mut Vm, args: Args<'_>) -> Answer {
    let code = closure(args)?.code();
    let text = &code.home.source.file.text[code.range];
    Ok(vm.new_string(&with_line_breaks(text, "\r"))?)
}

fn site(_: &mut Vm, args: Args<'_>) -> Answer {
    let code = closure(args)?.code();
    // The text of a file stays where it is for the whole run.
    Ok(Value::count(code.home.source.file.text[code.range].as_ptr().addr()))
}

fn has_return(_: &mut Vm, args: Args<'_>) -> Answer {
    let code = closure(args)?.code();
    Ok(expressions(&code).any(|(_, kind)| matches!(kind, ExprKind::Return(_))).into())
}

fn is_clean(_: &mut Vm, args: Args<'_>) -> Answer {
    let code = closure(args)?.code();
    let reaches_out = |(id, kind): (ExprId, &ExprKind)| match code.home.resolution.variable(id) {
        Some(Binding::Local(local)) => {
            !code.range.contains_range(code.home.source.body[local].ident.range)
        }
        Some(Binding::Instance { .. }) => true,
        _ => matches!(kind, ExprKind::Return(_) | ExprKind::SelfRef | ExprKind::Super),
    };
    Ok((!expressions(&code).any(reaches_out)).into())
}

/// Everything written inside a block.
fn expressions(code: &Code) -> impl Iterator<Item = (ExprId, &ExprKind)> {
    let all = code.home.source.body.exprs.iter();
    all.filter(|(_, expr)| code.range.contains_range(expr.range)).map(|(id, expr)| (id, &expr.kind))
}
