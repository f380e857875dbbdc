//! Moving an expression or statements into a new method. It is offered only where the code will
//! behave as before.

use super::{
    ActionKind, CodeAction, Site,
    data_flow::{Crossing, crossings, is_value_used},
    naming,
    selection::Selection,
    writing::{self, NewMethod},
};
use crate::{
    ide::{
        TextEdit,
        layout::{indentation, line_break},
        nesting::{outer_range, sequence},
    },
    syntax::{Name, TextRange, TextSize, ast::ExprKind},
};

/// As in Pharo.
const MAX_PARAMETERS: usize = 15;

pub fn action(site: &Site<'_>, selection: &Selection) -> Option<CodeAction> {
    let (model, body, method) = (site.model, &site.code.body, site.code.method?);
    match selection.single().map(|only| &body[only].kind) {
        Some(ExprKind::Variable(_) | ExprKind::SelfRef) => return None,
        // The assignment stays, so the variable need not travel.
        Some(&ExprKind::Assign { value, .. }) if !matches!(body[value].kind, ExprKind::Super) => {
            return action(site, &Selection::of_expression(site, value));
        }
        _ => {}
    }
    let crossings = crossings(site, selection)?;
    let answer = answer(site, selection, &crossings)?;
    let inputs: Vec<&Crossing> = crossings.iter().filter(|it| it.flows_in).collect();
    if inputs.len() > MAX_PARAMETERS {
        return None;
    }
    let arguments: Vec<String> = inputs.iter().map(|it| name_of(site, it).to_string()).collect();
    let parameters: Vec<String> = inputs.iter().map(|it| parameter(site, it)).collect();
    let selector = selector(site, &arguments);
    let new_method = NewMethod {
        pattern: writing::message(&selector, &parameters),
        protocol: model.method_def(method).protocol.map(Name::as_str),
        body: new_body(site, selection, &crossings, answer),
    };
    let addition =
        writing::add_methods(model, site.code.context.behavior?, Some(method), &[new_method])?;

    let moved = crossings.iter().filter(|it| !it.is_used_outside && !it.flows_in && !it.flows_out);
    let moved: Vec<_> = moved.map(|it| it.local).collect();
    let mut edits = writing::remove_temporaries(site.text, body, &moved);
    let send = format!("self {}", writing::message(&selector, &arguments));
    edits.push(call(site, selection, &send, answer));
    let edits = edits.into_iter().map(|edit| (method.file, edit)).chain([addition]);
    Some(CodeAction::new(ActionKind::Extract, "Extract method", edits.collect()))
}

/// What the new method answers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Answer {
    Nothing,
    LastValue,
    /// The one variable that it assigns for the caller.
    Variable(Name),
    /// What the caller returns at once.
    Return,
}

fn answer(site: &Site<'_>, selection: &Selection, crossings: &[Crossing]) -> Option<Answer> {
    let body = &site.code.body;
    let has = |is_wanted: fn(&ExprKind) -> bool| {
        body.exprs.iter().any(|(id, it)| is_wanted(&it.kind) && selection.holds(body, id))
    };
    if has(|kind| matches!(kind, ExprKind::ThisContext)) {
        return None;
    }
    let last = *selection.exprs.last()?;
    let ends_sequence = sequence(body, selection.block).statements.last() == Some(&last);
    if has(|kind| matches!(kind, ExprKind::Return(_))) {
        let ends_method = ends_sequence && selection.block.is_none();
        let always_leaves = ends_method || matches!(body[last].kind, ExprKind::Return(_));
        return (selection.are_statements && always_leaves).then_some(Answer::Return);
    }
    let needs_value = !selection.are_statements
        || ends_sequence && selection.block.is_some_and(|block| is_value_used(site, block));
    let mut outputs = crossings.iter().filter(|it| it.flows_out);
    match (outputs.next(), outputs.next()) {
        (None, _) => Some(if needs_value { Answer::LastValue } else { Answer::Nothing }),
        (Some(output), None) if !needs_value => Some(Answer::Variable(name_of(site, output))),
        _ => None,
    }
}

fn name_of(site: &Site<'_>, crossing: &Crossing) -> Name {
    site.code.body[crossing.local].ident.name
}

