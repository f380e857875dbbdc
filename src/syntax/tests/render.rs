//! Outlines and bodies as short text for tests to compare.

use std::fmt::Write;

use crate::syntax::{
    Ident,
    ast::{Body, ExprId, ExprKind, Literal, LocalId, Sequence},
    method_body, outline,
    outline::{ClassDef, Side, TraitUse},
    script_body,
};

/// A line for each definition, for the script, and for each error.
pub fn file(text: &str) -> String {
    let outline = outline(text);
    let mut shown = String::new();
    for definition in &outline.classes {
        writeln!(shown, "{}", class(text, definition)).unwrap();
    }
    for method in &outline.methods {
        let side = if method.side == Side::Class { " class" } else { "" };
        let protocol = method.protocol.map(|name| format!(" ({name})")).unwrap_or_default();
        let body = method_body(text, outline.form, method);
        writeln!(
            shown,
            "{}{side}>>{}{protocol} = {}",
            method.class.name,
            method.selector,
            code(&body)
        )
        .unwrap();
    }
    if !outline.statements.is_empty() {
        writeln!(shown, "script = {}", code(&script_body(text, &outline))).unwrap();
    }
    for error in &outline.errors {
        writeln!(shown, "error at {:?}: {}", &text[error.range], error.message).unwrap();
    }
    shown
}

/// With every message in parentheses, and `?` for a missing expression.
pub fn code(body: &Body) -> String {
    let pragmas = body
        .pragmas
        .iter()
        .map(|pragma| format!("<{} {}> ", pragma.selector, join(&pragma.arguments, literal)));
    pragmas.collect::<String>() + &sequence(body, &body.sequence)
}

fn class(text: &str, class: &ClassDef) -> String {
    let name = |ident: &Ident| {
        assert_eq!(&text[ident.range], ident.name.as_str());
        ident.name.to_string()
    };
    let term = |term: &TraitUse| {
        let excluded = term.excluded.iter().map(|selector| format!("-{}", name(selector)));
        let aliases = term
            .aliases
            .iter()
            .map(|pair| format!("@{}={}", name(&pair.alias), name(&pair.original)));
        name(&term.name) + &excluded.chain(aliases).collect::<String>()
    };
    let fields = [
        ("under", join(class.superclass.as_slice(), name)),
        ("slots", join(&class.instance_variables, name)),
        ("class slots", join(&class.class_instance_variables, name)),
        ("shared", join(&class.class_variables, name)),
        ("pools", join(&class.pools, name)),
        ("uses", join(&class.traits, term)),
        ("class uses", join(&class.class_traits, term)),
        ("in", join(class.package.as_slice(), ToString::to_string)),
        (
            "comment",
            join(class.comment.as_slice(), |&range| crate::syntax::comment_text(text, range)),
        ),
    ];
    let fields = fields
        .iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(label, value)| format!(", {label} {value}"));
    format!(
        "{:?} {}, {:?}{}",
        class.kind,
        name(&class.name),
        class.layout,
        fields.collect::<String>()
    )
}

fn sequence(body: &Body, sequence: &Sequence) -> String {
    let bars = sequence.bars.map(|_| format!("|{}| ", locals(body, &sequence.temporaries)));
    let statements: Vec<String> =
        sequence.statements.iter().map(|&id| expression(body, id)).collect();
    bars.unwrap_or_default() + &statements.join(". ")
}

fn locals(body: &Body, locals: &[LocalId]) -> String {
    join(locals, |&id| body[id].ident.name.to_string())
}

fn expression(body: &Body, id: ExprId) -> String {
    let show = |id: &ExprId| expression(body, *id);
    match &body[id].kind {
        ExprKind::Literal(value) => literal(value),
        ExprKind::Variable(name) => name.to_string(),
        ExprKind::Assign { target, value } => format!("{} := {}", show(target), show(value)),
        ExprKind::Return(value) => format!("^{}", show(value)),
        ExprKind::Send { receiver, message } => {
            let arguments: String =
                message.arguments.iter().map(|id| format!(" {}", show(id))).collect();
            format!("({} {}{arguments})", show(receiver), message.selector)
        }
        ExprKind::Cascade { receiver, parts } => {
            format!("({}; {})", show(receiver), join(parts, show))
        }
        ExprKind::CascadeReceiver(_) => "_".to_owned(),
        ExprKind::Block(block) => {
            format!("[{}: {}]", locals(body, &block.parameters), sequence(body, &block.sequence))
        }
        ExprKind::Brace(elements) => format!("{{{}}}", join(elements, show)),
        ExprKind::Missing => "?".to_owned(),
        pseudo_variable => format!("{pseudo_variable:?}"),
    }
}

fn literal(value: &Literal) -> String {
    match value {
        Literal::Integer(value) => value.to_string(),
        Literal::Float(value) => format!("{value:?}"),
        Literal::ScaledDecimal { numerator, denominator, scale } => {
            format!("{numerator}/{denominator}s{scale}")
        }
        Literal::Character(value) => format!("{value:?}"),
        Literal::String(value) => format!("{value:?}"),
        Literal::Symbol(symbol) => format!("#{}", symbol.name),
        Literal::ByteArray(bytes) => format!("{bytes:?}"),
        Literal::Array(elements) => format!("#({})", join(elements, literal)),
        Literal::Nil | Literal::True | Literal::False => format!("{value:?}"),
    }
}

fn join<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(" ")
}
