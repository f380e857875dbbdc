//! Places that navigation leads to.

use super::{FilePosition, FileRange};
use crate::{
    model::{ClassId, Declaration, FileId, MethodId, Model},
    syntax::{
        Ident, TextRange,
        ast::{Local, LocalKind},
        outline::{ClassDef, ClassKind},
    },
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NavigationTarget {
    pub file: FileId,
    pub full_range: TextRange,
    /// Where the cursor goes. It lies within `full_range`.
    pub focus_range: TextRange,
    pub name: String,
    /// The class of a method or variable, or the package of a class.
    pub container: Option<String>,
    pub kind: SymbolKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SymbolKind {
    Class,
    Trait,
    Extension,
    Method,
    InstanceVariable,
    ClassVariable,
    Argument,
    Temporary,
    /// `self`, `nil` and the other reserved names.
    Keyword,
}

impl NavigationTarget {
    pub fn position(&self) -> FilePosition {
        FilePosition { file: self.file, offset: self.focus_range.start() }
    }

    pub fn focus(&self) -> FileRange {
        FileRange { file: self.file, range: self.focus_range }
    }

    pub(super) fn method(model: &Model, method: MethodId) -> NavigationTarget {
        let definition = model.method_def(method);
        NavigationTarget {
            file: method.file,
            full_range: definition.range.cover(definition.pattern),
            focus_range: definition.pattern,
            name: definition.selector.to_string(),
            container: Some(model.behavior_of(method).to_string()),
            kind: SymbolKind::Method,
        }
    }

    pub(super) fn class(model: &Model, class: ClassId) -> Option<NavigationTarget> {
        let (file, definition) = model.class_source(class)?;
        Some(NavigationTarget {
            file,
            full_range: definition.range.cover(definition.name.range),
            focus_range: definition.name.range,
            name: class.to_string(),
            container: definition.package.map(|package| package.to_string()),
            kind: SymbolKind::of_class(definition),
        })
    }

    pub(super) fn declared(declaration: Declaration, kind: SymbolKind) -> NavigationTarget {
        let target = NavigationTarget::variable(declaration.file, declaration.ident, kind);
        NavigationTarget { container: Some(declaration.class.to_string()), ..target }
    }

    pub(super) fn variable(file: FileId, ident: Ident, kind: SymbolKind) -> NavigationTarget {
        NavigationTarget {
            file,
            full_range: ident.range,
            focus_range: ident.range,
            name: ident.name.to_string(),
            container: None,
            kind,
        }
    }
}

impl SymbolKind {
    pub(super) fn of_class(definition: &ClassDef) -> SymbolKind {
        match definition.kind {
            ClassKind::Class => SymbolKind::Class,
            ClassKind::Trait => SymbolKind::Trait,
            ClassKind::Extension => SymbolKind::Extension,
        }
    }

    pub(super) fn of_local(local: Local) -> SymbolKind {
        match local.kind {
            LocalKind::Argument => SymbolKind::Argument,
            _ => SymbolKind::Temporary,
        }
    }
}

/// The order in which lists show places: the user's own files first, then by path.
pub(super) fn file_order(model: &Model, file: FileId) -> impl Ord {
    let source = model.file(file);
    (std::cmp::Reverse(source.origin), source.path.as_os_str())
}
