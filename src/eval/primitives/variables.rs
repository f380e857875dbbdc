//! The instance and class variables that a class declares.

use super::{
    Answer, Args, Failure, OrReject, Table,
    classes::{behavior, definition, index, symbols},
    require,
};
use crate::{
    eval::{Vm, value::Value},
    model::{Binding, ClassId, Context, Origin, resolve_free_name},
};

pub const PRIMITIVES: Table = &[
    ("classInstanceVariables", 0, |vm, args| {
        symbols(vm, vm.model.instance_variables(behavior(vm, args)?))
    }),
    ("classInstanceSize", 0, |vm, args| {
        Ok(Value::count(vm.classes[index(vm, args.receiver())?].fields.len()))
    }),
    ("classAllInstanceVariables", 0, all_instance_variables),
    ("classInstanceVariableIndex", 1, instance_variable_index),
    ("classVariables", 0, class_variables),
    ("classVariableAt", 1, class_variable_at),
    ("classVariableAtPut", 2, class_variable_at_put),
    ("classHasSpecialVariables", 0, |vm, args| {
        Ok(vm.as_class(args.receiver()).or_reject()?.has_special_variables.into())
    }),
    ("classSpecialDefinition", 1, special_definition),
];

/// In the order in which instances hold them, which a change at run time may have shuffled.
fn all_instance_variables(vm: &mut Vm, args: Args<'_>) -> Answer {
    symbols(vm, vm.as_class(args.receiver()).or_reject()?.fields.clone())
}

fn instance_variable_index(vm: &mut Vm, args: Args<'_>) -> Answer {
    let name = vm.existing_name(args[0]).or_reject()?;
    let field = vm.as_class(args.receiver()).and_then(|it| it.field(name)).or_reject()?;
    Ok(Value::count(usize::from(field) + 1))
}

fn class_variables(vm: &mut Vm, args: Args<'_>) -> Answer {
    let names = definition(vm, args)?.class_variables.iter().map(|it| it.name).collect();
    symbols(vm, names)
}

/// The class's own variable, or else an inherited one.
fn class_variable(vm: &mut Vm, args: Args<'_>) -> Result<Binding, Failure> {
    let name = vm.existing_name(args[0]).or_reject()?;
    let declares = |class: &ClassId| {
        vm.model
            .class_def(*class)
            .is_some_and(|it| it.class_variables.iter().any(|it| it.name == name))
    };
    let owner = vm.model.shared_scopes(behavior(vm, args)?.class).into_iter().find(declares);
    Ok(Binding::Shared { owner: owner.or_reject()?, name })
}

fn class_variable_at(vm: &mut Vm, args: Args<'_>) -> Answer {
    let binding = class_variable(vm, args)?;
    Ok(vm.variable(binding).get())
}

fn class_variable_at_put(vm: &mut Vm, args: Args<'_>) -> Answer {
    let binding = class_variable(vm, args)?;
    let root = vm.variable(binding);
    vm.heap.set_root(root, args[1]);
    Ok(args[1])
}

/// The source of the object that reads and writes a variable, if it is not a plain one.
fn special_definition(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (owner, name) = (behavior(vm, args)?, vm.existing_name(args[0]).or_reject()?);
    require(!owner.class.built_in)?;
    let context = Context { behavior: Some(owner), ..Context::script(Origin::Workspace) };
    let definition = vm.special_definition(resolve_free_name(&vm.model, name, context));
    Ok(vm.new_string(definition.or_reject()?.as_str())?)
}
