//! Sends to `self`, `super` or a class that nothing can answer.

use super::{Report, Rule, Severity, is_meant_to_fail};
use crate::{
    ide::{Code, nesting::Nesting, spelling},
    model::{Behavior, Binding, Model},
    syntax::{
        Name,
        ast::{ExprId, ExprKind, Literal},
        outline::Side,
    },
};

/// Where lookup starts for a receiver whose class is certain.
#[derive(Debug, Clone, Copy)]
pub struct Start {
    pub behavior: Behavior,
    /// For `self`, which may also be an instance of a subclass.
    is_self: bool,
}

pub fn start_of_lookup(model: &Model, code: &Code, receiver: ExprId) -> Option<Start> {
    let receiver = code.written_receiver(receiver);
    let (behavior, is_self) = match (&code.body[receiver].kind, code.resolution.variable(receiver))
    {
        (ExprKind::SelfRef, _) => (code.context.behavior?, true),
        (ExprKind::Super, _) => {
            let holder = code.context.behavior.filter(|it| !model.is_trait(it.class))?;
            model.gap(holder.class).is_none().then_some((model.superclass(holder)?, false))?
        }
        (_, Some(Binding::Class(class))) => (class.class_side(), false),
        _ => return None,
    };
    Some(Start { behavior, is_self })
}

pub(super) fn check(report: &mut Report<'_>, code: &Code, nesting: &Nesting<'_>) {
    let model = report.model;
    for (send, receiver, message) in code.sends() {
        let (selector, Some(&keyword)) = (message.selector, message.parts.first()) else {
            continue;
        };
        let Some(start) = start_of_lookup(model, code, receiver) else { continue };
        if may_answer(model, start, selector)
            || is_meant_to_fail(nesting, send)
            || is_asked_about(code, selector)
        {
            continue;
        }
        let behavior = start.behavior;
        let meant = spelling::similar(selector, spelling::selectors_of(model, behavior));
        let meant = meant.first().copied();
        let Some(severity) = severity(model, behavior, selector, meant) else { continue };
        let advice = meant.map(|it| format!("; did you mean `{it}`?")).unwrap_or_default();
        let message = format!("{behavior} has no method `{selector}`{advice}");
        report.add(Rule::UnknownMessage, severity, keyword, message);
    }
}

fn may_answer(model: &Model, start: Start, selector: Name) -> bool {
    let Start { behavior, is_self } = start;
    let answers = |behavior: Behavior| {
        model.lookup(behavior, selector).is_some()
            || model.gap(behavior.class).is_some()
            || catches_everything(model, behavior)
    };
    if answers(behavior) || model.is_trait(behavior.class) {
        return true;
    }
    if !is_self {
        return false;
    }
    // From the implementors upward, since `Object` has too many subclasses to ask each.
    let mut implementors = model.implementors(selector).map(|it| model.behavior_of(it));
    implementors.any(|implementor| {
        let users = model.all_trait_users(implementor.class).into_iter();
        let mut holders = users.map(|user| user.on(implementor.side)).chain([implementor]);
        holders.any(|holder| model.inherits_from(holder, behavior))
    })
}

fn catches_everything(model: &Model, behavior: Behavior) -> bool {
    let handler = model.lookup(behavior, Name::new("doesNotUnderstand:"));
    handler.is_some_and(|found| !is_root(found.holder))
}

fn is_root(behavior: Behavior) -> bool {
    behavior.side == Side::Instance
        && matches!(behavior.class.name.as_str(), "Object" | "ProtoObject")
}

/// As in `(self respondsTo: #size) ifTrue: [ self size ]`.
fn is_asked_about(code: &Code, selector: Name) -> bool {
    code.body.exprs.values().any(|expr| {
        matches!(&expr.kind, ExprKind::Literal(Literal::Symbol(symbol)) if symbol.name == selector)
    })
}

/// The built-in classes lack many of Pharo's methods, so the more of them a class inherits from,
/// the less a miss means.
fn severity(
    model: &Model,
    behavior: Behavior,
    selector: Name,
    meant: Option<Name>,
) -> Option<Severity> {
    let mut built_ins = model.chain(behavior).filter(|link| link.class.built_in);
    let is_slip = meant.is_some_and(|it| spelling::slips(selector.as_str(), it.as_str()) <= 1);
    if is_slip || built_ins.all(is_root) {
        Some(Severity::Warning)
    } else {
        (!behavior.class.built_in).then_some(Severity::Hint)
    }
}
