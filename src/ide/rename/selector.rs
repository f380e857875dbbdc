//! Renaming a selector in every implementor, send and symbol.

use rustc_hash::FxHashSet;

use super::{Refusal, Renaming, describe, is_editable, refuse};
use crate::{
    ide::{
        Code, FilePosition, Reference, Role, SourceChange, TextEdit,
        describe::counted,
        nesting::Nesting,
        reflection::{reflected_variables, symbols_in},
        spelling::RESERVED_NAMES,
        symbol_at::pattern_parts,
    },
    model::{Behavior, MethodId, Model},
    syntax::{
        Name, TextRange, argument_count,
        ast::{Expr, ExprId},
        is_identifier, is_operator,
        outline::Form,
    },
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
    if !is_selector(&new) {
        refuse!("`{new}` is not a selector");
    }
    if RESERVED_NAMES.contains(&new.as_str()) {
        refuse!("`{new}` is built into the language");
    }
    let (wanted, count) = (argument_count(old.as_str()), argument_count(&new));
    if count != wanted {
        refuse!("`{old}` takes {}, and `{new}` takes {count}", counted(wanted, "argument"));
    }
    Ok(Name::new(&new))
}

pub fn rename(renaming: &Renaming<'_>) -> Result<SourceChange, Refusal> {
    let &Renaming { model, old, new, .. } = renaming;
    check_no_override(renaming)?;
    let mut edits = Vec::new();
    let mut done = FxHashSet::default();
    for Reference { file, range, role } in renaming.references()? {
        let source = model.file(file);
        let (text, offset) = (&*source.text, range.start());
        let is_chunk = source.outline.form == Form::FileOut;
        let new = if is_chunk { new.as_str().replace('!', "!!") } else { new.to_string() };
        let mut made = Vec::new();
        if role == Role::Declaration {
            let parts = model.method_at(file, offset).map(|it| pattern_parts(model, it));
            made = replace_parts(text, &parts.unwrap_or_default(), &new);
        } else if !done.contains(&(file, offset)) {
            // The first reference in a method or script deals with all there, to parse it once.
            let code = Code::at(model, FilePosition { file, offset });
            let nesting = Nesting::new(&code.body);
            for (send, _, message) in code.sends().filter(|(_, _, it)| it.selector == old) {
                done.extend(message.parts.first().map(|it| (file, it.start())));
                made.extend(replace_parts(text, &message.parts, &new));
                made.extend(parentheses(&code, &nesting, send, &new).into_iter().flatten());
            }
            // Such a symbol names a variable, as in `instVarNamed: #total`.
            done.extend(reflected_variables(text, &code).iter().map(|it| (file, it.range.start())));
            let symbols = code.body.exprs.iter().flat_map(|(expr, _)| symbols_in(&code, expr));
            let ranges = symbols.filter(|it| it.name == old).map(|it| it.range).chain([range]);
            let pending = ranges.filter(|it| done.insert((file, it.start())));
            made.extend(pending.map(|range| TextEdit::replace_apart(text, range, &new)));
        }
        edits.extend(made.into_iter().map(|edit| (file, edit)));
    }
    Ok(edits.into_iter().collect())
}

fn is_selector(text: &str) -> bool {
    match text.strip_suffix(':') {
        Some(keywords) => keywords.split(':').all(is_identifier),
        None => is_identifier(text) || is_binary(text),
    }
}

fn is_binary(selector: &str) -> bool {
    !selector.is_empty() && selector.chars().all(is_operator)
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

fn replace_parts(text: &str, parts: &[TextRange], selector: &str) -> Vec<TextEdit> {
    let parts = parts.iter().zip(selector.split_inclusive(':'));
    parts.map(|(&range, part)| TextEdit::replace_apart(text, range, part)).collect()
}

/// A binary selector binds tighter than a keyword, so going from one to the other takes parentheses.
fn parentheses(
    code: &Code,
    nesting: &Nesting<'_>,
    send: ExprId,
    new: &str,
) -> Option<[TextEdit; 2]> {
    let (_, message) = code.send(send)?;
    let has_arguments =
        |&it: &ExprId| code.send(it).is_some_and(|(_, it)| !it.arguments.is_empty());
    let loose = match (is_binary(message.selector.as_str()), is_binary(new)) {
        (true, false) => Some(send).filter(|&it| nesting.is_operand(it))?,
        (false, true) => message.arguments.first().copied().filter(has_arguments)?,
        _ => return None,
    };
    let Expr { range, parenthesized: None, .. } = code.body[loose] else { return None };
    Some([TextEdit::insert(range.start(), "("), TextEdit::insert(range.end(), ")")])
}
