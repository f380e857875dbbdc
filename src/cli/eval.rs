//! `eval`: prints the value of some statements.

use super::{
    Verdict, WrongCall,
    running::{self, Limits, Value},
    sources::{self, Libraries},
};
use crate::eval::Target;

#[derive(clap::Args)]
pub struct Arguments {
    /// The statements
    #[arg(allow_negative_numbers = true)]
    code: String,
    #[command(flatten)]
    libraries: Libraries,
    #[command(flatten)]
    limits: Limits,
}

pub fn run(arguments: Arguments) -> Result<Verdict, WrongCall> {
    let mut loaded = sources::load(&[], &arguments.libraries)?;
    // An expression lies in no folder, so its workspace is where it was typed.
    loaded.roots.splice(..0, std::fs::canonicalize("."));
    let target = Target::Expression(arguments.code);
    Ok(running::run(loaded, &target, &arguments.limits, Value::Printed))
}
