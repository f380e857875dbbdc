//! Parses the code at the cursor as if a little more had been typed, so that even a gap has a node.

use super::{Code, FilePosition};
use crate::{
    model::{MethodId, Model},
    syntax::{self, TextRange, TextSize, outline::MethodDef},
};

/// The code around `replaced`, with `insert` in its place. Ranges past it are shifted.
pub fn probe(model: &Model, position: FilePosition, replaced: TextRange, insert: &str) -> Code {
    let source = model.file(position.file);
    let mut text = source.text.to_string();
    text.replace_range(std::ops::Range::<usize>::from(replaced), insert);
    let inserted = TextRange::at(replaced.start(), TextSize::of(insert));
    let stretched = |range: TextRange| {
        let end = range.end().max(replaced.end()) - replaced.end() + inserted.end();
        TextRange::new(range.start().min(replaced.start()), end)
    };

    let method = method_being_written(model, position, replaced.start());
    let body = match method.map(|method| model.method_def(method)) {
        Some(it) => {
            let patched =
                MethodDef { range: stretched(it.range), body: stretched(it.body), ..it.clone() };
            syntax::method_body(&text, source.outline.form, &patched)
        }
        None => syntax::script_body(&text, &syntax::outline(&text)),
    };
    let code = Code::new(model, position.file, method, body);
    code.example_at(model, &text, inserted.start()).unwrap_or(code)
}

/// The identifier that the offset is in or at an end of, or an empty range.
pub fn word_at(text: &str, offset: TextSize) -> Option<TextRange> {
    let (before, after) = text.split_at_checked(offset.into())?;
    let start = before.trim_end_matches(syntax::is_word_character);
    let rest = after.trim_start_matches(syntax::is_word_character);
    Some(TextRange::new(TextSize::of(start), TextSize::of(text) - TextSize::of(rest)))
}

/// A method without a closing bracket also owns the white space after it, except for column 0.
fn method_being_written(
    model: &Model,
    position: FilePosition,
    start: TextSize,
) -> Option<MethodId> {
    let before = &model.file(position.file).text[TextRange::up_to(start)];
    let last_token = TextSize::of(before.trim_end());
    let method =
        model.method_at(position.file, start).or(model.method_at(position.file, last_token))?;
    let definition = model.method_def(method);
    let is_open =
        definition.body.end() == definition.range.end() && !before.ends_with(['\n', '\r']);
    (start < definition.range.end() || is_open).then_some(method)
}
