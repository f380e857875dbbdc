//! Defining classes and methods at run time. Each becomes a file in the run's own model.

use std::{path::PathBuf, sync::Arc};

use super::{Answer, Args, OrReject, Table, classes::behavior, require};
use crate::{
    eval::{Vm, redefinition::Change},
    model::{Found, MethodId, Origin, SourceFile},
    syntax::{self, Name, outline::Outline},
};

pub const PRIMITIVES: Table = &[
    ("compileMethod", 4, compile_method),
    ("removeMethod", 1, remove_method),
    ("defineClass", 2, define_class),
    ("removeClass", 0, remove_class),
    ("renameClass", 1, rename_class),
];

/// What a file costs beside its text, once it is parsed and compiled.
const FILE_OVERHEAD_BYTES: usize = 4 << 10;

/// Takes the source, the class, the protocol or nil, and whether to install the method. Answers
/// the method, or the text of its first syntax error.
fn compile_method(vm: &mut Vm, args: Args<'_>) -> Answer {
    vm.refuse_while_journaled()?;
    let (text, holder) = (vm.text(args[0]).or_reject()?, vm.as_behavior(args[1]).or_reject()?);
    let installs = args[3].as_bool().or_reject()?;
    let path = next_path(vm, &text);
    // Filed under a class that nobody can name, a method changes no lookup.
    let owner = if installs { holder.class.name } else { Name::new(&path.to_string_lossy()) };
    let mut outline = syntax::outline_method_source(&text, owner, holder.side);
    let Some(definition) = outline.methods.first_mut() else {
        return Ok(vm.new_string("a method starts with its selector")?);
    };
    definition.protocol = vm.text(args[2]).map(|it| Name::new(&it));
    let selector = definition.selector;
    let body = syntax::method_body(&text, outline.form, &outline.methods[0]);
    if let Some(error) = outline.errors.first().or(body.errors.first()) {
        return Ok(vm.new_string(&error.message)?);
    }
    let source = source_file(path, text, outline);
    let file = if installs {
        vm.change_model(Change::Methods, |model| model.set_file(source))?
    } else {
        vm.model.set_file(source)
    };
    Ok(vm.method_object(selector, Found { method: MethodId { file, index: 0 }, holder })?)
}

fn remove_method(vm: &mut Vm, args: Args<'_>) -> Answer {
    let holder = behavior(vm, args)?;
    if let Some(selector) = vm.existing_name(args[0]) {
        vm.change_model(Change::Methods, |model| model.remove_method(holder, selector))?;
    }
    Ok(args.receiver())
}

/// Takes a definition in Tonel and the class's name. Answers the class, or a text that says why not.
fn define_class(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (text, name) = (vm.text(args[0]).or_reject()?, vm.text(args[1]).or_reject()?);
    if !syntax::is_identifier(&name) {
        return Ok(vm.new_string(&format!("{name} cannot be the name of a class"))?);
    }
    let name = Name::new(&name);
    if vm.model.class_named(name, Origin::Workspace).is_some_and(|it| it.built_in) {
        return Ok(vm.new_string(&format!("{name} is built in, and a run cannot redefine it"))?);
    }
    let outline = syntax::outline(&text);
    if let Some(error) = outline.errors.first() {
        return Ok(vm.new_string(&error.message)?);
    }
    let source = source_file(next_path(vm, &text), text, outline);
    vm.change_model(Change::Classes, |model| model.set_file(source))?;
    let class = vm.model.class_named(name, Origin::Workspace).or_reject()?;
    Ok(vm.class_object(class.instance_side())?)
}

fn remove_class(vm: &mut Vm, args: Args<'_>) -> Answer {
    let class = behavior(vm, args)?.class;
    require(!class.built_in)?;
    vm.change_model(Change::RemovedClass(class), |model| model.remove_class(class))?;
    Ok(args.receiver())
}

/// Takes a copy of the class that has the new name.
fn rename_class(vm: &mut Vm, args: Args<'_>) -> Answer {
    let (class, copy) = (behavior(vm, args)?.class, vm.as_behavior(args[0]).or_reject()?.class);
    require(!class.built_in && !copy.built_in && class != copy)?;
    vm.rename_class(class, copy)?;
    Ok(args.receiver())
}

/// Also counts the file against the heap budget, since it stays for the rest of the run.
fn next_path(vm: &mut Vm, text: &str) -> PathBuf {
    vm.heap.charge(text.len() + FILE_OVERHEAD_BYTES);
    vm.files_made += 1;
    PathBuf::from(format!("<compiled {}>", vm.files_made))
}

fn source_file(path: PathBuf, text: String, outline: Outline) -> Arc<SourceFile> {
    Arc::new(SourceFile { path, text: text.into(), origin: Origin::Workspace, outline })
}
