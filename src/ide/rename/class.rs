//! Renaming a class or trait, with the files that are named after it.

use std::path::PathBuf;

use super::{Refusal, Renaming, check_unbound, refuse};
use crate::{
    ide::{
        Code, FilePosition, Reference, Role, SourceChange,
        layout::{after, occurrences},
        spelling::is_capitalized,
    },
    model::{
        Binding, ClassId, Context, FileId, MentionKind, Origin, SourceFile, resolve_free_name,
        visible_locals,
    },
    syntax::{TextRange, TextSize},
};

pub fn rename(renaming: &Renaming<'_>, class: ClassId) -> Result<SourceChange, Refusal> {
    let &Renaming { model, new, .. } = renaming;
    check_name(renaming)?;
    let references = renaming.references()?;
    for reference in references.iter().filter(|it| it.role == Role::Read) {
        check_visible(renaming, reference)?;
    }
    let mut files: Vec<FileId> = references.iter().map(|it| it.file).collect();
    files.dedup();

    let in_headers = files.iter().flat_map(|&file| {
        let ranges = further_headers(model.file(file), class.name.as_str());
        ranges.into_iter().map(move |range| (file, range))
    });
    let ranges = references.iter().map(|it| (it.file, it.range)).chain(in_headers);
    let mut change: SourceChange = ranges.map(|(file, it)| renaming.replace(file, it)).collect();
    for file in files {
        let Some(path) = renamed_path(renaming, model.file(file)) else { continue };
        if model.file_id(&path).is_some() {
            refuse!("the file for `{new}` exists already: {}", path.display());
        }
        change.renamed_files.push((file, path));
    }
    Ok(change)
}

fn check_name(renaming: &Renaming<'_>) -> Result<(), Refusal> {
    let &Renaming { model, new, .. } = renaming;
    if !is_capitalized(new) {
        refuse!("a class's name starts with a capital, and `{new}` does not");
    }
    check_unbound(new, resolve_free_name(model, new, Context::script(Origin::Workspace)))?;
    // Such a name belongs to a global, or to a class of Pharo's that is not loaded.
    let is_global = |&(file, offset): &(FileId, TextSize)| {
        let context = model.method_at(file, offset).map(|method| model.context_of(method));
        model.file(file).origin != Origin::Kernel
            && context.is_none_or(|it| resolve_free_name(model, new, it) == Binding::Global(new))
    };
    let mentions = model.mentions_of(new).into_iter();
    let in_code = mentions
        .filter(|(_, it)| matches!(it.kind(), MentionKind::Read | MentionKind::Write))
        .map(|(file, it)| (file, it.offset()))
        .filter(is_global);
    let in_headers = model.files().flat_map(|(file, source)| {
        let named = source.outline.classes.iter().flat_map(|class| {
            let traits = class.traits.iter().map(|term| &term.name);
            [&class.name].into_iter().chain(&class.superclass).chain(&class.pools).chain(traits)
        });
        named.filter(move |it| it.name == new).map(move |it| (file, it.range.start()))
    });
    match in_code.chain(in_headers).min() {
        Some((file, offset)) => {
            refuse!("`{new}` already names something else, at {}", renaming.place(file, offset))
        }
        None => Ok(()),
    }
}

/// Refuses a name that a variable would hide where the class is used.
fn check_visible(renaming: &Renaming<'_>, reference: &Reference) -> Result<(), Refusal> {
    let &Renaming { model, new, .. } = renaming;
    let (file, offset) = (reference.file, reference.range.start());
    if let Some(method) = model.method_at(file, offset) {
        check_unbound(new, resolve_free_name(model, new, model.context_of(method)))?;
    }
    if model.file(file).text.contains(new.as_str()) {
        let body = Code::at(model, FilePosition { file, offset }).body;
        if visible_locals(&body, offset).into_iter().any(|it| body[it].ident.name == new) {
            refuse!("a variable `{new}` would hide the class at {}", renaming.place(file, offset));
        }
    }
    Ok(())
}

/// The places between methods that the outline does not record: `TName classTrait`, definitions of
/// the class side, and the headers of a file-out's comments.
fn further_headers(file: &SourceFile, name: &str) -> Vec<TextRange> {
    const FOLLOWERS: [&str; 6] =
        ["class", "classTrait", "classSide", "commentStamp:", "comment:", "methodsFor:"];
    let (text, outline) = (&*file.text, &file.outline);
    let comments = outline.classes.iter().filter_map(|class| class.comment);
    let methods = outline.methods.iter().map(|method| method.range);
    let others: Vec<TextRange> =
        comments.chain(methods).chain(outline.statements.clone()).collect();
    let is_header = |range: &TextRange| {
        let mut words =
            after(text, range.end()).split(|it: char| it.is_whitespace() || "';.!)".contains(it));
        words.find(|word| !word.is_empty()).is_some_and(|word| FOLLOWERS.contains(&word))
            && !others.iter().any(|other| other.contains_range(*range))
    };
    occurrences(text, TextRange::up_to(TextSize::of(text)), name).filter(is_header).collect()
}

/// For `Old.class.st`, `Old.extension.st`, `Old.st` and the like, if the file is about the class.
fn renamed_path(renaming: &Renaming<'_>, file: &SourceFile) -> Option<PathBuf> {
    let &Renaming { old, new, .. } = renaming;
    let (stem, suffix) = file.path.file_name()?.to_str()?.split_once('.')?;
    let is_about = file.outline.classes.iter().any(|class| class.name.name == old);
    (stem == old.as_str() && is_about).then(|| file.path.with_file_name(format!("{new}.{suffix}")))
}
