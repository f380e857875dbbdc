//! Byte offsets as lines and columns. LF, CRLF and a lone CR each end a line.

use super::{TextRange, TextSize, text::span};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LineIndex {
    /// Without their line breaks. There is always at least one.
    lines: Vec<TextRange>,
    wide_characters: Vec<WideCharacter>,
}

/// Both count from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct LineColumn {
    pub line: u32,
    pub column: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnUnit {
    Utf8,
    Utf16,
    /// Characters.
    Utf32,
}

/// A character beyond ASCII.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct WideCharacter {
    start: u32,
    /// From the start of the text, in each `ColumnUnit`.
    end: [u32; 3],
}

impl LineIndex {
    pub fn new(text: &str) -> LineIndex {
        let mut lines = Vec::new();
        let mut start = 0;
        for end in memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()) {
            if end >= start {
                lines.push(span(start, end));
                start = end + if text[end..].starts_with("\r\n") { 2 } else { 1 };
            }
        }
        lines.push(span(start, text.len()));
        LineIndex { lines, wide_characters: wide_characters(text) }
    }

    pub fn line_count(&self) -> u32 {
        self.lines.len() as u32
    }

    /// Without the line break.
    pub fn line_range(&self, line: u32) -> Option<TextRange> {
        self.lines.get(line as usize).copied()
    }

    pub fn line(&self, offset: TextSize) -> u32 {
        self.lines.partition_point(|line| line.start() <= offset) as u32 - 1
    }

    /// An offset inside a line break or past the text counts as the end of its line.
    pub fn line_column(&self, offset: TextSize, unit: ColumnUnit) -> LineColumn {
        let line = self.line(offset);
        let range = self.lines[line as usize];
        let column = self.units_before(offset.min(range.end()), unit)
            - self.units_before(range.start(), unit);
        LineColumn { line, column }
    }

    /// Always at a character boundary: a position past its line or the text counts as their end,
    /// and one inside a character as its start.
    pub fn offset(&self, position: LineColumn, unit: ColumnUnit) -> TextSize {
        let Some(line) = self.line_range(position.line) else {
            return self.lines.last().map_or(TextSize::new(0), |last| last.end());
        };
        let units = self.units_before(line.start(), unit).saturating_add(position.column);
        let passed = self.wide_characters.partition_point(|wide| wide.end[unit as usize] <= units);
        let offset = units.saturating_add(self.surplus_bytes(passed, unit));
        let next_wide = self.wide_characters.get(passed).map_or(u32::MAX, |wide| wide.start);
        TextSize::new(offset.min(next_wide)).min(line.end())
    }

    fn units_before(&self, offset: TextSize, unit: ColumnUnit) -> u32 {
        let offset = u32::from(offset);
        let passed = self.wide_characters.partition_point(|wide| wide.end[0] <= offset);
        let next_wide = self.wide_characters.get(passed).map_or(u32::MAX, |wide| wide.start);
        offset.min(next_wide) - self.surplus_bytes(passed, unit)
    }

    /// How many more bytes than units the first `count` wide characters take.
    fn surplus_bytes(&self, count: usize, unit: ColumnUnit) -> u32 {
        self.wide_characters[..count].last().map_or(0, |wide| wide.end[0] - wide.end[unit as usize])
    }
}

fn wide_characters(text: &str) -> Vec<WideCharacter> {
    let mut found = Vec::new();
    if text.is_ascii() {
        return found;
    }
    let mut end = [0; 3];
    for character in text.chars() {
        let start = end[0];
        end = [
            start + character.len_utf8() as u32,
            end[1] + character.len_utf16() as u32,
            end[2] + 1,
        ];
        if !character.is_ascii() {
            found.push(WideCharacter { start, end });
        }
    }
    found
}
