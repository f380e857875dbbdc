//! Everything that the files say under one class name, and which of it wins.

use std::{
    ops::Range,
    path::Path,
    sync::{Arc, OnceLock},
};

use rustc_hash::FxHashMap;

use super::{FileId, MethodId, Origin, SourceFile};
use crate::syntax::{
    Name,
    outline::{ClassDef, ClassKind, Form, MethodDef, Side},
};

#[derive(Default)]
pub(super) struct ClassEntry {
    /// Weakest first.
    parts: Vec<Part>,
    /// Indices into `parts`.
    built_in_definition: Option<usize>,
    loaded_definition: Option<usize>,
    hidden: Vec<MethodId>,
    /// Filled on first use, because most classes of a large workspace are never looked into.
    methods: OnceLock<FxHashMap<(Side, Name), Candidates>>,
}

/// One file's contribution to a class.
#[derive(Clone)]
pub(super) struct Part {
    pub file: FileId,
    pub source: Arc<SourceFile>,
    class: Name,
    precedence: u32,
    /// Indices into the file's outline. Other classes' methods may lie within `methods`.
    definition: Option<u32>,
    class_side_definition: Option<u32>,
    methods: Range<u32>,
}

/// The strongest methods for one selector, from the kernel and from outside it.
#[derive(Default, Clone, Copy)]
pub(super) struct Candidates {
    pub built_in: Option<MethodId>,
    pub loaded: Option<MethodId>,
    /// Whether `loaded` came with a definition of the class, rather than on top of one.
    pub is_from_redefinition: bool,
}

impl ClassEntry {
    pub fn definition(&self, built_in: bool) -> Option<(&Part, &ClassDef)> {
        let index = if built_in { self.built_in_definition } else { self.loaded_definition };
        let part = &self.parts[index?];
        Some((part, part.class_def(part.definition?)))
    }

    pub fn defines(&self, built_in: bool) -> bool {
        if built_in { self.built_in_definition } else { self.loaded_definition }.is_some()
    }

    /// Every file's definition, strongest first.
    pub fn definitions(&self) -> impl Iterator<Item = (&Part, &ClassDef)> {
        self.parts.iter().rev().filter_map(|part| Some((part, part.class_def(part.definition?))))
    }

    /// A listing or file-out may declare class-side variables apart from the class.
    pub fn class_side_definition(&self) -> Option<(&Part, &ClassDef)> {
        let mut parts = self.parts.iter().rev();
        parts.find_map(|part| Some((part, part.class_def(part.class_side_definition?))))
    }

    /// Whether `file` and some other file outside the kernel both define the class.
    pub fn has_rival_of(&self, file: FileId) -> bool {
        let loaded = || self.definitions().filter(|(part, _)| part.source.origin != Origin::Kernel);
        loaded().any(|(part, _)| part.file == file) && loaded().count() > 1
    }

    pub fn candidates(&self, side: Side, selector: Name) -> Candidates {
        self.methods().get(&(side, selector)).copied().unwrap_or_default()
    }

    pub fn selectors(&self, side: Side) -> impl Iterator<Item = Name> {
        self.methods().keys().filter(move |key| key.0 == side).map(|key| key.1)
    }

    /// Weakest first.
    pub fn parts(&self) -> &[Part] {
        &self.parts
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    pub fn insert(&mut self, part: Part) {
        let index = self.parts.partition_point(|other| other.strength() < part.strength());
        self.parts.insert(index, part);
        self.refresh();
    }

    pub fn remove(&mut self, file: FileId) {
        self.parts.retain(|part| part.file != file);
        self.hidden.retain(|method| method.file != file);
        self.refresh();
    }

    pub fn remove_loaded_parts(&mut self) {
        self.parts.retain(|part| part.source.origin == Origin::Kernel);
        self.refresh();
    }

    pub fn hide(&mut self, method: MethodId) {
        self.hidden.push(method);
        self.refresh();
    }

    fn refresh(&mut self) {
        let strongest = |built_in: bool| {
            self.parts.iter().rposition(|part| {
                part.definition.is_some() && (part.source.origin == Origin::Kernel) == built_in
            })
        };
        (self.built_in_definition, self.loaded_definition) = (strongest(true), strongest(false));
        self.methods = OnceLock::new();
    }

    fn methods(&self) -> &FxHashMap<(Side, Name), Candidates> {
        self.methods.get_or_init(|| {
            let defining = self.definition(false).map(|(part, _)| part.layer());
            let mut table: FxHashMap<_, Candidates> = FxHashMap::default();
            table.reserve(self.parts.iter().map(|part| part.methods.len()).max().unwrap_or(0));
            for part in &self.parts {
                for (id, method) in part.methods().filter(|(id, _)| !self.hidden.contains(id)) {
                    let candidates = table.entry((method.side, method.selector)).or_default();
                    if part.source.origin == Origin::Kernel {
                        candidates.built_in = Some(id);
                    } else {
                        candidates.loaded = Some(id);
                        candidates.is_from_redefinition = Some(part.layer()) <= defining;
                    }
                }
            }
            table
        })
    }
}

/// An entry is cloned only to be changed, so the method table is not worth copying.
impl Clone for ClassEntry {
    fn clone(&self) -> ClassEntry {
        ClassEntry {
            parts: self.parts.clone(),
            hidden: self.hidden.clone(),
            methods: OnceLock::new(),
            ..*self
        }
    }
}

impl Part {
    /// The file's contributions, by class name.
    pub fn split(file: FileId, source: &Arc<SourceFile>, precedence: u32) -> FxHashMap<Name, Part> {
        let empty = |class| Part {
            file,
            source: source.clone(),
            class,
            precedence,
            definition: None,
            class_side_definition: None,
            methods: 0..0,
        };
        let mut parts = FxHashMap::default();
        for (index, class) in (0..).zip(&source.outline.classes) {
            let part = parts.entry(class.name.name).or_insert_with_key(|&name| empty(name));
            if class.kind != ClassKind::Extension {
                part.definition = Some(index);
            } else if !class.class_instance_variables.is_empty() {
                part.class_side_definition = Some(index);
            }
        }
        for (index, method) in (0..).zip(&source.outline.methods) {
            let part = parts.entry(method.class.name).or_insert_with_key(|&name| empty(name));
            let start = if part.methods.is_empty() { index } else { part.methods.start };
            part.methods = start..index + 1;
        }
        parts
    }

    fn class_def(&self, index: u32) -> &ClassDef {
        &self.source.outline.classes[index as usize]
    }

    pub fn methods(&self) -> impl Iterator<Item = (MethodId, &MethodDef)> {
        self.methods.clone().filter_map(|index| {
            let method = &self.source.outline.methods[index as usize];
            let id = MethodId { file: self.file, index };
            (method.class.name == self.class).then_some((id, method))
        })
    }

    fn layer(&self) -> (u32, Origin) {
        (self.precedence, self.source.origin)
    }

    /// Beside a repository's Tonel, a file-out or listing of the same class is mostly an old copy.
    fn strength(&self) -> ((u32, Origin), bool, bool, &Path) {
        let is_tonel = self.source.outline.form == Form::Tonel;
        (self.layer(), self.definition.is_none(), is_tonel, &self.source.path)
    }
}
