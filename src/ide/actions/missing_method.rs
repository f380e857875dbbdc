//! For a message that its receiver does not answer: correct it, or create the method.

use super::{
    CodeAction, MAX_CORRECTIONS, Site, naming,
    writing::{self, NewMethod},
};
use crate::{
    ide::{TextEdit, diagnostics::sends::start_of_lookup, infer::Inference, spelling},
    model::{Behavior, Binding},
    syntax::ast::{ExprId, ExprKind, Message},
};

pub fn actions(site: &Site<'_>) -> Vec<CodeAction> {
    let model = site.model;
    let mut actions = Vec::new();
    for (_, receiver, message) in site.code.sends() {
        let Some(&keyword) = message.parts.first() else { continue };
        if !message.parts.iter().any(|&part| site.is_about(part)) {
            continue;
        }
        let Some(behavior) = receiving_class(site, receiver) else { continue };
        if model.lookup(behavior, message.selector).is_some() {
            continue;
        }
        let meant = spelling::similar(message.selector, spelling::selectors_of(model, behavior));
        for meant in meant.into_iter().take(MAX_CORRECTIONS) {
            let parts = message.parts.iter().zip(meant.as_str().split_inclusive(':'));
            let change = site.edit(parts.map(|(&range, text)| TextEdit::replace(range, text)));
            actions.push(site.fix(keyword, format!("Change to `{meant}`"), change));
        }
        let method = NewMethod {
            pattern: pattern(site, message),
            protocol: None,
            body: "\tself shouldBeImplemented".to_owned(),
        };
        if let Some(edit) = writing::add_methods(model, behavior, site.code.method, &[method]) {
            let title = format!("Create method {behavior}>>{}", message.selector);
            actions.push(site.fix(keyword, title, [edit].into_iter().collect()));
        }
    }
    actions
}

/// An offer may rest on a guess, though a diagnostic may not.
fn receiving_class(site: &Site<'_>, receiver: ExprId) -> Option<Behavior> {
    let certain = start_of_lookup(site.model, site.code, receiver).map(|start| start.behavior);
    certain.or_else(|| Inference::new(site.model).receivers(site.code, receiver).0.first().copied())
}

fn pattern(site: &Site<'_>, message: &Message) -> String {
    let mut names: Vec<String> = Vec::new();
    for &argument in &message.arguments {
        let noun = naming::noun(site.code, argument);
        let is_local = matches!(site.code.resolution.variable(argument), Some(Binding::Local(_)));
        let base = match site.code.body[argument].kind {
            ExprKind::Variable(name) if is_local => name.to_string(),
            _ if noun == "value" => "anObject".to_owned(),
            _ => naming::with_article(&noun),
        };
        names.push(naming::unique(&base, |name| names.iter().any(|it| it == name)));
    }
    writing::message(message.selector.as_str(), &names)
}
