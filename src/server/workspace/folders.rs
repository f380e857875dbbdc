//! Keeps the model in step with the roots, the libraries and what happens in them.

use std::{
    panic::catch_unwind,
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
    thread,
    time::Duration,
};

use rayon::prelude::*;
use rustc_hash::FxHashSet;
use serde_json::Value;
use tower_lsp::lsp_types::MessageType;

use super::{
    State, Workspace,
    disk::{Difference, Disk},
    paths::real_path,
    watcher::{Changes, Watcher},
};
use crate::{
    loading::{self, Entry, Problem},
    model::{Origin, SourceFile},
    server::{
        progress::{Progress, Work},
        settings::Settings,
    },
    syntax::{LineIndex, SyntaxErrorKind},
};

/// Reading fewer files than this is over before a progress bar could be read.
const FILES_WORTH_PROGRESS: usize = 200;

pub(super) struct Folders {
    own: Vec<Entry>,
    libraries: Vec<Entry>,
    all_roots: Arc<[Entry]>,
    disk: Disk,
    watcher: Watcher,
    client_watches: bool,
    /// What the user has been told once and need not hear again.
    reported: FxHashSet<String>,
    indexings: u64,
}

impl Folders {
    pub fn new(workspace: Workspace) -> Folders {
        let watcher = Watcher::new(move |changes| workspace.change(|state| state.take_in(changes)));
        Folders {
            own: Vec::new(),
            libraries: Vec::new(),
            all_roots: Arc::default(),
            disk: Disk::default(),
            watcher,
            client_watches: false,
            reported: FxHashSet::default(),
            indexings: 0,
        }
    }

    pub fn roots(&self) -> Arc<[Entry]> {
        self.all_roots.clone()
    }

    pub fn origin(&self, path: &Path) -> Option<Origin> {
        self.disk.origin(path)
    }

    /// A client watches only its own roots.
    fn update_watches(&self) {
        let is_left_to_us = |folder: &&Path| {
            !self.client_watches || !self.own.iter().any(|root| folder.starts_with(&root.real_path))
        };
        let single_files = self.all_roots.iter().filter(|root| root.real_path.is_file());
        let around_files = single_files.filter_map(|root| root.real_path.parent());
        let folders = self.disk.folders().chain(around_files).filter(is_left_to_us);
        self.watcher.watch(folders.map(Path::to_owned).collect());
    }
}

impl State {
    pub fn begin(&mut self, roots: Vec<PathBuf>, settings: &Value) {
        self.folders.client_watches = self.editor.can.watch_files;
        self.read_settings(settings);
        self.change_roots(roots, &[]);
    }

    pub fn change_roots(&mut self, added: Vec<PathBuf>, removed: &[PathBuf]) {
        self.folders
            .own
            .retain(|root| !removed.contains(&root.path) && !added.contains(&root.path));
        self.folders.own.extend(added.into_iter().map(entry));
        self.folders.libraries = self.libraries();
        self.rescan(&[]);
    }

    pub fn configure(&mut self, settings: &Value) {
        self.read_settings(settings);
        if self.libraries() != self.folders.libraries {
            self.change_roots(Vec::new(), &[]);
        }
    }

    /// For a client that said it would watch and then refused.
    pub fn watch_all_folders(&mut self) {
        self.folders.client_watches = false;
        self.folders.update_watches();
    }

    pub fn files_changed(&mut self, paths: Vec<PathBuf>) {
        self.take_in(Changes { paths, ..Changes::default() });
    }

    /// Puts back the file as it is on disk, if the roots hold it.
    pub(super) fn reread(&mut self, path: &Path) {
        let mut difference = Difference::default();
        match self.folders.origin(path) {
            Some(origin) => difference.to_read.push((path.to_owned(), origin)),
            None => difference.gone.push(path.to_owned()),
        }
        self.apply(difference);
    }

