//! The model with the open documents laid over the disk, and the marks of runs.

use std::{path::Path, sync::Arc};

use dashmap::DashMap;
use rustc_hash::{FxHashMap, FxHashSet};
use tokio::sync::watch;
use tower_lsp::lsp_types::{DidChangeTextDocumentParams, TextDocumentItem, Url};

use super::{
    Document, Mark, Snapshot, Workspace, buffer::Buffer, document::Lines, folders::Folders,
    paths::Place,
};
use crate::{
    model::{FileId, Model, Origin, SourceFile},
    server::{editor::Editor, publisher::Publisher, settings::Settings},
};

pub struct State {
    pub(super) editor: Arc<Editor>,
    pub(super) model: Model,
    pub(super) settings: Arc<Settings>,
    pub(super) folders: Folders,
    buffers: FxHashMap<Url, Buffer>,
    /// The buffers as they were last parsed.
    open: imbl::HashMap<Url, Arc<Document>>,
    marks: Arc<[Mark]>,
    revision: u64,
    /// The buffers that have been opened or edited since they were last parsed.
    unparsed: FxHashSet<Url>,
    /// Whether anything has changed that the publisher has not heard of.
    pub(super) has_news: bool,
    publisher: Publisher,
    changes: watch::Sender<()>,
}

impl State {
    pub(super) fn new(editor: Arc<Editor>, workspace: Workspace) -> State {
        State {
            editor,
            model: Model::with_kernel(),
            settings: Arc::default(),
            changes: workspace.changes.clone(),
            folders: Folders::new(workspace),
            buffers: FxHashMap::default(),
            open: imbl::HashMap::new(),
            marks: Arc::default(),
            revision: 0,
            unparsed: FxHashSet::default(),
            has_news: false,
            publisher: Publisher::start(),
        }
    }

