//! Between the client's URIs and the model's paths, which are free of links.

use std::{
    fs,
    path::{Path, PathBuf},
};

use tower_lsp::lsp_types::Url;

use crate::{loading::Entry, server::kernel_files};

/// What a URI stands for.
pub enum Place {
    Disk(PathBuf),
    BuiltIn(PathBuf),
    Untitled(PathBuf),
    /// Such as an old revision in a diff, whose definitions must not rival the real ones.
    Foreign(PathBuf),
}

impl Place {
    pub fn of(uri: &Url) -> Place {
        match file_path(uri) {
            Some(path) => match kernel_files::original_of(&path) {
                Some(original) => Place::BuiltIn(original),
                None => Place::Disk(real_path(&path)),
            },
            // Neovim calls a buffer without a name `file://`.
            None if matches!(uri.scheme(), "untitled" | "file") => {
                Place::Untitled(uri.as_str().into())
            }
            None => Place::Foreign(uri.as_str().into()),
        }
    }

    pub fn path(&self) -> &Path {
        let (Place::Disk(path)
        | Place::BuiltIn(path)
        | Place::Untitled(path)
        | Place::Foreign(path)) = self;
        path
    }

    /// Whether other files see what a buffer at this place defines.
    pub fn is_shared(&self) -> bool {
        matches!(self, Place::Disk(_) | Place::Untitled(_))
    }
}

pub fn file_path(uri: &Url) -> Option<PathBuf> {
    let path = (uri.scheme() == "file").then(|| uri.to_file_path().ok())??;
    path.file_name().is_some().then_some(path)
}

/// Also for a path that does not exist yet, or any more.
pub fn real_path(path: &Path) -> PathBuf {
    let resolved = path.ancestors().find_map(|ancestor| {
        let rest = path.strip_prefix(ancestor).ok()?;
        Some(joined(&fs::canonicalize(ancestor).ok()?, rest))
    });
    resolved.unwrap_or_else(|| path.to_owned())
}

/// Spelled through its root, so that the editor knows the file as one of its workspace.
pub fn uri_of(real_path: &Path, roots: &[Entry]) -> Option<Url> {
    let spelled = roots
        .iter()
        .find_map(|root| Some(joined(&root.path, real_path.strip_prefix(&root.real_path).ok()?)));
    Url::from_file_path(spelled.as_deref().unwrap_or(real_path)).ok()
}

/// Unlike `Path::join`, adds no separator for an empty `rest`.
fn joined(base: &Path, rest: &Path) -> PathBuf {
    base.components().chain(rest.components()).collect()
}
