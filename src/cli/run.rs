//! `run`: runs the statements of a script or listing.

use std::{path::PathBuf, slice};

use super::{
    Verdict, WrongCall,
    running::{self, Limits, Value},
    sources::{self, Libraries},
};
use crate::eval::Target;

#[derive(clap::Args)]
pub struct Arguments {
    /// The script or listing
    file: PathBuf,
    #[command(flatten)]
    libraries: Libraries,
    #[command(flatten)]
    limits: Limits,
}

pub fn run(arguments: Arguments) -> Result<Verdict, WrongCall> {
    let path = arguments.file.display();
    if arguments.file.is_dir() {
        return Err(WrongCall(format!(
            "{path} is a folder: name a script, and load the folder with --load"
        )));
    }
    let loaded = sources::load(slice::from_ref(&arguments.file), &arguments.libraries)?;
    let Some(&file) = loaded.files.first() else {
        let problem = loaded.problems.first().map(ToString::to_string);
        return Err(WrongCall(problem.unwrap_or_else(|| format!("{path} cannot be read"))));
    };
    let target = Target::Script { file, through: None };
    Ok(running::run(loaded, &target, &arguments.limits, Value::Dropped))
}
