//! Identity, instantiation, indexing, and sends by name.

use std::iter;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{ANY_COUNT, Answer, Args, OrReject, Table, require};
use crate::{
    eval::{
        Vm,
        classes::{ClassIndex, why_unloadable},
        heap::{Element, Format, Object},
        methods::Resolved,
        objects::is_wide,
        value::Value,
    },
    model::Behavior,
    syntax::{argument_count, outline::Side},
};

pub const PRIMITIVES: Table = &[
    ("identical", 1, |_, args| Ok((args.receiver() == args[0]).into())),
    ("class", 0, |vm, args| Ok(vm.class_root(args.receiver().class())?.get())),
    ("identityHash", 0, identity_hash),
    ("basicNew", 0, |vm, args| instantiate(vm, args.receiver(), None)),
    ("basicNewSized", 1, |vm, args| instantiate(vm, args.receiver(), Some(args.count(0)?))),
    ("at", 1, at),
    ("atPut", 2, at_put),
    ("size", 0, size),
    ("instVarAt", 1, |_, args| args.object()?.slot(args.offset(0)?).or_reject()),
    ("instVarAtPut", 2, inst_var_at_put),
    ("shallowCopy", 0, shallow_copy),
    ("replaceFromToWithStartingAt", 4, replace),
    ("perform", ANY_COUNT, perform),
    ("performWithArguments", 2, |vm, args| perform_from(vm, vm.behavior_of(args.receiver()), args)),
    ("performInSuperclass", 3, perform_in_superclass),
    ("executeMethod", 2, execute_method),
    ("becomeForward", 1, |vm, args| exchange(vm, args, false)),
    ("become", 1, |vm, args| exchange(vm, args, true)),
    ("changeClass", 2, change_class),
    ("adoptInstance", 2, |vm, args| {
        change_class(vm, Args::new(&[args.receiver(), args[1], args[0]]))
    }),
    ("pointsTo", 1, |vm, args| {
        let held = vm.heap.contents::<Value>(args.object()?).unwrap_or_default();
        Ok(held.contains(&args[0]).into())
    }),
    ("allSymbols", 0, |vm, _| Ok(vm.new_array(&vm.all_symbols())?)),
    ("allInstances", 0, all_instances),
    ("collectGarbage", 0, |vm, args| vm.collect_first().map(|()| args.receiver())),
    ("isReadOnly", 0, |_, args| {
        Ok(args.receiver().as_object().is_none_or(Object::is_read_only).into())
    }),
    ("setReadOnly", 1, set_read_only),
    ("asSymbol", 0, as_symbol),
];

/// Given one argument too many, some of Pharo's primitives work on their first argument. Proxy
/// libraries look into objects that way, without sending them a message.
pub const MIRRORS: Table = &[
    ("identical", 2, |_, args| Ok((args[0] == args[1]).into())),
    ("class", 1, |vm, args| Ok(vm.class_root(args[0].class())?.get())),
    ("identityHash", 1, |vm, args| identity_hash(vm, args.mirrored())),
    ("at", 2, |vm, args| at(vm, args.mirrored())),
    ("atPut", 3, |vm, args| at_put(vm, args.mirrored())),
    ("size", 1, |vm, args| size(vm, args.mirrored())),
    ("instVarAt", 2, |_, args| args.mirrored().object()?.slot(args.offset(1)?).or_reject()),
    ("instVarAtPut", 3, |vm, args| inst_var_at_put(vm, args.mirrored())),
    ("shallowCopy", 1, |vm, args| shallow_copy(vm, args.mirrored())),
    ("performInSuperclass", 4, |vm, args| perform_in_superclass(vm, args.mirrored())),
    ("executeMethod", 3, |vm, args| execute_method(vm, args.mirrored())),
    ("becomeForward", 2, |vm, args| exchange(vm, args.mirrored(), false)),
];

fn identity_hash(vm: &mut Vm, args: Args<'_>) -> Answer {
    Ok(Value::count(identity_hash_of(vm, args.receiver()) as usize))
}

pub(super) fn identity_hash_of(vm: &mut Vm, value: Value) -> u32 {
    let identity = value.as_object().map_or(value.bits(), |it| vm.heap.identity(it).into());
    // Fibonacci hashing spreads identities that count up.
    (identity.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 34) as u32
}

