//! Executable comments: `"(3 max: 4) >>> 4"`.

use super::{
    TextRange,
    ast::{Body, ExprKind},
    statements_body,
    text::{span, unquoted},
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Example {
    /// With its quotes.
    pub comment: TextRange,
    /// The comment's inside.
    pub code: TextRange,
    /// All before the `>>>`, which may be several statements.
    pub expression: TextRange,
    pub expected: TextRange,
}

const ARROWS: &str = ">>>";

/// A comment is an example where it is valid code whose last statement sends `>>>`.
pub fn examples(text: &str, body: &Body) -> Vec<Example> {
    let candidates = body.comments.iter().filter(|&&comment| text[comment].contains(ARROWS));
    candidates.filter_map(|&comment| example(text, comment)).collect()
}

fn example(text: &str, comment: TextRange) -> Option<Example> {
    let code = unquoted(text, comment);
    let body = statements_body(text, code);
    let last = *body.sequence.statements.last().filter(|_| body.errors.is_empty())?;
    // `3 max: 4 >>> 4` and `3 @ 4 >>> 3 @ 4` are read as they are meant, not by precedence.
    let mut outside_brackets = vec![last];
    while let Some(id) = outside_brackets.pop() {
        match &body[id].kind {
            _ if body[id].parenthesized.is_some() => {}
            ExprKind::Send { message, .. } if message.selector.as_str() == ARROWS => {
                let arrows = *message.parts.first()?;
                let expression = trimmed(text, TextRange::new(code.start(), arrows.start()));
                let expected = trimmed(text, TextRange::new(arrows.end(), body[last].range.end()));
                return Some(Example { comment, code, expression, expected });
            }
            ExprKind::Block(_) | ExprKind::Brace(_) => {}
            kind => kind.for_each_child(|child| outside_brackets.push(child)),
        }
    }
    None
}

fn trimmed(text: &str, range: TextRange) -> TextRange {
    let start = usize::from(range.end()) - text[range].trim_start().len();
    span(start, start + text[range].trim().len())
}
