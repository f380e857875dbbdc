//! Publishes diagnostics, and tells the client what else to ask for again.
//!
//! An edited document is checked at once. Other open documents, which the edit may affect, wait
//! for a pause in typing.

use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    path::PathBuf,
    sync::{
        Arc,
        mpsc::{self, Receiver, RecvTimeoutError, Sender},
    },
    thread,
    time::Duration,
};

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::json;
use tower_lsp::lsp_types::{PublishDiagnosticsParams, Url, notification::PublishDiagnostics};

use super::{
    requests::diagnostics,
    settings::Settings,
    workspace::{Snapshot, paths},
};

const PAUSE: Duration = Duration::from_millis(200);

pub struct Publisher(Sender<News>);

struct News {
    snapshot: Snapshot,
    urgent: Vec<Url>,
}

impl Publisher {
    pub fn start() -> Publisher {
        let (sender, news) = mpsc::channel();
        thread::spawn(move || Published::default().run(&news));
        Publisher(sender)
    }

    pub fn changed(&self, snapshot: Snapshot, urgent: Vec<Url>) {
        // The thread lasts as long as the process.
        let _ = self.0.send(News { snapshot, urgent });
    }

    pub fn marks_changed(&self, snapshot: Snapshot) {
        let marked = marked_files(&snapshot).collect();
        self.changed(snapshot, marked);
    }
}

#[derive(Default)]
struct Published {
    diagnostics: FxHashMap<PathBuf, PublishDiagnosticsParams>,
    revision: u64,
    settings: Option<Arc<Settings>>,
}

impl Published {
    fn run(mut self, inbox: &Receiver<News>) {
        let mut next = inbox.recv().ok();
        while let Some(News { mut snapshot, urgent }) = next.take() {
            let mut urgent: FxHashSet<Url> = urgent.into_iter().collect();
            for later in inbox.try_iter() {
                snapshot = later.snapshot;
                urgent.extend(later.urgent);
            }
            for uri in &urgent {
                // Also if nothing differs: a client that has reopened a document has dropped them.
                if snapshot.open.contains_key(uri) {
                    self.diagnostics.remove(&identity(uri));
                }
                self.publish(&snapshot, uri);
            }
            next = match inbox.recv_timeout(PAUSE) {
                Err(RecvTimeoutError::Timeout) => {
                    self.catch_up(snapshot, &urgent, inbox).or_else(|| inbox.recv().ok())
                }
                later => later.ok(),
            };
        }
    }

    /// Gives way to newer news, which it answers.
    fn catch_up(
        &mut self,
        snapshot: Snapshot,
        done: &FxHashSet<Url>,
        inbox: &Receiver<News>,
    ) -> Option<News> {
        // Of two spellings the later counts, so that an open document keeps its own.
        let published = self.diagnostics.values().map(|params| params.uri.clone());
        let uris = published.chain(marked_files(&snapshot)).chain(snapshot.open.keys().cloned());
        let all: FxHashMap<PathBuf, Url> = uris.map(|uri| (identity(&uri), uri)).collect();
        for uri in all.values().filter(|uri| !done.contains(uri)) {
            if let Ok(news) = inbox.try_recv() {
                return Some(news);
            }
            self.publish(&snapshot, uri);
        }
        let definitions_changed = self.revision != snapshot.revision;
        let settings_changed =
            !self.settings.as_ref().is_some_and(|it| Arc::ptr_eq(it, &snapshot.settings));
        if definitions_changed || settings_changed {
            snapshot.editor.refresh_lenses();
        }
        if definitions_changed {
            snapshot.editor.refresh_tokens();
            snapshot.editor.notify_extension("smalltalk/testsChanged", json!({}));
        }
        (self.revision, self.settings) = (snapshot.revision, Some(snapshot.settings));
        None
    }

    fn publish(&mut self, snapshot: &Snapshot, uri: &Url) {
        let version = snapshot.open.get(uri).and_then(|document| document.version);
        let check = || diagnostics::of_document(&mut snapshot.clone(), uri).unwrap_or_default();
        // The panic hook has logged it. Stale diagnostics would mislead more than none.
        let found = catch_unwind(AssertUnwindSafe(check)).unwrap_or_default();
        let is_nothing = version.is_none() && found.is_empty();
        let params = PublishDiagnosticsParams::new(uri.clone(), found, version);
        let before = self.diagnostics.remove(&identity(uri));
        if before.map_or(!is_nothing, |before| before != params) {
            snapshot.editor.outbox.notify::<PublishDiagnostics>(params.clone());
        }
        if !is_nothing {
            self.diagnostics.insert(identity(uri), params);
        }
    }
}

/// Clients escape other characters than we do, and take both spellings for one document.
fn identity(uri: &Url) -> PathBuf {
    paths::file_path(uri).unwrap_or_else(|| uri.as_str().into())
}

fn marked_files(snapshot: &Snapshot) -> impl Iterator<Item = Url> {
    let marks = snapshot.marks.iter().filter(|mark| mark.is_diagnostic());
    let files: FxHashSet<_> =
        marks.filter_map(|mark| snapshot.model.file_id(&mark.source.path)).collect();
    files.into_iter().filter_map(|file| Some(snapshot.document(file)?.uri.clone()))
}
