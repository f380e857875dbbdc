//! The workspace at one moment, which a request reads at its leisure.

use std::{
    path::{Path, PathBuf},
    sync::Arc,
};

use dashmap::DashMap;
use rayon::prelude::*;
use rustc_hash::FxBuildHasher;
use tower_lsp::lsp_types::{Location, MessageType, TextDocumentPositionParams, Url};

use super::{
    Document, Mark,
    document::Lines,
    paths::{self, Place},
};
use crate::{
    ide::{FilePosition, FileRange},
    loading::Entry,
    model::{FileId, Model, Origin},
    server::{editor::Editor, kernel_files, settings::Settings},
};

/// With fewer, handing the conversions to other threads costs more than it saves.
const LOCATIONS_PER_THREAD: usize = 64;

#[derive(Clone)]
pub struct Snapshot {
    pub model: Model,
    pub editor: Arc<Editor>,
    pub settings: Arc<Settings>,
    /// The workspace's own, and then the libraries.
    pub roots: Arc<[Entry]>,
    pub open: imbl::HashMap<Url, Arc<Document>>,
    pub marks: Arc<[Mark]>,
    /// Rises whenever the text of a file with definitions changes.
    pub revision: u64,
    /// Each file that has been looked at, so that its lines are indexed once.
    pub(super) seen: DashMap<FileId, Option<Arc<Document>>, FxBuildHasher>,
}

impl Snapshot {
    /// The document that a request is about. From here on the model has this document's text for
    /// its file, which others may not see, or may see through another buffer.
    pub fn focus(&mut self, uri: &Url) -> Option<Arc<Document>> {
        let Some(open) = self.open.get(uri) else {
            let file = self.model.file_id(Place::of(uri).path())?;
            return self.document(file);
        };
        let mut document = open.clone();
        if !Arc::ptr_eq(self.model.file(open.file), &open.source) {
            document = Arc::new(Document {
                file: self.model.set_file(open.source.clone()),
                uri: uri.clone(),
                source: open.source.clone(),
                version: open.version,
                lines: open.lines.clone(),
                bodies: open.bodies.clone(),
            });
        }
        self.seen.insert(document.file, Some(document.clone()));
        Some(document)
    }

    pub fn focus_at(
        &mut self,
        at: &TextDocumentPositionParams,
    ) -> Option<(Arc<Document>, FilePosition)> {
        let document = self.focus(&at.text_document.uri)?;
        let position = FilePosition { file: document.file, offset: document.offset(at.position)? };
        Some((document, position))
    }

    /// `None` for a file that the client has no way to open.
    pub fn document(&self, file: FileId) -> Option<Arc<Document>> {
        if let Some(seen) = self.seen.get(&file) {
            return seen.clone();
        }
        let source = self.model.file(file);
        let open = self.open.values().find(|open| Arc::ptr_eq(&open.source, source));
        let document = open.cloned().or_else(|| self.closed_document(file).map(Arc::new));
        self.seen.insert(file, document.clone());
        document
    }

    pub fn location(&self, place: FileRange) -> Option<Location> {
        Some(self.document(place.file)?.location(place.range))
    }

    pub fn locations(&self, places: impl IntoIterator<Item = FileRange>) -> Vec<Location> {
        let places: Vec<FileRange> = places.into_iter().collect();
        let locate = |place: &FileRange| self.location(*place);
        if places.len() < 2 * LOCATIONS_PER_THREAD {
            return places.iter().filter_map(locate).collect();
        }
        places.par_iter().with_min_len(LOCATIONS_PER_THREAD).filter_map(locate).collect()
    }

    pub fn uri_of(&self, path: &Path) -> Option<Url> {
        paths::uri_of(path, &self.roots)
    }

    /// The folders that running code may read.
    pub fn readable_folders(&self) -> Vec<PathBuf> {
        self.roots.iter().map(Entry::folder).collect()
    }

    pub fn marks_in(&self, document: &Document) -> impl Iterator<Item = &Mark> {
        self.marks.iter().filter(|mark| mark.applies_to(&document.source))
    }

    fn closed_document(&self, file: FileId) -> Option<Document> {
        let source = self.model.file(file).clone();
        let uri = match source.origin {
            Origin::Kernel => match kernel_files::copy_of(&self.model, &source) {
                Ok(copy) => Url::from_file_path(copy).ok()?,
                Err(error) => {
                    let message =
                        format!("Cannot write a copy of {}: {error}", source.path.display());
                    self.editor.log(MessageType::ERROR, message);
                    return None;
                }
            },
            _ => self.uri_of(&source.path)?,
        };
        let lines = Arc::new(Lines::new(&source.text, self.editor.can.columns));
        Some(Document { uri, file, source, version: None, lines, bodies: Arc::default() })
    }
}
