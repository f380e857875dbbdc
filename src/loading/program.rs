//! Loading everything at once, for a command or a debugger that does not follow edits.

use std::path::Path;

use rayon::prelude::*;

use super::{Discovered, Entry, Problem, load};
use crate::model::{FileId, Model, Origin};

pub struct Program {
    /// The kernel, the libraries and the user's own files.
    pub model: Model,
    /// The user's own files, in order.
    pub files: Vec<FileId>,
    /// What could not be found or read. The rest is loaded.
    pub problems: Vec<Problem>,
}

impl Program {
    /// `spelling` gives the path by which the model knows a file.
    pub fn load(own: Discovered, libraries: Discovered, spelling: fn(&Entry) -> &Path) -> Program {
        let wanted: Vec<(&Entry, Origin)> = (own.files.iter().map(|it| (it, Origin::Workspace)))
            .chain(libraries.files.iter().map(|it| (it, Origin::Library)))
            .collect();
        let load_one = |&(file, origin): &(&Entry, Origin)| load(spelling(file), origin);
        // Starting threads would be a good part of the time of a small run.
        let sources: Vec<_> = match wanted.len() {
            0 | 1 => wanted.iter().map(load_one).collect(),
            _ => wanted.par_iter().map(load_one).collect(),
        };

        let (mut model, mut files) = (Model::with_kernel(), Vec::new());
        let mut problems = [own.problems, libraries.problems].concat();
        for source in sources {
            match source {
                Ok(source) if source.origin == Origin::Workspace => {
                    files.push(model.set_file(source));
                }
                Ok(source) => _ = model.set_file(source),
                Err(problem) => problems.push(problem),
            }
        }
        Program { model, files, problems }
    }
}