/// An argument cannot be assigned, so such a variable starts as a copy of one.
fn parameter(site: &Site<'_>, input: &Crossing) -> String {
    let name = name_of(site, input).as_str();
    if !input.is_assigned {
        return name.to_owned();
    }
    naming::unique(&format!("initial{}", naming::capitalized(name)), |it| {
        naming::is_in_use(site, it)
    })
}

/// One that nothing implements, so that the new method neither overrides nor is overridden.
fn selector(site: &Site<'_>, arguments: &[String]) -> String {
    let spelled = |stem: &str| match arguments {
        [] => stem.to_owned(),
        [_, rest @ ..] => [stem]
            .into_iter()
            .chain(rest.iter().map(String::as_str))
            .flat_map(|it| [it, ":"])
            .collect(),
    };
    let is_taken = |stem: &str| {
        Name::existing(&spelled(stem)).is_some_and(|it| site.model.implementing_file_count(it) > 0)
    };
    spelled(&naming::unique("extracted", is_taken))
}

fn new_body(
    site: &Site<'_>,
    selection: &Selection,
    crossings: &[Crossing],
    answer: Answer,
) -> String {
    let (body, range) = (&site.code.body, selection.range);
    let assigned = || crossings.iter().filter(|it| it.is_assigned);
    let mut lines = Vec::new();
    let temporaries: Vec<&str> = assigned().map(|it| name_of(site, it).as_str()).collect();
    if !temporaries.is_empty() {
        lines.push(format!("| {} |", temporaries.join(" ")));
    }
    for input in assigned().filter(|it| it.flows_in) {
        lines.push(format!("{} := {}.", name_of(site, input), parameter(site, input)));
    }
    let last = selection
        .exprs
        .last()
        .map_or(range.start(), |&it| outer_range(body, it).start().max(range.start()));
    let head = reindented(site, range.start(), TextRange::new(range.start(), last));
    let tail = reindented(site, range.start(), TextRange::new(last, range.end()));
    match answer {
        Answer::Nothing | Answer::Return => lines.push(format!("{head}{tail}")),
        Answer::LastValue => lines.push(format!("{head}^ {tail}")),
        Answer::Variable(name) => lines.extend([format!("{head}{tail}."), format!("^ {name}")]),
    }
    format!("\t{}", lines.join(&format!("{}\t", line_break(site.text, range.start()))))
}

/// The text, with the lines that were indented like `origin`'s now one tab deep. Literals stay.
fn reindented(site: &Site<'_>, origin: TextSize, range: TextRange) -> String {
    let old = indentation(site.text, origin);
    let literals =
        site.code.body.exprs.values().filter(|it| matches!(it.kind, ExprKind::Literal(_)));
    let literals: Vec<TextRange> =
        literals.map(|it| it.range).filter(|&it| site.text[it].contains(['\'', '$'])).collect();
    let mut text = String::new();
    let mut offset = range.start();
    for line in site.text[range].split_inclusive(['\n', '\r']) {
        let is_inside_literal = literals.iter().any(|it| it.start() < offset && offset < it.end());
        if offset == range.start() || is_inside_literal || line.starts_with(['\n', '\r']) {
            text.push_str(line);
        } else {
            text.push('\t');
            text.push_str(line.strip_prefix(old).unwrap_or(line.trim_start_matches([' ', '\t'])));
        }
        offset += TextSize::of(line);
    }
    if text.ends_with(['\n', '\r']) {
        text.push('\t');
    }
    text
}

fn call(site: &Site<'_>, selection: &Selection, send: &str, answer: Answer) -> TextEdit {
    let body = &site.code.body;
    let is_operand = |expr| site.nesting.is_operand(expr);
    let expression = selection.single().filter(|_| !selection.are_statements);
    let range = expression.map_or(selection.range, |it| outer_range(body, it));
    let call = match answer {
        Answer::Return => format!("^ {send}"),
        Answer::Variable(name) => format!("{name} := {send}"),
        _ if send.contains(':') && expression.is_some_and(is_operand) => format!("({send})"),
        Answer::Nothing | Answer::LastValue => send.to_owned(),
    };
    TextEdit::replace_apart(site.text, range, &call)
}
