//! Adding, replacing and removing files.

use std::{
    path::{Path, PathBuf},
    sync::{Arc, LazyLock, OnceLock},
};

use super::{FileId, MethodId, Model, class_entry::Part, hierarchy, mentions::Mentions};
use crate::syntax::{
    self, Name, TextSize,
    ast::Body,
    outline::{MethodDef, Outline},
};

#[derive(Debug, Clone)]
pub struct SourceFile {
    pub path: PathBuf,
    pub text: Arc<str>,
    pub origin: Origin,
    pub outline: Outline,
}

/// In rising order of precedence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Origin {
    Kernel,
    Library,
    Workspace,
}

pub(super) struct FileEntry {
    pub source: Arc<SourceFile>,
    pub mentions: Mentions,
    /// Each method's selector and index, sorted. Filled on first use.
    by_selector: OnceLock<Box<[(u32, u32)]>>,
    is_removed: bool,
}

/// What the id of a removed file leads to.
static REMOVED: LazyLock<Arc<FileEntry>> = LazyLock::new(|| {
    let source = SourceFile {
        path: PathBuf::new(),
        text: "".into(),
        origin: Origin::Workspace,
        outline: Outline::default(),
    };
    Arc::new(FileEntry {
        is_removed: true,
        ..FileEntry::new(Arc::new(source), Mentions::default())
    })
});

impl Model {
    /// Adds a file, or replaces the one with the same path.
    ///
    /// Of two definitions the one from the higher origin wins, then an extension over the class's
    /// own file, then Tonel over other forms, then the later path. On a model made by `for_running`, the newest file wins.
    pub fn set_file(&mut self, file: impl Into<Arc<SourceFile>>) -> FileId {
        let source = file.into();
        let id = self.allot_file_id(&source.path);
        let precedence = if self.is_running { self.next_precedence() } else { 0 };
        let old = self.file_entry(id);
        let mentions = old.mentions.successor(&old.source);
        self.replace(id, Arc::new(FileEntry::new(source, mentions)), precedence);
        id
    }

    pub fn remove_file(&mut self, file: FileId) {
        if !self.file_entry(file).is_removed {
            self.replace(file, REMOVED.clone(), 0);
        }
    }

    /// The model as seen from inside `file`: where the file defines a class that another file
    /// defines too, its own definition wins. Editor features and runs both start with this.
    pub fn seen_from(&self, file: FileId) -> Model {
        let mut model = self.clone();
        let entry = self.file_entry(file);
        let is_rival = |name| self.classes.get(&name).is_some_and(|it| it.has_rival_of(file));
        if entry.source.outline.classes.iter().any(|class| is_rival(class.name.name)) {
            let precedence = model.next_precedence();
            model.replace(file, entry.clone(), precedence);
        }
        model
    }

    /// A removed file reads as an empty one.
    pub fn file(&self, file: FileId) -> &Arc<SourceFile> {
        &self.file_entry(file).source
    }

    pub fn file_id(&self, path: &Path) -> Option<FileId> {
        self.file_ids.get(path).copied().filter(|&id| !self.file_entry(id).is_removed)
    }

    /// In the order in which their paths were first seen.
    pub fn files(&self) -> impl Iterator<Item = (FileId, &Arc<SourceFile>)> {
        let entries = (0..).map(FileId).zip(&self.files);
        entries.filter(|(_, entry)| !entry.is_removed).map(|(id, entry)| (id, &entry.source))
    }

    /// Every method written in the file, also those that a later definition replaces.
    pub fn methods_in(&self, file: FileId) -> impl Iterator<Item = (MethodId, &MethodDef)> {
        (0..).map(move |index| MethodId { file, index }).zip(&self.file(file).outline.methods)
    }

    pub fn method_def(&self, method: MethodId) -> &MethodDef {
        &self.file(method.file).outline.methods[method.index as usize]
    }

    /// Parses the method anew: bodies are not kept.
    pub fn body(&self, method: MethodId) -> Body {
        let file = self.file(method.file);
        syntax::method_body(&file.text, file.outline.form, self.method_def(method))
    }

