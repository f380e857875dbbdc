//! Literals that stand for variables, and so must follow them through a rename.

use super::Code;
use crate::syntax::{
    Ident, Name, TextRange, TextSize,
    ast::{ExprId, ExprKind, Literal},
    is_identifier,
};

/// The names in `instVarNamed: #total`, `classVarNamed: 'Count'`, `mapInstVars: #(x y)` and the like.
pub fn reflected_variables(text: &str, code: &Code) -> Vec<Ident> {
    let is_reflective = |selector: &str| {
        let selector = selector.to_ascii_lowercase();
        ["instvar", "slotnamed", "classvarnamed"].iter().any(|it| selector.contains(it))
    };
    let mut names = Vec::new();
    for argument in first_arguments(code, is_reflective) {
        let range = code.body[argument].range;
        match &code.body[argument].kind {
            ExprKind::Literal(Literal::String(name)) if is_identifier(name) => {
                let range = TextRange::at(range.start() + TextSize::of('\''), TextSize::of(name));
                names.push(Ident { name: Name::new(&text[range]), range });
            }
            _ => names.extend(symbols_in(code, argument)),
        }
    }
    names
}

/// The words of `ffiCall: #(int abs(int value))`, among which are the method's variables.
pub fn foreign_call_names(code: &Code) -> impl Iterator<Item = Ident> {
    let signatures = first_arguments(code, |selector| selector.starts_with("ffiCall:"));
    signatures.flat_map(|signature| symbols_in(code, signature))
}

fn first_arguments(code: &Code, accept: impl Fn(&str) -> bool) -> impl Iterator<Item = ExprId> {
    let messages = code.sends().map(|(_, _, message)| message);
    messages
        .filter(move |it| accept(it.selector.as_str()))
        .filter_map(|it| it.arguments.first().copied())
}

pub fn symbols_in(code: &Code, expr: ExprId) -> Vec<Ident> {
    match &code.body[expr].kind {
        ExprKind::Literal(literal) => literal.symbols().collect(),
        _ => Vec::new(),
    }
}
