//! Removing a temporary that nothing reads. What was assigned to it is still evaluated.

use super::{CodeAction, Site, writing};
use crate::{
    ide::{
        Rule, TextEdit,
        layout::{with_period, with_surrounding_space},
        nesting::{outer_range, sequence},
    },
    model::Binding,
    syntax::{
        TextRange,
        ast::{ExprId, ExprKind},
    },
};

pub fn actions(site: &Site<'_>) -> Vec<CodeAction> {
    let body = &site.code.body;
    let is_unused = |range| {
        site.diagnostics.iter().any(|it| it.rule == Rule::UnusedVariable && it.range == range)
    };
    let unused = body.locals.iter().filter(|(_, local)| is_unused(local.ident.range));
    let remove = unused.map(|(id, local)| {
        let mut edits = writing::remove_temporaries(site.text, body, &[id]);
        let assignments = site.code.assignments_to(Binding::Local(id));
        edits.extend(assignments.map(|(target, value)| remove_assignment(site, target, value)));
        let title = format!("Remove unused temporary `{}`", local.ident.name);
        site.fix(local.ident.range, title, site.edit(edits)).preferred()
    });
    remove.collect()
}

fn remove_assignment(site: &Site<'_>, target: ExprId, value: ExprId) -> TextEdit {
    let body = &site.code.body;
    let statement = site.nesting.statement(target);
    let is_whole_statement = site.nesting.parent(target) == Some(statement.expr);
    let gives_value = (statement.block.is_some() || site.code.method.is_none())
        && sequence(body, statement.block).statements.last() == Some(&statement.expr);
    let is_inert = matches!(body[value].kind, ExprKind::Literal(_) | ExprKind::Variable(_));
    TextEdit::delete(if is_whole_statement && is_inert && !gives_value {
        with_surrounding_space(site.text, with_period(site.text, outer_range(body, statement.expr)))
    } else {
        TextRange::new(body[target].range.start(), outer_range(body, value).start())
    })
}
