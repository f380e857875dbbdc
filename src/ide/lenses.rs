//! The lines above a method that lead to what it overrides, its overrides and its senders.

use super::{
    FilePosition, FileRange, NavigationTarget, describe::counted, infer, references::senders,
};
use crate::{
    model::{FileId, MethodId, Model},
    syntax::{TextRange, outline::Side},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Lens {
    /// The method's pattern.
    pub range: TextRange,
    pub kind: LensKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LensKind {
    Overrides,
    OverriddenBy,
    Senders,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LensKinds {
    pub overrides: bool,
    pub overridden_by: bool,
    pub senders: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ResolvedLens {
    pub title: String,
    pub locations: Vec<FileRange>,
}

/// At most two to a method. An override shares its senders with the method above it, and a test
/// has none, so neither gets a count.
pub fn lenses(model: &Model, file: FileId, wanted: LensKinds) -> Vec<Lens> {
    let model = &model.seen_from(file);
    let mut lenses = Vec::new();
    for (method, definition) in model.methods_in(file).filter(|it| model.is_in_effect(it.0)) {
        let overrides = infer::overridden(model, method).is_some();
        let shown = [
            (LensKind::Overrides, wanted.overrides && overrides),
            (LensKind::OverriddenBy, wanted.overridden_by && infer::has_overrides(model, method)),
            (LensKind::Senders, wanted.senders && !overrides && !looks_like_test(model, method)),
        ];
        let kinds = shown.into_iter().filter(|&(_, is_shown)| is_shown);
        lenses.extend(kinds.map(|(kind, _)| Lens { range: definition.pattern, kind }));
    }
    lenses
}

/// Kept apart from `lenses` because editors ask only for those on the screen.
pub fn resolve_lens(model: &Model, position: FilePosition, kind: LensKind) -> Option<ResolvedLens> {
    let model = &model.seen_from(position.file);
    let method = model.method_at(position.file, position.offset)?;
    let place = |method| NavigationTarget::method(model, method).focus();
    let (title, locations) = match kind {
        LensKind::Overrides => {
            let above = infer::overridden(model, method)?;
            let verb = if model.is_abstract(above) { "implements" } else { "overrides" };
            (format!("{verb} {}", model.method_label(above)), vec![place(above)])
        }
        LensKind::OverriddenBy => {
            let below = infer::overrides(model, method);
            (counted(below.len(), "override"), below.into_iter().map(place).collect())
        }
        LensKind::Senders => {
            let found = senders(model, model.method_def(method).selector);
            let places = found.iter().map(|it| FileRange { file: it.file, range: it.range });
            (counted(found.len(), "sender"), places.collect())
        }
    };
    Some(ResolvedLens { title, locations })
}

/// By names, so that it holds where the test's superclass is not loaded.
fn looks_like_test(model: &Model, method: MethodId) -> bool {
    let definition = model.method_def(method);
    let mut chain = model.chain(model.behavior_of(method));
    definition.side == Side::Instance
        && definition.selector.as_str().starts_with("test")
        && chain.any(|link| link.class.name.as_str().contains("Test"))
}