    pub fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) {
        self.buffers.insert(uri.clone(), Buffer::new(Place::of(&uri), version, text));
        self.unparsed.insert(uri);
    }

    pub fn edit(&mut self, params: DidChangeTextDocumentParams) {
        let Some(buffer) = self.buffers.get_mut(&params.text_document.uri) else { return };
        buffer.version = params.text_document.version;
        buffer.apply(params.content_changes, self.editor.can.columns);
        self.unparsed.insert(params.text_document.uri);
    }

    pub fn close(&mut self, uri: &Url) {
        let Some(Buffer { place, .. }) = self.buffers.remove(uri) else { return };
        self.open.remove(uri);
        self.unparsed.remove(uri);
        self.has_news = true;
        if place.is_shared() {
            self.reread(place.path());
        } else {
            self.retain_marks(|mark| mark.source.path != place.path());
        }
    }

    pub(super) fn replace_marks(
        &mut self,
        owners: &FxHashSet<Arc<str>>,
        new: Vec<Mark>,
        revision: u64,
    ) {
        self.settle();
        let is_current = |mark: &Mark| {
            let loaded = self.model.file_id(&mark.source.path).map(|file| self.model.file(file));
            let mut sources = loaded.into_iter().chain(self.open.values().map(|open| &open.source));
            (revision == self.revision || mark.outlasts_other_edits())
                && sources.any(|it| mark.applies_to(it))
        };
        let old = self.marks.iter().filter(|mark| !owners.contains(&mark.owner));
        // One value to a place, however many runs or nested assignments end there.
        let mut taken = FxHashSet::default();
        let marks = new.iter().filter(|mark| is_current(mark)).chain(old);
        let marks = marks.filter(|mark| taken.insert(mark.spot())).cloned().collect();
        self.marks = marks;
        self.editor.refresh_hints();
        self.publisher.marks_changed(self.snapshot_as_parsed());
    }

    pub fn clear_marks(&mut self, uri: Option<&Url>) {
        let place = uri.map(Place::of);
        self.retain_marks(|mark| place.as_ref().is_some_and(|it| it.path() != mark.source.path));
    }

    pub fn snapshot(&mut self) -> Snapshot {
        self.settle();
        self.snapshot_as_parsed()
    }

    /// Brings the model up to date with the buffers, and has the consequences published.
    pub(super) fn settle(&mut self) {
        let edited: Vec<Url> = self.unparsed.drain().collect();
        for uri in &edited {
            self.parse(uri);
        }
        if std::mem::take(&mut self.has_news) || !edited.is_empty() {
            self.publisher.changed(self.snapshot_as_parsed(), edited);
        }
    }

    /// Has the buffers of this file take their place in the model again. False if there are none.
    pub(super) fn reassert_buffers(&mut self, path: &Path) -> bool {
        let at_path = self.buffers.iter().filter(|(_, buffer)| buffer.place.path() == path);
        at_path.map(|(uri, _)| self.unparsed.insert(uri.clone())).count() > 0
    }

    pub(super) fn set_file(&mut self, source: Arc<SourceFile>) -> FileId {
        if let Some(file) = self.model.file_id(&source.path) {
            let old = self.model.file(file).clone();
            if old.text == source.text
                && old.origin == source.origin
                && old.outline == source.outline
            {
                return file;
            }
            self.note_change(&old);
        }
        self.note_change(&source);
        self.model.set_file(source)
    }

    pub(super) fn remove_file(&mut self, path: &Path) {
        if let Some(file) = self.model.file_id(path) {
            self.note_change(&self.model.file(file).clone());
            self.model.remove_file(file);
        }
    }

    fn parse(&mut self, uri: &Url) {
        let Some(buffer) = self.buffers.get_mut(uri) else { return };
        let origin = match &buffer.place {
            Place::BuiltIn(_) => Origin::Kernel,
            place => self.folders.origin(place.path()).unwrap_or(Origin::Workspace),
        };
        let loaded = self.model.file_id(buffer.place.path()).map(|file| self.model.file(file));
        let source = match loaded.filter(|it| *it.text == buffer.text && it.origin == origin) {
            Some(unchanged) => unchanged.clone(),
            None => buffer.parse(origin),
        };
        let version = Some(buffer.version);
        let (file, source) = if buffer.place.is_shared() {
            let file = self.set_file(source);
            (file, self.model.file(file).clone())
        } else {
            self.retain_marks(|mark| mark.source.path != source.path || mark.applies_to(&source));
            (self.model.clone().set_file(source.clone()), source)
        };
        let lines = Arc::new(Lines::new(&source.text, self.editor.can.columns));
        let bodies = self.open.get(uri).map(|before| before.bodies.clone()).unwrap_or_default();
        let document = Document { uri: uri.clone(), file, source, version, lines, bodies };
        self.open.insert(uri.clone(), Arc::new(document));
    }

    /// `source` is coming or going.
    fn note_change(&mut self, source: &SourceFile) {
        let defines = !source.outline.classes.is_empty() || !source.outline.methods.is_empty();
        self.revision += u64::from(defines);
        self.has_news = true;
        self.retain_marks(|mark| {
            (!defines || mark.outlasts_other_edits()) && mark.source.path != source.path
        });
        self.changes.send_replace(());
    }

    fn retain_marks(&mut self, keeps: impl Fn(&Mark) -> bool) {
        if !self.marks.iter().all(&keeps) {
            self.marks = self.marks.iter().filter(|mark| keeps(mark)).cloned().collect();
            self.has_news = true;
            self.editor.refresh_hints();
        }
    }

    fn snapshot_as_parsed(&self) -> Snapshot {
        Snapshot {
            model: self.model.clone(),
            editor: self.editor.clone(),
            settings: self.settings.clone(),
            roots: self.folders.roots(),
            open: self.open.clone(),
            marks: self.marks.clone(),
            revision: self.revision,
            seen: DashMap::with_hasher_and_shard_amount(Default::default(), 8),
        }
    }
}
