//! Names that nothing declares.

use rustc_hash::FxHashMap;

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

/// Searching all classes is slow and a file repeats its names, so each is searched for once.
#[derive(Default)]
pub struct Suggestions(FxHashMap<Name, Option<Name>>);

/// Built-in classes whose instances have no variable in Pharo that they lack here.
const FULLY_DECLARED: &str = "ProtoObject Object TestAsserter TestCase ParametrizedTestCase \
    TestResource Exception Error Notification Warning Announcement SharedPool Magnitude Number \
    Integer Collection SequenceableCollection ArrayedCollection Array OrderedCollection \
    HashedCollection Dictionary Set Stream Boolean UndefinedObject";

/// What every class object holds in Pharo, and none does here.
const HELD_BY_CLASSES: &str = "superclass methodDict format layout organization protocols \
    subclasses name classPool sharedPools environment category packageTag commentSourcePointer";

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
    let meant = *report.suggestions.0.entry(name).or_insert_with(|| {
        let classes = model.classes().map(|class| class.name);
        classes
            .filter(|class| is_slip_for(name.as_str(), class.as_str()))
            .min_by_key(|it| it.as_str())
    });
    if let Some(meant) = meant {
        let message = format!("no loaded class is named `{name}`; did you mean `{meant}`?");
        report.warn(Rule::UnknownClass, range, message);
    }
}

/// One slip inside a long name. Classes that differ in their prefix, a digit, a capital or their
/// last letter are more often siblings than slips.
fn is_slip_for(written: &str, meant: &str) -> bool {
    const SHORTEST: usize = 6;
    const PREFIX: usize = 2;
    let outline = |name: &str| name.replace(char::is_lowercase, "");
    meant.len() >= SHORTEST
        && written.len().abs_diff(meant.len()) <= 1
        && written.chars().take(PREFIX).eq(meant.chars().take(PREFIX))
        && !written.starts_with(meant)
        && spelling::slips(written, meant) == 1
        && outline(written) == outline(meant)
}

fn check_variable(report: &mut Report<'_>, code: &Code, name: Name, range: TextRange) {
    let model = report.model;
    let Some(severity) = severity(model, code.context, name) else { return };
    let meant = spelling::variable_corrections(model, code, name, range.start()).into_iter().next();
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
