//! The files that are measured, and places in them to ask about.

use std::{
    fmt, fs,
    path::{Path, PathBuf},
};

use fastrand::Rng;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::generate;

/// The file to type in is the class nearest to this size, which in Pharo is Morph.
const LARGE_FILE_BYTES: usize = 210_000;

pub struct Workspace {
    pub root: PathBuf,
    pub files: Vec<File>,
    _generated: Option<TempDir>,
}

pub struct File {
    pub path: PathBuf,
    pub text: String,
}

impl Workspace {
    pub fn read(folder: &Path) -> Workspace {
        let root = folder.canonicalize().unwrap();
        let paths = ignore::WalkBuilder::new(&root)
            .sort_by_file_name(Ord::cmp)
            .build()
            .map(|it| it.unwrap().into_path());
        let sources = paths.filter(|path| path.extension().is_some_and(|it| it == "st"));
        let files =
            sources.filter_map(|path| Some(File { text: fs::read_to_string(&path).ok()?, path }));
        Workspace { files: files.collect(), root, _generated: None }
    }

    pub fn generated(classes: usize) -> Workspace {
        let folder = tempfile::Builder::new().prefix("generated").tempdir().unwrap();
        for (name, text) in (0..classes).map(generate::class) {
            let path = folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, text).unwrap();
        }
        let Workspace { root, files, .. } = Workspace::read(folder.path());
        Workspace { root, files, _generated: Some(folder) }
    }

    pub fn bytes(&self) -> usize {
        self.files.iter().map(|file| file.text.len()).sum()
    }

    pub fn large_file(&self) -> &File {
        let classes = self.files.iter().filter(|file| file.text.contains("#superclass"));
        let with_code =
            classes.filter(|file| file.text.matches("\n]").count() * 1000 > file.text.len());
        with_code.min_by_key(|file| file.text.len().abs_diff(LARGE_FILE_BYTES)).unwrap()
    }

    /// A class's file, the place where it names its superclass, and the superclass's file.
    pub fn cross_file_reference(&self) -> (&File, usize, &File) {
        let found = self.files.iter().rev().find_map(|file| {
            let field = file.text.find("#superclass")? + "#superclass".len();
            let start = field + file.text[field..].find(char::is_alphabetic)?;
            let file_name = format!("{}.class.st", file.word_at(start));
            Some((file, start, self.files.iter().find(|other| other.path.ends_with(&file_name))?))
        });
        found.unwrap_or_else(|| panic!("no class here has its superclass in another Tonel file"))
    }

    /// Starts of words in method bodies, each as likely as any other, in the order of the files.
    pub fn sample_words(&self, count: usize, random: &mut Rng) -> Vec<(&File, usize)> {
        let all = self.files.iter().flat_map(|file| file.words().map(move |offset| (file, offset)));
        let mut chosen = random.choose_multiple(all, count);
        chosen.sort_by_key(|(file, offset)| (&file.path, *offset));
        chosen
    }
}

impl File {
    /// Outside comments and strings, on indented lines below the class definition.
    pub fn words(&self) -> impl Iterator<Item = usize> {
        let start = self.text.find(" >> ").unwrap_or(self.text.len());
        let (mut quote, mut previous, mut is_indented) = (None, ' ', false);
        self.text[start..].char_indices().filter_map(move |(offset, character)| {
            if previous == '\n' {
                is_indented = character == '\t';
            }
            if matches!(character, '"' | '\'')
                && previous != '$'
                && quote.is_none_or(|it| it == character)
            {
                quote = quote.xor(Some(character));
            }
            let follows_a_gap = std::mem::replace(&mut previous, character).is_whitespace();
            (quote.is_none() && is_indented && follows_a_gap && character.is_ascii_alphabetic())
                .then_some(start + offset)
        })
    }

    pub fn word_at(&self, offset: usize) -> &str {
        self.text[offset..].split(|it: char| !it.is_ascii_alphanumeric()).next().unwrap_or_default()
    }

    pub fn position(&self, offset: usize) -> Value {
        let before = &self.text[..offset];
        let column = before.rsplit('\n').next().unwrap_or_default().encode_utf16().count();
        json!({ "line": before.matches('\n').count(), "character": column })
    }
}

impl fmt::Display for Workspace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: usize = self.files.iter().map(|file| file.text.lines().count()).sum();
        write!(f, "{} files, {lines} lines, {:.1} MB", self.files.len(), self.bytes() as f64 / 1e6)
    }
}
