//! Which known name a mistyped one was meant to be.

use super::Code;
use crate::{
    model::{Behavior, Binding, Context, Model, visible_locals},
    syntax::{Name, TextSize, argument_count},
};

/// The candidates that are a slip or two away from `written`, nearest first.
pub fn similar(written: Name, candidates: impl IntoIterator<Item = Name>) -> Vec<Name> {
    let text = written.as_str();
    let allowed = match text.trim_end_matches(':').len() {
        0..=2 => 0,
        3..=7 => 1,
        _ => 2,
    };
    let mut near: Vec<(usize, &str, Name)> = candidates
        .into_iter()
        .map(|name| (name.as_str(), name))
        .filter(|(other, name)| *name != written && other.len().abs_diff(text.len()) <= allowed)
        .filter(|(other, _)| argument_count(other) == argument_count(text))
        .map(|(other, name)| (slips(text, other), other, name))
        .filter(|&(distance, ..)| distance <= allowed)
        .collect();
    near.sort_unstable_by_key(|&(distance, text, _)| (distance, text));
    near.dedup();
    near.into_iter().map(|(.., name)| name).collect()
}

/// Letters added, dropped, replaced or swapped. Case does not count.
pub fn slips(written: &str, meant: &str) -> usize {
    strsim::osa_distance(&written.to_lowercase(), &meant.to_lowercase())
}

/// Every selector that the behavior answers.
pub fn selectors_of(model: &Model, behavior: Behavior) -> impl Iterator<Item = Name> {
    model.chain(behavior).flat_map(|link| model.local_methods(link)).map(|(selector, _)| selector)
}

/// The instance and class variables in scope.
pub fn variables_of(model: &Model, context: Context) -> Vec<Name> {
    let Some(behavior) = context.behavior else { return Vec::new() };
    let slots = model.chain(behavior).flat_map(|link| model.instance_variables(link));
    let scopes = model.shared_scopes(behavior.class).into_iter();
    slots.chain(scopes.flat_map(|it| model.class_variables(it)).map(|it| it.ident.name)).collect()
}

/// What an undeclared variable at `offset` may have been meant to be, likeliest first.
pub fn variable_corrections(
    model: &Model,
    code: &Code,
    written: Name,
    offset: TextSize,
) -> Vec<Name> {
    let locals = visible_locals(&code.body, offset);
    let mut known: Vec<Name> = locals.into_iter().map(|it| code.body[it].ident.name).collect();
    known.extend(code.resolution.variables().filter_map(|(_, binding)| match binding {
        Binding::Playground(name) => Some(name),
        _ => None,
    }));
    known.extend(variables_of(model, code.context));
    known.extend(RESERVED_NAMES.map(Name::new));
    if is_capitalized(written) {
        known.extend(model.classes().map(|class| class.name));
    }
    similar(written, known)
}

pub const RESERVED_NAMES: [&str; 7] =
    ["self", "super", "nil", "true", "false", "thisContext", "thisProcess"];

pub fn is_capitalized(name: Name) -> bool {
    name.as_str().starts_with(char::is_uppercase)
}
