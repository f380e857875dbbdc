use std::{
    fs,
    path::{Path, PathBuf},
};

use tempfile::TempDir;

use super::cli::{Finished, binary, finish};

/// A temporary folder, whose name has the characters that paths and URIs trip over.
pub struct Folder(TempDir);

impl Folder {
    pub fn new(files: &[(&str, &str)]) -> Folder {
        let folder = Folder(tempfile::Builder::new().prefix("my 100% café ").tempdir().unwrap());
        for (name, text) in files {
            folder.write(name, text);
        }
        folder
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs the binary to its end, with this folder as the working directory.
    pub fn cli(&self, arguments: &[&str]) -> Finished {
        finish(binary().args(arguments).current_dir(self.root()))
    }
}
