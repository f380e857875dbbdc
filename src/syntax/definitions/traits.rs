//! Trait compositions: `TOne + (TTwo - {#excluded}) + (TThree @ {#alias -> #original})`.

use crate::syntax::{
    Ident, SyntaxError, SyntaxErrorKind, TextRange,
    ast::{Body, ExprId, ExprKind, Literal},
    deep,
    limits::MAX_TRAITS,
    outline::{Alias, ClassDef, TraitUse},
    statements_body,
};

/// Tonel keeps a composition as code in a string, whose inside is `written`.
pub(super) fn parse(text: &str, written: TextRange) -> Vec<TraitUse> {
    let body = statements_body(text, written);
    body.sequence.statements.first().map_or_else(Vec::new, |&root| composition(&body, root))
}

pub(super) fn composition(body: &Body, id: ExprId) -> Vec<TraitUse> {
    let expr = &body[id];
    let plain = |name| vec![TraitUse { name, excluded: Vec::new(), aliases: Vec::new() }];
    let (receiver, message) = match &expr.kind {
        ExprKind::Variable(name) => return plain(Ident { name: *name, range: expr.range }),
        ExprKind::Literal(Literal::Symbol(name)) => return plain(*name),
        ExprKind::Brace(terms) => {
            return terms.iter().flat_map(|&term| deep(|| composition(body, term))).collect();
        }
        ExprKind::Send { receiver, message } => (*receiver, message),
        _ => return Vec::new(),
    };
    let mut uses = deep(|| composition(body, receiver));
    match (message.selector.as_str(), &message.arguments[..]) {
        ("+", &[other]) => uses.extend(deep(|| composition(body, other))),
        ("-", &[selectors]) => {
            let selectors = symbols(body, selectors);
            uses.iter_mut().for_each(|term| term.excluded.extend(&selectors));
        }
        ("@", &[pairs]) => {
            let names = symbols(body, pairs);
            let aliases =
                names.as_chunks().0.iter().map(|&[alias, original]| Alias { alias, original });
            if let Some(last) = uses.last_mut() {
                last.aliases.extend(aliases);
            }
        }
        _ => {}
    }
    uses.truncate(MAX_TRAITS + 1);
    uses
}

pub(super) fn over_limit(class: &ClassDef) -> Option<SyntaxError> {
    let extra = class.traits.get(MAX_TRAITS).or(class.class_traits.get(MAX_TRAITS))?;
    let message = format!("a composition has more than {MAX_TRAITS} traits");
    Some(SyntaxError::new(SyntaxErrorKind::OverLimit, extra.name.range, message))
}

/// Pharo writes out the class side's composition even where it only repeats the instance side's.
pub(super) fn unless_implied(
    class_side: Vec<TraitUse>,
    instance_side: &[TraitUse],
) -> Vec<TraitUse> {
    let is_implied =
        class_side.iter().all(|term| term.excluded.is_empty() && term.aliases.is_empty())
            && class_side
                .iter()
                .map(|term| term.name.name)
                .eq(instance_side.iter().map(|term| term.name.name));
    if is_implied { Vec::new() } else { class_side }
}

/// The symbols of `{ #a . #b -> #c }` or `#(a b)`, in order.
fn symbols(body: &Body, id: ExprId) -> Vec<Ident> {
    let mut found = Vec::new();
    let mut pending = vec![id];
    while let Some(id) = pending.pop() {
        match &body[id].kind {
            ExprKind::Literal(literal) => found.extend(literal_symbols(literal)),
            kind => kind.for_each_child(|child| pending.push(child)),
        }
    }
    found.retain(|symbol| symbol.name.as_str() != "->");
    found.sort_by_key(|symbol| symbol.range.start());
    found
}

/// A symbol, or the symbols directly in an array.
pub(super) fn literal_symbols(literal: &Literal) -> impl Iterator<Item = Ident> {
    let elements = match literal {
        Literal::Array(elements) => elements,
        single => std::slice::from_ref(single),
    };
    elements.iter().filter_map(|element| match element {
        Literal::Symbol(symbol) => Some(*symbol),
        _ => None,
    })
}
