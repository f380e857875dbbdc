//! Names for the variables that actions make up.

use super::Site;
use crate::{
    ide::{Code, spelling::RESERVED_NAMES},
    model::{Binding, resolve_free_name},
    syntax::{
        Name,
        ast::{ExprId, ExprKind, Literal},
        is_identifier,
    },
};

/// `base`, or else the first of `base2`, `base3`, ... that is free.
pub fn unique(base: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{base}{number}"));
    let mut candidates = std::iter::once(base.to_owned()).chain(numbered);
    candidates.find(|it| !is_taken(it)).unwrap_or_default()
}

/// Whether a new variable of this name would clash with anything that the code can see or uses.
pub fn is_in_use(site: &Site<'_>, name: &str) -> bool {
    let body = &site.code.body;
    let is_bound = |name: Name| {
        body.locals.values().any(|local| local.ident.name == name)
            || body
                .exprs
                .values()
                .any(|it| matches!(it.kind, ExprKind::Variable(used) if used == name))
            || resolve_free_name(site.model, name, site.code.context) != Binding::Global(name)
    };
    RESERVED_NAMES.contains(&name) || Name::existing(name).is_some_and(is_bound)
}

/// A noun for what the expression gives: `size`, `string`, or `account` for `Account new`.
pub fn noun(code: &Code, expr: ExprId) -> String {
    let word = match &code.body[expr].kind {
        ExprKind::Variable(name) => name.as_str(),
        ExprKind::Send { receiver, message } => match code.body[*receiver].kind {
            ExprKind::Variable(class) if class.as_str().starts_with(char::is_uppercase) => {
                class.as_str()
            }
            _ if message.arguments.is_empty() => without_prefix(message.selector.as_str(), "as"),
            _ => "",
        },
        ExprKind::Block(_) => "block",
        ExprKind::Brace(_) | ExprKind::Literal(Literal::Array(_)) => "array",
        ExprKind::Literal(Literal::String(_)) => "string",
        ExprKind::Literal(Literal::Symbol(_)) => "symbol",
        ExprKind::Literal(Literal::Character(_)) => "character",
        ExprKind::Literal(Literal::True | Literal::False) => "boolean",
        ExprKind::Literal(Literal::Integer(_) | Literal::Float(_)) => "number",
        _ => "",
    };
    // Class names start with their project's initials: `RSBox`.
    let initials = word.chars().take_while(char::is_ascii_uppercase).count();
    let word = &word[initials.saturating_sub(1)..];
    if is_identifier(word) {
        with_first(word, char::to_ascii_lowercase)
    } else {
        "value".to_owned()
    }
}

/// `aString`, `anAccount`
pub fn with_article(noun: &str) -> String {
    let article = if noun.starts_with(['a', 'e', 'i', 'o']) { "an" } else { "a" };
    format!("{article}{}", capitalized(noun))
}

pub fn capitalized(word: &str) -> String {
    with_first(word, char::to_ascii_uppercase)
}

fn with_first(word: &str, change: fn(&char) -> char) -> String {
    let mut characters = word.chars();
    characters.next().as_ref().map(change).into_iter().chain(characters).collect()
}

fn without_prefix<'a>(word: &'a str, prefix: &str) -> &'a str {
    word.strip_prefix(prefix).filter(|rest| rest.starts_with(char::is_uppercase)).unwrap_or(word)
}
