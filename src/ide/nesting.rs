//! Looking upward in a body, whose expressions know only their children.

use std::iter;

use la_arena::ArenaMap;

use crate::syntax::{
    TextRange,
    ast::{Block, Body, ExprId, ExprKind, LocalId, Message, Sequence},
};

pub struct Nesting<'a> {
    body: &'a Body,
    parents: ArenaMap<ExprId, ExprId>,
    /// Kept for each expression, since a chain of messages is as deep as it is long.
    statements: ArenaMap<ExprId, Statement>,
}

/// A statement, with the block that it stands in. `None` is the method or script itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Statement {
    pub expr: ExprId,
    pub block: Option<ExprId>,
}

impl<'a> Nesting<'a> {
    pub fn new(body: &'a Body) -> Nesting<'a> {
        let mut parents = ArenaMap::with_capacity(body.exprs.len());
        let mut statements = ArenaMap::with_capacity(body.exprs.len());
        for (id, expr) in body.exprs.iter().rev() {
            let own = *statements.entry(id).or_insert(Statement { expr: id, block: None });
            expr.kind.for_each_child(|child| {
                parents.insert(child, id);
                let inner = as_block(body, id).map(|_| Statement { expr: child, block: Some(id) });
                statements.insert(child, inner.unwrap_or(own));
            });
        }
        Nesting { body, parents, statements }
    }

    pub fn parent(&self, expr: ExprId) -> Option<ExprId> {
        self.parents.get(expr).copied()
    }

    /// The blocks around the expression, innermost first.
    pub fn blocks_around(&self, expr: ExprId) -> impl Iterator<Item = ExprId> {
        iter::successors(self.statement(expr).block, |&block| self.statement(block).block)
    }

    /// The innermost statement that holds the expression.
    pub fn statement(&self, expr: ExprId) -> Statement {
        self.statements[expr]
    }

    /// The assignment whose target is this variable.
    pub fn assignment_to(&self, variable: ExprId) -> Option<ExprId> {
        self.parent(variable).filter(|&parent| {
            matches!(self.body[parent].kind, ExprKind::Assign { target, .. } if target == variable)
        })
    }

    /// Whether the expression is a receiver or an argument, where a keyword send needs parentheses.
    pub fn is_operand(&self, expr: ExprId) -> bool {
        self.parent(expr).is_some_and(|parent| match self.body[parent].kind {
            ExprKind::Send { .. } => true,
            ExprKind::Cascade { receiver, .. } => receiver == expr,
            _ => false,
        })
    }

    /// The message that has the expression as its receiver or as an argument.
    pub fn message_around(&self, expr: ExprId) -> Option<&'a Message> {
        match &self.body[self.parent(expr)?].kind {
            ExprKind::Send { message, .. } => Some(message),
            _ => None,
        }
    }
}

pub fn as_block(body: &Body, expr: ExprId) -> Option<&Block> {
    match &body[expr].kind {
        ExprKind::Block(block) => Some(block),
        _ => None,
    }
}

/// The statements and temporaries of a block, or for `None` those of the body itself.
pub fn sequence(body: &Body, block: Option<ExprId>) -> &Sequence {
    block.and_then(|it| as_block(body, it)).map_or(&body.sequence, |block| &block.sequence)
}

/// The body's own sequence, and that of each block.
pub fn sequences(body: &Body) -> impl Iterator<Item = &Sequence> {
    let blocks = body.exprs.iter().filter_map(|(id, _)| as_block(body, id));
    iter::once(&body.sequence).chain(blocks.map(|block| &block.sequence))
}

/// `None` for a variable of the method or script itself.
pub fn declaring_block(body: &Body, local: LocalId) -> Option<ExprId> {
    body.exprs.iter().map(|(id, _)| id).find(|&id| {
        as_block(body, id).is_some_and(|block| {
            block.parameters.contains(&local) || block.sequence.temporaries.contains(&local)
        })
    })
}

/// With its parentheses, if it has some.
pub fn outer_range(body: &Body, expr: ExprId) -> TextRange {
    body[expr].parenthesized.unwrap_or(body[expr].range)
}
