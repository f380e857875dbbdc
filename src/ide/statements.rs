//! Which code a cursor or a selection means, when the user asks to run it.

use super::{Code, FilePosition};
use crate::{
    model::{Binding, FileId, Model},
    syntax::{
        self, Example, TextRange, TextSize,
        ast::{Expr, ExprKind},
        is_word_character,
        outline::MethodDef,
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Excerpt {
    /// The code whose value is shown.
    pub range: TextRange,
    /// Whether the script's earlier statements run first. Every run starts from a fresh heap, so
    /// nothing else could have given its variables their values.
    pub needs_what_precedes: bool,
}

/// The selection without the space around it, or for an empty one the statement or comment there.
pub fn selected(model: &Model, file: FileId, selection: TextRange) -> Option<Excerpt> {
    let text = &*model.file(file).text;
    let code = Code::at(model, FilePosition { file, offset: selection.start() });
    let mut comments = code.body.comments.iter();
    let range =
        match comments.find(|it| it.start() < selection.start() && selection.end() < it.end()) {
            _ if !selection.is_empty() => trimmed(text, selection, |it| it.is_whitespace()),
            Some(comment) => trimmed(text, *comment, |it| it == '"' || it.is_whitespace()),
            None => statement_near(text, &code, selection.start())?,
        };
    let needs_what_precedes = model.method_at(file, range.start()).is_none()
        && statements(&code).any(|it| it.end() == trimmed(text, range, |it| it == '.').end())
        && shares_a_variable_with_what_precedes(&code, range);
    (!range.is_empty()).then_some(Excerpt { range, needs_what_precedes })
}

/// The last statement of the script, or the last that starts on the line of `through` or above.
pub fn script(model: &Model, file: FileId, through: Option<TextSize>) -> Option<Excerpt> {
    let code = Code::of_script(model, file);
    let range = match through {
        None => statements(&code).last(),
        Some(offset) => statement_near(&model.file(file).text, &code, offset)
            .or_else(|| statements(&code).take_while(|it| it.start() <= offset).last()),
    };
    Some(Excerpt { range: range?, needs_what_precedes: true })
}

/// The `>>>` example that is this comment.
pub fn example(model: &Model, file: FileId, comment: TextRange) -> Option<Example> {
    let body = model.body(model.method_at(file, comment.start())?);
    syntax::examples(&model.file(file).text, &body).into_iter().find(|it| it.comment == comment)
}

/// The expression, in parentheses if it needs them to stand after a binary selector.
pub fn as_operand(expression: String) -> String {
    let body = syntax::statements_body(&expression, TextRange::up_to(TextSize::of(&expression)));
    let is_bare_send = |expr: &Expr| {
        matches!(expr.kind, ExprKind::Send { .. } | ExprKind::Cascade { .. })
            && expr.parenthesized.is_none()
    };
    let needs_them =
        body.sequence.statements.iter().any(|&statement| is_bare_send(&body[statement]));
    if needs_them { format!("({expression})") } else { expression }
}

/// Read from the pattern alone, since lenses want them for every method of a file.
pub fn parameter_names(text: &str, method: &MethodDef) -> Vec<String> {
    let outside_comments = text[method.pattern].split('"').step_by(2);
    let words = outside_comments.flat_map(|piece| piece.split(|it| !is_word_character(it)));
    let words = words.filter(|word| !word.is_empty()).map(str::to_owned);
    match method.selector.as_str() {
        selector if selector.ends_with(':') => words.skip(1).step_by(2).collect(),
        selector if selector.starts_with(is_word_character) => Vec::new(),
        _ => words.collect(),
    }
}

fn statements(code: &Code) -> impl Iterator<Item = TextRange> {
    let expressions = code.body.sequence.statements.iter().map(|&statement| &code.body[statement]);
    expressions.map(|expr| expr.parenthesized.unwrap_or(expr.range))
}

/// The statement around the offset, or else the nearest one on its line.
fn statement_near(text: &str, code: &Code, offset: TextSize) -> Option<TextRange> {
    let gap = |statement: TextRange| match statement.start() {
        start if offset < start => TextRange::new(offset, start),
        _ => TextRange::new(statement.end().min(offset), offset),
    };
    let nearest = statements(code).min_by_key(|statement| gap(*statement).len());
    let on_the_line = |statement: &TextRange| !text[gap(*statement)].contains(['\n', '\r']);
    nearest.filter(on_the_line).or_else(|| statements(code).find(on_the_line))
}

fn shares_a_variable_with_what_precedes(code: &Code, range: TextRange) -> bool {
    let variables = code
        .resolution
        .variables()
        .filter(|(_, it)| matches!(it, Binding::Local(_) | Binding::Playground(_)));
    let (earlier, rest): (Vec<_>, Vec<_>) =
        variables.partition(|(expr, _)| code.body[*expr].range.end() <= range.start());
    let mut within = rest.iter().filter(|(expr, _)| range.contains_range(code.body[*expr].range));
    within.any(|(_, variable)| earlier.iter().any(|(_, other)| other == variable))
}

fn trimmed(text: &str, range: TextRange, is_padding: fn(char) -> bool) -> TextRange {
    let from_start = text[range].trim_start_matches(is_padding);
    let start = range.end() - TextSize::of(from_start);
    TextRange::at(start, TextSize::of(from_start.trim_end_matches(is_padding)))
}
