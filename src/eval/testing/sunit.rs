//! SUnit's rules for which tests a class has, read from source. A run asks the class itself.

use crate::{
    model::{ClassId, Gap, MethodId, Model, Origin},
    syntax::{
        Name,
        ast::{Body, ExprId, ExprKind, Literal},
        deep,
    },
};

/// Overriding one of these gives a class tests that its selectors do not show.
const SUITE_BUILDERS: [&str; 5] =
    ["suite", "buildSuite", "buildSuiteFromSelectors", "allTestSelectors", "testSelectors"];

pub fn is_named_like_a_test(selector: Name) -> bool {
    selector.as_str().starts_with("test") && !selector.as_str().ends_with(':')
}

/// A class whose missing superclass sounds like a test counts, so that a run can say what it needs.
pub fn is_concrete_test_class(model: &Model, class: ClassId) -> bool {
    let is_test_class = model
        .chain(class.instance_side())
        .any(|it| it.class.name.as_str() == "TestCase")
        || matches!(model.gap(class), Some(Gap::MissingClass(name)) if name.to_string().contains("Test"));
    is_test_class && !answer(model, class, "isAbstract").unwrap_or(false)
}

/// Sorted by selector.
pub fn tests(model: &Model, class: ClassId) -> Vec<(Name, MethodId)> {
    let own_tests = |owner: ClassId| {
        let selectors = model.local_methods(owner.instance_side()).map(|(selector, _)| selector);
        selectors.filter(|it| is_named_like_a_test(*it)).collect::<Vec<Name>>()
    };
    let mut selectors = own_tests(class);
    let ancestors = model.chain(class.instance_side()).skip(1).map(|it| it.class);
    let ancestors: Vec<ClassId> =
        ancestors.take_while(|it| it.name.as_str() != "TestCase").collect();
    let inherits = answer(model, class, "shouldInheritSelectors").unwrap_or_else(|| {
        let is_abstract = |parent: &ClassId| answer(model, *parent, "isAbstract").unwrap_or(true);
        selectors.is_empty() || ancestors.first().is_some_and(is_abstract)
    });
    if inherits {
        selectors.extend(ancestors.into_iter().flat_map(own_tests));
    }
    selectors.sort_unstable_by_key(|it| it.as_str());
    selectors.dedup();
    let with_method =
        |selector| Some((selector, model.lookup(class.instance_side(), selector)?.method));
    selectors.into_iter().filter_map(with_method).collect()
}

pub fn builds_its_own_suite(model: &Model, class: ClassId) -> bool {
    let methods =
        SUITE_BUILDERS.iter().filter_map(|it| model.lookup(class.class_side(), Name::new(it)));
    methods.into_iter().any(|found| model.file(found.method.file).origin != Origin::Kernel)
}

/// What a class-side method answers, if it is as plain as `^ true` or `^ self name = #Foo`.
fn answer(model: &Model, class: ClassId, selector: &str) -> Option<bool> {
    let body = model.body(model.lookup(class.class_side(), Name::new(selector))?.method);
    match body[*body.sequence.statements.first()?].kind {
        ExprKind::Return(value) => condition(&body, value, class.name),
        _ => None,
    }
}

fn condition(body: &Body, expr: ExprId, class: Name) -> Option<bool> {
    match &body[expr].kind {
        ExprKind::Literal(Literal::True) => Some(true),
        ExprKind::Literal(Literal::False) => Some(false),
        ExprKind::Send { receiver, message } if matches!(message.selector.as_str(), "=" | "==") => {
            let right = class_name(body, *message.arguments.first()?, class)?;
            Some(class_name(body, *receiver, class)? == right)
        }
        _ => None,
    }
}

/// A class and its name are not told apart: nobody compares one with the other.
fn class_name(body: &Body, expr: ExprId, class: Name) -> Option<&str> {
    match &body[expr].kind {
        ExprKind::SelfRef => Some(class.as_str()),
        ExprKind::Variable(name) => Some(name.as_str()),
        ExprKind::Literal(Literal::Symbol(symbol)) => Some(symbol.name.as_str()),
        ExprKind::Literal(Literal::String(text)) => Some(text),
        ExprKind::Send { receiver, message } if message.selector.as_str() == "name" => {
            deep(|| class_name(body, *receiver, class))
        }
        _ => None,
    }
}
