//! What runs leave behind in the text: values to show, and failures.

use std::{path::Path, sync::Arc};

use tower_lsp::lsp_types::Location;

use crate::{
    model::SourceFile,
    syntax::{TextRange, TextSize},
};

#[derive(Clone)]
pub struct Mark {
    /// Names what was run. Running that again replaces its marks.
    pub owner: Arc<str>,
    /// The text that `range` refers to. A mark never outlives it.
    pub source: Arc<SourceFile>,
    pub range: TextRange,
    pub kind: MarkKind,
}

#[derive(Clone)]
pub enum MarkKind {
    /// An inlay hint. It goes when any definition changes, since that may change the value.
    Value { anchor: TextSize, symbol: &'static str, text: Arc<str> },
    /// A diagnostic. It stays while the user mends some other file.
    Failure(Arc<Failure>),
}

pub struct Failure {
    pub code: &'static str,
    pub message: String,
    pub stack: Vec<(String, Location)>,
}

impl Mark {
    pub fn applies_to(&self, source: &SourceFile) -> bool {
        let has_same_text =
            || Arc::ptr_eq(&self.source.text, &source.text) || self.source.text == source.text;
        self.source.path == source.path && has_same_text()
    }

    /// Equal for marks that would be shown on top of each other.
    pub fn spot(&self) -> (&Path, TextSize, Option<&str>) {
        match &self.kind {
            MarkKind::Value { anchor, .. } => (&self.source.path, *anchor, None),
            MarkKind::Failure(failure) => {
                (&self.source.path, self.range.start(), Some(failure.message.as_str()))
            }
        }
    }

    pub fn is_value(&self) -> bool {
        matches!(self.kind, MarkKind::Value { .. })
    }
}
