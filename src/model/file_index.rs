//! From a name to the files that have something to say about it.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{FileId, Map};
use crate::syntax::Name;

#[derive(Clone, Default)]
pub(super) struct FileIndex(Map<Name, Arc<Vec<FileId>>>);

impl FileIndex {
    pub fn files(&self, name: Name) -> &[FileId] {
        self.0.get(&name).map_or(&[], |files| files)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Name, &[FileId])> {
        self.0.iter().map(|(name, files)| (*name, files.as_slice()))
    }

    /// Touches only the names that came or went, which for most edits is none.
    pub fn update(
        &mut self,
        file: FileId,
        before: impl Iterator<Item = Name>,
        after: impl Iterator<Item = Name>,
    ) {
        let before: FxHashSet<Name> = before.collect();
        let after: FxHashSet<Name> = after.collect();
        for name in before.difference(&after) {
            let Some(files) = self.0.get_mut(name) else { continue };
            Arc::make_mut(files).retain(|&other| other != file);
            if files.is_empty() {
                self.0.remove(name);
            }
        }
        for &name in after.difference(&before) {
            Arc::make_mut(self.0.entry(name).or_default()).push(file);
        }
    }
}
