//! Holds the kernel to its examples, and to defining once everything that it uses.

use std::sync::Mutex;

use rustc_hash::FxHashSet;

use super::{TestRequest, TestStatus, discover, run};
use crate::{
    eval::{Budgets, Stop, classes::built_in, primitives},
    model::{self, Binding, FileId, MethodId, Model},
    syntax::{
        argument_count,
        ast::{Body, ExprId, ExprKind, Literal},
        outline::ClassKind,
    },
};

#[test]
fn every_example_holds() {
    let model = Model::with_kernel();
    let files: Vec<FileId> = model.files().map(|(file, _)| file).collect();
    let items = discover(&model, &files);
    let budgets = Budgets { time: None, ..Budgets::default() };
    let request = TestRequest {
        model,
        items,
        filter: None,
        budgets,
        stop: Stop::default(),
        roots: Vec::new(),
    };
    let (known, results) = (request.known_count(), Mutex::new(Vec::new()));
    run(request, &|result| results.lock().unwrap().push(result));
    let results = results.into_inner().unwrap();
    assert!(known > 300 && results.len() == known, "{} of {known} ran", results.len());
    let wrong = results.iter().filter(|it| it.status != TestStatus::Passed);
    assert_none(wrong.map(|it| format!("{}: {}", it.id, it.message)).collect());
}

#[test]
fn every_comment_with_arrows_is_an_example() {
    check_methods(|model, method, body| {
        let text = &model.file(method.file).text;
        let examples = crate::syntax::examples(text, body);
        let is_meant_as_one = |comment: &str| comment.contains(" >>> ");
        let comments = body
            .comments
            .iter()
            .filter(|it| !examples.iter().any(|example| example.comment == **it));
        comments.map(|it| text[*it].to_owned()).filter(|it| is_meant_as_one(it)).collect()
    });
}

#[test]
fn nothing_is_defined_twice() {
    let model = Model::with_kernel();
    let mut seen = FxHashSet::default();
    let classes = model.files().flat_map(|(_, file)| &file.outline.classes);
    let classes =
        classes.filter(|it| it.kind != ClassKind::Extension).map(|it| it.name.name.to_string());
    let methods = methods(&model).map(|it| model.method_label(it));
    assert_none(classes.chain(methods).filter(|name| !seen.insert(name.clone())).collect());
}

#[test]
fn every_name_is_defined() {
    check_methods(|model, method, body| {
        let resolution = model::resolve(model, body, model.context_of(method));
        let undeclared = resolution.variables().filter_map(|(_, binding)| match binding {
            Binding::Global(name) => Some(name.to_string()),
            _ => None,
        });
        let class = model.behavior_of(method).class;
        let is_complete = model.class_def(class).is_some() && model.gap(class).is_none();
        let undeclared =
            undeclared.filter(|it| !["Smalltalk", "Transcript", "Processor"].contains(&&**it));
        undeclared.chain((!is_complete).then(|| format!("the definition of {class}"))).collect()
    });
}

/// A class may leave a method to its subclasses, and a trait to its users.
#[test]
fn every_send_to_self_or_super_has_a_method() {
    check_methods(|model, method, body| {
        let holder = model.behavior_of(method);
        let is_understood_below = |selector| {
            let mut heirs = model
                .all_subclasses(holder.class)
                .into_iter()
                .chain(model.all_trait_users(holder.class));
            heirs.any(|heir| model.lookup(heir.on(holder.side), selector).is_some())
                || model.is_trait(holder.class)
                    && model.lookup(built_in("Object").on(holder.side), selector).is_some()
        };
        let unanswered = body.exprs.values().filter_map(|expr| {
            let ExprKind::Send { receiver, message } = &expr.kind else { return None };
            let is_answered = if body.is_super(*receiver) {
                let users = model.all_trait_users(holder.class).into_iter();
                let mut holders = users.map(|user| user.on(holder.side)).chain([holder]);
                holders.any(|it| model.lookup_above(it, message.selector).is_some())
            } else {
                !is_self(body, *receiver)
                    || model.lookup(holder, message.selector).is_some()
                    || is_understood_below(message.selector)
            };
            (!is_answered).then(|| format!("#{}", message.selector))
        });
        unanswered.collect()
    });
}

#[test]
fn every_primitive_exists() {
    check_methods(|model, method, body| {
        let count = argument_count(model.method_def(method).selector.as_str());
        let pragmas =
            body.pragmas.iter().filter(|it| it.selector.as_str().starts_with("primitive:"));
        let names = pragmas.filter_map(|pragma| match pragma.arguments.first() {
            Some(Literal::String(name)) if !name.starts_with("mark") => Some(name.clone()),
            _ => None,
        });
        names.filter(|name| primitives::named(name, count).is_none()).collect()
    });
}

fn methods(model: &Model) -> impl Iterator<Item = MethodId> {
    model.files().flat_map(|(file, _)| model.methods_in(file)).map(|(method, _)| method)
}

fn check_methods(faults: impl Fn(&Model, MethodId, &Body) -> Vec<String>) {
    let model = Model::with_kernel();
    let faults_of = |method| {
        let label = model.method_label(method);
        faults(&model, method, &model.body(method))
            .into_iter()
            .map(move |it| format!("{label}: {it}"))
    };
    assert_none(methods(&model).flat_map(faults_of).collect());
}

fn is_self(body: &Body, receiver: ExprId) -> bool {
    match body[receiver].kind {
        ExprKind::CascadeReceiver(shared) => is_self(body, shared),
        ref kind => matches!(kind, ExprKind::SelfRef),
    }
}

#[track_caller]
fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
