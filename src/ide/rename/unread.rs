//! Half-typed code is renamed like any other, except where a syntax error hides the old name from
//! the parser. To go on would leave that name behind.

use super::{Refusal, Renaming, refuse};
use crate::{
    ide::{Code, layout::occurrences},
    model::FileId,
    syntax::{
        TextRange,
        ast::{ExprKind, Literal},
    },
};

pub fn check_file(renaming: &Renaming<'_>, file: FileId) -> Result<(), Refusal> {
    let model = renaming.model;
    if !model.file(file).text.contains(first_word(renaming)) {
        return Ok(());
    }
    let methods = model.methods_in(file).map(|(method, _)| Code::of_method(model, method));
    methods.chain([Code::of_script(model, file)]).try_for_each(|code| check_code(renaming, &code))
}

pub fn check_code(renaming: &Renaming<'_>, code: &Code) -> Result<(), Refusal> {
    if code.body.errors.is_empty() {
        return Ok(());
    }
    let source = renaming.model.file(code.file);
    let extents = match code.method {
        Some(method) => vec![renaming.model.method_def(method).body],
        None => source.outline.statements.clone(),
    };
    let understood = understood(&source.text, code);
    let mut written =
        extents.iter().flat_map(|&it| occurrences(&source.text, it, first_word(renaming)));
    match written.find(|&word| !understood.iter().any(|it| it.contains_range(word))) {
        Some(word) => {
            let place = renaming.place(code.file, word.start());
            refuse!("a syntax error hides what `{}` means at {place}; fix that first", renaming.old)
        }
        None => Ok(()),
    }
}

fn first_word(renaming: &Renaming<'_>) -> &'static str {
    renaming.old.as_str().split_inclusive(':').next().unwrap_or_default()
}

fn understood(text: &str, code: &Code) -> Vec<TextRange> {
    let body = &code.body;
    let is_closed =
        |range: TextRange| matches!(text[range].as_bytes(), [first, .., last] if first == last);
    let mut ranges: Vec<_> = body.comments.iter().copied().filter(|&it| is_closed(it)).collect();
    ranges.extend(body.locals.values().map(|local| local.ident.range));
    ranges.extend(body.pragmas.iter().map(|pragma| pragma.range));
    for expr in body.exprs.values() {
        match &expr.kind {
            ExprKind::Literal(Literal::String(_)) if !is_closed(expr.range) => {}
            ExprKind::Literal(_) | ExprKind::Variable(_) => ranges.push(expr.range),
            ExprKind::Send { message, .. } => ranges.extend(&message.parts),
            _ => {}
        }
    }
    ranges
}
