//! Which source files the roots hold, and which of them have changed since they were read.

use std::{
    fs,
    path::{Path, PathBuf},
    time::SystemTime,
};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    loading::{self, Discovered, Discovery, Entry, Problem},
    model::Origin,
};

/// All paths here are real ones.
#[derive(Default)]
pub struct Disk {
    files: FxHashMap<PathBuf, Seen>,
    folders: FxHashSet<PathBuf>,
    /// What a listing has passed over, such as a build folder, whose changes need no other.
    ignored: FxHashSet<PathBuf>,
}

/// What must happen for the model to match the disk.
#[derive(Default)]
pub struct Difference {
    pub to_read: Vec<(PathBuf, Origin)>,
    pub gone: Vec<PathBuf>,
    pub problems: Vec<Problem>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Seen {
    origin: Origin,
    modified: Option<SystemTime>,
    length: u64,
}

impl Disk {
    pub fn origin(&self, path: &Path) -> Option<Origin> {
        self.files.get(path).map(|seen| seen.origin)
    }

    pub fn folders(&self) -> impl Iterator<Item = &Path> {
        self.folders.iter().map(PathBuf::as_path)
    }

    /// Lists the roots anew. `touched` files are read again even if they look the same.
    pub fn rescan(
        &mut self,
        own: &[Entry],
        libraries: &[Entry],
        touched: &[PathBuf],
    ) -> Difference {
        // A library inside a root stays a library, and a root inside a library stays a root.
        let is_inside = |library: &&Entry| {
            let holds = |root: &Entry| {
                library.real_path.starts_with(&root.real_path)
                    && library.real_path != root.real_path
            };
            own.iter().any(holds)
        };
        let (inner, outer): (Vec<&Entry>, Vec<&Entry>) = libraries.iter().partition(is_inside);
        // Whatever exists now and is not listed below must be ignored.
        let newcomers = touched.iter().filter_map(|path| self.newcomer(path)).map(Path::to_owned);
        let mut ignored: FxHashSet<PathBuf> =
            newcomers.chain(self.ignored.iter().cloned()).collect();
        ignored.retain(|path| path.exists());
        let touched: FxHashSet<&PathBuf> = touched.iter().collect();
        let mut before = std::mem::take(self).files;
        let mut discovery = Discovery::default();
        let mut difference = Difference::default();
        for (roots, origin) in [
            (inner, Origin::Library),
            (own.iter().collect(), Origin::Workspace),
            (outer, Origin::Library),
        ] {
            let paths: Vec<PathBuf> = roots.iter().map(|root| root.path.clone()).collect();
            let Discovered { files, folders, problems } = discovery.search(&paths);
            difference.problems.extend(problems);
            self.folders.extend(folders.into_iter().map(|folder| folder.real_path));
            let now: Vec<Option<Seen>> =
                files.par_iter().map(|file| Seen::now(&file.real_path, origin)).collect();
            for (Entry { real_path: path, .. }, seen) in files.into_iter().zip(now) {
                let Some(seen) = seen else { continue };
                if before.remove(&path) != Some(seen) || touched.contains(&path) {
                    difference.to_read.push((path.clone(), origin));
                }
                self.files.insert(path, seen);
            }
        }
        ignored.retain(|path| !self.folders.contains(path) && !self.files.contains_key(path));
        self.ignored = ignored;
        difference.gone = before.into_keys().collect();
        difference
    }

    /// `None` where the changes may have added or moved files, which takes a `rescan`.
    pub fn revisit(&mut self, touched: &[PathBuf]) -> Option<Difference> {
        if touched.iter().any(|path| self.changes_the_listing(path)) {
            return None;
        }
        let mut difference = Difference::default();
        for path in touched {
            let Some(origin) = self.origin(path) else { continue };
            match Seen::now(path, origin) {
                Some(seen) => {
                    self.files.insert(path.clone(), seen);
                    difference.to_read.push((path.clone(), origin));
                }
                None => {
                    self.files.remove(path);
                    difference.gone.push(path.clone());
                }
            }
        }
        Some(difference)
    }

    fn changes_the_listing(&self, path: &Path) -> bool {
        let is_in_listed_folder = || path.parent().is_some_and(|it| self.folders.contains(it));
        self.folders.contains(path)
            || (loading::is_ignore_file(path) && is_in_listed_folder())
            || self.newcomer(path).is_some_and(|newcomer| !self.ignored.contains(newcomer))
    }

    /// For a source file or folder that is not listed: itself, or the outermost unlisted folder
    /// around it, since a client may report a new file without the new folders.
    fn newcomer<'a>(&self, path: &'a Path) -> Option<&'a Path> {
        let is_listed = |path: &Path| self.folders.contains(path) || self.files.contains_key(path);
        let outermost = path.ancestors().take_while(|it| !is_listed(it)).last()?;
        let is_hidden = outermost.file_name()?.as_encoded_bytes().starts_with(b".");
        (!is_hidden && (loading::is_source(path) || path.is_dir())).then_some(outermost)
    }
}

impl Seen {
    fn now(path: &Path, origin: Origin) -> Option<Seen> {
        let metadata = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
        Some(Seen { origin, modified: metadata.modified().ok(), length: metadata.len() })
    }
}
