//! Fixes that follow from a diagnostic alone.

use super::{CodeAction, Site};
use crate::{
    ide::{
        Diagnostic, Rule, TextEdit,
        layout::{with_period, with_surrounding_space},
    },
    syntax::{SyntaxError, SyntaxErrorKind, script_body},
};

pub fn actions(site: &Site<'_>) -> Vec<CodeAction> {
    let mut actions = replacements(site);
    actions.extend(site.diagnostics.iter().filter_map(|diagnostic| repair(site, diagnostic)));
    actions
}

/// What the parser knows was meant, such as a straight quote for a curly one.
fn replacements(site: &Site<'_>) -> Vec<CodeAction> {
    let edit =
        |error: &SyntaxError| Some(TextEdit::replace(error.range, error.replacement.as_ref()?));
    let is_pasted = |error: &&SyntaxError| error.kind == SyntaxErrorKind::PastedCharacter;
    let errors = &site.source.outline.errors;
    let here = || errors.iter().filter(|error| site.touches(error.range));
    let mut actions = Vec::new();
    for (error, edit) in here().filter_map(|error| Some((error, edit(error)?))) {
        let title = match edit.text.as_str() {
            "" => "Remove this character".to_owned(),
            text if text.trim().is_empty() => "Replace with plain spaces".to_owned(),
            text if text.starts_with(['\'', '"']) => "Replace with straight quotes".to_owned(),
            text => format!("Replace with `{text}`"),
        };
        actions.push(site.fix(error.range, title, site.edit([edit])).preferred());
    }
    let Some(first) = here().find(is_pasted) else { return actions };
    // The outline keeps only a file's first errors.
    let methods = site.model.methods_in(site.code.file).map(|(method, _)| site.model.body(method));
    let bodies = methods.chain([script_body(site.text, &site.source.outline)]);
    let all: Vec<SyntaxError> = bodies.flat_map(|body| body.errors).chain(errors.clone()).collect();
    let change = site.edit(all.iter().filter(is_pasted).filter_map(edit));
    if change.edits.values().flatten().count() > 1 {
        let title = "Replace all pasted characters in this file".to_owned();
        actions.push(site.fix(first.range, title, change));
    }
    actions
}

fn repair(site: &Site<'_>, diagnostic: &Diagnostic) -> Option<CodeAction> {
    let range = diagnostic.range;
    let related = diagnostic.related.first().map(|(place, _)| place.range);
    let (title, edit) = match diagnostic.rule {
        Rule::MissingPeriod => {
            ("Insert the missing period".to_owned(), TextEdit::insert(related?.end(), "."))
        }
        Rule::WrongClassName => {
            let name = &site.text[related?];
            (format!("Change to `{name}`"), TextEdit::replace(range, name))
        }
        Rule::UnreachableCode => {
            let dead = with_surrounding_space(site.text, with_period(site.text, range));
            ("Remove the unreachable code".to_owned(), TextEdit::delete(dead))
        }
        _ => return None,
    };
    Some(site.fix(range, title, site.edit([edit])))
}