fn instantiate(vm: &mut Vm, class: Value, elements: Option<usize>) -> Answer {
    let class = vm.as_class(class).or_reject()?;
    if !class.is_instantiable {
        let reason = why_unloadable(&vm.model, class.behavior.class).or_reject()?;
        let reason = vm.new_string(&reason)?;
        return vm.send_hook("cannotLoad:", &[reason]);
    }
    let (shape, elements) = (class.shape, elements.unwrap_or(0));
    require(shape.format != Format::Fixed || elements == 0)?;
    Ok(vm.heap.allocate(shape, elements)?.into())
}

fn size(_: &mut Vm, args: Args<'_>) -> Answer {
    let object = args.object()?;
    require(object.format() != Format::Fixed)?;
    Ok(Value::count(object.element_count()))
}

fn at(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (object, index) = (args.object()?, args.offset(0)?);
    let word = || vm.heap.contents::<u32>(object)?.get(index).copied();
    let element = match object.format() {
        Format::Indexed => object.slot(usize::from(object.shape().named) + index),
        Format::Characters => word().map(Value::character),
        Format::Words => word().map(|word| Value::count(word as usize)),
        _ => vm
            .bytes(args.receiver())
            .and_then(|it| it.get(index))
            .map(|it| Value::count((*it).into())),
    };
    element.or_reject()
}

fn at_put(vm: &mut Vm, args: Args<'_>) -> Answer {
    fn store<T: Element>(vm: &mut Vm, object: Object, index: usize, element: T) -> Option<()> {
        vm.heap.contents_mut(object)?.get_mut(index).map(|place| *place = element)
    }
    let (object, index, value) = (args.object()?, args.offset(0)?, args[1]);
    require(!object.is_read_only())?;
    let stored = match object.format() {
        Format::Indexed => {
            vm.heap.set_slot(object, usize::from(object.shape().named) + index, value)
        }
        Format::Characters => value.as_character().and_then(|code| store(vm, object, index, code)),
        Format::Words => {
            u32::try_from(args.int(1)?).ok().and_then(|word| store(vm, object, index, word))
        }
        _ => u8::try_from(args.int(1)?).ok().and_then(|byte| store(vm, object, index, byte)),
    };
    stored.or_reject()?;
    if value.as_character().is_some_and(|code| code > 0xFF) {
        vm.heap.widen(object);
    }
    Ok(value)
}

fn inst_var_at_put(vm: &mut Vm, args: Args<'_>) -> Answer {
    let object = args.object()?;
    require(!object.is_read_only())?;
    vm.heap.set_slot(object, args.offset(0)?, args[1]).or_reject()?;
    Ok(args[1])
}

fn shallow_copy(vm: &mut Vm, args: Args<'_>) -> Answer {
    let receiver = args.receiver();
    match receiver
        .as_object()
        .filter(|it| !vm.is_symbol(receiver) && it.format() != Format::Context)
    {
        Some(object) => Ok(vm.heap.copy(object)?.into()),
        None => Ok(receiver),
    }
}

fn replace(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (target, source) = (args.object()?, args[2].as_object().or_reject()?);
    let (to, from) = (args.offset(0)?, args.offset(3)?);
    let count = args.count(1)?.checked_sub(to).or_reject()?;
    vm.heap.copy_elements((target, to), (source, from), count).or_reject()?;
    let copied = vm.characters(args.receiver()).and_then(|it| it.get(to..to + count));
    if source.class() != ClassIndex::BYTE_STRING && copied.is_some_and(is_wide) {
        vm.heap.widen(target);
    }
    Ok(args.receiver())
}

fn perform(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (&selector, arguments) = args.arguments().split_first().or_reject()?;
    let operands: SmallVec<[Value; 4]> =
        iter::once(args.receiver()).chain(arguments.iter().copied()).collect();
    send_by_name(vm, vm.behavior_of(args.receiver()), selector, &operands)
}

fn perform_in_superclass(vm: &mut Vm, args: Args<'_>) -> Answer {
    let class = args.receiver().class();
    if vm.class_root(class)?.get() == args[2] {
        return perform_from(vm, vm.classes[class].behavior, args);
    }
    let start = vm.as_behavior(args[2]).or_reject()?;
    // The evaluator does not follow an impostor's superclasses, and any method is safe to run.
    let is_inherited = vm.model.inherits_from(vm.classes[class].behavior, start);
    require(is_inherited || vm.classes[class].is_impersonated)?;
    perform_from(vm, start, args)
}

fn perform_from(vm: &mut Vm, start: Behavior, args: Args<'_>) -> Answer {
    let operands = [&[args.receiver()], vm.elements(args[1]).or_reject()?].concat();
    send_by_name(vm, start, args[0], &operands)
}

