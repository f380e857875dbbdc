//! Naming an expression with a new temporary, without changing the order of evaluation.

use super::{
    ActionKind, CodeAction, Site, data_flow::may_run_later, naming, selection::Selection, writing,
};
use crate::{
    ide::{
        TextEdit,
        layout::{indentation, line_break, starts_line},
        nesting::{outer_range, sequence},
    },
    model::{Binding, MethodId, Model},
    syntax::{
        Name, TextRange,
        ast::{ExprId, ExprKind},
        is_identifier,
    },
};

pub fn action(site: &Site<'_>, selection: &Selection) -> Option<CodeAction> {
    let (body, text, expr) = (&site.code.body, site.text, selection.single()?);
    use ExprKind::{Block, Brace, Cascade, Literal, Send};
    if !matches!(body[expr].kind, Send { .. } | Cascade { .. } | Block(_) | Brace(_) | Literal(_)) {
        return None;
    }
    let name = naming::unique(&naming::noun(site.code, expr), |it| naming::is_in_use(site, it));
    let statement = site.nesting.statement(expr);
    // A script declares its variables by assigning them.
    let is_declared = site.code.method.is_some()
        || statement.block.is_some()
        || sequence(body, None).bars.is_some();
    let declaration = writing::declare_temporary(text, body, statement.block, &name);
    let mut edits: Vec<TextEdit> = declaration.filter(|_| is_declared).into_iter().collect();

    let (range, start) = (outer_range(body, expr), outer_range(body, statement.expr).start());
    let assignment = format!("{name} := {}", &text[body[expr].range]);
    let mut title = "Extract variable";
    if expr == statement.expr {
        edits.push(TextEdit::replace(range, assignment));
    } else if can_go_first(site, statement.expr, expr) {
        let gap = match starts_line(text, start) {
            true => [line_break(text, start), indentation(text, start)].concat(),
            false => " ".to_owned(),
        };
        edits.push(TextEdit::insert(start, format!("{assignment}.{gap}")));
        edits.push(TextEdit::replace_apart(text, range, &name));
    } else {
        title = "Extract variable (assigned in place, to keep the order of evaluation)";
        edits.push(TextEdit::replace(range, format!("({assignment})")));
    }
    Some(CodeAction::new(ActionKind::Extract, title, site.edit(edits)))
}

/// Whether the expression may be evaluated before the parts of its statement that precede it.
fn can_go_first(site: &Site<'_>, statement: ExprId, expr: ExprId) -> bool {
    let body = &site.code.body;
    if matches!(body[expr].kind, ExprKind::Literal(_) | ExprKind::Block(_)) {
        return true;
    }
    let within = |range: TextRange| {
        body.exprs.iter().filter(move |(_, it)| range.contains_range(it.range)).map(|(id, _)| id)
    };
    let block = site.nesting.statement(statement).block;
    let head = TextRange::new(body[statement].range.start(), body[expr].range.start());
    let mut earlier = within(head).filter(|&it| site.nesting.statement(it).block == block);
    if within(body[expr].range).all(|it| only_reads(site, it)) {
        earlier.all(|it| only_reads(site, it))
    } else {
        earlier.all(|it| is_constant(site, it, expr))
    }
}

/// Of one node, without its children.
fn only_reads(site: &Site<'_>, expr: ExprId) -> bool {
    match &site.code.body[expr].kind {
        ExprKind::Assign { .. } | ExprKind::Return(_) => false,
        ExprKind::Send { message, .. } => is_query(site.model, message.selector),
        _ => true,
    }
}

/// Whether one node gives the same before and after `moved` has run, and does nothing itself.
fn is_constant(site: &Site<'_>, expr: ExprId, moved: ExprId) -> bool {
    let code = site.code;
    match code.resolution.variable(expr) {
        None => !matches!(
            code.body[expr].kind,
            ExprKind::Send { .. } | ExprKind::Assign { .. } | ExprKind::Return(_)
        ),
        Some(_) if site.nesting.assignment_to(expr).is_some() => true,
        Some(Binding::Class(_) | Binding::Global(_)) => true,
        Some(Binding::Instance { .. } | Binding::Shared { .. }) => false,
        Some(local) => code.assignments_to(local).all(|(target, _)| {
            !code.body[moved].range.contains_range(code.body[target].range)
                && !may_run_later(site, target, None)
        }),
    }
}

/// Selectors that by firm custom change nothing, and those of plain getters.
fn is_query(model: &Model, selector: Name) -> bool {
    const QUERIES: &[&str] = &[
        "+",
        "-",
        "*",
        "/",
        "//",
        "\\\\",
        "=",
        "==",
        "~=",
        "~~",
        "<",
        ">",
        "<=",
        ">=",
        "@",
        "->",
        ",",
        "&",
        "|",
        "abs",
        "negated",
        "sqrt",
        "squared",
        "max:",
        "min:",
        "size",
        "first",
        "last",
        "at:",
        "includes:",
        "isEmpty",
        "notEmpty",
        "isNil",
        "notNil",
        "not",
        "class",
        "asString",
        "printString",
    ];
    QUERIES.contains(&selector.as_str())
        || model.implementing_file_count(selector) > 0
            && model.implementors(selector).all(|method| is_getter(model, method))
}

fn is_getter(model: &Model, method: MethodId) -> bool {
    let body = &model.file(method.file).text[model.method_def(method).body];
    let code: String = body.split('"').step_by(2).collect();
    code.trim().trim_end_matches('.').strip_prefix('^').is_some_and(|it| is_identifier(it.trim()))
}
