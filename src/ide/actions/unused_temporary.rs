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
        ast::{ExprId, ExprKind, LocalId},
    },
};

pub fn actions(site: &Site<'_>) -> Vec<CodeAction> {
    let unused = site.diagnostics.iter().filter(|it| it.rule == Rule::UnusedVariable);
    unused.filter_map(|diagnostic| remove(site, diagnostic.range)).collect()
}

/// The temporaries that are declared within `range`.
fn remove(site: &Site<'_>, range: TextRange) -> Option<CodeAction> {
    let body = &site.code.body;
    let declared = body.locals.iter().filter(|(_, it)| range.contains_range(it.ident.range));
    let locals: Vec<LocalId> = declared.map(|(local, _)| local).collect();
    let title = match locals[..] {
        [] => return None,
        [only] => format!("Remove unused temporary `{}`", body[only].ident.name),
        _ => "Remove unused temporaries".to_owned(),
    };
    let mut edits = writing::remove_temporaries(site.text, body, &locals);
    let assignments = locals.iter().flat_map(|&it| site.code.assignments_to(Binding::Local(it)));
    edits.extend(assignments.map(|(target, value)| remove_assignment(site, target, value)));
    Some(site.fix(range, title, site.edit(edits)).preferred())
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
