//! The classes, traits and methods of a workspace, with the one scope chain and the one method
//! lookup that the editor features and the evaluator share.
//!
//! Answers depend on the set of files alone, never on the order in which they arrived.

mod class_entry;
mod file_index;
mod files;
mod hierarchy;
mod ids;
mod kernel;
mod lookup;
mod mention_index;
mod mentions;
mod resolve;
mod running;
#[cfg(test)]
mod tests;
mod variables;
mod vocabulary;

use std::{path::PathBuf, sync::Arc};

use imbl::{GenericHashMap, Vector, shared_ptr::DefaultSharedPtr};
use rustc_hash::{FxBuildHasher, FxHashSet};

use self::{
    class_entry::ClassEntry, file_index::FileIndex, files::FileEntry, mention_index::MentionIndex,
};
pub use self::{
    files::{Origin, SourceFile},
    hierarchy::Gap,
    ids::{Behavior, ClassId, FileId, MethodId},
    lookup::{Found, TraitConflict},
    mentions::{Mention, MentionKind, first_part},
    resolve::{
        Binding, Context, FreeNames, Resolution, resolve, resolve_free_name, resolve_with,
        visible_locals,
    },
    variables::Declaration,
    vocabulary::Vocabulary,
};
use crate::syntax::Name;

/// An immutable snapshot. Cloning is O(1), and replacing a file costs that file only.
#[derive(Clone, Default)]
pub struct Model {
    files: Vector<Arc<FileEntry>>,
    file_ids: Map<PathBuf, FileId>,
    classes: Map<Name, Arc<ClassEntry>>,
    /// The keys of `classes`.
    class_names: Vocabulary,
    /// The files that define a method or an alias, by its selector.
    implementing: FileIndex,
    /// The files whose class definitions name a superclass or a trait, by that name.
    depending: FileIndex,
    mentioning: MentionIndex,
    /// The classes that would inherit from themselves.
    cyclic: Arc<FxHashSet<Name>>,
    is_running: bool,
    /// The highest precedence given to a file so far. Loaded files all have zero.
    last_precedence: u32,
}

type Map<K, V> = GenericHashMap<K, V, FxBuildHasher, DefaultSharedPtr>;
