//! The text of an open document, between one parse and the next.

use std::sync::Arc;

use tower_lsp::lsp_types::TextDocumentContentChangeEvent;

use super::{document::Lines, paths::Place};
use crate::{
    model::{Origin, SourceFile},
    syntax::{self, ColumnUnit, Parse, TextSize},
};

pub struct Buffer {
    pub place: Place,
    pub version: i32,
    pub text: String,
    /// Made at the first edit, since most files are opened only to be read.
    parse: Option<Parse>,
}

impl Buffer {
    pub fn new(place: Place, version: i32, text: String) -> Buffer {
        Buffer { place, version, text, parse: None }
    }

    pub fn apply(&mut self, changes: Vec<TextDocumentContentChangeEvent>, unit: ColumnUnit) {
        // Editors send many edits from the bottom up, so one index of lines serves them all.
        let mut index: Option<(Lines, TextSize)> = None;
        for change in changes {
            let Some(range) = change.range else {
                (self.text, self.parse, index) = (change.text, None, None);
                continue;
            };
            let holds = |(lines, valid): &(Lines, TextSize)| lines.text_range(range).end() < *valid;
            let lines = match index.take().filter(holds) {
                Some((lines, _)) => lines,
                None => Lines::new(&self.text, unit),
            };
            let replaced = lines.text_range(range);
            if let Some(parse) = &mut self.parse {
                parse.edit(&self.text, replaced, &change.text);
            }
            self.text.replace_range(std::ops::Range::<usize>::from(replaced), &change.text);
            index = Some((lines, replaced.start()));
        }
    }

    pub fn parse(&mut self, origin: Origin) -> Arc<SourceFile> {
        let parse = match self.parse.take() {
            Some(mut parse) => {
                parse.reparse(&self.text);
                parse
            }
            None => syntax::parse(&self.text),
        };
        let outline = parse.outline(&self.text);
        self.parse = Some(parse);
        let (path, text) = (self.place.path().to_owned(), self.text.as_str().into());
        Arc::new(SourceFile { path, text, origin, outline })
    }
}
