//! From paths on disk to source files, for the command line and the server alike.

mod discover;
mod program;

use std::{
    fmt,
    fs::File,
    io::{self, Read},
    path::{Path, PathBuf},
};

pub use discover::{Discovered, Discovery, Entry, is_ignore_file, is_source};
pub use program::Program;

use crate::{
    model::{Origin, SourceFile},
    syntax::{self, Decoded, limits::MAX_FILE_BYTES},
};

/// Why a file or folder was left out.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Problem {
    pub path: PathBuf,
    pub message: String,
}

/// Bytes that are no character become errors of the outline, and spoil nothing else.
pub fn load(path: &Path, origin: Origin) -> Result<SourceFile, Problem> {
    let decoded = read(path)?;
    let mut outline = syntax::outline(&decoded.text);
    outline.errors.extend(decoded.errors());
    Ok(SourceFile { path: path.to_owned(), text: decoded.text.into(), origin, outline })
}

pub fn read(path: &Path) -> Result<Decoded, Problem> {
    let bytes = read_bounded(path).map_err(|error| Problem::unreadable(path.to_owned(), &error))?;
    if bytes.len() > MAX_FILE_BYTES {
        let message = format!("the file is larger than the limit of {} MB", MAX_FILE_BYTES >> 20);
        return Err(Problem { path: path.to_owned(), message });
    }
    Ok(syntax::decode(&bytes))
}

/// Stops one byte past the limit, since a device or pipe has no size to check first.
fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let bound = MAX_FILE_BYTES as u64 + 1;
    let file = File::open(path)?;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(bound) as usize);
    file.take(bound).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Problem {
    fn unreadable(path: PathBuf, error: &io::Error) -> Problem {
        let message = match error.kind() {
            io::ErrorKind::NotFound => "no such file or folder".to_owned(),
            _ => format!("cannot be read: {error}"),
        };
        Problem { path, message }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.path.display(), self.message)
    }
}
