//! What a CompiledMethod can say about itself. The answers come from its source.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{
    Answer, Args, Failure, OrReject, Table,
    classes::{class_objects, symbols},
};
use crate::{
    eval::{Vm, code::Source, value::Value},
    model::{Behavior, Found, MethodId},
    syntax::{
        ast::{ExprKind, Literal},
        comment_text,
        outline::Form,
        with_line_breaks,
    },
};

pub const PRIMITIVES: Table = &[
    ("methodSource", 0, source_code),
    ("methodArgumentNames", 0, argument_names),
    ("methodComments", 0, comments),
    ("methodProtocol", 0, protocol),
    ("methodOrigin", 0, origin),
    ("methodSelectorsSent", 0, selectors_sent),
    ("methodLiterals", 0, literals),
    ("methodPragmas", 0, pragmas),
    ("selectorIsImplemented", 1, is_implemented),
    ("symbolExists", 1, symbol_exists),
    ("behaviorsWithPragma", 1, behaviors_with_pragma),
];

fn found(vm: &Vm, args: Args<'_>) -> Result<Found, Failure> {
    Ok(vm.as_method(args.receiver()).or_reject()?.1)
}

fn source(vm: &mut Vm, args: Args<'_>) -> Result<Rc<Source>, Failure> {
    Ok(vm.source_of(found(vm, args)?.method))
}

/// As in an image: no class name, no brackets, and CR between lines.
fn source_code(vm: &mut Vm, args: Args<'_>) -> Answer {
    let method = found(vm, args)?.method;
    let (file, definition) = (vm.model.file(method.file), vm.model.method_def(method));
    let text =
        format!("{}{}", &file.text[definition.pattern], file.text[definition.body].trim_end());
    let text = if file.outline.form == Form::FileOut { text.replace("!!", "!") } else { text };
    Ok(vm.new_string(&with_line_breaks(&text, "\r"))?)
}

fn argument_names(vm: &mut Vm, args: Args<'_>) -> Answer {
    let body = &source(vm, args)?.body;
    symbols(vm, body.parameters.iter().map(|it| body[*it].ident.name).collect())
}

fn comments(vm: &mut Vm, args: Args<'_>) -> Answer {
    let source = source(vm, args)?;
    let comments = source.body.comments.iter().map(|it| comment_text(&source.file.text, *it));
    let comments: Vec<Value> =
        comments.map(|it| vm.new_string(&it.replace('\n', "\r"))).collect::<Result<_, _>>()?;
    Ok(vm.new_array(&comments)?)
}

fn protocol(vm: &mut Vm, args: Args<'_>) -> Answer {
    let protocol = vm.model.method_def(found(vm, args)?.method).protocol.or_reject()?;
    Ok(vm.symbol(protocol.as_str())?)
}

fn origin(vm: &mut Vm, args: Args<'_>) -> Answer {
    let Found { method, holder } = found(vm, args)?;
    let written_in = vm.model.behavior_of(method);
    Ok(vm.class_object(if vm.model.is_trait(written_in.class) { written_in } else { holder })?)
}

fn selectors_sent(vm: &mut Vm, args: Args<'_>) -> Answer {
    let source = source(vm, args)?;
    let selectors = source.body.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Send { message, .. } => Some(message.selector),
        _ => None,
    });
    symbols(vm, selectors.collect())
}

fn literals(vm: &mut Vm, args: Args<'_>) -> Answer {
    let source = source(vm, args)?;
    let literals = source.body.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Literal(Literal::Nil | Literal::True | Literal::False) => None,
        ExprKind::Literal(literal) => Some(literal.clone()),
        _ => None,
    });
    Ok(vm.literal(&Literal::Array(literals.collect()))?)
}

/// For each pragma an Array: its selector, then its arguments.
fn pragmas(vm: &mut Vm, args: Args<'_>) -> Answer {
    let source = source(vm, args)?;
    let mut pragmas = Vec::new();
    for pragma in &source.body.pragmas {
        let mut parts = vec![vm.symbol(pragma.selector.as_str())?];
        for argument in &pragma.arguments {
            parts.push(vm.literal(argument)?);
        }
        pragmas.push(vm.new_array(&parts)?);
    }
    Ok(vm.new_array(&pragmas)?)
}

fn is_implemented(vm: &mut Vm, args: Args<'_>) -> Answer {
    Ok(vm.existing_name(args[0]).is_some_and(|it| vm.model.implementing_file_count(it) > 0).into())
}

/// A selector counts even before any code that has it is compiled.
fn symbol_exists(vm: &mut Vm, args: Args<'_>) -> Answer {
    match vm.existing_symbol(vm.characters(args[0]).or_reject()?) {
        Some(_) => Ok(Value::TRUE),
        None => is_implemented(vm, args),
    }
}

/// Judges by the text, which spares parsing every method, so it may name a few too many.
fn behaviors_with_pragma(vm: &mut Vm, args: Args<'_>) -> Answer {
    let selector = vm.text(args[0]).or_reject()?;
    let keyword = selector.split_inclusive(':').next().or_reject()?;
    let mentions = |text: &str| {
        text.match_indices(keyword).any(|(at, _)| text[..at].trim_end().ends_with('<'))
    };
    let model = &vm.model;
    let files = model.files().filter(|(_, file)| mentions(&file.text));
    let methods: Vec<MethodId> = files
        .flat_map(|(id, file)| model.methods_in(id).filter(|(_, it)| mentions(&file.text[it.body])))
        .map(|(method, _)| method)
        .collect();
    let mut seen = FxHashSet::default();
    let mut behaviors: Vec<Behavior> =
        methods.into_iter().map(|it| model.behavior_of(it)).collect();
    behaviors.retain(|it| model.class_def(it.class).is_some() && seen.insert(*it));
    class_objects(vm, behaviors)
}
