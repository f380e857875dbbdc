//! Workspaces for tests, written as one string.
//!
//! A line `//- name.st` starts a file, and `$0` is the cursor. Common indentation is removed. A
//! name that starts with `library/` is loaded as a library. The built-in classes are there too.

use super::{FilePosition, FileRange};
use crate::{
    model::{FileId, Model, Origin, SourceFile},
    syntax::{TextRange, TextSize},
};

const CURSOR: &str = "$0";
const FILE_MARK: &str = "//- ";

pub struct Fixture {
    pub model: Model,
    pub files: Vec<FileId>,
    cursor: Option<FilePosition>,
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
            if let Some(offset) = text.find(CURSOR) {
                fixture.cursor = Some(FilePosition { file, offset: TextSize::new(offset as u32) });
            }
        }
        fixture
    }

    pub fn position(&self) -> FilePosition {
        self.cursor.expect("the fixture has no $0")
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