    /// The method whose range, with both its ends, holds the offset.
    pub fn method_at(&self, file: FileId, offset: TextSize) -> Option<MethodId> {
        let methods = &self.file(file).outline.methods;
        let index = methods.partition_point(|it| it.range.start() <= offset).checked_sub(1)?;
        (offset <= methods[index].range.end()).then_some(MethodId { file, index: index as u32 })
    }

    /// `Shape class>>sides`
    pub fn method_label(&self, method: MethodId) -> String {
        format!("{}>>{}", self.behavior_of(method), self.method_def(method).selector)
    }

    pub(super) fn file_entry(&self, file: FileId) -> &Arc<FileEntry> {
        self.files.get(file.0 as usize).unwrap_or_else(|| &REMOVED)
    }

    pub(super) fn remove_entry(&mut self, class: Name) {
        self.classes.remove(&class);
        self.class_names.remove(class);
    }

    fn allot_file_id(&mut self, path: &Path) -> FileId {
        let fresh = FileId(self.files.len() as u32);
        let id = *self.file_ids.entry(path.to_owned()).or_insert(fresh);
        if id == fresh {
            self.files.push_back(REMOVED.clone());
        }
        id
    }

    fn next_precedence(&mut self) -> u32 {
        self.last_precedence += 1;
        self.last_precedence
    }

    fn replace(&mut self, file: FileId, entry: Arc<FileEntry>, precedence: u32) {
        let new = entry.source.clone();
        let old = self.files.set(file.0 as usize, entry).source.clone();
        let new_parts = Part::split(file, &new, precedence);
        for name in Part::split(file, &old, 0).into_keys() {
            let Some(class) = self.classes.get_mut(&name) else { continue };
            Arc::make_mut(class).remove(file);
            if class.is_empty() && !new_parts.contains_key(&name) {
                self.remove_entry(name);
            }
        }
        for (name, part) in new_parts {
            let new_entry = || {
                self.class_names.insert(name);
                Arc::default()
            };
            Arc::make_mut(self.classes.entry(name).or_insert_with(new_entry)).insert(part);
        }
        self.mentioning.note_change(file);
        self.implementing.update(file, selectors(&old), selectors(&new));
        self.depending.update(file, dependencies(&old), dependencies(&new));
        let touched = old.outline.classes.iter().chain(&new.outline.classes);
        self.find_cycles(touched.map(|class| class.name.name));
    }
}

impl SourceFile {
    pub fn parse(path: PathBuf, text: Arc<str>, origin: Origin) -> SourceFile {
        SourceFile { path, outline: syntax::outline(&text), text, origin }
    }
}

impl FileEntry {
    fn new(source: Arc<SourceFile>, mentions: Mentions) -> FileEntry {
        FileEntry { source, mentions, by_selector: OnceLock::new(), is_removed: false }
    }

    /// The indices of the methods with this selector, in source order.
    pub fn methods_named(&self, selector: Name) -> impl Iterator<Item = u32> {
        let sorted = self.by_selector.get_or_init(|| {
            let selectors = self.source.outline.methods.iter().map(|it| it.selector.id());
            let mut sorted: Box<[_]> = selectors.zip(0..).collect();
            sorted.sort_unstable();
            sorted
        });
        let from_first = &sorted[sorted.partition_point(|it| it.0 < selector.id())..];
        from_first.iter().take_while(move |it| it.0 == selector.id()).map(|it| it.1)
    }
}

fn selectors(file: &SourceFile) -> impl Iterator<Item = Name> {
    let terms = file.outline.classes.iter().flat_map(|it| it.traits.iter().chain(&it.class_traits));
    let aliases = terms.flat_map(|term| &term.aliases).map(|alias| alias.alias.name);
    file.outline.methods.iter().map(|method| method.selector).chain(aliases)
}

fn dependencies(file: &SourceFile) -> impl Iterator<Item = Name> {
    file.outline.classes.iter().flat_map(hierarchy::dependencies)
}
