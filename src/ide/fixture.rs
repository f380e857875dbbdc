//! Workspaces for tests, written as one string.
//!
//! A line `//- name.st` starts a file, `$0` is the cursor, and two are a selection. Common indentation is removed. A
//! name that starts with `library/` is loaded as a library. The built-in classes are there too.

use super::{FilePosition, FileRange, SourceChange};
use crate::{
    model::{FileId, Model, Origin, SourceFile},
    syntax::{TextRange, TextSize, outline},
};

const CURSOR: &str = "$0";
const FILE_MARK: &str = "//- ";

pub struct Fixture {
    pub model: Model,
    pub files: Vec<FileId>,
    cursor: Option<FileRange>,
}

impl Fixture {
    pub fn new(text: &str) -> Fixture {
        let mut text = dedent(text);
        if !text.starts_with(FILE_MARK) {
            text.insert_str(0, "//- main.st\n");
        }
        let mut fixture = Fixture { model: Model::with_kernel(), files: Vec::new(), cursor: None };
        for (name, text) in text.split(FILE_MARK).filter_map(|it| it.split_once('\n')) {
            let origin =
                if name.starts_with("library/") { Origin::Library } else { Origin::Workspace };
            let source = SourceFile::parse(name.into(), text.replace(CURSOR, "").into(), origin);
            let file = fixture.model.set_file(source);
            fixture.files.push(file);
            if let Some((before, rest)) = text.split_once(CURSOR) {
                let selected = rest.split_once(CURSOR).unwrap_or_default().0;
                let range = TextRange::at(TextSize::of(before), TextSize::of(selected));
                fixture.cursor = Some(FileRange { file, range });
            }
        }
        fixture
    }

    pub fn position(&self) -> FilePosition {
        let FileRange { file, range } = self.selection();
        FilePosition { file, offset: range.start() }
    }

    pub fn selection(&self) -> FileRange {
        self.cursor.expect("the fixture has no $0")
    }

    /// The files that the change touches, as it leaves them. It must add no syntax error.
    pub fn after(&self, change: &SourceChange) -> String {
        let mut files = Vec::new();
        for (&file, edits) in &change.edits {
            let source = self.model.file(file);
            assert!(edits.is_sorted_by(|one, next| one.range.end() <= next.range.start()));
            let mut text = source.text.to_string();
            for edit in edits.iter().rev() {
                text.replace_range(std::ops::Range::<usize>::from(edit.range), &edit.text);
            }
            assert!(outline(&text).errors.len() <= source.outline.errors.len(), "broken:\n{text}");
            let renamed = change.renamed_files.iter().find(|(it, _)| *it == file);
            files.push((renamed.map_or(&source.path, |(_, path)| path).clone(), text));
        }
        files.extend(change.created_files.clone());
        let show = |(path, text): (std::path::PathBuf, String)| match path.to_str() {
            Some("main.st") => text,
            _ => format!("{FILE_MARK}{}\n{text}", path.display()),
        };
        files.into_iter().map(show).collect()
    }

    /// The line that holds the range's start, with the range in guillemets.
    pub fn show(&self, FileRange { file, range }: FileRange) -> String {
        let source = self.model.file(file);
        let before = source.text[TextRange::up_to(range.start())].rsplit('\n').next().unwrap();
        let after = source.text[usize::from(range.end())..].split('\n').next().unwrap();
        let line = format!("{before}«{}»{after}", &source.text[range]);
        match self.files.len() {
            1 => line.trim().to_owned(),
            _ => format!("{}: {}", source.path.display(), line.trim()),
        }
    }
}

fn dedent(text: &str) -> String {
    let text = text.trim_start_matches('\n').trim_end_matches(' ');
    let indentation = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let common =
        text.lines().filter(|it| !it.trim().is_empty()).map(indentation).min().unwrap_or(0);
    text.split_inclusive('\n').map(|line| &line[indentation(line).min(common)..]).collect()
}
