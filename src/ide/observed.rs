//! What a run has shown about a send, put before what inference can only estimate.

use super::{FilePosition, Markup, NavigationTarget, describe, symbol_at};
use crate::{
    model::{MethodId, Model},
    syntax::TextSize,
};

/// Where the selector starts, if the position is on any part of a send's selector.
pub fn selector_start(model: &Model, position: FilePosition) -> Option<TextSize> {
    let at = symbol_at(model, position)?;
    let (code, send) = at.send()?;
    Some(code.send(send)?.1.parts.first()?.start())
}

pub fn targets(
    model: &Model,
    reached: &[MethodId],
    inferred: Vec<NavigationTarget>,
) -> Vec<NavigationTarget> {
    let mut targets: Vec<_> =
        reached.iter().map(|&method| NavigationTarget::method(model, method)).collect();
    let others: Vec<_> = inferred.into_iter().filter(|target| !targets.contains(target)).collect();
    targets.extend(others);
    targets
}

pub fn description(model: &Model, reached: &[MethodId]) -> Markup {
    let mut markup = Markup::default();
    if let Some(&first) = reached.first() {
        let labels: Vec<String> =
            reached.iter().map(|&method| model.method_label(method)).collect();
        markup.code(describe::header(model, first));
        markup.text(format!("Observed: the last run reached {}.", labels.join(", ")));
    }
    markup
}
