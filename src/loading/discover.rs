//! Finds the source files under some paths, each once however many ways lead to it.

use std::{
    collections::VecDeque,
    fs,
    io::ErrorKind,
    path::{Path, PathBuf},
};

use ignore::WalkBuilder;
use rustc_hash::FxHashSet;

use super::Problem;

/// A file or folder.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Entry {
    /// As the user would spell it: it starts with the path that was named.
    pub path: PathBuf,
    /// Absolute and without links, so that two spellings compare equal.
    pub real_path: PathBuf,
}

impl Entry {
    /// A pipe such as /dev/stdin has no real path, yet can be read: it keeps the one it was given.
    pub fn at(path: PathBuf) -> Entry {
        Entry { real_path: fs::canonicalize(&path).unwrap_or_else(|_| path.clone()), path }
    }

    /// The real folder that it is, or that it lies in.
    pub fn folder(&self) -> PathBuf {
        match self.real_path.parent() {
            Some(parent) if self.real_path.is_file() => parent.to_owned(),
            _ => self.real_path.clone(),
        }
    }
}

#[derive(Debug, Default)]
pub struct Discovered {
    /// In the order of the paths, and by name within a folder.
    pub files: Vec<Entry>,
    pub folders: Vec<Entry>,
    pub problems: Vec<Problem>,
}

/// Remembers what it has found, and leaves that out of later searches.
#[derive(Default)]
pub struct Discovery {
    seen: FxHashSet<PathBuf>,
}

pub fn is_source(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("st"))
}

/// Whether a change to this file can change what a search finds.
pub fn is_ignore_file(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name == ".gitignore" || name == ".ignore")
}

impl Discovery {
    /// A named file counts whatever it is called. Within a folder, hidden entries and those that
    /// its `.gitignore` and `.ignore` files list are left out.
    pub fn search(&mut self, paths: &[PathBuf]) -> Discovered {
        let mut found = Discovered::default();
        // Links wait their turn, so that a file keeps its plain spelling where it has one.
        let mut pending: VecDeque<PathBuf> = paths.iter().cloned().collect();
        while let Some(path) = pending.pop_front() {
            let Entry { path, real_path } = Entry::at(path);
            match fs::metadata(&path) {
                Err(error) => found.problems.push(Problem::unreadable(path, &error)),
                Ok(_) if self.seen.contains(&real_path) => {}
                Ok(metadata) if metadata.is_dir() => {
                    self.walk(&Entry { path, real_path }, &mut found, &mut pending);
                }
                Ok(_) => {
                    self.seen.insert(real_path.clone());
                    found.files.push(Entry { path, real_path });
                }
            }
        }
        found
    }

    fn walk(&mut self, root: &Entry, found: &mut Discovered, links: &mut VecDeque<PathBuf>) {
        let walk = WalkBuilder::new(&root.real_path)
            .parents(false)
            .git_global(false)
            .git_exclude(false)
            .require_git(false)
            .sort_by_file_path(|left, right| left.as_os_str().cmp(right.as_os_str()))
            .build();
        for step in walk {
            let step = match step {
                Ok(step) => step,
                // It was deleted while we looked.
                Err(error)
                    if error.io_error().is_some_and(|it| it.kind() == ErrorKind::NotFound) =>
                {
                    continue;
                }
                Err(error) => {
                    let message = error.to_string();
                    found.problems.push(Problem { path: root.path.clone(), message });
                    continue;
                }
            };
            let Some(kind) = step.file_type() else { continue };
            let real_path = step.into_path();
            let path = match real_path.strip_prefix(&root.real_path) {
                Ok(inner) if inner != Path::new("") => root.path.join(inner),
                _ => root.path.clone(),
            };
            let list = if kind.is_dir() {
                &mut found.folders
            } else if kind.is_file() && is_source(&path) {
                &mut found.files
            } else {
                if kind.is_symlink() && is_worth_following(&path, root) {
                    links.push_back(path);
                }
                continue;
            };
            if self.seen.insert(real_path.clone()) {
                list.push(Entry { path, real_path });
            }
        }
    }
}

/// A link back up the tree is a loop, and following it would take in the folder's neighbours.
fn is_worth_following(link: &Path, root: &Entry) -> bool {
    fs::canonicalize(link).is_ok_and(|target| {
        let is_new_folder = target.is_dir() && !root.real_path.starts_with(&target);
        is_new_folder || (target.is_file() && is_source(link))
    })
}
