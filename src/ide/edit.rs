//! Changes to the workspace, as plain data.

use std::{collections::BTreeMap, path::PathBuf};

use super::layout::{after, before};
use crate::{
    model::FileId,
    syntax::{TextRange, TextSize, is_operator, is_word_character},
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TextEdit {
    pub range: TextRange,
    pub text: String,
}

/// To be applied in the order of the fields: ranges are those of the files as they are now.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct SourceChange {
    /// Those of one file are in source order and do not overlap.
    pub edits: BTreeMap<FileId, Vec<TextEdit>>,
    /// Each with its new path.
    pub renamed_files: Vec<(FileId, PathBuf)>,
    /// Each with its text.
    pub created_files: Vec<(PathBuf, String)>,
}

impl TextEdit {
    pub fn replace(range: TextRange, text: impl Into<String>) -> TextEdit {
        TextEdit { range, text: text.into() }
    }

    /// Adds a space on each side where `new` would join its neighbour in `text` into one token.
    pub fn replace_apart(text: &str, range: TextRange, new: &str) -> TextEdit {
        let is_wordy = |it: char| is_word_character(it) || it == ':';
        let space = |left: &str, right: &str| {
            let joins = |like: fn(char) -> bool| left.ends_with(like) && right.starts_with(like);
            if joins(is_wordy) || joins(is_operator) { " " } else { "" }
        };
        let (left, right) =
            (space(before(text, range.start()), new), space(new, after(text, range.end())));
        TextEdit::replace(range, format!("{left}{new}{right}"))
    }

    pub fn insert(offset: TextSize, text: impl Into<String>) -> TextEdit {
        TextEdit::replace(TextRange::empty(offset), text)
    }

    pub fn delete(range: TextRange) -> TextEdit {
        TextEdit::replace(range, "")
    }
}

impl SourceChange {
    pub fn in_file(file: FileId, edits: impl IntoIterator<Item = TextEdit>) -> SourceChange {
        edits.into_iter().map(|edit| (file, edit)).collect()
    }
}

/// Insertions at one place keep their order, and a replacement given twice is made once.
impl FromIterator<(FileId, TextEdit)> for SourceChange {
    fn from_iter<I: IntoIterator<Item = (FileId, TextEdit)>>(edits: I) -> SourceChange {
        let mut change = SourceChange::default();
        for (file, edit) in edits {
            change.edits.entry(file).or_default().push(edit);
        }
        for edits in change.edits.values_mut() {
            edits.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
            edits.dedup_by(|next, kept| next == kept && !kept.range.is_empty());
        }
        change
    }
}
