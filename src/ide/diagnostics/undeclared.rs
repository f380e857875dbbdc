//! Names that nothing declares.

use std::ops::Range;

use super::{Report, Rule, Severity, is_meant_to_fail};
use crate::{
    ide::{
        Code,
        nesting::Nesting,
        spelling::{self, is_capitalized},
    },
    model::{Behavior, Binding, ClassId, Context, FileId, Model, resolve_free_name},
    syntax::{
        Ident, Name, TextRange,
        outline::{ClassDef, Side},
    },
};

/// Built-in classes whose instances have no variable in Pharo that they lack here.
const FULLY_DECLARED: &str = "ProtoObject Object TestAsserter TestCase ParametrizedTestCase \
    TestResource Exception Error Notification Warning Announcement SharedPool Magnitude Number \
    Integer Collection SequenceableCollection ArrayedCollection Array OrderedCollection \
    HashedCollection Dictionary Set Stream Boolean UndefinedObject";

/// What every class object holds in Pharo, and none does here.
const HELD_BY_CLASSES: &str = "superclass methodDict format layout organization protocols \
    subclasses name classPool sharedPools environment category packageTag commentSourcePointer";

/// A spelling takes a walk over the method, so a file's later diagnostics come without one.
pub const MAX_ADVISED: usize = 200;

pub fn check(report: &mut Report<'_>, code: &Code, nesting: &Nesting<'_>) {
    for (expr, binding) in code.resolution.variables() {
        let Binding::Global(name) = binding else { continue };
        let range = code.body[expr].range;
        if is_capitalized(name) {
            if code.context.behavior.is_none_or(|it| sees_every_declaration(report.model, it)) {
                check_class_name(report, Ident { name, range });
            }
        } else if !is_meant_to_fail(nesting, expr) {
            check_variable(report, code, name, range);
        }
    }
}

/// Pharo has thousands of classes that are not loaded, so only a likely slip is reported.
pub fn check_class_name(report: &mut Report<'_>, Ident { name, range }: Ident) {
    let model = report.model;
    let origin = report.origin();
    let meant = *report.classes_meant.entry(name).or_insert_with(|| {
        let known = one_slip_away(name.as_str()).into_iter().filter_map(|it| Name::existing(&it));
        known.filter(|&it| model.class_named(it, origin).is_some()).min_by_key(|it| it.as_str())
    });
    if let Some(meant) = meant {
        let message = format!("no loaded class is named `{name}`; did you mean `{meant}`?");
        report.warn(Rule::UnknownClass, range, message);
    }
}

/// With one small letter added, dropped, replaced or swapped. Classes that differ in their prefix,
/// a digit, a capital or one more letter at the end are more often siblings than slips.
fn one_slip_away(written: &str) -> Vec<String> {
    const PREFIX: usize = 2;
    const LENGTHS: Range<usize> = 6..100;
    let mut variants = Vec::new();
    let places = written.char_indices().map(|(at, _)| at).chain([written.len()]).skip(PREFIX);
    for (head, tail) in
        places.filter(|_| written.len() <= LENGTHS.end).map(|at| written.split_at(at))
    {
        let mut letters = tail.chars();
        let first = letters.next().filter(char::is_ascii_lowercase);
        let rest = letters.as_str();
        for letter in 'a'..='z' {
            variants.push(format!("{head}{letter}{tail}"));
            variants.extend(first.map(|_| format!("{head}{letter}{rest}")));
        }
        variants.extend(first.filter(|_| !rest.is_empty()).map(|_| format!("{head}{rest}")));
        if let Some((first, second)) = first.zip(letters.next()) {
            variants.push(format!("{head}{second}{first}{}", letters.as_str()));
        }
    }
    variants.retain(|it| LENGTHS.contains(&it.len()));
    variants
}

fn check_variable(report: &mut Report<'_>, code: &Code, name: Name, range: TextRange) {
    let model = report.model;
    let Some(severity) = severity(model, code.context, name) else { return };
    let corrections = || spelling::variable_corrections(model, code, name, range.start());
    let meant =
        (report.found.len() < MAX_ADVISED).then(corrections).and_then(|it| it.first().copied());
    let severity = if meant.is_some() { severity.min(Severity::Warning) } else { severity };
    let message = match meant {
        Some(meant) => format!("`{name}` is not declared; did you mean `{meant}`?"),
        None => format!("`{name}` is not declared"),
    };
    report.add(Rule::UndeclaredVariable, severity, range, message);
}

/// `None` where code that is not loaded, or a trait's user, may well declare the name.
fn severity(model: &Model, context: Context, name: Name) -> Option<Severity> {
    let Some(behavior) = context.behavior else { return Some(Severity::Error) };
    if !sees_every_declaration(model, behavior) {
        return None;
    }
    if model.is_trait(behavior.class) {
        let declares = |user: ClassId| {
            let context = Context { behavior: Some(user.on(behavior.side)), ..context };
            model.gap(user).is_some()
                || resolve_free_name(model, name, context) != Binding::Global(name)
        };
        let is_declared = model.all_trait_users(behavior.class).into_iter().any(declares);
        return (!is_declared).then_some(Severity::Warning);
    }
    let lists = |names: &str, name: Name| names.split(' ').any(|it| it == name.as_str());
    let mut built_ins =
        model.chain(behavior.class.instance_side()).filter(|it| it.class.built_in).peekable();
    if behavior.side == Side::Class && built_ins.peek().is_some() && lists(HELD_BY_CLASSES, name) {
        return None;
    }
    let is_certain = built_ins.all(|it| lists(FULLY_DECLARED, it.class.name));
    Some(if is_certain { Severity::Error } else { Severity::Hint })
}

/// False if a superclass, trait or pool is not loaded, or a definition is half typed.
fn sees_every_declaration(model: &Model, behavior: Behavior) -> bool {
    let class = behavior.class;
    let is_whole = |(file, definition): (FileId, &ClassDef)| {
        let mut errors = model.file(file).outline.errors.iter();
        definition.pools.iter().all(|it| model.class_named(it.name, class.viewpoint()).is_some())
            && !errors.any(|error| definition.range.contains_range(error.range))
    };
    let mut chain = model.chain(class.instance_side());
    model.gap(class).is_none() && chain.all(|it| model.class_source(it.class).is_some_and(is_whole))
}
