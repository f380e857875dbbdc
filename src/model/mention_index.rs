//! From a name to the files that mention it, so that a search need not ask every file.

use std::sync::{Arc, OnceLock};

use imbl::OrdSet;

use super::{FileId, Model};
use crate::syntax::Name;

/// Each name's id with a file that mentions it, sorted.
type Table = Box<[(u32, FileId)]>;

/// A table of the files as they were at one moment, and the files that have changed since.
#[derive(Clone, Default)]
pub(super) struct MentionIndex {
    /// Later snapshots share it.
    table: Arc<OnceLock<Table>>,
    /// `None` until a table is asked for.
    changed: Option<OrdSet<FileId>>,
}

impl Model {
    /// The work of indexing every file, for this snapshot and all later ones. Until it has been
    /// done, on whichever thread, searches are slower and give the same answers.
    pub fn mention_indexer(&mut self) -> impl FnOnce() + Send + use<> {
        self.mentioning = MentionIndex { table: Arc::default(), changed: Some(OrdSet::new()) };
        let model = self.clone();
        move || {
            let names_in = |file| model.names_mentioned_in(file).map(move |it| (it.id(), file));
            let mut table: Table = model.files().flat_map(|(file, _)| names_in(file)).collect();
            table.sort_unstable();
            model.mentioning.table.get_or_init(|| table);
        }
    }
}

impl MentionIndex {
    /// The files that may mention the name, in order. `None` if any file may.
    pub fn candidates(&self, name: Name) -> Option<Vec<FileId>> {
        let (table, changed) = (self.table.get()?, self.changed.as_ref()?);
        let from_first = &table[table.partition_point(|it| it.0 < name.id())..];
        let listed = from_first.iter().take_while(|it| it.0 == name.id()).map(|it| it.1);
        let mut files: Vec<FileId> = listed.chain(changed.iter().copied()).collect();
        files.sort();
        files.dedup();
        Some(files)
    }

    pub fn note_change(&mut self, file: FileId) {
        if let Some(changed) = &mut self.changed {
            changed.insert(file);
        }
    }
}
