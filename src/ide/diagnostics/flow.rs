//! Statements that cannot be reached, and statements that have run together.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;

use super::{Report, Rule};
use crate::{
    ide::{
        Code,
        layout::{after, indentation, starts_line},
        nesting::{Nesting, as_block, outer_range, sequences},
        spelling::RESERVED_NAMES,
    },
    model::Binding,
    syntax::{
        Name, TextRange,
        ast::{Body, ExprId, ExprKind},
        deep, is_operator, is_word_character,
    },
};

const BOTH_BRANCHES: [&str; 4] =
    ["ifTrue:ifFalse:", "ifFalse:ifTrue:", "ifNil:ifNotNil:", "ifNotNil:ifNil:"];

pub fn check_reachability(report: &mut Report<'_>, code: &Code) {
    let body = &code.body;
    for sequence in sequences(body) {
        let [before @ .., last] = sequence.statements.as_slice() else { continue };
        let Some(exit) = before.iter().position(|&it| always_returns(body, it)) else { continue };
        let dead = outer_range(body, sequence.statements[exit + 1]).cover(outer_range(body, *last));
        let message = "this is never reached, since the statement before it returns".to_owned();
        report.warn(Rule::UnreachableCode, dead, message);
    }
}

/// Finds unary messages that start a line and look like the start of a statement, as `self` in
/// `total := 0 ⏎ self reset`. Answers whether there were any.
pub fn check_periods(report: &mut Report<'_>, code: &Code, nesting: &Nesting<'_>) -> bool {
    let (body, text) = (&code.body, report.text);
    let count = report.found.len();
    let variables = LazyCell::new(|| variables_of(code));
    let enclosed = LazyCell::new(|| inside_parentheses(body));
    for (send, receiver, message) in code.sends() {
        let ([word], []) = (message.parts.as_slice(), message.arguments.as_slice()) else {
            continue;
        };
        if !starts_line(text, word.start()) || code.written_receiver(receiver) != receiver {
            continue;
        }
        let statement = outer_range(body, nesting.statement(send).expr);
        let is_level =
            indentation(text, word.start()).len() <= indentation(text, statement.start()).len();
        let is_selector = report.model.implementing_file_count(message.selector) > 0;
        let is_statement = if RESERVED_NAMES.contains(&message.selector.as_str()) {
            is_level || !is_selector
        } else {
            // A getter at the start of a wrapped line looks the same, but for what follows it.
            let rest = after(text, word.end()).trim_start_matches([' ', '\t']);
            let goes_on = rest.starts_with(|it| is_word_character(it) || is_operator(it));
            is_level
                && (goes_on || !is_selector)
                && (variables.contains(&message.selector)
                    || is_outer_variable(report, code, message.selector))
        };
        if is_statement && !enclosed.contains(&send) {
            let message = format!(
                "a period is probably missing before `{}`, which is sent as a message here",
                message.selector
            );
            let end = TextRange::empty(outer_range(body, receiver).end());
            report.warn(Rule::MissingPeriod, *word, message).note(code.file, end, "no period here");
        }
    }
    report.found.len() > count
}

fn always_returns(body: &Body, statement: ExprId) -> bool {
    let branch_returns = |&branch: &ExprId| {
        let last = as_block(body, branch).and_then(|block| block.sequence.statements.last());
        last.is_some_and(|&last| deep(|| always_returns(body, last)))
    };
    match &body[statement].kind {
        ExprKind::Return(_) => true,
        ExprKind::Send { message, .. } => {
            message.arguments.len() == 2
                && BOTH_BRANCHES.contains(&message.selector.as_str())
                && message.arguments.iter().all(branch_returns)
        }
        _ => false,
    }
}

fn variables_of(code: &Code) -> FxHashSet<Name> {
    let assigned = code.resolution.variables().filter_map(|(_, binding)| match binding {
        Binding::Playground(name) => Some(name),
        _ => None,
    });
    code.body.locals.values().map(|local| local.ident.name).chain(assigned).collect()
}

fn is_outer_variable(report: &mut Report<'_>, code: &Code, name: Name) -> bool {
    report.free_names.resolve(report.model, name, code.context) != Binding::Global(name)
        || name.as_str() == "Transcript"
}

/// A period cannot stand there, so none is missing.
fn inside_parentheses(body: &Body) -> FxHashSet<ExprId> {
    let mut inside = FxHashSet::default();
    for (id, expr) in body.exprs.iter().rev().filter(|&(id, _)| as_block(body, id).is_none()) {
        if expr.parenthesized.is_some() || inside.contains(&id) {
            inside.insert(id);
            expr.kind.for_each_child(|child| _ = inside.insert(child));
        }
    }
    inside
}
