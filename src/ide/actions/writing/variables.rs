//! Adding an instance or class variable to a class definition.

use crate::{
    ide::{
        SourceChange, TextEdit,
        layout::{
            after, before, indentation, line_break, occurrences, spans_lines, trimmed, with_period,
        },
    },
    model::{ClassId, Model, Origin, SourceFile},
    syntax::{
        Name, TextRange, TextSize,
        outline::{ClassDef, Form, Side},
    },
};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    Instance(Side),
    Shared,
}

impl VariableKind {
    pub fn describe(self) -> &'static str {
        match self {
            VariableKind::Instance(Side::Instance) => "instance variable",
            VariableKind::Instance(Side::Class) => "class-side instance variable",
            VariableKind::Shared => "class variable",
        }
    }
}

/// `None` if the class is not the workspace's to change, or its definition is past understanding.
pub fn declare_variable(
    model: &Model,
    class: ClassId,
    kind: VariableKind,
    name: Name,
) -> Option<SourceChange> {
    let (file, definition) = model.class_source(class)?;
    let source = Some(&**model.file(file)).filter(|it| it.origin == Origin::Workspace)?;
    let edit = match (source.outline.form, kind) {
        (Form::Tonel, _) => in_tonel(&source.text, definition, kind, name)?,
        (_, VariableKind::Instance(Side::Class)) => on_class_side(source, definition, name)?,
        _ => in_message(&source.text, definition, kind, name)?,
    };
    Some(SourceChange::in_file(file, [edit]))
}

fn in_tonel(text: &str, class: &ClassDef, kind: VariableKind, name: Name) -> Option<TextEdit> {
    const KEYS_IN_ORDER: [&str; 7] =
        ["#instVars", "#classVars", "#pools", "#classInstVars", "#category", "#package", "#tag"];
    let key = match kind {
        VariableKind::Instance(Side::Instance) => "#instVars",
        VariableKind::Instance(Side::Class) => "#classInstVars",
        VariableKind::Shared => "#classVars",
    };
    let find = |key| occurrences(text, class.range, key).next();
    if let Some(key) = find(key) {
        let list = after(text, key.end()).trim_start().strip_prefix(':')?;
        return add_to_list(text, TextSize::of(text) - TextSize::of(list), name);
    }
    let line_break = line_break(text, class.range.start());
    let (gap, entry) = match spans_lines(text, class.range) {
        true => {
            (format!("{line_break}\t"), format!("{key} : [{line_break}\t\t'{name}'{line_break}\t]"))
        }
        false => (" ".to_owned(), format!("{key} : [ '{name}' ]")),
    };
    if let Some(next) = KEYS_IN_ORDER.into_iter().skip_while(|&it| it != key).find_map(find) {
        return Some(TextEdit::insert(next.start(), format!("{entry},{gap}")));
    }
    let entries =
        before(text, class.range.end()).strip_suffix('}')?.trim_end().trim_end_matches(',');
    Some(TextEdit::insert(TextSize::of(entries), format!(",{gap}{entry}")))
}

fn in_message(text: &str, class: &ClassDef, kind: VariableKind, name: Name) -> Option<TextEdit> {
    let keywords: &[&str] = match kind {
        VariableKind::Shared => &["sharedVariables:", "classVariableNames:", "classVariables:"],
        VariableKind::Instance(_) => &["slots:", "instanceVariableNames:"],
    };
    let find = |keyword| occurrences(text, class.range, keyword).next();
    if let Some(keyword) = keywords.iter().copied().find_map(find) {
        return add_to_list(text, keyword.end(), name);
    }
    let quote = TextSize::from(u32::from(after(text, class.name.range.end()).starts_with('\'')));
    let after_name = class.name.range.end() + quote;
    let rest = trimmed(text, TextRange::new(after_name, class.range.end()));
    if text[TextRange::new(class.range.start(), after_name)].contains("<<") {
        let gap = if spans_lines(text, class.range) {
            [line_break(text, after_name), "\t"].concat()
        } else {
            " ".to_owned()
        };
        let cascade = if text[rest].contains(':') { ";" } else { "" };
        return Some(TextEdit::insert(
            after_name,
            format!("{gap}{} {{ #{name} }}{cascade}", keywords[0]),
        ));
    }
    // The classic selectors are fixed, and only the shortest has room for one more keyword.
    (kind != VariableKind::Shared && !text[rest].contains(':'))
        .then(|| TextEdit::insert(after_name, format!(" instanceVariableNames: '{name}'")))
}

/// Outside Tonel the class side has a definition of its own.
fn on_class_side(source: &SourceFile, class: &ClassDef, name: Name) -> Option<TextEdit> {
    let text = &*source.text;
    let rest_of_file = TextRange::new(class.range.end(), TextSize::of(text));
    let lists = occurrences(text, rest_of_file, class.name.name.as_str()).filter_map(|subject| {
        let message = after(text, subject.end()).trim_start().strip_prefix("class")?.trim_start();
        message.strip_prefix("instanceVariableNames:").or_else(|| message.strip_prefix("slots:"))
    });
    if let Some(list) = lists.last() {
        return add_to_list(text, TextSize::of(text) - TextSize::of(list), name);
    }
    let is_chunk = source.outline.form == Form::FileOut;
    let end = with_period(text, trimmed(text, class.range)).end();
    let lines = [
        if is_chunk { "!" } else { "" },
        "",
        &format!("{} class", class.name.name),
        &format!("\tinstanceVariableNames: '{name}'"),
    ];
    Some(TextEdit::insert(end, lines.join(line_break(text, end))))
}

/// Adds to the `'a b'`, `#(a b)`, `{ #a . #b }` or `[ 'a', 'b' ]` that follows `offset`.
fn add_to_list(text: &str, offset: TextSize, name: Name) -> Option<TextEdit> {
    let list = after(text, offset).trim_start().trim_start_matches('#');
    let (closer, separator, element) = match list.chars().next()? {
        '\'' => ('\'', "", name.to_string()),
        '(' => (')', "", format!("#{name}")),
        '{' => ('}', " .", format!("#{name}")),
        '[' => (']', ",", format!("'{name}'")),
        _ => return None,
    };
    let inside = &list[1..];
    let mut is_quoted = false;
    let length = inside.find(|it| {
        let closes = it == closer && !is_quoted;
        is_quoted ^= it == '\'';
        closes
    })?;
    let start = TextSize::of(text) - TextSize::of(inside);
    let whole = TextRange::at(start, TextSize::of(&inside[..length]));
    let elements = trimmed(text, whole);
    if elements.is_empty() {
        let padding = if separator.is_empty() { "" } else { " " };
        return Some(TextEdit::replace(whole, format!("{padding}{element}{padding}")));
    }
    let separator = if text[elements].ends_with(['.', ',']) { "" } else { separator };
    let gap = match spans_lines(text, whole) {
        true => [line_break(text, start), indentation(text, elements.end())].concat(),
        false => " ".to_owned(),
    };
    Some(TextEdit::insert(elements.end(), format!("{separator}{gap}{element}")))
}
