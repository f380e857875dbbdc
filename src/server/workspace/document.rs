//! One version of one file, and the conversions between its offsets and the client's positions.

use std::sync::{Arc, Mutex, PoisonError};

use tower_lsp::lsp_types::{Location, Position, Range, Url};

use crate::{
    ide::BodyCache,
    model::{FileId, SourceFile},
    syntax::{ColumnUnit, LineColumn, LineIndex, TextRange, TextSize},
};

pub struct Document {
    pub uri: Url,
    pub file: FileId,
    pub source: Arc<SourceFile>,
    /// `None` for a file that is not open.
    pub version: Option<i32>,
    pub lines: Arc<Lines>,
    /// Handed on from each version to the next.
    pub(super) bodies: Arc<Mutex<BodyCache>>,
}

pub struct Lines {
    pub index: LineIndex,
    unit: ColumnUnit,
}

impl Document {
    pub fn position(&self, offset: TextSize) -> Position {
        self.lines.position(offset)
    }

    pub fn range(&self, range: TextRange) -> Range {
        Range::new(self.position(range.start()), self.position(range.end()))
    }

    pub fn location(&self, range: TextRange) -> Location {
        Location::new(self.uri.clone(), self.range(range))
    }

    /// `None` below the last line. Past the end of a line is its end, as LSP has it.
    pub fn offset(&self, position: Position) -> Option<TextSize> {
        (position.line < self.lines.index.line_count()).then(|| self.lines.offset(position))
    }

    /// The part of the range that lies in the text.
    pub fn text_range(&self, range: Range) -> TextRange {
        self.lines.text_range(range)
    }

    pub fn end_of_line(&self, offset: TextSize) -> TextSize {
        let lines = &self.lines.index;
        lines.line_range(lines.line(offset)).map_or(offset, TextRange::end)
    }

    pub fn first_line_of(&self, range: TextRange) -> TextRange {
        TextRange::new(
            range.start(),
            self.end_of_line(range.start()).clamp(range.start(), range.end()),
        )
    }

    pub fn with_bodies<T>(&self, work: impl FnOnce(&mut BodyCache) -> T) -> T {
        // The cache is taken apart before it is filled, so a panic leaves it merely empty.
        work(&mut self.bodies.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Lines {
    pub fn new(text: &str, unit: ColumnUnit) -> Lines {
        Lines { index: LineIndex::new(text), unit }
    }

    pub fn text_range(&self, range: Range) -> TextRange {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        TextRange::new(start.min(end), start.max(end))
    }

    fn position(&self, offset: TextSize) -> Position {
        let LineColumn { line, column } = self.index.line_column(offset, self.unit);
        Position::new(line, column)
    }

    fn offset(&self, Position { line, character }: Position) -> TextSize {
        self.index.offset(LineColumn { line, column: character }, self.unit)
    }
}
