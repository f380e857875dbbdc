//! From a name to the files that have something to say about it.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{FileId, Map};
use crate::syntax::Name;

#[derive(Clone, Default)]
pub(super) struct FileIndex(Map<Name, Arc<Row>>);

#[derive(Clone)]
struct Row {
    /// Kept so that a search over all names need not go through the interner.
    text: &'static str,
    files: Vec<FileId>,
}

impl FileIndex {
    pub fn files(&self, name: Name) -> &[FileId] {
        self.0.get(&name).map_or(&[], |row| &row.files)
    }

    pub fn names(&self) -> impl Iterator<Item = (Name, &'static str, &[FileId])> {
        self.0.iter().map(|(name, row)| (*name, row.text, row.files.as_slice()))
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
            let Some(row) = self.0.get_mut(name) else { continue };
            Arc::make_mut(row).files.retain(|&other| other != file);
            if row.files.is_empty() {
                self.0.remove(name);
            }
        }
        for &name in after.difference(&before) {
            let empty = || Arc::new(Row { text: name.as_str(), files: Vec::new() });
            Arc::make_mut(self.0.entry(name).or_insert_with(empty)).files.push(file);
        }
    }
}
