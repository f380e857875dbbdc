//! Sends to `self`, `super` or a class that nothing can answer.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;

use super::{Report, Rule, Severity, is_meant_to_fail};
use crate::{
    ide::{Code, layout::before, nesting::Nesting, spelling},
    model::{Behavior, Binding, Model, Origin},
    syntax::{
        Name,
        ast::{ExprId, ExprKind, Literal},
        outline::Side,
    },
};

/// Where lookup starts for a receiver whose class is certain.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Start {
    pub behavior: Behavior,
    /// For `self`, which may also be an instance of a subclass.
    is_self: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Question {
    start: Start,
    selector: Name,
    /// The class of the receiver, which for `super` is not where lookup starts.
    receiver: Behavior,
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
    // As in `(self respondsTo: #size) ifTrue: [ self size ]`.
    let asked_about = LazyCell::new(|| symbols(code));
    for (send, receiver, message) in code.sends() {
        let (selector, Some(&keyword)) = (message.selector, message.parts.first()) else {
            continue;
        };
        let Some(start) = start_of_lookup(model, code, receiver) else { continue };
        let of_super = code.context.behavior.filter(|_| code.body.is_super(receiver));
        let question = Question { start, selector, receiver: of_super.unwrap_or(start.behavior) };
        let verdict = report.verdicts.entry(question).or_insert_with(|| verdict(model, question));
        if let Some((severity, message)) = verdict.clone()
            && !is_meant_to_fail(nesting, send)
            && !asked_about.contains(&selector)
        {
            report.add(Rule::UnknownMessage, severity, keyword, message);
        }
    }
}

fn verdict(
    model: &Model,
    Question { start, selector, receiver }: Question,
) -> Option<(Severity, String)> {
    if may_answer(model, start, selector) {
        return None;
    }
    let meant = spelling::similar(selector, spelling::selectors_of(model, start.behavior));
    let meant = meant.first().copied();
    let advice = meant.map(|it| format!("; did you mean `{it}`?")).unwrap_or_default();
    let message = format!("{} has no method `{selector}`{advice}", start.behavior);
    Some((severity(model, receiver, selector, meant)?, message))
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

pub(super) fn is_root(behavior: Behavior) -> bool {
    behavior.side == Side::Instance
        && matches!(behavior.class.name.as_str(), "Object" | "ProtoObject")
}

fn symbols(code: &Code) -> FxHashSet<Name> {
    let symbols = code.body.exprs.values().filter_map(|expr| match &expr.kind {
        ExprKind::Literal(Literal::Symbol(symbol)) => Some(symbol.name),
        _ => None,
    });
    symbols.collect()
}

/// `None` where Pharo's own classes probably have the method that the built-in ones lack.
fn severity(
    model: &Model,
    behavior: Behavior,
    selector: Name,
    meant: Option<Name>,
) -> Option<Severity> {
    let built_ins = || model.chain(behavior.class.instance_side()).filter(|it| it.class.built_in);
    let written = selector.as_str();
    if built_ins().next().is_none() {
        return Some(Severity::Warning);
    }
    if SYSTEM_PREFIXES.split(' ').any(|prefix| written.starts_with(prefix)) {
        return None;
    }
    // `asText` is no slip for `isText`.
    let is_slip = meant.map(Name::as_str).is_some_and(|meant| {
        spelling::slips(written, meant) <= 1 && meant.chars().next() == written.chars().next()
    });
    let is_well_known = |it: Behavior| is_root(it) || it.class.name.as_str().starts_with("Test");
    match (is_slip, behavior.class.built_in) {
        (true, _) => Some(Severity::Warning),
        (false, true) => None,
        _ if is_sent_in_another_hierarchy(model, behavior, selector) => None,
        _ if built_ins().all(is_well_known) => Some(Severity::Warning),
        _ => Some(Severity::Hint),
    }
}

/// How Pharo's objects reach its windows, tools and C libraries, of which nothing is built in.
const SYSTEM_PREFIXES: &str = "iconNamed: iconFormSet currentWorld currentHand currentEvent theme \
    uiManager morphicUIManager systemNavigation browse inspect ffiCall: ffiLibrary triggerEvent: \
    when: link:";

/// Unrelated classes seldom forget the same method; more likely `Object` has it in Pharo.
fn is_sent_in_another_hierarchy(model: &Model, behavior: Behavior, selector: Name) -> bool {
    let mut senders = model.mentions_of(selector).into_iter().filter_map(|(file, mention)| {
        let source = model.file(file);
        let head = before(&source.text, mention.offset()).trim_end();
        let is_sent =
            source.origin != Origin::Kernel && (head.ends_with("self") || head.ends_with("super"));
        model.method_at(file, mention.offset()).filter(|_| is_sent)
    });
    senders.any(|method| {
        let sender = model.behavior_of(method);
        let is_related = model.chain(sender.class.instance_side()).any(|it| {
            !it.class.built_in && model.inherits_from(behavior.class.instance_side(), it)
        });
        !is_related && !may_answer(model, Start { behavior: sender, is_self: true }, selector)
    })
}