    fn take_in(&mut self, changes: Changes) {
        if let Some(failure) = changes.failure {
            self.warn(vec![format!("Changes on disk may go unnoticed: {failure}")]);
        }
        let mut touched: Vec<PathBuf> = changes.paths.iter().map(|path| real_path(path)).collect();
        touched.sort_unstable();
        touched.dedup();
        let touches_a_root =
            self.folders.all_roots.iter().any(|it| touched.contains(&it.real_path));
        let is_local = !changes.is_incomplete && !touches_a_root;
        match is_local.then(|| self.folders.disk.revisit(&touched)).flatten() {
            Some(difference) => self.apply(difference),
            None => self.rescan(&touched),
        }
    }

    fn read_settings(&mut self, json: &Value) {
        let (settings, complaints) = Settings::read(json);
        self.settings = Arc::new(settings);
        self.has_news = true;
        self.warn(complaints);
    }

    fn libraries(&self) -> Vec<Entry> {
        let roots: Vec<PathBuf> = self.folders.own.iter().map(|root| root.path.clone()).collect();
        // Without `..` in them, the URIs of their files are ones that editors recognise.
        self.settings.library_paths(&roots).iter().map(|path| entry(real_path(path))).collect()
    }

    fn rescan(&mut self, touched: &[PathBuf]) {
        let folders = &mut self.folders;
        folders.all_roots = folders.own.iter().chain(&folders.libraries).cloned().collect();
        let difference = folders.disk.rescan(&folders.own, &folders.libraries, touched);
        self.apply(difference);
        self.folders.update_watches();
    }

    fn apply(&mut self, Difference { mut to_read, mut gone, mut problems }: Difference) {
        to_read.retain(|(path, _)| !self.reassert_buffers(path));
        gone.retain(|path| !self.reassert_buffers(path));
        let is_large = to_read.len() >= FILES_WORTH_PROGRESS;
        let is_first = self.folders.indexings == 0 && !to_read.is_empty();
        let progress = (is_large || is_first).then(|| self.begin_indexing());
        let done = AtomicUsize::new(0);
        let read = |(path, origin): &(PathBuf, Origin)| {
            if let Some(progress) = &progress {
                progress.report(done.fetch_add(1, Ordering::Relaxed), to_read.len());
            }
            let bug = || Problem { path: path.clone(), message: "reading it hit a bug".into() };
            catch_unwind(|| loading::load(path, *origin).map(Arc::new))
                .unwrap_or_else(|_| Err(bug()))
        };
        for source in to_read.par_iter().map(read).collect::<Vec<_>>() {
            match source {
                Ok(source) => {
                    problems.extend(bad_bytes(&source));
                    self.set_file(source);
                }
                Err(problem) => {
                    gone.push(problem.path.clone());
                    // A file that was just deleted or renamed is nothing to warn of.
                    problems.extend(problem.path.exists().then_some(problem));
                }
            }
        }
        gone.iter().for_each(|path| self.remove_file(path));
        self.warn(problems.iter().map(Problem::to_string).collect());
        if is_large {
            thread::spawn(self.model.mention_indexer());
        }
    }

    fn begin_indexing(&mut self) -> Progress {
        self.folders.indexings += 1;
        let work = Work {
            token: format!("smalltalk/indexing/{}", self.folders.indexings),
            title: "Indexing".into(),
            is_cancellable: false,
            is_measured: true,
            delay: Duration::ZERO,
        };
        Progress::begin(&self.editor, work)
    }

    /// One message on the screen, and all of them in the log.
    fn warn(&mut self, mut warnings: Vec<String>) {
        warnings.retain(|warning| self.folders.reported.insert(warning.clone()));
        warnings.iter().for_each(|warning| self.editor.log(MessageType::WARNING, warning));
        match warnings.as_slice() {
            [] => {}
            [only] => self.editor.show(MessageType::WARNING, only),
            [first, others @ ..] => {
                let summary = format!("{first} ({} more in the log)", others.len());
                self.editor.show(MessageType::WARNING, summary);
            }
        }
    }
}

fn entry(path: PathBuf) -> Entry {
    Entry { real_path: real_path(&path), path }
}

fn bad_bytes(source: &SourceFile) -> Option<Problem> {
    let error = source.outline.errors.iter().find(|it| it.kind == SyntaxErrorKind::BadEncoding)?;
    let line = LineIndex::new(&source.text).line(error.range.start()) + 1;
    Some(Problem { path: source.path.clone(), message: format!("line {line}: {}", error.message) })
}
