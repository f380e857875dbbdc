//! Renaming a selector in every implementor, send and symbol.

use super::{Refusal, Renaming, describe, is_editable, refuse};
use crate::{
    ide::{
        Code, FilePosition, Reference, Role, SourceChange, TextEdit, describe::counted,
        reflection::reflected_variables, spelling::RESERVED_NAMES, symbol_at::pattern_parts,
    },
    model::{Behavior, MethodId, Model},
    syntax::{Name, TextRange, is_identifier, is_operator, outline::Form},
};

/// Which method a send reaches is known only when it runs, so a selector is renamed everywhere or
/// nowhere.
pub fn check_renamable(model: &Model, selector: Name) -> Result<(), Refusal> {
    let outside = model.implementors(selector).filter(|it| !is_editable(model, it.file));
    let depth = |method| model.chain(model.behavior_of(method)).count();
    if let Some(method) = outside.min_by_key(|&it| (depth(it), it)) {
        let (origin, owner) = (describe(model.file(method.file).origin), model.behavior_of(method));
        refuse!(
            "{owner}>>{selector} is {origin}, and any send of `{selector}` may be meant for it"
        );
    }
    if model.implementing_file_count(selector) == 0 {
        refuse!("no loaded method is named `{selector}`");
    }
    Ok(())
}

pub fn parse(old: Name, new: &str) -> Result<Name, Refusal> {
    let new: String =
        if new.contains(':') { new.split_whitespace().collect() } else { new.to_owned() };
    let wanted = Shape::of(old.as_str());
    match (Shape::of(&new), wanted) {
        (None, _) => refuse!("`{new}` is not a selector"),
        _ if RESERVED_NAMES.contains(&new.as_str()) => {
            refuse!("`{new}` is built into the language")
        }
        (shape, _) if shape == wanted => Ok(Name::new(&new)),
        (_, Some(Shape::Binary)) => refuse!("`{old}` is binary, so its new name must be too"),
        (_, Some(Shape::Keywords(count))) => {
            refuse!(
                "`{old}` takes {}, so its new name needs as many keywords",
                counted(count, "argument")
            )
        }
        _ => refuse!("`{old}` takes no argument, so its new name must be one word"),
    }
}

pub fn rename(renaming: &Renaming<'_>) -> Result<SourceChange, Refusal> {
    let &Renaming { model, new, .. } = renaming;
    check_no_override(renaming)?;
    let mut edits = Vec::new();
    for reference in renaming.references()? {
        let source = model.file(reference.file);
        let (written, parts): (Vec<&str>, _) = match reference.role {
            Role::Symbol => (vec![new.as_str()], symbol(model, &reference)),
            _ => (new.as_str().split_inclusive(':').collect(), keywords(model, &reference)),
        };
        for (range, text) in parts.into_iter().zip(written) {
            let is_chunk = source.outline.form == Form::FileOut;
            let text = if is_chunk { text.replace('!', "!!") } else { text.to_owned() };
            edits.push((reference.file, TextEdit::replace(range, text)));
        }
    }
    Ok(edits.into_iter().collect())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Unary,
    Binary,
    Keywords(usize),
}

impl Shape {
    fn of(selector: &str) -> Option<Shape> {
        match selector.strip_suffix(':') {
            Some(keywords) => keywords
                .split(':')
                .all(is_identifier)
                .then(|| Shape::Keywords(selector.matches(':').count())),
            None if is_identifier(selector) => Some(Shape::Unary),
            None => {
                (!selector.is_empty() && selector.chars().all(is_operator)).then_some(Shape::Binary)
            }
        }
    }
}

/// Refuses a name under which a renamed method would replace, override or be overridden by another.
fn check_no_override(&Renaming { model, old, new, .. }: &Renaming<'_>) -> Result<(), Refusal> {
    let renamed: Vec<Behavior> =
        model.implementors(old).flat_map(|it| holders(model, it)).collect();
    let above = renamed.iter().filter_map(|&it| model.lookup(it, new)).map(|found| found.method);
    let below = model.implementors(new).filter(|&rival| {
        holders(model, rival).any(|holder| model.chain(holder).any(|link| renamed.contains(&link)))
    });
    match above.chain(below).min() {
        Some(rival) => {
            refuse!(
                "`{new}` would collide with {}, in the same hierarchy",
                model.method_label(rival)
            )
        }
        None => Ok(()),
    }
}

/// Where the method is written, and for a trait's method every user.
fn holders(model: &Model, method: MethodId) -> impl Iterator<Item = Behavior> {
    let written_in = model.behavior_of(method);
    let users = model.all_trait_users(written_in.class).into_iter();
    users.map(move |user| user.on(written_in.side)).chain([written_in])
}

fn keywords(model: &Model, &Reference { file, range, role }: &Reference) -> Vec<TextRange> {
    if !model.file(file).text[range].ends_with(':') {
        return vec![range];
    }
    let offset = range.start();
    if role == Role::Declaration {
        return model
            .method_at(file, offset)
            .map(|it| pattern_parts(model, it))
            .unwrap_or_default();
    }
    let code = Code::at(model, FilePosition { file, offset });
    let mut sent = code.sends().map(|(_, _, message)| &message.parts);
    sent.find(|parts| parts.first() == Some(&range)).cloned().unwrap_or_default()
}

/// Nothing for a symbol that names a variable, as in `instVarNamed: #total`.
fn symbol(model: &Model, &Reference { file, range, .. }: &Reference) -> Vec<TextRange> {
    let code = Code::at(model, FilePosition { file, offset: range.start() });
    let variables = reflected_variables(&model.file(file).text, &code);
    if variables.iter().any(|it| it.range == range) { Vec::new() } else { vec![range] }
}
