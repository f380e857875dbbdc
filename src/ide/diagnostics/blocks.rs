//! Blocks that will be called with the wrong number of arguments.

use std::cell::LazyCell;

use rustc_hash::FxHashMap;

use self::Passed::{AtMost, Exactly, Unknown};
use super::{Report, Rule, is_meant_to_fail};
use crate::{
    ide::{
        Code,
        describe::counted,
        nesting::{Nesting, as_block},
    },
    model::Binding,
    syntax::ast::{ExprId, ExprKind, Literal, Message},
};

pub fn check(report: &mut Report<'_>, code: &Code, nesting: &Nesting<'_>) {
    let values = LazyCell::new(|| only_values(code));
    for (send, receiver, message) in code.sends() {
        let receiver = code.written_receiver(receiver);
        let to_receiver = passed_to_receiver(code, message).map(|passed| (receiver, passed));
        let to_arguments = passed_to_arguments(code, receiver, message).iter().copied();
        for (operand, passed) in
            message.arguments.iter().copied().zip(to_arguments).chain(to_receiver)
        {
            let held = code.resolution.variable(operand).and_then(|it| *values.get(&it)?);
            let block = held.unwrap_or(operand);
            let Some(taken) = as_block(&code.body, block).map(|it| it.parameters.len()) else {
                continue;
            };
            let passed = match passed {
                Exactly(count) if count != taken => count.to_string(),
                AtMost(count) if count < taken => format!("at most {count}"),
                _ => continue,
            };
            if let Some(&keyword) = message.parts.first()
                && !is_meant_to_fail(nesting, send)
            {
                let (taken, selector) = (counted(taken, "argument"), message.selector);
                let text = format!("the block takes {taken}, but `{selector}` passes {passed}");
                let diagnostic = report.warn(Rule::BlockArity, keyword, text);
                diagnostic.note(code.file, code.body[block].range, "the block");
            }
        }
    }
}

/// How many arguments a message hands to one of its operands.
#[derive(Clone, Copy)]
enum Passed {
    Exactly(usize),
    AtMost(usize),
    /// The operand is not called.
    Unknown,
}

fn passed_to_receiver(code: &Code, message: &Message) -> Option<Passed> {
    let selector = message.selector.as_str();
    let is_repeated = |keyword| selector.split_inclusive(':').all(|part| part == keyword);
    match selector {
        "value" | "whileTrue" | "whileFalse" | "whileTrue:" | "whileFalse:" | "repeat"
        | "ensure:" | "ifCurtailed:" | "on:do:" | "fork" => Some(Exactly(0)),
        "valueWithArguments:" => match &code.body[*message.arguments.first()?].kind {
            ExprKind::Brace(elements) => Some(Exactly(elements.len())),
            ExprKind::Literal(Literal::Array(elements)) => Some(Exactly(elements.len())),
            _ => None,
        },
        _ if is_repeated("value:") => Some(Exactly(message.arguments.len())),
        _ if is_repeated("cull:") => Some(AtMost(message.arguments.len())),
        _ => None,
    }
}

/// Only for selectors that mean one thing whatever receives them, or whose receiver is certain.
fn passed_to_arguments(code: &Code, receiver: ExprId, message: &Message) -> &'static [Passed] {
    match message.selector.as_str() {
        "ifTrue:" | "ifFalse:" | "ifNil:" | "whileTrue:" | "whileFalse:" | "timesRepeat:"
        | "ifTrue:ifFalse:" | "ifFalse:ifTrue:" | "ensure:" | "ifCurtailed:" => {
            &[Exactly(0), Exactly(0)]
        }
        "ifNotNil:" | "ifNotNil:ifNil:" => &[AtMost(1), Exactly(0)],
        "ifNil:ifNotNil:" => &[Exactly(0), AtMost(1)],
        "to:do:" => &[Unknown, Exactly(1)],
        "to:by:do:" => &[Unknown, Unknown, Exactly(1)],
        "inject:into:" => &[Unknown, Exactly(2)],
        "keysAndValuesDo:" | "doWithIndex:" | "withIndexDo:" => &[Exactly(2)],
        "do:" | "collect:" | "select:" | "reject:" | "detect:" if is_collection(code, receiver) => {
            &[Exactly(1)]
        }
        _ => &[],
    }
}

fn is_collection(code: &Code, receiver: ExprId) -> bool {
    match &code.body[receiver].kind {
        ExprKind::Brace(_) | ExprKind::Literal(Literal::Array(_) | Literal::String(_)) => true,
        ExprKind::Send { message, .. } => message.selector.as_str() == "to:",
        _ => false,
    }
}

/// What each variable of this code is assigned, or `None` if that happens in several places.
fn only_values(code: &Code) -> FxHashMap<Binding, Option<ExprId>> {
    let mut values = FxHashMap::default();
    for expr in code.body.exprs.values() {
        if let ExprKind::Assign { target, value } = expr.kind
            && let Some(variable @ (Binding::Local(_) | Binding::Playground(_))) =
                code.resolution.variable(target)
        {
            values.entry(variable).and_modify(|it| *it = None).or_insert(Some(value));
        }
    }
    values
}
