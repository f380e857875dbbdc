//! Renaming a variable, a class or a selector everywhere, or saying why that would change what
//! the code means.

mod class;
mod field;
mod local;
mod selector;
#[cfg(test)]
mod tests;
mod unread;

use std::fmt;

use super::{
    Code, FilePosition, Reference, Role, SourceChange, Symbol, TextEdit, references,
    spelling::RESERVED_NAMES, symbol_at,
};
use crate::{
    model::{Binding, ClassId, Declaration, FileId, Model, Origin},
    syntax::{ColumnUnit, LineIndex, Name, TextRange, TextSize, is_identifier},
};

/// Why a rename is not made, in words for the user.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Refusal(pub String);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Renamable {
    /// The name, or the one keyword under the cursor.
    pub range: TextRange,
    /// For a selector, all its keywords.
    pub name: Name,
}

pub fn prepare_rename(model: &Model, position: FilePosition) -> Result<Renamable, Refusal> {
    Ok(subject_at(&model.seen_from(position.file), position)?.0)
}

pub fn rename(
    model: &Model,
    position: FilePosition,
    new_name: &str,
) -> Result<SourceChange, Refusal> {
    let model = &model.seen_from(position.file);
    let (Renamable { name: old, .. }, subject) = subject_at(model, position)?;
    let new_name = new_name.trim().trim_start_matches('#');
    if new_name == old.as_str() {
        return Ok(SourceChange::default());
    }
    let new = match subject {
        Subject::Selector => selector::parse(old, new_name)?,
        _ => parse_variable(new_name)?,
    };
    let renaming = Renaming { model, position, old, new };
    match subject {
        Subject::Local(code, binding) => local::rename(&renaming, &code, binding),
        Subject::Field(binding, declaration) => field::rename(&renaming, binding, declaration),
        Subject::Class(class) => class::rename(&renaming, class),
        Subject::Selector => selector::rename(&renaming),
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

macro_rules! refuse {
    ($($reason:tt)*) => {
        return Err($crate::ide::Refusal(format!($($reason)*)))
    };
}
use refuse;

enum Subject {
    /// An argument, a temporary, or a variable that a script declares by assigning it.
    Local(Box<Code>, Binding),
    /// An instance or class variable.
    Field(Binding, Declaration),
    Class(ClassId),
    Selector,
}

struct Renaming<'a> {
    model: &'a Model,
    position: FilePosition,
    old: Name,
    new: Name,
}

impl Renaming<'_> {
    /// All of them, provided that all are the workspace's to change.
    fn references(&self) -> Result<Vec<Reference>, Refusal> {
        let model = self.model;
        let (found, outside): (Vec<Reference>, Vec<Reference>) =
            references(model, self.position, true)
                .into_iter()
                .partition(|it| is_editable(model, it.file));
        // The built-in symbols are data, such as `#left`, which matters only if it is passed to them.
        let has_symbol = found.iter().any(|it| it.role == Role::Symbol);
        let matters = |it: &&Reference| {
            let is_data = it.role == Role::Symbol && model.file(it.file).origin == Origin::Kernel;
            (has_symbol || !is_data) && !is_in_comment(model, it)
        };
        if let Some(outside) = outside.iter().find(matters) {
            let place = self.place(outside.file, outside.range.start());
            refuse!("`{}` is also used outside the workspace, at {place}", self.old);
        }
        let files = self.model.files().filter(|(_, it)| it.origin == Origin::Workspace);
        for (file, _) in files.filter(|(_, it)| !it.outline.errors.is_empty()) {
            unread::check_file(self, file)?;
        }
        Ok(found)
    }

    fn replace(&self, file: FileId, range: TextRange) -> (FileId, TextEdit) {
        (file, TextEdit::replace(range, self.new.as_str()))
    }

    /// `Shape.class.st:12`
    fn place(&self, file: FileId, offset: TextSize) -> String {
        let source = self.model.file(file);
        let line = LineIndex::new(&source.text).line_column(offset, ColumnUnit::Utf8).line + 1;
        format!("{}:{line}", source.path.file_name().unwrap_or_default().display())
    }
}

fn subject_at(model: &Model, position: FilePosition) -> Result<(Renamable, Subject), Refusal> {
    let Some(at) = symbol_at(model, position) else { refuse!("there is no name here to rename") };
    let written = &model.file(position.file).text[at.range];
    if !is_editable(model, position.file) {
        refuse!("this file is {}", describe(model.file(position.file).origin));
    }
    let (name, subject) = match (at.class(model), at.symbol, at.code) {
        (Some(class), ..) => {
            check_declared_here(model, Binding::Class(class), written)?;
            (class.name, Subject::Class(class))
        }
        (_, Symbol::Selector(selector), _) => {
            selector::check_renamable(model, selector)?;
            (selector, Subject::Selector)
        }
        (_, Symbol::Receiver, _) => refuse!("`{written}` is built into the language"),
        (_, Symbol::Variable(it @ (Binding::Local(_) | Binding::Playground(_))), Some(code)) => {
            (Name::new(written), Subject::Local(Box::new(code), it))
        }
        (_, Symbol::Variable(binding), _) => {
            let declaration = check_declared_here(model, binding, written)?;
            (declaration.ident.name, Subject::Field(binding, declaration))
        }
    };
    Ok((Renamable { range: at.range, name }, subject))
}

fn check_declared_here(
    model: &Model,
    binding: Binding,
    name: &str,
) -> Result<Declaration, Refusal> {
    match model.declaration(binding) {
        Some(declaration) if is_editable(model, declaration.file) => Ok(declaration),
        Some(declaration) => {
            refuse!("`{name}` is {}", describe(model.file(declaration.file).origin))
        }
        None => refuse!("no loaded code declares `{name}`"),
    }
}

fn parse_variable(name: &str) -> Result<Name, Refusal> {
    if !is_identifier(name) {
        refuse!("`{name}` is not a name: use a letter, then letters, digits or `_`");
    }
    if RESERVED_NAMES.contains(&name) {
        refuse!("`{name}` is built into the language");
    }
    Ok(Name::new(name))
}

/// Refuses a name that already means something above the arguments and temporaries.
fn check_unbound(name: Name, binding: Binding) -> Result<(), Refusal> {
    match binding {
        Binding::Instance { owner, .. } => {
            refuse!("`{name}` is already an instance variable of {owner}")
        }
        Binding::Shared { owner, .. } => refuse!("`{name}` is already a class variable of {owner}"),
        Binding::Class(class) if class.built_in => refuse!("`{name}` is already a built-in class"),
        Binding::Class(_) => refuse!("`{name}` is already a class"),
        Binding::Local(_) | Binding::Playground(_) | Binding::Global(_) => Ok(()),
    }
}

fn is_in_comment(model: &Model, reference: &Reference) -> bool {
    let method = model.method_at(reference.file, reference.range.start());
    method.is_some_and(|it| {
        model.body(it).comments.iter().any(|it| it.contains_range(reference.range))
    })
}

fn is_editable(model: &Model, file: FileId) -> bool {
    model.file(file).origin == Origin::Workspace
}

fn describe(origin: Origin) -> &'static str {
    if origin == Origin::Kernel { "built in" } else { "part of a library" }
}
