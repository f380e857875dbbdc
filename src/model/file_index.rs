//! From a name to the files that have something to say about it.

use std::sync::Arc;

use super::{FileId, Map, Vocabulary};
use crate::syntax::Name;

#[derive(Clone, Default)]
pub(super) struct FileIndex {
    files: Map<Name, Arc<Vec<FileId>>>,
    pub names: Vocabulary,
}

impl FileIndex {
    pub fn files(&self, name: Name) -> &[FileId] {
        self.files.get(&name).map_or(&[], |files| files)
    }

    /// Touches only the names that came or went, which for most edits is none.
    pub fn update(
        &mut self,
        file: FileId,
        before: impl Iterator<Item = Name>,
        after: impl Iterator<Item = Name>,
    ) {
        let (before, after) = (distinct(before), distinct(after));
        let lacks = |names: &[Name], name: Name| {
            names.binary_search_by_key(&name.id(), |it| it.id()).is_err()
        };
        for &name in before.iter().filter(|&&it| lacks(&after, it)) {
            let Some(files) = self.files.get_mut(&name) else { continue };
            Arc::make_mut(files).retain(|&other| other != file);
            if files.is_empty() {
                self.files.remove(&name);
                self.names.remove(name);
            }
        }
        for &name in after.iter().filter(|&&it| lacks(&before, it)) {
            let files = Arc::make_mut(self.files.entry(name).or_default());
            if files.is_empty() {
                self.names.insert(name);
            }
            files.push(file);
        }
    }
}

/// Sorted by id.
fn distinct(names: impl Iterator<Item = Name>) -> Vec<Name> {
    let mut names: Vec<Name> = names.collect();
    names.sort_unstable_by_key(|it| it.id());
    names.dedup();
    names
}
