//! What runs leave behind in the text.

use std::{path::Path, sync::Arc};

use tower_lsp::lsp_types::Location;

use crate::{
    ide::{FileRange, TextEdit},
    model::{MethodId, Model, SourceFile},
    syntax::{TextRange, TextSize},
};

#[derive(Clone)]
pub struct Mark {
    /// Names what was run. Running that again replaces its marks.
    pub owner: Arc<str>,
    /// The text that `range` refers to. A mark never outlives it.
    pub source: Arc<SourceFile>,
    pub range: TextRange,
    pub kind: Arc<MarkKind>,
}

pub enum MarkKind {
    Value(Value),
    Failure(Failure),
    /// Statements that a watched run passed by.
    Unreached,
    /// The methods that the send whose selector starts here reached in a watched run.
    Reached(Vec<MethodId>),
    /// Writes the actual value into a failed example.
    Correction(TextEdit),
}

/// Shown as an inlay hint at `anchor`, and on hover.
pub struct Value {
    pub anchor: TextSize,
    pub symbol: &'static str,
    pub text: String,
    /// How often the run came by.
    pub count: usize,
    /// The first values of a loop.
    pub earlier: Vec<String>,
}

/// Shown as a diagnostic.
pub struct Failure {
    pub code: &'static str,
    pub message: String,
    pub stack: Vec<(String, Location)>,
}

impl Mark {
    pub fn new(model: &Model, owner: &Arc<str>, at: FileRange, kind: MarkKind) -> Mark {
        let source = model.file(at.file).clone();
        Mark { owner: owner.clone(), source, range: at.range, kind: Arc::new(kind) }
    }

    pub fn applies_to(&self, source: &SourceFile) -> bool {
        let ours = &self.source;
        Arc::ptr_eq(&ours.text, &source.text)
            || (ours.path == source.path && ours.text == source.text)
    }

    /// A failure stays while the user mends some other file. The rest may be untrue as soon as any
    /// definition changes.
    pub fn outlasts_other_edits(&self) -> bool {
        matches!(*self.kind, MarkKind::Failure(_))
    }

    pub fn is_diagnostic(&self) -> bool {
        matches!(*self.kind, MarkKind::Failure(_) | MarkKind::Unreached)
    }

    /// Equal for marks that would be shown on top of each other.
    pub fn spot(&self) -> (&Path, TextSize, &str) {
        let (offset, what) = match &*self.kind {
            MarkKind::Value(value) => (value.anchor, "value"),
            MarkKind::Failure(failure) => (self.range.start(), failure.message.as_str()),
            MarkKind::Unreached => (self.range.start(), "unreached"),
            MarkKind::Reached(_) => (self.range.start(), "reached"),
            MarkKind::Correction(_) => (self.range.start(), "correction"),
        };
        (&self.source.path, offset, what)
    }
}

impl Value {
    pub const FAILED: &str = "✗";

    pub fn once(anchor: TextSize, symbol: &'static str, text: String) -> Value {
        Value { anchor, symbol, text, count: 1, earlier: Vec::new() }
    }
}
