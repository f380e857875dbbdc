//! The `PATH` and `--load` arguments that the commands share.

use std::path::PathBuf;

use super::WrongCall;
use crate::{
    loading::{Discovered, Discovery, Entry, Problem, Program},
    model::{FileId, Model},
};

#[derive(clap::Args)]
pub struct Libraries {
    /// Also load this file or folder, such as a dependency
    #[arg(long = "load", value_name = "PATH")]
    pub load: Vec<PathBuf>,
}

pub struct Loaded {
    /// The kernel, the libraries and the paths.
    pub model: Model,
    /// The files under the paths, in order.
    pub files: Vec<FileId>,
    /// The folders that running code may read: those named, and those of the files named.
    pub roots: Vec<PathBuf>,
    /// What could not be read. The command says so and goes on with the rest.
    pub problems: Vec<Problem>,
}

/// A file that is named twice loads once, and as a path rather than as a library.
pub fn load(paths: &[PathBuf], libraries: &Libraries) -> Result<Loaded, WrongCall> {
    let mut discovery = Discovery::default();
    let own = find(&mut discovery, paths)?;
    let borrowed = find(&mut discovery, &libraries.load)?;
    let Program { model, files, problems } =
        Program::load(own, borrowed, |file| file.path.strip_prefix(".").unwrap_or(&file.path));
    let roots = paths.iter().chain(&libraries.load).map(|it| Entry::at(it.clone()).folder());
    Ok(Loaded { model, files, roots: roots.collect(), problems })
}

/// The source files under the paths, each of which must exist.
pub fn find(discovery: &mut Discovery, paths: &[PathBuf]) -> Result<Discovered, WrongCall> {
    let found = discovery.search(paths);
    match found.problems.iter().find(|it| paths.contains(&it.path) && !it.path.exists()) {
        Some(missing) => Err(WrongCall(missing.to_string())),
        None => Ok(found),
    }
}

/// What a command works on when it is given no path.
pub fn or_current_folder(paths: Vec<PathBuf>) -> Vec<PathBuf> {
    if paths.is_empty() { vec![".".into()] } else { paths }
}