fn send_by_name(vm: &mut Vm, start: Behavior, selector: Value, operands: &[Value]) -> Answer {
    if let Some(name) = vm.existing_name(selector).filter(|_| vm.is_symbol(selector)) {
        require(argument_count(name.as_str()) + 1 == operands.len())?;
        return vm.send(start, name, operands);
    }
    vm.not_understood(start, selector, operands)
}

/// The method is compiled for this receiver, so it is safe on one that does not inherit it.
fn execute_method(vm: &mut Vm, args: Args<'_>) -> Answer {
    let operands = [&[args.receiver()], vm.elements(args[0]).or_reject()?].concat();
    let (class, (selector, found)) = (args.receiver().class(), vm.as_method(args[1]).or_reject()?);
    if let Some(Resolved::Uninitialized(code, class)) =
        vm.next_initializer(class, selector, found)?
    {
        return Err(vm.initialize_first(code, class));
    }
    let code = vm.code_for(class, selector, found)?;
    vm.invoke(code, &operands)
}

fn exchange(vm: &mut Vm, args: Args<'_>, both_ways: bool) -> Answer {
    vm.refuse_while_journaled()?;
    let (old, new) = (args.receiver(), args[0]);
    let is_free = |it: Value| it.as_object().is_some_and(|object| is_ordinary(vm, object));
    if let Some(class) = vm.as_class(old).filter(|it| !it.behavior.class.built_in) {
        require(!both_ways && can_pose_as_class(vm, new))?;
        return vm.impersonate(class.shape.class, new).map(|()| new);
    }
    require(is_free(old) && (is_free(new) || !both_ways))?;
    let mut replacements = FxHashMap::from_iter([(old, new)]);
    if let Some((old_object, new_object)) =
        old.as_object().zip(new.as_object()).filter(|_| both_ways)
    {
        replacements.insert(new, old);
        // Hashed collections know a reference by its identity hash, which must stay with it.
        let identities = (vm.heap.identity(old_object), vm.heap.identity(new_object));
        vm.heap.set_identity(old_object, identities.1);
        vm.heap.set_identity(new_object, identities.0);
    }
    vm.replace_references(&replacements);
    Ok(new)
}

fn change_class(vm: &mut Vm, args: Args<'_>) -> Answer {
    let is_class = vm.as_behavior(args[0]).is_some_and(|it| it.side == Side::Instance);
    let object = args[0].as_object().filter(|it| is_class || is_ordinary(vm, *it)).or_reject()?;
    let Some(class) = vm.as_class(args[1]) else {
        require(can_pose_as_class(vm, args[1]))?;
        return vm.send_hook("make:instanceOfImpostor:", args.arguments());
    };
    require(if is_class { class.behavior.side == Side::Class } else { class.is_instantiable })?;
    vm.heap.set_class(object, class.shape).or_reject()?;
    Ok(args[0])
}

/// Like Pharo, this asks for a superclass, methods and a format as the first three variables.
fn can_pose_as_class(vm: &Vm, value: Value) -> bool {
    let has_format = |it: Object| it.slot(2).is_some_and(|format| format.as_int().is_some());
    value.as_object().is_some_and(|it| is_ordinary(vm, it) && has_format(it))
}

fn is_ordinary(vm: &Vm, object: Object) -> bool {
    !object.format().is_opaque() && !object.is_read_only() && vm.as_class(object.into()).is_none()
}

fn all_instances(vm: &mut Vm, args: Args<'_>) -> Answer {
    let class = vm.as_class(args.receiver()).or_reject()?.shape.class;
    vm.collect_first()?;
    let instances =
        vm.heap.objects().filter(|it| it.class() == class && it.format() != Format::Cell);
    let instances: Vec<Value> = instances.map(Value::from).collect();
    Ok(vm.new_array(&instances)?)
}

fn set_read_only(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (object, is_read_only) = (args.object()?, args[0].as_bool().or_reject()?);
    require(!vm.is_symbol(args.receiver()))?;
    let before = object.is_read_only();
    vm.heap.set_read_only(object, is_read_only);
    Ok(before.into())
}

fn as_symbol(vm: &mut Vm, args: Args<'_>) -> Answer {
    let characters = vm.characters(args.receiver()).or_reject()?;
    if let Some(symbol) = vm.existing_symbol(characters) {
        return Ok(symbol);
    }
    let characters = characters.to_vec();
    Ok(vm.symbol_of(&characters)?)
}
