//! Moves a body to another place in its file, so that an edit above a method needs no new parse.

use super::{
    TextRange, TextSize,
    ast::{Body, Expr, ExprKind, Literal},
};

impl Body {
    /// Makes the ranges right for the same method, which started at `from` and now starts at `to`.
    pub fn shift(&mut self, from: TextSize, to: TextSize) {
        if from == to {
            return;
        }
        let shift = |range: &mut TextRange| *range = *range + to - from;
        let Body { exprs, locals, parameters: _, pragmas, sequence, comments, errors } = self;
        let mut literals: Vec<&mut Literal> = Vec::new();
        for Expr { range, parenthesized, kind } in exprs.values_mut() {
            shift(range);
            parenthesized.iter_mut().for_each(shift);
            match kind {
                ExprKind::Literal(literal) => literals.push(literal),
                ExprKind::Send { message, .. } => message.parts.iter_mut().for_each(shift),
                ExprKind::Block(block) => block.sequence.bars.iter_mut().for_each(shift),
                _ => {}
            }
        }
        for pragma in pragmas {
            shift(&mut pragma.range);
            literals.extend(&mut pragma.arguments);
        }
        while let Some(literal) = literals.pop() {
            match literal {
                Literal::Symbol(symbol) => shift(&mut symbol.range),
                Literal::Array(elements) => literals.extend(elements),
                _ => {}
            }
        }
        locals.values_mut().for_each(|local| shift(&mut local.ident.range));
        sequence.bars.iter_mut().chain(comments).for_each(shift);
        errors.iter_mut().for_each(|error| shift(&mut error.range));
    }
}
