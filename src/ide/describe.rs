//! How methods and classes read in hovers, completions and signatures.

use super::{Markup, symbol_at::pattern_parts};
use crate::{
    model::{ClassId, MethodId, Model},
    syntax::{self, Ident, TextRange, outline::ClassKind},
};

/// A longer comment is cut, since a hover is a glance and the source is one jump away.
pub const MAX_COMMENT_LINES: usize = 40;

/// Each part of the method's selector with the name of its parameter, which a unary lacks.
pub fn pattern(model: &Model, method: MethodId) -> Vec<(&str, Option<&str>)> {
    let text = &*model.file(method.file).text;
    let parts = pattern_parts(model, method);
    let end = model.method_def(method).pattern.end();
    let ends = parts.iter().skip(1).map(|next| next.start()).chain([end]);
    let with_parameter = |(&part, end): (&TextRange, _)| {
        let code = text[TextRange::new(part.end(), end)].split('"').step_by(2);
        (&text[part], code.flat_map(str::split_whitespace).next())
    };
    parts.iter().zip(ends).map(with_parameter).collect()
}

/// `at: index put: value`, on one line and without comments.
pub fn pattern_text(model: &Model, method: MethodId) -> String {
    let words = pattern(model, method).into_iter().flat_map(|(part, name)| [Some(part), name]);
    words.flatten().collect::<Vec<_>>().join(" ")
}

/// `Array >> at: index put: value`
pub fn header(model: &Model, method: MethodId) -> String {
    format!("{} >> {}", model.behavior_of(method), pattern_text(model, method))
}

/// The comments before the method's first statement, or else those of a method that it overrides.
pub fn method_comment(model: &Model, method: MethodId) -> Markup {
    let selector = model.method_def(method).selector;
    let mut markup = own_comment(model, method);
    let mut holder = model.behavior_of(method);
    while markup.is_empty()
        && let Some(inherited) = model.lookup_above(holder, selector)
    {
        markup = own_comment(model, inherited.method);
        if !markup.is_empty() {
            markup.text(format!("(Comment of {}.)", model.method_label(inherited.method)));
        }
        holder = inherited.holder;
    }
    markup
}

/// The definition, written as a listing would have it, then the superclasses and the comment.
pub fn class(model: &Model, class: ClassId) -> Markup {
    let mut markup = Markup::default();
    let Some((file, definition)) = model.class_source(class) else { return markup };
    let parent = match (definition.kind, definition.superclass) {
        (ClassKind::Trait, _) => "Trait",
        (_, Some(superclass)) => superclass.name.as_str(),
        (_, None) => "nil",
    };
    let list = |keyword: &str, prefix: &str, idents: &[Ident]| {
        let names: Vec<String> = idents.iter().map(|it| format!("{prefix}{}", it.name)).collect();
        (!names.is_empty()).then(|| format!("\n\t{keyword} {{ {} }}", names.join(" . ")))
    };
    let traits: Vec<Ident> = definition.traits.iter().map(|term| term.name).collect();
    let clauses = [
        list("traits:", "", &traits),
        list("slots:", "#", &definition.instance_variables),
        list("sharedVariables:", "#", &definition.class_variables),
        list("sharedPools:", "", &definition.pools),
        definition.package.map(|package| format!("\n\tpackage: '{package}'")),
    ];
    let clauses: Vec<String> = clauses.into_iter().flatten().collect();
    markup.code(format!("{parent} << #{class}{}", clauses.join(";")));

    let above = model.chain(class.instance_side()).skip(1).map(|it| it.to_string());
    let above: Vec<String> = above.collect();
    if above.len() > 1 {
        markup.text(format!("Inherits from {}.", above.join(", ")));
    }
    let mut comment = Markup::default();
    if let Some(range) = definition.comment {
        add_comment(&mut comment, &syntax::comment_text(&model.file(file).text, range));
    }
    markup.section(comment);
    markup
}

fn own_comment(model: &Model, method: MethodId) -> Markup {
    let text = &model.file(method.file).text;
    let body = model.body(method);
    let first = body.sequence.statements.first().map(|&it| body[it].range.start());
    let examples = syntax::examples(text, &body);
    let mut markup = Markup::default();
    let mut example_lines = Vec::new();
    for &comment in body.comments.iter().filter(|it| first.is_none_or(|first| it.end() <= first)) {
        let content = syntax::comment_text(text, comment);
        if examples.iter().any(|example| comment.contains_range(example.code)) {
            example_lines.push(content);
        } else {
            add_comment(&mut markup, &content);
        }
    }
    if !example_lines.is_empty() {
        example_lines.truncate(MAX_COMMENT_LINES);
        markup.code(example_lines.join("\n"));
    }
    markup
}

/// Pharo's comments put code between lines of three backticks. All else is shown as plain text.
fn add_comment(markup: &mut Markup, comment: &str) {
    let mut lines: Vec<&str> = comment.lines().take(MAX_COMMENT_LINES + 1).collect();
    if let Some(past_the_limit) = lines.get_mut(MAX_COMMENT_LINES) {
        *past_the_limit = "…";
    }
    let pieces = lines.split(|line| line.trim_start().starts_with("```"));
    for (piece, is_code) in pieces.zip([false, true].into_iter().cycle()) {
        let piece = piece.iter().map(|line| if is_code { line.trim_end() } else { line.trim() });
        match piece.collect::<Vec<_>>().join("\n").trim_matches('\n') {
            "" => {}
            code if is_code => _ = markup.code(code),
            text => _ = markup.text(text),
        }
    }
}

/// `1 sender`, `3 senders`
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
