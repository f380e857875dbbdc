//! The code that a selection stands for: one expression, or statements that follow each other.

use super::Site;
use crate::{
    ide::{
        layout::trimmed,
        nesting::{as_block, outer_range, sequence},
    },
    syntax::{
        TextRange, TextSize,
        ast::{Body, ExprId, ExprKind},
    },
};

pub struct Selection {
    pub exprs: Vec<ExprId>,
    /// From the first expression, or a selected comment before it, to the end of the last.
    pub range: TextRange,
    pub are_statements: bool,
    /// The innermost block around it.
    pub block: Option<ExprId>,
}

impl Selection {
    /// `None` in code with a syntax error, whose tree is only a guess.
    pub fn at(site: &Site<'_>) -> Option<Selection> {
        let body = &site.code.body;
        let range = trimmed(site.text, site.range);
        if range.is_empty() || !body.errors.is_empty() {
            return None;
        }
        statements(site, range).or_else(|| {
            let mut exact = body
                .exprs
                .iter()
                .filter(|(_, it)| it.range == range || it.parenthesized == Some(range));
            let (expr, _) = exact.find(|&(id, _)| stands_alone(site, id))?;
            Some(Selection::of_expression(site, expr))
        })
    }

    pub fn of_expression(site: &Site<'_>, expr: ExprId) -> Selection {
        let (range, block) = (site.code.body[expr].range, site.nesting.statement(expr).block);
        Selection { exprs: vec![expr], range, are_statements: false, block }
    }

    pub fn single(&self) -> Option<ExprId> {
        match self.exprs[..] {
            [only] => Some(only),
            _ => None,
        }
    }

    pub fn holds(&self, body: &Body, expr: ExprId) -> bool {
        self.range.contains_range(body[expr].range)
    }
}

/// The selection may also take in comments and periods at its ends, but no other token.
fn statements(site: &Site<'_>, range: TextRange) -> Option<Selection> {
    let body = &site.code.body;
    let is_around = |id: ExprId| {
        let outer = body[id].range;
        as_block(body, id).is_some() && outer.start() < range.start() && range.end() < outer.end()
    };
    let block = body.exprs.iter().map(|(id, _)| id).find(|&id| is_around(id));
    let all = sequence(body, block).statements.iter().copied();
    let exprs: Vec<ExprId> =
        all.filter(|&it| range.contains_range(outer_range(body, it))).collect();
    let covered = outer_range(body, *exprs.first()?).cover(outer_range(body, *exprs.last()?));
    let is_filler = |from: TextSize, to: TextSize| {
        let pieces: Vec<&str> = site.text[TextRange::new(from, to)].split('"').collect();
        let mut outside_comments = pieces.iter().step_by(2).flat_map(|it| it.chars());
        pieces.len() % 2 == 1 && outside_comments.all(|it| it.is_whitespace() || it == '.')
    };
    // A method's first comments describe all of it, and may be its examples.
    let opens_method = block.is_none() && body.sequence.statements.first() == exprs.first();
    let starts_comment =
        !opens_method && body.comments.iter().any(|it| it.start() == range.start());
    let start = if starts_comment { range.start() } else { covered.start() };
    (is_filler(range.start(), covered.start()) && is_filler(covered.end(), range.end())).then(
        || Selection { exprs, range: covered.cover_offset(start), are_statements: true, block },
    )
}

/// False for what has no value of its own: `super`, a target, a part of a cascade.
fn stands_alone(site: &Site<'_>, expr: ExprId) -> bool {
    let body = &site.code.body;
    let receivers = std::iter::successors(Some(expr), |&it| Some(site.code.send(it)?.0));
    !matches!(body[expr].kind, ExprKind::Super | ExprKind::Return(_))
        && site.nesting.assignment_to(expr).is_none()
        && receivers.last().is_some_and(|it| !matches!(body[it].kind, ExprKind::CascadeReceiver(_)))
}
