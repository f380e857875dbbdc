//! The `PATH` and `--load` arguments that the commands share.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::WrongCall;
use crate::{
    loading::{self, Discovered, Discovery, Problem},
    model::{FileId, Model, Origin},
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
    let wanted: Vec<(&Path, Origin)> = (own.files.iter().map(|it| (&*it.path, Origin::Workspace)))
        .chain(borrowed.files.iter().map(|it| (&*it.path, Origin::Library)))
        .collect();
    let load_one = |&(path, origin): &(&Path, Origin)| {
        loading::load(path.strip_prefix(".").unwrap_or(path), origin)
    };
    // Starting threads would be a good part of the time of a small run.
    let sources: Vec<_> = match wanted.len() {
        0 | 1 => wanted.iter().map(load_one).collect(),
        _ => wanted.par_iter().map(load_one).collect(),
    };

    let mut loaded = Loaded {
        model: Model::with_kernel(),
        files: Vec::new(),
        roots: paths.iter().chain(&libraries.load).filter_map(|path| folder_of(path)).collect(),
        problems: [own.problems, borrowed.problems].concat(),
    };
    for source in sources {
        match source {
            Ok(source) if source.origin == Origin::Workspace => {
                loaded.files.push(loaded.model.set_file(source));
            }
            Ok(source) => _ = loaded.model.set_file(source),
            Err(problem) => loaded.problems.push(problem),
        }
    }
    Ok(loaded)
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

fn folder_of(path: &Path) -> Option<PathBuf> {
    let path = path.canonicalize().ok()?;
    Some(if path.is_dir() { path } else { path.parent()?.to_owned() })
}
