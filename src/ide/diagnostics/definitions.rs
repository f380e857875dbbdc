//! Class definitions and method headers that contradict each other.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Report, Rule, Severity, undeclared::check_class_name};
use crate::{
    model::{Behavior, ClassId, FileId, MethodId, Model, TraitConflict},
    syntax::{
        Ident,
        outline::{ClassDef, ClassKind, Form, Side},
    },
};

pub fn check(report: &mut Report<'_>) {
    let model = report.model;
    let outline = &model.file(report.file).outline;
    for definition in &outline.classes {
        let class = model.class_or_placeholder(definition.name.name, report.origin());
        let is_in_effect = model.class_def(class).is_some_and(|it| std::ptr::eq(it, definition));
        if is_in_effect {
            check_names(report, definition);
            check_cycles(report, class, definition);
            check_rivals(report, definition);
            for side in [Side::Instance, Side::Class] {
                check_traits(report, class.on(side), definition);
            }
        }
    }
    check_duplicate_methods(report);
    if let (Form::Tonel, [class]) = (outline.form, outline.classes.as_slice()) {
        let expected = class.name;
        for method in outline.methods.iter().filter(|it| it.class.name != expected.name) {
            let Ident { name, range } = method.class;
            let message =
                format!("this method names {name}, but its file is about {}", expected.name);
            let file = report.file;
            report.warn(Rule::WrongClassName, range, message).note(
                file,
                expected.range,
                "named here",
            );
        }
    }
}

fn check_names(report: &mut Report<'_>, definition: &ClassDef) {
    let traits = definition.traits.iter().map(|term| &term.name);
    for &ident in definition.superclass.iter().chain(&definition.pools).chain(traits) {
        if report.model.class_named(ident.name, report.origin()).is_none() {
            check_class_name(report, ident);
        }
    }
}

fn check_cycles(report: &mut Report<'_>, class: ClassId, definition: &ClassDef) {
    let model = report.model;
    if let Some(superclass) = definition.superclass.filter(|_| model.is_cyclic(class)) {
        let parent = |&it: &ClassId| {
            model.class_named(model.class_def(it)?.superclass?.name, class.viewpoint())
        };
        let others = std::iter::successors(parent(&class), parent).take_while(|&it| it != class);
        let path: Vec<String> = others.take(MAX_NAMED_IN_CYCLE).map(|it| it.to_string()).collect();
        let through =
            if path.is_empty() { String::new() } else { format!(" through {}", path.join(", ")) };
        let message = format!("{class} inherits from itself{through}");
        report.add(Rule::InheritanceCycle, Severity::Error, superclass.range, message);
    }
    if definition.kind == ClassKind::Trait {
        for (used, term) in model.traits(class.instance_side()) {
            if used == class || model.all_traits(used.instance_side()).contains(&class) {
                let message = format!("the trait {class} uses itself");
                report.add(Rule::InheritanceCycle, Severity::Error, term.name.range, message);
            }
        }
    }
}

const MAX_NAMED_IN_CYCLE: usize = 10;

/// Only a hint, since projects keep one package for each platform and load just one of them.
fn check_rivals(report: &mut Report<'_>, definition: &ClassDef) {
    let (model, Ident { name, range }) = (report.model, definition.name);
    let is_tonel = |file| model.file(file).outline.form == Form::Tonel;
    let mut rivals = model.definitions_named(name).filter(|&(file, _)| {
        file != report.file && is_tonel(file) && model.file(file).origin == report.origin()
    });
    if let Some((file, rival)) = rivals.next().filter(|_| is_tonel(report.file)) {
        let message = format!("{name} is also defined in another file");
        let diagnostic = report.add(Rule::DuplicateClass, Severity::Hint, range, message);
        diagnostic.note(file, rival.name.range, "the other definition");
    }
}

/// One diagnostic for all that the same traits disagree on, since one edit settles it.
fn check_traits(report: &mut Report<'_>, user: Behavior, definition: &ClassDef) {
    let model = report.model;
    let providers = |conflict: &TraitConflict| {
        let traits = conflict.methods.iter().map(|&it| model.behavior_of(it).class.to_string());
        traits.collect::<Vec<_>>().join(" and ")
    };
    let mut conflicts = model.trait_conflicts(user);
    conflicts.sort_by_cached_key(providers);
    for group in conflicts.chunk_by(|one, other| providers(one) == providers(other)) {
        let [first, others @ ..] = group else { continue };
        let more =
            if others.is_empty() { String::new() } else { format!(" and {} more", others.len()) };
        let message = format!(
            "{user} gets `{}`{more} from {}: exclude one, or define the method here",
            first.selector,
            providers(first)
        );
        let range = definition.traits.last().map_or(definition.name, |term| term.name).range;
        let diagnostic = report.warn(Rule::TraitConflict, range, message);
        for &method in group.iter().flat_map(|conflict| &conflict.methods) {
            diagnostic.note(
                method.file,
                model.method_def(method).pattern,
                model.method_label(method),
            );
        }
    }
}

/// Marks the definition that loses. Across packages an override is meant, so it is left alone.
fn check_duplicate_methods(report: &mut Report<'_>) {
    let (model, file) = (report.model, report.file);
    let key = |it: MethodId| {
        let method = model.method_def(it);
        (method.class.name, method.side, method.selector)
    };
    let latest: FxHashMap<_, MethodId> =
        model.methods_in(file).map(|(id, _)| (key(id), id)).collect();
    let (mut has_reported_copy, mut reported) = (false, FxHashSet::default());
    for (id, method) in model.methods_in(file) {
        let behavior = model.behavior_of(id);
        let in_file = latest.get(&key(id)).copied().filter(|&it| it != id);
        let in_package = || {
            let winner = model.own_method(behavior, method.selector);
            winner.filter(|it| it.file != file && are_in_one_package(model, file, it.file))
        };
        let Some(winner) = in_file.or_else(in_package) else { continue };
        let kept = model.method_def(winner);
        let is_copy = report.text[method.range]
            .split_whitespace()
            .eq(model.file(winner.file).text[kept.range].split_whitespace());
        // A bad merge copies whole files, and one warning is enough to say so.
        let is_news = reported.insert(key(id)) && !(is_copy && has_reported_copy);
        let severity = if is_news { Severity::Warning } else { Severity::Hint };
        has_reported_copy |= is_copy;
        let message = format!("another definition replaces this {behavior}>>{}", method.selector);
        let diagnostic = report.add(Rule::DuplicateMethod, severity, method.pattern, message);
        diagnostic.note(winner.file, kept.pattern, "the one in effect");
    }
}

fn are_in_one_package(model: &Model, one: FileId, other: FileId) -> bool {
    let (one, other) = (model.file(one), model.file(other));
    [one, other].iter().all(|it| it.outline.form == Form::Tonel)
        && one.path.parent() == other.path.parent()
}
